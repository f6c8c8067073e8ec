import addressparser from "nodemailer/lib/addressparser";
import { emailInput, MAX_NAME_LENGTH } from "@/features/accounts/schemas";
import { cleanLine } from "@/platform/inputs";

export interface PastedPerson {
  email: string;
  name?: string;
}

export interface PastedAddresses {
  people: PastedPerson[];
  /** Each piece that is no address, with its line's number. */
  unreadable: { line: number; text: string }[];
}

/** Rewrites what mail programs, web pages and spreadsheets copy as the header syntax that the parser knows. */
function asHeader(line: string): string {
  return line
    .replace(/\p{Cf}/gu, "")
    .replace(/\[mailto:([^\]\s]{1,254})\]/gi, "<$1>")
    .replace(/<mailto:[^<>\s]{1,254}>(?=>)/gi, "")
    .replace(/mailto:/gi, "")
    .replace(/^\s*(to|cc|bcc|from|vastaanottaja|kopio|lähettäjä):|^\s*([-*•]|\d+[.)])\s/i, "")
    .replace(/>\s*(?=[^\s,;])(?=[^,;]{0,400}@)/g, ">, ")
    .replace(/\s/g, " ");
}

/** The parser reads addresses with only spaces between them as one name. */
function splitBareAddresses(entry: { name: string; address: string }): { name: string; address: string }[] {
  const words = `${entry.address} ${entry.name}`.trim().split(/\s+/);
  return words.every((word) => word.includes("@"))
    ? [...new Set(words)].map((address) => ({ address, name: "" }))
    : [entry];
}

function toPerson({ name, address }: { name: string; address: string }): PastedPerson | undefined {
  const email = emailInput.safeParse(address.replace(/^'(.+)'$/, "$1").replace(/\.$/, "")).data;
  const cleanName = cleanLine(name).replace(/^['“”](.*)['“”]$/, "$1");
  if (!email || cleanName.length > MAX_NAME_LENGTH) return undefined;
  if (cleanName === "" || cleanName.toLowerCase() === email) return { email };
  // Another address inside the name would be a person left uninvited.
  return /\S@\S/.test(cleanName.toLowerCase().replace(email, "")) ? undefined : { email, name: cleanName };
}

function addressesIn(text: string): number {
  return new Set(text.toLowerCase().match(/[^\s<>,;:"'()[\]@]{1,64}@[^\s<>,;:"'()[\]@]{1,254}/g)).size;
}

function readLine(line: string): (PastedPerson | string)[] {
  const header = asHeader(line);
  const entries = addressparser(header, { flatten: true }).flatMap(splitBareAddresses);
  const texts = entries.map(({ name, address }) => `${name} ${address}`.trim());
  // The parser skips what it cannot place, such as the second address between two pairs of angle brackets.
  if (addressesIn(texts.join(" ")) < addressesIn(header)) return [line.trim()];
  if (entries.length === 0 && /[\p{L}\p{N}]/u.test(header)) return [line.trim()];
  return entries.map((entry, index) => toPerson(entry) ?? texts[index]);
}

/** A row of a spreadsheet or a CSV file: one address, and its owner's name in the other cells. */
function readRow(line: string): PastedPerson | undefined {
  const cells = line.split(/[\t,;]/).map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
  const names = cells.filter((cell) => !cell.includes("@"));
  const address = cells.find((cell) => cell.includes("@"));
  // A cell such as anna.example.org is an address that has lost its @, not a name.
  if (!address || names.length !== cells.length - 1 || names.some((name) => /\w\.[a-z]{2,}|[<>"]/.test(name))) return;
  return toPerson({ address, name: names.join(" ") });
}

/** Reads a pasted list in any usual form. Whatever it cannot read it returns, so nobody is left out unnoticed. */
export function parseAddresses(text: string): PastedAddresses {
  const pasted: PastedAddresses = { people: [], unreadable: [] };
  for (const [index, line] of text.split(/\r\n?|\n/).entries()) {
    const row = readRow(line);
    for (const entry of row ? [row] : readLine(line)) {
      if (typeof entry === "string") pasted.unreadable.push({ line: index + 1, text: entry });
      else pasted.people.push(entry);
    }
  }
  return pasted;
}
