import type { ReactNode } from "react";

/** Styles plain `thead`, `tbody`, `th` and `td` children, and scrolls sideways on a narrow screen. Numeric cells take the class `number`. */
export function Table({ label, children }: { label: string; children: ReactNode }): ReactNode {
  return (
    <div role="group" aria-label={label} tabIndex={0} className="relative overflow-x-auto print:overflow-visible">
      <table aria-label={label} className="data-table">
        {children}
      </table>
    </div>
  );
}
