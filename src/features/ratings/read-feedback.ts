import type { StudyAccess } from "@/features/studies/access";
import { db } from "@/platform/database/client";
import type { Round } from "@/platform/database/generated/client";
import { FEWEST_RATERS_SHOWN, raterCount, type Distribution } from "./distribution";
import { readEarlierComments } from "./read-earlier-comments";
import { readEarlierRounds } from "./read-earlier-rounds";
import type { EarlierComments } from "./sheet";

export interface Feedback {
  round: number;
  /** In the order of the criteria. */
  groups: (Distribution | undefined)[];
  comments: EarlierComments;
}

/** By idea, all that an expert may learn of the panel's answers. It comes from closed rounds alone. */
export async function readFeedback(
  { studyId, memberId }: StudyAccess,
  round: Round,
  ideaIds: string[],
  mostComments?: number,
): Promise<Map<string, Feedback>> {
  const [criteria, earlierRounds, commentsByIdea] = await Promise.all([
    db.criterion.findMany({ where: { studyId }, orderBy: { position: "asc" } }),
    readEarlierRounds(round, ideaIds),
    readEarlierComments({ memberId, roundId: round.id, ideaIds }, mostComments),
  ]);
  const feedback = new Map<string, Feedback>();
  for (const [ideaId, { number, distributionOf }] of earlierRounds) {
    const groups = criteria
      .map(({ id }) => distributionOf(ideaId, id))
      .map((group) => (raterCount(group) >= FEWEST_RATERS_SHOWN ? group : undefined));
    const written = commentsByIdea.get(ideaId);
    const comments = written && groups.some(Boolean) ? written : { own: written?.own ?? null, others: [], total: 0 };
    feedback.set(ideaId, { round: number, groups, comments });
  }
  return feedback;
}
