import { clsx } from "clsx";
import { CircleAlert, CircleCheck, Info, TriangleAlert } from "lucide-react";
import type { ReactNode } from "react";

const TONES = {
  info: { Icon: Info, style: "border-line bg-wash text-ink" },
  success: { Icon: CircleCheck, style: "border-accent/30 bg-accent-soft text-accent-strong" },
  warning: { Icon: TriangleAlert, style: "border-warning/30 bg-warning-soft text-warning" },
  danger: { Icon: CircleAlert, style: "border-danger/30 bg-danger-soft text-danger" },
};

interface NoticeProps {
  tone?: keyof typeof TONES;
  className?: string;
  children: ReactNode;
}

export function Notice({ tone = "info", className, children }: NoticeProps): ReactNode {
  const { Icon, style } = TONES[tone];
  return (
    <div
      role={tone === "danger" ? "alert" : undefined}
      className={clsx("flex gap-3 rounded-lg border px-4 py-3 text-sm", style, className)}
    >
      <Icon aria-hidden className="mt-0.5 size-4 shrink-0" />
      <div className="min-w-0 flex-1 space-y-2">{children}</div>
    </div>
  );
}
