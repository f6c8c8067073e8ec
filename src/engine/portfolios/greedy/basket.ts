import type { Model } from "../model";

/** A portfolio under construction, with an exact account of what it uses and a way to undo changes. */
export class Basket {
  /** For each idea and then each synergy, 1 if the portfolio has it. */
  readonly has: Uint8Array;
  readonly room: bigint[];
  value = 0;
  private clashes = 0;
  private readonly groupCounts: Int32Array;
  private readonly missing: number[];
  private readonly history: number[] = [];

  /** `worth` has a number for each idea and then each synergy. */
  constructor(
    private readonly model: Model,
    private readonly worth: Float64Array,
    public placesLeft: number,
  ) {
    this.has = new Uint8Array(worth.length);
    this.room = [...model.limits];
    this.groupCounts = new Int32Array(model.groups.length);
    this.missing = model.synergies.map(({ ideas }) => ideas.length);
  }

  /** Whether it meets every rule but perhaps the resource limits. */
  get isAllowed(): boolean {
    return this.placesLeft >= 0 && this.clashes === 0;
  }

  get isFeasible(): boolean {
    return this.isAllowed && this.room.every((room) => room >= 0n);
  }

  /** A mark to undo to. */
  get changes(): number {
    return this.history.length;
  }

  changedSince(changes: number): number[] {
    return this.history.slice(changes);
  }

  /** Adds the ideas with their prerequisites. */
  add(ideas: Iterable<number>): void {
    this.spread(ideas, 1, this.model.needs);
  }

  /** Removes an idea with all that need it. */
  remove(idea: number): void {
    this.spread([idea], 0, this.model.neededBy);
  }

  undoTo(changes: number): void {
    while (this.history.length > changes) this.flip(this.history.pop()!);
  }

  private spread(ideas: Iterable<number>, wanted: number, links: number[][]): void {
    for (const idea of ideas) {
      if (this.has[idea] === wanted) continue;
      this.flip(idea);
      this.history.push(idea);
      this.spread(links[idea], wanted, links);
    }
  }

  private flip(idea: number): void {
    const { model } = this;
    const step = this.has[idea] ? -1 : 1;
    this.placesLeft -= step;
    this.flipPart(idea, model.ideas[idea].costs);
    for (const group of model.groupsOf[idea]) {
      if (this.groupCounts[group] + Math.max(step, 0) > 1) this.clashes += step;
      this.groupCounts[group] += step;
    }
    for (const synergy of model.synergiesOf[idea]) {
      const wasComplete = this.missing[synergy] === 0;
      this.missing[synergy] -= step;
      if (wasComplete || this.missing[synergy] === 0) {
        this.flipPart(model.ideas.length + synergy, model.synergies[synergy].costs);
      }
    }
  }

  private flipPart(part: number, costs: bigint[]): void {
    const added = (this.has[part] ^= 1);
    this.value += added ? this.worth[part] : -this.worth[part];
    for (let r = 0; r < costs.length; r++) this.room[r] += added ? -costs[r] : costs[r];
  }
}
