import { nameKey } from "../text";
import type { Mention } from "./criterion-finder";
import { splitHeader, varyingParts, type Split } from "./split-header";

export interface GridColumn {
  question: string;
  idea: string;
  mention: Mention;
}

interface Reading extends GridColumn {
  ideaKey: string;
  doubt: number;
}

/** Added to the doubt of a reading, since the question usually comes first. */
const IDEA_FIRST = 0.5;

/** The words before an idea, and any after it. */
const INSTRUCTIONS = [/^([^"“”[]*["“”[]).+(["”\]][^"”\]]*)$/, /^([^:? ]+ [^:?]+[:?] )/];

type Find = (text: string) => Mention | undefined;

/**
 * Tells each header's question from its idea. One header alone cannot settle that, since an idea may hold a dash or a
 * criterion's name. So every cut is tried, and the one wins that the other headers bear out: a true idea comes with
 * every criterion, and a true question with every idea. A header of two rows comes already cut.
 */
export function readGridHeaders(
  headers: readonly (string | [string, string])[],
  find: Find,
  knownIdeas: ReadonlySet<string>,
): (GridColumn | undefined)[] {
  const mentions = new Map<string, Mention | undefined>();
  const findOnce: Find = (text) => (mentions.has(text) ? mentions : mentions.set(text, find(text))).get(text);
  const readings = headers.map((header) => readingsOf(header, findOnce));
  addSentenceReadings(headers, readings, findOnce);

  const criteriaByIdea = new Map<string, Set<string>>();
  const ideasByQuestion = new Map<string, Set<string>>();
  for (const { ideaKey, question, mention } of readings.flat()) {
    criteriaByIdea.set(ideaKey, (criteriaByIdea.get(ideaKey) ?? new Set<string>()).add(mention.criteria.join()));
    ideasByQuestion.set(question, (ideasByQuestion.get(question) ?? new Set<string>()).add(ideaKey));
  }
  const merit = ({ ideaKey, question, mention, doubt }: Reading) => {
    const ideas = ideasByQuestion.get(question)?.size ?? 0;
    const support = ideas * (criteriaByIdea.get(ideaKey)?.size ?? 0);
    // What all the ideas' headers share belongs to the question.
    const length = ideas > 1 ? question.length : -question.length;
    return [Number(knownIdeas.has(ideaKey)), support, -doubt, Number(mention.fit !== "stem"), length];
  };
  const chosen = readings.map((options) => bestOf(options, merit));
  if (isOnlySuffix(chosen)) return [];
  return withoutInstruction(withoutCriteriaGrid(withoutMirrored(chosen, criteriaByIdea)), knownIdeas);
}

function readingsOf(header: string | [string, string], find: Find): Reading[] {
  if (!find(typeof header === "string" ? header : header.join(" "))) return [];
  const splits: Split[] =
    typeof header === "string" ? splitHeader(header) : [{ left: header[0], right: header[1], doubt: 0 }];
  return splits.flatMap(({ left, right, doubt }) => [
    ...reading(left, right, doubt, find),
    ...reading(right, left, doubt + IDEA_FIRST, find),
  ]);
}

function reading(question: string, idea: string, doubt: number, find: Find): Reading[] {
  const mention = find(question);
  const isBackwards = mention?.fit !== "exact" && find(idea)?.fit === "exact";
  return mention && !isBackwards ? [{ question, idea, mention, doubt, ideaKey: nameKey(idea) }] : [];
}

/** Separate questions have no separator: "How do you rate the novelty of A?", or "Is A novel?". */
function addSentenceReadings(headers: readonly unknown[], readings: Reading[][], find: Find): void {
  const sentences = headers.flatMap((text, column) =>
    typeof text === "string" && find(text) && find(text)?.fit !== "exact" ? { text, column } : [],
  );
  const isSeparated = ({ column }: { column: number }) => readings[column].some(({ doubt }) => doubt < 2);
  if (sentences.every(isSeparated)) return;

  const openingOf = (text: string) => {
    const words = text.split(" ");
    return words.map((_, at) => words.slice(0, at + 1).join(" ")).find(find);
  };
  for (const keyOf of [openingOf, (text: string) => find(text)?.criteria.join()]) {
    const groups = new Map<string | undefined, typeof sentences>();
    for (const sentence of sentences) {
      const key = keyOf(sentence.text);
      if (!groups.get(key)?.push(sentence)) groups.set(key, [sentence]);
    }
    for (const group of groups.values()) {
      if (group.length < 2 || group.filter(isSeparated).length > group.length / 2) continue;
      const { pattern, parts } = varyingParts(
        group.map(({ text }) => text),
        (word) => find(word) !== undefined,
      );
      group.forEach(({ column }, at) => readings[column].push(...reading(pattern, parts[at], 4, find)));
    }
  }
}

function bestOf(options: Reading[], merit: (reading: Reading) => number[]): Reading | undefined {
  const ranked = options.map((option) => ({ option, merit: merit(option) }));
  ranked.sort((a, b) => b.merit.map((value, index) => value - a.merit[index]).find((gap) => gap !== 0) ?? 0);
  return ranked[0]?.option;
}

/** In "Familiarity [Novelty foods]" the criterion's name is only part of an idea, and the question is another one. */
function withoutMirrored(
  chosen: (Reading | undefined)[],
  criteriaByIdea: Map<string, Set<string>>,
): (Reading | undefined)[] {
  const ideas = new Set(chosen.map((column) => column?.ideaKey));
  const support = (key: string) => criteriaByIdea.get(key)?.size ?? 0;
  return chosen.map((column) => {
    const key = nameKey(column?.question ?? "");
    const isMirrored =
      column && column.mention.fit !== "exact" && ideas.has(key) && support(key) >= support(column.ideaKey);
    return isMirrored ? undefined : column;
  });
}

/** "Relevance (1-7)" and "Novelty (1-7)" are no grid about an idea called "1-7". */
function isOnlySuffix(chosen: (Reading | undefined)[]): boolean {
  const found = chosen.filter((column) => column !== undefined);
  return found.every(
    ({ ideaKey, doubt }) => ideaKey === found[0].ideaKey && (doubt >= 2 || /^\d+ ?(-|\.+|to) ?\d+$/.test(ideaKey)),
  );
}

function isIdeaFirst({ doubt }: Reading): boolean {
  return doubt % 1 === IDEA_FIRST;
}

/** Beside grids that list the ideas, "Rank the criteria [Relevance]" is about no idea. */
function withoutCriteriaGrid(chosen: (Reading | undefined)[]): (Reading | undefined)[] {
  const found = chosen.filter((column) => column !== undefined);
  const listsCriteria = (column: Reading) => isIdeaFirst(column) && column.mention.fit === "exact";
  const ideas = new Set(found.flatMap((column) => (isIdeaFirst(column) ? [] : column.ideaKey)));
  const others = new Set(found.filter(listsCriteria).map(({ ideaKey }) => ideaKey));
  if (others.size !== 1 || ideas.size < 2) return chosen;
  return chosen.map((column) => (column && listsCriteria(column) && !ideas.has(column.ideaKey) ? undefined : column));
}

/** Where each idea has a grid of its own, the same words may surround each: "Please rate: A", 'Rate "A" on these'. */
function withoutInstruction(chosen: (Reading | undefined)[], knownIdeas: ReadonlySet<string>): (Reading | undefined)[] {
  const found = chosen.filter((column) => column !== undefined);
  if (found.every(({ idea }) => idea === found[0].idea)) return chosen;
  if (!found.every((column) => isIdeaFirst(column) && !knownIdeas.has(column.ideaKey))) return chosen;

  for (const pattern of INSTRUCTIONS) {
    const [, before, after = ""] = pattern.exec(found[0].idea) ?? [];
    const surrounds = ({ idea }: Reading) =>
      idea.length > before.length + after.length && idea.startsWith(before) && idea.endsWith(after);
    if (before === undefined || (before + after).split(" ").length < 3 || !found.every(surrounds)) continue;
    return chosen.map(
      (column) => column && { ...column, idea: column.idea.slice(before.length, column.idea.length - after.length) },
    );
  }
  return chosen;
}
