import type { z } from "zod";
import { errorMessages } from "../messages";
import type { Message, Translate } from "../text/translate";

/** zod's own messages are written for programmers. A refinement brings its own as `{ params: { message } }`. */
export function describeIssue(issue: z.core.$ZodIssue, t: Translate): string {
  switch (issue.code) {
    case "too_small": {
      const limit = Number(issue.minimum);
      if (issue.origin === "string") return t(limit === 1 ? errorMessages.required : errorMessages.tooShort, { limit });
      return t(issue.origin === "array" ? errorMessages.tooFew : errorMessages.tooSmall, { limit });
    }
    case "too_big": {
      const limit = Number(issue.maximum);
      if (issue.origin === "string") return t(errorMessages.tooLong, { limit });
      return t(issue.origin === "array" ? errorMessages.tooMany : errorMessages.tooBig, { limit });
    }
    case "invalid_type":
      if (issue.expected === "int") return t(errorMessages.notWhole);
      return t(issue.expected === "number" ? errorMessages.notANumber : errorMessages.required);
    case "invalid_format":
      return t(issue.format === "email" ? errorMessages.notAnEmail : errorMessages.invalid);
    case "custom":
      return t((issue.params?.message as Message | undefined) ?? errorMessages.invalid);
    default:
      return t(errorMessages.invalid);
  }
}
