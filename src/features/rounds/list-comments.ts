import { db } from "@/platform/database/client";
import type { Member, Round } from "@/platform/database/generated/client";

export interface NamedComment {
  text: string;
  member: Pick<Member, "id" | "role" | "number" | "name" | "email">;
  idea: { id: string; number: number; title: string; area: { name: string } };
}

/** With their writers, so only for the coordinator. */
export function listComments(round: Round): Promise<NamedComment[]> {
  return db.comment.findMany({
    where: { roundId: round.id, text: { not: "" } },
    select: {
      text: true,
      member: { select: { id: true, role: true, number: true, name: true, email: true } },
      idea: { select: { id: true, number: true, title: true, area: { select: { name: true } } } },
    },
    orderBy: [{ idea: { area: { position: "asc" } } }, { idea: { number: "asc" } }, { member: { number: "asc" } }],
  });
}
