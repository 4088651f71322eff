// The poles of an integrand in its top monomial t: Hermite's reduction, and the residue criterion for the logarithms.
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { extractPower, lowestTerms, remainder, valueModulo } from "../../algebra/polynomials/univariate.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Integrator, Reduction } from "./integrator.js";
import type { Monomials } from "./monomials.js";
import { polylogarithmsOfPole } from "./polylogarithms.js";

/** f = value′ + left + regular, where `regular` has no pole but at the special polynomial. */
export interface PolarReduction extends Reduction {
  readonly regular: Fraction;
}

/** Whether a polynomial in t is a constant at each root of the base. */
function isConstantAtRoots(tower: Monomials, residue: Fraction, base: Fraction, t: Variable): boolean {
  const drift = tower
    .derivative(residue)
    .mul(base.partial(t))
    .sub(residue.partial(t).mul(tower.derivative(base)));
  return tower.functions.reduce(remainder(drift, base, t)).isZero;
}

/**
 * `special` is the polynomial that divides its own derivative, if there is one: t for an exponential, and 1 + t² for a
 * tangent. Null if another does, which takes a relation among the generators that was not seen.
 */
export function reducePoles(
  integrator: Integrator,
  tower: Monomials,
  f: Fraction,
  t: Variable,
  special: Fraction | null,
): PolarReduction | null {
  const { functions, x } = tower;
  const [, denominator] = lowestTerms(f.in(functions.field), t);
  const normal = special ? extractPower(denominator, special, t).cofactor : denominator;
  let [value, left, regular] = [functions.field.zero, functions.field.zero, f];
  const takeOut = (piece: Fraction): void => {
    [value, regular] = [value.add(piece), regular.sub(tower.derivative(piece))];
  };
  for (const { base, exponent } of factorOver(normal, t)) {
    const slope = tower.derivative(base);
    const leading = (order: number): Fraction | null => valueModulo(regular.mul(base.pow(order)).div(slope), base, t);
    for (let order = exponent; order > 1; order--) {
      const top = leading(order);
      if (top === null) return null;
      takeOut(top.div(base.pow(order - 1).mul(1 - order)));
    }
    const found = leading(1);
    if (found === null) return null;
    const residue = functions.reduce(found);
    // What the relations make zero must go too, or its pole would stay.
    regular = regular.sub(remainder(found.sub(residue).mul(slope), base, t).div(base));
    if (residue.isZero) continue;
    const others = [x, ...tower.generatorsOf(base.mul(residue))].filter(
      (v) => v !== t && (base.has(v) || residue.has(v)),
    );
    const piece = isConstantAtRoots(tower, residue, base, t)
      ? integrator.logarithmicPart(remainder(residue.mul(base.partial(t)), base, t).div(base), t, others)
      : special?.degree(t) === 1
        ? polylogarithmsOfPole(tower, residue, base, t)
        : null;
    const polar = remainder(residue.mul(slope), base, t).div(base);
    if (piece) takeOut(piece);
    else [left, regular] = [left.add(polar), regular.sub(polar)];
  }
  return { value, left, regular: functions.reduce(regular) };
}
