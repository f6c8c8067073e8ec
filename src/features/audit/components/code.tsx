import type { ReactNode } from "react";

/** A hash or a command. One click selects all of it. */
export function Code({ label, children }: { label?: string; children: string }): ReactNode {
  return (
    <p className="text-sm">
      {label && <span className="mb-1 block text-muted">{label}</span>}
      <code className="block rounded-lg bg-wash px-3 py-2 wrap-anywhere select-all">{children}</code>
    </p>
  );
}
