import type { Entry } from "./entry";

export interface EntryStore {
  list(): Entry[];
  has(saveId: string): boolean;
  /** False when the browser forbids storage, or it is full. */
  add(entry: Entry): boolean;
  remove(saveId: string): void;
}

function attempt<Value>(work: () => Value, otherwise: Value): Value {
  try {
    return work();
  } catch {
    return otherwise;
  }
}

/**
 * Each entry has a key of its own, so tabs never write over each other. The keys name the member, so the next person
 * on this device neither sees nor sends them.
 */
export function deviceStore(memberId: string): EntryStore {
  const prefix = `aihio.outbox.v1.${memberId}.`;
  const read = (key: string) => attempt<Entry | null>(() => JSON.parse(localStorage.getItem(key) ?? "null"), null);
  return {
    list: () =>
      attempt(() => Object.keys(localStorage), [])
        .filter((key) => key.startsWith(prefix))
        .map(read)
        .filter((entry): entry is Entry => Boolean(entry?.cell && entry.content && entry.label && entry.replaces)),
    has: (saveId) => read(prefix + saveId) !== null,
    add: (entry) =>
      attempt(() => {
        localStorage.setItem(prefix + entry.saveId, JSON.stringify(entry));
        return true;
      }, false),
    remove: (saveId) => attempt(() => localStorage.removeItem(prefix + saveId), undefined),
  };
}
