import { readCookie } from "../cookies";

export const LOCALES = ["en", "fi"] as const;
export type Locale = (typeof LOCALES)[number];

export const LANGUAGE_NAMES: Record<Locale, string> = { en: "English", fi: "Suomi" };

export const LOCALE_COOKIE = "aihio.locale";

function asLocale(tag: string | undefined): Locale | undefined {
  return LOCALES.find((locale) => locale === tag?.trim().toLowerCase().split(/[-;]/)[0]);
}

/** The reader's own choice, or else the first of the browser's languages that Aihio speaks. */
export function localeOf(headers: Headers): Locale {
  const wishes = [readCookie(headers, LOCALE_COOKIE), ...(headers.get("accept-language") ?? "").split(",")];
  return wishes.map(asLocale).find(Boolean) ?? "en";
}
