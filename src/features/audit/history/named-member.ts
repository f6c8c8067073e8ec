import type { Member } from "@/platform/database/generated/client";

export const NAMED_MEMBER = { id: true, role: true, number: true, name: true, email: true } as const;

/** Enough of a member for `memberName`. */
export type NamedMember = Pick<Member, keyof typeof NAMED_MEMBER>;
