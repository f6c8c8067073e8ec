import canonicalize from "canonicalize";
import { found } from "@/platform/app-error";
import { db, type Transaction } from "@/platform/database/client";
import type { StudyEventData, StudyEventKind } from "./study-events";

/** A `StudyAccess`, or a job with no member behind it. */
export interface Actor {
  studyId: string;
  memberId: string | null;
}

export interface StudyChange extends Actor {
  tx: Transaction;
  /** Adds to the study's history in this same transaction, and returns the entry's hash. */
  record<Kind extends StudyEventKind>(kind: Kind, data: StudyEventData[Kind]): Promise<string>;
}

/**
 * Runs a change in a transaction that holds the study's lock. Changes to one study therefore run one at a time, and
 * what a change has checked still holds when it writes. Saving a rating does not take this lock.
 */
export function changeStudy<Result>(
  { studyId, memberId }: Actor,
  change: (change: StudyChange) => Promise<Result>,
  options?: { timeout: number },
): Promise<Result> {
  return db.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT FROM "Study" WHERE id = ${studyId}::uuid FOR NO KEY UPDATE`;
    // The caller may have been removed or erased while waiting for the lock.
    if (memberId) found(await tx.member.findUnique({ where: { id: memberId, removedAt: null }, select: { id: true } }));
    return change(studyChange(tx, { studyId, memberId }));
  }, options);
}

/** For a transaction that is already under way, such as the one that creates the study. */
export function studyChange(tx: Transaction, actor: Actor): StudyChange {
  return {
    ...actor,
    tx,
    async record(kind, data) {
      const event = await tx.studyEvent.create({
        data: { studyId: actor.studyId, actorId: actor.memberId, kind, data: canonicalize(data)! },
        select: { hash: true },
      });
      return event.hash;
    },
  };
}
