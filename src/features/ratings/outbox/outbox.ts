import { cellKey } from "../answers";
import { MAX_REPLACED_SAVES } from "../limits";
import type { EntryStore } from "./device-store";
import { newSaveId, sameContent, type Delay, type Entry, type Outcome, type Problem, type Saved } from "./entry";

export interface Unsaved {
  entry: Entry;
  /** On the device, and not only in this tab's memory. */
  stored: boolean;
  maybeSent: boolean;
  due: boolean;
  problem?: Problem;
}

export interface OutboxState {
  unsaved: readonly Unsaved[];
  /** What the server has told this tab, by cell. It can be newer than what the page was loaded with. */
  confirmed: ReadonlyMap<string, Saved>;
  delay?: Delay;
}

export const EMPTY_OUTBOX: OutboxState = { unsaved: [], confirmed: new Map() };

/**
 * Keeps each answer on the device until the server has acknowledged it, or the expert has let it go.
 * Order is the server's business: an entry names the saves that it replaces, and anything else there makes it stale.
 */
export class Outbox {
  private state = EMPTY_OUTBOX;
  private readonly listeners = new Set<() => void>();
  private sending?: Promise<void>;

  constructor(
    private readonly store: EntryStore,
    private readonly send: (entry: Entry) => Promise<Outcome>,
  ) {}

  readonly getState = (): OutboxState => this.state;

  readonly subscribe = (listener: () => void): (() => void) => {
    this.listeners.add(listener);
    return () => this.listeners.delete(listener);
  };

  /** Takes the place of whatever was waiting for the same cell. It leaves at the next `flush`, unless it has a known problem. */
  put(answer: Omit<Entry, "saveId" | "replaces">, problem?: Problem): void {
    const earlier = this.state.unsaved.filter(({ entry }) => cellKey(entry.cell) === cellKey(answer.cell));
    const replaces = earlier.flatMap(({ entry, maybeSent }) => entry.replaces.concat(maybeSent ? entry.saveId : []));
    const entry = { ...answer, saveId: newSaveId(), replaces: replaces.slice(-MAX_REPLACED_SAVES) };
    const stored = this.store.add(entry);
    this.update({ unsaved: [...this.state.unsaved, { entry, stored, maybeSent: false, due: !problem, problem }] });
    this.discard(earlier.map((unsaved) => unsaved.entry));
  }

  discard(entries: Entry[]): void {
    for (const { saveId } of entries) this.store.remove(saveId);
    this.update({ unsaved: this.state.unsaved.filter(({ entry }) => !entries.includes(entry)) });
  }

  /** Takes over what a closed tab or an earlier visit left behind, and tries refused answers again. */
  resume(): Promise<void> {
    const known = this.state.unsaved.map((unsaved) => ({ ...unsaved, due: true }));
    const left = this.store
      .list()
      .filter(({ saveId }) => !known.some(({ entry }) => entry.saveId === saveId))
      .map((entry) => ({ entry, stored: true, maybeSent: true, due: true }));
    this.update({ unsaved: [...known, ...left] });
    return this.flush();
  }

  /** Sends one entry at a time, until none is due or the server cannot be reached. */
  flush(): Promise<void> {
    if (!this.state.unsaved.some(({ due }) => due)) return this.sending ?? Promise.resolve();
    return (this.sending ??= this.sendDue());
  }

  private async sendDue(): Promise<void> {
    for (let next; (next = this.state.unsaved.find(({ due }) => due));) {
      this.change(next.entry, { maybeSent: true });
      const outcome = await this.send(next.entry);
      this.settle(next, outcome);
      if (outcome.kind === "delayed") break;
    }
    this.sending = undefined;
  }

  private settle({ entry, stored }: Unsaved, outcome: Outcome): void {
    if (outcome.kind === "delayed") {
      // To the back of the queue, so that one entry that the server chokes on cannot hold up the rest.
      const unsaved = this.state.unsaved.toSorted((a, b) => Number(a.entry === entry) - Number(b.entry === entry));
      return this.update({ unsaved, delay: outcome.delay });
    }
    const confirmed = new Map(this.state.confirmed);
    if (outcome.kind !== "refused") confirmed.set(cellKey(entry.cell), outcome.standing);
    this.update({ confirmed, delay: undefined });

    const settledInAnotherTab = stored && !this.store.has(entry.saveId);
    const alreadyStands = outcome.kind === "stale" && sameContent(entry.content, outcome.standing);
    if (outcome.kind === "saved" || alreadyStands || settledInAnotherTab) this.discard([entry]);
    else this.change(entry, { due: false, problem: outcome });
  }

  private change(entry: Entry, change: Partial<Unsaved>): void {
    this.update({ unsaved: this.state.unsaved.map((one) => (one.entry === entry ? { ...one, ...change } : one)) });
  }

  private update(change: Partial<OutboxState>): void {
    this.state = { ...this.state, ...change };
    for (const listener of this.listeners) listener();
  }
}
