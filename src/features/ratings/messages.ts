import { defineMessages } from "@/platform/text/translate";

export const ratingMessages = defineMessages({
  title: { en: "Rate the ideas", fi: "Arvioi aihiot" },
  confidential: {
    en: "Ratings are confidential, not anonymous: coordinators and auditors can see who gave what. Other experts and the public never can.",
    fi: "Arviot ovat luottamuksellisia mutta eivät nimettömiä: koordinaattorit ja tarkastajat näkevät, kuka antoi minkäkin arvion. Muut asiantuntijat ja yleisö eivät näe sitä koskaan.",
  },
  progress: {
    en: "{done, number} of {total, plural, one {# idea} other {# ideas}} rated",
    fi: "{done, number}/{total, number} aihiota arvioitu",
  },
  yourProgress: { en: "Your progress", fi: "Edistymisesi" },
  deadline: { en: "Deadline", fi: "Määräaika" },
  start: { en: "Start rating", fi: "Aloita arviointi" },
  resume: { en: "Continue rating", fi: "Jatka arviointia" },
  keep: { en: "Keep these answers", fi: "Pidä nämä vastaukset" },
  deadlinePassed: {
    en: "The deadline has passed, so answers can no longer be changed. Everything that was saved counts.",
    fi: "Määräaika on päättynyt, joten vastauksia ei voi enää muuttaa. Kaikki tallennettu otetaan huomioon.",
  },
  nothingAssigned: { en: "Nothing for you to rate in this round", fi: "Sinulla ei ole arvioitavaa tällä kierroksella" },
  nothingAssignedHelp: {
    en: "None of its ideas are in your topic areas. If that seems wrong, ask the study’s coordinator.",
    fi: "Mikään kierroksen aihioista ei kuulu aihealueisiisi. Jos tämä vaikuttaa virheeltä, kysy tutkimuksen koordinaattorilta.",
  },
});
