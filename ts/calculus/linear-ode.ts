// Polynomial and rational solutions of Σ operator[i]·y⁽ⁱ⁾ = rightSide, for rational functions of x over a tower.
// Indicial equations bound the degree and the order of each pole (Abramov; Abramov, Bronstein and Petkovšek).
import { factorOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fraction.js";
import { solveLinear, type AffineSpace } from "../algebra/matrix.js";
import { integerRoots } from "../algebra/roots.js";
import type { Tower } from "../algebra/tower.js";
import { extractPower, lowestTerms, gcd, quotient, remainder } from "../algebra/univariate.js";
import type { Variable } from "../kernel/polynomial.js";

export interface LinearOde {
  readonly field: Tower;
  readonly x: Variable;
  /** The last entry is not zero. */
  readonly operator: readonly Fraction[];
  readonly rightSide: Fraction;
}

/** The same equation with polynomial coefficients. */
function cleared(ode: LinearOde): LinearOde {
  const { field, x } = ode;
  const parts = [...ode.operator, ode.rightSide].map((c) => lowestTerms(c.in(field), x));
  const multiple = parts.reduce((lcm, [, den]) => lcm.mul(quotient(den, gcd(lcm, den, x), x)), field.one);
  const scaled = parts.map(([num, den]) => num.mul(quotient(multiple, den, x)));
  return { field, x, operator: scaled.slice(0, -1), rightSide: scaled[scaled.length - 1] };
}

/** λ(λ − 1)…(λ − count + 1). */
function fallingFactorial(lambda: Fraction, count: number): Fraction {
  return lambda.field.product(Array.from({ length: count }, (_, k) => lambda.sub(k)));
}

/** The integers λ at which Σ leading[i]·λ(λ − 1)…(λ − i + 1) vanishes. */
function indicialRoots(field: Tower, leading: readonly Fraction[]): number[] {
  return field.pool.withScratch((lambda) =>
    integerRoots(field.sum(leading.map((c, i) => c.mul(fallingFactorial(field.variable(lambda), i)))), lambda).map(Number));
}

/** A polynomial, and what the equation leaves over for it. */
interface Trial {
  value: Fraction;
  residual: Fraction;
}

function polynomialSolutionsOfCleared({ field, x, operator, rightSide }: LinearOde): AffineSpace<Fraction> {
  // The operator takes xᵏ to I(k)·x^(k + shift) + lower terms.
  const shift = Math.max(...operator.map((c, i) => (c.isZero ? -Infinity : c.degree(x) - i)));
  const freeDegrees = indicialRoots(field, operator.map((c, i) => (shift + i < 0 ? field.zero : c.coefficient(x, shift + i)))).filter((k) => k >= 0);
  const imageOfPower = (k: number): Fraction =>
    field.sum(operator.slice(0, k + 1).map((c, i) => c.mul(fallingFactorial(field.integer(k), i)).mul(field.variable(x, k - i))));

  /** Cancels the residual from the top down, except in the degrees that no power of x reaches. */
  function reduce({ value, residual }: Trial): Trial {
    for (let degree = residual.degree(x); degree >= Math.max(0, shift); degree = residual.slice(x, 0, degree).degree(x)) {
      if (freeDegrees.includes(degree - shift)) continue;
      const image = imageOfPower(degree - shift);
      const factor = residual.coefficient(x, degree).div(image.lead(x));
      [value, residual] = [value.sub(factor.mul(field.variable(x, degree - shift))), residual.sub(factor.mul(image))];
    }
    return { value, residual };
  }

  const start = reduce({ value: field.zero, residual: rightSide.neg() });
  const trials = freeDegrees.map((k) => reduce({ value: field.variable(x, k), residual: imageOfPower(k) }));
  const degrees = [...new Set([start, ...trials].flatMap(({ residual }) => residual.num.collect(x).map(([degree]) => degree)))];
  const matrix = degrees.map((degree) => trials.map(({ residual }) => residual.coefficient(x, degree)));
  const { particular, homogeneous } = solveLinear(field, matrix, degrees.map((degree) => start.residual.coefficient(x, degree).neg()), trials.length);
  const combination = (weights: readonly Fraction[]): Fraction => field.sum(weights.map((weight, k) => weight.mul(trials[k].value)));
  return { particular: particular && combination(particular).add(start.value), homogeneous: homogeneous.map(combination) };
}

export function polynomialSolutions(ode: LinearOde): AffineSpace<Fraction> {
  return polynomialSolutionsOfCleared(cleared(ode));
}

/** A bound on the order of a solution's poles at the roots of an irreducible polynomial. */
function poleOrderBound({ field, x, operator, rightSide }: LinearOde, place: Fraction): number {
  const local = operator.map((c) => (c.isZero ? { exponent: Infinity, cofactor: c } : extractPower(c, place, x)));
  const shift = Math.min(...local.map(({ exponent }, i) => exponent - i));
  const leading = local.map(({ exponent, cofactor }, i) =>
    exponent - i === shift ? remainder(cofactor.mul(place.partial(x).pow(i)), place, x) : field.zero);
  const forced = rightSide.isZero ? 0 : extractPower(rightSide, place, x).exponent - shift;
  return -Math.min(0, forced, ...indicialRoots(field, leading));
}

export function rationalSolutions(given: LinearOde): AffineSpace<Fraction> {
  const ode = cleared(given);
  const { field, x, operator } = ode;
  const places = factorOver(operator[operator.length - 1], x).map(({ base }) => ({ base, order: poleOrderBound(ode, base) }));
  const denominator = field.product(places.map(({ base, order }) => base.pow(order)));
  if (denominator.isOne) return polynomialSolutionsOfCleared(ode);

  // With y = z/denominator, d/dx acts on z as d/dx − denominator′/denominator.
  const logarithmic = field.sum(places.map(({ base, order }) => base.partial(x).mul(order).div(base)));
  let power = [field.one];
  const twisted = operator.map(() => field.zero);
  for (const [i, c] of operator.entries()) {
    if (i > 0) power = [...power, field.zero].map((entry, k, all) => entry.partial(x).sub(entry.mul(logarithmic)).add(all[k - 1] ?? 0));
    power.forEach((entry, k) => (twisted[k] = twisted[k].add(c.mul(entry))));
  }
  const { particular, homogeneous } = polynomialSolutions({ field, x, operator: twisted, rightSide: ode.rightSide.mul(denominator) });
  return { particular: particular?.div(denominator) ?? null, homogeneous: homogeneous.map((z) => z.div(denominator)) };
}
