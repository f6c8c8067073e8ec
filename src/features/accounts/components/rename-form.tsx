"use client";

import type { ReactNode } from "react";
import { api } from "@/features/api";
import { Form } from "@/ui/form";
import { uiMessages } from "@/ui/messages";
import { useTranslate } from "@/ui/use-translate";
import { NameField } from "./account-fields";

export function RenameForm({ name }: { name: string }): ReactNode {
  const t = useTranslate();
  return (
    <Form
      onSubmit={({ text }) => api.accounts.rename.mutate({ name: text("name") })}
      submitLabel={t(uiMessages.save)}
      after="say-saved"
    >
      <NameField name={name} />
    </Form>
  );
}
