// Polynomial and rational solutions of Σ operator[i]·y⁽ⁱ⁾ = rightSide, for rational functions of x over a tower.
// Indicial equations bound the degree and the order of each pole (Abramov; Abramov, Bronstein and Petkovšek).
import { factorOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { solveLinear, type AffineSpace } from "../algebra/linear/matrix.js";
import { combination } from "../algebra/linear/relations.js";
import { integerRoots } from "../algebra/factor/roots.js";
import type { Tower } from "../algebra/fields/tower.js";
import { extractPower, lowestTerms, gcd, quotient, remainder } from "../algebra/polynomials/univariate.js";
import type { Variable } from "../kernel/polynomial.js";

/** A `maxExponent` beyond which a solution would fill pages, and take seconds. */
export const LONGEST_SOLUTION = 1000;

export interface LinearOde {
  readonly field: Tower;
  readonly x: Variable;
  /** The last entry is not zero. */
  readonly operator: readonly Fraction[];
  readonly rightSide: Fraction;
  /** For a search that need not be complete: exponents of the homogeneous equation beyond this size are passed over. */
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

/** The same equation with polynomial coefficients. */
function cleared(ode: LooseOde): LooseOde {
  const { field, x } = ode;
  const parts = [...ode.operator, ode.rightSide, ...ode.spare].map((c) => lowestTerms(c.in(field), x));
  const multiple = parts.reduce((lcm, [, den]) => lcm.mul(quotient(den, gcd(lcm, den, x), x)), field.one);
  const scaled = parts.map(([num, den]) => num.mul(quotient(multiple, den, x)));
  const { length } = ode.operator;
  return { ...ode, operator: scaled.slice(0, length), rightSide: scaled[length], spare: scaled.slice(length + 1) };
}

/** λ(λ − 1)…(λ − count + 1). */
function fallingFactorial(lambda: Fraction, count: number): Fraction {
  return lambda.field.product(Array.from({ length: count }, (_, k) => lambda.sub(k)));
}

/** The integers λ at which Σ leading[i]·λ(λ − 1)…(λ − i + 1) vanishes. */
function indicialRoots(field: Tower, leading: readonly Fraction[]): number[] {
  return field.pool.withScratch((lambda) =>
    integerRoots(field.sum(leading.map((c, i) => c.mul(fallingFactorial(field.variable(lambda), i)))), lambda).map(
      Number,
    ),
  );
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
  const imageOfPower = (k: number): Fraction =>
    field.sum(
      operator
        .slice(0, k + 1)
        .map((c, i) => c.mul(fallingFactorial(field.integer(k), i)).mul(field.variable(x, k - i))),
    );

  /** Cancels the residual from the top down, except in the degrees that no power of x reaches. */
  function reduce({ value, residual }: Trial): Trial {
    for (
      let degree = residual.degree(x);
      degree >= Math.max(0, shift);
      degree = residual.slice(x, 0, degree).degree(x)
    ) {
      if (freeDegrees.includes(degree - shift)) continue;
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

/** A bound on the order of a solution's poles at the roots of an irreducible polynomial. */
function poleOrderBound(
  { field, x, operator, rightSide, spare, maxExponent = Infinity }: LooseOde,
  place: Fraction,
): number {
  const local = operator.map((c) => (c.isZero ? { exponent: Infinity, cofactor: c } : extractPower(c, place, x)));
  const shift = Math.min(...local.map(({ exponent }, i) => exponent - i));
  const leading = local.map(({ exponent, cofactor }, i) =>
    exponent - i === shift ? remainder(cofactor.mul(place.derivative(x).pow(i)), place, x) : field.zero,
  );
  const forced = [rightSide, ...spare].filter((f) => !f.isZero).map((f) => extractPower(f, place, x).exponent - shift);
  return -Math.min(0, ...forced, ...indicialRoots(field, leading).filter((k) => -k <= maxExponent));
}

function looseRationalSolutions(given: LooseOde): AffineSpace<LooseSolution> {
  const ode = cleared(given);
  const { field, x, operator } = ode;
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
