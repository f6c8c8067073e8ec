import { kindOf } from "./synonyms";

/** One way to cut a grid's header in two. A lower `doubt` is a more usual place to cut. */
export interface Split {
  left: string;
  right: string;
  doubt: number;
}

const MOST_SPLITS = 12;
const SEPARATORS = [
  // Qualtrics writes "Question - Row", and Microsoft Forms "Question.Row".
  / [-–—|] |(?<=\D)\.(?=[^\s.])|\.(?=\p{L})/gu,
  /: ?|(?<=\?) |\. |\.(?=\d)| \/ /g,
  /[_/|]|, |[-–]/g,
];

export function splitHeader(header: string): Split[] {
  const splits = [...splitAtBrackets(header, "[", "]", 0), ...splitAtBrackets(header, "(", ")", 2)];
  const [, row, question] = /^\[([^[\]]+)\] (.*[^\]])$/.exec(header) ?? [];
  if (row) splits.push({ left: row.trim(), right: question.trim(), doubt: 0 });
  SEPARATORS.forEach((separator, index) => {
    for (const { index: at, 0: mark } of [...header.matchAll(separator)].slice(0, MOST_SPLITS)) {
      const [left, right] = [header.slice(0, at), header.slice(at + mark.length)];
      if (!endsInsideBrackets(left)) splits.push({ left: left.trim(), right: right.trim(), doubt: index + 1 });
    }
  });
  return splits.filter(({ left, right }) => left !== "" && right !== "");
}

/** Google Forms and LimeSurvey write "Question [Row]", and the row may have brackets of its own. */
function splitAtBrackets(header: string, open: string, close: string, doubt: number): Split[] {
  if (!header.endsWith(close)) return [];
  for (let at = header.length - 1, depth = 0; at > 0; at--) {
    depth += header[at] === close ? 1 : header[at] === open ? -1 : 0;
    if (depth === 0) return [{ left: header.slice(0, at).trim(), right: header.slice(at + 1, -1).trim(), doubt }];
  }
  return [];
}

function endsInsideBrackets(text: string): boolean {
  return text.lastIndexOf("(") > text.lastIndexOf(")") || text.lastIndexOf("[") > text.lastIndexOf("]");
}

/** What differs between sentences of one pattern, such as "How novel is A?" and "How novel is B?". */
export function varyingParts(
  sentences: readonly string[],
  isCriterion: (word: string) => boolean,
): { pattern: string; parts: string[] } {
  const words = sentences.map((sentence) => sentence.replace(/[?.:]$/, "").split(" "));
  const shortest = words.reduce((least, { length }) => Math.min(least, length), Infinity);
  const allShare = (at: number) => words.every((list) => list.at(at) === words[0].at(at));
  let [before, after] = [0, 0];
  while (before < shortest - 1 && allShare(before)) before++;
  while (before + after < shortest - 1 && allShare(-1 - after)) after++;
  // The ideas' own names may start alike, as "Idea 1" and "Idea 2" do. A capital tells that only amid lower case.
  const hasLowerCase = words[0].slice(0, before).some((word) => /^\p{Ll}/u.test(word));
  const startsName = (word: string, at: number) =>
    at > 0 ? hasLowerCase && /^\p{Lu}\p{L}*$/u.test(word) : kindOf(word) === "idea";
  while (before > 0 && startsName(words[0][before - 1], before - 1) && !isCriterion(words[0][before - 1])) before--;
  return {
    pattern: [...words[0].slice(0, before), ...words[0].slice(words[0].length - after)].join(" "),
    parts: words.map((list) =>
      list
        .slice(before, list.length - after)
        .join(" ")
        .replace(/^["“”'](.*)["“”']$/, "$1"),
    ),
  };
}
