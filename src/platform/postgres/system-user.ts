import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

interface User {
  uid: number;
  gid: number;
}

const NOBODY = 65534;

/** Postgres refuses to run as root, so root hands it to the user "nobody". Everyone else runs it as themselves. */
export const standIn: User | undefined = process.getuid?.() === 0 ? { uid: NOBODY, gid: NOBODY } : undefined;

/** Whom root must become to run Postgres in this folder: its owner, who may be a service's own user. */
export function userFor(folder: string): User | undefined {
  const { uid, gid } = fs.statSync(folder);
  return standIn && { uid, gid };
}

/** Gives a folder that root has made or copied to its stand-in. The folder itself goes last, as the sign of success. */
export function handOver(folder: string): void {
  if (!standIn || fs.statSync(folder).uid !== 0) return;
  for (const file of [...fs.readdirSync(folder, { recursive: true, encoding: "utf8" }), ""]) {
    fs.lchownSync(path.join(folder, file), standIn.uid, standIn.gid);
  }
}

/** Whether the user who runs Postgres may enter this folder, or run this file. */
export function isWithinReach(file: string, user = standIn): boolean {
  return !user || spawnSync("/bin/sh", ["-c", 'test -x "$0"', file], { ...user, cwd: "/" }).status === 0;
}
