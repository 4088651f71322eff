// Puiseux series of a first-order equation at a singular point, by the Newton polygon (Fine; Cano).
//
// With θ = x·y′, the term xᵃ·yⁱ·θʲ is the point (a, i + j). A solution that starts with c·x^μ makes the terms of least
// a + μ·(i + j) cancel: along an edge that is an equation for c, and at a vertex one for μ, which leaves c free.
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { monomialsOf, type Monomial } from "../../algebra/linear/relations.js";
import { conjugateRoots, rootsInField } from "../../algebra/factor/roots.js";
import { ParasolError } from "../../kernel/errors.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Expansion, LocalEquation } from "./taylor.js";

/** Each term is a substitution into the whole equation, and a level of recursion. */
const MAX_TERMS = 200;

type Ratio = readonly [above: number, below: number];

/** After the terms so far, in x = t^ramification, written with x for t. */
interface Branch {
  readonly polynomial: Fraction;
  readonly terms: readonly (readonly [exponent: number, coefficient: Fraction])[];
  readonly ramification: number;
  /** The next exponent is above this. */
  readonly last: number;
}

class Polygon {
  constructor(
    private readonly x: Variable,
    private readonly y: Variable,
    private readonly theta: Variable,
    private readonly constant: Variable,
    private readonly degree: number,
  ) {}

  /** Σ coefficient·c^(i + j)·μʲ, with y for c, where μ counts in powers of the original x. */
  private characteristic(terms: readonly Monomial[], mu: Fraction): Fraction {
    return mu.field.sum(
      terms.map(({ exponents: [, i, j], coefficient }) =>
        coefficient.mul(mu.field.variable(this.y, i + j)).mul(mu.pow(j)),
      ),
    );
  }

  /** Every exponent that the next term can have, with the terms that decide it. */
  private exponents({
    polynomial,
    polynomial: { field },
    ramification,
    last,
  }: Branch): { mu: Ratio; lowest: Monomial[] }[] {
    const terms = monomialsOf(polynomial, [this.x, this.y, this.theta]);
    const height = ({ exponents: [, i, j] }: Monomial): number => i + j;
    const left = terms.filter((term) =>
      terms.every((other) => height(other) !== height(term) || other.exponents[0] >= term.exponents[0]),
    );
    const slopes = left.flatMap((a) =>
      left
        .filter((b) => height(b) < height(a))
        .map((b): Ratio => [b.exponents[0] - a.exponents[0], height(a) - height(b)]),
    );
    const indices = [...new Set(left.map(height))]
      .flatMap((level) => {
        const indicial = this.characteristic(
          left.filter((term) => height(term) === level),
          field.variable(this.theta),
        ).lead(this.y);
        return indicial.has(this.theta) ? rootsInField(indicial, this.theta).filter(({ isNumber }) => isNumber) : [];
      })
      .map(({ num, den }): Ratio => [Number(num.leadingCoefficient) * ramification, Number(den.leadingCoefficient)]);
    const reduced = [...slopes, ...indices].map(([a, b]): Ratio => [
      a / gcdOfNumbers([Math.abs(a), b]),
      b / gcdOfNumbers([Math.abs(a), b]),
    ]);
    return [...new Map(reduced.map((mu) => [mu.join(), mu])).values()]
      .filter(([a, b]) => a > last * b)
      .sort(([a, b], [c, d]) => a * d - c * b)
      .map((mu) => {
        const weight = (term: Monomial): number => term.exponents[0] * mu[1] + mu[0] * height(term);
        return { mu, lowest: left.filter((term) => weight(term) === Math.min(...left.map(weight))) };
      });
  }

  private extended({ polynomial, terms, ramification }: Branch, [a, b]: Ratio, c: Fraction): Branch {
    const { x, y, theta } = this;
    const field = commonField([polynomial, c]);
    const term = c.mul(field.variable(x, a));
    const moved = polynomial
      .substitute(x, field.variable(x, b))
      .substitute(y, term.add(field.variable(y)))
      .substitute(
        theta,
        term
          .mul(a)
          .div(b * ramification)
          .add(field.variable(theta)),
      );
    return {
      polynomial: field.of(moved.num),
      terms: [...terms.map(([e, each]) => [e * b, each] as const), [a, c]],
      ramification: ramification * b,
      last: a,
    };
  }

  private expansion({ terms, ramification, polynomial: { field } }: Branch, isWhole: boolean): Expansion {
    const kept = terms.filter(([e], k) => k === 0 || e <= this.degree * ramification);
    const first = kept[0]?.[0] ?? 0;
    const end = Math.max(kept.at(-1)?.[0] ?? 0, this.degree * ramification);
    const coefficients = Array.from(
      { length: end - first + 1 },
      (_, k) => kept.find(([e]) => e === first + k)?.[1] ?? field.zero,
    );
    return {
      coefficients,
      first,
      ramification,
      error: isWhole && kept.length === terms.length ? null : (terms[kept.length]?.[0] ?? end + 1),
    };
  }

  /** The expansions that go on from a branch. */
  follow(branch: Branch): Expansion[] {
    const { y, theta, constant } = this;
    const {
      polynomial,
      polynomial: { field },
      ramification,
      terms,
      last,
    } = branch;
    if (terms.length > MAX_TERMS)
      throw new ParasolError("limit", `a Puiseux series needs more than ${MAX_TERMS} terms`);
    const choices = this.exponents(branch).map(({ mu, lowest }) => ({
      mu,
      lowest,
      phi: this.characteristic(lowest, field.rational(mu[0], mu[1] * ramification)),
    }));
    // Once the linear part leads and has no index ahead, the series goes on in one way only.
    const isLinear = choices.length === 1 && choices[0].phi.degree(y) === 1 && !choices[0].phi.coefficient(y, 0).isZero;
    if (isLinear && last > this.degree * ramification) return [this.expansion(branch, false)];
    const found: Expansion[] = [];
    for (const { mu, lowest, phi } of choices) {
      const isFree = phi.isZero && !polynomial.has(constant) && terms.every(([, c]) => !c.dependsOn(constant));
      const roots = phi.isZero
        ? isFree
          ? [field.variable(constant)]
          : []
        : conjugateRoots(phi, y).filter((c) => !c.isZero);
      const more = roots.flatMap((c) => this.follow(this.extended(branch, mu, c)));
      found.push(...more);
      // A free coefficient of the linear part may be 0, so it holds whatever comes after.
      if (isFree && more.length > 0 && lowest.every(({ exponents: [, i, j] }) => i + j === 1)) return found;
    }
    return polynomial.coefficient(y, 0).coefficient(theta, 0).isZero ? [...found, this.expansion(branch, true)] : found;
  }
}

/** All those that start at the given value, or without one all, poles included. Each stands for its conjugates. */
export function puiseuxSeries(
  { polynomial, x, jets: [y, p] }: LocalEquation,
  start: Fraction | undefined,
  constant: Variable,
  degree: number,
): Expansion[] {
  const { field } = polynomial;
  const shifted = polynomial
    .substitute(p, field.variable(p).div(field.variable(x)))
    .substitute(y, field.variable(y).add(start ?? 0));
  const branch = {
    polynomial: shifted.field.of(shifted.num),
    terms: start && !start.isZero ? [[0, start] as const] : [],
    ramification: 1,
    last: start ? 0 : -Infinity,
  };
  return new Polygon(x, y, p, constant, degree).follow(branch);
}
