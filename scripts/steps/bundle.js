import fs from "node:fs";
import path from "node:path";
import { build } from "esbuild";
import { ROOT } from "./root.js";
import { filesUnder } from "./stamp.js";

const DIST = path.join(ROOT, "dist");

// Next has no export map, so Node finds `next/headers` only by its full file name.
const nextFileNames = {
  name: "next-file-names",
  setup(bundler) {
    bundler.onResolve({ filter: /^next\/[\w/-]+$/ }, (module) => ({ path: `${module.path}.js`, external: true }));
  },
};

function entryPoints() {
  const entries = { aihio: "src/cli/main.ts", engine: "src/engine/index.ts" };
  for (const file of filesUnder("src").filter((file) => file.endsWith(".thread.ts"))) {
    const name = `threads/${path.basename(file, ".thread.ts")}`;
    if (name in entries) throw new Error(`${file} and ${entries[name]} need different names.`);
    entries[name] = file;
  }
  return entries;
}

// Unchanged files are left alone and changed ones swapped whole, since a running server may be reading them.
function writeIfChanged({ path: file, text }) {
  const isCommand = file === path.join(DIST, "aihio.js");
  const content = isCommand ? `#!/usr/bin/env node\n${text}` : text;
  if (fs.existsSync(file) && fs.readFileSync(file, "utf8") === content) return;
  fs.mkdirSync(path.dirname(file), { recursive: true });
  fs.writeFileSync(`${file}.${process.pid}`, content, { mode: isCommand ? 0o755 : 0o644 });
  fs.renameSync(`${file}.${process.pid}`, file);
}

/** Bundles the command, the engine and the worker threads into dist/. It takes a moment, so it always runs. */
export async function bundle() {
  const { outputFiles } = await build({
    absWorkingDir: ROOT,
    entryPoints: entryPoints(),
    outdir: DIST,
    chunkNames: "chunks/[name]-[hash]",
    bundle: true,
    splitting: true,
    packages: "external",
    platform: "node",
    format: "esm",
    target: "node20",
    plugins: [nextFileNames],
    write: false,
  });
  outputFiles.forEach(writeIfChanged);
  const current = new Set(outputFiles.map((file) => file.path));
  for (const file of filesUnder(DIST)) {
    if (file.endsWith(".js") && !current.has(file)) fs.rmSync(file, { force: true });
  }
}
