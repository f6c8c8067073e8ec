"use client";

import { Check, Copy } from "lucide-react";
import { useRef, useState, type ReactNode } from "react";
import { Button } from "./button";
import { TextArea, TextField } from "./fields";
import { uiMessages } from "./messages";
import { useTranslate } from "./use-translate";

export function CopyField({ label, value }: { label: string; value: string }): ReactNode {
  const t = useTranslate();
  const input = useRef<HTMLInputElement & HTMLTextAreaElement>(null);
  const [copied, setCopied] = useState<string>();

  async function copy(): Promise<void> {
    input.current?.select();
    // The clipboard API is missing on plain http, which is common inside an organisation.
    if (navigator.clipboard) await navigator.clipboard.writeText(value);
    else document.execCommand("copy");
    setCopied(value);
  }

  const Field = value.includes("\n") ? TextArea : TextField;
  return (
    <div className="flex items-end gap-2">
      <Field ref={input} name="" label={label} value={value} readOnly className="flex-1" />
      <Button onClick={copy} aria-live="polite">
        {copied === value ? <Check aria-hidden /> : <Copy aria-hidden />}
        {t(copied === value ? uiMessages.copied : uiMessages.copy)}
      </Button>
    </div>
  );
}
