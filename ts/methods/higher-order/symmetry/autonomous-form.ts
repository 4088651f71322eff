// A symmetry that is affine in y, with any coefficients in x, makes the equation autonomous.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { affineSymmetry, type AffineSymmetry } from "../../../calculus/symmetries/affine.js";
import { DifferentialField } from "../../../differential/field.js";
import type { JetEquation, Jets } from "../../../differential/jets.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { solveBy } from "../../../problem/change.js";
import type { Method } from "../../../problem/method.js";
import { outcomeOf } from "../../../problem/outcome.js";
import { isAlgebraic } from "../../../problem/problem.js";
import { higherOrder, type OrdinaryTask, type OrdinaryView } from "../../shapes.js";
import { autonomousChangeInField } from "../../transforms/autonomous-in-field.js";
import { autonomousChange, coordinatesIn } from "../../transforms/autonomous.js";
import { transformation } from "../../transforms/transformation.js";

const symmetries = new WeakMap<Fraction, AffineSymmetry | null>();

/** It is worked out once for each equation. */
export function affineSymmetryOf(equation: JetEquation): AffineSymmetry | null {
  const { polynomial } = equation;
  if (!symmetries.has(polynomial)) symmetries.set(polynomial, affineSymmetry(equation));
  return symmetries.get(polynomial) ?? null;
}

/** The new variable and the new unknown, in the old ones. */
function substitutionOf(
  { polynomial, jets }: JetEquation,
  symmetry: AffineSymmetry,
  next: Jets,
): [Variable, Fraction][] {
  const { field } = polynomial;
  const { t, m, n } = coordinatesIn(new DifferentialField(field), symmetry, jets.variables[0]);
  return [
    [next.variables[0], t],
    [next.unknown, field.variable(jets.unknown).sub(n).div(m)],
  ];
}

/** For y″ + g(x)·y′ = f(x, y) with y in an exponential or a sine, which often hides Bratu's equation or the pendulum. */
function isNearlyClassical({ problem, polynomial, jets, order }: OrdinaryTask): boolean {
  return (
    order === 2 &&
    jets.in(polynomial.derivative(jets.nth(1)).div(polynomial.lead(jets.nth(2)))).length === 0 &&
    problem.functions
      .hiding(polynomial, jets.unknown)
      .some(([, { kind }]) => kind === "exponential" || kind === "trigonometric")
  );
}

const autonomousForm = transformation("autonomous-form", higherOrder, function* (task) {
  const symmetry = affineSymmetryOf(task);
  if (symmetry === null || (symmetry.growth.isZero && !task.polynomial.involves(task.jets.variables[0]))) return;
  yield () => {
    const change = (isAlgebraic(task.problem) ? autonomousChange : autonomousChangeInField)(task, symmetry, task.steps);
    return outcomeOf(change && solveBy(task, change, substitutionOf(task, symmetry, change.jets)));
  };
});

/** Before the reductions of order, which would miss the classical form. */
export const earlyAutonomousForm: Method<OrdinaryView> = { ...autonomousForm, applies: isNearlyClassical };

export const higherAutonomousForm: Method<OrdinaryView> = {
  ...autonomousForm,
  applies: (task) => !isNearlyClassical(task),
};
