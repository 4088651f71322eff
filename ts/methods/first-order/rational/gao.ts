// Gao's criterion (Zucca, Theorem 3.8). The determinant D_{n,n} in the derivatives of y vanishes exactly for the rational
// functions of degree at most n, so F(y, y′) = 0 has a rational general solution if and only if Ritt reduction by F
// takes it to zero, where n is the degree of F in y′.
import { Specialization } from "../../../algebra/modular/specialize.js";
import { rittRemainder, totalDerivative } from "../../../calculus/ritt.js";
import { genericPoint } from "../../../geometry/hypersurface.js";
import type { DirectMethod } from "../../../problem/method.js";
import { algebraicFirstOrder, type FirstOrderOde, type FirstOrderView } from "../../shapes.js";
import { autonomousPade } from "./autonomous.js";

/**
 * Whether the remainder of the determinant is certainly not zero. The entries are reduced one by one, and the
 * determinant is taken at a point of the curve modulo a prime.
 */
function determinantSurvives({ field, polynomial, x, y, p }: FirstOrderOde): boolean {
  const n = polynomial.degree(p);
  const ring = { x, jets: [y, p, field.pool.fresh()] };
  const curve = genericPoint({ polynomial, coordinates: [p, y] });
  const map = Specialization.of(curve.field);
  if (curve.field === field) for (const v of [y, p]) map.assign(v, map.apply(curve.restrict(field.variable(v))) ?? 0);
  const { target } = map;

  // Dividing the k-th derivative by k! turns the determinant into a Toeplitz one.
  const taylor: number[] = [];
  for (let k = 1, derivative = field.base.variable(p); k <= 2 * n + 1; k++) {
    const value = map.apply(derivative);
    if (value === null) return false;
    taylor[k] = value;
    const { num, den } = derivative;
    const next = field.base.ratio(
      totalDerivative(num, ring)
        .mul(den)
        .sub(num.mul(totalDerivative(den, ring))),
      den.mul(den).scale(BigInt(k + 1)),
    );
    const { remainder, multiplier } = rittRemainder(next.num, polynomial.num, ring);
    derivative = field.base.ratio(remainder, next.den.mul(multiplier));
  }
  const rows = Array.from({ length: n + 1 }, (_, i) =>
    Array.from({ length: n + 1 }, (_unused, j) => taylor[n + 1 + i - j]),
  );
  return target.nullSpace(rows, n + 1).length === 0;
}

export const gao: DirectMethod<FirstOrderView> = {
  name: "gao",
  shape: algebraicFirstOrder,
  finds: ["rational-general"],
  applies: autonomousPade.applies,
  run(task) {
    if (determinantSurvives(task.ode))
      return {
        status: "impossible",
        of: "rational-general",
        reason: "Gao's differential polynomial does not reduce to zero",
      };
    task.steps
      .add`Gao's differential polynomial reduces to zero at a point of the curve, so the series gives the solution.`;
    return autonomousPade.run(task);
  },
};
