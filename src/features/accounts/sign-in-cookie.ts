import { decode } from "next-auth/jwt";
import { readCookie } from "@/platform/cookies";
import { getSettings } from "@/platform/settings";

export function signInCookieOptions(): { httpOnly: true; sameSite: "lax"; path: "/"; secure: boolean } {
  return { httpOnly: true, sameSite: "lax", path: "/", secure: getSettings().url.startsWith("https:") };
}

export function signInCookieName(): string {
  return signInCookieOptions().secure ? "__Host-aihio.sign-in" : "aihio.sign-in";
}

/** The id that the cookie claims. Only the sign-in record in the database says whether it still holds. */
export async function readSignInId(headers: Headers): Promise<string | undefined> {
  const token = readCookie(headers, signInCookieName());
  const claims = await decode({ token, secret: getSettings().secret }).catch(() => null);
  return typeof claims?.signInId === "string" ? claims.signInId : undefined;
}
