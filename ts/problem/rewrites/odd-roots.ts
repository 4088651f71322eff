// Every root is the principal one, which is not real for a negative radicand. The real odd root of u is u^(1/q) where u
// is positive and −(−u)^(1/q) where it is negative, so the conditions tell which of the two is meant.
import type { ParsedProblem } from "../../expression/input/system.js";
import { print } from "../../expression/print.js";
import { Reader, unlessUnreadable } from "../../expression/reader.js";
import { replaced, withSides } from "../../expression/replace.js";
import { children, negation, power, symbol, type Expression } from "../../expression/tree.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { DOUBLES } from "../../numeric/reals.js";
import { plainConditions, type LinearCondition } from "../condition.js";

type Power = Expression & { kind: "power" };

/** The p of an exponent p/q with an odd q, if it is typed so and is no integer. */
function oddRootNumerator({ exponent }: Power): bigint | null {
  const unsigned = (node: Expression): Expression => (node.kind === "negation" ? node.operand : node);
  const size = unsigned(exponent);
  if (size.kind !== "quotient") return null;
  const [p, q] = [unsigned(size.numerator), size.denominator];
  return p.kind === "integer" && q.kind === "integer" && q.value % 2n === 1n && p.value % q.value !== 0n
    ? p.value
    : null;
}

function realValue(node: Expression, values = new Map<string, Complex>()): number | null {
  const value = unlessUnreadable(() => new Evaluator(DOUBLES, values).value(node));
  return value?.isReal && value.isFinite ? value.parts[0] : null;
}

/** For each place of the conditions, the numbers that they give there: the variable, the unknowns and their derivatives. */
function pointsOf(
  { unknowns, variables: [x] }: ParsedProblem,
  conditions: readonly LinearCondition[],
): Map<string, Complex>[] {
  const points = new Map<string, Map<string, Complex>>();
  const put = (at: Expression, node: Expression, formula: Expression): void => {
    const [point, value] = [points.get(print(at)) ?? new Map<string, Complex>(), realValue(formula)];
    if (value !== null) points.set(print(at), point.set(Reader.keyOf(node), Complex.of(DOUBLES, value)));
  };
  for (const { at } of conditions.flatMap(({ terms }) => terms)) put(at, symbol(x), at);
  for (const { at, unknown, order, value } of plainConditions(conditions)) {
    const name = unknowns[unknown];
    put(at, order === 0 ? symbol(name) : { kind: "derivative", name, by: Array<string>(order).fill(x) }, value);
  }
  return [...points.values()];
}

/** By its form alone, for real values of its names. */
function isNeverNegative(node: Expression): boolean {
  if (node.kind === "call") return ["exp", "abs", "cosh", "sqrt"].includes(node.name);
  if (node.kind === "power")
    return (node.exponent.kind === "integer" && node.exponent.value % 2n === 0n) || isNeverNegative(node.base);
  if (node.kind === "symbol") return node.name === "pi" || node.name === "E";
  return (
    node.kind === "integer" || (/^(sum|product|quotient)$/.test(node.kind) && children(node).every(isNeverNegative))
  );
}

/** With each real root on the side of the conditions, and warnings where a root is not real. */
export function withRealOddRoots(text: ParsedProblem, conditions: readonly LinearCondition[]): ParsedProblem {
  const warnings = new Set<string>();
  let points: Map<string, Complex>[] | undefined;
  let mirrors = 0;
  const placed = (node: Expression): Expression => {
    if (node.kind !== "power" || (!node.isReal && conditions.length === 0)) return node;
    const p = oddRootNumerator(node);
    if (p === null || isNeverNegative(node.base)) return node;
    const { base, exponent, isReal } = node;
    const mirrored = power(base.kind === "negation" ? base.operand : negation(base), exponent);
    const below = p % 2n === 0n ? mirrored : negation(mirrored);
    const fixed = realValue(base);

    const values =
      fixed === null ? (points ??= pointsOf(text, conditions)).map((point) => realValue(base, point) ?? 0) : [fixed];
    const isNegative = values.some((value) => value < 0);
    const isBelow = isReal && isNegative && values.every((value) => value <= 0);
    if (isBelow) mirrors++;
    if (fixed !== null) return isBelow ? below : node;
    const [u, own, other] = [base, ...(isBelow ? [below, node] : [node, below])].map((each) => print(each));
    if (isReal)
      warnings.add(
        `The real root of ${u} is read as ${own}, which holds where ${u} ${isBelow ? "<" : ">"} 0. On the other side it is ${other}.`,
      );
    else if (isNegative)
      warnings.add(
        `${own} is the principal root, which is not real where ${u} < 0, as at the conditions. For the real root there, write ${other}.`,
      );
    return isBelow ? below : node;
  };
  const moved = withSides(text, (side) => replaced(side, placed));
  const result = mirrors > 0 ? moved : text;
  return warnings.size === 0 ? result : { ...result, warnings: [...(text.warnings ?? []), ...warnings] };
}
