import type { Answer, RatingSource } from "@/platform/database/generated/enums";

export interface Rating {
  answer: Answer;
  value: number | null;
}

export interface CommentText {
  text: string;
}

export type SavedRating = Rating & { revision: number; source: RatingSource };
export type SavedComment = CommentText & { revision: number };

/** Where one expert's answer goes. An idea's comment has no criterion. */
export interface Cell {
  roundId: string;
  ideaId: string;
  criterionId: string | null;
}

export const NO_RATING: Rating = { answer: "withdrawn", value: null };
export const CANNOT_SAY: Rating = { answer: "cannot_say", value: null };
export const CONFLICT: Rating = { answer: "conflict", value: null };

export function cellKey({ roundId, ideaId, criterionId }: Cell): string {
  return `${roundId}/${ideaId}/${criterionId}`;
}

export function sameRating(a: Rating, b: Rating): boolean {
  return a.answer === b.answer && a.value === b.value;
}
