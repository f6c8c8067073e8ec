"use client";

import type { ReactNode } from "react";
import { useTranslate } from "./use-translate";

export function Time({ at, timeZone, seconds }: { at: Date | string; timeZone: string; seconds?: boolean }): ReactNode {
  const t = useTranslate();
  // The server's and the browser's date formats can differ by a space or a zone's short name.
  return (
    <time dateTime={new Date(at).toISOString()} suppressHydrationWarning>
      {t.dateTime(at, timeZone, { seconds })}
    </time>
  );
}
