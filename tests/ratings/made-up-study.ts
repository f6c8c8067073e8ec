import { randomUUID } from "node:crypto";
import type { RatingInput } from "@/features/ratings/schemas";
import { saveRating } from "@/features/ratings/save-rating";
import { closeRound } from "@/features/rounds/close-round";
import { openRound } from "@/features/rounds/open-round";
import { accessOf, type ExpertAccess } from "@/features/studies/access";
import { addIdeas } from "@/features/studies/add-ideas";
import { addMembers } from "@/features/studies/add-members";
import { addArea } from "@/features/studies/change-areas";
import { changeStudy } from "@/features/studies/change-study";
import { createStudy } from "@/features/studies/create-study";
import { db } from "@/platform/database/client";

export type MadeUpStudy = Awaited<ReturnType<typeof madeUpStudy>>;

/** A study with the default criteria, one area, joined experts, and round 1 open unless told otherwise. */
export async function madeUpStudy({ experts = 1, ideas = 2, open = true, passwordHash = "none" } = {}) {
  const tag = randomUUID().slice(0, 8);
  const newAccount = (name: string) =>
    db.account.create({
      data: { name, email: `${name.replace(" ", "").toLowerCase()}.${tag}@example.org`, passwordHash },
    });
  const founder = await newAccount("Coordinator");
  const coordinator = await createStudy(
    { ...founder, canCreateStudies: true },
    { title: "Made-up study", description: "", locale: "en", timeZone: "Europe/Helsinki" },
  );
  const { studyId } = coordinator;
  const accounts = await Promise.all(
    Array.from({ length: experts }, (_, index) => newAccount(`Panellist ${index + 1}`)),
  );
  const { id: roundId } = await db.round.findFirstOrThrow({ where: { studyId } });

  const made = await changeStudy(coordinator, async (change) => {
    const area = await addArea(change, "Made-up area");
    const titles = Array.from({ length: ideas }, (_, index) => ({ title: `Made-up idea ${index + 1}` }));
    const people = accounts.map(({ id, name, email }) => ({ role: "expert" as const, accountId: id, name, email }));
    const made = { area, ideas: await addIdeas(change, area.id, titles), members: await addMembers(change, people) };
    if (open) await openRound(change, roundId);
    return made;
  });

  return {
    studyId,
    roundId,
    area: made.area,
    ideas: made.ideas,
    criteria: await db.criterion.findMany({ where: { studyId }, orderBy: { position: "asc" } }),
    coordinator: { ...coordinator, account: founder },
    experts: made.members.map((member, index) => ({
      ...accessOf({ ...member, role: "expert" }),
      account: accounts[index],
    })),
  };
}

/** The first expert's 5 for the first idea and criterion, unless told otherwise. */
export function ratingOf(study: MadeUpStudy, changes: Partial<RatingInput> = {}): RatingInput {
  return {
    memberId: study.experts[0].memberId,
    roundId: study.roundId,
    ideaId: study.ideas[0].id,
    criterionId: study.criteria[0].id,
    saveId: randomUUID(),
    baseRevision: 0,
    replaces: [],
    answer: "number",
    value: 5,
    ...changes,
  };
}

/** Gives one idea a value on each criterion, over whatever was there. Null is "cannot say". */
export async function rateIdea(study: MadeUpStudy, expert: ExpertAccess, idea: number, values: (number | null)[]) {
  for (const [index, value] of values.entries()) {
    const cell = { memberId: expert.memberId, ideaId: study.ideas[idea].id, criterionId: study.criteria[index].id };
    const baseRevision = await db.ratingEvent.count({ where: { ...cell, roundId: study.roundId } });
    const answer = value === null ? "cannot_say" : "number";
    await saveRating(expert, ratingOf(study, { ...cell, baseRevision, answer, value }));
  }
}

export function close({ coordinator, roundId }: MadeUpStudy) {
  return changeStudy(coordinator, (change) => closeRound(change, roundId));
}

export function passDeadline({ roundId }: MadeUpStudy) {
  return db.$executeRaw`UPDATE "Round" SET deadline = now() - interval '1 second' WHERE id = ${roundId}::uuid`;
}

export function refusedFor(reason: string) {
  return { details: { reason } };
}
