"use client";

import { useRouter } from "next/navigation";
import { useEffect, useTransition } from "react";

/** Reloads the page's data for as long as it is rendered, one request at a time. */
export function AutoRefresh({ everyMs }: { everyMs: number }): null {
  const router = useRouter();
  const [refreshing, startRefresh] = useTransition();
  useEffect(() => {
    if (refreshing) return;
    const timer = setInterval(() => {
      if (!document.hidden && navigator.onLine) startRefresh(() => router.refresh());
    }, everyMs);
    return () => clearInterval(timer);
  }, [router, everyMs, refreshing]);
  return null;
}
