// A recursive-descent parser. Juxtaposition multiplies, with the precedence of *, and ^ groups to the right.
import { print } from "../print.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Formula } from "../formula.js";
import { checkNesting } from "../size.js";
import { descendants, integer, isInteger, negation, symbol, type Expression, type Relation } from "../tree.js";
import { FUNCTIONS, GREEK_LETTERS } from "../vocabulary.js";
import { inverseOf, isArithmetic, knownCall, logarithm } from "./builtins.js";
import { STEP } from "./differentials.js";
import { differentiated, type Calculus } from "./differentiate.js";
import { decimal, term } from "./terms.js";
import {
  isAnyOf,
  isOperator,
  isSpaced,
  isWord,
  nameOf,
  operator,
  type Operator,
  type Token,
  type Word,
} from "./tokens/tokens.js";
import type { Spelling } from "./words.js";

export const DECIMAL_COMMA = "a decimal is written with a point, and a number has no separators";

const CAUSES = new Map([
  [")", 'this ")" closes nothing'],
  ["<", "an inequality cannot be solved; only equations can"],
  ["'", "a prime must follow a name or a bracket"],
]);

/** What the parser must know besides the tokens, whose functions and derivatives are already marked. */
export interface Context extends Calculus, Spelling {
  readonly text: string;
  /** Whether e^x is the exponential function. */
  readonly hasEuler: boolean;
}

export class Parser {
  private at = 0;
  private depth = 0;
  /** Whether a bar would close an absolute value. */
  private isBetweenBars = false;
  private readonly text: string;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly context: Context,
  ) {
    this.text = context.text;
  }

  private get position(): number {
    return this.tokens[this.at]?.position ?? this.text.length;
  }

  private fail(message: string, position = this.position): never {
    throw new ParasolError("syntax", message, position);
  }

  private accept(operator: string): boolean {
    const found = isOperator(this.tokens[this.at], operator);
    if (found) this.at++;
    return found;
  }

  relation(): Relation {
    const left = this.sum();
    const right = this.accept("=") ? this.sum() : integer(0);
    this.finish();
    return { left, right };
  }

  formula(): Omit<Formula, "roles"> {
    const sides = [this.sum()];
    const isUnequal = this.accept("!=");
    if (isUnequal || this.accept("=")) sides.push(this.sum());
    this.finish();
    return { sides, isUnequal };
  }

  finish(): void {
    const token = this.tokens[this.at];
    if (token === undefined) return;
    if (token.kind !== "operator") this.fail("an operator is missing before this number");
    if (token.text === "," && [-1, 1].every((step) => this.tokens[this.at + step]?.kind === "number"))
      this.fail(DECIMAL_COMMA);
    this.fail(CAUSES.get(token.text) ?? `unexpected "${token.text}"`);
  }

  sum(): Expression {
    const { position } = this;
    const terms = [this.product()];
    for (;;) {
      if (this.accept("+")) terms.push(this.product());
      else if (this.accept("-")) terms.push({ kind: "negation", position: this.position, operand: this.product() });
      else return terms.length === 1 ? terms[0] : { kind: "sum", position, terms };
    }
  }

  private product(): Expression {
    const { position } = this;
    if (this.accept("-")) return { kind: "negation", position, operand: this.nested(() => this.product()) };
    const [above, below]: Expression[][] = [[this.signedPower()], []];
    for (let afterDivisor = false; ;) {
      const isJuxtaposed = this.startsFactor();
      // Few who write y/2x mean (y/2)*x, though all who write 1/2x do.
      if (
        isJuxtaposed &&
        afterDivisor &&
        !isSpaced(this.text, this.tokens[this.at]) &&
        !this.seesDifferential() &&
        [above[above.length - 1], below[below.length - 1]].some(({ kind }) => kind !== "integer")
      ) {
        this.fail("it is unclear whether this factor is in the denominator; write a/(b*c) or a/b*c");
      }
      afterDivisor = this.accept("/");
      if (!afterDivisor && !isJuxtaposed && !this.accept("*")) return term(above, below, position);
      (afterDivisor ? below : above).push(this.signedPower());
    }
  }

  private startsFactor(): boolean {
    const next = this.tokens[this.at];
    return next?.kind === "word" || isAnyOf(next, this.isBetweenBars ? "(∂" : "(∂|");
  }

  /** The dx or dy of a differential form, which no function or bar reaches over. */
  private seesDifferential(): boolean {
    const next = this.tokens[this.at];
    return next?.kind === "word" && (next.text === STEP || (this.text[next.position] === "d" && next.order > 0));
  }

  private nested(parse: () => Expression): Expression {
    checkNesting(++this.depth, this.position);
    const node = parse();
    this.depth--;
    return node;
  }

  private signedPower(): Expression {
    return this.nested((): Expression => {
      const { position } = this;
      if (this.accept("+")) return this.signedPower();
      if (this.accept("-")) return { kind: "negation", position, operand: this.signedPower() };
      const isEuler =
        this.context.hasEuler && isWord(this.tokens[this.at], "e") && isOperator(this.tokens[this.at + 1], "^");
      const base = this.primed(this.atom());
      if (!this.accept("^")) return base;
      const exponent = isEuler ? this.eulerExponent() : this.signedPower();
      const isExponential = isEuler && descendants(exponent).some((node) => "name" in node);
      return isExponential
        ? { kind: "call", position, name: "exp", args: [exponent] }
        : { kind: "power", position, base, exponent };
    });
  }

  private varies(node: Expression, names = this.context.main): boolean {
    return descendants(node).some(
      (each) => each.kind === "derivative" || (each.kind === "symbol" && names.includes(each.name)),
    );
  }

  /** Those who type e^-2x mean e^(-2x). */
  private eulerExponent(): Expression {
    const { position } = this;
    if (isOperator(this.tokens[this.at], "(")) return this.signedPower();
    const isNegative = this.accept("-");
    const first = this.signedPower();
    const [end, factors] = [this.at, [first]];
    const runsOn = (): boolean =>
      this.tokens[this.at]?.kind === "word" && this.continuesArgument() && !isSpaced(this.text, this.tokens[this.at]);
    const isComplete = (): boolean => this.varies(factors[factors.length - 1]);
    while (runsOn() && !isComplete()) factors.push(this.signedPower());
    if (!isComplete()) [this.at, factors.length] = [end, 1];
    const magnitude = term(factors, [], position);
    const exponent: Expression = isNegative ? { kind: "negation", position, operand: magnitude } : magnitude;
    if (factors.length > 1 || runsOn())
      this.context.warn(
        `The exponent of e is read as ${print(exponent)}. Put it in brackets to say how far it reaches.`,
      );
    return exponent;
  }

  private derivative(operand: Expression, { by, position }: Operator): Expression {
    const { variables, unknowns } = this.context;
    if (variables.length === 0) this.fail("a derivative belongs in an equation", position);
    if (by === undefined && variables.length > 1)
      this.fail(`a prime is ambiguous with the variables ${variables.join(", ")}`, position);
    const stray = by?.find((name) => !variables.includes(name) && !unknowns.includes(name));
    if (stray !== undefined)
      this.fail(`this is differentiated by ${stray}, which is not a variable (${variables.join(", ")})`, position);
    return (by ?? variables).reduce(
      (value, variable) => differentiated(value, variable, this.context, position),
      operand,
    );
  }

  /** With the primes after a bracket. */
  private primed(operand: Expression): Expression {
    let value = operand;
    for (let mark; (mark = this.tokens[this.at])?.kind === "operator" && mark.text === "'"; this.at++) {
      if (!isAnyOf(this.tokens[this.at - 1], ")'") && this.tokens[this.at - 1].kind !== "word") break;
      value = this.derivative(value, mark);
    }
    return value;
  }

  /** What follows d/dx: the factors up to the first that has an unknown. */
  private operand(): Expression {
    const { position } = this;
    const { unknowns, warn } = this.context;
    const factors = [this.signedPower()];
    while (!this.varies(factors[factors.length - 1], unknowns) && (this.startsFactor() || this.accept("*")))
      factors.push(this.signedPower());
    const operand = term(factors, [], position);
    const isOpen = factors.length > 1 || (this.startsFactor() && !isOperator(this.tokens[this.at - 1], ")"));
    if (isOpen)
      warn(`The derivative is taken of ${print(operand).slice(0, 60)}. Put brackets around what is differentiated.`);
    return operand;
  }

  /** The comma-separated items after an opening bracket. */
  private items(close: string): Expression[] {
    const open = this.tokens[this.at - 1].position;
    const items: Expression[] = [];
    if (close === "]" && this.accept(close)) return items;
    const { isBetweenBars } = this;
    this.isBetweenBars = false;
    do items.push(this.sum());
    while (this.accept(","));
    this.isBetweenBars = isBetweenBars;
    if (this.accept(close)) return items;
    if (this.tokens[this.at]?.kind === "number" || isAnyOf(this.tokens[this.at], "<'")) this.finish();
    return this.fail(`this bracket is never closed by "${close}"`, open);
  }

  private atom(): Expression {
    const token = this.tokens[this.at++];
    if (token === undefined)
      this.fail(this.tokens.length === 0 ? "the text is empty" : "the text ends where a term should follow");
    const { position } = token;
    if (token.kind === "word") return this.word(token);
    if (token.kind === "number") return decimal(token);
    if (token.text === "[") return { kind: "list", position, items: this.items("]") };
    // With nothing to act on, as in (d/dx + 1) y, it is applied once the whole side is read.
    if (token.text === "∂" && isAnyOf(this.tokens[this.at], "+-)"))
      return term(
        (token.by ?? []).map((name) => ({ kind: "symbol", position, name: `∂${name}` })),
        [],
        position,
      );
    if (token.text === "∂") return this.derivative(this.operand(), token);
    if (token.text === "|") return this.absolute(position);
    if (token.text === "'") this.fail("a prime must follow a name or a bracket", position);
    if (token.text !== "(") this.fail(`a term is missing before "${token.text}"`, position);
    const items = this.items(")");
    return items.length === 1 ? items[0] : { kind: "tuple", position, items };
  }

  private absolute(position: number): Expression {
    const { isBetweenBars } = this;
    this.isBetweenBars = true;
    const inside = this.sum();
    this.isBetweenBars = isBetweenBars;
    if (!this.accept("|")) this.fail('this "|" is never closed', position);
    return { kind: "call", position, name: "abs", args: [inside] };
  }

  private word(word: Word): Expression {
    const { position, text, order, by, isCall } = word;
    const name = nameOf(word);
    const { unknowns, notation } = this.context;
    if (unknowns.includes(name))
      return order > 0 && by ? { kind: "derivative", position, name, by } : { kind: "symbol", position, name };
    const isKnown = isCall !== false && (FUNCTIONS.has(name) || text === "log");
    if (
      isKnown &&
      (this.startsFactor() || /^[a-z]/.test(name)) &&
      (!GREEK_LETTERS.has(name) || isOperator(this.tokens[this.at], "("))
    )
      return this.application(word);
    if (isArithmetic(name) && this.accept("(")) return knownCall(name, this.items(")"), position, notation);
    if (isCall && this.accept("(")) {
      const args = this.items(")");
      if (order === 0 || args.length === 1) return { kind: "call", position, name: name + "'".repeat(order), args };
      return this.derivative({ kind: "call", position, name, args }, operator("'", position, by ?? undefined));
    }
    if (order > 0) this.fail(`${name} has a derivative, but it is not the unknown`, position);
    if (this.startsArguments()) this.fail(`${name} is not a known function`, position);
    return { kind: "symbol", position, name };
  }

  /** A known function, with or without brackets, and with any exponent that stands before its argument. */
  private application(word: Word): Expression {
    const { position, text, subscript, order } = word;
    const exponent = this.accept("^")
      ? this.nested(() => (this.accept("-") ? negation(this.atom()) : this.atom()))
      : null;
    const inverse = exponent?.kind === "negation" && isInteger(exponent.operand, 1n) ? inverseOf(text) : null;
    // LaTeX's fractions have brackets that were never typed.
    const isBracketed = !/^\\[dt]?frac/.test(this.text.slice(this.position, this.position + 6)) && this.accept("(");
    const args = isBracketed ? this.items(")") : [this.bareArgument(word)];
    const value =
      subscript === null
        ? knownCall(inverse ?? text, args, position, this.context.notation)
        : logarithm(args[0], /^\d+$/.test(subscript) ? integer(BigInt(subscript)) : symbol(subscript), position);
    if (order > 0) this.fail(`write the derivative of ${text} as (${text}(x))'`, position);
    return exponent === null || inverse !== null ? value : { kind: "power", position, base: value, exponent };
  }

  private continuesArgument(): boolean {
    const next = this.tokens[this.at];
    if (next?.kind !== "word") return isOperator(next, "(");
    const isExponential = (next.text === "e" || next.text === "E") && isOperator(this.tokens[this.at + 1], "^");
    return next.order === 0 && next.text !== STEP && !isExponential && !(next.isCall ?? FUNCTIONS.has(next.text));
  }

  /** The argument in sin 2x ends with the first factor that varies, and with the letters that are joined to that. */
  private bareArgument({ text: name, position }: Word): Expression {
    const first = this.tokens[this.at];
    if (first === undefined || (first.kind === "operator" && !isAnyOf(first, "(|-")))
      this.fail(`${name} needs its argument in parentheses`, position);
    const factors = [this.signedPower()];
    let isComplete = this.varies(factors[0]);
    const isJoined = (): boolean => this.tokens[this.at].kind === "word" && !isSpaced(this.text, this.tokens[this.at]);
    while (!isOperator(first, "|") && this.continuesArgument() && (!isComplete || isJoined())) {
      factors.push(this.signedPower());
      isComplete ||= this.varies(factors[factors.length - 1]);
    }
    const argument = term(factors, [], first.position);
    const next = this.tokens[this.at];
    const isDivided =
      isOperator(next, "/") && this.tokens[this.at + 1]?.kind === "number" && !isSpaced(this.text, next);
    if (
      isDivided ||
      (!isComplete && isOperator(next, "*")) ||
      (next?.kind === "word" && this.continuesArgument() && !isOperator(first, "|"))
    )
      this.context.warn(
        `The argument of ${name} is read as ${print(argument).slice(0, 60)}. Put it in brackets to say how far it reaches.`,
      );
    return argument;
  }

  /** Whether round brackets follow that have a comma of their own, and so are no factor. */
  private startsArguments(): boolean {
    if (!isOperator(this.tokens[this.at], "(")) return false;
    for (let [at, depth] = [this.at + 1, 1]; at < this.tokens.length && depth > 0; at++) {
      const token = this.tokens[at];
      if (token.kind !== "operator") continue;
      if (token.text === "," && depth === 1) return true;
      depth += Number("([".includes(token.text)) - Number(")]".includes(token.text));
    }
    return false;
  }
}
