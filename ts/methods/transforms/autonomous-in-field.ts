// The change t = ∫ dx/ξ, y = m(x)·u + n(x) of `autonomous.ts`, for an equation with functions. Its coefficients cannot be
// read off at a point, so the whole image is formed, and the structure theorem shows that x has left it.
import { freeOf } from "../../calculus/first-integrals/coordinates.js";
import type { AffineSymmetry } from "../../calculus/symmetries/affine.js";
import { DifferentialField } from "../../differential/field.js";
import { Jets, withDerivatives, type JetEquation } from "../../differential/jets.js";
import type { Change } from "../../problem/change.js";
import type { Steps } from "../../problem/steps.js";
import { coordinatesIn, describeChange, fromAutonomous } from "./autonomous.js";

/** Null if x stays, by a relation that the field does not know. */
export function autonomousChangeInField(equation: JetEquation, symmetry: AffineSymmetry, steps: Steps): Change | null {
  const { polynomial, jets } = equation;
  const { field } = polynomial;
  const [x] = jets.variables;
  const functions = new DifferentialField(field);
  const coordinates = coordinatesIn(functions, symmetry, x);
  const { xi, m, n } = coordinates;
  const next = new Jets(field.pool, field.pool.fresh(), [field.pool.fresh()]);
  const value = m.mul(field.variable(next.unknown)).add(n);
  const moved = withDerivatives(polynomial, jets, value, (f) => f.derivative(x).add(next.total(f).div(xi)));
  const image = functions.independent(moved);
  const top = next.nth(jets.order(polynomial));
  if (!image.has(top)) return null;
  const monic = functions.reduce(
    functions.rationalized(image.div(image.field.of(image.num.lead(top))).mul(image.field.of(image.den))),
  );
  // The symmetry proves that x has left, even where the field does not show it, as under a symbolic power of a sum.
  const autonomous = freeOf(functions, monic, x);
  if (autonomous === null) return null;
  describeChange(steps, functions, coordinates, jets, next);
  return {
    polynomial: autonomous.field.of(autonomous.num),
    jets: next,
    back: (candidate) => fromAutonomous(candidate, symmetry, jets, next),
  };
}
