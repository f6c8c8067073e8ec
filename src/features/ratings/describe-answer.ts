import { defineMessages, type Translate } from "@/platform/text/translate";
import type { CommentText, Rating } from "./answers";

export const answerMessages = defineMessages({
  cannot_say: { en: "Cannot say", fi: "En osaa sanoa" },
  conflict: { en: "Conflict of interest", fi: "Esteellinen" },
  withdrawn: { en: "Not yet rated", fi: "Ei vielä arvioitu" },
  comment: { en: "Comment", fi: "Kommentti" },
  quoted: { en: "“{text}”", fi: "”{text}”" },
});

export function describeAnswer(content: Rating | CommentText, t: Translate): string {
  if ("text" in content) return t(answerMessages.quoted, { text: content.text });
  return content.answer === "number" ? t.number(content.value!) : t(answerMessages[content.answer]);
}
