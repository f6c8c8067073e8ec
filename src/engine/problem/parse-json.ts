import { printParseErrorCode, visit } from "jsonc-parser";
import { InputError, quoted, type InputPath } from "../input-error";

export interface Position {
  line: number;
  column: number;
}

/** A problem goes five levels deep. Without a limit, a file of brackets would overflow the stack. */
const MAX_DEPTH = 20;

/** A double keeps up to 15 digits as they were written. */
const SURVIVES_AS_DOUBLE = /^-?[\d.]{1,15}$/;

const SYNTAX_FAULTS: Record<string, string> = {
  InvalidSymbol: "this is not a JSON value. Text goes in straight double quotes",
  InvalidNumberFormat: "this number is malformed",
  PropertyNameExpected: "a key in double quotes should come here. Look for an extra comma, or a decimal comma",
  ValueExpected: "a value should come here. Look for an extra comma",
  ColonExpected: "a colon should come here",
  CommaExpected: "a comma should come here",
  CloseBraceExpected: "a closing } is missing",
  CloseBracketExpected: "a closing ] is missing",
  EndOfFileExpected: "the file should end here",
  InvalidCommentToken: "JSON has no comments",
  UnexpectedEndOfString: "the closing quote is missing",
  UnexpectedEndOfNumber: "this number is incomplete",
  InvalidUnicode: "a \\u in this text needs four hexadecimal digits",
  InvalidEscapeCharacter: "a backslash in this text must be written twice",
  InvalidCharacter: "this text holds a tab or another control character",
};

export function positionAt(text: string, offset: number): Position {
  const lines = text.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/**
 * Strict JSON. Unlike JSON.parse it refuses a repeated key, and gives a long number as its text so that no digit is
 * lost. `onValue` hears where each value or its key begins.
 */
export function parseJson(text: string, onValue?: (path: InputPath, offset: number) => void): unknown {
  const root: unknown[] = [];
  const open: (unknown[] | Record<string, unknown>)[] = [root];
  const path: (string | number)[] = [];
  let key = "";
  let keyOffset = 0;

  function fail(code: string, reason: string, offset: number): never {
    throw new InputError(code, [], reason, { ...positionAt(text, offset) });
  }

  function add(value: unknown, offset: number): void {
    const parent = open[open.length - 1];
    const isInList = Array.isArray(parent);
    path.length = open.length - 1;
    if (parent !== root) path[path.length - 1] = isInList ? parent.length : key;
    onValue?.(path, isInList ? offset : keyOffset);
    if (isInList) parent.push(value);
    else parent[key] = value;
  }

  function begin(container: unknown[] | Record<string, unknown>, offset: number): void {
    add(container, offset);
    if (open.push(container) > MAX_DEPTH)
      fail("bad-json", `The nesting is more than ${MAX_DEPTH} levels deep.`, offset);
  }

  visit(
    text,
    {
      // Without a prototype, "__proto__" is a key like any other.
      onObjectBegin: (offset) => begin(Object.create(null), offset),
      onArrayBegin: (offset) => begin([], offset),
      onObjectEnd: () => void open.pop(),
      onArrayEnd: () => void open.pop(),
      onObjectProperty(name, offset) {
        if (name in open[open.length - 1]) fail("duplicate-key", `The key ${quoted(name)} is given twice.`, offset);
        [key, keyOffset] = [name, offset];
      },
      onLiteralValue(value, offset, length) {
        const written = typeof value === "number" && text.slice(offset, offset + length);
        add(written && !SURVIVES_AS_DOUBLE.test(written) ? written : value, offset);
      },
      onError(code, offset) {
        const fault =
          text.slice(offset).trim() === "" ? "the file ends too early" : SYNTAX_FAULTS[printParseErrorCode(code)];
        fail("bad-json", `Not valid JSON: ${fault ?? "something unexpected is here"}.`, offset);
      },
    },
    { disallowComments: true },
  );
  return root[0];
}
