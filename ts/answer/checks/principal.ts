// Whether a solution satisfies its equations with the principal values of their roots and logarithms, near a point.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Valuation } from "../../calculus/limits/valuation.js";
import { DifferentialField } from "../../differential/field.js";
import { Reader, unlessUnreadable } from "../../expression/reader.js";
import { descendants } from "../../expression/tree.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { DOUBLES } from "../../numeric/reals.js";
import { asEquation } from "../../problem/equation.js";
import { varyingRadicals, type TypedProblem } from "../../problem/typed.js";
import { BRANCH_TOLERANCE } from "../../verify/branch.js";
import { residualAt, type Residual } from "../../verify/point.js";
import type { Locus } from "../conditions/locus.js";
import type { FitTask } from "../conditions/task.js";

/** How far from the point the signs of the equation's radicals are checked. */
const OFFSETS = [1e-4, 1e-3, 0.01, 0.03, 0.1];
/** A radical of less weight may be lost among the rounding errors, which are large beside a singular point. */
const LEAST_WEIGHT = 1e-9;

/** Whether it has a radical of the variable or an unknown. That includes one such as √(x²), which was read with one sign. */
export function hasBranches(typed: TypedProblem): boolean {
  if (typed.isRadical) return varyingRadicals(typed).length > 0 || typed.reader.hasPlacedRadical;
  const functions = new DifferentialField(typed.reader.field);
  const entries = typed.polynomials.flatMap((f) => functions.parts(f)).flatMap((part) => functions.within(part));
  return entries.some(
    ([, { kind, name }]) => ["root", "power", "logarithm", "angle"].includes(kind) || /^(abs|sign)$/.test(name),
  );
}

/** Of a system, relative to its terms. */
function systemResidual({ typed, functions }: FitTask, locus: Locus, point: Valuation): Residual {
  const values = new Map(
    [...typed.constantReader.bindings].map(([key, bound]) => [key, point.of(bound.in(functions.field))]),
  );
  const sides = typed.text.relations.map(({ left, right }) => [left, right]);
  for (const node of sides.flat().flatMap((side) => descendants(side))) {
    const k = node.kind === "symbol" || node.kind === "derivative" ? typed.text.unknowns.indexOf(node.name) : -1;
    if (k >= 0) values.set(Reader.keyOf(node), point.of(locus.jet(k, node.kind === "derivative" ? node.by.length : 0)));
  }
  const evaluator = new Evaluator(DOUBLES, values);
  const shares = sides.map((pair) => {
    const [left, right] = pair.map((side) => evaluator.value(side));
    return left.sub(right).size / (1 + left.size + right.size);
  });
  return { share: Math.max(...shares), leastDivisor: evaluator.leastDivisor, isOnCut: false, weights: () => [] };
}

/** Null if the equation has a function without a numeric value. `start` stands for the unknown, whose closed form may be 0/0. */
export function residualOf(task: FitTask, locus: Locus, point: Valuation, start?: Fraction): Residual | null {
  const equation = asEquation(task.typed);
  return unlessUnreadable(() =>
    equation
      ? residualAt(equation, point, (by) => (by.length === 0 && start) || locus.jet(0, by.length))
      : systemResidual(task, locus, point),
  );
}

/** A radical whose term vanishes at the place shows its sign only some way off, so each is checked where it first does. */
export function hasPrincipalValues(task: FitTask, locus: Locus, near: (offset: number) => Valuation | null): boolean {
  const point = near(0);
  const here = point && residualOf(task, locus, point, task.valueAt(task.places[0], 0));
  if (point && here === null) return true;
  if (here && (here.isOnCut || here.share > BRANCH_TOLERANCE)) return false;
  let unseen: number[] | undefined;
  for (const offset of OFFSETS) {
    const beside = near(offset);
    const residual = beside && residualOf(task, locus, beside);
    if (residual === null || (unseen === undefined && !(residual.share <= BRANCH_TOLERANCE)))
      return unseen !== undefined;
    const weights = residual.weights();
    unseen ??= weights.map((_, k) => k);
    if (unseen.some((k) => weights[k] > LEAST_WEIGHT && residual.share >= weights[k])) return false;
    unseen = unseen.filter((k) => weights[k] <= LEAST_WEIGHT);
    if (unseen.length === 0) break;
  }
  return true;
}
