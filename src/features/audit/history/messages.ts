import { defineMessages } from "@/platform/text/translate";

export const historyMessages = defineMessages({
  ratingHistory: { en: "Rating history", fi: "Arvioiden historia" },
  ratingHistoryLead: {
    en: "Every rating that was ever saved, newest first. Nothing here can be changed or deleted.",
    fi: "Kaikki koskaan tallennetut arviot uusimmasta alkaen. Mitään niistä ei voi muuttaa eikä poistaa.",
  },
  myHistory: { en: "My history", fi: "Oma historia" },
  myHistoryLead: {
    en: "Every rating that you have saved. The coordinators and auditors can see these too; other experts never can.",
    fi: "Kaikki tallentamasi arviot. Myös koordinaattorit ja tarkastajat näkevät ne, muut asiantuntijat eivät koskaan.",
  },
  when: { en: "When", fi: "Milloin" },
  expert: { en: "Expert", fi: "Asiantuntija" },
  idea: { en: "Idea", fi: "Aihio" },
  round: { en: "Round", fi: "Kierros" },
  criterion: { en: "Criterion", fi: "Kriteeri" },
  oldValue: { en: "Old value", fi: "Vanha arvo" },
  newValue: { en: "New value", fi: "Uusi arvo" },
  allExperts: { en: "All experts", fi: "Kaikki asiantuntijat" },
  allIdeas: { en: "All ideas", fi: "Kaikki aihiot" },
  allRounds: { en: "All rounds", fi: "Kaikki kierrokset" },
  filters: { en: "Filters", fi: "Rajaukset" },
  filter: { en: "Filter", fi: "Rajaa" },
  clear: { en: "Clear", fi: "Tyhjennä" },
  pages: { en: "Pages", fi: "Sivut" },
  newest: { en: "Back to the newest", fi: "Takaisin uusimpiin" },
  older: { en: "Older", fi: "Vanhemmat" },
  importedBy: { en: "Imported by {name} from {file}", fi: "Tuonut {name} tiedostosta {file}" },
  carriedOver: { en: "Carried over from an earlier round", fi: "Siirretty aiemmalta kierrokselta" },
  noRatings: { en: "No ratings yet", fi: "Ei vielä arvioita" },
  noRatingsHelp: {
    en: "Each rating appears here as soon as it is saved.",
    fi: "Jokainen arvio näkyy tässä heti, kun se on tallennettu.",
  },
  noMatches: { en: "Nothing matches these filters", fi: "Mikään ei vastaa rajauksia" },
  noMatchesHelp: { en: "Widen or clear them to see more.", fi: "Väljennä tai tyhjennä rajauksia, niin näet enemmän." },
});

export const answerMessages = defineMessages({
  cannot_say: { en: "Cannot say", fi: "En osaa sanoa" },
  conflict: { en: "Conflict of interest", fi: "Esteellinen" },
  withdrawn: { en: "Withdrawn", fi: "Peruttu" },
  none: { en: "Not given", fi: "Ei annettu" },
});
