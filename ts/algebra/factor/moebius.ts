// A parameter is fixed only up to a Möbius change. A greedy search picks one that makes the functions of it short.
import { abs, bitLength } from "../../kernel/integers.js";
import { denseCoefficients, gcdOfAll, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import { reducingChange } from "../polynomials/binary-forms.js";
import { irreducibleFactors } from "./factor.js";
import type { Fraction } from "../fields/fraction.js";
import { withoutDenominators } from "../linear/relations.js";
import { coefficientsIn } from "./roots.js";
import { divide, lowestTerms } from "../polynomials/univariate.js";

/** Longer functions are not factored for landmarks. */
const MAX_TERMS_FOR_LANDMARKS = 80;
const MAX_LANDMARKS = 4;
const MAX_DEGREE_TO_REDUCE = 60;

/** The other moves suffice for coefficients up to this. */
const SMALL_COEFFICIENT = 2n;

const ALL_MOVES = ["reduction", "inversion", "landmarks", "shifts", "scalings"] as const;

/** About the number of characters that it takes to write them. */
function lengthOf(values: readonly Fraction[]): number {
  let length = 0;
  for (const { num, den } of values) {
    for (const { exponents, coefficient } of den.isOne ? num.terms() : [...num.terms(), ...den.terms()]) {
      length +=
        3 + 0.3 * bitLength(coefficient) + (coefficient * coefficient === 1n ? 0 : 1) + (coefficient < 0n ? 0.1 : 0);
      for (const exponent of exponents) length += exponent === 0 ? 0 : exponent === 1 ? 2 : 4 + exponent / 100;
    }
  }
  return length;
}

function distinct(values: readonly Fraction[]): Fraction[] {
  return values.filter((value, k) => values.findIndex((other) => other.equals(value)) === k);
}

class Search {
  constructor(
    private readonly t: Variable,
    private readonly outer: readonly Variable[],
    private readonly parameter: Fraction,
  ) {}

  /** Of each numerator and denominator, the first and the last coefficient in the outer variables. */
  private forms(values: readonly Fraction[]): Polynomial[] {
    const parts = values.flatMap(({ num, den }) => [den, num]).map((p) => coefficientsIn(p, this.outer));
    return parts
      .flatMap((list) => (list.length > 1 ? [list[0], list[list.length - 1]] : list))
      .filter((p) => p.has(this.t));
  }

  /** The mean of the roots, or of their reciprocals, exactly and rounded. Roots cluster there if the parameter is a poor one. */
  private centres(form: Polynomial, reciprocal: boolean): Fraction[] {
    const {
      t,
      parameter: { field },
    } = this;
    const degree = form.degree(t);
    const [first, second] = reciprocal ? [0, 1] : [degree, degree - 1];
    if (field.vanishes(form.coefficient(t, first))) return [];
    const mean = field.ratio(form.coefficient(t, second).neg(), form.coefficient(t, first).scale(BigInt(degree)));
    const rounded = field
      .freeVariablesOf([mean])
      .filter((v) => mean.den.has(v))
      .map((v) => divide(field.of(mean.num), field.of(mean.den), v)[0]);
    return [mean, ...rounded].filter((centre) => !centre.isZero);
  }

  shifts(values: readonly Fraction[]): Fraction[] {
    const { parameter } = this;
    const forms = this.forms(values)
      .sort((a, b) => b.degree(this.t) - a.degree(this.t))
      .slice(0, 3);
    const [direct, reciprocal] = [false, true].map((flag) =>
      distinct(forms.flatMap((form) => this.centres(form, flag))),
    );
    return [...direct.map((c) => parameter.add(c)), ...reciprocal.map((c) => parameter.inv().add(c).inv())];
  }

  /** Those that balance the contents of neighbouring powers. */
  scalings(values: readonly Fraction[]): Fraction[] {
    const {
      t,
      parameter,
      parameter: { field },
    } = this;
    const ratios = values
      .flatMap(({ num, den }) => [[num, den], [num], [den]])
      .flatMap((group) => {
        const top = Math.max(...group.map((p) => p.degree(t)));
        const contentAt = (k: number): Polynomial =>
          gcdOfAll(
            field.ring,
            group.flatMap((p) => coefficientsIn(p.coefficient(t, k), this.outer)),
          );
        const pairs = top === 0 ? [] : [...new Set([0, top - 1])].map((k) => [contentAt(k), contentAt(k + 1)]);
        return pairs
          .filter((pair) => pair.every((content) => !content.isZero))
          .flatMap(([low, high]) => {
            const ratio = field.ratio(low, high);
            return [ratio, field.of(ratio.num), field.of(ratio.den).inv()];
          });
      });
    return distinct([field.integer(-1), ...ratios])
      .filter((ratio) => !ratio.isOne)
      .map((ratio) => parameter.mul(ratio));
  }

  /** The one that makes the integer coefficients small. */
  reduction(values: readonly Fraction[]): Fraction[] {
    const {
      t,
      parameter,
      parameter: { field },
    } = this;
    const numerators = withoutDenominators(field, [field.one, ...values]).map(({ num }) => num);
    const degree = Math.max(...numerators.map((p) => p.degree(t)));
    const parts =
      degree > MAX_DEGREE_TO_REDUCE
        ? []
        : numerators.flatMap((p) =>
            coefficientsIn(
              p,
              p.variables.filter((v) => v !== t),
            ),
          );
    const forms = parts.map((part) => [
      ...denseCoefficients(part, t),
      ...new Array<bigint>(degree - part.degree(t)).fill(0n),
    ]);
    if (degree < 1 || forms.length < 2 || forms.every((form) => form.every((c) => abs(c) <= SMALL_COEFFICIENT)))
      return [];
    const [a, b, c, d] = reducingChange(forms, field.ring.kernels.deadline);
    return [parameter.mul(a).add(b).div(parameter.mul(c).add(d))];
  }

  inversion(): Fraction[] {
    return [this.parameter.inv()];
  }

  /** Those that send roots of the forms to zero and to infinity. */
  landmarks(values: readonly Fraction[]): Fraction[] {
    const {
      t,
      parameter,
      parameter: { field },
    } = this;
    if (values.reduce((count, value) => count + value.termCount, 0) > MAX_TERMS_FOR_LANDMARKS) return [];
    const linear = this.forms(values)
      .flatMap((p) => irreducibleFactors(p.primitiveIn(t)))
      .filter(({ base }) => base.degree(t) === 1);
    const marks = distinct(linear.map(({ base }) => field.ratio(base.coefficient(t, 0).neg(), base.lead(t)))).slice(
      0,
      MAX_LANDMARKS,
    );
    const withPoleAt = (pole: Fraction): Fraction[] => [
      parameter.inv().add(pole),
      ...marks.filter((zero) => zero !== pole).map((zero) => pole.mul(parameter).add(zero).div(parameter.add(1))),
    ];
    return [...marks.filter((zero) => !zero.isZero).map((zero) => parameter.add(zero)), ...marks.flatMap(withPoleAt)];
  }
}

/** Whether t is in one term of one numerator, to the first power, and no other term is like it. Only its scale can then gain. */
function isLoneTerm([{ num, den }, ...others]: readonly Fraction[], t: Variable, outer: readonly Variable[]): boolean {
  if (others.length > 0 || den.has(t) || num.degree(t) !== 1 || num.lead(t).termCount > 1) return false;
  const lead = num.lead(t);
  return outer.reduce((rest, v) => rest.coefficient(v, lead.degree(v)), num.coefficient(t, 0)).isZero;
}

/** The values at t = change(t). The change is free of the outer variables. */
export function shortenedByMoebius(
  values: readonly Fraction[],
  t: Variable,
  outer: readonly Variable[],
  kinds: readonly (typeof ALL_MOVES)[number][] = isLoneTerm(values, t, outer) ? ["scalings"] : ALL_MOVES,
): { values: Fraction[]; change: Fraction } {
  const parameter = values[0].field.variable(t);
  const search = new Search(t, outer, parameter);
  let best = { values: [...values], change: parameter, length: lengthOf(values) };

  function improveBy(moves: readonly Fraction[]): boolean {
    const start = best;
    // In a tower of several extensions, a move with generators in it costs much and seldom helps.
    for (const move of moves.filter(({ field, num }) => field.levels.length < 2 || !field.isAlgebraic(num))) {
      const moved = start.values.map((value) => value.substitute(t, move));
      const length = lengthOf(moved);
      if (length < best.length - 0.01) best = { values: moved, change: start.change.substitute(t, move), length };
    }
    return best !== start;
  }

  if (kinds.includes("reduction")) improveBy(search.reduction(best.values));
  while (kinds.some((kind) => kind !== "reduction" && improveBy(search[kind](best.values))));
  return best;
}

/** The inverse of a function of degree one in t. */
export function invertMoebius(change: Fraction, t: Variable): Fraction {
  const { field } = change;
  const [num, den] = lowestTerms(change, t);
  const [a, b, c, d] = [num, den].flatMap((p) => [p.coefficient(t, 1), p.coefficient(t, 0)]);
  return d
    .mul(field.variable(t))
    .sub(b)
    .div(a.sub(c.mul(field.variable(t))));
}
