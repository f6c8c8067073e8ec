// Writes a backup of the demo. A released format's fixture is never rewritten: later versions must restore it as it is.
import path from "node:path";
import { Installation } from "../tests/support/installation";
import { waitForJobs } from "../tests/support/waiting";

const demo = new Installation({ demo: true });
try {
  await demo.start();
  await waitForJobs(demo.databaseUrl);
  const backup = demo.run("backup", path.resolve(process.argv[2] ?? "tests/fixtures/backup-v1.aihio"));
  process.exitCode = (await backup.ended) ?? 1;
  process.stderr.write(backup.stderr);
} finally {
  await demo.dispose();
}
