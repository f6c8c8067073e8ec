import { RateLimiterMemory, type RateLimiterRes } from "rate-limiter-flexible";

/**
 * Requests a minute. People who are signed in count one by one, so a room behind one address shares an allowance only
 * while signing in, which takes each person about five requests.
 */
export const REQUESTS_A_MINUTE = { signIn: 6000, address: 12_000 };

/** Returns a function that counts a request, and gives the seconds to wait if it is one too many, or else 0. */
export function createRequestLimit(
  limits = REQUESTS_A_MINUTE,
): (signInId: string | undefined, address: string) => Promise<number> {
  const bySignIn = new RateLimiterMemory({ points: limits.signIn, duration: 60 });
  const byAddress = new RateLimiterMemory({ points: limits.address, duration: 60 });
  return (signInId, address) =>
    (signInId ? bySignIn.consume(signInId) : byAddress.consume(address)).then(
      () => 0,
      (refusal: RateLimiterRes) => Math.max(1, Math.ceil(refusal.msBeforeNext / 1000)),
    );
}
