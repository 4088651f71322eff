import { ParasolError } from "../kernel/errors.js";
import { FUNCTIONS, isReserved } from "./vocabulary.js";

const MAX_LENGTH = 2_000_000;
const MAX_DECIMAL_EXPONENT = 10_000;
const MAX_ORDER = 100;

/** A run of letters and digits, which may yet turn out to be a product of names. */
export interface Word {
  kind: "word";
  position: number;
  text: string;
  subscript: string | null;
  /** The number of primes, or the order of dy/dx. */
  order: number;
  /** The x of dy/dx. */
  by: string | null;
}

export type Token =
  | Word
  | { kind: "number"; position: number; digits: bigint; decimalExponent: number }
  | { kind: "operator"; position: number; text: string };

const NUMBER = /(?:(\d+)(?:\.(\d*))?|\.(\d+))(?:[eE]([+-]?\d+))?/y;
const OPERATOR = /\*\*|[=!]=|[-+*/^()[\],=]/y;
const LEIBNIZ = /d(?:\^?(\d+) ?)?([A-Za-z][A-Za-z0-9]{0,30}) ?\/ ?d([A-Za-z]+)/y;
/** In u_xu_y the second u starts a new word. */
const WORD = /([A-Za-z][A-Za-z0-9]*)(?:_([A-Za-z0-9]+?)(?=[A-Za-z]_|[^A-Za-z0-9]|$))?((?:\s*')*)/y;

function matchAt(pattern: RegExp, text: string, position: number): RegExpExecArray | null {
  pattern.lastIndex = position;
  return pattern.exec(text);
}

function checkedOrder(order: number, position: number): number {
  if (order > MAX_ORDER) throw new ParasolError("limit", `the order of a derivative is at most ${MAX_ORDER}`, position);
  return order;
}

function readLeibniz(text: string, position: number): [Token, end: number] | null {
  const match = matchAt(LEIBNIZ, text, position);
  if (match === null || (match[1] === undefined && isReserved(`d${match[2]}`))) return null;
  const [whole, order = "1", name, by] = match;
  const power = match[1] === undefined ? [""] : matchAt(new RegExp(`\\^?${order}(?!\\d)`, "y"), text, position + whole.length);
  if (power === null || Number(order) === 0) {
    throw new ParasolError("syntax", `a derivative needs one positive order above and below, as in d^2${name}/d${by}^2`, position);
  }
  const word: Word = { kind: "word", position, text: name, subscript: null, order: checkedOrder(Number(order), position), by };
  return [word, position + whole.length + power[0].length];
}

function readWord(text: string, position: number): [Token, end: number] | null {
  const match = matchAt(WORD, text, position);
  if (match === null) return null;
  if (matchAt(/d\s*\/\s*d[A-Za-z]\b/y, text, position)) {
    throw new ParasolError("syntax", "d/dx is not an operator here; write a derivative as dy/dx or y'", position);
  }
  const [whole, stem, subscript = null, primes] = match;
  const word: Word = { kind: "word", position, text: stem, subscript, order: checkedOrder(primes.split("'").length - 1, position), by: null };
  // In xdy/dx the word ends before the derivative.
  const split = stem.lastIndexOf("d", stem.length - 2);
  if (split > 0 && !isReserved(stem) && readLeibniz(text, position + split)) return [{ ...word, text: stem.slice(0, split) }, position + split];
  return [FUNCTIONS.has(whole) ? { ...word, text: whole, subscript: null } : word, position + whole.length];
}

function readNumber(text: string, position: number): [Token, end: number] | null {
  const match = matchAt(NUMBER, text, position);
  if (match === null) return null;
  const [whole, before = "", after = match[3] ?? "", , exponent = "0"] = match;
  if (Math.abs(Number(exponent)) > MAX_DECIMAL_EXPONENT) {
    throw new ParasolError("limit", `the exponent of a decimal is at most ${MAX_DECIMAL_EXPONENT}`, position);
  }
  return [{ kind: "number", position, digits: BigInt(before + after), decimalExponent: Number(exponent) - after.length }, position + whole.length];
}

function readOperator(text: string, position: number): [Token, end: number] | null {
  const operator = matchAt(OPERATOR, text, position)?.[0];
  if (operator === undefined) return null;
  return [{ kind: "operator", position, text: operator === "**" ? "^" : operator === "==" ? "=" : operator }, position + operator.length];
}

export function tokenize(text: string): Token[] {
  if (text.length > MAX_LENGTH) throw new ParasolError("limit", `the text is longer than ${MAX_LENGTH} characters`);
  const tokens: Token[] = [];
  for (let position = 0; position < text.length; ) {
    if (/\s/.test(text[position])) {
      position++;
      continue;
    }
    const read = readOperator(text, position) ?? readNumber(text, position) ?? readLeibniz(text, position) ?? readWord(text, position);
    if (read === null) {
      const character = String.fromCodePoint(text.codePointAt(position) ?? 0);
      const cause = character === "'" ? "a prime must follow the name of the unknown" : `unexpected character ${JSON.stringify(character)}`;
      throw new ParasolError("syntax", cause, position);
    }
    tokens.push(read[0]);
    position = read[1];
  }
  return tokens;
}

export function isOperator(token: Token | undefined, text: string): boolean {
  return token?.kind === "operator" && token.text === text;
}
