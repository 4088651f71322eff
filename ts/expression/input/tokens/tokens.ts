// What a text is cut into. A position is always one in the text as it was typed.
import { checkedOrder } from "../../size.js";

/** So much of an argument decides what it is an argument of. More would make deep brackets slow. */
const MAX_ARGUMENT_TOKENS = 300;

/** A run of letters and digits, which may yet turn out to be a product of names. */
export interface Word {
  kind: "word";
  position: number;
  text: string;
  subscript: string | null;
  /** The number of primes, or the order of dy/dx. */
  order: number;
  /** The x of dy/dx, once for each differentiation. */
  by: readonly string[] | null;
  /** Known to be one name. */
  isWhole?: boolean;
  /** Written with ∂. */
  isPartial?: boolean;
  /** Known to be a function of what follows it. */
  isCall?: boolean;
}

export type Token = Word | { kind: "number"; position: number; digits: bigint; decimalExponent: number } | Operator;

/** "∂" differentiates what follows it, and "'" the bracket before it. */
export interface Operator {
  kind: "operator";
  position: number;
  text: string;
  /** The variables of these two. Without them it is the only variable. */
  by?: readonly string[];
}

export function operator(text: string, position: number, by?: readonly string[]): Operator {
  return { kind: "operator", position, text, by };
}

export function wordsOf(tokens: readonly Token[]): Word[] {
  return tokens.filter((token) => token.kind === "word");
}

export function isAnyOf(token: Token | undefined, operators: string): boolean {
  return token?.kind === "operator" && token.text.length === 1 && operators.includes(token.text);
}

export function isDifferentiation(token: Token): boolean {
  return token.kind === "word" ? token.order > 0 : isAnyOf(token, "∂'");
}

/** For each bracket the index of its partner, and -1 for any other token. */
export function partnersOf(tokens: readonly Token[]): Int32Array {
  const partners = new Int32Array(tokens.length).fill(-1);
  const open: number[] = [];
  for (const [at, token] of tokens.entries()) {
    if (isAnyOf(token, "([")) open.push(at);
    const partner = isAnyOf(token, ")]") ? open.pop() : undefined;
    if (partner !== undefined) [partners[at], partners[partner]] = [partner, at];
  }
  return partners;
}

/** The parts between the separators that are outside brackets. */
export function splitAt(tokens: readonly Token[], separators: string): Token[][] {
  const parts: Token[][] = [[]];
  let depth = 0;
  for (const token of tokens) {
    depth += Number(isAnyOf(token, "([")) - Number(isAnyOf(token, ")]"));
    if (depth === 0 && isAnyOf(token, separators)) parts.push([]);
    else parts[parts.length - 1].push(token);
  }
  return parts;
}

/** For each word that an opening bracket follows, what the bracket holds. */
export function argumentsIn(tokens: readonly Token[]): (at: number) => Token[] | null {
  let partners: Int32Array | undefined;
  return (at) =>
    isOperator(tokens[at + 1], "(") && (partners ??= partnersOf(tokens))[at + 1] > 0
      ? tokens.slice(at + 2, Math.min(partners[at + 1], at + 2 + MAX_ARGUMENT_TOKENS))
      : null;
}

export function isSpaced(text: string, { position }: Token): boolean {
  return /\s|\\[,;:]/.test(text.slice(Math.max(0, position - 2), position).replace(/^[^\\](?=.)/s, ""));
}

/** In the plain syntax. With `subscripts`, a derivative is written u_xx. */
export function textOf(tokens: readonly Token[], subscripts = false): string {
  const spelled = (token: Token): string => {
    if (token.kind === "operator")
      return /^[=+]$/.test(token.text) ? ` ${token.text} ` : token.text === "," ? ", " : token.text;
    if (token.kind === "number") return token.digits + (token.decimalExponent === 0 ? "" : `e${token.decimalExponent}`);
    return (
      nameOf(token) + (subscripts && token.order > 0 && token.by ? `_${token.by.join("")}` : "'".repeat(token.order))
    );
  };
  const isTerm = (token: Token | undefined): boolean => token !== undefined && token.kind !== "operator";
  const text = tokens
    .map(
      (token, at) =>
        (isTerm(token) && (isTerm(tokens[at - 1]) || isOperator(tokens[at - 1], ")")) ? " " : "") + spelled(token),
    )
    .join("");
  // The sign of y(0+) is no operator.
  return text.replaceAll(" + )", "+)");
}

export function plainWord(name: string, position: number): Word {
  const [text, subscript = null] = name.split("_");
  return { kind: "word", position, text, subscript, order: 0, by: null };
}

export function nameOf({ text, subscript }: Word): string {
  return subscript === null ? text : `${text}_${subscript}`;
}

export function isOperator(token: Token | undefined, text: string): boolean {
  return token?.kind === "operator" && token.text === text;
}

export function isWord(token: Token | undefined, text: string): boolean {
  return token?.kind === "word" && token.text === text && token.subscript === null && token.order === 0;
}

/** The names in `name(a, b)`, if the token at `open` starts such a list. */
export function nameList(tokens: readonly Token[], open: number): string[] | null {
  const names: string[] = [];
  for (let at = open; isOperator(tokens[at], at === open ? "(" : ","); at += 2) {
    const token = tokens[at + 1];
    if (token?.kind !== "word" || token.order > 0 || token.subscript !== null) return null;
    names.push(token.text);
    if (isOperator(tokens[at + 2], ")")) return names;
  }
  return null;
}

/** The same if they can be a function's variables. A name that repeats, as in u(x, x), makes them a place. */
export function variableList(tokens: readonly Token[], open: number): string[] | null {
  const names = nameList(tokens, open);
  return names !== null && names.length > 1 && new Set(names).size < names.length ? null : names;
}

/** The word of a derivative, and after it the variables that the function was applied to. */
export function derivativeTokens(
  {
    name,
    by,
    applied,
    primes = 0,
  }: { name: string; by: readonly string[]; applied: readonly string[]; primes?: number },
  position: number,
): Token[] {
  const list = applied.flatMap((variable, k) => [
    operator(k === 0 ? "(" : ",", position),
    plainWord(variable, position),
  ]);
  return [
    {
      ...plainWord(name, position),
      order: checkedOrder(by.length + primes, position),
      by: primes > 0 ? null : by,
      isWhole: true,
    },
    ...list,
    ...(list.length > 0 ? [operator(")", position)] : []),
  ];
}

/** The place of the first comma in the bracket that opens at `open`, or -1. */
export function commaAfter(tokens: readonly Token[], partners: Int32Array, open: number): number {
  for (let at = open + 1; at < partners[open]; at = Math.max(at, partners[at]) + 1)
    if (isOperator(tokens[at], ",")) return at;
  return -1;
}
