// The solutions that an affine symmetry leaves in place, such as the power law of Emden and Fowler's equation. They are
// the constant solutions of its autonomous form, and need no integration.
import { coordinatesIn } from "../../transforms/autonomous.js";
import { tidied } from "../../../calculus/first-integrals/coordinates.js";
import { DifferentialField } from "../../../differential/field.js";
import { withDerivatives, type JetEquation } from "../../../differential/jets.js";
import { unlessUndefined } from "../../../kernel/errors.js";
import type { Candidate } from "../../../problem/candidate.js";
import { zerosOf } from "../../first-order/transcendental/forms.js";
import { affineSymmetryOf } from "./autonomous-form.js";

/** The equation for the constant is the same at each x, and is read off at the first of these that will do. */
const POINTS = [1, 0, 2];

/** Those that are not constant. */
export function invariantSolutions(equation: JetEquation): Candidate[] {
  const { polynomial, jets } = equation;
  const [x] = jets.variables;
  const symmetry = affineSymmetryOf(equation);
  if (symmetry === null || (symmetry.stretch.isZero && symmetry.shift.isZero)) return [];
  const functions = new DifferentialField(polynomial.field);
  const { m, n } = coordinatesIn(functions, symmetry, x);
  const c = functions.field.pool.fresh();
  const orbit = m.mul(functions.field.variable(c)).add(n);
  const residual = withDerivatives(polynomial, jets, orbit, (f) => f.derivative(x));
  for (const point of POINTS) {
    const condition = unlessUndefined(
      () => tidied(functions, [functions.substitute(residual, x, functions.field.integer(point))])[0],
    );
    if (condition === null || !condition.involves(c)) continue;
    return zerosOf(functions, [condition.num], c)
      .map((zero) => orbit.substitute(c, zero))
      .filter((value) => value.involves(x))
      .map((value) => ({ kind: "particular", value, functions }));
  }
  return [];
}
