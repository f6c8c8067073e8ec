import Link from "next/link";
import type { ReactNode } from "react";
import { getTranslate } from "@/platform/text/get-translate";
import { accountMessages } from "../messages";
import { findPageAccount } from "../page-account";

export async function AccountMenu(): Promise<ReactNode> {
  const [account, t] = await Promise.all([findPageAccount(), getTranslate()]);
  return account ? <span>{account.name}</span> : <Link href="/sign-in">{t(accountMessages.signIn)}</Link>;
}
