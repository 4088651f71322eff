// The derivatives of SymPy, Maple, Mathematica and Maxima. Each becomes one word, as dy/dx does.
import { ParasolError } from "../../kernel/errors.js";
import { checkedOrder } from "../size.js";
import { derivativeTokens, isOperator, isWord, nameList, nameOf, type Token } from "./tokens.js";

interface Derivative {
  name: string;
  by: string[];
  /** The variables of y(x), if they are written. */
  applied: string[];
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
  private differentiated(operand: Derivative): Derivative | null {
    const by = [...operand.by];
    if (this.accept(")")) return operand.applied.length === 1 ? { ...operand, by: [...by, ...operand.applied] } : null;
    do {
      const isPair = this.accept("(");
      const variable = this.name();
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
    return operand !== null && (this.accept(",") || token.text !== "D") ? this.differentiated(operand) : null;
  }

  derivative(): Derivative | null {
    checkedOrder(this.depth++, this.position);
    let found = this.prefixed();
    while (found !== null && this.accept("."))
      found = this.keyword("diff") && this.accept("(") ? this.differentiated(found) : null;
    return found;
  }
}

const DIFFERENTIATORS = ["diff", "Diff", "Derivative", "D"];

export function withDerivatives(tokens: readonly Token[]): Token[] {
  const result: Token[] = [];
  for (let at = 0; at < tokens.length;) {
    const token = tokens[at];
    const opens = isOperator(tokens[at + 1], "(") || isOperator(tokens[at + 1], "[");
    const isCall = opens && DIFFERENTIATORS.some((name) => isWord(token, name));
    const applied = token.kind === "word" ? nameList(tokens, at + 1) : null;
    const isMethod =
      token.kind === "word" && isOperator(tokens[at + 1 + (applied === null ? 0 : 2 * applied.length + 1)], ".");
    const isComposed = isOperator(token, "(") && isOperator(tokens[at + 2], "@@");
    const reader = isCall || isMethod || isComposed ? new DerivativeReader(tokens, at, token.position) : null;
    const found = reader?.derivative();
    if (reader && found) {
      result.push(...derivativeTokens(found, token.position));
      at = reader.at;
    } else if (isComposed || (isCall && (!isWord(token, "D") || hasSeveralArguments(tokens, at + 1)))) {
      throw new ParasolError(
        "syntax",
        "only the unknown itself can be differentiated, by named variables, as in diff(y(x), x, 2); expand other derivatives",
        token.position,
      );
    } else result.push(tokens[at++]);
  }
  return result;
}

/** D is also a common parameter, so D(x + y) is a product. */
function hasSeveralArguments(tokens: readonly Token[], open: number): boolean {
  let depth = 0;
  for (const token of tokens.slice(open, open + 200)) {
    if (token.kind !== "operator") continue;
    depth += Number("([".includes(token.text)) - Number(")]".includes(token.text));
    if (depth === 0 || (depth === 1 && token.text === ",")) return depth === 1;
  }
  return false;
}
