"use client";

import { clsx } from "clsx";
import type { ComponentProps, ReactNode } from "react";
import { buttonStyle, type ButtonLook } from "./button-style";
import { useHydrated } from "./use-hydrated";

export type ButtonProps = ComponentProps<"button"> &
  ButtonLook & {
    /** Ignores clicks but, unlike a disabled button, keeps the keyboard's focus. */
    busy?: boolean;
  };

export function Button({ variant, small, className, busy, disabled, onClick, ...props }: ButtonProps): ReactNode {
  const hydrated = useHydrated();
  return (
    <button
      type="button"
      {...props}
      disabled={disabled || !hydrated}
      aria-disabled={busy || undefined}
      onClick={busy ? (event) => event.preventDefault() : onClick}
      className={buttonStyle({
        variant,
        small,
        className: clsx(className, disabled && "cursor-not-allowed! opacity-50", busy && "cursor-progress!"),
      })}
    />
  );
}
