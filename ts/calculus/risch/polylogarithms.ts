// Integrals by parts along the chain d Liₖ₊₁(z) = Liₖ(z)·dz/z, which starts at Li₁(z) = −log(1 − z).
import type { Fraction } from "../../algebra/fields/fraction.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Monomials } from "./monomials.js";

/** A chain that has not ended by this order is taken to be endless. */
const MAX_ORDER = 8;

/** ∫ a·d Liₖ(z), if a is a polynomial in log z; or null. */
export function againstPolylogarithm(tower: Monomials, a: Fraction, z: Fraction, first = 1): Fraction | null {
  const { functions } = tower;
  const pace = z.div(tower.derivative(z));
  const factors: Fraction[] = [];
  for (let factor = a; !factor.isZero; factor = functions.reduce(tower.derivative(factor).mul(pace).neg())) {
    if (factors.length >= MAX_ORDER || factor.termCount > 2 * a.termCount) return null;
    factors.push(factor);
  }
  const polylogarithm = (order: number): Fraction =>
    order === 1
      ? functions.call("log", z.neg().add(1)).neg()
      : functions.call("polylog", functions.field.integer(order), z);
  return functions.field.sum(factors.map((factor, k) => factor.mul(polylogarithm(first + k))));
}

/** ∫ residue·d log(base), for a binomial in an exponential t; or null. */
export function polylogarithmsOfPole(
  tower: Monomials,
  residue: Fraction,
  base: Fraction,
  t: Variable,
): Fraction | null {
  if (residue.has(t) || base.num.collect(t).length !== 2 || !tower.isConstant(base.coefficient(t, 0))) return null;
  return againstPolylogarithm(tower, residue.neg(), base.div(base.coefficient(t, 0)).neg().add(1));
}

/** The z with 1 − z a constant times p, and with d log z a constant times d log u; or null. */
function commonArgument(tower: Monomials, u: Fraction, p: Fraction): Fraction | null {
  const growth = tower.derivative(u).div(u);
  // p − c has the growth of a power of u.
  const [, scaled] = tower.weightsFor([p.mul(growth), growth], tower.derivative(p)) ?? [];
  if (scaled === undefined || scaled.isZero) return null;
  const [rate] = tower.weightsFor([p.mul(growth)], tower.derivative(p).sub(growth.mul(scaled))) ?? [];
  return rate === undefined || rate.isZero ? null : p.mul(rate).div(scaled).add(1);
}

/** ∫ (log u)ⁿ·d log p, or null. */
export function logarithmAgainstLogarithm(tower: Monomials, u: Fraction, n: number, p: Fraction): Fraction | null {
  const { functions } = tower;
  const [first, second] = [u, p].map((argument) => functions.call("log", argument));
  const [direct, swapped] = [commonArgument(tower, u, p), n === 1 ? commonArgument(tower, p, u) : null];
  // The polylogarithm is real where 1 − z is positive.
  const isReal = (z: Fraction, base: Fraction): boolean => !looksNegative(z.neg().add(1).div(base));
  if (swapped && (!direct || (isReal(swapped, u) && !isReal(direct, p)))) {
    const other = againstPolylogarithm(tower, second, swapped);
    return other && first.mul(second).add(other);
  }
  return direct && againstPolylogarithm(tower, first.pow(n).neg(), direct);
}
