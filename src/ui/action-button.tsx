"use client";

import type { ReactNode } from "react";
import { Button, type ButtonProps } from "./button";
import { useAction } from "./use-action";

/** Does one thing at a click, and says beside itself why that failed. */
export function ActionButton({ action, ...button }: ButtonProps & { action(): Promise<unknown> }): ReactNode {
  const { run, pending, failure } = useAction();
  return (
    <>
      <Button {...button} busy={pending} onClick={() => run(action)} />
      {failure && (
        <span role="alert" className="block text-sm font-medium text-danger">
          {failure.message}
        </span>
      )}
    </>
  );
}
