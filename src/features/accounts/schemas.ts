import { z } from "zod";
import { cleanText, idInput, lineInput } from "@/platform/inputs";

export const MIN_PASSWORD_LENGTH = 10;
export const MAX_PASSWORD_LENGTH = 256;
export const MAX_NAME_LENGTH = 120;

/** Drops what a copied address tends to bring along: capitals, spaces around it and invisible characters. */
export function normalEmail(text: string): string {
  return cleanText(text.replace(/\p{Cf}/gu, "")).toLowerCase();
}

// Wider than zod's own pattern, which refuses letters such as ä. It still keeps out every sign that a mail header parses.
const WORD = String.raw`[\p{L}\p{N}!#$%&'*+/=?^_{|}~-]+`;
const LABEL = String.raw`[\p{L}\p{N}][\p{L}\p{N}-]*`;
const EMAIL = new RegExp(String.raw`^${WORD}(\.${WORD})*@${LABEL}(\.${LABEL})+$`, "u");

export const emailInput = z
  .string()
  .overwrite(normalEmail)
  .max(254, { abort: true })
  .check(z.email({ pattern: EMAIL }));
export const nameInput = lineInput(MAX_NAME_LENGTH);
export const passwordInput = z.string().min(MIN_PASSWORD_LENGTH).max(MAX_PASSWORD_LENGTH);
export const tokenInput = z.string().max(200);

export const newAccountInput = z.object({ name: nameInput, email: emailInput, password: passwordInput });
export type NewAccountInput = z.infer<typeof newAccountInput>;

export const accessInput = z.object({
  accountId: idInput,
  canCreateStudies: z.boolean(),
  isAdministrator: z.boolean(),
  isDisabled: z.boolean(),
});
export type AccessInput = z.infer<typeof accessInput>;
