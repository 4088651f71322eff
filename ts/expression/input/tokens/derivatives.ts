// The derivatives of SymPy, Maple, Mathematica and Maxima. Each becomes one word, as dy/dx does.
import { ParasolError } from "../../../kernel/errors.js";
import { checkedOrder } from "../../size.js";
import { FUNCTIONS, GREEK_LETTERS, factorsOf } from "../../vocabulary.js";
import {
  commaAfter,
  derivativeTokens,
  isAnyOf,
  isOperator,
  isWord,
  nameList,
  nameOf,
  operator,
  partnersOf,
  type Token,
} from "./tokens.js";

interface Derivative {
  name: string;
  by: string[];
  /** The variables of y(x), if they are written. */
  applied: string[];
  /** The order, if the variable is not named, as in D(y)(0). */
  primes?: number;
}

/** Each method gives null, with `at` left anywhere, if the tokens do not have its form. */
class DerivativeReader {
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    public at: number,
    private readonly position: number,
  ) {}

  private accept(...operators: string[]): boolean {
    const found = operators.every((operator, k) => isOperator(this.tokens[this.at + k], operator));
    if (found) this.at += operators.length;
    return found;
  }

  private keyword(...names: string[]): boolean {
    const found = names.some((name) => isWord(this.tokens[this.at], name));
    if (found) this.at++;
    return found;
  }

  private name(): string | null {
    const token = this.tokens[this.at++];
    return token?.kind === "word" && token.order === 0 ? nameOf(token) : null;
  }

  private count(): number | null {
    const token = this.tokens[this.at];
    if (token?.kind !== "number" || token.decimalExponent !== 0) return null;
    this.at++;
    return checkedOrder(Number(token.digits), token.position);
  }

  private application(): string[] {
    const names = nameList(this.tokens, this.at) ?? [];
    if (names.length > 0) this.at += 2 * names.length + 1;
    return names;
  }

  /** Any sequence of x, then x, 2 and x$2 and (x, 2), up to the closing bracket. */
  differentiated(operand: Derivative): Derivative | null {
    const by = [...operand.by];
    if (this.accept(")")) return operand.applied.length === 1 ? { ...operand, by: [...by, ...operand.applied] } : null;
    do {
      const isPair = this.accept("(");
      const variable = this.name();
      // SymPy differentiates by an unknown as by y(x).
      this.application();
      const hasCount = this.tokens[this.at + 1]?.kind === "number" && (this.accept("$") || this.accept(","));
      const order = hasCount ? this.count() : 1;
      if (variable === null || order === null || (isPair && !this.accept(")"))) return null;
      checkedOrder(by.push(...new Array<string>(order).fill(variable)), this.position);
    } while (this.accept(","));
    return this.accept(")") ? { ...operand, by } : null;
  }

  /** Mathematica's Derivative[1, 2][u][x, t] lists orders, and Maple's D[1, 2](u)(x, t) lists places. */
  private indexed(listsOrders: boolean): Derivative | null {
    const numbers: (number | null)[] = [];
    do numbers.push(this.count());
    while (this.accept(","));
    const name = this.accept("]", "(") ? this.name() : null;
    if (name === null || !this.accept(")")) return null;
    const applied = this.application();
    const counts = numbers.filter((number) => number !== null);
    if (applied.length === 0 && counts.length === 1 && listsOrders) return { name, applied, by: [], primes: counts[0] };
    const fits = listsOrders
      ? counts.length === applied.length
      : counts.every((place) => place >= 1 && place <= applied.length);
    if (!fits || counts.length < numbers.length) return null;
    return {
      name,
      applied,
      by: counts.flatMap((count, k) =>
        listsOrders ? new Array<string>(count).fill(applied[k]) : [applied[count - 1]],
      ),
    };
  }

  /** Maple's D(y)(x), D(D(y))(x) and (D@@2)(y)(x), after the first operator. */
  private operated(order: number): Derivative | null {
    let depth = 1;
    for (; isWord(this.tokens[this.at], "D") && isOperator(this.tokens[this.at + 1], "("); this.at += 2)
      checkedOrder(++depth, this.position);
    const name = this.name();
    if (name === null || !this.accept(...new Array<string>(depth).fill(")"))) return null;
    const applied = this.application();
    if (applied.length === 0 && isOperator(this.tokens[this.at], "("))
      return { name, applied, by: [], primes: order + depth - 1 };
    return applied.length === 1 ? { name, applied, by: new Array<string>(order + depth - 1).fill(applied[0]) } : null;
  }

  private prefixed(): Derivative | null {
    if (this.accept("(")) {
      const order = this.keyword("D") && this.accept("@@") ? this.count() : null;
      return order !== null && this.accept(")", "(") ? this.operated(order) : null;
    }
    const token = this.tokens[this.at++];
    if (token?.kind !== "word") return null;
    const isOperatorName = DIFFERENTIATORS.some((name) => isWord(token, name));
    if (isOperatorName && this.accept("[")) return this.indexed(token.text === "Derivative");
    if (!isOperatorName || !this.accept("(")) {
      const applied = this.application();
      const by = token.by ?? new Array<string>(token.order).fill(applied[0]);
      return token.by === null && token.order > 0 && applied.length !== 1
        ? null
        : { name: nameOf(token), by: [...by], applied };
    }
    const start = this.at;
    const operated = token.text === "D" ? this.operated(1) : null;
    if (operated !== null) return operated;
    this.at = start;
    const operand = this.derivative();
    const isClosed = token.text !== "D" && isOperator(this.tokens[this.at], ")");
    return operand !== null && (isClosed || this.accept(",")) ? this.differentiated(operand) : null;
  }

  derivative(): Derivative | null {
    checkedOrder(this.depth++, this.position);
    let found = this.prefixed();
    while (found !== null && isWord(this.tokens[this.at + 1], "diff") && this.accept("."))
      found = this.keyword("diff") && this.accept("(") ? this.differentiated(found) : null;
    // The derivative of f(y) by x needs the chain rule.
    const isInner = (name: string): boolean => found?.applied.length !== 0 && !found?.applied.includes(name);
    return found?.by.some(isInner) ||
      (found?.by.length &&
        ((FUNCTIONS.has(found.name) && found.applied.length > 0 && !GREEK_LETTERS.has(found.name)) ||
          found.by.includes(found.name)))
      ? null
      : found;
  }
}

const DIFFERENTIATORS = ["diff", "Diff", "Derivative", "D"];

/** The variables that a call lists from `at` on, and where it ends. */
function variablesAt(tokens: readonly Token[], at: number, position: number): [by: string[], end: number] {
  const reader = new DerivativeReader(tokens, at, position);
  const found = at > 0 ? reader.differentiated({ name: "", by: [], applied: [] }) : null;
  if (found === null)
    throw new ParasolError("syntax", "a derivative needs its variables by name, as in diff(y(x), x, 2)", position);
  return [found.by, reader.at];
}

export function withDerivatives(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  const partners = partnersOf(tokens);
  /** From the comma of each call that differentiates an expression, to the end of the call. */
  const skips = new Map<number, number>();
  for (let at = 0; at < tokens.length;) {
    const token = tokens[at];
    const { position } = token;
    const isCall = isAnyOf(tokens[at + 1], "([") && DIFFERENTIATORS.some((name) => isWord(token, name));
    const applied = token.kind === "word" ? nameList(tokens, at + 1) : null;
    const dot = at + 1 + (applied === null ? 0 : 2 * applied.length + 1);
    const isMethod = token.kind === "word" && isOperator(tokens[dot], ".") && isWord(tokens[dot + 1], "diff");
    const isComposed = isOperator(token, "(") && isOperator(tokens[at + 2], "@@");
    const reader = isCall || isMethod || isComposed ? new DerivativeReader(tokens, at, position) : null;
    const found = reader?.derivative();
    const skip = skips.get(at);
    if (reader && found) {
      result.push(...derivativeTokens(found, position));
      at = reader.at;
    } else if (skip !== undefined) {
      result.push(operator(")", position), operator(")", position));
      at = skip;
    } else if (isOperator(token, ".") && isWord(tokens[at + 1], "diff")) {
      const [by, end] = variablesAt(tokens, at + 3, position);
      result.push(operator("'", position, by));
      at = end;
    } else if (isComposed || (isCall && (!isWord(token, "D") || commaAfter(tokens, partners, at + 1) > 0))) {
      const comma = commaAfter(tokens, partners, at + 1);
      const [by, end] = variablesAt(tokens, comma + 1, position);
      result.push(operator("(", position), operator("∂", position, by), operator("(", position));
      skips.set(comma, end);
      at += 2;
    } else result.push(tokens[at++]);
  }
  return result;
}

/** The derivative of one name, however it was written, is one word. */
export function withLoneDerivatives(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (let at = 0; at < tokens.length; at++) {
    const [open, mark, inner, word] = [tokens[at], tokens[at + 1], tokens[at + 2], tokens[at + 3]];
    const by = isOperator(open, "(") && mark?.kind === "operator" && mark.text === "∂" ? mark.by : undefined;
    const applied = by && nameList(tokens, at + 4);
    const close = at + 4 + (applied ? 2 * applied.length + 1 : 0);
    const isLone =
      by !== undefined &&
      isOperator(inner, "(") &&
      word?.kind === "word" &&
      word.order === 0 &&
      (word.isWhole || factorsOf(word.text).length === 1) &&
      by.every((name) => (applied?.includes(name) ?? true) && name !== word.text) &&
      !FUNCTIONS.has(word.text) &&
      [close, close + 1].every((k) => isOperator(tokens[k], ")"));
    if (!isLone) result.push(open);
    else {
      result.push(...derivativeTokens({ name: nameOf(word), by, applied: applied ?? [] }, open.position));
      at = close + 1;
    }
  }
  return result;
}
