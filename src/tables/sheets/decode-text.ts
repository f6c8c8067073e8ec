import { isUtf8 } from "node:buffer";
import type { Findings } from "../findings";

const BYTE_ORDER_MARKS = [
  ["efbbbf", "utf-8"],
  ["fffe0000", "utf-32le"],
  ["fffe", "utf-16le"],
  ["feff", "utf-16be"],
];

export async function decodeText(bytes: Buffer, chosen: string | undefined, findings: Findings): Promise<string> {
  const start = bytes.toString("hex", 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const known = marked ?? chosen ?? unmarkedUtf16(bytes);
  if (!known && isBinary(bytes)) findings.refuse("unsupported-format", {}, { format: "binary data" });
  if ((known ?? "utf-8") === "utf-8" && isUtf8(bytes)) return bytes.toString("utf8").replace(/^\ufeff+/, "");

  const [{ default: iconv }, { guessCodePage }] = await Promise.all([
    import("iconv-lite"),
    import("./guess-code-page"),
  ]);
  const encoding: string = known ?? guessCodePage(bytes);
  if (!(iconv.encodingExists(encoding) as boolean)) findings.refuse("unknown-encoding", {}, { encoding });
  const text = iconv.decode(bytes, encoding);

  const damage = text.indexOf("\ufffd");
  if (damage >= 0) findings.refuse("wrong-encoding", { row: lineAt(text, damage) }, { encoding });
  if (!known) findings.note("guessed-encoding", {}, { encoding, sample: firstAccentedWord(text) });
  return text;
}

/** Separators, digits and line ends make every other byte zero, in any language. */
function unmarkedUtf16(bytes: Buffer): string | undefined {
  const sample = bytes.subarray(0, 2000);
  const zeros = [0, 0];
  sample.forEach((byte, index) => (zeros[index % 2] += byte === 0 ? 1 : 0));
  if (zeros[1] > sample.length / 6 && zeros[0] < zeros[1] / 10) return "utf-16le";
  if (zeros[0] > sample.length / 6 && zeros[1] < zeros[0] / 10) return "utf-16be";
}

function isBinary(bytes: Buffer): boolean {
  const sample = bytes.subarray(0, 4000);
  return sample.filter((byte) => byte < 9 || (byte > 13 && byte < 26)).length > Math.max(4, sample.length / 20);
}

function lineAt(text: string, position: number): number {
  return text.slice(0, position).match(/\r\n?|\n/g)?.length ?? 0;
}

function firstAccentedWord(text: string): string {
  const at = text.search(/[^\s -~]/);
  return text.slice(Math.max(0, at - 20), at + 20).match(/[\p{L}]*[^\s -~]\p{L}*/u)?.[0] ?? "";
}
