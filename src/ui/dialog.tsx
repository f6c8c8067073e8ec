"use client";

import { X } from "lucide-react";
import { createContext, useEffect, useId, useRef, useState, type ReactNode } from "react";
import { createPortal } from "react-dom";
import { Button, type ButtonProps } from "./button";
import { uiMessages } from "./messages";
import { useTranslate } from "./use-translate";

export const CloseDialogContext = createContext<(() => void) | undefined>(undefined);

/** The browser's own modal dialog, open while it is rendered. A click outside does not close it, so no typing is lost. */
export function Dialog(props: { title: string; onClose(): void; children: ReactNode }): ReactNode {
  const t = useTranslate();
  const titleId = useId();
  const dialog = useRef<HTMLDialogElement>(null);
  useEffect(() => {
    const opener = document.activeElement;
    dialog.current?.showModal();
    return () => (opener instanceof HTMLElement ? opener.focus() : undefined);
  }, []);

  return createPortal(
    <dialog
      ref={dialog}
      aria-labelledby={titleId}
      onClose={props.onClose}
      className="m-auto w-[min(40rem,calc(100vw-1.5rem))] max-w-none rounded-2xl bg-white p-5 text-ink shadow-xl backdrop:bg-ink/50 sm:p-8"
    >
      <h2 id={titleId} className="mb-5 pr-10 text-xl font-semibold">
        {props.title}
      </h2>
      <CloseDialogContext value={props.onClose}>{props.children}</CloseDialogContext>
      <Button
        variant="quiet"
        small
        aria-label={t(uiMessages.close)}
        onClick={props.onClose}
        className="absolute top-4 right-3"
      >
        <X aria-hidden />
      </Button>
    </dialog>,
    document.body,
  );
}

type DialogButtonProps = Omit<ButtonProps, "title"> & { label: ReactNode; title: string };

/** A button that opens its children in a dialog. With a `Form` inside, it is a confirmation. */
export function DialogButton({ label, title, children, ...button }: DialogButtonProps): ReactNode {
  const [open, setOpen] = useState(false);
  return (
    <>
      <Button {...button} aria-haspopup="dialog" onClick={() => setOpen(true)}>
        {label}
      </Button>
      {open && (
        <Dialog title={title} onClose={() => setOpen(false)}>
          {children}
        </Dialog>
      )}
    </>
  );
}
