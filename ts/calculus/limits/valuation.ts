// Elements of a differential field in floating point, with principal values, at one choice of the free variables.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import type { DifferentialField } from "../../differential/field.js";
import { definitionOf } from "../../differential/functions/table.js";
import type { FunctionGenerator } from "../../differential/generators.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Complex } from "../../numeric/complex.js";
import { fractionValue, polynomialValue, termsOf } from "../../numeric/polynomial.js";
import { integrateNumerically } from "../../numeric/quadrature.js";
import { DOUBLES } from "../../numeric/reals.js";

/** A sum that is smaller than this share of its terms is zero but for rounding. */
const CANCELLATION = 1e-11;

/** Rounding keeps an integrand that is infinite at an end from converging, so further levels would gain nothing. */
const QUADRATURE_LEVELS = 4;

const TINY = 1e-100;

const PERIODIC = /^(sin|cos|tan|cot|jacobi_[sc]n)$/;

export class Valuation {
  private readonly values = new Map<Variable, Complex>();

  constructor(
    readonly functions: DifferentialField,
    private readonly free: (variable: Variable) => Complex,
    private readonly isKnownZero: (f: Fraction) => boolean = (f) => f.isZero,
  ) {}

  /** The same, with other values of some variables. */
  with(variables: readonly Variable[], values: readonly Complex[]): Valuation {
    const moved = new Valuation(this.functions, (v) => values[variables.indexOf(v)] ?? this.free(v));
    for (const [k, v] of variables.entries())
      if (this.functions.get(v)?.kind === "arbitrary") moved.values.set(v, values[k]);
    return moved;
  }

  /** The same, but what passes this test vanishes too. */
  modulo(isZero: (f: Fraction) => boolean): Valuation {
    return new Valuation(this.functions, this.free, isZero);
  }

  /** A rounding error must not put a real value on the other side of a cut, so it is dropped. */
  of(f: Fraction): Complex {
    const value = fractionValue(DOUBLES, f, (v) => this.valueOf(v, f.field));
    return value.imaginary.isNegligibleIn(value, 12) ? value.real : value;
  }

  /** The value of the numerator, as a share of its terms. */
  share({ num, field }: Fraction): number {
    const valueOf = (v: Variable): Complex => this.valueOf(v, field);
    const size = termsOf(num).reduce(
      (sum, { coefficient, exponents }) =>
        sum +
        exponents.reduce((term, e, v) => (e > 0 ? term * valueOf(v).size ** e : term), Math.abs(Number(coefficient))),
      0,
    );
    return size === 0 ? 0 : polynomialValue(DOUBLES, num, valueOf).size / size;
  }

  /** This sees relations that the field does not, such as √2·√3 = √6. */
  vanishes(f: Fraction): boolean {
    return (
      this.isKnownZero(f) ||
      (f.variables.some((v) => this.functions.get(v) ?? f.field.isGenerator(v)) && this.share(f) < CANCELLATION)
    );
  }

  private valueOf(variable: Variable, field: Tower): Complex {
    const value = this.values.get(variable) ?? this.compute(variable, field);
    this.values.set(variable, value);
    return value;
  }

  private compute(variable: Variable, field: Tower): Complex {
    const generator = this.functions.get(variable);
    if (generator) return this.application(generator);
    const level = field.levels.find((each) => each.generator === variable);
    if (level === undefined) return this.free(variable);
    const [last, first] = [0, level.degree].map((k) => this.of(field.of(level.minimal.coefficient(variable, k))));
    return last
      .div(first)
      .neg()
      .pow(Complex.of(DOUBLES, 1 / level.degree));
  }

  private application(generator: FunctionGenerator): Complex {
    const { name, args, kind } = generator;
    if (kind === "integral") return this.integral(args);
    const values = args.map((arg) => this.of(arg));
    // An arbitrary function is any that has no zero and no pole, here a sum of two exponentials.
    if (kind === "arbitrary") {
      const [stem, ...primes] = name.split("'");
      const z = values.reduce((sum, value) => sum.add(value));
      const rate = 1 / (2 + (stem.charCodeAt(0) % 7));
      return z
        .mul(rate)
        .exp()
        .mul(rate ** primes.length)
        .add(
          z
            .div(-3)
            .exp()
            .mul((-3) ** -primes.length),
        );
    }
    const value = definitionOf(generator)?.value?.(...values) ?? Complex.of(DOUBLES, NaN);
    // A special function that decays may cancel to nothing.
    if (
      kind === "special" &&
      value.isZero &&
      !PERIODIC.test(name) &&
      !definitionOf(generator)?.pieces &&
      !values.some(({ isZero }) => isZero)
    )
      return value.lift(TINY);
    // The sine of a multiple of π is not quite zero in floating point.
    return PERIODIC.test(name) && value.isNegligibleIn(values[0], 6) ? value.lift(0) : value;
  }

  /** An antiderivative starts at 1. */
  private integral([integrand, bound, upper, lower = upper.field.one]: readonly Fraction[]): Complex {
    const { deadline } = integrand.field.ring.kernels;
    const at = (s: Complex): Complex => {
      deadline.tick();
      return this.with(bound.variables, [s]).of(integrand);
    };
    return integrateNumerically(at, this.of(lower), this.of(upper), QUADRATURE_LEVELS);
  }
}
