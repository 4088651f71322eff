// From a text in any accepted notation to the tokens of the plain syntax.
import type { Deadline } from "../../kernel/deadline.js";
import { ParasolError } from "../../kernel/errors.js";
import { checkedOrder, checkLength, MAX_LENGTH } from "../size.js";
import { derivativeTokens, plainWord, type Token, type Word } from "./tokens.js";
import { FUNCTIONS, isReserved } from "../vocabulary.js";
import { withDerivatives } from "./derivatives.js";
import { readLeibniz } from "./leibniz.js";
import { matchAt } from "./scanner.js";
import { plainNames, roundBrackets, withoutEq } from "./other-systems.js";
import { transcribe } from "./transcribe.js";

const MAX_DECIMAL_EXPONENT = 10_000;
const MAX_DECIMAL_PLACES = 200_000;

const NUMBER = /(?:(\d+)(?:\.(\d*))?|\.(\d+))(?:[eE]([+-]?\d+))?/y;
const OPERATOR = /\*\*|[=!]=|@@|\.(?=diff\b)|\$(?=\d)|[-+*/^()[\],=]/y;
/** In u_xu_y the second u starts a new word. */
const WORD =
  /(?:([A-Za-z][A-Za-z0-9]*)|`([A-Za-z][A-Za-z0-9]*)`)(?:_([A-Za-z0-9]+?)(?=[A-Za-z]_|[^A-Za-z0-9]|$))?((?:\s*'){0,200})/y;

const CAUSES: readonly [characters: string, cause: string][] = [
  ["'", "a prime must follow the name of the unknown"],
  ["±∓", "± stands for two equations; give them one at a time"],
  ["|", "an absolute value is not algebraic; give one sign at a time"],
  ["<>≤≥", "an inequality cannot be solved; only equations can"],
  ["∂", "a partial derivative is written ∂u/∂x or u_x"],
];

type Read = [tokens: Token[], end: number] | null;

function readDerivative(text: string, position: number): Read {
  const found = readLeibniz(text, position);
  return found === null ? null : [derivativeTokens(found, position), found.end];
}

function readWord(text: string, position: number): Read {
  const match = matchAt(WORD, text, position);
  if (match === null) return null;
  const [whole, stem = match[2], quoted, subscript = null, primes] = match;
  const order = checkedOrder(primes.split("'").length - 1, position);
  const word: Word = { kind: "word", position, text: stem, subscript, order, by: null, isWhole: quoted !== undefined };
  // In xdy/dx the word ends before the derivative.
  const split = stem.lastIndexOf("d", stem.length - 2);
  if (split > 0 && quoted === undefined && !isReserved(stem) && readLeibniz(text, position + split))
    return [[plainWord(stem.slice(0, split), position)], position + split];
  return [[FUNCTIONS.has(whole) ? { ...word, text: whole, subscript: null } : word], position + whole.length];
}

function readNumber(text: string, position: number): Read {
  const match = matchAt(NUMBER, text, position);
  if (match === null) return null;
  const [whole, before = "", after = match[3] ?? "", , exponent = "0"] = match;
  if (Math.max(Math.abs(Number(exponent)), after.length) > MAX_DECIMAL_EXPONENT) {
    throw new ParasolError(
      "limit",
      `the exponent of a decimal, and its number of places, is at most ${MAX_DECIMAL_EXPONENT}`,
      position,
    );
  }
  return [
    [{ kind: "number", position, digits: BigInt(before + after), decimalExponent: Number(exponent) - after.length }],
    position + whole.length,
  ];
}

function readOperator(text: string, position: number): Read {
  const operator = matchAt(OPERATOR, text, position)?.[0];
  if (operator === undefined) return null;
  return [
    [{ kind: "operator", position, text: operator === "**" ? "^" : operator === "==" ? "=" : operator }],
    position + operator.length,
  ];
}

function refuseCharacter(text: string, position: number): never {
  const character = String.fromCodePoint(text.codePointAt(position) ?? 0);
  const cause = CAUSES.find(([characters]) => characters.includes(character))?.[1];
  throw new ParasolError("syntax", cause ?? `unexpected character ${JSON.stringify(character)}`, position);
}

function readTokens(text: string, deadline?: Deadline): Token[] {
  const tokens: Token[] = [];
  for (let position = 0, places = 0; position < text.length;) {
    deadline?.tick();
    if (/\s/.test(text[position])) {
      position++;
      continue;
    }
    const [read, end] =
      readOperator(text, position) ??
      readNumber(text, position) ??
      readDerivative(text, position) ??
      readWord(text, position) ??
      refuseCharacter(text, position);
    places += read[0].kind === "number" ? Math.abs(read[0].decimalExponent) : 0;
    if (places > MAX_DECIMAL_PLACES)
      throw new ParasolError("limit", `the decimals stand for more than ${MAX_DECIMAL_PLACES} digits in all`, position);
    tokens.push(...read);
    position = end;
  }
  return tokens;
}

function typedTokens(typed: string, deadline?: Deadline): Token[] {
  const transcript = transcribe(typed);
  const origins = transcript.origins();
  try {
    const tokens = readTokens(transcript.text, deadline);
    for (const token of tokens) token.position = origins[token.position];
    return tokens;
  } catch (error) {
    throw error instanceof ParasolError && error.position !== undefined
      ? new ParasolError(error.code, error.message, origins[error.position])
      : error;
  }
}

export function tokenize(typed: string, deadline?: Deadline): Token[] {
  checkLength(typed, MAX_LENGTH);
  // Polynomials of a million characters come in the plain syntax, and need none of the rewriting.
  if (!/[^\w\s+\-*/^()=]|[A-Za-z]{2}|[DS]/.test(typed)) return readTokens(typed, deadline);
  return plainNames(withDerivatives(withoutEq(roundBrackets(typedTokens(typed, deadline)))));
}
