// Rewrites the tokens of SymPy, Maple, Mathematica and Maxima into those of the plain syntax. Derivatives are in derivatives.ts.
import { ParasolError } from "../../kernel/errors.js";
import { isOperator, isWord, type Token } from "./tokens.js";
import { ALIASES, FUNCTIONS } from "../vocabulary.js";

function spelled(token: Token, text: string): Token {
  return { kind: "operator", position: token.position, text };
}

/** Square brackets after a name hold its arguments, as in y[x]. Those of Derivative[2][y] and D[1](u) are left to their readers. */
export function roundBrackets(tokens: readonly Token[]): Token[] {
  const open: { token: Token; isRounded: boolean }[] = [];
  const rounded = tokens.map((token, at) => {
    if (isOperator(token, "]")) return open.pop()?.isRounded ? spelled(token, ")") : token;
    if (!isOperator(token, "[")) return token;
    const before = tokens[at - 1];
    const hasNumber = tokens[at + 1]?.kind === "number";
    const isOrders = hasNumber && (isWord(before, "Derivative") || isWord(before, "D"));
    const isRounded = !isOrders && (before?.kind === "word" || isOperator(before, "]"));
    if (
      isRounded &&
      before.kind === "word" &&
      hasNumber &&
      isOperator(tokens[at + 2], "]") &&
      !FUNCTIONS.has(ALIASES.get(before.text) ?? before.text)
    ) {
      throw new ParasolError(
        "syntax",
        `this may be an index or a value at a point; write an index as ${before.text}_1, and a value in a condition`,
        token.position,
      );
    }
    open.push({ token, isRounded });
    return isRounded ? spelled(token, "(") : token;
  });
  if (open.length > 0) throw new ParasolError("syntax", 'this bracket is never closed by "]"', open[0].token.position);
  return rounded;
}

/** Eq(a, b) is a = b. */
export function withoutEq(tokens: Token[]): Token[] {
  if (!isWord(tokens[0], "Eq") || !isOperator(tokens[1], "(") || !isOperator(tokens.at(-1), ")")) return tokens;
  let depth = 0;
  return tokens.slice(2, -1).map((token) => {
    if (token.kind === "operator") depth += Number("([".includes(token.text)) - Number(")]".includes(token.text));
    return depth === 0 && isOperator(token, ",") ? spelled(token, "=") : token;
  });
}

/** Gives functions their plain names, and drops the S of SymPy's S(1)/2. */
export function plainNames(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token, at): Token[] => {
    if (token.kind !== "word" || token.order > 0 || token.subscript !== null) return [token];
    if (token.text === "Pi") return [{ ...token, text: "pi" }];
    if (!isOperator(tokens[at + 1], "(")) return [token];
    const isExactNumber =
      tokens[at + 2]?.kind === "number" && isOperator(tokens[at + 3], ")") && isOperator(tokens[at + 4], "/");
    return token.text === "Integer" || (token.text === "S" && isExactNumber)
      ? []
      : [{ ...token, text: ALIASES.get(token.text) ?? token.text }];
  });
}
