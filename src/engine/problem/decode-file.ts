import { InputError } from "../input-error";

/** JSON begins with an ASCII character, so even without a byte-order mark a zero byte shows UTF-16. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || first === 0 ? "utf-16be" : "utf-8";
}

/** Whether a file begins as a JSON object does. */
export const looksLikeProblemFile = (bytes: Uint8Array): boolean =>
  /^\s*\{\s*["}]/.test(new TextDecoder(encodingOf(bytes)).decode(bytes.subarray(0, 4096)));

export function decodeFile(bytes: Uint8Array): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split("\ufffd", 1)[0].split("\n").length;
    const reason = `Line ${line} is not valid ${encoding.toUpperCase()} text. Save the file as UTF-8.`;
    throw new InputError("bad-encoding", [], reason, { line });
  }
}
