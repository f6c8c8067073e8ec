import { createHash } from "node:crypto";
import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./root.js";

/** Every file at or under a path. */
export function filesUnder(entry) {
  const file = path.resolve(ROOT, entry);
  if (!fs.existsSync(file)) return [];
  if (!fs.statSync(file).isDirectory()) return [file];
  return fs
    .readdirSync(file)
    .sort()
    .flatMap((name) => filesUnder(path.join(file, name)));
}

function digest(sources) {
  const hash = createHash("sha256");
  for (const file of sources.flatMap(filesUnder))
    hash.update(`${path.relative(ROOT, file)}\0`).update(fs.readFileSync(file));
  return hash.digest("hex");
}

/** Does `work` unless the stamp file shows that it was last finished with these very sources. */
export async function unlessUpToDate(stamp, sources, work) {
  const stampFile = path.join(ROOT, stamp);
  const current = digest(sources);
  if (fs.existsSync(stampFile) && fs.readFileSync(stampFile, "utf8") === current) return;
  fs.rmSync(stampFile, { force: true });
  await work();
  fs.writeFileSync(stampFile, current);
}
