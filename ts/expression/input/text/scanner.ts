// Transcribes Unicode, and the few marks of other systems that are not a matter of grammar.
import { ParasolError } from "../../../kernel/errors.js";
import { checkedOrder, checkNesting } from "../../size.js";
import { GREEK_LETTERS } from "../../vocabulary.js";
import { Transcript } from "./transcript.js";
import { asciiOf, flattened, greekName, SUBSCRIPTS, SUPERSCRIPTS, undotted, VULGAR_FRACTION } from "./unicode.js";

const MAXIMA_CONSTANTS = new Map([
  ["%i", "`I`"],
  ["%e", "`E`"],
  ["%pi", "pi"],
]);

export function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

export class Scanner {
  protected readonly out = new Transcript();
  private depth = 0;
  private readonly pieces = new Map<string, boolean>();
  /** Whether [A] is a concentration, as it is beside d[A]/dt. */
  private readonly hasConcentrations: boolean;

  constructor(
    protected readonly text: string,
    protected at: number,
  ) {
    this.hasConcentrations = /(?<![A-Za-z])d\}? ?\[(?:\\[a-z]+\{)?[A-Z]/.test(text);
  }

  transcribe(): Transcript {
    while (this.at < this.text.length) this.step();
    return this.out;
  }

  protected fail(message: string, position: number): never {
    throw new ParasolError("syntax", message, position);
  }

  /** Whether the text has a piece anywhere. */
  protected has(piece: string): boolean {
    const found = this.pieces.get(piece) ?? this.text.includes(piece);
    this.pieces.set(piece, found);
    return found;
  }

  protected sees(pattern: RegExp): boolean {
    return matchAt(pattern, this.text, this.at) !== null;
  }

  protected take(pattern: RegExp): RegExpExecArray | null {
    const match = matchAt(pattern, this.text, this.at);
    this.at += match?.[0].length ?? 0;
    return match;
  }

  protected nested(work: () => void): void {
    checkNesting(++this.depth, this.at);
    work();
    this.depth--;
  }

  protected followsDigit(position: number): boolean {
    return /(^|[^\w^.])\d+ ?$/.test(this.text.slice(Math.max(0, position - 20), position));
  }

  protected refuseMixedNumber(position: number): never {
    this.fail("a number before a fraction may be a sum or a product; write + or * between them", position);
  }

  protected concentration(): boolean {
    const start = this.at;
    const match = this.hasConcentrations
      ? this.take(/\[(?:\\[a-z]+\{)?([A-Z][A-Za-z0-9]*)\}?\](?:_?\{?([0₀])\}?)?/y)
      : null;
    if (match !== null) this.out.addWord(`\`${match[1]}\`${match[2] ? "_0" : ""}`, start);
    return match !== null;
  }

  protected step(): void {
    const start = this.at;
    if (this.concentration()) return;
    const mark = this.take(/%(?:i|e|pi)\b|'(?=diff\s*\()|(?:sympy|sym|sp|np|math)\.(?=[A-Za-z])/y)?.[0];
    if (mark !== undefined) return this.out.addWord(MAXIMA_CONSTANTS.get(mark) ?? " ", start);
    const escaped = this.take(/\\\[(Capital|Curly)?([A-Z][a-z]+)\]/y);
    if (escaped !== null)
      return this.escapedLetter(escaped[1] === "Capital" ? escaped[2] : escaped[2].toLowerCase(), start);
    const plain = this.take(/(?:[A-Za-z0-9]+(?![\u0307\u0308])|[-+*/()=,^ ]+|'(?![\u0307\u0308]))/y)?.[0];
    if (plain !== undefined) return this.out.add(plain, start, true);
    if (this.script()) return;
    const character = this.take(/[^][\u0307\u0308]?/uy)?.[0] ?? "";
    if (character === "√" || character === "∛") return this.nested(() => this.radical(character, start));
    const dotted = undotted(character);
    if (dotted !== null) return this.out.addWord(`diff(${dotted[0]},t,${dotted[1]})`, start);
    const name = greekName(character, (other) => this.has(other));
    if (name !== undefined) return this.out.addWord(name + (this.take(/\d+/y)?.[0] ?? ""), start);
    this.out.add(character === "{" ? "(" : character === "}" ? ")" : asciiOf(character), start);
  }

  /** Mathematica copies α as \[Alpha]. */
  private escapedLetter(name: string, start: number): void {
    if (!GREEK_LETTERS.has(name) && name !== "pi")
      this.fail("of Mathematica's named characters only the Greek letters are understood", start);
    this.out.addWord(name, start);
  }

  private script(): boolean {
    const start = this.at;
    if (this.sees(VULGAR_FRACTION) && this.followsDigit(start)) this.refuseMixedNumber(start);
    const written = (this.take(SUPERSCRIPTS) ?? this.take(SUBSCRIPTS) ?? this.take(VULGAR_FRACTION))?.[0];
    if (written === undefined) return false;
    const flat = flattened(written);
    if (matchAt(SUBSCRIPTS, written, 0)) this.out.addWord(`_${flat}`, start);
    else if (/^\(\d+\)$/.test(flat)) this.out.add("'".repeat(checkedOrder(Number(flat.slice(1, -1)), start)), start);
    else this.out.add(`${flat.includes("/") ? "" : "^"}(${flat})`, start);
    return true;
  }

  private radical(sign: string, start: number): void {
    this.out.addWord(sign === "√" ? "sqrt" : "cbrt", start);
    this.take(/\s*/y);
    if (this.sees(/[({[]/y)) return;
    const end = this.at + (matchAt(/\d+(?:\.\d+)?|\p{L}['′″’]*/uy, this.text, this.at)?.[0].length ?? 0);
    if (end === this.at || matchAt(/[\p{L}\p{N}^_(⁻]/uy, this.text, end))
      this.fail(`it is unclear how far ${sign} reaches; put its argument in parentheses`, start);
    this.out.add("(", start);
    const number = this.take(/\d+(?:\.\d+)?/y);
    if (number !== null) this.out.add(number[0], number.index, true);
    while (this.at < end) this.step();
    this.out.add(")", start);
  }
}
