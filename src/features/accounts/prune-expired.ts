import { db } from "@/platform/database/client";

/** Deletes the sign-ins, links and counts that have run out. Rows in use are skipped, so this never waits. */
export async function pruneExpired(): Promise<void> {
  await db.$executeRaw`
    WITH sign_ins AS (
      DELETE FROM "SignIn" WHERE id IN (SELECT id FROM "SignIn" WHERE "expiresAt" < now() FOR UPDATE SKIP LOCKED)
    ), links AS (
      DELETE FROM "AccountLink"
      WHERE "tokenHash" IN (SELECT "tokenHash" FROM "AccountLink" WHERE "expiresAt" < now() FOR UPDATE SKIP LOCKED)
    )
    DELETE FROM "RateLimit"
    WHERE key IN (SELECT key FROM "RateLimit" WHERE expire < extract(epoch FROM now()) * 1000 FOR UPDATE SKIP LOCKED)`;
}
