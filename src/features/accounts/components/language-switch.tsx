"use client";

import { Languages } from "lucide-react";
import type { ReactNode } from "react";
import { api } from "@/features/api";
import { LANGUAGE_NAMES, LOCALE_COOKIE, LOCALES, type Locale } from "@/platform/text/locale";
import { ActionButton } from "@/ui/action-button";
import { useTranslate } from "@/ui/use-translate";

async function chooseLanguage(locale: Locale, isSignedIn: boolean): Promise<void> {
  if (isSignedIn) await api.accounts.setLocale.mutate({ locale });
  const secure = location.protocol === "https:" ? "; Secure" : "";
  document.cookie = `${LOCALE_COOKIE}=${locale}; Path=/; Max-Age=31536000; SameSite=Lax${secure}`;
}

/** Names the other language in that language, for those who cannot read this one. */
export function LanguageSwitch({ isSignedIn }: { isSignedIn: boolean }): ReactNode {
  const t = useTranslate();
  const other = LOCALES.find((locale) => locale !== t.locale)!;
  return (
    <ActionButton variant="quiet" small lang={other} action={() => chooseLanguage(other, isSignedIn)}>
      <Languages aria-hidden className="max-sm:hidden" />
      {LANGUAGE_NAMES[other]}
    </ActionButton>
  );
}
