import type { StudyChange } from "@/features/studies/change-study";
import { AppError, found } from "@/platform/app-error";
import { roundMessages } from "./messages";

export async function openRound({ tx, studyId, record }: StudyChange, roundId: string): Promise<void> {
  const round = found(await tx.round.findUnique({ where: { id: roundId, studyId }, include: { ideas: true } }));
  if (round.status === "open") return;
  if (round.ideas.length === 0) throw new AppError("PRECONDITION_FAILED", roundMessages.noIdeas);
  await tx.round.update({ where: { id: roundId }, data: { status: "open" } });
  await record("round_opened", {
    roundId,
    number: round.number,
    ideaIds: round.ideas.map(({ ideaId }) => ideaId).sort(),
    deadline: round.deadline?.toISOString() ?? null,
  });
}
