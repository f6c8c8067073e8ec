import fs from "node:fs";
import path from "node:path";
import { ROOT } from "./root.js";
import { run, tool } from "./run.js";
import { filesUnder, unlessUpToDate } from "./stamp.js";

const SOURCES = ["app", "src", "examples", "package-lock.json", "next.config.js", "postcss.config.js", "tsconfig.json"];

// Turbopack imports each external package through a link with a hashed name, and `npm pack` drops links.
function importPackagesByTheirOwnNames() {
  const links = path.join(ROOT, ".next/node_modules");
  if (!fs.existsSync(links)) return;
  const aliases = fs
    .readdirSync(links)
    .flatMap((name) =>
      name.startsWith("@") ? fs.readdirSync(path.join(links, name)).map((inner) => `${name}/${inner}`) : name,
    );
  for (const file of filesUnder(".next/server").filter((file) => file.endsWith(".js"))) {
    const code = fs.readFileSync(file, "utf8");
    const plain = aliases.reduce((text, alias) => text.replaceAll(alias, alias.replace(/-[0-9a-f]{16}$/, "")), code);
    if (plain !== code) fs.writeFileSync(file, plain);
  }
  fs.rmSync(links, { recursive: true });
}

export async function buildWeb() {
  await unlessUpToDate(".next/sources.stamp", SOURCES, async () => {
    console.error("Building the web app…");
    await run(...tool("next/dist/bin/next", "build"), { env: { NODE_ENV: "production" } });
    importPackagesByTheirOwnNames();
  });
}
