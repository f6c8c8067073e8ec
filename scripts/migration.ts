// Writes what prisma/schema.prisma has and the migrations lack as a new migration, to which SQL can be added by hand.
import fs from "node:fs";
import { migrate } from "@/platform/migrations/migrate";
import { packagePath } from "@/platform/package-path";
import { startThrowawayPostgres } from "@/platform/postgres/throwaway-postgres";
import { diffSchema } from "./schema/diff-schema";
import { generateClient } from "./steps/generate-client.js";

const name = process.argv[2] ?? "";
if (!/^[a-z][a-z0-9_-]*$/.test(name)) {
  console.error("Usage: npm run migration -- NAME, such as add_idea_tags");
  process.exit(2);
}

await generateClient();
const server = await startThrowawayPostgres();
try {
  await migrate(server.url);
  const sql = await diffSchema(server.url);
  const moment = new Date().toISOString().replace(/\D/g, "").slice(0, 14);
  const folder = packagePath("prisma", "migrations", `${moment}_${name.replaceAll("-", "_")}`);
  fs.mkdirSync(folder);
  fs.writeFileSync(`${folder}/migration.sql`, sql);
  console.log(`Wrote ${folder}/migration.sql${sql ? "" : ", which is empty because the schema has not changed"}.`);
} finally {
  await server.release();
}
