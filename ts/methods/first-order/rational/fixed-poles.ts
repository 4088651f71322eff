// Polynomial solutions of any first-order equation (Vo's Algorithm 8), and rational solutions where poles cannot move
// (Algorithm 7): there y is a polynomial over a known denominator.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { withVariableRenamed } from "../../../algebra/fields/rename.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { DirectMethod } from "../../../problem/method.js";
import { allOf } from "../../../problem/outcome.js";
import { algebraicFirstOrder, type FirstOrderOde, type FirstOrderView } from "../../shapes.js";
import { Descent, ifZero } from "./descent.js";
import { denominatorBound, dominantCoefficients, orderBound } from "./order-bounds.js";

/** A family has `constant` as its constant. */
export function polynomialSolutions(ode: FirstOrderOde, constant: Variable): Fraction[] {
  const { x, y, p } = ode;
  // Algorithm 8, steps 10 and 11. Homogeneous equations need no case of their own (steps 2 to 7).
  const descent = new Descent(ode, 0, ({ sum, rest }, assumed) =>
    ifZero(rest.coefficient(y, 0).coefficient(p, 0), x, sum, assumed),
  );
  // Step 9: the degree bound.
  return descent.run(orderBound(ode, null)).map(({ value, free }) => {
    const used = free.find((a) => value.dependsOn(a));
    return used === undefined ? value : withVariableRenamed(value, used, constant);
  });
}

/** The equation for z, where y = substitution(x, z) and z is written as y again. */
export function transformed(ode: FirstOrderOde, substitution: Fraction): FirstOrderOde {
  const { polynomial, x, y, p } = ode;
  const { field } = substitution;
  const moved = polynomial
    .substitute(y, substitution)
    .substitute(p, substitution.derivative(x).add(substitution.partial(y).mul(field.variable(p))));
  return { ...ode, field, polynomial: field.of(moved.num.primitiveIn(p)) };
}

/** All the rational solutions, or null if poles can move. F need not be irreducible. */
export function solutionsWithFixedPoles(ode: FirstOrderOde, constant: Variable): Fraction[] | null {
  // Algorithm 7, steps 9 and 10: the possible poles with their orders. Steps 11 to 13 are Algorithm 8 for the
  // numerator, in place of an ansatz in partial fractions.
  const denominator = denominatorBound(ode);
  return (
    denominator &&
    polynomialSolutions(transformed(ode, ode.field.variable(ode.y).div(denominator)), constant).map((z) =>
      z.div(denominator),
    )
  );
}

export const polynomial: DirectMethod<FirstOrderView> = {
  name: "polynomial",
  shape: algebraicFirstOrder,
  finds: ["polynomial"],
  applies: () => true,
  run({ ode, constant, steps }) {
    steps.add`A polynomial solution has degree at most ${orderBound(ode, null)}.`;
    return allOf(polynomialSolutions(ode, constant), constant);
  },
};

export const fixedPoles: DirectMethod<FirstOrderView> = {
  name: "fixed-poles",
  shape: algebraicFirstOrder,
  finds: ["rational"],
  applies: ({ ode }) => dominantCoefficients(ode) !== null,
  run({ ode, constant, steps }) {
    if (steps.wanted)
      steps.add`The denominator of a rational solution divides ${denominatorBound(ode) ?? 1}, and its pole at infinity has order at most ${orderBound(ode, null)}.`;
    return allOf(solutionsWithFixedPoles(ode, constant) ?? [], constant);
  },
};
