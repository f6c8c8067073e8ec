"use client";

import { createContext, use, type ReactNode } from "react";
import type { Locale } from "@/platform/text/locale";
import { translator, type Translate } from "@/platform/text/translate";

const LocaleContext = createContext<Locale>("en");

export function LocaleProvider({ locale, children }: { locale: Locale; children: ReactNode }): ReactNode {
  return <LocaleContext value={locale}>{children}</LocaleContext>;
}

export function useTranslate(): Translate {
  return translator(use(LocaleContext));
}
