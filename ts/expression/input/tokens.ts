// What a text is cut into. A position is always one in the text as it was typed.
import { checkedOrder } from "../size.js";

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
}

export type Token =
  | Word
  | { kind: "number"; position: number; digits: bigint; decimalExponent: number }
  | { kind: "operator"; position: number; text: string };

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

/** The word of a derivative, and after it the variables that the function was applied to. */
export function derivativeTokens(
  { name, by, applied }: { name: string; by: readonly string[]; applied: readonly string[] },
  position: number,
): Token[] {
  const operator = (text: string): Token => ({ kind: "operator", position, text });
  const list = applied.flatMap((variable, k) => [operator(k === 0 ? "(" : ","), plainWord(variable, position)]);
  return [
    { ...plainWord(name, position), order: checkedOrder(by.length, position), by, isWhole: true },
    ...list,
    ...(list.length > 0 ? [operator(")")] : []),
  ];
}
