import { headerKey, wordsOf } from "../text";

const CANNOT_SAY = new RegExp(
  "^(eos|dk|dkna|idk|(i)?(dont|donot)know|(i)?(cant|cannot|couldnt)(say|tell|judge|assess|rate)|unableto(say|judge|assess|rate)|" +
    "noopinion|notsure|unsure|notapplicable|prefernotto(say|answer)|conflictofinterest|" +
    "e[ni]osaa(sanoa|arvioida)|e[ni]tiedä|eimielipidettä|eikoskeminua|esteellinen|vetej|vetinte|kanintesäga)+(na|eos)?$",
);

/** These phrases are matched against `wordsOf`, which turns "don't" into "don t". */
const DECLINES =
  "(i )?(do not|don ?t) know|(i )?(can ?not|can ?t|(am )?unable to|hard to|difficult to) (say|judge|assess|rate|evaluate|answer)|" +
  "no opinion|eos|e[ni] osaa|en tiedä|en halua|vaikea (sanoa|arvioida)";
const MAY_DECLINE =
  "not sure|unsure|not applicable|n a|no (answer|idea|view|experience|expertise)|not (in )?my|outside (of )?my|" +
  "not qualified|(not enough|insufficient) (information|knowledge|expertise)|prefer not|abstain|skip|" +
  "en tunne|ei (kokemusta|kantaa|mielipidettä|koske)";
const STARTS_BY_DECLINING = new RegExp(`^(n a )?(${DECLINES})( |$)`);
const HINTS_AT_DECLINING = new RegExp(`(^| )(${DECLINES}|${MAY_DECLINE})( |$)`);

const NUMBER_FIRST = [
  /^([+-]?\d+) ?[=:)-] ?(\p{L}.*)$/u,
  /^([+-]?\d+) ?= ?(.*[\p{L}%€$].*)$/u,
  /^([+-]?\d+)(?:\. | ?[([])(\p{L}.*)$/u,
  /^[([]([+-]?\d+)[)\]] ?(\p{L}.*)$/u,
  // With only a space between them, the words may be a hedge: "3 or four", "4 maybe".
  /^([+-]?\d+)\.? ?(?!(?:or|to|and|maybe|perhaps|tai|ja|ehkä|st|nd|rd|th)(?!\p{L}))(\p{L}\D*)$/u,
];
const NUMBER_LAST = /^(\p{L}\D*?) ?(?:[([]|[=:] ?| - )([+-]?\d+)[)\]]?$/u;
/** Several ticked boxes, as in "3 - Moderate, 4 - High", are not one answer, and neither is "3 (or 4)". */
const SECOND_ANSWER = /[,;] ?\(?\d+ ?([=:)(.-]|$)| \d+ ?(=|- ) ?\p{L}|(^| )(or|maybe|tai|ehkä) \d+\)?$/u;

/** The number and the words of an answer such as "5 = very important". Takes a `nameKey`. */
export function splitLabelled(key: string): [digits: string, label: string] | undefined {
  if (key.length > 300) return undefined;
  const first = NUMBER_FIRST.map((pattern) => pattern.exec(key)).find(Boolean);
  if (first) return SECOND_ANSWER.test(first[2]) ? undefined : [first[1], first[2]];
  const last = NUMBER_LAST.exec(key);
  return last ? [last[2], last[1]] : undefined;
}

export function meansCannotSay(label: string): boolean {
  return CANNOT_SAY.test(headerKey(label)) || STARTS_BY_DECLINING.test(wordsOf(label));
}

/** Only the user knows whether "4 = Neutral / don't know" or "6 = Not my field" is a point on the scale. */
export function mayMeanCannotSay(label: string): boolean {
  return HINTS_AT_DECLINING.test(wordsOf(label));
}
