import { Outbox } from "./outbox";

/** Behaves like an expert's, but stores and sends nothing. */
export function previewOutbox(): Outbox {
  const nowhere = { list: () => [], has: () => false, add: () => true, remove: () => {} };
  let revision = 0;
  return new Outbox(nowhere, async ({ content }) => ({
    kind: "saved",
    standing: { ...content, source: "expert", revision: ++revision },
  }));
}
