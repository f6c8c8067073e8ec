"use client";

import type { ReactNode } from "react";
import { Button } from "@/ui/button";
import { Page } from "@/ui/layout";
import { uiMessages } from "@/ui/messages";
import { useTranslate } from "@/ui/use-translate";

export default function PageFailure(): ReactNode {
  const t = useTranslate();
  return (
    <Page narrow title={t(uiMessages.pageFailed)} lead={t(uiMessages.pageFailedHelp)}>
      <Button variant="primary" onClick={() => location.reload()}>
        {t(uiMessages.tryAgain)}
      </Button>
    </Page>
  );
}
