// Derivatives that look like something else: y^(4), MATLAB's D2y, and the operator D.
import { ParasolError } from "../../kernel/errors.js";
import { checkedOrder } from "../size.js";
import { integer, isInteger, negation, product, quotient, sum, symbolNames, type Expression } from "../tree.js";
import { FUNCTIONS, factorsOf, isReserved } from "../vocabulary.js";
import { checkedTree, collected, differentiated, type Calculus } from "./differentiate.js";
import type { Statement } from "./statements.js";
import { isOperator, nameOf, plainWord, wordsOf, type Token, type Word } from "./tokens/tokens.js";

const ROMAN = new Map([
  ["iv", 4],
  ["v", 5],
  ["vi", 6],
]);

/** The n of y^(n), if the word at `at` is followed so in the typed text. */
function raisedOrder({ tokens, text }: Statement, at: number): number | null {
  if (!isOperator(tokens[at + 1], "^")) return null;
  const [word, caret, open, order, close] = tokens.slice(at, at + 5);
  if (word.kind !== "word" || word.order > 0 || FUNCTIONS.has(word.text)) return null;
  if (!isOperator(close, ")") || !isOperator(open, "(") || text[open.position] !== "(" || text[caret.position] !== "^")
    return null;
  if (order.kind === "word") return order.text.length > 1 ? (ROMAN.get(order.text.toLowerCase()) ?? null) : null;
  return order.kind === "number" && order.decimalExponent === 0 && order.digits > 0n && order.digits <= 100n
    ? Number(order.digits)
    : null;
}

/** y^(4) is a power, unless it is applied, as in y^(4)(x), or nothing else in the problem is a derivative. */
export function withRaisedOrders(statement: Statement, hasOthers: boolean, warn: (sentence: string) => void): Token[] {
  const { tokens } = statement;
  if (!/\^\s*\(/.test(statement.text)) return [...tokens];
  const found = tokens.flatMap((word, at) => {
    const order = raisedOrder(statement, at);
    return order !== null && word.kind === "word" ? [{ word, at, order }] : [];
  });
  const primed = wordsOf(tokens).flatMap(({ text, order }) => (order > 0 ? [text.slice(-1)] : []));
  const letter = primed[0] ?? (found.some(({ word }) => word.text.endsWith("y")) ? "y" : found[0]?.word.text.slice(-1));
  const result: (Token | null)[] = [...tokens];
  for (const { word, at, order } of found.filter(({ word: { text } }) => text.endsWith(letter))) {
    const isCertain =
      tokens[at + 3].kind === "word" || (isOperator(tokens[at + 5], "(") && isOperator(tokens[at + 7], ")"));
    const [name, primes] = [factorsOf(word.text).at(-1), "'".repeat(order)];
    if (!isCertain && hasOthers) {
      warn(`${name}^(${order}) is read as a power. For the derivative, write ${name}${primes}.`);
      continue;
    }
    if (!isCertain)
      warn(`${name}^(${order}) is read as the derivative ${name}${primes}. For a power, write ${name}^${order}.`);
    result[at] = { ...word, order };
    result.fill(null, at + 1, at + 5);
  }
  return result.filter((token) => token !== null);
}

/** In a text with no other derivative, Dy and D2y are y' and y''. */
export function withPrefixedOrders(tokens: readonly Token[]): Token[] {
  return tokens.flatMap((token): Token[] => {
    const match =
      token.kind === "word" && !isReserved(token.text) ? /^([a-z]?)D(\d?)([A-Za-z]\d?)$/.exec(token.text) : null;
    if (match === null || token.kind !== "word") return [token];
    const word = { ...token, text: match[3], order: Number(match[2] || 1), isWhole: true };
    return match[1] === "" ? [word] : [plainWord(match[1], token.position), word];
  });
}

/** Beside another derivative, the dot of a flow such as \dot{Q} is part of its name. */
export function withRates({ tokens, text }: Statement, warn: (sentence: string) => void): Statement {
  if (!text.includes("\\dot")) return { tokens, text };
  const isDotted = ({ position, order }: Word): boolean => order === 1 && text.startsWith("\\dot", position);
  const others = new Set(wordsOf(tokens).flatMap((word) => (word.order > 0 && !isDotted(word) ? [word.text] : [])));
  const renamed = tokens.map((token) => {
    if (token.kind !== "word" || !isDotted(token) || others.size === 0 || others.has(token.text)) return token;
    const rate = { ...token, text: `${token.text}dot`, order: 0, by: null };
    warn(
      `The dotted ${nameOf(token)} is read as the parameter ${nameOf(rate)}. If it is a second unknown, give an equation for it.`,
    );
    return rate;
  });
  return { tokens: renamed, text };
}

/**
 * The expression with each factor that has an operator applied to the factors after it, as in (D^2 + 1) y.
 * `variableOf` says by what a name differentiates, if it is an operator.
 */
export function withOperatorsApplied(
  root: Expression,
  variableOf: (name: string) => string | null,
  calculus: Calculus,
): Expression {
  const hasOperator = (node: Expression): boolean => symbolNames(node).some((name) => variableOf(name) !== null);
  const refuse = ({ position }: Expression): never => {
    throw new ParasolError(
      "syntax",
      "an operator such as D or d/dx must stand in a polynomial before the unknown, as in (D^2 + 1)*y",
      position,
    );
  };
  function applied(node: Expression, operand: Expression): Expression {
    if (!hasOperator(node)) return product([node, operand]);
    if (node.kind === "symbol")
      return isInteger(operand, 1n)
        ? refuse(node)
        : differentiated(operand, variableOf(node.name) ?? "", calculus, node.position);
    if (node.kind === "negation") return negation(applied(node.operand, operand));
    if (node.kind === "sum") return collected(checkedTree(sum(node.terms.map((term) => applied(term, operand)))));
    if (node.kind === "product") return node.factors.reduceRight((value, factor) => applied(factor, value), operand);
    if (node.kind === "quotient" && !hasOperator(node.denominator))
      return quotient(applied(node.numerator, operand), node.denominator);
    if (node.kind !== "power" || node.exponent.kind !== "integer") return refuse(node);
    const times = checkedOrder(Number(node.exponent.value), node.position ?? 0);
    return Array.from({ length: times }).reduce<Expression>((value) => applied(node.base, value), operand);
  }
  return hasOperator(root) ? applied(root, integer(1)) : root;
}
