import type { ReactNode } from "react";
import type { CoordinatorAccess } from "@/features/studies/access";
import { countWaitingProposals } from "@/features/studies/list-proposals";
import { proposalMessages as text } from "@/features/studies/proposal-messages";
import { getTranslate } from "@/platform/text/get-translate";
import { ButtonLink } from "@/ui/button-link";
import { Card } from "@/ui/layout";

export async function ProposalsCard({ access }: { access: CoordinatorAccess }): Promise<ReactNode> {
  const [count, t] = await Promise.all([countWaitingProposals(access), getTranslate()]);
  if (count === 0) return null;
  const link = <ButtonLink href={`/studies/${access.studyId}/ideas/proposals`}>{t(text.review)}</ButtonLink>;
  return <Card title={t(text.undecided, { count })} actions={link} />;
}
