// What a rational solution of y′ + y² = a can look like at each pole of a and at infinity (Kovacic's first case;
// Vo 5.3.3), with coefficients in the field of a. Conjugate poles are treated together, modulo their minimal polynomial.
import type { Power } from "../../algebra/factor/squarefree.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { squareRoot, squareRootModulo } from "../../algebra/factor/roots.js";
import { SeriesRing } from "../../algebra/polynomials/series.js";
import { inverseModulo, lowestTerms, remainder, valueAtInfinity } from "../../algebra/polynomials/univariate.js";
import type { Variable } from "../../kernel/polynomial.js";

/** A polar part of y, and its share of the number of y's other poles, which are simple with residue 1. */
export interface LocalChoice {
  part: Fraction;
  share: Fraction;
}

export interface LocalAnalysis {
  choices: LocalChoice[];
  /** Whether the place is regular singular with exponents that differ by a positive integer. */
  integerGap: boolean;
}

/** The choices (1 ± gap)/2 of exponent. Where the gap is an integer, poles of residue 1 make up the difference, so one serves. */
function regularChoices(
  gap: Fraction | null,
  preferredSign: bigint,
  choose: (exponent: Fraction) => LocalChoice,
): LocalAnalysis {
  if (gap === null) return { choices: [], integerGap: false };
  const whole = gap.integer;
  const gaps = whole === null ? [gap, gap.neg()] : [whole * preferredSign < 0n ? gap.neg() : gap];
  return { choices: gaps.map((signed) => choose(signed.add(1).div(2))), integerGap: whole !== null && whole !== 0n };
}

/** At the roots of a monic irreducible factor of a's denominator. */
export function analysePole(
  a: Fraction,
  { base: place, exponent: order }: Power<Fraction>,
  x: Variable,
): LocalAnalysis {
  const half = Math.ceil(order / 2);
  const modulus = place.pow(half);
  const slope = place.derivative(x);
  const choose = (numerator: Fraction): LocalChoice => {
    const reduced = remainder(numerator, modulus, x);
    return { part: reduced.div(modulus), share: reduced.coefficient(x, modulus.degree(x) - 1).neg() };
  };
  if (order % 2 === 1) return { choices: order === 1 ? [choose(slope)] : [], integerGap: false };

  const regular = a.mul(place.pow(order));
  const atRoot = half === 1 && slope.isOne ? regular.at(x, place.coefficient(x, 0).neg()) : null;
  if (atRoot !== null) return regularChoices(squareRoot(atRoot.mul(4).add(1)), -1n, choose);
  const [num, den] = lowestTerms(regular, x);
  if (half === 1) {
    const leading = remainder(num.mul(inverseModulo(den.mul(slope).mul(slope), place, x)), place, x);
    return regularChoices(squareRootModulo(leading.mul(4).add(1), place, x), -1n, (exponent) =>
      choose(exponent.mul(slope)),
    );
  }
  // With y = Y/placeʳ, the equation says (Y − r·place′·placeʳ⁻¹/2)² ≡ a·place²ʳ modulo placeʳ.
  const square = remainder(num.mul(inverseModulo(den, modulus, x)), modulus, x);
  let root = squareRootModulo(remainder(square, place, x), place, x);
  if (root === null) return { choices: [], integerGap: false };
  for (let known = 1; known < half; known *= 2)
    root = remainder(root.add(square.mul(inverseModulo(root, modulus, x))).div(2), modulus, x);
  const middle = modulus.derivative(x).div(2);
  return { choices: [middle.add(root), middle.sub(root)].map(choose), integerGap: false };
}

/** There y is a polynomial plus share/x + O(1/x²). */
export function analyseInfinity(a: Fraction, x: Variable): LocalAnalysis {
  const { field } = a;
  const limit = valueAtInfinity(a.mul(field.variable(x, 2)), x);
  if (limit !== null)
    return regularChoices(squareRoot(limit.mul(4).add(1)), 1n, (share) => ({ part: field.zero, share }));
  const half = (a.num.degree(x) - a.den.degree(x)) / 2;
  const start = Number.isInteger(half) ? squareRoot(field.ratio(a.num.lead(x), a.den.lead(x))) : null;
  if (start === null) return { choices: [], integerGap: false };
  const series = new SeriesRing(field, x, half + 2);
  const root = series.sqrt(
    series.expand(a.substitute(x, field.variable(x, -1)).mul(field.variable(x, 2 * half))),
    start,
  );
  const polynomial = root
    .slice(x, 0, half + 1)
    .substitute(x, field.variable(x, -1))
    .mul(field.variable(x, half));
  const choices = [1, -1].map((sign) => ({
    part: polynomial.mul(sign),
    share: root
      .coefficient(x, half + 1)
      .mul(sign)
      .sub(field.rational(half, 2)),
  }));
  return { choices, integerGap: false };
}
