import type { ReactNode } from "react";
import { getTranslate } from "@/platform/text/get-translate";
import { ButtonLink } from "@/ui/button-link";
import { Page } from "@/ui/layout";
import { uiMessages } from "@/ui/messages";

export default async function NotFound(): Promise<ReactNode> {
  const t = await getTranslate();
  return (
    <Page narrow title={t(uiMessages.notFound)} lead={t(uiMessages.notFoundHelp)}>
      <ButtonLink href="/" variant="primary">
        {t(uiMessages.toStart)}
      </ButtonLink>
    </Page>
  );
}
