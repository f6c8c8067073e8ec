import { defineMessages } from "@/platform/text/translate";

export const chartMessages = defineMessages({
  rankChart: { en: "Rank intervals", fi: "Sijoitusvälit" },
  rankChartOf: { en: "Rank intervals: {area}", fi: "Sijoitusvälit: {area}" },
  idea: { en: "Idea", fi: "Aihio" },
  rank: { en: "Rank", fi: "Sijoitus" },
  coreIndex: { en: "Core index", fi: "Ydinindeksi" },
  top: { en: "Top {size} (K = {size})", fi: "{size} parasta (K = {size})" },
  bar: {
    en: "A bar runs from the idea’s best rank to its worst. Rank 1 is best.",
    fi: "Palkki ulottuu aihion parhaasta sijoituksesta huonoimpaan. Sijoitus 1 on paras.",
  },
  nonDominated: { en: "No idea always beats it · non-dominated", fi: "Mikään ei voita sitä aina · ei-dominoitu" },
  rankRow: {
    en: "rank {ranks}, core index {coreIndex}, {class}{nonDominated, select, true {, non-dominated} other {}}",
    fi: "sijoitus {ranks}, ydinindeksi {coreIndex}, {class}{nonDominated, select, true {, ei-dominoitu} other {}}",
  },
  rankOnlyRow: {
    en: "rank {ranks}{nonDominated, select, true {, non-dominated} other {}}",
    fi: "sijoitus {ranks}{nonDominated, select, true {, ei-dominoitu} other {}}",
  },
  shading: {
    en: "Share of the accepted weights that give {step, plural, one {each rank} other {each run of # ranks}} ({samples, plural, =0 {exact} other {estimated from # random weights}}):",
    fi: "Osuus hyväksytyistä painoista, joilla {step, plural, one {kukin sijoitus} other {kukin # sijoituksen jakso}} saadaan ({samples, plural, =0 {tarkka} other {estimaatti # satunnaisesta painotuksesta}}):",
  },
  estimate: { en: "≈ marks an estimate.", fi: "≈ tarkoittaa estimaattia." },
  nothingRated: {
    en: "No idea has a score on every criterion.",
    fi: "Yhdelläkään aihiolla ei ole pisteitä kaikilla kriteereillä.",
  },
});
