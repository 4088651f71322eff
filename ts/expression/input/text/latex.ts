// Transcribes LaTeX. As in print, each letter is a name of its own unless it is set upright.
import { checkedOrder } from "../../size.js";
import { FUNCTIONS, GREEK_LETTERS, isReserved } from "../../vocabulary.js";
import { ACCENT, ANNOTATION, ENVIRONMENT, FONT, LAYOUT, SYMBOLS, refusalOf } from "./commands.js";
import { isLeibnizFraction } from "./leibniz.js";
import { isProse } from "./prose.js";
import { Scanner } from "./scanner.js";

/** Beyond this many pieces a fraction is no derivative, which keeps nested fractions cheap. */
const MAX_DERIVATIVE_PIECES = 120;

/** The dx that ends an integral. */
const DIFFERENTIAL =
  /(?:\s|\\[,;!: ])*(?:d|\\(?:mathrm|text)\{d\}|\{\\rm d\}|\\dd)\s*(?:([A-Za-z])|\\([a-z]{2,8}))(?![A-Za-z])/y;
const GROUP = /\s*(?:\{(?:[^{}]|\{[^{}]{0,200}\}){0,400}\}|\\[A-Za-z]+|\w)/y;

const BEFORE_CONDITION = /[ ,;]{0,9}&\s{0,9}(?:\\(?:text|mbox|mathrm)\{ *(?:if|for|when) *\}|(?:if|for)\b)?/y;
const OTHERWISE = /\s*(?:\\(?:text|mbox|mathrm)\{ *(?:otherwise|else(?:where)?)[ .,]*\}|otherwise|else)/y;
const END_OF_ROW = /[ ,;.]{0,9}(?:\\\\(?:\[\w{1,9}\])?|(?=\\end))/y;
const END_OF_CASES = /\s*\\end\{(?:d?cases|array)\}(?:\s*\\right\.)?/y;

export class LatexScanner extends Scanner {
  protected override step(): void {
    const start = this.at;
    const command = this.take(/\\([A-Za-z]+|[^]?)/y)?.[1];
    if (command !== undefined) return this.nested(() => this.command(command, start));
    // A displayed equation often ends with the sentence's punctuation.
    if (this.take(/\$+|\.(?![\d.]|\s*\d)/y)) return this.out.add(" ", start);
    if (this.concentration()) return;
    if (this.take(/\|/y)) return this.bar(start);
    const roman = this.take(/\{\s*\\(?:math)?rm\s+([A-Za-z][A-Za-z0-9]*)\s*\}/y)?.[1];
    if (roman !== undefined) return this.name(roman, start);
    if (this.sees(/\{(?:[^{}]|\{[^{}]{0,60}\}){1,200}?\\over\b/y)) return this.over(start);
    // Braces around a name or around the arguments of one, as in {y}' and y{\left(x\right)}, only guide the typesetting.
    if (this.sees(/\{\s*(?:[A-Za-z]|\\[A-Za-z]+|\\left\([A-Za-z, ]{1,40}\\right\))\s*\}/y))
      return this.argument("a brace", start);
    if (this.sees(/\{/y)) return this.bracketed("a brace", start);
    if (this.take(/\}/y)) this.fail('this "}" closes nothing', start);
    if (this.take(/\s*\^\s*/y)) return this.superscript(start);
    if (this.take(/_\s*/y)) return this.subscript(start);
    const layout = this.take(/[[\]&~]|\s+/y)?.[0];
    if (layout !== undefined)
      return this.out.add(layout === "[" ? "(" : layout === "]" ? ")" : layout.includes("\n") ? "\n" : " ", start);
    const number = this.take(/\d+/y)?.[0];
    if (number !== undefined) return this.out.add(number, start, true);
    const word = this.take(/[A-Za-z]{1,20}(?![\u0307\u0308])/y)?.[0];
    if (word === undefined) return super.step();
    if (word.length > 2 && isReserved(word))
      return this.out.addWord(word + (word === "log" ? (this.take(/(?:10|2)(?=\()/y)?.[0] ?? "") : ""), start);
    if (word === "ln" && this.sees(/\s*[(|]|\s*\\left/y)) return this.out.addWord(word, start);
    const isProseHere = word.length > 2 ? this.sees(/[\s:]/y) : word.length === 2 && this.sees(/\s+\$/y);
    if (isProseHere && isProse(word)) return this.out.addWord(word, start);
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
    const symbol = SYMBOLS.get(name);
    if (symbol !== undefined) return this.out.add(symbol, start);
    if (GREEK_LETTERS.has(name.replace(/^var/, "")) || name === "pi") return this.out.addWord(this.letter(name), start);
    if (/^[dtc]?frac$/.test(name)) return this.fraction(start);
    if (/^(p|o)?dv$/.test(name)) return this.derivative(name, start);
    if (name === "sqrt") return this.root(start);
    if (name === "int") return this.integral(start);
    if (name === "lim") return this.limit(start);
    if (/^[lr]?vert$|^mid$/.test(name)) return this.bar(start);
    if (/^d{1,4}ot$/.test(name)) return this.dots(name, start);
    if (FONT.test(name)) return this.upright(name, start);
    if (FUNCTIONS.has(name)) return this.out.addWord(name, start);
    const accented = ACCENT.test(name) ? this.take(/\s*\{?\s*\\?([A-Za-z]+(?=\s*\})|[A-Za-z])\s*\}?/y)?.[1] : undefined;
    if (accented !== undefined) return this.out.addWord(`\`${accented}${ACCENT.exec(name)?.[1]}\``, start);
    if (
      name === "begin" &&
      /=\s*(\\left\\\{\s*)?$/.test(this.text.slice(Math.max(0, start - 20), start)) &&
      this.sees(/\{(d?cases|array)/y)
    )
      return this.cases(start);
    if (/^(begin|end)$/.test(name) && this.take(ENVIRONMENT)) return this.out.add("\n", start);
    if (name === "begin" && this.sees(/\{.?matrix/y))
      this.fail("a matrix equation must be given as one equation for each component", start);
    if (ANNOTATION.test(name)) this.take(/\*?\s*\{[^{}]{0,200}\}/y);
    else if (!LAYOUT.test(name)) this.fail(refusalOf(name), start);
    // The brace before a system has no partner.
    if (name === "left" || name === "right") this.take(/\.|\\\{(?=\s*\\begin)/y);
    this.out.add(" ", start);
  }

  /** A function in pieces. Each row has a value, and after & its condition. */
  private cases(start: number): void {
    this.take(ENVIRONMENT);
    this.out.addWord("Piecewise(", start);
    for (let comma = ""; !this.take(END_OF_CASES); comma = ",") {
      this.out.add(`${comma}(`, start);
      this.until(BEFORE_CONDITION, "&", start);
      this.out.add(",", start);
      if (this.take(OTHERWISE)) this.out.addWord("True", start);
      this.until(END_OF_ROW, "\\end", start);
      this.out.add(")", start);
    }
    this.out.add(")", this.at - 1);
  }

  /** The two shapes of a Greek letter are one name, unless the text has both. */
  private letter(name: string): string {
    const usual = name.replace(/^var/, "");
    return usual !== name && GREEK_LETTERS.has(name) && this.has(`\\${usual}`) ? name : usual;
  }

  /** One side of an absolute value, or the bar in y'|_{x = 0}. */
  private bar(start: number): void {
    if (!this.take(/\s*_\s*\{\s*\\?[A-Za-z]+\s*=/y)) return this.out.add("|", start);
    this.out.add("(", start);
    this.until(/\s*\}/y, "}", start);
    this.out.add(")", this.at - 1);
  }

  /** TeX's {a \over b}. */
  private over(start: number): void {
    this.at++;
    this.out.add(" ((", start);
    this.until(/\s*\\over\b\s*/y, "\\over", start);
    this.out.add(")/(", start);
    this.until(/\s*\}/y, "}", start);
    this.out.add("))", this.at - 1);
  }

  /** The physics package's \dv[2]{y}{x} and \dv{x}. */
  private derivative(name: string, start: number): void {
    const order = this.take(/\s*\[(\d+)\]/y)?.[1];
    const [d, raised] = [name === "pdv" ? "∂" : "d", order === undefined ? "" : `^${order}`];
    const first = this.at;
    const hasOperand = this.take(GROUP) !== null && this.sees(/\{/y);
    this.at = first;
    this.out.add(` ${hasOperand ? "((" : ""}${d}${raised} `, start);
    if (hasOperand) this.argument(`\\${name}`, start);
    this.out.add(hasOperand ? `)/(${d} ` : `/${d} `, start);
    this.argument(`\\${name}`, start);
    this.out.add(raised + (hasOperand ? "))" : " "), start);
  }

  /** The limit of y(x) is written as its value, since a condition is a limit where it has to be. */
  private limit(start: number): void {
    const open = this.at;
    const variable = this.take(/(?:\\limits)?\s*_\{\s*(\\?[A-Za-z]+)\s*\\(?:to|rightarrow)/y)?.[1];
    if (variable === undefined) this.fail("a limit is written \\lim_{x \\to a} y(x)", start);
    const point = this.at;
    this.at = this.text.indexOf("_", open) + 1;
    this.take(GROUP);
    this.until(
      new RegExp(`(?:\\\\left)?\\(${variable.replace("\\", "\\\\")}(?:\\\\right)?\\)`, "y"),
      `(${variable})`,
      start,
    );
    const end = this.at;
    this.at = point;
    this.out.add("(", start);
    this.until(/\s*\}/y, "}", open);
    this.out.add(")", end - 1);
    this.at = Math.max(this.at, end);
  }

  private integral(start: number): void {
    const limits = new Map<string, number>();
    for (let mark; (mark = this.take(/(?:\\limits)?\s*([_^])/y)?.[1]); this.take(GROUP)) limits.set(mark, this.at);
    if (limits.size === 1) this.fail("an integral has two limits or none", start);
    this.out.addWord("Integral((", start);
    this.until(new RegExp(`(?=${DIFFERENTIAL.source})`, "y"), "dx", start);
    const variable = this.take(DIFFERENTIAL)?.slice(1).join("");
    const end = this.at;
    this.out.add(`),(${variable}`, start);
    for (const at of limits.size === 0 ? [] : [limits.get("_"), limits.get("^")]) {
      this.at = at ?? end;
      this.out.add(",", start);
      this.argument("\\int", start);
    }
    this.at = end;
    this.out.add("))", end - 1);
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
    this.out.addWord(index === undefined ? "sqrt" : "surd(", start);
    this.bracketed("\\sqrt", start);
    if (index !== undefined) this.out.add(`,${index})`, start);
  }

  private dots(name: string, start: number): void {
    this.out.addWord("diff(", start);
    this.argument(`\\${name}`, start);
    if (this.take(/_/y)) this.subscript(this.at - 1);
    this.out.add(`,t,${name.length - 2})`, start);
  }

  private upright(font: string, start: number): void {
    const words = this.take(/\*?\s*\{[\s~]*([A-Za-z][A-Za-z0-9 ]{0,100}):?[\s~]*\}/y)?.[1]
      .trim()
      .split(/ +/);
    if (words === undefined) return this.argument(`\\${font}`, start);
    for (const word of words) this.name(word, start);
  }

  /** Upright letters are one name, or the constants e and i. */
  private name(word: string, start: number): void {
    const name = word === "e" || word === "i" ? `\`${word.toUpperCase()}\`` : /^d?.$/.test(word) ? word : `\`${word}\``;
    this.out.addWord(name, start);
  }

  private superscript(start: number): void {
    const side = this.take(/(?:\{([+-])\}|([+-]))(?=\s*(?:\\right)?[)}])/y)
      ?.slice(1)
      .join("");
    if (side !== undefined) return this.out.add(side, start);
    if (this.take(/\{\(?(?:\\(?:mathrm|text)\{iv\}|iv)\)?\}/iy)) return this.out.add("'".repeat(4), start);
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
    const letters = written.replace(/\\(?:math(?:rm|it)|text(?:rm)?|rm)\b|\\,|[\\{}\s,]/g, "");
    if (!/^[A-Za-z0-9]+$/.test(letters)) this.fail("a subscript must consist of letters and digits", start);
    this.out.addWord(`_${letters}`, start);
  }
}
