// Formal solutions at a place (Frobenius; Fabry): exp(∫ polar dτ/τ)·τ^e·Σ uⱼ(log τ)·τʲ, where τ is a root of the local
// variable. With the operator Σ τⁱ·Pᵢ(θ), the polynomials uⱼ follow from Σ Pᵢ(e + j − i + ∂)·uⱼ₋ᵢ = 0, where ∂ = d/d(log τ).
import { factorOver } from "../../algebra/factor/extension.js";
import type { Power } from "../../algebra/factor/squarefree.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { LocalOperator } from "./local.js";
import { Operator } from "./operator.js";

export interface FormalSeries {
  /** The local variable is τ to this power. */
  readonly ramification: number;
  /** A polynomial in 1/τ, with τ written as x. */
  readonly polar: Fraction;
  readonly exponent: Fraction;
  /** The uⱼ, with log τ written as x. */
  readonly terms: readonly Fraction[];
  /** Whether all further terms are zero. */
  readonly isFinite: boolean;
}

/** With their multiplicities. The constants are extended for them. */
export function splitRoots(functions: DifferentialField, polynomial: Fraction, x: Variable): Power<Fraction>[] {
  const factors = factorOver(polynomial.in(functions.field), x);
  const unsplit = factors.find(({ base }) => base.degree(x) > 1);
  if (unsplit === undefined)
    return factors.map(({ base, exponent }) => ({ base: base.coefficient(x, 0).neg(), exponent }));
  functions.root(unsplit.base, x);
  return splitRoots(functions, polynomial, x);
}

/** P(c + ∂), in x. */
function actionOf(P: Fraction, c: Fraction, x: Variable): Operator {
  return new Operator(coefficients(P.substitute(x, c.add(c.field.variable(x))), x, 1), x);
}

/** The polynomial with this image under an operator with constant coefficients, and no part in its kernel. */
function preimage(action: Operator, image: Fraction): Fraction {
  const { field, x } = action;
  const lost = action.coefficients.findIndex((c) => !c.isZero);
  let [value, rest] = [field.zero, image];
  while (!rest.isZero) {
    const power = field.variable(x, rest.degree(x) + lost);
    const own = action.apply(power);
    const weight = rest.lead(x).div(own.lead(x));
    [value, rest] = [value.add(power.mul(weight)), rest.sub(own.mul(weight))];
  }
  return value;
}

/** The first `count` terms from the exponent e on. `forcing` gives the right sides, and `start` is added to the first term. */
export function seriesTerms(
  local: LocalOperator,
  e: Fraction,
  start: Fraction,
  count: number,
  forcing: readonly Fraction[] = [],
): Fraction[] {
  const { field, x } = local;
  const [[, indicial], ...others] = local.heights
    .filter((height) => height < count)
    .map((height) => [height, local.polynomialAt(0, height)] as const);
  const terms: Fraction[] = [];
  for (let j = 0; j < count; j++) {
    field.ring.kernels.deadline.tick();
    const known = others
      .filter(([i]) => i <= j && !terms[j - i].isZero)
      .map(([i, P]) => actionOf(P, e.add(j - i), x).apply(terms[j - i]));
    const image = (forcing[j] ?? field.zero).sub(field.sum(known));
    terms.push(preimage(actionOf(indicial, e.add(j), x), image).add(j === 0 ? start : 0));
  }
  return terms;
}

/** A basis, with `length` powers of the local variable in each series, and one term more. */
export function formalSolutions(
  functions: DifferentialField,
  local: LocalOperator,
  length: number,
  ramification = 1,
  below = Infinity,
): FormalSeries[] {
  const { field, x, heights } = local;
  const count = length * ramification + 2;
  const regular = splitRoots(functions, local.polynomialAt(0), x).flatMap(
    ({ base: exponent, exponent: multiplicity }) =>
      Array.from({ length: multiplicity }, (_, k): FormalSeries => {
        const terms = seriesTerms(local, exponent, field.variable(x, k), count);
        const reach = heights[heights.length - 1];
        const isFinite = reach < count && terms.slice(count - reach).every(({ isZero }) => isZero);
        return { ramification, polar: field.zero, exponent, terms, isFinite };
      }),
  );
  const irregular = local.slopes
    .filter(([rise, run]) => rise / run < below)
    .flatMap(([rise, run]) => {
      const index = run / gcdOfNumbers([rise, run]);
      const [finer, slope] = [index > 1 ? local.ramified(index) : local, (rise * index) / run];
      return splitRoots(functions, finer.polynomialAt(slope), x)
        .filter(({ base }) => !base.isZero)
        .flatMap(({ base }) => {
          const term = base.mul(field.variable(x, -slope));
          return formalSolutions(functions, finer.shifted(term), length, ramification * index, slope).map((series) => {
            const refined = term.substitute(x, field.variable(x, series.ramification / (ramification * index)));
            return { ...series, polar: series.polar.add(refined.mul(series.ramification / (ramification * index))) };
          });
        });
    });
  return [...regular, ...irregular];
}
