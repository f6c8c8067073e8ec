import { z } from "zod";

export const idInput = z.guid().toLowerCase();

/** Postgres cannot store a NUL or half a surrogate pair, and other control characters only hide in text. */
export function cleanText(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, "")
    .normalize("NFC")
    .trim();
}

export function cleanLine(text: string): string {
  return cleanText(text).replace(/\s+/g, " ");
}

/** A name or a title: one line, not empty. */
export function lineInput(maxLength: number): z.ZodString {
  return z.string().overwrite(cleanLine).min(1).max(maxLength);
}

/** Free text, which may be empty. */
export function textInput(maxLength: number): z.ZodString {
  return z.string().overwrite(cleanText).max(maxLength);
}
