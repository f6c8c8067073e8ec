import { existsSync } from "node:fs";
import path from "node:path";
import { fileURLToPath } from "node:url";

// Next's bundle cannot tell where it lies, so it reuses what the command that started it has found.
const shared = globalThis as { aihioPackageRoot?: string };

function findPackageRoot(file: string): string {
  const folder = path.dirname(file);
  if (folder === file) throw new Error("Aihio's package.json is missing.");
  return existsSync(path.join(/*turbopackIgnore: true*/ folder, "package.json")) ? folder : findPackageRoot(folder);
}

/** The path of a file that ships with Aihio, in a checkout and in an installed package alike. */
export function packagePath(...parts: string[]): string {
  shared.aihioPackageRoot ??= findPackageRoot(fileURLToPath(import.meta.url));
  return path.join(/*turbopackIgnore: true*/ shared.aihioPackageRoot, ...parts);
}
