import { readdirSync, readFileSync } from "node:fs";
import { isPluralElement, isSelectElement, parse, type MessageFormatElement } from "@formatjs/icu-messageformat-parser";
import ts from "typescript";
import { expect, test } from "vitest";
import { LOCALES, localeOf } from "@/platform/text/locale";
import { translator } from "@/platform/text/translate";

type Texts = Record<string, string | undefined>;

/** Every object literal that has a text in some language. Reading the source also finds those that are not exported. */
function messagesIn(source: string): Texts[] {
  const messages: Texts[] = [];
  (function visit(node: ts.Node) {
    if (ts.isObjectLiteralExpression(node)) {
      const texts = node.properties
        .filter(ts.isPropertyAssignment)
        .flatMap(({ name, initializer }) =>
          ts.isIdentifier(name) && ts.isStringLiteralLike(initializer) ? [[name.text, initializer.text]] : [],
        );
      if (texts.some(([key]) => (LOCALES as readonly string[]).includes(key))) messages.push(Object.fromEntries(texts));
    }
    ts.forEachChild(node, visit);
  })(ts.createSourceFile("file.tsx", source, ts.ScriptTarget.Latest));
  return messages;
}

function placeholders(elements: MessageFormatElement[]): string[] {
  return elements.flatMap((element) => {
    if (!("value" in element) || element.type === 0) return [];
    const branches = isPluralElement(element) || isSelectElement(element) ? Object.values(element.options) : [];
    return [element.value, ...branches.flatMap(({ value }) => placeholders(value))];
  });
}

/** Finnish may do without a value, such as a count that only picks an English plural, but may not ask for a new one. */
function faults({ en, fi }: Texts): string[] {
  if (!en?.trim() || !fi?.trim()) return [`A language is missing: ${en ?? fi}`];
  const [english, finnish] = [en, fi].map((text) => placeholders(parse(text, { ignoreTag: true })));
  return finnish.filter((name) => !english.includes(name)).map((name) => `Only Finnish has {${name}}: ${fi}`);
}

test("every message is there in both languages, in valid syntax and with known values", () => {
  const files = ["app", "src"].flatMap((folder) =>
    readdirSync(folder, { recursive: true }).map((file) => `${folder}/${file}`),
  );
  const messages = files
    .filter((file) => /\.tsx?$/.test(file) && !file.includes("generated"))
    .flatMap((file) => messagesIn(readFileSync(file, "utf8")));
  expect(messages.length).toBeGreaterThan(200);
  expect(messages.flatMap(faults)).toEqual([]);
});

test("the check finds a missing language and a misspelt value", () => {
  const source = 'const text = { a: { en: "Save" }, b: { en: "{count} ideas", fi: "{cuont} aihiota" } };';
  expect(messagesIn(source).flatMap(faults)).toHaveLength(2);
});

test("the reader's choice goes before the browser's languages", () => {
  expect(localeOf(new Headers({ "accept-language": "sv-FI, fi;q=0.9, en;q=0.8" }))).toBe("fi");
  expect(localeOf(new Headers({ "accept-language": "fi", cookie: "a=b; aihio.locale=en" }))).toBe("en");
  expect(localeOf(new Headers())).toBe("en");
});

test("numbers and times follow the language, and a time names its zone", () => {
  const [en, fi] = LOCALES.map(translator);
  expect([en.number(1234.5, 2), fi.number(1234.5, 2)]).toEqual(["1,234.50", "1\u00a0234,50"]);
  expect(en.dateTime("2027-01-15T14:00:00Z", "Europe/Helsinki")).toMatch(/^15 Jan 2027.* 16:00 EET$/);
  expect(fi.dateTime("2027-07-15T14:00:00Z", "Europe/Helsinki")).toMatch(/^15\.7\.2027.* 17\.00 UTC\+3$/);
});
