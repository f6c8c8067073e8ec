import { z } from "zod";
import { cleanText } from "./clean-text";
import { errorMessages } from "./messages";

export { cleanText };

export const idInput = z.guid().toLowerCase();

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

/** A name that becomes a key in JSON, where JavaScript gives one word a meaning of its own. */
export function keyInput(maxLength: number): z.ZodString {
  return lineInput(maxLength).refine((name) => name !== "__proto__");
}

const DECIMAL_OR_FRACTION = /^-?(\d{1,15}(\.\d{1,15})?|\d{1,9}\/[1-9]\d{0,8})$/;
/** A thousand to some readers, and one to others. */
const AMBIGUOUS = /^-?[1-9]\d{0,2},\d{3}$/;

/** An exact number as people type it, with a decimal comma or point and spaces between thousands. It stays text. */
export const decimalInput = z
  .string()
  .overwrite((text) => text.replace(/\s/g, "").replace("−", "-"))
  .refine((text) => !AMBIGUOUS.test(text), { params: { message: errorMessages.ambiguousNumber } })
  .overwrite((text) => text.replace(",", ".").replace(/^(-?)\./, "$10."))
  .refine((text) => DECIMAL_OR_FRACTION.test(text), { params: { message: errorMessages.notANumber } });

export const amountInput = decimalInput.refine((text) => !text.startsWith("-"), {
  params: { message: errorMessages.negative },
});
