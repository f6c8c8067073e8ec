import { checkBackupFile } from "@/platform/backup/backup-file";
import { restoreBackup } from "@/platform/backup/restore-backup";
import { withPostgres } from "@/platform/postgres/with-postgres";

export async function restore(file: string): Promise<void> {
  const header = await checkBackupFile(file);
  await withPostgres(async ({ url, location }) => {
    await restoreBackup(url, file, header);
    console.error(`Restored the backup of ${header.createdAt} into ${location}.`);
  });
}
