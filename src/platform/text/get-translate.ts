import { headers } from "next/headers";
import { localeOf } from "./locale";
import { translator, type Translate } from "./translate";

/** For server components. Client components have `useTranslate`. */
export async function getTranslate(): Promise<Translate> {
  return translator(localeOf(await headers()));
}
