import {
  abs,
  add,
  divide,
  MAX_NUMBER_LENGTH,
  multiply,
  negate,
  ONE,
  parseFraction,
  ZERO,
  type Fraction,
} from "../fraction";
import { InputError, quoted, type InputErrorDetails, type InputPath } from "../input-error";
import { MAX_COMPARISONS_IN_STATEMENT, MAX_STATEMENT_LENGTH } from "../limits";
import { findCriterion } from "./find-criterion";
import { tokenize, type Token } from "./tokenize";

export type Relation = ">=" | "<=" | "=";

export interface WeightSum {
  /** One for each criterion, in the criteria's order. */
  coefficients: Fraction[];
  constant: Fraction;
}

/** A chain: `relations[i]` stands between `sums[i]` and `sums[i + 1]`. */
export interface Statement {
  sums: WeightSum[];
  relations: Relation[];
}

/** Products and sums must stay as short as single numbers, or the corners would take too long to find. */
const TOO_LONG = 10n ** BigInt(MAX_NUMBER_LENGTH);

const HINTS: [RegExp, string][] = [
  [/^[<>]$/, " Write >= or <=, since weights may always tie."],
  [/^["'“”‘’]$/, " The quote is never closed."],
  [/^,$/, " Write decimals with a point, and one statement at a time."],
];

class StatementParser {
  private readonly tokens: Token[];
  private position = 0;

  constructor(
    private readonly statement: string,
    private readonly criteria: readonly string[],
    private readonly path: InputPath,
  ) {
    this.tokens = tokenize(statement);
  }

  readChain(): Statement {
    const chain: Statement = { sums: [this.readSum()], relations: [] };
    do {
      const relation = this.take(">=", "<=", "=") ?? this.failExpecting(">=, <= or =");
      if (chain.relations.push(relation) > MAX_COMPARISONS_IN_STATEMENT) {
        const limit = MAX_COMPARISONS_IN_STATEMENT;
        this.fail("statement-too-long", `A statement may have at most ${limit} comparisons.`, { limit });
      }
      chain.sums.push(this.readSum());
    } while (this.next.kind !== "end");
    return chain;
  }

  private readSum(): WeightSum {
    const sum = { coefficients: this.criteria.map(() => ZERO), constant: ZERO };
    for (let sign: string | undefined = this.take("+", "-") ?? "+"; sign; sign = this.take("+", "-")) {
      const { factor, criterion } = this.readTerm();
      const amount = sign === "-" ? negate(factor) : factor;
      if (criterion === undefined) sum.constant = add(sum.constant, amount);
      else sum.coefficients[criterion] = add(sum.coefficients[criterion], amount);
      if ([sum.constant, ...sum.coefficients].some(({ n, d }) => abs(n) >= TOO_LONG || d >= TOO_LONG)) {
        this.fail("statement-number", `The numbers come to more than ${MAX_NUMBER_LENGTH} digits.`);
      }
    }
    return sum;
  }

  private readTerm(): { factor: Fraction; criterion?: number } {
    let factor = ONE;
    let criterion: number | undefined;
    for (let sign: string | undefined = "*"; sign; sign = this.take("*", "/")) {
      if (this.next.kind === "number") {
        const number = parseFraction(this.next.text) ?? this.fail("statement-number", "The number is too long.");
        if (sign === "/" && number.n === 0n) this.fail("statement-number", "A number cannot be divided by zero.");
        factor = sign === "/" ? divide(factor, number) : multiply(factor, number);
      } else if (this.next.kind !== "name") {
        this.failExpecting("a number or a criterion");
      } else if (sign === "/" || criterion !== undefined) {
        this.fail("statement-not-linear", "A weight cannot multiply or divide another. Write a ratio as a >= 2*b.");
      } else {
        criterion = this.criterionNamed(this.next.text);
      }
      this.position++;
    }
    return { factor, criterion };
  }

  private criterionNamed(name: string): number {
    const { criteria } = this;
    const position = findCriterion(name, criteria);
    if (position >= 0) return position;
    const known = `The criteria are ${criteria.map(quoted).join(", ")}. A name with spaces or signs goes in quotes.`;
    this.fail("statement-unknown-criterion", `There is no criterion ${quoted(name)}. ${known}`, { name, criteria });
  }

  private get next(): Token {
    return this.tokens[this.position];
  }

  private take<Sign extends string>(...signs: Sign[]): Sign | undefined {
    const sign = this.next.kind === "sign" ? signs.find((text) => text === this.next.text) : undefined;
    if (sign) this.position++;
    return sign;
  }

  private failExpecting(expected: string): never {
    const { kind, text } = this.next;
    const found = kind === "end" ? "the statement ends" : `found ${quoted(text)}`;
    const lacksTimes = kind === "name" && this.tokens[this.position - 1].kind === "number";
    const hint = lacksTimes ? " Write a multiple as 2*name." : HINTS.find(([sign]) => sign.test(text))?.[1];
    this.fail("statement-syntax", `Expected ${expected}, but ${found}.${hint ?? ""}`, { found: text });
  }

  private fail(code: string, cause: string, details: InputErrorDetails = {}): never {
    const [{ statement }, { column }] = [this, this.next];
    const reason = `In ${quoted(statement)}, at character ${column}: ${cause}`;
    throw new InputError(code, this.path, reason, { statement, column, ...details });
  }
}

/** Reads a statement such as `0.1 <= risk <= 1/4` or `a >= 2*b + c`. Throws InputError. */
export function parseStatement(statement: string, criteria: readonly string[], path: InputPath = []): Statement {
  if (statement.length > MAX_STATEMENT_LENGTH) {
    const limit = MAX_STATEMENT_LENGTH;
    throw new InputError("statement-too-long", path, `A statement may have at most ${limit} characters.`, { limit });
  }
  return new StatementParser(statement, criteria, path).readChain();
}
