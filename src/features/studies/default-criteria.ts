import { defineMessages, type Translate } from "@/platform/text/translate";
import type { CriterionInput } from "./schemas";

const text = defineMessages({
  relevance: { en: "Relevance", fi: "Merkitys" },
  relevanceQuestion: {
    en: "How much would it matter if this idea succeeded?",
    fi: "Kuinka suuri merkitys aihion onnistumisella olisi?",
  },
  relevanceLow: { en: "Hardly matters", fi: "Hyvin vähäinen" },
  relevanceHigh: { en: "Matters greatly", fi: "Hyvin suuri" },
  feasibility: { en: "Feasibility", fi: "Toteutettavuus" },
  feasibilityQuestion: { en: "How readily can it be carried out?", fi: "Kuinka hyvin aihio on toteutettavissa?" },
  feasibilityLow: { en: "Very hard", fi: "Hyvin vaikea" },
  feasibilityHigh: { en: "Very easy", fi: "Hyvin helppo" },
  novelty: { en: "Novelty", fi: "Uutuusarvo" },
  noveltyQuestion: { en: "How new is it?", fi: "Kuinka uusi aihio on?" },
  noveltyLow: { en: "Well known", fi: "Hyvin tuttu" },
  noveltyHigh: { en: "Entirely new", fi: "Täysin uusi" },
});

export function defaultCriteria(t: Translate): CriterionInput[] {
  return (["relevance", "feasibility", "novelty"] as const).map((key) => ({
    name: t(text[key]),
    question: t(text[`${key}Question`]),
    min: 1,
    max: 7,
    lowLabel: t(text[`${key}Low`]),
    highLabel: t(text[`${key}High`]),
    better: "high",
  }));
}
