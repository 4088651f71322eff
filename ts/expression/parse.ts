// A recursive-descent parser. Juxtaposition multiplies, with the precedence of *, and ^ groups to the right.
import { ParasolError } from "../kernel/errors.js";
import { hasDerivative, inferRoles, nameList, splitWords, type Roles } from "./names.js";
import type { Formula } from "./output/formula.js";
import { isOperator, tokenize, type Token, type Word } from "./tokens.js";
import { integer, type Expression, type Relation } from "./tree.js";
import { CONSTANTS, FUNCTIONS, GREEK_LETTERS } from "./vocabulary.js";

const MAX_DEPTH = 250;

class Parser {
  private at = 0;
  private depth = 0;

  constructor(private readonly tokens: readonly Token[], private readonly end: number, private readonly roles: Roles | null, private readonly allowsArbitrary = false) {}

  private get position(): number {
    return this.tokens[this.at]?.position ?? this.end;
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

  formula(): Formula {
    const sides = [this.sum()];
    const isUnequal = this.accept("!=");
    if (isUnequal || this.accept("=")) sides.push(this.sum());
    this.finish();
    return { sides, isUnequal, roles: this.roles };
  }

  finish(): void {
    const token = this.tokens[this.at];
    if (token === undefined) return;
    if (token.kind !== "operator") this.fail("an operator is missing before this number");
    this.fail(token.text === ")" ? 'this ")" closes nothing' : `unexpected "${token.text}"`);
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
    for (;;) {
      const next = this.tokens[this.at];
      if (this.accept("/")) below.push(this.signedPower());
      else if (this.accept("*") || next?.kind === "word" || isOperator(next, "(")) above.push(this.signedPower());
      else break;
    }
    const joined = (factors: Expression[]): Expression => (factors.length === 1 ? factors[0] : { kind: "product", position: factors[0].position, factors });
    return below.length === 0 ? joined(above) : { kind: "quotient", position, numerator: joined(above), denominator: joined(below) };
  }

  private nested(parse: () => Expression): Expression {
    if (++this.depth > MAX_DEPTH) throw new ParasolError("limit", `the expression is nested more than ${MAX_DEPTH} deep`, this.position);
    const node = parse();
    this.depth--;
    return node;
  }

  private signedPower(): Expression {
    return this.nested((): Expression => {
      const { position } = this;
      if (this.accept("+")) return this.signedPower();
      if (this.accept("-")) return { kind: "negation", position, operand: this.signedPower() };
      const base = this.atom();
      return this.accept("^") ? { kind: "power", position, base, exponent: this.signedPower() } : base;
    });
  }

  /** The comma-separated items after an opening bracket. */
  private items(close: string): Expression[] {
    const open = this.tokens[this.at - 1].position;
    const items: Expression[] = [];
    if (close === "]" && this.accept(close)) return items;
    do items.push(this.sum());
    while (this.accept(","));
    if (this.accept(close)) return items;
    if (this.tokens[this.at]?.kind === "number") this.finish();
    return this.fail(`this bracket is never closed by "${close}"`, open);
  }

  private atom(): Expression {
    const token = this.tokens[this.at++];
    if (token === undefined) this.fail(this.tokens.length === 0 ? "the text is empty" : "the text ends where a term should follow");
    const { position } = token;
    if (token.kind === "word") return this.word(token);
    if (token.kind === "number") {
      const scale = 10n ** BigInt(Math.abs(token.decimalExponent));
      if (token.decimalExponent >= 0) return { kind: "integer", position, value: token.digits * scale };
      return { kind: "quotient", position, numerator: integer(token.digits), denominator: integer(scale) };
    }
    if (token.text === "[") return { kind: "list", position, items: this.items("]") };
    if (token.text !== "(") this.fail(`a term is missing before "${token.text}"`, position);
    const items = this.items(")");
    return items.length === 1 ? items[0] : { kind: "tuple", position, items };
  }

  private word(word: Word): Expression {
    const { position, text, subscript } = word;
    const name = subscript === null ? text : `${text}_${subscript}`;
    const { roles } = this;
    if (roles !== null && (name === roles.unknown || (text === roles.unknown && !/^\d+$/.test(subscript ?? "")))) return this.unknown(word, roles);
    if (roles?.otherUnknowns?.includes(text)) return this.unknown(word, { ...roles, unknown: text });
    if (word.order > 0) this.fail(`${name} has a derivative, but it is not the unknown`, position);
    const isVariable = (other: string): boolean => roles !== null && (other === roles.unknown || roles.variables.includes(other));
    if (FUNCTIONS.has(name) && !isVariable(name)) {
      if (this.accept("(")) return { kind: "call", position, name, args: this.items(")") };
      if (!GREEK_LETTERS.has(name)) this.fail(`${name} needs its argument in parentheses`, position);
    }
    if (/^F\d+$/.test(name) && this.allowsArbitrary && this.accept("(")) return { kind: "call", position, name, args: this.items(")") };
    // f(x) and foo(x + 1) are functions; a(x + 1) is a product.
    const isFunction = nameList(this.tokens, this.at)?.every(isVariable) ?? (/^[A-Za-z]{3,}$/.test(name) && !GREEK_LETTERS.has(name));
    if (roles !== null && isFunction && !isVariable(name) && !CONSTANTS.has(name) && this.accept("(")) {
      return { kind: "call", position, name, args: this.items(")") };
    }
    return { kind: "symbol", position, name };
  }

  private unknown(word: Word, { unknown, variables }: Roles): Expression {
    const { position } = word;
    const subscripts = word.text === unknown ? [...(word.subscript ?? "")] : [];
    if (word.order > 0 && word.by === null && variables.length > 1) {
      this.fail(`a prime is ambiguous with the variables ${variables.join(", ")}; write ${unknown}_${variables[0]}`, position);
    }
    const by = [...subscripts, ...new Array<string>(word.order).fill(word.by ?? variables[0])];
    const stray = by.find((name) => !variables.includes(name));
    if (stray !== undefined) this.fail(`${unknown} is differentiated by ${stray}, which is not a variable (${variables.join(", ")})`, position);
    const applied = nameList(this.tokens, this.at);
    if (applied?.every((name) => variables.includes(name))) this.at += 2 * applied.length + 1;
    else if (isOperator(this.tokens[this.at], "(") && this.tokens[this.at + 1]?.kind === "number" && isOperator(this.tokens[this.at + 2], ")")) {
      this.fail(`a value of ${unknown} at a point belongs in a condition, not in the equation`, position);
    }
    by.sort((a, b) => variables.indexOf(a) - variables.indexOf(b));
    return by.length === 0 ? { kind: "symbol", position, name: unknown } : { kind: "derivative", position, name: unknown, by };
  }
}

export interface ParsedEquation extends Roles {
  readonly relation: Relation;
}

export function parseEquation(text: string, stated: Partial<Roles> = {}): ParsedEquation {
  const tokens = tokenize(text);
  if (tokens.length === 0) throw new ParasolError("syntax", "the equation is empty", 0);
  const roles = { ...inferRoles(tokens, stated), otherUnknowns: stated.otherUnknowns ?? [] };
  return { ...roles, relation: new Parser(splitWords(tokens, [roles.unknown, ...roles.otherUnknowns, ...roles.variables]), text.length, roles).relation() };
}

/** An equation without derivatives. `names` are known to be variables, so that `xy` can be read as a product. */
export function parseRelation(text: string, names: readonly string[]): Relation {
  return new Parser(splitWords(tokenize(text), names), text.length, null).relation();
}

export function parseExpression(text: string, names: readonly string[]): Expression {
  const parser = new Parser(splitWords(tokenize(text), names), text.length, null);
  const expression = parser.sum();
  parser.finish();
  return expression;
}

/** A differential equation as `parseEquation` reads it, or else a text in the plain syntax, whose words are never products. */
export function parseFormula(text: string, stated: Partial<Roles>): Formula {
  const tokens = tokenize(text);
  const { unknown, variables } = stated;
  if (!hasDerivative(tokens, unknown)) {
    const formula = new Parser(tokens, text.length, null, true).formula();
    return unknown === undefined || variables === undefined ? formula : { ...formula, roles: inferRoles(tokens, stated) };
  }
  const { relation, ...roles } = parseEquation(text, stated);
  return { sides: [relation.left, relation.right], isUnequal: false, roles };
}
