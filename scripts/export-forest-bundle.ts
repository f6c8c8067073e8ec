import { createWriteStream } from "node:fs";
import { pipeline } from "node:stream/promises";
import { createAccount } from "@/features/accounts/create-account";
import { exportBundle } from "@/features/audit/bundle/export-bundle";
import { loadForestStudy } from "@/features/examples/load-forest-study";
import { publishExample } from "@/features/examples/publish-example";
import { packagePath } from "@/platform/package-path";
import { withDatabase } from "@/platform/postgres/with-database";
import { translator } from "@/platform/text/translate";

// Ids and times are new on every run, and so is the fingerprint.
const file = packagePath("examples", "forest", "audit-bundle.json");
await withDatabase(
  async () => {
    const founder = await createAccount({
      email: "coordinator@example.org",
      name: "Coordinator",
      canCreateStudies: true,
    });
    const access = await loadForestStudy(founder, translator("en"));
    await publishExample(access.memberId);
    await pipeline(await exportBundle(access), createWriteStream(file));
  },
  { isThrowaway: true },
);
console.log(`Wrote ${file}`);
