import { clsx } from "clsx";
import type { ReactNode } from "react";

interface HeadedProps {
  title: string;
  lead?: ReactNode;
  actions?: ReactNode;
  children?: ReactNode;
}

function Heading({ lead, actions, children }: Omit<HeadedProps, "title">): ReactNode {
  return (
    <div className="flex flex-wrap items-start justify-between gap-x-6 gap-y-3">
      <div className="min-w-0 grow basis-64">
        {children}
        {lead && <div className="mt-1.5 max-w-3xl text-muted">{lead}</div>}
      </div>
      {actions && <div className="flex flex-wrap items-center gap-2 print:hidden">{actions}</div>}
    </div>
  );
}

/** A page's heading, its title in the browser, and its parts with even space between them. */
export function Page({ title, narrow, children, ...heading }: HeadedProps & { narrow?: boolean }): ReactNode {
  return (
    <div className={clsx("space-y-8", narrow && "mx-auto max-w-lg")}>
      <title>{`${title} · Aihio`}</title>
      <Heading {...heading}>
        <h1 className="text-2xl font-semibold tracking-tight sm:text-3xl">{title}</h1>
      </Heading>
      {children}
    </div>
  );
}

export function Card({
  title,
  className,
  children,
  ...heading
}: Partial<HeadedProps> & { className?: string }): ReactNode {
  return (
    <section
      aria-label={title}
      className={clsx("min-w-0 space-y-5 rounded-xl border border-line bg-white p-4 sm:p-6", className)}
    >
      {title && (
        <Heading {...heading}>
          <h2 className="text-lg font-semibold">{title}</h2>
        </Heading>
      )}
      {children}
    </section>
  );
}

/** Says why there is nothing here, and what to do about it. */
export function EmptyState({ title, actions, children }: Omit<HeadedProps, "lead">): ReactNode {
  return (
    <div className="rounded-xl border border-dashed border-line-strong/60 px-5 py-12 text-center">
      <p className="text-lg font-semibold">{title}</p>
      {children && <div className="mx-auto mt-2 max-w-xl text-muted">{children}</div>}
      {actions && <div className="mt-6 flex flex-wrap justify-center gap-3">{actions}</div>}
    </div>
  );
}
