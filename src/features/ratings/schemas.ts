import { z } from "zod";
import { idInput, textInput } from "@/platform/inputs";
import { MAX_COMMENT_LENGTH, MAX_REPLACED_SAVES } from "./limits";

const answer = z.enum(["number", "cannot_say", "conflict", "withdrawn"]);

const saveInput = z.object({
  /** Whose answer this is. A tab that was left open must not save it for whoever signed in next. */
  memberId: idInput,
  roundId: idInput,
  ideaId: idInput,
  /** Chosen by the sender. Sending the same save again has no second effect. */
  saveId: idInput,
  /** The revision that the sender last saw, or 0 if it saw no answer. */
  baseRevision: z.int32().min(0),
  /** The sender's own earlier saves of this answer, which may have arrived although no reply came back. */
  replaces: z.array(idInput).max(MAX_REPLACED_SAVES).default([]),
});
export type SaveInput = z.infer<typeof saveInput>;

export const ratingInput = saveInput
  .extend({ criterionId: idInput, answer, value: z.int().min(-1000).max(1000).nullable().default(null) })
  .refine((rating) => (rating.answer === "number") === (rating.value !== null), { path: ["value"] });
export type RatingInput = z.infer<typeof ratingInput>;

export const commentInput = saveInput.extend({ text: textInput(MAX_COMMENT_LENGTH) });
export type CommentInput = z.infer<typeof commentInput>;

/** When `stale`, nothing was saved, because a newer answer had come from elsewhere. The rest is what now stands. */
const saveReply = z.object({ stale: z.boolean(), revision: z.int() });

export const ratingReply = saveReply.extend({
  answer,
  value: z.int().nullable(),
  source: z.enum(["expert", "carried_over", "imported"]),
});
export type RatingReply = z.infer<typeof ratingReply>;

export const commentReply = saveReply.extend({ text: z.string() });
export type CommentReply = z.infer<typeof commentReply>;
