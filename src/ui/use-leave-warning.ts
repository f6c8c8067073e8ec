import { useEffect } from "react";
import { uiMessages } from "./messages";
import { useTranslate } from "./use-translate";

/** Shared by a page's forms, so that one click asks once. */
const askedAbout = new WeakSet<Event>();

function leavesPage(event: MouseEvent): boolean {
  const link = event.target instanceof Element && event.target.closest("a");
  const opensElsewhere = event.ctrlKey || event.metaKey || event.shiftKey;
  return Boolean(link && !opensElsewhere && link.pathname !== location.pathname);
}

/** While `unsaved`, asks before the page is left. Next's links do not unload it, so their clicks are caught too. */
export function useLeaveWarning(unsaved: boolean): void {
  const question = useTranslate()(uiMessages.leaveUnsaved);
  useEffect(() => {
    if (!unsaved) return;
    const stop = new AbortController();
    function ask(event: MouseEvent): void {
      if (!leavesPage(event) || askedAbout.has(event)) return;
      askedAbout.add(event);
      if (!confirm(question)) event.preventDefault();
    }
    addEventListener("click", ask, { capture: true, signal: stop.signal });
    addEventListener("beforeunload", (event) => event.preventDefault(), { signal: stop.signal });
    return () => stop.abort();
  }, [unsaved, question]);
}
