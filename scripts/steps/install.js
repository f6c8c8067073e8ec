import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./root.js";
import { run } from "./run.js";

function readJson(file) {
  const location = path.join(ROOT, file);
  return fs.existsSync(location) ? JSON.parse(fs.readFileSync(location, "utf8")) : undefined;
}

// It is the packages that are checked, so a node_modules made elsewhere from the same lock file is accepted.
function isInstalled() {
  // npm writes this file last, so an interrupted install has none.
  if (!fs.existsSync(path.join(ROOT, "node_modules/.package-lock.json"))) return false;
  return Object.entries(readJson("package-lock.json").packages).every(
    ([folder, { version, optional }]) => !folder || optional || readJson(`${folder}/package.json`)?.version === version,
  );
}

function checkNodeVersion() {
  const [major, minor] = process.versions.node.split(".").map(Number);
  if (major > 20 || (major === 20 && minor >= 19)) return;
  console.error(`Aihio needs Node 20.19 or newer, and this is ${process.version}.`);
  process.exit(1);
}

export async function install() {
  checkNodeVersion();
  if (process.env.AIHIO_SKIP_INSTALL || isInstalled()) return;
  console.error("Installing packages…");
  // No package needs its install script, and Prisma's would download a program from outside npm.
  const options = ["ci", "--include=dev", "--ignore-scripts", "--no-audit", "--no-fund", "--no-dry-run", "--no-global"];
  const npm = process.env.npm_execpath;
  await (npm?.endsWith("npm-cli.js") ? run(process.execPath, [npm, ...options]) : run("npm", options));
}
