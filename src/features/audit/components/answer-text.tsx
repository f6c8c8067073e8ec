import type { ReactNode } from "react";
import type { Translate } from "@/platform/text/translate";
import type { GivenAnswer } from "../history/list-rating-history";
import { answerMessages } from "../history/messages";

export function AnswerText({ given, t }: { given?: GivenAnswer | null; t: Translate }): ReactNode {
  if (given?.answer === "number") return <span className="font-medium tabular-nums">{t.number(given.value!)}</span>;
  return <span className="text-muted">{t(answerMessages[given?.answer ?? "none"])}</span>;
}
