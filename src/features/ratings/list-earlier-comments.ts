import type { StudyAccess } from "@/features/studies/access";
import { found } from "@/platform/app-error";
import { db } from "@/platform/database/client";
import { FEWEST_RATERS_SHOWN, raterCount } from "./distribution";
import { readDistributions } from "./read-distributions";

export interface EarlierComments {
  own: string | null;
  others: string[];
}

/** The comments on an idea from the closed round before this one, with nothing that says who wrote them. */
export async function listEarlierComments(
  { studyId, memberId }: StudyAccess,
  { roundId, ideaId }: { roundId: string; ideaId: string },
): Promise<EarlierComments> {
  const idea = found(await db.idea.findFirst({ where: { id: ideaId, studyId } }));
  found(await db.round.findFirst({ where: { id: roundId, studyId } }));
  found(
    await db.member.findFirst({
      where: { id: memberId, OR: [{ allAreas: true }, { areas: { some: { areaId: idea.areaId } } }] },
    }),
  );
  const [earlier] = await db.$queryRaw<{ id: string }[]>`
    SELECT "earlierRoundId" AS id FROM "EarlierRound" WHERE "roundId" = ${roundId}::uuid AND "ideaId" = ${ideaId}::uuid`;
  if (!earlier) return { own: null, others: [] };

  const [criteria, distributionOf, comments] = await Promise.all([
    db.criterion.findMany({ where: { studyId } }),
    readDistributions(earlier.id, [ideaId]),
    // In alphabetical order, since any other could tie the comments on different ideas to one writer.
    db.comment.findMany({ where: { roundId: earlier.id, ideaId, text: { not: "" } }, orderBy: { text: "asc" } }),
  ]);
  const enoughRaters = criteria.some(({ id }) => raterCount(distributionOf(ideaId, id)) >= FEWEST_RATERS_SHOWN);
  return {
    own: comments.find((comment) => comment.memberId === memberId)?.text ?? null,
    others: enoughRaters ? comments.filter((comment) => comment.memberId !== memberId).map(({ text }) => text) : [],
  };
}
