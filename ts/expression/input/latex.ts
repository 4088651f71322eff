// Transcribes LaTeX. As in print, each letter is a name of its own unless it is set upright.
import { checkedOrder } from "../size.js";
import { FUNCTIONS, GREEK_LETTERS, isReserved } from "../vocabulary.js";
import { isLeibnizFraction } from "./leibniz.js";
import { Scanner } from "./scanner.js";

const SYMBOLS = new Map(
  Object.entries({
    cdot: "*",
    times: "*",
    ast: "*",
    div: "/",
    ne: "!=",
    neq: "!=",
    prime: "'",
    partial: "∂",
    "{": "(",
    "}": ")",
    lbrack: "(",
    rbrack: ")",
    imaginaryI: " I ",
    exponentialE: " E ",
    differentialD: " d",
  }),
);
const LAYOUT = /^([,;:! \\]|q?quad|(display|text)style|left|right|[bB]igg?[lr]?|rm|nonumber|notag)$/;
const FONT = /^(math(rm|it|bf|sf)|text(rm|it)?|operatorname)$/;
/** Beyond this many pieces a fraction is no derivative, which keeps nested fractions cheap. */
const MAX_DERIVATIVE_PIECES = 120;

export class LatexScanner extends Scanner {
  protected override step(): void {
    const start = this.at;
    const command = this.take(/\\([A-Za-z]+|[^]?)/y)?.[1];
    if (command !== undefined) return this.nested(() => this.command(command, start));
    // Braces around a name or around the arguments of one, as in {y}' and y{\left(x\right)}, only guide the typesetting.
    if (this.sees(/\{\s*(?:[A-Za-z]|\\[A-Za-z]+|\\left\([A-Za-z, ]{1,40}\\right\))\s*\}/y))
      return this.argument("a brace", start);
    if (this.sees(/\{/y)) return this.bracketed("a brace", start);
    if (this.take(/\}/y)) this.fail('this "}" closes nothing', start);
    if (this.take(/\s*\^\s*/y)) return this.superscript(start);
    if (this.take(/_\s*/y)) return this.subscript(start);
    const layout = this.take(/[[\]&~]|\s+/y)?.[0];
    if (layout !== undefined) return this.out.add(layout === "[" ? "(" : layout === "]" ? ")" : " ", start);
    const number = this.take(/\d+/y)?.[0];
    if (number !== undefined) return this.out.add(number, start, true);
    const word = this.take(/[A-Za-z]{1,20}(?![\u0307\u0308])/y)?.[0];
    if (word === undefined) return super.step();
    if (word.length > 2 && isReserved(word)) return this.out.addWord(word, start);
    for (const [k, letter] of [...word].entries())
      this.out.addWord(letter + (k === word.length - 1 ? this.take(/\d*/y)?.[0] : ""), start + k);
  }

  /** A group in braces, or else one character or command. */
  private argument(owner: string, start: number): void {
    this.take(/\s*/y);
    const open = this.at;
    if (!this.take(/\{/y)) {
      if (this.sees(/\}|$/y)) this.fail(`${owner} lacks an argument`, start);
      const character = this.take(/[A-Za-z0-9]/y)?.[0];
      return character === undefined ? this.step() : this.out.addWord(character, open);
    }
    this.until(/\s*\}/y, "}", open);
  }

  private until(close: RegExp, shown: string, open: number): void {
    this.nested(() => {
      while (!this.take(close)) {
        if (this.at >= this.text.length) this.fail(`this bracket is never closed by "${shown}"`, open);
        this.step();
      }
    });
  }

  private bracketed(owner: string, start: number): void {
    this.out.add("(", start);
    this.argument(owner, start);
    this.out.add(")", this.at - 1);
  }

  private command(name: string, start: number): void {
    const letter = name.replace(/^var/, "");
    const symbol = SYMBOLS.get(name);
    if (symbol !== undefined) return this.out.add(symbol, start);
    if (GREEK_LETTERS.has(letter) || name === "pi") return this.out.addWord(letter, start);
    if (/^[dtc]?frac$/.test(name)) return this.fraction(start);
    if (name === "sqrt") return this.root(start);
    if (/^d{1,4}ot$/.test(name)) return this.dots(name, start);
    if (FONT.test(name)) return this.upright(name, start);
    if (FUNCTIONS.has(name)) return this.application(name, start);
    const isEnvironment =
      /^(begin|end)$/.test(name) && this.take(/\{(?:equation|align|aligned|gather|displaymath)\*?\}/y) !== null;
    if (/^(pm|mp)$/.test(name)) this.fail(`\\${name} stands for two equations; give them one at a time`, start);
    if (!isEnvironment && !LAYOUT.test(name))
      this.fail(`the LaTeX command \\${name.slice(0, 30)} is not understood`, start);
    if (name === "left" || name === "right") this.take(/\./y);
    this.out.add(" ", start);
  }

  private fraction(start: number): void {
    if (this.followsDigit(start) && this.sees(/\{\d+\}\{\d+\}|\d\d/y)) this.refuseMixedNumber(start);
    const { out } = this;
    const part = (opening: string): [open: number, close: number] => {
      out.add(opening, opening === "(" ? this.at : start);
      const open = out.mark - 1;
      this.argument("\\frac", start);
      out.add(opening === "(" ? "))" : ")", this.at - 1);
      return [open, out.mark - 1];
    };
    out.add(" ", start);
    const above = part("((");
    out.add("/", start);
    const below = part("(");
    const inside = ([open, close]: [number, number]): string => out.between(open + 1, close);
    if (below[1] - above[0] > MAX_DERIVATIVE_PIECES || !isLeibnizFraction(inside(above), inside(below), start)) return;
    for (const mark of [...above, ...below]) out.erase(mark);
    out.add(" ", this.at - 1);
  }

  private root(start: number): void {
    const index = this.take(/\s*\[\s*(\d+|[A-Za-z])\s*\]/y)?.[1];
    if (index === undefined && this.sees(/\s*\[/y)) this.fail("the index of a root must be a whole number", start);
    if (index === undefined && this.sees(/\s*\(/y)) return this.out.addWord("sqrt", start);
    this.out.addWord(index === undefined ? "sqrt" : "(", start);
    this.bracketed("\\sqrt", start);
    if (index !== undefined) this.out.add(`^(1/${index}))`, start);
  }

  private dots(name: string, start: number): void {
    this.out.addWord("diff(", start);
    this.argument(`\\${name}`, start);
    if (this.take(/_/y)) this.subscript(this.at - 1);
    this.out.add(`,t,${name.length - 2})`, start);
  }

  private upright(font: string, start: number): void {
    const word = this.take(/\s*\{\s*([A-Za-z][A-Za-z0-9]*)\s*\}/y)?.[1];
    if (word === undefined) return this.argument(`\\${font}`, start);
    this.out.addWord(/^d?.$/.test(word) ? word : `\`${word}\``, start);
  }

  private application(name: string, start: number): void {
    this.out.addWord(name, start);
    if (this.sees(/\s*(?:[A-Za-z](?![\w^'])|\{\s*[A-Za-z]\s*\})/y)) this.bracketed(`\\${name}`, start);
  }

  private superscript(start: number): void {
    const order = this.take(/\{\s*(?:\\left)?\(\s*(\d+)\s*(?:\\right)?\)\s*\}/y)?.[1];
    const primes = order === undefined ? this.take(/\\prime|\{((?:\s*(?:\\prime|')){1,200})\s*(\d*)\}/y) : null;
    if (order !== undefined || primes !== null) {
      const count = Number(order ?? primes?.[0].match(/\\prime|'/g)?.length);
      return this.out.add("'".repeat(checkedOrder(count, start)) + (primes?.[2] ? `^${primes[2]} ` : ""), start);
    }
    if (this.sees(/\d\d/y))
      this.fail("LaTeX raises only the first digit here; put the whole exponent in braces", this.at);
    this.out.add("^", start);
    if (!this.sees(/[-(]/y)) this.bracketed("^", start);
  }

  private subscript(start: number): void {
    const written =
      this.take(/\{(?:[^{}]|\{[^{}]{0,60}\}){1,200}\}|\\[A-Za-z]+|\d+|[A-Za-z]+?(?=[A-Za-z]_|[^A-Za-z]|$)/y)?.[0] ?? "";
    const letters = written.replace(/\\(?:mathrm|text|rm)\b|\\,|[\\{}\s]/g, "");
    if (!/^[A-Za-z0-9]+$/.test(letters)) this.fail("a subscript must consist of letters and digits", start);
    this.out.addWord(`_${letters}`, start);
  }
}
