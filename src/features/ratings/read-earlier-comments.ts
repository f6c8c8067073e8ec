import { db } from "@/platform/database/client";
import type { EarlierComments } from "./sheet";

/**
 * By idea, the comments from its earlier round, with nothing that says who wrote them. `mostOthers` shortens each
 * idea's list. Every reader gets their own order, which neither favours a comment nor ties two to one writer.
 */
export async function readEarlierComments(
  { memberId, roundId, ideaIds }: { memberId: string; roundId: string; ideaIds: string[] },
  mostOthers?: number,
): Promise<Map<string, EarlierComments>> {
  const rows = await db.$queryRaw<({ ideaId: string } & EarlierComments)[]>`
    SELECT "ideaId", own, coalesce(others[1:coalesce(${mostOthers}::int, total)], '{}') AS others, total
    FROM (
      SELECT c."ideaId", min(text) FILTER (WHERE "memberId" = ${memberId}::uuid) AS own,
        count(*) FILTER (WHERE "memberId" <> ${memberId}::uuid)::int AS total,
        array_agg(text ORDER BY hashtext(text || ${memberId}::uuid)) FILTER (WHERE "memberId" <> ${memberId}::uuid) AS others
      FROM "EarlierRound" e JOIN "Comment" c ON c."roundId" = e."earlierRoundId" AND c."ideaId" = e."ideaId"
      WHERE e."roundId" = ${roundId}::uuid AND e."ideaId" = ANY(${ideaIds}::uuid[]) AND text <> ''
      GROUP BY 1
    ) comments`;
  return new Map(rows.map(({ ideaId, ...comments }) => [ideaId, comments]));
}
