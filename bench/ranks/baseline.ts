import type { GLPK } from "glpk.js/node";
import type { Problem } from "@/engine";
import { subtract, toNumber } from "@/engine/fraction";
import { readProblem } from "@/engine/problem/read-problem";
import { solveExactly } from "@/engine/solve-exactly";
import { toVector } from "@/engine/vectors";

export interface BaselineRank {
  rank: number;
  /** False if the solve was cut off. */
  isOptimal: boolean;
  /** Whether some weights really give the solver's answer, which its tolerance leaves open. Not part of the timing. */
  isAttainable: () => boolean;
}

const CUT_OFF_SECONDS = 1;
const TIE = 1e-12;

/**
 * The textbook mixed-integer programme for ordered criteria, in floating point, with the dominance filter and the
 * tightest M for each row. It shares no search code with the engine.
 */
export function baselineRanks(glpk: GLPK, panel: Problem): (idea: number, end: "best" | "worst") => BaselineRank {
  const { ideas, criteria, rows: statements } = readProblem(panel);
  const values = ideas.map((idea) => idea.values.map(toNumber));
  // At the corners of an order, the first k criteria share the weight equally.
  const atCorners = values.map((row) => row.map((_, k) => row.slice(0, k + 1).reduce((a, b) => a + b) / (k + 1)));
  const weights = criteria.map((_, k) => `w${k}`);
  const atMost = (name: string, vars: { name: string; coef: number }[], ub: number) => ({
    ...{ name, vars },
    bnds: { type: glpk.GLP_UP, lb: 0, ub },
  });
  const feasibleWeights = [
    { name: "sum", vars: weights.map((name) => ({ name, coef: 1 })), bnds: { type: glpk.GLP_FX, lb: 1, ub: 1 } },
    ...statements.map((row, i) =>
      atMost(
        `order${i}`,
        weights.map((name, k) => ({ name, coef: Number(row[k]) })).filter(({ coef }) => coef !== 0),
        0,
      ),
    ),
  ];

  return (own, end) => {
    // For the best rank y marks a rival that is ahead. For the worst it marks one that is behind: 1 − y in the textbook.
    const sign = end === "best" ? 1 : -1;
    const leads = atCorners.map((row) => row.map((value, k) => sign * (value - atCorners[own][k])));
    const ahead = [...leads.keys()].filter((other) => Math.max(...leads[other]) > TIE);
    const rivals = ahead.filter((other) => Math.min(...leads[other]) < -TIE);
    const rankWith = (marked: number): number => {
      const count = ahead.length - rivals.length + marked;
      return end === "best" ? 1 + count : ideas.length - count;
    };
    if (rivals.length === 0) return { rank: rankWith(0), isOptimal: true, isAttainable: () => true };

    const rows = rivals.map((other) => {
      const lead = weights.map((name, k) => ({ name, coef: sign * (values[other][k] - values[own][k]) }));
      return atMost(`rival${other}`, [...lead, { name: `y${other}`, coef: -Math.max(...leads[other]) }], 0);
    });
    const binaries = rivals.map((other) => `y${other}`);
    const objective = { name: "marked", direction: glpk.GLP_MIN, vars: binaries.map((name) => ({ name, coef: 1 })) };
    const { status, z, vars } = glpk.solve(
      { name: "rank", objective, subjectTo: [...feasibleWeights, ...rows], binaries },
      { msglev: glpk.GLP_MSG_OFF, presol: true, tmlim: CUT_OFF_SECONDS },
    ).result;

    function isAttainable(): boolean {
      const unmarked = rivals.filter((other) => vars[`y${other}`] < 0.5);
      const exactRows = unmarked.map((other) => {
        const [first, second] = end === "best" ? [other, own] : [own, other];
        return toVector(ideas[first].values.map((value, k) => subtract(value, ideas[second].values[k])));
      });
      return solveExactly([...statements, ...exactRows], criteria.length).point !== undefined;
    }
    return { rank: rankWith(Math.round(z)), isOptimal: status === glpk.GLP_OPT, isAttainable };
  };
}
