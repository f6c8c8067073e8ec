import type { StudyChange } from "@/features/studies/change-study";
import { LIMITS } from "@/features/studies/limits";
import { studyMessages } from "@/features/studies/messages";
import { AppError } from "@/platform/app-error";
import type { Member, Role } from "@/platform/database/generated/client";

/** A removed person gets their old place back, so their ratings never count twice. They must accept a new invitation. */
export async function restoreMember({ tx, studyId, record }: StudyChange, { id }: Member, role: Role): Promise<void> {
  if (role === "expert" && (await tx.member.count({ where: { studyId, role, removedAt: null } })) >= LIMITS.experts) {
    throw new AppError("BAD_REQUEST", studyMessages.tooManyExperts, { values: { limit: LIMITS.experts } });
  }
  await tx.member.update({ where: { id }, data: { role, removedAt: null, accountId: null } });
  await record("member_restored", { memberId: id, role });
}
