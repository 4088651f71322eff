// Reads the polynomials of a request, and infers their variables.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { parseExpression, parseRelation } from "../../expression/input/parse.js";
import { print } from "../../expression/print.js";
import { checkLength, MAX_EQUATION_LENGTH } from "../../expression/size.js";
import { descendants, negation, sum, symbolNames, type Expression } from "../../expression/tree.js";
import { isReserved } from "../../expression/vocabulary.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Deadline } from "../../kernel/deadline.js";
import type { Report } from "../core/records.js";
import { isName, isTexts, listOf, optional, splitAtCommas } from "../core/validate.js";
import type { RingContext } from "../rings/ring-context.js";

const MAX_FORMULAS = 1000;
const MAX_NAMES = 1000;
/** A word with one of these letters may be a product, as 3xy is. */
export const USUAL_UNKNOWNS = ["x", "y", "z"];

/** The record that a text alone stands for. */
export function withKey(problem: unknown, key: string): unknown {
  return isTexts(problem) ? { [key]: problem } : problem;
}

export function namesAt(record: Record<string, unknown>, key: string): string[] | undefined {
  return optional(record, key, listOf(isName, 1, MAX_NAMES), 'a list of names such as ["x", "y"]');
}

/** With x2 before x10. */
function byName(a: string, b: string): number {
  const [left, right] = [a, b].map((name) => name.replace(/\d+/g, (digits) => digits.padStart(9, "0")));
  return left < right ? -1 : Number(left > right);
}

/** Without the brackets of a list, as in [x^2 - y, x*y - 1]. */
function unlisted(text: string): string {
  return text.replace(/^(\s*)[[{]([^[\]{}]*,[^[\]{}]*)[\]}]\s*$/, "$1 $2");
}

export class Formulas {
  /** Each is the difference of the sides, if it is an equation. */
  readonly trees: Expression[];
  /** In alphabetical order. I is among them only if it is stated. */
  readonly names: string[];
  private readonly texts: string[];

  constructor(
    record: Record<string, unknown>,
    key: string,
    stated: readonly string[] | undefined,
    findings: Pick<Report, "warnings">,
    private readonly deadline: Deadline,
  ) {
    const given = [optional(record, key, isTexts, "a string or a list of strings") ?? []].flat();
    this.texts = given.flatMap((text) => (checkLength(text, MAX_EQUATION_LENGTH), splitAtCommas(unlisted(text))));
    if (this.texts.length > MAX_FORMULAS)
      throw new ParasolError("limit", `a request has at most ${MAX_FORMULAS} polynomials`);
    const letters = this.parsed(stated ?? [])
      .flatMap((tree) => symbolNames(tree))
      .filter((name) => /^[A-Za-z]\d*$/.test(name) && name !== "I");
    const main = [...new Set([...(stated ?? USUAL_UNKNOWNS), ...letters])];
    if (main.length > MAX_NAMES) throw new ParasolError("limit", `the text has more than ${MAX_NAMES} names`);
    this.trees = this.parsed(main);
    const found = new Set(this.trees.flatMap((tree) => symbolNames(tree)));
    this.names = [...found].filter((name) => name !== "I" || stated?.includes(name)).sort(byName);
    const words = this.names.filter(
      (name) => /^[A-Za-z]{2,3}$/.test(name) && !isReserved(name) && !stated?.includes(name),
    );
    if (words.length > 0)
      findings.warnings = words.map(
        (word) => `${word} is read as one name. For a product, write ${[...word].join("*")}.`,
      );
  }

  /** Where there are several texts, an error names the one that it is in. */
  private each<T>(work: (index: number) => T): T[] {
    return this.texts.map((text, k) => {
      this.deadline.check();
      try {
        return work(k);
      } catch (error) {
        if (!(error instanceof ParasolError) || this.texts.length === 1) throw error;
        throw new ParasolError(error.code, `in ${JSON.stringify(text.trim().slice(0, 40))}: ${error.message}`);
      }
    });
  }

  private parsed(names: readonly string[]): Expression[] {
    return this.each((k) => {
      if (!this.texts[k].includes("=")) return parseExpression(this.texts[k], names);
      const { left, right } = parseRelation(this.texts[k], names);
      return sum([left, negation(right)]);
    });
  }

  /** Quotients of polynomials over Q, each with everything that its text divides by. */
  quotients(context: RingContext): { value: Fraction; divisors: Fraction[] }[] {
    return this.each((k) => {
      const odd = descendants(this.trees[k]).find((node) => node.kind === "call" && node.name !== "sqrt");
      if (odd !== undefined)
        throw new ParasolError("unsupported", `${print(odd).slice(0, 60)} is not a polynomial`, odd.position);
      const reader = context.reader();
      const value = reader.read(this.trees[k]);
      const { field, divisors } = reader;
      if ([value, ...divisors].some(({ num }) => field.isAlgebraic(num)))
        throw new ParasolError(
          "unsupported",
          "a polynomial with rational coefficients has no radicals and no I; give each a name and an equation, such as r^2 = 2",
        );
      return { value, divisors };
    });
  }

  polynomials(context: RingContext): Fraction[] {
    const values = this.quotients(context);
    return this.each((k) => context.polynomial(values[k].value));
  }
}
