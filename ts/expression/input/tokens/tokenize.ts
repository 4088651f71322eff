// From a text in any accepted notation to the tokens of the plain syntax.
import type { Deadline } from "../../../kernel/deadline.js";
import { ParasolError } from "../../../kernel/errors.js";
import { MAX_LENGTH, checkLength, checkedOrder } from "../../size.js";
import { FUNCTIONS, factorsOf, isReserved } from "../../vocabulary.js";
import { readLeibniz, readLeibnizGroup, type LeibnizGroup } from "../text/leibniz.js";
import { matchAt } from "../text/scanner.js";
import { notationOf, transcribe } from "../text/transcribe.js";
import { withDerivatives, withLoneDerivatives } from "./derivatives.js";
import { plainNames, roundBrackets, withPlainBrackets, withRanges, withoutEq } from "./other-systems.js";
import { withPiecewiseSteps } from "./piecewise.js";
import { separated } from "./separators.js";
import { withSubstitutions } from "./substitutions.js";
import { derivativeTokens, isAnyOf, isOperator, operator, plainWord, type Token, type Word } from "./tokens.js";

const MAX_DECIMAL_EXPONENT = 10_000;
const MAX_DECIMAL_PLACES = 200_000;

const NUMBER = /(?:(\d+)(?:\.(?!\.)(\d*))?|\.(\d+))(?:[eE]([+-]?\d+))?/y;
const OPERATOR =
  /\*\*|\.\.(?!\.)|[=!:<>]=|<>|->|&&|(?<=\) ?)&(?= ?\()|@@|\.(?=diff\b|subs\b)|\$(?=\d| *\n)|%(?= *,)|[-+*/^()[\],=|;:<>']/y;
const SYNONYMS = new Map(
  Object.entries({ "**": "^", "==": "=", "&&": ",", "&": ",", "<=": "<", ">=": "<", ">": "<", "<>": "!=" }),
);
/** The derivative of a function of several arguments by those at some places, as in f'1'2(u, v). */
const SLOTTED = /[A-Za-z]\w*(?:'[1-9])+(?=\()/y;
/** In u_xu_y the second u starts a new word. */
const WORD =
  /(?:([A-Za-z][A-Za-z0-9]*)|`([A-Za-z][A-Za-z0-9]*)`)(?:_([A-Za-z0-9]+?)(?=[A-Za-z]_|[^A-Za-z0-9]|$))?((?:\s*'){0,200})/y;

const CAUSES: readonly [characters: string, cause: string][] = [
  ["±∓", "± stands for two equations; give them one at a time"],
  ["∂", "a partial derivative is written ∂u/∂x or u_x"],
  ["∇", "∇ depends on the coordinates; write out its partial derivatives"],
  [".", "a point belongs in a decimal; write * for a product, and write out the terms that ... stands for"],
  ["∫", "an integral is written Integral(f(s), (s, a, x))"],
  ["!", "a factorial n! is written gamma(n + 1)"],
  ["_", "a subscript is letters and digits after a name, as in k_1"],
];

type Read = [tokens: Token[], end: number] | null;

function readDerivative(text: string, position: number): Read {
  const found = readLeibniz(text, position);
  if (found === null) return null;
  const { name, by, end } = found;
  const [first, ...rest] =
    name === null ? [operator("∂", position, by)] : derivativeTokens({ ...found, name }, position);
  return [[first.kind === "word" && text[position] === "∂" ? { ...first, isPartial: true } : first, ...rest], end];
}

/** The subscript in (u u_x)_x. */
function readPartial(text: string, position: number): Read {
  const letters = text[position] === "_" ? matchAt(/(?<=[)\]] ?)_([a-z]+)/y, text, position)?.[1] : undefined;
  return letters === undefined ? null : [[operator("'", position, factorsOf(letters))], position + 1 + letters.length];
}

/** SymPy's own name for a bound variable, such as _xi_1. */
function readDummy(text: string, position: number): Read {
  const name = matchAt(/(?<=[(,] ?)_(xi(?:_\d+)?)\b/y, text, position)?.[1];
  return name === undefined ? null : [[plainWord(name, position)], position + 1 + name.length];
}

function readWord(text: string, position: number): Read {
  WORD.lastIndex = position;
  const match = WORD.exec(text);
  if (match === null) return null;
  const [whole, stem = match[2], quoted, subscript = null, primes] = match;
  const slotted =
    primes === "'" && /[1-9]/.test(text[position + whole.length]) && matchAt(SLOTTED, text, position)?.[0];
  if (slotted)
    return [[{ ...plainWord("", position), text: slotted, isWhole: true, isCall: true }], position + slotted.length];
  const order = primes === "" ? 0 : checkedOrder(primes.split("'").length - 1, position);
  const word: Word = { kind: "word", position, text: stem, subscript, order, by: null, isWhole: quoted !== undefined };
  // In xdy/dx the word ends before the derivative.
  const split = stem.lastIndexOf("d", stem.length - 2);
  if (split > 0 && quoted === undefined && !isReserved(stem) && readLeibniz(text, position + split))
    return [[plainWord(stem.slice(0, split), position)], position + split];
  const isFunction = subscript !== null && FUNCTIONS.has(whole);
  return [[isFunction ? { ...word, text: whole, subscript: null } : word], position + whole.length];
}

function readNumber(text: string, position: number): Read {
  NUMBER.lastIndex = position;
  const match = NUMBER.exec(text);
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
  OPERATOR.lastIndex = position;
  if (!OPERATOR.test(text)) return null;
  const written = text.slice(position, OPERATOR.lastIndex);
  const isTerminator = written === "$" && !/\d/.test(text[position + 1]);
  const name = isTerminator ? ";" : (SYNONYMS.get(written) ?? written);
  return [[{ kind: "operator", position, text: name, by: undefined }], position + written.length];
}

function refuseCharacter(text: string, position: number): never {
  const character = String.fromCodePoint(text.codePointAt(position) ?? 0);
  const cause = CAUSES.find(([characters]) => characters.includes(character))?.[1];
  throw new ParasolError("syntax", cause ?? `unexpected character ${JSON.stringify(character)}`, position);
}

/** The end of a line is a token too. */
export function readTokens(text: string, deadline?: Deadline): Token[] {
  const tokens: Token[] = [];
  /** The derivatives of expressions that are being read, the innermost last. */
  const groups: LeibnizGroup[] = [];
  const hasDifferentials = /[d∂]/.test(text);
  const readGroup = (position: number): Read => {
    const group = readLeibnizGroup(text, position);
    if (group === null) return null;
    groups.push(group);
    return [[operator("(", position), operator("∂", position, group.by), operator("(", position)], group.open];
  };
  for (let position = 0, places = 0; position < text.length;) {
    deadline?.tick();
    if (groups.length > 0 && position >= groups[groups.length - 1].close) {
      tokens.push(operator(")", position - 1), operator(")", position - 1));
      position = groups.pop()?.end ?? position;
      continue;
    }
    const first = text[position];
    if (first === " " || /\s/.test(first)) {
      if (first === "\n") tokens.push(operator("\n", position));
      position++;
      continue;
    }
    // The first character tells which reader to ask, so that a token costs one call.
    const reader = first >= "0" && first <= "9" ? readNumber : /[A-Za-z`]/.test(first) ? readWord : readOperator;
    const [read, end] =
      (hasDifferentials ? (readDerivative(text, position) ?? readGroup(position)) : null) ??
      reader(text, position) ??
      readNumber(text, position) ??
      readPartial(text, position) ??
      readDummy(text, position) ??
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

function rewritten(tokens: readonly Token[], typed: string): Token[] {
  const notation = notationOf(typed);
  return plainNames(
    withLoneDerivatives(
      withDerivatives(withSubstitutions(withRanges(withPlainBrackets(roundBrackets(tokens, notation), typed)))),
    ),
    notation,
  );
}

export function tokenize(typed: string, deadline?: Deadline): Token[] {
  checkLength(typed, MAX_LENGTH);
  const inOneLine = (tokens: Token[]): Token[] => tokens.filter((token) => !isOperator(token, "\n"));
  // Polynomials of a million characters come in the plain syntax, and need none of the rewriting.
  if (!/[^\w\s+\-*/^()=]|[A-Za-z]{2}|[DSd]/.test(typed)) return inOneLine(readTokens(typed, deadline));
  const tokens = withPiecewiseSteps(inOneLine(typedTokens(typed, deadline)), typed);
  while (isAnyOf(tokens.at(-1), ",;")) tokens.pop();
  return rewritten(withoutEq(tokens), typed);
}

/** Most equations are one statement in the plain syntax, and have none of this but these calls. */
const NEEDS_REWRITING = /[^\w +\-*/^()=']|[A-Za-z]{2}|[DS]|\) *'| {2}|^ *\w+\)|=[^=]*=|\/[ (]*d/;
const USUAL_CALLS = /\b(?:sqrt|exp|log|sin|cos|tan)\(/g;

/** For a text that may have several statements and prose. Semicolons stand between the statements. */
export function tokenizeStatements(typed: string, deadline?: Deadline): Token[] {
  if (!NEEDS_REWRITING.test(typed.replace(USUAL_CALLS, "("))) return readTokens(typed, deadline);
  return rewritten(separated(withoutEq(withPiecewiseSteps(typedTokens(typed, deadline), typed)), typed), typed);
}
