import type { Prisma } from "@/platform/database/generated/client";
import type { ExpertAccess } from "./access";

/** A filter for the topic areas that an expert is assigned to. */
export function assignedAreas({ studyId, memberId }: ExpertAccess): Prisma.AreaWhereInput {
  return {
    studyId,
    OR: [{ study: { members: { some: { id: memberId, allAreas: true } } } }, { experts: { some: { memberId } } }],
  };
}
