import { cookies } from "next/headers";
import { db } from "@/platform/database/client";
import type { Account } from "@/platform/database/generated/client";
import { LOCALE_COOKIE, LOCALES } from "@/platform/text/locale";
import { DEVICE_COOKIE, deviceMark } from "./known-device";
import { signInCookieOptions } from "./sign-in-cookie";

/** Marks the browser as the owner's. A language chosen in it goes to the account, or else the account's comes to it. */
export async function rememberInBrowser({ id, email, locale }: Account): Promise<void> {
  const jar = await cookies();
  const options = { ...signInCookieOptions(), maxAge: 365 * 24 * 3600 };
  jar.set(DEVICE_COOKIE, deviceMark(email), options);
  const chosen = LOCALES.find((candidate) => candidate === jar.get(LOCALE_COOKIE)?.value);
  if (chosen && chosen !== locale) await db.account.update({ where: { id }, data: { locale: chosen } });
  if (!chosen && locale) jar.set(LOCALE_COOKIE, locale, { ...options, httpOnly: false });
}
