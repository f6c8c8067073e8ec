import { defineMessages } from "@/platform/text/translate";

export const auditMessages = defineMessages({
  title: { en: "Verify the results", fi: "Tarkasta tulokset" },
  lead: {
    en: "Check that the published priorities follow from what the experts really entered.",
    fi: "Tarkasta, että julkaistut prioriteetit seuraavat siitä, mitä asiantuntijat todella arvioivat.",
  },
  checkHere: { en: "Check it here", fi: "Tarkasta täällä" },
  checkHereLead: {
    en: "Aihio checks every entry of the history, works out the means and the published results again, and compares them with the data behind these pages.",
    fi: "Aihio tarkastaa historian jokaisen merkinnän, laskee keskiarvot ja julkaistut tulokset uudelleen ja vertaa niitä näiden sivujen tietoihin.",
  },
  keptFingerprint: { en: "Fingerprint kept elsewhere", fi: "Muualla säilytetty sormenjälki" },
  keptFingerprintHint: {
    en: "Optional. Paste it from the mail to the panel or from the printed report, not from this page.",
    fi: "Valinnainen. Liitä se panelistien saamasta viestistä tai tulostetusta raportista, älä tältä sivulta.",
  },
  verify: { en: "Verify now", fi: "Tarkasta nyt" },
  running: {
    en: "Checking… A large study can take a few minutes. You can leave this page and come back.",
    fi: "Tarkastetaan… Suuressa tutkimuksessa tämä voi kestää muutaman minuutin. Voit poistua sivulta ja palata myöhemmin.",
  },
  passed: { en: "Verified on {time}", fi: "Tarkastettu {time}: kaikki täsmää" },
  failed: { en: "Verification failed on {time}", fi: "Tarkastus ei mennyt läpi {time}" },
  failedHelp: {
    en: "Do not rely on the results until this is explained. Download the audit bundle as evidence, and tell the administrator.",
    fi: "Älä luota tuloksiin, ennen kuin syy on selvitetty. Lataa tarkastuspaketti todisteeksi ja kerro asiasta ylläpitäjälle.",
  },
  brokeOff: {
    en: "The check broke off, so nothing was verified. Try again, or check the audit bundle on your own computer.",
    fi: "Tarkastus keskeytyi, joten mitään ei todennettu. Yritä uudelleen tai tarkasta paketti omalla koneellasi.",
  },
  checkOffline: { en: "Check it on your own computer", fi: "Tarkasta omalla koneellasi" },
  checkOfflineLead: {
    en: "A server cannot vouch for itself. The audit bundle holds the history, every rating and the published results, with pseudonyms in place of names. Keep it confidential. Your download goes on the record.",
    fi: "Palvelin ei voi todistaa omaa luotettavuuttaan. Tarkastuspaketissa on historia, kaikki arviot ja julkaistut tulokset, ja nimien tilalla on peitenimet. Käsittele sitä luottamuksellisena. Lataus kirjataan historiaan.",
  },
  downloadBundle: { en: "Download the audit bundle", fi: "Lataa tarkastuspaketti" },
  thenRun: { en: "Then run this where Aihio is installed:", fi: "Aja sitten koneella, jolle Aihio on asennettu:" },
  publications: { en: "Publications", fi: "Julkaisut" },
  noPublications: {
    en: "Nothing has been published yet. Publishing gives a fingerprint that covers the ratings, the assumptions and the results.",
    fi: "Mitään ei ole vielä julkaistu. Julkaisu saa sormenjäljen, joka kattaa arviot, oletukset ja tulokset.",
  },
});
