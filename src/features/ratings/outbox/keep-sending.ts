import type { Outbox } from "./outbox";

const RETRY_MS = 3_000;

/** Sends whenever that may have become possible. Returns the function that stops it. */
export function keepSending(outbox: Outbox): () => void {
  const stop = new AbortController();
  const options = { signal: stop.signal };
  const resume = () => void outbox.resume();
  // Each device has its own pace, so that a whole panel does not come back at the same instant after a restart.
  const timer = setInterval(() => outbox.flush(), RETRY_MS * (0.75 + Math.random() / 2));

  addEventListener("online", resume, options);
  document.addEventListener("visibilitychange", () => (document.hidden ? outbox.flush() : resume()), options);
  addEventListener(
    "beforeunload",
    (event) => {
      if (outbox.getState().unsaved.some(({ stored }) => !stored)) event.preventDefault();
    },
    options,
  );
  resume();

  return () => {
    stop.abort();
    clearInterval(timer);
  };
}
