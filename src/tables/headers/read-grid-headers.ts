import { nameKey } from "../text";
import { settleMentions, type Mention } from "./criterion-finder";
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
  return settle(withoutMirrored(chosen, criteriaByIdea));
}

function readingsOf(header: string | [string, string], find: Find): Reading[] {
  if (!find(typeof header === "string" ? header : header.join(" "))) return [];
  const splits: Split[] =
    typeof header === "string" ? splitHeader(header) : [{ left: header[0], right: header[1], doubt: 0 }];
  return splits.flatMap(({ left, right, doubt }) => [
    ...reading(left, right, doubt, find),
    ...reading(right, left, doubt + 0.5, find),
  ]);
}

function reading(question: string, idea: string, doubt: number, find: Find): Reading[] {
  const mention = find(question);
  return mention ? [{ question, idea, mention, doubt, ideaKey: nameKey(idea) }] : [];
}

/** Separate questions have no separator: "How do you rate the novelty of A?". */
function addSentenceReadings(headers: readonly unknown[], readings: Reading[][], find: Find): void {
  const groups = new Map<string, { columns: number[]; sentences: string[] }>();
  headers.forEach((header, column) => {
    const mention = typeof header === "string" ? find(header) : undefined;
    if (!mention || mention.fit === "exact") return;
    const group = groups.get(mention.criteria.join()) ?? { columns: [], sentences: [] };
    groups.set(mention.criteria.join(), group);
    group.columns.push(column);
    group.sentences.push(String(header));
  });
  for (const { columns, sentences } of groups.values()) {
    const { pattern, parts } = varyingParts(sentences);
    if (columns.length > 1)
      columns.forEach((column, at) => readings[column].push(...reading(pattern, parts[at], 4, find)));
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

function settle(chosen: (Reading | undefined)[]): (GridColumn | undefined)[] {
  const questions = new Map(
    chosen.flatMap((column) => (column ? [[column.question, column.mention.criteria] as const] : [])),
  );
  const settled = settleMentions([...questions.values()]);
  const criteriaOf = new Map([...questions.keys()].map((question, index) => [question, settled[index]]));
  return chosen.map(
    (column) =>
      column && { ...column, mention: { fit: column.mention.fit, criteria: criteriaOf.get(column.question) ?? [] } },
  );
}
