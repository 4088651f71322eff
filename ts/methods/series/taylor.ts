// Power series at a point where the separant does not vanish. Each coefficient then follows from a linear equation.
import { assign, valueAt } from "../../algebra/fields/evaluate.js";
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { adjoinRoot } from "../../algebra/factor/roots.js";
import { SeriesRing } from "../../algebra/polynomials/series.js";
import type { Variable } from "../../kernel/polynomial.js";

/** Σ coefficient·(x − x₀)^(k/ramification) for k from `first`, up to terms of the exponent `error`. */
export interface Expansion {
  readonly coefficients: readonly Fraction[];
  readonly first: number;
  readonly ramification: number;
  /** In the same steps as k. Null if the sum is the whole solution. */
  readonly error: number | null;
}

/** F(x, y, …, y⁽ⁿ⁾) = 0, where x stands for x − x₀. */
export interface LocalEquation {
  readonly polynomial: Fraction;
  readonly x: Variable;
  readonly jets: readonly Variable[];
}

function residualOf({ polynomial, x, jets }: LocalEquation, sum: Fraction, order: number): Fraction {
  const derivatives = [sum];
  while (derivatives.length < jets.length) derivatives.push(derivatives[derivatives.length - 1].derivative(x));
  return new SeriesRing(sum.field, x, order).evaluate(polynomial.num, assign(jets, derivatives).toReversed());
}

/** From y, …, y⁽ⁿ⁻¹⁾ at the point: one series for each class of simple roots y⁽ⁿ⁾. `isSingular` tells whether there may be others. */
export function taylorSeries(
  equation: LocalEquation,
  initial: readonly Fraction[],
  degree: number,
): { expansions: Expansion[]; isSingular: boolean } {
  const { polynomial, x, jets } = equation;
  const [order, top] = [initial.length, jets[initial.length]];
  const fibre = valueAt(polynomial.substitute(x, 0), assign(jets.slice(0, -1), initial));
  const factors = fibre.isZero ? [] : factorOver(fibre, top);
  const expansions = factors
    .filter(({ exponent }) => exponent === 1)
    .map(({ base }) => {
      const root = adjoinRoot(base, top);
      const { field } = root;
      const falling = (k: number, count: number): Fraction =>
        field.product(Array.from({ length: count }, (_, j) => field.integer(k - j)));
      const separant = fibre
        .partial(top)
        .substitute(top, root)
        .div(polynomial.div(polynomial.field.of(polynomial.num)));
      const coefficients = [...initial, root].map((value, k) => value.div(falling(k, k)));
      let sum = field.sum(coefficients.map((c, k) => c.mul(field.variable(x, k))));
      for (let k = order + 1; k <= degree; k++) {
        coefficients.push(
          residualOf(equation, sum, k - order + 1)
            .coefficient(x, k - order)
            .div(separant.mul(falling(k, order)))
            .neg(),
        );
        sum = sum.add(coefficients[k].mul(field.variable(x, k)));
      }
      // The check: the residual has the order that makes these the solution's first terms.
      const holds = residualOf(equation, sum, Math.max(degree - order, 0) + 1).isZero;
      return holds
        ? { coefficients: coefficients.slice(0, degree + 1), first: 0, ramification: 1, error: degree + 1 }
        : null;
    });
  return {
    expansions: expansions.filter((expansion) => expansion !== null),
    isSingular:
      factors.reduce((count, { base, exponent }) => count + (exponent === 1 ? base.degree(top) : 0), 0) <
      polynomial.degree(top),
  };
}
