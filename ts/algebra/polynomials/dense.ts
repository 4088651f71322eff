// Polynomials of low degree in one variable, as lists of coefficients in any field. Over the rational numbers no step
// calls a kernel, which for such small operands would cost more than the arithmetic.
import { denseLength } from "../../kernel/errors.js";
import { leastCommonMultiple } from "../../kernel/integers.js";
import { exponentOf, fromDenseCoefficients, type Variable } from "../../kernel/polynomial.js";
import type { Field } from "../fields/field.js";
import type { Fraction } from "../fields/fraction.js";
import type { Tower } from "../fields/tower.js";
import { RATIONALS, rational, type Rational } from "./rationals.js";
import { coefficients, fromCoefficients } from "./univariate.js";

export class Dense<T> {
  /** From the constant up. The last is not zero. */
  readonly coefficients: readonly T[];

  constructor(
    readonly field: Field<T>,
    coefficients: readonly T[],
  ) {
    let { length } = coefficients;
    while (length > 0 && field.isZero(coefficients[length - 1])) length--;
    this.coefficients = length === coefficients.length ? coefficients : coefficients.slice(0, length);
  }

  /** −1 for the zero polynomial. */
  get degree(): number {
    return this.coefficients.length - 1;
  }

  /** Divided by the power of the variable, without the lower terms. */
  lowered(exponent: number): Dense<T> {
    return exponent === 0 ? this : new Dense(this.field, this.coefficients.slice(exponent));
  }

  /** The quotient by a polynomial that is not zero, without the remainder. */
  quotient({ coefficients: divisor, degree }: Dense<T>): Dense<T> {
    const { field } = this;
    const rest = this.coefficients.slice();
    const inverse = field.inv(divisor[degree]);
    for (let k = rest.length - 1; k >= degree; k--) {
      rest[k] = field.mul(rest[k], inverse);
      for (let j = Math.max(0, 2 * degree - k); j < degree; j++)
        rest[k - degree + j] = field.sub(rest[k - degree + j], field.mul(rest[k], divisor[j]));
    }
    return new Dense(field, rest.slice(degree));
  }

  /** The first terms of p(x + point), by Horner's rule. */
  expansionAt(point: T, termCount = Infinity): Dense<T> {
    const { field } = this;
    const result = this.coefficients.slice();
    for (let i = field.isZero(point) ? Infinity : 0; i < termCount && i < result.length; i++)
      for (let k = result.length - 2; k >= i; k--) result[k] = field.add(result[k], field.mul(point, result[k + 1]));
    return new Dense(field, termCount < result.length ? result.slice(0, termCount) : result);
  }

  /** The first coefficients of the series of this polynomial over one that does not vanish at 0. */
  seriesOver({ coefficients: divisor }: Dense<T>, termCount: number): T[] {
    const { field, coefficients } = this;
    const inverse = field.inv(divisor[0]);
    const series: T[] = [];
    for (let k = 0; k < termCount; k++) {
      let rest = k < coefficients.length ? coefficients[k] : field.zero;
      for (let j = 1; j <= k && j < divisor.length; j++) rest = field.sub(rest, field.mul(divisor[j], series[k - j]));
      series.push(field.mul(rest, inverse));
    }
    return series;
  }

  /** The antiderivative that vanishes at 0. */
  integral(): Dense<T> {
    const { field, coefficients } = this;
    const result = [field.zero];
    for (const c of coefficients) result.push(field.mul(c, field.inv(field.integer(result.length))));
    return new Dense(field, result);
  }

  /** The polynomial u with p(d/dx)·u = right, where p is this one and does not vanish at 0. */
  solveAsOperator({ coefficients: right }: Dense<T>): Dense<T> {
    const { field, coefficients } = this;
    const inverse = field.inv(coefficients[0]);
    const u = right.slice();
    for (let k = u.length - 1; k >= 0; k--) {
      for (let j = 1, rising = 1n; j < coefficients.length && k + j < u.length; j++) {
        rising *= BigInt(k + j);
        u[k] = field.sub(u[k], field.mul(field.mul(coefficients[j], field.integer(rising)), u[k + j]));
      }
      u[k] = field.mul(u[k], inverse);
    }
    return new Dense(field, u);
  }
}

/** A field for the coefficients, and the way to and from Fractions. */
export interface Coefficients<T> {
  readonly field: Field<T>;
  /** For a constant. */
  of(c: Fraction): T;
  /** For a polynomial in x. */
  read(f: Fraction, x: Variable): Dense<T>;
  write(p: Dense<T>, x: Variable): Fraction;
}

/** For polynomials that have no other variable. */
export class RationalCoefficients implements Coefficients<Rational> {
  readonly field = RATIONALS;

  constructor(private readonly tower: Tower) {}

  of({ num, den }: Fraction): Rational {
    return { num: num.leadingCoefficient, den: den.leadingCoefficient };
  }

  read({ num, den }: Fraction, x: Variable): Dense<Rational> {
    const { leadingCoefficient: below } = den;
    const values = new Array<Rational>(denseLength(num.degree(x))).fill(RATIONALS.zero);
    for (const term of num.terms()) values[exponentOf(term, x)] = rational(term.coefficient, below);
    return new Dense(RATIONALS, values);
  }

  write({ coefficients }: Dense<Rational>, x: Variable): Fraction {
    const { tower } = this;
    let multiple = 1n;
    for (const { den } of coefficients) if (multiple % den !== 0n) multiple = leastCommonMultiple(multiple, den);
    const integers = coefficients.map(({ num, den }) => num * (multiple / den));
    return tower.ratio(fromDenseCoefficients(tower.ring, integers, x), tower.ring.constant(multiple));
  }
}

export class TowerCoefficients implements Coefficients<Fraction> {
  constructor(readonly field: Tower) {}

  of(c: Fraction): Fraction {
    return c;
  }

  read(f: Fraction, x: Variable): Dense<Fraction> {
    return new Dense(this.field, coefficients(f, x));
  }

  write(p: Dense<Fraction>, x: Variable): Fraction {
    return fromCoefficients(this.field, p.coefficients, x);
  }
}

/** Euclid's algorithm on longer integers belongs in the kernels. */
const MAX_COEFFICIENT_BITS = 64;

/** Whether f has no variable but x, and short coefficients. */
export function hasSmallRationalCoefficients({ num, den }: Fraction, x: Variable): boolean {
  for (const p of [num, den])
    if (p.variables.length > Number(p.has(x)) || p.coefficientBits > MAX_COEFFICIENT_BITS) return false;
  return true;
}
