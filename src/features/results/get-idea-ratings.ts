import type { Member } from "@/platform/database/generated/client";
import { db } from "@/platform/database/client";
import type { Distribution } from "./charts/rating-chart";
import { ENOUGH_RATERS } from "./describe-area";
import { isOverseer, type Results } from "./get-results";

export interface IdeaRatings {
  ideaId: string;
  description: string;
  /** Only those that this viewer may see. */
  distributions: (Distribution & { cannotSay: number })[];
  /** The names of the criteria that have too few raters to show to this viewer. */
  withheld: string[];
  /** Only coordinators and auditors get the authors. */
  comments: { text: string; author?: Pick<Member, "role" | "number" | "name" | "email"> }[];
}

interface Tally {
  criterionId: string;
  value: number | null;
  count: number;
}

/** What stands behind an idea's scores. The public gets none of it. */
export async function getIdeaRatings(
  { viewer, scenario, study }: Results,
  areaId: string,
  number: number,
): Promise<IdeaRatings | undefined> {
  if (viewer.role === "public") return undefined;
  const idea = await db.idea.findFirstOrThrow({ where: { studyId: viewer.studyId, areaId, number } });
  const [roundId, groupId] = [scenario.round.id, scenario.group?.id];
  const tallies = await db.$queryRaw<Tally[]>`
    SELECT r."criterionId", r.value, count(*)::int AS count
    FROM "CurrentRating" r JOIN "Member" m ON m.id = r."memberId"
    WHERE r."roundId" = ${roundId}::uuid AND r."ideaId" = ${idea.id}::uuid AND r.answer <> 'withdrawn'
      AND (${groupId ?? null}::uuid IS NULL OR m."groupId" = ${groupId ?? null}::uuid)
    GROUP BY r."criterionId", r.value`;
  // In the order of their texts, which tells nothing about who wrote them.
  const comments = await db.comment.findMany({
    where: { roundId, ideaId: idea.id, text: { not: "" }, member: { groupId } },
    orderBy: { text: "asc" },
    select: { text: true, member: { select: { role: true, number: true, name: true, email: true } } },
  });

  const ratings: IdeaRatings = {
    ideaId: idea.id,
    description: idea.description,
    distributions: [],
    withheld: [],
    comments: comments.map(({ text, member }) => (isOverseer(viewer) ? { text, author: member } : { text })),
  };
  for (const { id, name, min, max, lowLabel, highLabel } of study.criteria) {
    const countOf = (value: number | null) =>
      tallies.find((row) => row.criterionId === id && row.value === value)?.count ?? 0;
    const counts = Array.from({ length: max - min + 1 }, (_, index) => countOf(min + index));
    const raters = counts.reduce((sum, count) => sum + count);
    if (raters === 0) continue;
    if (raters < ENOUGH_RATERS && !isOverseer(viewer)) ratings.withheld.push(name);
    else ratings.distributions.push({ name, min, lowLabel, highLabel, counts, cannotSay: countOf(null) });
  }
  return ratings;
}
