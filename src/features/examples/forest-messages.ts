import { defineMessages } from "@/platform/text/translate";

export const forestMessages = defineMessages({
  load: { en: "Load the example study", fi: "Lataa esimerkkitutkimus" },
  title: { en: "Forest sector foresight (example)", fi: "Metsäalan ennakointi (esimerkki)" },
  description: {
    en: "A finished foresight study of 59 ideas in three topic areas. The ideas’ titles were never published, so they go by number.",
    fi: "Valmis ennakointitutkimus, jossa on 59 aihiota kolmella aihealueella. Aihioiden otsikoita ei ole julkaistu, joten ne on numeroitu.",
  },
  credit: {
    en: "From a foresight study for the forest-based sector by Könnölä, Salo and Brummer. The means are reconstructed from the tables of Juha Kännö (Aalto University, 2012). The individual ratings and the experts are synthetic: they were made up to give exactly those means.",
    fi: "Aineisto on Könnölän, Salon ja Brummerin metsäalan ennakointitutkimuksesta. Keskiarvot on rekonstruoitu Juha Kännön (Aalto-yliopisto, 2012) taulukoista. Yksittäiset arviot ja asiantuntijat ovat synteettisiä: ne on keksitty niin, että keskiarvot täsmäävät.",
  },
  area: { en: "Topic area {id}", fi: "Aihealue {id}" },
  idea: { en: "Idea {id}", fi: "Aihio {id}" },
  expert: { en: "Synthetic expert {name}", fi: "Synteettinen asiantuntija {name}" },
});
