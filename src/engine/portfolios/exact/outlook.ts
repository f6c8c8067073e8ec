import type { Columns, Vector } from "./columns";
import type { StepRules } from "./open-rules";
import type { Step } from "./plan-steps";

/** What the steps after some step can still do to a state. */
export interface Outlook {
  ideasLeft: number;
  /** With less room than this, even all the savings to come cannot bring a state within the limit. */
  leastRoom: Vector;
  /** Room beyond this can never be used, so states that differ only above it are alike. */
  mostRoom: Vector;
}

export function outlooksAfter(steps: Step[], rules: StepRules[], columns: Columns): Outlook[] {
  const outlooks: Outlook[] = [];
  const least = columns.start.map(() => 0n);
  const most = [...least];
  let ideasLeft = 0;
  for (let at = steps.length - 1; at >= 0; at--) {
    outlooks[at] = { ideasLeft, leastRoom: columns.vector([...least]), mostRoom: columns.vector([...most]) };
    const { ideas } = steps[at];
    ideasLeft += ideas.length;
    const gains = [...ideas.map((idea) => columns.ideas[idea]), ...rules[at].closing.map((s) => columns.synergies[s])];
    for (const { exact } of gains) {
      for (let c = columns.valueColumns; c < columns.width; c++) (exact[c] > 0n ? least : most)[c] -= exact[c];
    }
  }
  return outlooks;
}
