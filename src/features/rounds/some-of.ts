import { defineMessages, type Translate } from "@/platform/text/translate";

const MOST_NAMED = 6;

const text = defineMessages({ more: { en: "{count, number} more", fi: "{count, number} muuta" } });

/** "A, B, C and 40 more". */
export function someOf(names: string[], t: Translate): string {
  if (names.length <= MOST_NAMED + 1) return t.list(names);
  return t.list([...names.slice(0, MOST_NAMED), t(text.more, { count: names.length - MOST_NAMED })]);
}
