import type { ReactNode } from "react";
import { studyMessages } from "@/features/studies/messages";
import { getTranslate } from "@/platform/text/get-translate";
import { defineMessages } from "@/platform/text/translate";
import { LinkRow } from "./link-row";
import type { RoundProps } from "./round-props";

const text = defineMessages({ label: { en: "All rounds", fi: "Kaikki kierrokset" } });

export async function RoundSwitcher({ study, round }: Pick<RoundProps, "study" | "round">): Promise<ReactNode> {
  if (study.rounds.length === 1) return null;
  const t = await getTranslate();
  const links = study.rounds.map(({ number }) => ({
    href: `/studies/${study.id}/rounds/${number}`,
    label: t(studyMessages.round, { number }),
    current: number === round.number,
  }));
  return <LinkRow label={t(text.label)} links={links} />;
}
