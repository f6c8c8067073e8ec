import type { ReactNode } from "react";
import { defineMessages, type Translate } from "@/platform/text/translate";
import { Table } from "@/ui/table";

const text = defineMessages({ show: { en: "Show as a table", fi: "Näytä taulukkona" } });

export function TableAlternative({
  label,
  t,
  children,
}: {
  label: string;
  t: Translate;
  children: ReactNode;
}): ReactNode {
  return (
    <details className="print:hidden">
      <summary className="w-fit cursor-pointer py-1 text-sm font-medium text-accent">{t(text.show)}</summary>
      <Table label={label}>{children}</Table>
    </details>
  );
}
