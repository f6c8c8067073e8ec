import { run, tool } from "./run.js";
import { unlessUpToDate } from "./stamp.js";

export async function generateClient() {
  await unlessUpToDate("src/platform/database/generated/.stamp", ["prisma/schema.prisma", "package-lock.json"], () =>
    // Generating needs no schema engine, but Prisma downloads one unless this names some existing file.
    run(...tool("prisma/build/index.js", "generate", "--no-hints"), {
      env: { PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
    }),
  );
}
