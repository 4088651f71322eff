// Polynomial and rational solutions of Σ operator[i]·y⁽ⁱ⁾ = rightSide, for rational functions of x over a tower.
// Indicial equations bound the degree and the order of each pole (Abramov; Abramov, Bronstein and Petkovšek).
import { factorOver } from "../algebra/factor/extension.js";
import { integerRoots } from "../algebra/factor/roots.js";
import { lowestExponent } from "../algebra/factor/squarefree.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Tower } from "../algebra/fields/tower.js";
import { solveLinear, type AffineSpace } from "../algebra/linear/matrix.js";
import { combination, withoutDenominators } from "../algebra/linear/relations.js";
import { extractPower, gcd, lowestTerms, quotient, remainder } from "../algebra/polynomials/univariate.js";
import type { Variable } from "../kernel/polynomial.js";

/** A `maxExponent` beyond which a solution would fill pages, and take seconds. */
export const LONGEST_SOLUTION = 1000;

/** A solution with this many terms beyond `maxExponent` is taken to be dense. */
const MAX_SPARSE_TERMS = 32;

export interface LinearOde {
  readonly field: Tower;
  readonly x: Variable;
  /** The last entry is not zero. */
  readonly operator: readonly Fraction[];
  readonly rightSide: Fraction;
  /** For a search that need not be complete: exponents of the homogeneous equation beyond this size are passed over, and so are dense solutions. */
  readonly maxExponent?: number;
}

/** Any constant multiples of `spare` may be taken off the right side. */
interface LooseOde extends LinearOde {
  readonly spare: readonly Fraction[];
}

export interface LooseSolution {
  readonly value: Fraction;
  /** The multiples of the spare functions. */
  readonly weights: readonly Fraction[];
}

/** Whether x is inside none of its functions and roots. */
export function isRationalIn(f: Fraction, x: Variable): boolean {
  const { levels, pool } = f.field;
  return !pool.chainRule?.hides(f, x) && !levels.some((level) => f.has(level.generator) && level.dependsOn(x));
}

/** The functions times the least common multiple of their denominators over the field. */
function asPolynomials(field: Tower, functions: readonly Fraction[], x: Variable): Fraction[] {
  if (functions.every(({ den }) => !den.has(x))) return [...functions];
  if (functions.every(({ num }) => !field.isAlgebraic(num))) return withoutDenominators(field, functions);
  const parts = functions.map((c) => lowestTerms(c, x));
  const multiple = parts.reduce((lcm, [, den]) => lcm.mul(quotient(den, gcd(lcm, den, x), x)), field.one);
  return parts.map(([num, den]) => num.mul(quotient(multiple, den, x)));
}

/** The same equation with polynomial coefficients. */
function cleared(ode: LooseOde): LooseOde {
  const { field, x } = ode;
  const scaled = asPolynomials(
    field,
    [...ode.operator, ode.rightSide, ...ode.spare].map((c) => c.in(field)),
    x,
  );
  const { length } = ode.operator;
  return { ...ode, operator: scaled.slice(0, length), rightSide: scaled[length], spare: scaled.slice(length + 1) };
}

/** The integers λ at which Σ leading[i]·λ(λ − 1)…(λ − i + 1) vanishes, rising. Some entry is not zero. */
function indicialRoots(field: Tower, leading: readonly Fraction[]): number[] {
  const [low, high] = [leading.findIndex((c) => !c.isZero), leading.findLastIndex((c) => !c.isZero)];
  if (high - low > 1) {
    return field.pool.withScratch((z) => {
      const lambda = field.variable(z);
      return integerRoots(
        leading.reduceRight((sum, c, i) => sum.mul(lambda.sub(i)).add(c)),
        z,
      ).map(Number);
    });
  }
  const roots: number[] = [];
  while (roots.length < low) roots.push(roots.length);
  const offset = high === low ? null : leading[low].div(leading[high]).integer;
  const last = low - Number(offset);
  return offset === null || roots.includes(last) ? roots : last < 0 ? [last, ...roots] : [...roots, last];
}

/** A polynomial, and what the equation leaves over for it. */
interface Trial {
  value: Fraction;
  residual: Fraction;
}

function polynomialSolutionsOfCleared(ode: LooseOde): AffineSpace<LooseSolution> {
  const { field, x, operator, rightSide, spare, maxExponent = Infinity } = ode;
  // The operator takes xᵏ to I(k)·x^(k + shift) + lower terms.
  const shift = Math.max(...operator.map((c, i) => (c.isZero ? -Infinity : c.degree(x) - i)));
  const freeDegrees = indicialRoots(
    field,
    operator.map((c, i) => (shift + i < 0 ? field.zero : c.coefficient(x, shift + i))),
  ).filter((k) => k >= 0);
  const imageOfPower = (k: number): Fraction => {
    let image = field.zero;
    for (let i = 0, falling = 1n; i <= k && i < operator.length; falling *= BigInt(k - i++))
      if (!operator[i].isZero)
        image = image.add(operator[i].mul(field.of(field.ring.variable(x, k - i).scale(falling))));
    return image;
  };

  /** Cancels the residual from the top down, except in the degrees that no power of x reaches. */
  function reduce({ value, residual }: Trial): Trial {
    let steps = 0;
    for (
      let degree = residual.degree(x);
      degree >= Math.max(0, shift);
      degree = residual.degree(x) < degree ? residual.degree(x) : residual.num.slice(x, 0, degree).degree(x)
    ) {
      if (freeDegrees.includes(degree - shift)) continue;
      if (++steps > MAX_SPARSE_TERMS && degree - shift > maxExponent) break;
      const image = imageOfPower(degree - shift);
      const factor = residual.coefficient(x, degree).div(image.lead(x));
      [value, residual] = [value.sub(factor.mul(field.variable(x, degree - shift))), residual.sub(factor.mul(image))];
    }
    return { value, residual };
  }

  const start = reduce({ value: field.zero, residual: rightSide.neg() });
  const searched = freeDegrees.filter((k) => k <= maxExponent);
  const trials = [
    ...searched.map((k) => reduce({ value: field.variable(x, k), residual: imageOfPower(k) })),
    ...spare.map((residual) => reduce({ value: field.zero, residual })),
  ];
  if (spare.length === 0 && trials.every(({ residual }) => residual.isZero))
    return {
      particular: start.residual.isZero ? { value: start.value, weights: [] } : null,
      homogeneous: trials.map(({ value }) => ({ value, weights: [] })),
    };
  const degrees = [
    ...new Set([start, ...trials].flatMap(({ residual }) => residual.num.collect(x).map(([degree]) => degree))),
  ];
  const matrix = degrees.map((degree) => trials.map(({ residual }) => residual.coefficient(x, degree)));
  const { particular, homogeneous } = solveLinear(
    field,
    matrix,
    degrees.map((degree) => start.residual.coefficient(x, degree).neg()),
    trials.length,
  );
  const solution = (weights: readonly Fraction[], offset: Fraction): LooseSolution => ({
    value: combination(
      field,
      weights,
      trials.map(({ value }) => value),
    ).add(offset),
    weights: weights.slice(searched.length),
  });
  return {
    particular: particular && solution(particular, start.value),
    homogeneous: homogeneous.map((weights) => solution(weights, field.zero)),
  };
}

function valuesOf({ particular, homogeneous }: AffineSpace<LooseSolution>): AffineSpace<Fraction> {
  return { particular: particular?.value ?? null, homogeneous: homogeneous.map(({ value }) => value) };
}

export function polynomialSolutions(ode: LinearOde): AffineSpace<Fraction> {
  return valuesOf(polynomialSolutionsOfCleared(cleared({ ...ode, spare: [] })));
}

/** As `extractPower`. By Gauss's lemma a place without generators divides over the integers, if at all. */
function withoutPlace(f: Fraction, place: Fraction, x: Variable): { exponent: number; cofactor: Fraction } {
  if (place.field.isAlgebraic(place.num)) return extractPower(f, place, x);
  let exponent = place.num.termCount === 1 ? lowestExponent(f.num, x) : 0;
  let rest = f.num.slice(x, exponent, Infinity);
  for (let next = rest.divide(place.num); next !== null; next = rest.divide(place.num))
    [exponent, rest] = [exponent + 1, next];
  return { exponent, cofactor: exponent === 0 ? f : f.field.ratio(rest.mul(place.den.pow(exponent)), f.den) };
}

/** A bound on the order of a solution's poles at the roots of an irreducible polynomial. */
function poleOrderBound(
  { field, x, operator, rightSide, spare, maxExponent = Infinity }: LooseOde,
  place: Fraction,
): number {
  const local = operator.map((c) => (c.isZero ? { exponent: Infinity, cofactor: c } : withoutPlace(c, place, x)));
  const shift = Math.min(...local.map(({ exponent }, i) => exponent - i));
  const leading = local.map(({ exponent, cofactor }, i) =>
    exponent - i === shift ? remainder(cofactor.mul(place.derivative(x).pow(i)), place, x) : field.zero,
  );
  const forced = [rightSide, ...spare].filter((f) => !f.isZero).map((f) => withoutPlace(f, place, x).exponent - shift);
  return -Math.min(0, ...forced, ...indicialRoots(field, leading).filter((k) => -k <= maxExponent));
}

function looseRationalSolutions(given: LooseOde): AffineSpace<LooseSolution> {
  const ode = cleared(given);
  const { field, x, operator } = ode;
  if (!operator[operator.length - 1].has(x)) return polynomialSolutionsOfCleared(ode);
  const places = factorOver(operator[operator.length - 1], x).map(({ base }) => ({
    base,
    order: poleOrderBound(ode, base),
  }));
  const denominator = field.product(places.map(({ base, order }) => base.pow(order)));
  if (denominator.isOne) return polynomialSolutionsOfCleared(ode);

  // With y = z/denominator, d/dx acts on z as d/dx − denominator′/denominator.
  const logarithmic = field.sum(places.map(({ base, order }) => base.derivative(x).mul(order).div(base)));
  let power = [field.one];
  const twisted = operator.map(() => field.zero);
  for (const [i, c] of operator.entries()) {
    if (i > 0)
      power = [...power, field.zero].map((entry, k, all) =>
        entry
          .derivative(x)
          .sub(entry.mul(logarithmic))
          .add(all[k - 1] ?? 0),
      );
    power.forEach((entry, k) => (twisted[k] = twisted[k].add(c.mul(entry))));
  }
  const [rightSide, ...spare] = [ode.rightSide, ...ode.spare].map((f) => f.mul(denominator));
  const { particular, homogeneous } = polynomialSolutionsOfCleared(
    cleared({ ...ode, operator: twisted, rightSide, spare }),
  );
  const back = ({ value, weights }: LooseSolution): LooseSolution => ({ value: value.div(denominator), weights });
  return { particular: particular && back(particular), homogeneous: homogeneous.map(back) };
}

export function rationalSolutions(ode: LinearOde): AffineSpace<Fraction> {
  return valuesOf(looseRationalSolutions({ ...ode, spare: [] }));
}

/** A rational solution after multiples of the spare functions are taken off the right side, as few and as early as will do. */
export function rationalSolutionWith(ode: LinearOde, spare: readonly Fraction[]): LooseSolution | null {
  return looseRationalSolutions({ ...ode, spare }).particular;
}
