// Solutions of u″ = a·u in special functions: it is a pullback of a hypergeometric equation U″ = Q(z)·U by a rational
// function z = f(x), so that a = f′²·Q(f) − {f, x}/2, or it is equivalent to one by a change of gauge.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { deflated } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import { gaugeBetween } from "../operators/equivalence.js";
import { polesOf } from "../operators/places.js";
import { inTermsOf } from "./composition.js";
import { confluentGuesses } from "./confluent.js";
import type { Context } from "./context.js";
import { gaussGuesses } from "./gauss.js";
import { namingsOf, simplestNaming } from "./named.js";
import { singularitiesOf, type Guess } from "./singularities.js";

/** The solutions are exp(∫ shift) times the values. */
export interface SpecialBasis {
  readonly shift: Fraction;
  readonly values: readonly Fraction[];
}

export interface SpecialSearch {
  /** The solutions will be multiplied by exp ∫ rate, and are to read well then. */
  readonly rate: Fraction;
  readonly mayChangeGauge: boolean;
  /** Whether special functions will do for an equation that has elementary solutions. */
  readonly mayReduce?: boolean;
}

/** Half the Schwarzian derivative. */
function halfSchwarzian(f: Fraction, x: Variable): Fraction {
  const slope = f.derivative(x);
  const bend = slope.derivative(x).div(slope).div(2);
  return bend.derivative(x).sub(bend.mul(bend));
}

/** If x²·a is a function g of ξ = xᵏ, the coefficient in ξ is ((g + 1/4)/k² − 1/4)/ξ². */
function deflation(a: Fraction, x: Variable): { k: number; inner: Fraction } {
  const { field } = a;
  const g = a.mul(field.variable(x, 2));
  const k = gcdOfNumbers([g.num, g.den].flatMap((p) => p.collect(x).map(([exponent]) => exponent)));
  if (k < 2) return { k: 1, inner: a };
  const quarter = field.rational(1, 4);
  const inner = deflated(g, x, k)
    .add(quarter)
    .div(k * k)
    .sub(quarter);
  return { k, inner: inner.mul(field.variable(x, -2)) };
}

/** Those over the field come first. After them, three singular points that are conjugate are taken apart. */
function* guessesFor(functions: DifferentialField, a: Fraction, x: Variable): Generator<Guess> {
  const { field } = a;
  const { k, inner } = deflation(a, x);
  if (inner.isZero) return;
  const points = singularitiesOf(inner, x);
  function* inflated(guesses: Iterable<Guess>): Generator<Guess> {
    for (const guess of guesses) yield { ...guess, argument: guess.argument.substitute(x, field.variable(x, k)) };
  }
  if (points?.irregular.length) return yield* inflated(confluentGuesses(points, field));
  // Legendre's equation is a pullback by x² too.
  const own = k === 2 ? (singularitiesOf(a, x)?.regular ?? []) : [];
  if (own.length === 3 && own.every(({ place }) => place.degree === 1)) yield* gaussGuesses(own, field, x);
  if (points) yield* inflated(gaussGuesses(points.regular, field, x));
  const places = points ? points.regular.map(({ place }) => place) : polesOf([inner], x);
  const unsplit = places.find(({ degree }) => degree > 1);
  if (!unsplit?.polynomial || (points ? places.reduce((count, { degree }) => count + degree, 0) : unsplit.degree) > 3)
    return;
  functions.root(unsplit.polynomial, x);
  yield* guessesFor(functions, a.in(functions.field), x);
}

/** Null if it is not found to be of this kind. */
export function specialBasis(
  context: Context,
  given: Fraction,
  x: Variable,
  search: SpecialSearch,
): SpecialBasis | null {
  const { functions, request } = context;
  const a = functions.include(given).in(functions.field);
  const named = (Q: Fraction, f: Fraction, rate: Fraction): SpecialBasis | null => {
    const naming = simplestNaming(namingsOf(context, Q, f, x, search.mayReduce), rate, x);
    if (naming && request.steps) request.steps.add`It is solved by ${naming.name} functions, as a pullback by ${f}.`;
    return naming ? { shift: naming.shift, values: naming.values() } : null;
  };
  const z = a.field.pool.fresh();
  const guesses: Guess[] = [];
  for (const guess of guessesFor(functions, a, x)) {
    const f = guess.argument;
    const Q = inTermsOf(a.add(halfSchwarzian(f, x)).div(f.derivative(x).pow(2)), f, x, z);
    const basis = Q && named(Q.substitute(z, a.field.variable(x)), f, search.rate);
    if (basis) return basis;
    guesses.push(guess);
  }
  for (const { argument: f, models } of search.mayChangeGauge ? guesses : []) {
    for (const Q of models(functions)) {
      const b = Q.substitute(x, f).mul(f.derivative(x).pow(2)).sub(halfSchwarzian(f, x));
      const gauge = a.equals(b) ? null : gaugeBetween(a.in(functions.field), b, x);
      const basis = gauge && named(Q, f, search.rate.add(gauge.rate));
      if (!basis) continue;
      const operator = gauge.operator.twisted(basis.shift);
      if (request.steps) request.steps.add`A change of gauge leads from that pullback to the equation.`;
      return {
        shift: basis.shift.add(gauge.rate),
        values: basis.values.map((value) => functions.reduce(operator.apply(value))),
      };
    }
  }
  return null;
}
