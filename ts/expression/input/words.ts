// Decides which words are products, such as 2xy and xsinx, and which are names, such as rate and Vin.
import { ParasolError } from "../../kernel/errors.js";
import { ALIASES, FUNCTIONS, factorsOf, isReserved } from "../vocabulary.js";
import type { InputNotation } from "./text/transcribe.js";
import { isAnyOf, isOperator, isWord, nameOf, wordsOf, type Token, type Word } from "./tokens/tokens.js";

/** A word with more letters than this that occur nowhere else is a name, such as `rate` or `Vmax`. */
export const MAX_NEW_LETTERS = 2;

/** The functions that are written without brackets. */
const RUN_IN = /((?:arc)?(?:sin|cos|tan|cot|sec|csc)h?|ln|log|exp|sqrt)/;
/** What their arguments are made of. */
const RUN_IN_ARGUMENT = /^\d*(?:[A-Za-z]|pi|omega)?(?:[txyzuvr]|theta|phi)(?:[a-z]|d[a-z])?$/;

export function letters(text: string): string[] {
  return text.match(/[A-Za-z]\d*/g) ?? [];
}

/** The words and numbers that a word is cut into. The last keeps its subscript and its primes. */
function cutInto(word: Word, parts: readonly string[]): Token[] {
  let position = word.position;
  return parts.map((text, k): Token => {
    const start = position;
    position += text.length;
    if (/^\d/.test(text)) return { kind: "number", position: start, digits: BigInt(text), decimalExponent: 0 };
    const rest = k === parts.length - 1 ? word : { ...word, subscript: null, order: 0, isCall: undefined };
    return { ...rest, text: FUNCTIONS.has(text) ? (ALIASES.get(text) ?? text) : text, position: start };
  });
}

/** Cuts functions out of words such as xsin2x, 2cos(x) and ye^x. */
export function splitFunctions(tokens: readonly Token[], warn: Spelling["warn"]): Token[] {
  if (!tokens.some((token) => token.kind === "word" && token.text.length > 1 && !isReserved(token.text)))
    return [...tokens];
  const arc =
    tokens.some((token) => isWord(token, "bsin") || isWord(token, "bcos")) &&
    wordsOf(tokens).find(({ text }) => /^a(sin|cos)$/.test(text));
  if (arc) warn(`${arc.text} is read as the inverse function. For a product, write a*${arc.text.slice(1)}.`);
  return tokens.flatMap((token, at): Token[] => {
    if (token.kind !== "word" || token.isWhole || token.text.length < 2 || isReserved(token.text)) return [token];
    const { text } = token;
    const [next, exponent] = [tokens[at + 1], tokens[at + 2]];
    // Re^n is a power of Reynolds' number.
    const mayVary =
      exponent?.kind === "word"
        ? /[r-z]/.test(exponent.text)
        : exponent?.kind === "operator" || tokens[at + 3]?.kind === "word";
    if (/^[A-Za-z]{1,2}\d?e$/.test(text) && token.order === 0 && isOperator(next, "^") && mayVary)
      return cutInto(token, [text.slice(0, -1), "e"]);
    const [factor, ...rest] = text.split(RUN_IN);
    const isFollowed = next !== undefined && (next.kind !== "operator" || isAnyOf(next, "(^|"));
    const fits = (part: string, k: number): boolean =>
      k % 2 === 0 || RUN_IN_ARGUMENT.test(part) || (k === rest.length - 1 && part === "" && isFollowed);
    // A longer word with a bracket after it, such as sinc(x) or expint(x), names a function.
    const isProduct = rest.length > 0 && factorsOf(factor).length <= MAX_NEW_LETTERS && rest.every(fits);
    if (!isProduct) return [token];
    if (text === "cost") warn("cost is read as cos(t). For one name, list it in parameters.");
    return cutInto(
      token,
      [factor, ...rest.flatMap((part) => part.split(/^(\d+)/))].filter((part) => part !== ""),
    );
  });
}

export interface Spelling {
  /** The names that make a short word a product: the unknowns and the variables. */
  readonly main: readonly string[];
  readonly notation: InputNotation;
  readonly warn: (sentence: string) => void;
}

/** Whether every product has its *, apart from any inside words. */
function isStarred(tokens: readonly Token[]): boolean {
  const isJuxtaposed = (token: Token, at: number): boolean =>
    token.kind === "word" && at > 0 && (tokens[at - 1].kind !== "operator" || isOperator(tokens[at - 1], ")"));
  return tokens.some((token) => isOperator(token, "*")) && !tokens.some(isJuxtaposed);
}

/** `all` are the tokens of every equation of the problem. */
export function wordSplitter(
  all: readonly Token[],
  { main, notation, warn }: Spelling,
): (tokens: readonly Token[]) => Token[] {
  const known = new Set([
    ...main,
    ...wordsOf(all)
      .map(({ text }) => text)
      .filter((text) => /^[A-Za-z]\d*$/.test(text)),
  ]);
  const isCode = notation === "code" || notation === "mathematica";
  let hasStars: boolean | undefined;

  /** Letters that may be a product. People write a coefficient first, so what follows a main letter is a suffix. */
  function lettersOrName(text: string, isPrimed: boolean): string[] {
    const parts = letters(text);
    const unseen = parts.filter((part) => !known.has(part)).length;
    if (unseen > 0 && (unseen > MAX_NEW_LETTERS || !parts.some((part) => main.includes(part)))) return [text];
    if (isPrimed || parts.every((part) => main.includes(part))) return parts;
    const isExplicit = isCode || (hasStars ??= isStarred(all));
    const hasSuffix = parts.findLastIndex((part) => main.includes(part)) === 0 && !known.has(parts[parts.length - 1]);
    const isName = isCode || (hasSuffix && (isExplicit || /^[A-Z][a-z]+$/.test(text)));
    if (isName && !isCode && (!isExplicit || /^[a-z]{2}$/.test(text)))
      warn(`${text} is read as one name. For a product, write ${parts.join("*")}.`);
    if (!isName && (isExplicit || hasSuffix))
      warn(`${text} is read as the product ${parts.join("*")}. For one name, list it in parameters.`);
    return isName ? [text] : parts;
  }

  function pieces({ text, position, order }: Word, isApplied: boolean): string[] {
    if (main.includes(text) || isReserved(text)) return [text];
    const ending = (isApplied && !isCode ? [...FUNCTIONS] : [])
      .concat(main)
      .filter((name) => name.length > 2 && text.endsWith(name))
      .sort((a, b) => b.length - a.length)
      .at(0);
    if (ending !== undefined && text.length - ending.length <= MAX_NEW_LETTERS)
      return [...letters(text.slice(0, -ending.length)), ending];
    const parts = letters(text);
    const factors = factorsOf(text);
    if (
      !isCode &&
      factors.length < parts.length &&
      factors.some((factor) => main.includes(factor)) &&
      factors.filter((factor) => !known.has(factor) && !isReserved(factor)).length <= 1
    ) {
      if (!parts.every((part) => known.has(part))) return factors;
      throw new ParasolError(
        "syntax",
        `${text.slice(0, 30)} may be ${factors.slice(0, 30).join("*")} or ${parts.slice(0, 30).join("*")}; write the * that you mean`,
        position,
      );
    }
    return lettersOrName(text, order > 0);
  }

  return (tokens) => {
    const result: Token[] = [];
    for (const [at, token] of tokens.entries()) {
      if (token.kind !== "word" || token.isWhole || known.has(token.text) || main.includes(nameOf(token)))
        result.push(token);
      else for (const part of cutInto(token, pieces(token, isOperator(tokens[at + 1], "(")))) result.push(part);
    }
    return result;
  };
}
