// Rewrites the tokens of SymPy, Maple, Mathematica and Maxima into those of the plain syntax. Derivatives are in derivatives.ts.
import { ParasolError } from "../../../kernel/errors.js";
import { checkedOrder } from "../../size.js";
import { ALIASES, FUNCTIONS, GREEK_LETTERS, functionSpelled } from "../../vocabulary.js";
import type { InputNotation } from "../text/transcribe.js";
import {
  argumentsIn,
  commaAfter,
  isAnyOf,
  isOperator,
  isWord,
  nameOf,
  operator,
  partnersOf,
  splitAt,
  type Token,
} from "./tokens.js";

/**
 * Square brackets hold arguments, as in y[x], or group terms. They stay around lists, and those of Derivative[2][y]
 * and D[1](u) are left to their readers.
 */
export function roundBrackets(tokens: readonly Token[], notation: InputNotation): Token[] {
  const partners = partnersOf(tokens);
  const result = [...tokens];
  const functions = new Set(
    tokens.flatMap((token, at) =>
      token.kind === "word" && (token.order > 0 || tokens[at + 2]?.kind === "word") && isOperator(tokens[at + 1], "[")
        ? [token.text]
        : [],
    ),
  );
  for (const [at, token] of tokens.entries()) {
    if (!isOperator(token, "[")) continue;
    // An interval may be half open.
    if (isOperator(tokens[at - 1], "<")) continue;
    if (!isOperator(tokens[partners[at]], "]"))
      throw new ParasolError("syntax", 'this bracket is never closed by "]"', token.position);
    const before = tokens[at - 1];
    const hasNumber = tokens[at + 1].kind === "number";
    if (hasNumber && (isWord(before, "Derivative") || isWord(before, "D")) && isAnyOf(tokens[partners[at] + 1], "(["))
      continue;
    const isList = isAnyOf(tokens[partners[at] + 1], ",") && (before === undefined || isAnyOf(before, "(,"));
    if (isList || partners[at] === at + 1) continue;
    if (before?.kind === "word") {
      const isKnown = functions.has(before.text) || (before.text.length > 2 && !GREEK_LETTERS.has(before.text));
      if (hasNumber && partners[at] === at + 2 && !isKnown)
        throw new ParasolError(
          "syntax",
          `this may be an index or a value at a point; write an index as ${before.text}_1, and a value in a condition`,
          token.position,
        );
      if (notation === "mathematica") result[at - 1] = { ...before, isCall: true };
    }
    result[at] = operator("(", token.position);
    result[partners[at]] = operator(")", tokens[partners[at]].position);
  }
  return result;
}

/**
 * Drops the brackets that typesetting adds, as in SymPy's f{\left(u\right)} and Maple's (D(y))(0), and moves the
 * primes of y(x)' to the name.
 */
export function withPlainBrackets(tokens: readonly Token[], typed: string): Token[] {
  const partners = partnersOf(tokens);
  const result: (Token | null)[] = [...tokens];
  for (const [at, token] of tokens.entries()) {
    const [before, close] = [tokens[at - 1], partners[at]];
    if (!isOperator(token, "(") || close < 0) continue;
    if (typed[token.position] === "{" && before?.kind === "word" && partners[at + 1] === close - 1)
      result[at + 1] = result[close - 1] = null;
    const isOperated =
      (isWord(tokens[at + 1], "D") && close === at + 5) || (isOperator(tokens[at + 3], "@@") && close === at + 9);
    if (
      isOperated &&
      isOperator(tokens[at + 2 - Number(close === at + 9)], "(") &&
      before?.kind !== "word" &&
      isOperator(tokens[close + 1], "(")
    )
      result[at] = result[close] = null;
    const isApplied =
      before?.kind === "word" &&
      before.text !== "t" &&
      !FUNCTIONS.has(before.text) &&
      close === at + 2 &&
      ["x", "t"].some((name) => name !== before.text && isWord(tokens[at + 1], name));
    for (
      let mark = close + 1;
      isApplied && isOperator(tokens[mark], "'") && typed[tokens[mark].position] !== "_";
      mark++
    ) {
      result[at - 1] = { ...before, order: checkedOrder(before.order + mark - close, before.position) };
      result[mark] = null;
    }
  }
  return result.filter((token) => token !== null);
}

/** Maple's s = a..b is s, a, b. */
export function withRanges(tokens: readonly Token[]): Token[] {
  const result = [...tokens];
  let sign = -1;
  for (const [at, token] of tokens.entries()) {
    if (isOperator(token, "=") && isOperator(tokens[at - 2], ",")) sign = at;
    if (!isOperator(token, "..") || sign < 0) continue;
    for (const place of [sign, at]) result[place] = operator(",", tokens[place].position);
    sign = -1;
  }
  return result;
}

/** Eq(a, b) is a = b. */
export function withoutEq(tokens: readonly Token[]): Token[] {
  const partners = partnersOf(tokens);
  const result: (Token | null)[] = [...tokens];
  for (const [at, token] of tokens.entries()) {
    if (!isWord(token, "Eq") || !isOperator(tokens[at + 1], "(") || partners[at + 1] < 0) continue;
    const comma = commaAfter(tokens, partners, at + 1);
    if (comma > 0) result[comma] = operator("=", tokens[comma].position);
    // The = of eq = Eq(a, b) gives the equation a label.
    if (isOperator(tokens[at - 1], "=")) result[at - 1] = operator(":=", tokens[at - 1].position);
    for (const place of [at, at + 1, partners[at + 1]]) result[place] = null;
  }
  return result.filter((token) => token !== null);
}

/** Gives functions their plain names, and drops the S of SymPy's S(1)/2. */
export function plainNames(tokens: readonly Token[], notation: InputNotation): Token[] {
  const argumentsAt = argumentsIn(tokens);
  return tokens.flatMap((token, at): Token[] => {
    if (token.kind !== "word" || token.order > 0) return [token];
    const name = nameOf(token);
    if (name === "Pi" || name === "Infinity") return [{ ...token, text: name === "Pi" ? "pi" : "oo" }];
    const args = argumentsAt(at);
    if (args === null)
      return [FUNCTIONS.has(name) && ALIASES.has(name) ? { ...token, text: ALIASES.get(name) ?? name } : token];
    const isExactNumber = args.length === 1 && args[0].kind === "number" && isOperator(tokens[at + 4], "/");
    if (name === "Integer" || (name === "S" && isExactNumber)) return [];
    // Elsewhere Gamma is a letter.
    if (GREEK_LETTERS.has(name) && notation !== "mathematica") return [token];
    const plain =
      ALIASES.get(name) ??
      (FUNCTIONS.has(name) ? name : functionSpelled(name, splitAt(args, ",").length, notation === "mathematica"));
    return [plain === undefined ? token : { ...token, text: plain, subscript: null }];
  });
}
