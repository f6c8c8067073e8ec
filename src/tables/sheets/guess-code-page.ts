import chardet from "chardet";
import iconv from "iconv-lite";

/** What Excel saves as "CSV", "CSV (Macintosh)" and "CSV (MS-DOS)" in western Europe and the Americas. */
const WESTERN = "windows-1252";
const OTHER_WESTERN = ["macintosh", "cp850"];
const COMMON_LETTERS = /^[\s -~äöåéüÄÖÅÉÜ]*$/;

/** What text in another code page looks like as Western: symbols or capitals inside words, and runs of accents. */
const ODD = /\ufffd|\p{L}[^\p{L}\s -~’´–—…·\u00ad]\p{L}|[¹³¥£¼¾±]\p{Ll}|\p{Ll}[¹³„]|\p{Ll}[ŠŽŒŸÀ-Þ]|[¡-ÿ]{4}/u;

/** Windows wrote the file, so its own extension of a standard is the likelier one. */
const WINDOWS_VERSIONS = new Map([
  ["ISO-8859-1", WESTERN],
  ["ISO-8859-2", "windows-1250"],
  ["ISO-8859-7", "windows-1253"],
  ["ISO-8859-8", "windows-1255"],
  ["ISO-8859-9", "windows-1254"],
  ["EUC-KR", "cp949"],
]);

/** The likeliest encoding of bytes that are not valid UTF-8. Detectors err on short Western text, so that goes first. */
export function guessCodePage(bytes: Buffer): string {
  const cells = bytes.toString("latin1").match(/[^,;\t\r\n\x80-\xff]{0,40}[\x80-\xff][^,;\t\r\n]{0,200}/g) ?? [];
  const sample = Buffer.from([...new Set(cells)].slice(0, 500).join(" "), "latin1");
  if (isDamagedUtf8(sample)) return "utf-8";
  if (!ODD.test(iconv.decode(sample, WESTERN))) return WESTERN;

  const other = OTHER_WESTERN.find((encoding) => COMMON_LETTERS.test(iconv.decode(sample, encoding)));
  const detected = chardet
    .analyse(sample)
    .map(({ name }): string => WINDOWS_VERSIONS.get(name) ?? name)
    .filter((name) => !/^(UTF|ASCII)/.test(name) && iconv.encodingExists(name));
  return other ?? [...detected, "windows-1250"].find((name) => readsWell(iconv.decode(sample, name))) ?? WESTERN;
}

function readsWell(text: string): boolean {
  return !ODD.test(text);
}

/** Accented letters in valid UTF-8 hardly ever arise by chance, so a file with both kinds has been mixed. */
function isDamagedUtf8(sample: Buffer): boolean {
  const text = sample.toString("utf8");
  const valid = text.match(/[À-ÿ–—’“”€]/g)?.length ?? 0;
  return valid > 0 && valid * 4 >= (text.match(/\ufffd/g)?.length ?? 0);
}
