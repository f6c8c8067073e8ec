import type { PortfolioRules } from "@/engine/types";
import { defineMessages, type Translate } from "@/platform/text/translate";
import type { AreaFigures, RatedIdea } from "./area-figures";

const text = defineMessages({
  keptBelowLine: {
    en: "Its best rank is {best}, so no accepted weights put it in the top {size}. Yet it is in some of the best portfolios.",
    fi: "Sen paras sijoitus on {best}, joten mitkään hyväksytyt painot eivät nosta sitä {size} parhaan joukkoon. Silti se on mukana parhaissa salkuissa.",
  },
  leftAboveLine: {
    en: "Its worst rank is {worst}, so it is always in the top {size}. Yet some of the best portfolios leave it out.",
    fi: "Sen huonoin sijoitus on {worst}, joten se on aina {size} parhaan joukossa. Silti se puuttuu joistakin parhaista salkuista.",
  },
  neverAcrossLine: {
    en: "It can reach rank {best}, within the top {size}. Yet it is in none of the best portfolios.",
    fi: "Se voi yltää sijalle {best} eli {size} parhaan joukkoon. Silti se ei ole yhdessäkään parhaista salkuista.",
  },
  alwaysAcrossLine: {
    en: "It can fall to rank {worst}, outside the top {size}. Yet it is in all the best portfolios.",
    fi: "Se voi pudota sijalle {worst} eli {size} parhaan ulkopuolelle. Silti se on kaikissa parhaissa salkuissa.",
  },
  compromise: {
    en: "A portfolio is ruled out only if one other portfolio is at least as good under all the accepted weights. So a compromise can survive: different rivals beat it at different weights, but none beats it everywhere. Ranks look at one idea and one set of weights at a time, so they only approximate the class.",
    fi: "Salkku karsitaan vain, jos jokin yksi toinen salkku on vähintään yhtä hyvä kaikilla hyväksytyillä painoilla. Siksi kompromissi voi säilyä: eri painoilla sen voittavat eri kilpailijat, mutta mikään ei voita sitä kaikkialla. Sijoitukset tarkastelevat yhtä aihiota ja yksiä painoja kerrallaan, joten ne vain ennakoivat luokkaa.",
  },
  tie: {
    en: "It gets that rank only by a tie at the very edge of the accepted weights. A portfolio that draws there and loses everywhere else is ruled out.",
    fi: "Se saa tuon sijoituksen vain tasatuloksella hyväksyttyjen painojen reunalla. Salkku, joka on siellä tasoissa ja häviää kaikkialla muualla, karsitaan.",
  },
  worthless: {
    en: "Its overall value is zero under all the accepted weights, so a portfolio is as good without it as with it.",
    fi: "Sen kokonaisarvo on nolla kaikilla hyväksytyillä painoilla, joten salkku on yhtä hyvä ilman sitä kuin sen kanssa.",
  },
  rules: {
    en: "Ranks compare ideas one by one and ignore the portfolio rules, such as budgets, dependencies and forced choices. The class compares whole portfolios that obey those rules.",
    fi: "Sijoitukset vertaavat aihioita yksitellen eivätkä ota huomioon salkun sääntöjä, kuten budjetteja, riippuvuuksia ja pakotettuja valintoja. Luokka vertaa kokonaisia salkkuja, jotka noudattavat sääntöjä.",
  },
});

type Surprise = "keptBelowLine" | "leftAboveLine" | "neverAcrossLine" | "alwaysAcrossLine";

/** How the class differs from what the bar and the line at K suggest. Estimates are too rough to tell. */
export function surpriseOf({ size, exact }: AreaFigures, idea: RatedIdea): Surprise | undefined {
  if (size === null || !exact.ranks || !exact.portfolios) return undefined;
  if (idea.bestRank > size) return idea.class === "exterior" ? undefined : "keptBelowLine";
  if (idea.worstRank <= size) return idea.class === "core" ? undefined : "leftAboveLine";
  if (idea.class === "borderline") return undefined;
  return idea.class === "core" ? "alwaysAcrossLine" : "neverAcrossLine";
}

export function hasRulesBeyondSize(rules: PortfolioRules = {}): boolean {
  return Object.entries(rules).some(([name, rule]) => name !== "size" && Object.keys(rule).length > 0);
}

/** What seems wrong and why it is not, or nothing where the ranks and the class agree. */
export function explainClass(area: AreaFigures, idea: RatedIdea, t: Translate): string[] {
  const surprise = surpriseOf(area, idea);
  if (!surprise) return [];
  const bySizeAlone =
    idea.valueRange[1] === 0 ? text.worthless : idea.class === "borderline" ? text.compromise : text.tie;
  return [
    t(text[surprise], { best: idea.bestRank, worst: idea.worstRank, size: area.size! }),
    t(hasRulesBeyondSize(area.input.portfolio) ? text.rules : bySizeAlone),
  ];
}
