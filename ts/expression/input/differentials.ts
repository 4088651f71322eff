// Differential forms, such as x dx + y dy = 0, are divided by the differential of the variable.
import { ParasolError } from "../../kernel/errors.js";
import type { Roles } from "../formula.js";
import { replaced } from "../replace.js";
import { children, integer, isInteger, type Expression, type Relation } from "../tree.js";
import { GREEK_LETTERS, isReserved } from "../vocabulary.js";
import { isDifferentiation, plainWord, type Token } from "./tokens/tokens.js";

/** No name can be spelled so. */
export const STEP = "d ";
const USUAL_VARIABLES = ["t", "x", "theta"];
const ENDING = new RegExp(`d(${[...GREEK_LETTERS].join("|")}|[A-Za-z])$`);

interface Differential {
  at: number;
  tokenCount: number;
  /** The letters before the d, as in xydx. */
  coefficient: string;
  name: string;
  isSpaced: boolean;
}

function differentialAt(tokens: readonly Token[], at: number): Differential[] {
  const [token, next] = [tokens[at], tokens[at + 1]];
  if (token.kind !== "word" || token.subscript !== null || token.isWhole || isReserved(token.text)) return [];
  const ending = ENDING.exec(token.text);
  if (ending !== null)
    return [{ at, tokenCount: 1, coefficient: token.text.slice(0, ending.index), name: ending[1], isSpaced: false }];
  if (
    !token.text.endsWith("d") ||
    next?.kind !== "word" ||
    next.subscript !== null ||
    ENDING.exec(`d${next.text}`)?.index !== 0
  )
    return [];
  return [
    {
      at,
      tokenCount: 2,
      coefficient: token.text.slice(0, -1),
      name: next.text,
      isSpaced: next.position > token.position + token.text.length,
    },
  ];
}

function namesOf(differentials: readonly Differential[]): string[] {
  return [...new Set(differentials.map(({ name }) => name))];
}

/** Null unless the tokens have the differentials of exactly two names, and no derivative. */
export function readForm(
  tokens: readonly Token[],
  stated: Partial<Roles>,
): { tokens: Token[]; unknown: string; variables: string[] } | null {
  if (
    tokens.some(
      (token) => isDifferentiation(token) || (token.kind === "word" && /^[r-z]+$/.test(token.subscript ?? "")),
    )
  )
    return null;
  const all = tokens.flatMap((_, at) => differentialAt(tokens, at));
  const joined = all.filter(({ isSpaced }) => !isSpaced);
  const differentials = namesOf(joined).length >= 2 ? joined : all;
  const names = namesOf(differentials);
  if (names.length < 2) return null;
  const { position } = tokens[differentials[0].at];
  if (names.length > 2)
    throw new ParasolError(
      "unsupported",
      `a differential form may have two differentials, not d${names.slice(0, 5).join(", d")}`,
      position,
    );
  const other = (name: string | undefined): string | undefined =>
    name !== undefined && names.includes(name) ? names.find((each) => each !== name) : undefined;
  const unknown =
    stated.unknown ??
    other(stated.variables?.[0]) ??
    other(USUAL_VARIABLES.find((name) => names.includes(name))) ??
    names.find((name) => name === "y");
  const variable = other(unknown);
  if (unknown === undefined || variable === undefined)
    throw new ParasolError("invalid-problem", `either ${names.join(" or ")} is the unknown; say which it is`, position);

  const rewritten = tokens.map((token) => [token]);
  for (const { at, tokenCount, coefficient, name } of differentials) {
    const start = tokens[at].position;
    const word = { ...plainWord(name === unknown ? name : STEP, start + coefficient.length), isWhole: true };
    rewritten[at] = [
      ...(coefficient === "" ? [] : [plainWord(coefficient, start)]),
      name === unknown ? { ...word, order: 1, by: [variable] } : word,
    ];
    if (tokenCount === 2) rewritten[at + 1] = [];
  }
  return { tokens: rewritten.flat(), unknown, variables: [variable] };
}

function isStep(node: Expression): boolean {
  return node.kind === "symbol" && node.name === STEP;
}

function refuseDegree({ position }: Expression): never {
  throw new ParasolError(
    "syntax",
    "every term of a differential form needs the same degree in the differentials; write d*x for a product",
    position,
  );
}

function commonDegree(terms: readonly Expression[]): number {
  const nonzero = terms.filter((term) => !isInteger(term, 0n));
  const degrees = nonzero.map(degreeOf);
  const odd = degrees.findIndex((degree) => degree !== degrees[0]);
  return odd < 0 ? (degrees[0] ?? 0) : refuseDegree(nonzero[odd]);
}

function degreeOf(node: Expression): number {
  if (node.kind === "derivative" || isStep(node)) return 1;
  if (node.kind === "sum") return commonDegree(node.terms);
  const degrees = children(node).map(degreeOf);
  if (node.kind === "product" || node.kind === "negation") return degrees.reduce((total, degree) => total + degree);
  if (node.kind === "quotient") return degrees[0] - degrees[1];
  if (degrees.every((degree) => degree === 0)) return 0;
  if (node.kind === "call" && node.name === "sqrt") return degrees[0] / 2;
  return node.kind === "power" && node.exponent.kind === "integer"
    ? degrees[0] * Number(node.exponent.value)
    : refuseDegree(node);
}

export function dividedForm({ left, right }: Relation): Relation {
  commonDegree([left, right]);
  const divided = (side: Expression): Expression =>
    replaced(side, (node) => {
      if (isStep(node) || (node.kind === "power" && isInteger(node.base, 1n))) return integer(1);
      if (node.kind === "quotient" && isInteger(node.denominator, 1n)) return node.numerator;
      if (node.kind !== "product") return node;
      const factors = node.factors.filter((factor) => !isInteger(factor, 1n));
      return factors.length > 1 ? { ...node, factors } : (factors[0] ?? integer(1));
    });
  return { left: divided(left), right: divided(right) };
}
