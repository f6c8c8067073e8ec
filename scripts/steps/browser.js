import fs from "node:fs";
import path from "node:path";
import { run, succeeds, tool } from "./run.js";

const NAMES = ["chromium", "chromium-browser", "google-chrome", "google-chrome-stable", "chrome"];

/** The Chromium or Chrome that AIHIO_BROWSER names or PATH has. Without one, Playwright uses its own. */
export function findBrowser() {
  if (process.env.AIHIO_BROWSER) return process.env.AIHIO_BROWSER;
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  return NAMES.flatMap((name) => folders.map((folder) => path.resolve(folder, name))).find(fs.existsSync);
}

export async function installBrowser() {
  if (findBrowser()) return;
  if (process.getuid?.() === 0 && fs.existsSync("/etc/debian_version")) {
    console.error("Installing Debian's Chromium…");
    const env = { DEBIAN_FRONTEND: "noninteractive" };
    await succeeds("apt-get", ["update", "-qq"], { env });
    if (await succeeds("apt-get", ["install", "-y", "-qq", "--no-install-recommends", "chromium"], { env })) return;
  }
  await run(...tool("@playwright/test/cli.js", "install", "chromium"));
}
