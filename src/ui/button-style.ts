import { clsx } from "clsx";

const VARIANTS = {
  primary: "bg-accent text-white hover:bg-accent-strong",
  secondary: "border border-line-strong bg-white text-ink hover:bg-wash",
  quiet: "text-accent hover:bg-accent-soft",
  danger: "border border-danger bg-white text-danger hover:bg-danger-soft",
};

export interface ButtonLook {
  variant?: keyof typeof VARIANTS;
  small?: boolean;
  className?: string;
}

export function buttonStyle({ variant = "secondary", small, className }: ButtonLook): string {
  return clsx(
    "inline-flex cursor-pointer items-center justify-center gap-2 rounded-lg font-medium no-underline transition-colors [&_svg]:size-4 [&_svg]:shrink-0",
    small ? "min-h-9 px-3 py-1 text-sm" : "min-h-11 px-5 py-2",
    VARIANTS[variant],
    className,
  );
}
