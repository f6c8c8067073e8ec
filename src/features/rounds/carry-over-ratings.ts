import type { Transaction } from "@/platform/database/client";

/**
 * Starts each present expert from their own latest answers, as events marked "carried over". So a round's results
 * follow from its own events alone. An idea that is asked about again is carried only for those who are asked.
 */
export async function carryOverRatings(tx: Transaction, roundId: string): Promise<void> {
  const earlierRounds = await tx.$queryRaw<{ id: string; ideaIds: string[] }[]>`
    SELECT "earlierRoundId" AS id, array_agg("ideaId"::text) AS "ideaIds"
    FROM "EarlierRound" WHERE "roundId" = ${roundId}::uuid GROUP BY 1`;
  for (const { id, ideaIds } of earlierRounds) {
    await tx.$executeRaw`
      INSERT INTO "RatingEvent" ("roundId", "memberId", "ideaId", "criterionId", answer, value, source)
      SELECT ri."roundId", r."memberId", r."ideaId", r."criterionId", r.answer, r.value, 'carried_over'
      FROM "CurrentRating" r
      JOIN "RoundIdea" ri ON ri."roundId" = ${roundId}::uuid AND ri."ideaId" = r."ideaId"
      JOIN "Idea" i ON i.id = r."ideaId"
      JOIN "Member" m ON m.id = r."memberId" AND m.role = 'expert' AND m."removedAt" IS NULL
      WHERE r."roundId" = ${id}::uuid AND r."ideaId" = ANY(${ideaIds}::uuid[]) AND r.answer <> 'withdrawn'
        AND (NOT ri.asked OR m."allAreas" OR (m.id, i."areaId") IN (SELECT "memberId", "areaId" FROM "MemberArea"))
      ORDER BY r."memberId", r.sequence`;
  }
}
