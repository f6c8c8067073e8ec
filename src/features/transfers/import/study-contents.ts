import type { Transaction } from "@/platform/database/client";
import type { Prisma } from "@/platform/database/generated/client";

const CONTENTS = {
  criteria: { orderBy: { position: "asc" } },
  areas: { orderBy: { position: "asc" }, include: { ideas: { orderBy: { number: "asc" } } } },
  members: { include: { group: true, areas: true } },
  rounds: { orderBy: { number: "desc" }, take: 1, include: { ideas: true } },
} as const satisfies Prisma.StudyInclude;

/** Everything that a file is compared with. Of the rounds it has only the latest. */
export type StudyContents = Prisma.StudyGetPayload<{ include: typeof CONTENTS }>;
export type StudyArea = StudyContents["areas"][number];
export type StudyMember = StudyContents["members"][number];

export function readStudyContents(tx: Transaction, studyId: string): Promise<StudyContents> {
  return tx.study.findUniqueOrThrow({ where: { id: studyId }, include: CONTENTS });
}
