// Affine transformations (Zucca 4.6). Of y ↦ a·y + b·x + c only the shear y = u + b·x changes an equation's type
// (Proposition 4.21). It makes the equation autonomous if (∂ₓ + b·∂ᵧ)F = 0, and of degree one in x if (∂ₓ + b·∂ᵧ)²F = 0.
import { rootsInField } from "../../../algebra/factor/roots.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { monomialsOf } from "../../../algebra/linear/relations.js";
import { gcd } from "../../../algebra/polynomials/univariate.js";
import type { DirectMethod } from "../../../problem/method.js";
import { mapOutcome } from "../../../problem/outcome.js";
import { algebraicFirstOrder, isAutonomous, type FirstOrderOde, type FirstOrderView } from "../../shapes.js";
import { autonomousPade } from "../rational/autonomous.js";
import { transformed } from "../rational/fixed-poles.js";
import { autonomousAlgebraic } from "./series.js";
import { surfaceMethod } from "./surface.js";

/** A b that leaves the equation with this degree in x, or null. */
export function shearFor({ field, polynomial, x, y, p }: FirstOrderOde, degreeInX: number): Fraction | null {
  return field.pool.withScratch((b) => {
    let derivative = polynomial;
    for (let k = 0; k <= degreeInX; k++)
      derivative = derivative.derivative(x).add(derivative.partial(y).mul(field.variable(b)));
    const common = monomialsOf(derivative, [x, y, p]).reduce(
      (known, { coefficient }) => (known.isOne ? known : gcd(known, coefficient, b)),
      field.zero,
    );
    return common.isZero ? field.zero : (rootsInField(common, b).at(0) ?? null);
  });
}

export const affine: DirectMethod<FirstOrderView> = {
  name: "affine",
  shape: algebraicFirstOrder,
  finds: ["rational-general", "rational", "algebraic-general"],
  applies: ({ ode }) => !isAutonomous(ode) && shearFor(ode, 1) !== null,
  run(task) {
    const {
      ode,
      ode: { field, x, y },
      find,
      steps,
    } = task;
    const shear = (shearFor(ode, 0) ?? shearFor(ode, 1) ?? field.zero).mul(field.variable(x));
    const sheared = transformed(ode, field.variable(y).add(shear));
    steps.add`Putting ${field.variable(y).add(shear)} for ${field.variable(y)} gives ${sheared.polynomial} = 0.`;
    const method = [autonomousPade, autonomousAlgebraic, surfaceMethod].find(
      (each) => each.finds.includes(find) && each.applies({ ...task, ode: sheared }),
    );
    if (method === undefined) return { status: "gave-up", reason: "the equation does not become autonomous" };
    return mapOutcome(method.run({ ...task, ode: sheared }), (candidate) => ({
      ...candidate,
      value: candidate.implicit
        ? candidate.value.substitute(y, field.variable(y).sub(shear))
        : candidate.value.add(shear),
    }));
  },
};
