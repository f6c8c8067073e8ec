import { useSyncExternalStore } from "react";

const never = () => () => {};

/** False until the page's script has taken over. A click before that would be lost. */
export function useHydrated(): boolean {
  return useSyncExternalStore(
    never,
    () => true,
    () => false,
  );
}
