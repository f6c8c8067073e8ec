/** Postgres cannot store a NUL or half a surrogate pair, and other control characters only hide in text. */
export function cleanText(text: string): string {
  return text
    .replace(/\r\n?/g, "\n")
    .replace(/[^\P{Cc}\n\t]|\p{Cs}/gu, "")
    .normalize("NFC")
    .trim();
}
