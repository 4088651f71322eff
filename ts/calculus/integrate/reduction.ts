// Reduces θ·f, for a rational f and a θ whose logarithmic derivative is rational, modulo derivatives of such products.
import { factorOver } from "../../algebra/factor/extension.js";
import { smallestField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { combination } from "../../algebra/linear/relations.js";
import { Dense, RationalCoefficients, hasSmallRationalCoefficients } from "../../algebra/polynomials/dense.js";
import { RATIONALS } from "../../algebra/polynomials/rationals.js";
import { lowestTerms } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Variable } from "../../kernel/polynomial.js";
import { LONGEST_SOLUTION, rationalSolutionWith, type LooseSolution } from "../linear-ode.js";
import type { Exponential } from "./exponential.js";
import { derivativeOf, plain, scaledPrimitive, sumOfPrimitives, type Primitive } from "./primitive.js";

export interface KnownIntegral {
  /** The b of θ·b. */
  readonly factor: Fraction;
  primitive(): Primitive;
}

/** f = r′ + r·rate + Σ weights[k]·spare[k], or null. */
function reduceBy(
  field: Tower,
  rate: Fraction,
  f: Fraction,
  x: Variable,
  spare: readonly Fraction[],
): LooseSolution | null {
  const least = smallestField([field.one, rate, f, ...spare]);
  const [first, rightSide, ...others] = [rate, f, ...spare].map((g) => g.in(least));
  const found = rationalSolutionWith(
    { field: least, x, operator: [first, least.one], rightSide, maxExponent: LONGEST_SOLUTION },
    others,
  );
  return found && { value: found.value.in(field), weights: found.weights.map((weight) => weight.in(field)) };
}

/** Beyond this degree the coefficients are long, and the kernels reduce them faster. */
const MAX_DENSE_DEGREE = 12;

/** The r with r′ + r·rate = f, if that integrates a polynomial times exp(a·x), or powers of x times xᵃ. Otherwise null. */
function byTable(field: Tower, rate: Fraction, f: Fraction, x: Variable): Fraction | null {
  if (rate.isNumber) {
    if (rate.isZero || f.den.has(x) || f.degree(x) > MAX_DENSE_DEGREE || !hasSmallRationalCoefficients(f, x))
      return null;
    const numbers = new RationalCoefficients(field);
    const operator = new Dense(RATIONALS, [numbers.of(rate), RATIONALS.one]);
    return numbers.write(operator.solveAsOperator(numbers.read(f, x)), x);
  }
  if (rate.num.has(x) || rate.den.degree(x) !== 1 || f.den.collect(x).length > 1) return null;
  const a = rate.mul(field.variable(x));
  if (a.has(x) || a.integer !== null) return null;
  const terms = f.num.collect(x).map(([e, c]) =>
    field
      .ratio(c, f.den)
      .mul(field.variable(x, e + 1))
      .div(a.add(e + 1 - f.den.degree(x))),
  );
  return field.sum(terms);
}

/** ∫ θ·f as θ times a rational function plus multiples of the known integrals, the earliest that will do; or null. */
export function combinationOf(
  functions: DifferentialField,
  { theta, logarithm }: Exponential,
  f: Fraction,
  x: Variable,
  known: readonly KnownIntegral[],
): Primitive | null {
  const rate = derivativeOf(logarithm, x);
  const direct = byTable(functions.field, rate, f, x);
  if (direct) return plain(direct.mul(theta));
  const factors = known.map(({ factor }) => factor);
  const reduced = reduceBy(functions.field, rate, f, x, factors);
  if (reduced === null) return null;
  const used = known.flatMap((integral, k) =>
    reduced.weights[k].isZero ? [] : [scaledPrimitive(integral.primitive(), reduced.weights[k])],
  );
  return sumOfPrimitives(plain(reduced.value.mul(theta)), ...used);
}

/**
 * Hermite's reduction for θ = radicand^(1/index): θ·f = (θ·exact)′ + θ·left + Σ θ·weights[k]·first[k], where θ·left has
 * simple poles, and a low degree at infinity.
 */
export function reduceOnCurve(
  field: Tower,
  { radicand, index }: { readonly radicand: Fraction; readonly index: number },
  f: Fraction,
  x: Variable,
  first: readonly Fraction[] = [],
): { exact: Fraction; left: Fraction; weights: readonly Fraction[] } | null {
  const [, poles] = lowestTerms(f.div(field.of(radicand.num.mul(radicand.den))).in(field), x);
  const denominator = field.product(factorOver(poles, x).map(({ base }) => base));
  const spare = Array.from({ length: denominator.degree(x) }, (_, k) => field.variable(x, k).div(denominator));
  const reduced = reduceBy(field, radicand.derivative(x).div(radicand.mul(index)), f, x, [...first, ...spare]);
  return (
    reduced && {
      exact: reduced.value,
      left: combination(field, reduced.weights.slice(first.length), spare),
      weights: reduced.weights.slice(0, first.length),
    }
  );
}
