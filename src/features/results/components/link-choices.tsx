import { clsx } from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";
import type { PageOf } from "../addresses";

interface Choice {
  href: string;
  label: string;
  current: boolean;
}

/** A row of links of which one is the present choice, so that every choice has an address. */
export function LinkChoices({
  label,
  choices,
  hideLabel,
}: {
  label: string;
  choices: Choice[];
  hideLabel?: boolean;
}): ReactNode {
  return (
    <nav aria-label={label} className="flex flex-wrap items-center gap-1.5 text-sm print:hidden">
      {!hideLabel && <span className="mr-1 text-muted">{label}</span>}
      {choices.map((choice) => (
        <Link
          key={choice.href}
          href={choice.href}
          prefetch={false}
          scroll={false}
          aria-current={choice.current || undefined}
          className={clsx(
            hideLabel && "max-sm:max-w-36",
            "max-w-64 truncate rounded-full border px-3 py-1 font-medium no-underline",
            choice.current
              ? "border-accent bg-accent text-white"
              : "border-line bg-white text-ink hover:border-line-strong",
          )}
        >
          {choice.label}
        </Link>
      ))}
    </nav>
  );
}

export function PageChoices({
  label,
  page,
  hrefOf,
}: {
  label: string;
  page: PageOf<unknown>;
  hrefOf(page: string): string;
}): ReactNode {
  if (page.labels.length === 1) return null;
  const choices = page.labels.map((range, i) => ({
    href: hrefOf(String(i + 1)),
    label: range,
    current: i + 1 === page.number,
  }));
  return <LinkChoices label={label} choices={choices} />;
}
