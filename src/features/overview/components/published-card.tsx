import type { ReactNode } from "react";
import type { StudyOutline } from "@/features/studies/get-study";
import { getTranslate } from "@/platform/text/get-translate";
import { ButtonLink } from "@/ui/button-link";
import { Card } from "@/ui/layout";
import { newsMessages as text } from "../messages";

export async function PublishedCard({ study }: { study: StudyOutline }): Promise<ReactNode> {
  const round = study.rounds.findLast(({ status }) => status === "published");
  if (!round) return null;
  const t = await getTranslate();
  const link = (
    <ButtonLink variant={round === study.rounds.at(-1) ? "primary" : "secondary"} href={`/studies/${study.id}/results`}>
      {t(text.seeResults)}
    </ButtonLink>
  );
  return <Card title={t(text.published, { number: round.number })} actions={link} />;
}
