import { defineMessages } from "@/platform/text/translate";

/** Keyed by the engine's error codes, with its details as values. */
export const faultMessages = defineMessages({
  "contradictory-statements": {
    en: "No weights can meet {count, plural, one {this statement. Change or remove it} other {all of these at once. Change or remove one}}:\n{statements}",
    fi: "Mitkään painot eivät täytä {count, plural, one {tätä ehtoa. Muuta sitä tai poista se} other {näitä ehtoja yhtä aikaa. Muuta tai poista jokin niistä}}:\n{statements}",
  },
  "too-many-corners": {
    en: "These weight statements leave a region with more than {limit} corners. Use fewer or simpler ones.",
    fi: "Painoehtojen rajaamalla alueella on yli {limit} kulmaa. Käytä harvempia tai yksinkertaisempia ehtoja.",
  },
  "statement-syntax": {
    en: "The formula cannot be read at character {column}. Write it like Relevance >= 2*Novelty, and put a name with spaces in quotes.",
    fi: "Kaavaa ei voi lukea merkin {column} kohdalla. Kirjoita esimerkiksi Merkitys >= 2*Uutuusarvo ja laita välilyöntejä sisältävä nimi lainausmerkkeihin.",
  },
  "statement-unknown-criterion": {
    en: "There is no criterion “{name}”. The criteria are {criteria}.",
    fi: "Kriteeriä ”{name}” ei ole. Kriteerit ovat {criteria}.",
  },
  "statement-not-linear": {
    en: "A weight cannot multiply or divide another. Write a ratio like a >= 2*b.",
    fi: "Painoa ei voi kertoa eikä jakaa toisella painolla. Kirjoita suhde muodossa a >= 2*b.",
  },
  "forced-in-and-out": {
    en: "Idea {idea} is forced out, but forcing idea {forced} in needs it.",
    fi: "Aihio {idea} on jätetty pois, mutta aihion {forced} ottaminen mukaan vaatii sen.",
  },
  "forced-idea-unrated": {
    en: "Idea {idea} is forced in, but it is unrated.",
    fi: "Aihio {idea} on otettava mukaan, mutta sitä ei ole arvioitu.",
  },
  "prerequisite-unrated": {
    en: "Idea {forced} is forced in, but it needs idea {needed}, which is unrated.",
    fi: "Aihio {forced} on otettava mukaan, mutta se vaatii aihion {needed}, jota ei ole arvioitu.",
  },
  "forced-rivals": {
    en: "Ideas {first} and {second} must both be selected, but at most one of them may be.",
    fi: "Aihiot {first} ja {second} on molemmat valittava, mutta vain toisen saa valita.",
  },
  "forced-over-size": {
    en: "{forced} ideas are forced in, prerequisites included, but at most {size} may be selected.",
    fi: "Mukaan on otettava edellytyksineen {forced} aihiota, mutta valita saa enintään {size}.",
  },
  "forced-over-limit": {
    en: "The ideas that are forced in need {cost} of {resource}, but the limit is {limit}.",
    fi: "Mukaan otettavat aihiot vaativat resurssia {resource} määrän {cost}, mutta yläraja on {limit}.",
  },
  "no-portfolio-fits": {
    en: "No selection of ideas stays within the limits on {resources}.",
    fi: "Mikään aihioiden valinta ei pysy resurssien {resources} rajoissa.",
  },
  engine_failed: {
    en: "The computation stopped unexpectedly, perhaps for lack of memory. Run it again; the server’s log has the cause.",
    fi: "Laskenta keskeytyi yllättäen, ehkä muistin loppumisen vuoksi. Laske uudelleen; syy näkyy palvelimen lokissa.",
  },
  other: { en: "{reason}", fi: "Laskenta ei hyväksynyt oletuksia: {reason}" },
  worded: { en: "{text}", fi: "{text}" },
});
