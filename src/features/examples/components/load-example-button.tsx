"use client";

import { useRouter } from "next/navigation";
import type { ReactNode } from "react";
import { api } from "@/features/api";
import { ActionButton } from "@/ui/action-button";
import { useTranslate } from "@/ui/use-translate";
import { forestMessages } from "../forest-messages";

export function LoadExampleButton(): ReactNode {
  const t = useTranslate();
  const router = useRouter();
  async function load(): Promise<void> {
    const { studyId } = await api.examples.loadForest.mutate();
    router.push(`/studies/${studyId}/results`);
  }
  return <ActionButton action={load}>{t(forestMessages.load)}</ActionButton>;
}
