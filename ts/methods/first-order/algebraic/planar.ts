// The solutions of a planar rational system that lie on an invariant curve (Vo's Algorithm 1; Zucca 4.4). On the curve
// one coordinate satisfies an autonomous equation, whose algebraic solutions are decided.
import { assign, vanishesAt } from "../../../algebra/fields/evaluate.js";
import { factorOver } from "../../../algebra/factor/extension.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { primitivePart } from "../../../algebra/factor/primitive.js";
import { adjoinRoot } from "../../../algebra/factor/roots.js";
import { gcd, remainder } from "../../../algebra/polynomials/univariate.js";
import { ParasolError } from "../../../kernel/errors.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { autonomousCurve } from "./series.js";

export interface PlanarSystem {
  readonly coordinates: readonly Variable[];
  readonly rates: readonly Fraction[];
  readonly time: Variable;
}

/** The algebraic solution on an absolutely irreducible invariant curve, up to a shift of time. Null if there is none that moves. */
export function solutionOnCurve({ coordinates, rates, time }: PlanarSystem, curve: Fraction): Fraction[] | null {
  const { field } = curve;
  const main = coordinates.findLast((v) => curve.has(v)) ?? coordinates[0];
  const vanishes = (f: Fraction): boolean => remainder(f, curve, main).isZero;
  // Steps 1 and 2: work with a coordinate that moves. The curve takes the place of the level set W = c.
  const moving = rates.findIndex(({ num }) => !vanishes(field.of(num)));
  if (moving < 0 || rates.some(({ den }) => vanishes(field.of(den)))) return null;
  const [u, v] = [coordinates[moving], coordinates[1 - moving]];
  const p = field.pool.fresh();
  const motion = field.of(rates[moving].sub(field.variable(p)).num);
  // Steps 3 and 4: eliminate the other coordinate. The curve is irreducible, so the loop of step 5 has one factor.
  const [{ base }] = factorOver(field.of(curve.num.resultant(motion.num, v)), p);
  // Steps 6 and 7: solve the autonomous equation.
  const relation = autonomousCurve({ field, polynomial: primitivePart(base, p, [u]), x: time, y: u, p });
  if (relation === null) return null;

  const first = adjoinRoot(relation, u);
  // Step 8: the other coordinate, from the curve and the speed together, which picks its branch.
  const [onCurve, withSpeed] = [curve, motion.substitute(p, first.derivative(time))].map((f) =>
    f.in(first.field).substitute(u, first),
  );
  const [{ base: second }] = factorOver(gcd(onCurve, withSpeed, v), v);
  const point = [first, adjoinRoot(second, v)];
  const solution = moving === 0 ? point : point.toReversed();
  // Step 9: check both equations.
  const holds = solution.every((value, k) => {
    const [{ num, den }, speed] = [rates[k], value.derivative(time)];
    return vanishesAt(num.mul(speed.den).sub(den.mul(speed.num)), assign(coordinates, solution));
  });
  if (!holds) throw new ParasolError("internal", "a solution of the planar system failed its check");
  return solution;
}
