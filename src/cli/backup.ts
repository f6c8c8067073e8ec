import fs from "node:fs";
import path from "node:path";
import { startsLikeBackup } from "@/platform/backup/backup-file";
import { writeBackup } from "@/platform/backup/write-backup";
import { ExpectedError } from "@/platform/expected-error";
import { clusterHome } from "@/platform/postgres/cluster";
import { withPostgres } from "@/platform/postgres/with-postgres";
import { getSettings } from "@/platform/settings";

async function checkTarget(file: string): Promise<void> {
  let existing: fs.Stats | undefined;
  try {
    fs.accessSync(path.dirname(file), fs.constants.W_OK);
    existing = fs.statSync(file, { throwIfNoEntry: false });
  } catch (error) {
    throw new ExpectedError(`Cannot write ${file} (${(error as NodeJS.ErrnoException).code}).`, 2);
  }
  if (!existing || (existing.isFile() && (existing.size === 0 || (await startsLikeBackup(file))))) return;
  throw new ExpectedError(`${file} exists and is not an Aihio backup, so it was left alone. Name another file.`, 2);
}

export async function backup(file: string): Promise<void> {
  await checkTarget(file);
  const { databaseUrl, dataDir } = getSettings();
  if (!databaseUrl && !fs.existsSync(clusterHome(dataDir))) {
    throw new ExpectedError(`There is no installation in ${dataDir}. Set AIHIO_DATA_DIR or DATABASE_URL as for serve.`);
  }
  await withPostgres(async ({ url, location }) => {
    await writeBackup(url, file).catch((error: Error) => {
      throw new ExpectedError(`Could not back up ${location} to ${file}: ${error.message}`);
    });
    console.error(`Backed up ${location} to ${file} (${fs.statSync(file).size.toLocaleString("en")} bytes).`);
  });
}
