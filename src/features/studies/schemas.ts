import { z } from "zod";
import { idInput, lineInput, textInput } from "@/platform/inputs";
import { LOCALES } from "@/platform/text/locale";
import { criteriaMessages } from "./criteria-messages";
import { LIMITS } from "./limits";
import { studyMessages } from "./messages";

function isTimeZone(timeZone: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat("en", { timeZone }));
  } catch {
    return false;
  }
}

export const studyInput = z.object({
  title: lineInput(LIMITS.nameLength),
  description: textInput(LIMITS.descriptionLength).default(""),
  locale: z.enum(LOCALES).default("en"),
  timeZone: z
    .string()
    .refine(isTimeZone, { params: { message: studyMessages.unknownTimeZone } })
    .default("UTC"),
});
export type StudyInput = z.infer<typeof studyInput>;

const scoreInput = z.int().min(-100).max(100);

export const criterionInput = z
  .object({
    /** Absent for a new criterion. */
    id: idInput.optional(),
    name: lineInput(60),
    question: textInput(LIMITS.titleLength),
    min: scoreInput,
    max: scoreInput,
    lowLabel: lineInput(60),
    highLabel: lineInput(60),
    better: z.enum(["high", "low"]),
  })
  .refine(({ min, max }) => min < max && max - min < LIMITS.scalePoints, {
    path: ["max"],
    params: { message: criteriaMessages.badScale },
  });
export type CriterionInput = z.infer<typeof criterionInput>;
