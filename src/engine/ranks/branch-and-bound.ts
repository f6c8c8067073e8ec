import type { Budget } from "../budget";
import { Cell, MAX_DEPTH } from "./cell";
import { ConflictSearch } from "./conflict-search";
import type { Incumbent } from "./incumbent";
import type { Rivals } from "./rivals";

const WORK_BETWEEN_PAUSES = 2_000_000;
export const TUNE = { gap: 3, open: 0 };

/** Finds the least penalty: halves cells while that settles many rows at once, and then lets conflicts finish them. */
export class BranchAndBound {
  /** A depth-first search holds at most two cells of each depth, so they are made once and used again. */
  private readonly cells: Cell[] = [];
  private readonly middleValues: Float64Array;
  private readonly conflicts: ConflictSearch;

  constructor(
    private readonly capacity: number,
    private readonly dimension: number,
  ) {
    this.middleValues = new Float64Array(capacity);
    this.conflicts = new ConflictSearch(capacity, dimension);
  }

  /** Improves the incumbent until nothing can beat it. Throws LimitReached. */
  async run(rivals: Rivals, incumbent: Incumbent, budget: Budget): Promise<void> {
    if (incumbent.toBeat === 0) return;
    const root = this.cellAt(0);
    root.cover(rivals);
    const pending = [root];
    this.conflicts.abandon();
    while (!this.advance(pending, rivals, incumbent, budget)) await budget.pause();
  }

  /** Works for a moment, and tells whether the search is over. */
  private advance(pending: Cell[], rivals: Rivals, incumbent: Incumbent, budget: Budget): boolean {
    for (const pauseAt = budget.work + WORK_BETWEEN_PAUSES; budget.work < pauseAt;) {
      if (!this.conflicts.isDone) {
        this.conflicts.step(incumbent, budget);
        continue;
      }
      const cell = pending.pop();
      if (!cell) return true;
      const gap = incumbent.toBeat - cell.settled;
      if (gap <= 0) continue;
      if (this.isWorthHalving(cell, gap)) pending.push(...this.halve(cell, rivals, incumbent, budget));
      else this.conflicts.begin(cell, rivals);
    }
    return false;
  }

  private isWorthHalving(cell: Cell, gap: number): boolean {
    return cell.depth < MAX_DEPTH && gap > TUNE.gap && cell.openCount > TUNE.open;
  }

  /** Returns the more promising half last. */
  private halve(cell: Cell, rivals: Rivals, incumbent: Incumbent, budget: Budget): Cell[] {
    budget.spend((3 * cell.openCount + 12 * this.dimension) * this.dimension);
    const [a, b] = cell.widestEdge();
    const values = this.middleValues;
    const middle = { shares: cell.middleOf(a, b), values, penalty: cell.evaluateMiddle(a, b, rivals, values) };
    const [nearB, nearA] = [this.cellAt(2 * cell.depth + 1), this.cellAt(2 * cell.depth + 2)];
    nearB.becomeHalf(cell, a, middle, rivals.penalties);
    nearA.becomeHalf(cell, b, middle, rivals.penalties);
    if (middle.penalty < incumbent.penalty) incumbent.offer(nearB.exactVertex(a), middle.penalty);
    return cell.penaltyAtVertex[a] < cell.penaltyAtVertex[b] ? [nearB, nearA] : [nearA, nearB];
  }

  private cellAt(slot: number): Cell {
    return (this.cells[slot] ??= new Cell(this.capacity, this.dimension));
  }
}
