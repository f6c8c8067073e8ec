import fs from "node:fs";
import path from "node:path";
import { MAX_FILE_BYTES } from "@/engine/limits";
import { badInput } from "./terminal";

const CAUSES: Record<string, string> = {
  ENOENT: "There is no such file or folder.",
  ENOTDIR: "There is no such file or folder.",
  EISDIR: "This is a folder, not a file.",
  EACCES: "Permission is denied.",
};

export function fileError(file: string, error: unknown): Error {
  const { code = "", message } = error as NodeJS.ErrnoException;
  return badInput(`${file}: ${CAUSES[code] ?? message}`);
}

/** Stops just past the limit, so that a huge file or an endless pipe is refused at once. "-" is standard input. */
export async function readInputFile(file: string): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of file === "-" ? process.stdin : fs.createReadStream(file, { highWaterMark: 2 ** 20 })) {
      chunks.push(chunk);
      size += chunk.length;
      if (size > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    throw fileError(file, error);
  }
  if (size > MAX_FILE_BYTES)
    throw badInput(`${file}: The file is larger than the limit of ${MAX_FILE_BYTES / 2 ** 20} MB.`);
  return Buffer.concat(chunks);
}

/** Before the analysis, so that a slip costs neither the wait nor the input file. */
export function checkOutputFile(output: string, input: string): void {
  let existing, source;
  try {
    [existing, source] = [output, input].map((file) => fs.statSync(file, { throwIfNoEntry: false }));
    fs.accessSync(existing ? output : path.dirname(output), fs.constants.W_OK);
  } catch (error) {
    throw fileError(output, error);
  }
  if (existing?.isDirectory()) throw fileError(output, { code: "EISDIR" });
  if (existing && existing.ino === source?.ino && existing.dev === source.dev) {
    throw badInput(`${output}: The result would overwrite the input. Give it another name.`);
  }
}

export function writeOutputFile(file: string, content: Buffer | string): void {
  try {
    fs.writeFileSync(file, content);
  } catch (error) {
    throw fileError(file, error);
  }
}
