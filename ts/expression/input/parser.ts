// A recursive-descent parser. Juxtaposition multiplies, with the precedence of *, and ^ groups to the right.
import { ParasolError } from "../../kernel/errors.js";
import type { Formula, Roles } from "../formula.js";
import { checkNesting, checkedOrder } from "../size.js";
import { integer, type Expression, type Relation } from "../tree.js";
import { CONSTANTS, FUNCTIONS, GREEK_LETTERS, factorsOf } from "../vocabulary.js";
import { decimal, term } from "./terms.js";
import { isOperator, nameList, nameOf, type Token, type Word } from "./tokens.js";

export class Parser {
  private at = 0;
  private depth = 0;

  constructor(
    private readonly tokens: readonly Token[],
    private readonly text: string,
    private readonly roles: Roles | null,
    private readonly allowsArbitrary = false,
  ) {}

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
    if (token.text === "," && [-1, 1].every((step) => this.tokens[this.at + step]?.kind === "number"))
      this.fail("a decimal is written with a point, and a number has no separators");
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
    for (let afterDivisor = false; ;) {
      const next = this.tokens[this.at];
      const isJuxtaposed = next?.kind === "word" || isOperator(next, "(");
      // Few who write y/2x mean (y/2)*x, though all who write 1/2x do.
      if (
        isJuxtaposed &&
        afterDivisor &&
        !/\s/.test(this.text[this.position - 1]) &&
        [above[above.length - 1], below[below.length - 1]].some(({ kind }) => kind !== "integer")
      ) {
        this.fail("it is unclear whether this factor is in the denominator; write a/(b*c) or a/b*c");
      }
      afterDivisor = this.accept("/");
      if (!afterDivisor && !isJuxtaposed && !this.accept("*")) return term(above, below, position);
      (afterDivisor ? below : above).push(this.signedPower());
    }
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
    if (token === undefined)
      this.fail(this.tokens.length === 0 ? "the text is empty" : "the text ends where a term should follow");
    const { position } = token;
    if (token.kind === "word") return this.word(token);
    if (token.kind === "number") return decimal(token);
    if (token.text === "[") return { kind: "list", position, items: this.items("]") };
    if (token.text !== "(") this.fail(`a term is missing before "${token.text}"`, position);
    const items = this.items(")");
    return items.length === 1 ? items[0] : { kind: "tuple", position, items };
  }

  private word(word: Word): Expression {
    const { position, text, subscript } = word;
    const name = nameOf(word);
    const { roles } = this;
    if (roles !== null && (name === roles.unknown || (text === roles.unknown && !/^\d+$/.test(subscript ?? ""))))
      return this.unknown(word, roles);
    const other = roles?.otherUnknowns?.find((each) => each === name || each === text);
    if (roles !== null && other !== undefined) return this.unknown(word, { ...roles, unknown: other });
    if (roles?.parameters?.includes(name) && word.order === 0) return { kind: "symbol", position, name };
    const isArbitrary = roles?.functions?.includes(name) || (word.order > 0 && !FUNCTIONS.has(name));
    if (isArbitrary && this.accept("("))
      return { kind: "call", position, name: name + "'".repeat(word.order), args: this.items(")") };
    if (word.order > 0) this.fail(`${name} has a derivative, but it is not the unknown`, position);
    const isVariable = (other: string): boolean =>
      roles !== null && (other === roles.unknown || roles.variables.includes(other));
    if ((name === "Rational" || name === "cbrt") && this.accept("("))
      return this.arithmetic(name, this.items(")"), position);
    if (FUNCTIONS.has(name) && !isVariable(name)) {
      if (this.accept("(")) return { kind: "call", position, name, args: this.items(")") };
      if (!GREEK_LETTERS.has(name)) this.fail(`${name} needs its argument in parentheses`, position);
    }
    if (/^(F\d+|O)$/.test(name) && this.allowsArbitrary && this.accept("("))
      return { kind: "call", position, name, args: this.items(")") };
    // f(x) and foo(x + 1) are functions; a(x + 1) is a product.
    const isFunction =
      nameList(this.tokens, this.at)?.every(isVariable) ?? (/^[A-Za-z]{3,}$/.test(name) && !GREEK_LETTERS.has(name));
    if (roles !== null && isFunction && !isVariable(name) && !CONSTANTS.has(name) && this.accept("(")) {
      return { kind: "call", position, name, args: this.items(")") };
    }
    if (this.startsArguments()) this.fail(`${name} is not a known function`, position);
    return { kind: "symbol", position, name };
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

  private arithmetic(name: string, args: readonly Expression[], position: number): Expression {
    if (args.length !== (name === "cbrt" ? 1 : 2))
      this.fail(`${name} takes ${name === "cbrt" ? "one argument" : "two arguments"}`, position);
    return name === "cbrt"
      ? { kind: "power", position, base: args[0], exponent: term([integer(1)], [integer(3)], position) }
      : term([args[0]], [args[1]], position);
  }

  private unknown(word: Word, { unknown, variables }: Roles): Expression {
    const { position } = word;
    const subscripts = word.text === unknown ? (word.subscript?.match(/^\d+/) ?? factorsOf(word.subscript ?? "")) : [];
    if (word.order > 0 && word.by === null && variables.length > 1) {
      this.fail(
        `a prime is ambiguous with the variables ${variables.join(", ")}; write ${unknown}_${variables[0]}`,
        position,
      );
    }
    const by = [...subscripts, ...(word.by ?? new Array<string>(word.order).fill(variables[0]))];
    checkedOrder(by.length, position);
    const stray = by.find((name) => !variables.includes(name));
    if (stray !== undefined)
      this.fail(
        `${unknown} is differentiated by ${stray}, which is not a variable (${variables.join(", ")})`,
        position,
      );
    const applied = nameList(this.tokens, this.at);
    if (applied?.every((name) => variables.includes(name))) this.at += 2 * applied.length + 1;
    else if (
      isOperator(this.tokens[this.at], "(") &&
      this.tokens[this.at + 1]?.kind === "number" &&
      isOperator(this.tokens[this.at + 2], ")")
    ) {
      this.fail(`a value of ${unknown} at a point belongs in a condition, not in the equation`, position);
    }
    by.sort((a, b) => variables.indexOf(a) - variables.indexOf(b));
    return by.length === 0
      ? { kind: "symbol", position, name: unknown }
      : { kind: "derivative", position, name: unknown, by };
  }
}
