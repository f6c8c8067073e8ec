import assert from "node:assert/strict";
import { analyze } from "@/engine";
import { makePanel } from "../panel";
import { printTable, roughly } from "../print-table";
import { timed } from "./timed";

export async function benchEverySize(): Promise<void> {
  const rows = [];
  for (const ideas of [60, 120]) {
    const problem = makePanel(ideas, 3, 1);
    const shared = await timed(() => analyze(problem, { only: "portfolios", everySize: true }));
    const separate = await timed(async () => {
      for (const { size, coreIndices } of shared.result.bySize!) {
        const single = await analyze({ ...problem, portfolio: { size } }, { only: "portfolios" });
        assert.deepEqual(
          coreIndices,
          single.ideas.map(({ coreIndex }) => coreIndex),
        );
      }
    });
    rows.push([`${ideas} × 3`, ...[shared.seconds, separate.seconds, separate.seconds / shared.seconds].map(roughly)]);
  }
  printTable("Core indices for every size", ["Panel", "Together (s)", "One size at a time (s)", "Ratio"], rows);
}
