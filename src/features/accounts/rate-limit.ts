import { RateLimiterPostgres } from "rate-limiter-flexible";
import { getPool } from "@/platform/database/client";
import { hashToken } from "./tokens";

export interface RateLimit {
  isReached(): Promise<boolean>;
  /** Counts one, and says whether that was still within the limit. */
  count(): Promise<boolean>;
}

/** A count that all web processes share. Its key is stored as a hash, so that no address stays in the table. */
export function rateLimit(key: (string | null | undefined)[], points: number, minutes: number): RateLimit {
  const limiter = new RateLimiterPostgres({
    storeClient: getPool(),
    storeType: "pool",
    tableName: "RateLimit",
    tableCreated: true,
    clearExpiredByTimeout: false,
    points,
    duration: minutes * 60,
  });
  const hashedKey = hashToken(JSON.stringify(key));
  return {
    isReached: async () => ((await limiter.get(hashedKey))?.consumedPoints ?? 0) >= points,
    count: async () => (await limiter.penalty(hashedKey)).consumedPoints <= points,
  };
}

/** The caller's network address, which the server works out and no caller can set. */
export function clientAddress(headers: Headers): string | null {
  return headers.get("x-aihio-client");
}
