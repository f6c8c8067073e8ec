import { isTRPCClientError } from "@trpc/client";
import { useRouter } from "next/navigation";
import { useState, useTransition } from "react";
import { uiMessages } from "./messages";
import { useTranslate } from "./use-translate";

export interface Failure {
  message: string;
  /** Messages by field name. */
  fields: Record<string, string>;
}

/** Lets an action refuse in the browser, in the same way as the server does. */
export class ActionFailure extends Error implements Failure {
  readonly fields: Record<string, string>;

  constructor(message: string, field?: string) {
    super(message);
    this.fields = field ? { [field]: message } : {};
  }
}

export interface Action {
  /** Does the work, then reloads the page's data. It stays pending until that data is on the screen. */
  run(work: () => Promise<unknown>, onDone?: () => void): void;
  pending: boolean;
  failure?: Failure;
}

export function useAction(): Action {
  const t = useTranslate();
  const router = useRouter();
  const [pending, startTransition] = useTransition();
  const [failure, setFailure] = useState<Failure>();

  function asFailure(error: unknown): Failure {
    if (error instanceof ActionFailure) return error;
    if (isTRPCClientError(error) && error.data) return { message: error.message, fields: error.data.fields ?? {} };
    return { message: t(uiMessages.unreachable), fields: {} };
  }

  function run(work: () => Promise<unknown>, onDone?: () => void): void {
    setFailure(undefined);
    startTransition(async () => {
      try {
        await work();
        startTransition(() => {
          onDone?.();
          router.refresh();
        });
      } catch (error) {
        setFailure(asFailure(error));
      }
    });
  }

  return { run, pending, failure };
}
