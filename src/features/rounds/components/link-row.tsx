import { clsx } from "clsx";
import Link from "next/link";
import type { ReactNode } from "react";

interface LinkRowProps {
  label: string;
  links: { href: string; label: string; current: boolean }[];
}

/** Links to a page's alternative views, with the current one marked. */
export function LinkRow({ label, links }: LinkRowProps): ReactNode {
  return (
    <nav aria-label={label} className="flex flex-wrap gap-1.5">
      {links.map(({ href, label, current }) => (
        <Link
          key={href}
          href={href}
          prefetch={false}
          scroll={false}
          aria-current={current ? "true" : undefined}
          className={clsx(
            "rounded-full px-3.5 py-1.5 text-sm font-medium no-underline",
            current ? "bg-ink text-white" : "bg-wash text-ink hover:bg-line",
          )}
        >
          {label}
        </Link>
      ))}
    </nav>
  );
}
