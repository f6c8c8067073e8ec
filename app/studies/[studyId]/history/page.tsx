import type { ReactNode } from "react";
import { HistoryPage } from "@/features/audit/components/history-page";
import { RatingHistory } from "@/features/audit/components/rating-history";
import { historyMessages } from "@/features/audit/history/messages";
import { OVERSEERS } from "@/features/studies/access";
import { requirePageAccess, type StudyPageProps } from "@/features/studies/page-access";
import { getTranslate } from "@/platform/text/get-translate";

export default async function RatingHistoryPage({ params, searchParams }: StudyPageProps): Promise<ReactNode> {
  const access = await requirePageAccess(params, OVERSEERS);
  const t = await getTranslate();
  return (
    <HistoryPage
      studyId={access.studyId}
      title={t(historyMessages.ratingHistory)}
      lead={t(historyMessages.ratingHistoryLead)}
    >
      <RatingHistory access={access} path={`/studies/${access.studyId}/history`} query={await searchParams} />
    </HistoryPage>
  );
}
