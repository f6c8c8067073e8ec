import Link from "next/link";
import type { ReactNode } from "react";

export function IdeaLink({ href, idea }: { href: string; idea: { id: string; title?: string } }): ReactNode {
  return (
    <Link href={href} prefetch={false} className="group flex min-h-6 min-w-0 gap-2 text-ink no-underline">
      <span className="min-w-[1.3em] shrink-0 text-right font-semibold tabular-nums">{idea.id}</span>{" "}
      <span className="min-w-0 font-normal underline decoration-line-strong/50 group-hover:decoration-accent">
        {idea.title}
      </span>
    </Link>
  );
}
