import type { Vector } from "./columns";
import type { StepRules } from "./open-rules";
import type { Plan } from "./plan";

/** What the steps after some step can still do to a state's room. */
export interface Outlook {
  /** With less room than this, even all the savings to come cannot bring a state within the limit. */
  leastRoom: Vector;
  /** Room beyond this can never be used, so states that differ only above it are alike. */
  mostRoom: Vector;
}

export function outlooksAfter({ steps, columns }: Plan, rules: StepRules[]): Outlook[] {
  const outlooks: Outlook[] = [];
  const least = columns.start.map(() => 0n);
  const most = [...least];
  for (let at = steps.length - 1; at >= 0; at--) {
    outlooks[at] = { leastRoom: columns.vector([...least]), mostRoom: columns.vector([...most]) };
    const ideas = steps[at].map((idea) => columns.ideas[idea]);
    for (const { exact } of [...ideas, ...rules[at].closing.map((synergy) => columns.synergies[synergy])]) {
      for (let c = columns.valueColumns; c < columns.width; c++) (exact[c] > 0n ? least : most)[c] -= exact[c];
    }
  }
  return outlooks;
}
