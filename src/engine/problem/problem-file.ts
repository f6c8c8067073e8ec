import { InputError, type InputPath } from "../input-error";
import { MAX_FILE_BYTES } from "../limits";
import type { Problem } from "../types";
import { checkShape } from "./check-shape";
import { decodeFile } from "./decode-file";
import { parseJson, positionAt, type Position } from "./parse-json";

/** Where the value at a path is written, or else the nearest value around it. */
export function locateInFile(bytes: Uint8Array, target: InputPath): Position {
  const text = decodeFile(bytes);
  let found = 0;
  parseJson(text, (path, offset) => {
    if (path.every((step, i) => step === target[i])) found = offset;
  });
  return positionAt(text, found);
}

/** Reads a problem file in UTF-8 or UTF-16, and checks its keys and types. Throws InputError. */
export function parseProblemFile(bytes: Uint8Array): Problem {
  if (bytes.length > MAX_FILE_BYTES) {
    const limit = MAX_FILE_BYTES / 2 ** 20;
    throw new InputError("file-too-large", [], `The file is larger than the limit of ${limit} MB.`, { limit });
  }
  const text = decodeFile(bytes);
  if (text.trim() === "") throw new InputError("empty-file", [], "The file is empty.");
  const problem = parseJson(text);
  checkShape(problem);
  if (problem.ideas.length === 0) throw new InputError("no-ideas", ["ideas"], "The problem has no ideas.");
  return problem;
}
