import type { AuthOptions, User } from "next-auth";
import type { CredentialsConfig } from "next-auth/providers/credentials";
import { cookies, headers } from "next/headers";
import { log } from "@/platform/log";
import { getSettings } from "@/platform/settings";
import { checkPassword } from "./check-password";
import { endSignIn } from "./end-sign-in";
import { DEVICE_COOKIE, deviceMark } from "./known-device";
import type { SignInRefusal } from "./sign-in-messages";
import { signInCookieName, signInCookieOptions } from "./sign-in-cookie";
import { SIGN_IN_SECONDS, startSignIn } from "./start-sign-in";

async function signInWithPassword(credentials: Record<string, string> | undefined): Promise<User | SignInRefusal> {
  const account = await checkPassword(await headers(), credentials?.email, credentials?.password);
  if (typeof account === "string") return account;
  if (account.disabledAt) return "account_disabled";
  const signInId = await startSignIn(account);
  if (!signInId) return "wrong_password";
  const jar = await cookies();
  jar.set(DEVICE_COOKIE, deviceMark(account.email), { ...signInCookieOptions(), maxAge: 365 * 24 * 3600 });
  return { id: signInId };
}

const passwordProvider: CredentialsConfig = {
  id: "credentials",
  name: "Password",
  type: "credentials",
  credentials: { email: { type: "email" }, password: { type: "password" } },
  async authorize(credentials) {
    // next-auth hands a thrown error's message to the browser, so only codes may be thrown.
    const outcome = await signInWithPassword(credentials).catch((error: unknown) => {
      log.error({ err: error }, "Signing in failed");
      return "unexpected";
    });
    if (typeof outcome === "string") throw new Error(outcome);
    return outcome;
  },
};

/** What next-auth calls a user is here a sign-in record. Its id is all that the cookie holds. */
export function authOptions(): AuthOptions {
  return {
    secret: getSettings().secret,
    session: { strategy: "jwt", maxAge: SIGN_IN_SECONDS },
    pages: { signIn: "/sign-in", signOut: "/", error: "/sign-in", verifyRequest: "/sign-in" },
    useSecureCookies: signInCookieOptions().secure,
    cookies: { sessionToken: { name: signInCookieName(), options: signInCookieOptions() } },
    providers: [passwordProvider],
    callbacks: { jwt: ({ token, user }) => (user ? { signInId: user.id } : token) },
    events: { signOut: ({ token }) => endSignIn(token?.signInId as string | undefined) },
    logger: {
      error: (code, details) => log.warn({ err: "error" in details ? details.error : details }, `Sign-in: ${code}`),
      warn: (code) => log.debug(`Sign-in: ${code}`),
    },
  };
}
