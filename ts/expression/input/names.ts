// Decides which name is the unknown, which are the variables, and which words are products such as 2xy.
import { ParasolError } from "../../kernel/errors.js";
import type { Roles } from "../formula.js";
import { CONSTANTS, FUNCTIONS, factorsOf, isReserved } from "../vocabulary.js";
import { isOperator, nameList, type Token, type Word } from "./tokens.js";

/** A word with more letters than this that occur nowhere else is a name, such as `rate` or `Vmax`. */
const MAX_NEW_LETTERS = 2;
const MAX_VARIABLES = 100;

function letters(text: string): string[] {
  return text.match(/[A-Za-z]\d*/g) ?? [];
}

function wordsOf(tokens: readonly Token[]): Word[] {
  return tokens.filter((token) => token.kind === "word");
}

/** Unless the unknown is stated, the subscripts of derivatives are told from those of names such as k_on by their letters. */
export function hasDerivative(tokens: readonly Token[], unknown: string | undefined): boolean {
  const isPartial = ({ text, subscript }: Word): boolean =>
    unknown === undefined ? /^[r-z]+$/.test(subscript ?? "") : text === unknown && /^[a-z]+$/.test(subscript ?? "");
  return wordsOf(tokens).some((word) => word.order > 0 || isPartial(word));
}

function inferUnknown(words: readonly Word[]): string {
  const primed = words.filter((word) => word.order > 0);
  const subscripted = words.filter((word) => /^[a-z]+$/.test(word.subscript ?? ""));
  const plain = new Set(words.map((word) => word.text));
  const nameOf = ({ text, by, subscript, order, isWhole }: Word): string => {
    const [last] = letters(text).slice(-1);
    const isProduct =
      by === null &&
      !isWhole &&
      !isReserved(text) &&
      (plain.has(last) || (/[yu]/.test(last) && factorsOf(text).length <= 2 + MAX_NEW_LETTERS));
    return order > 0 && subscript !== null ? `${text}_${subscript}` : isProduct ? last : text;
  };
  const marked = primed.length > 0 ? primed : subscripted;
  if (marked.length === 0)
    throw new ParasolError("invalid-problem", "the equation has no derivative; write one as y', dy/dx or u_x");
  const other = marked.find((word) => nameOf(word) !== nameOf(marked[0]));
  if (other === undefined) return nameOf(marked[0]);
  if (primed.length === 0 && marked.some((word) => nameOf(word) === "u")) return "u";
  const both = `both ${nameOf(marked[0])} and ${nameOf(other)}`;
  throw primed.length > 0
    ? new ParasolError("unsupported", `${both} have derivatives, and an equation has one unknown`, other.position)
    : new ParasolError("invalid-problem", `${both} could be the unknown; say which it is`, other.position);
}

function inferVariables(tokens: readonly Token[], unknown: string): string[] {
  const words = wordsOf(tokens);
  const ofUnknown = (word: Word): boolean => word.text.endsWith(unknown);
  const stated = new Set(
    words.flatMap((word) =>
      word.by !== null
        ? word.by
        : ofUnknown(word) && /^[a-z]+$/.test(word.subscript ?? "")
          ? factorsOf(word.subscript ?? "")
          : [],
    ),
  );
  for (const [at, token] of tokens.entries()) {
    const applied = token.kind === "word" && token.text === unknown ? nameList(tokens, at + 1) : null;
    if (applied !== null && !applied.includes(unknown)) return [...new Set([...applied, ...stated])];
  }
  if (stated.size > 0) return [...stated].sort();
  const occurs = (name: string): boolean =>
    words.some(
      ({ text, subscript, isWhole }) =>
        subscript === null &&
        !isWhole &&
        !isReserved(text) &&
        factorsOf(text).length <= 1 + MAX_NEW_LETTERS &&
        factorsOf(text).includes(name),
    );
  const candidates = ["x", "t"].filter((name) => name !== unknown);
  return [candidates.find(occurs) ?? candidates[0]];
}

/** Beside a bare y', the f of f'(x) is a function that is given. */
function withoutFunctions(tokens: readonly Token[], functions: readonly string[]): Word[] {
  const bare = tokens.filter((_, at) => !isOperator(tokens[at + 1], "("));
  const words = wordsOf(wordsOf(bare).some(({ order }) => order > 0) ? bare : tokens);
  return words.filter(({ text }) => !functions.includes(text));
}

/** What the caller states overrides what the text suggests. */
export function inferRoles(tokens: readonly Token[], stated: Partial<Roles>): Roles {
  const unknown = stated.unknown ?? inferUnknown(withoutFunctions(tokens, stated.functions ?? []));
  const variables = stated.variables ?? inferVariables(tokens, unknown);
  if (variables.length > MAX_VARIABLES)
    throw new ParasolError("limit", `an equation has at most ${MAX_VARIABLES} variables`);
  const names = [unknown, ...variables];
  const repeated = names.find((name, k) => names.indexOf(name) !== k);
  if (repeated !== undefined)
    throw new ParasolError("invalid-problem", `${repeated} is named twice among the unknown and the variables`);
  const constant = names.find((name) => CONSTANTS.has(name));
  if (constant !== undefined)
    throw new ParasolError("invalid-problem", `${constant} is a constant, so it cannot be the unknown or a variable`);
  return { unknown, variables };
}

/** Splits the words that are products. `main` are the names that make a short word one: the unknown and the variables. */
export function splitWords(tokens: readonly Token[], main: readonly string[]): Token[] {
  const known = new Set([
    ...main,
    ...wordsOf(tokens)
      .filter((word) => letters(word.text).length === 1)
      .map((word) => word.text),
  ]);

  function pieces({ text, position }: Word, isApplied: boolean): string[] {
    if (main.includes(text) || isReserved(text)) return [text];
    const ending = (isApplied ? [...FUNCTIONS] : [])
      .concat(main)
      .filter((name) => name.length > 2 && text.endsWith(name))
      .sort((a, b) => b.length - a.length)
      .at(0);
    if (ending !== undefined && text.length - ending.length <= MAX_NEW_LETTERS)
      return [...letters(text.slice(0, -ending.length)), ending];
    const start = [...FUNCTIONS].find(
      (name) => name.length >= 2 && text.startsWith(name) && main.includes(text.slice(name.length)),
    );
    if (start !== undefined) return [start, text.slice(start.length)];
    const parts = letters(text);
    const factors = factorsOf(text);
    if (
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
    const unseen = parts.filter((part) => !known.has(part)).length;
    return unseen === 0 || (unseen <= MAX_NEW_LETTERS && parts.some((part) => main.includes(part))) ? parts : [text];
  }

  return tokens.flatMap((token, at): Token[] => {
    if (
      token.kind !== "word" ||
      token.isWhole ||
      known.has(token.text) ||
      main.includes(`${token.text}_${token.subscript}`)
    )
      return [token];
    const parts = pieces(token, isOperator(tokens[at + 1], "("));
    let position = token.position;
    return parts.map((text, k) => {
      const start = position;
      position += text.length;
      return k === parts.length - 1
        ? { ...token, text, position: start }
        : { ...token, text, position: start, subscript: null, order: 0 };
    });
  });
}
