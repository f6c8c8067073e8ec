import type { ReactNode } from "react";

/** Three rank intervals. */
export function Logo(): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 32 32" className="size-7">
      <rect width="32" height="32" rx="8" className="fill-accent" />
      <path d="M8 10h7M11 16h10M17 22h7" stroke="white" strokeWidth="3.5" strokeLinecap="round" />
    </svg>
  );
}
