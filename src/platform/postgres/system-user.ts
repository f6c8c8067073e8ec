import { spawnSync } from "node:child_process";

const NOBODY = 65534;

/** Postgres refuses to run as root, so root hands it to the user "nobody". Everyone else runs it as themselves. */
export const standIn = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

/** Whether the user who runs Postgres may enter this folder, or run this file. */
export function isWithinReach(file: string): boolean {
  return !standIn || spawnSync("/bin/sh", ["-c", 'test -x "$0"', file], { ...standIn, cwd: "/" }).status === 0;
}
