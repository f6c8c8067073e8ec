import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { packagePath } from "../package-path";

export interface Migration {
  name: string;
  checksum: string;
  sql: string;
}

/** The migrations that ship with this version, oldest first. */
export function readMigrations(): Migration[] {
  const folder = packagePath("prisma", "migrations");
  const names = fs.readdirSync(folder).filter((name) => fs.existsSync(path.join(folder, name, "migration.sql")));
  return names.sort().map((name) => {
    // Git may change the line ends on checkout, which must not change the checksum.
    const sql = fs.readFileSync(path.join(folder, name, "migration.sql"), "utf8").replaceAll("\r\n", "\n");
    return { name, sql, checksum: createHash("sha256").update(sql).digest("hex") };
  });
}
