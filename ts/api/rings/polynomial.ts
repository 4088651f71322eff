// The polynomials that the library hands out: exact over Q or modulo a prime, immutable, and tied to their ring.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import { squarefreeFactors, type Power } from "../../algebra/factor/squarefree.js";
import { Fraction } from "../../algebra/fields/fraction.js";
import { checkPowerSize, RING_LIMITS } from "../../expression/size.js";
import { ParasolError } from "../../kernel/errors.js";
import { abs } from "../../kernel/integers.js";
import { leadingTerm, sortedTerms, totalDegree } from "../../kernel/order.js";
import type { Polynomial as KernelPolynomial } from "../../kernel/polynomial.js";
import { checkProductSize, type OperationOptions } from "./limits.js";
import type { RingContext } from "./ring-context.js";

/** A polynomial as its unit times powers of its factors. */
export interface Factorization {
  /** A constant. */
  unit: Polynomial;
  /** Over Q each base has coprime integer coefficients; modulo a prime it is monic in the ring's order. */
  factors: { base: Polynomial; exponent: number }[];
}

/** A monomial with its coefficient, in lowest terms. */
export interface Term {
  /** One for each variable of the ring. */
  exponents: number[];
  numerator: bigint;
  denominator: bigint;
}

/** An immutable polynomial of a ring. Operations take polynomials with the same variables and modulus. */
export interface Polynomial {
  /** The number of terms with a nonzero coefficient. */
  readonly termCount: number;
  /** Whether it has no terms. */
  readonly isZero: boolean;
  /** In one variable, or the total degree; −1 for zero. */
  degree(variable?: string): number;
  /** From the greatest down, in the ring's order. */
  terms(): Term[];
  /** Whether all the coefficients are equal. */
  equals(other: Polynomial): boolean;
  /** The sum. */
  add(other: Polynomial): Polynomial;
  /** The difference. */
  sub(other: Polynomial): Polynomial;
  /** The negative. */
  neg(): Polynomial;
  /** The product. Throws if that would be too large. */
  mul(other: Polynomial, options?: OperationOptions): Polynomial;
  /** For a whole exponent that is not negative. */
  pow(exponent: number, options?: OperationOptions): Polynomial;
  /** Throws if the division leaves a remainder. */
  divExact(divisor: Polynomial, options?: OperationOptions): Polynomial;
  /** The remainder in the variable, after multiplying by a power of the divisor's leading coefficient. */
  pseudoRemainder(divisor: Polynomial, variable: string, options?: OperationOptions): Polynomial;
  /** The partial derivative. */
  derivative(variable: string): Polynomial;
  /** With a polynomial in place of the variable. */
  substitute(variable: string, value: Polynomial, options?: OperationOptions): Polynomial;
  /** Normalized like a factor. */
  gcd(other: Polynomial, options?: OperationOptions): Polynomial;
  /** Sylvester's determinant, which eliminates the variable. */
  resultant(other: Polynomial, variable: string, options?: OperationOptions): Polynomial;
  /** Into irreducible factors over the ring's coefficients. */
  factor(options?: OperationOptions): Factorization;
  /** Into coprime factors without repeated roots, which is faster than `factor`. */
  squarefree(options?: OperationOptions): Factorization;
  /** In the plain syntax, which `parse` reads. */
  toString(): string;
  /** The same text, for `JSON.stringify`. */
  toJSON(): string;
}

export class RingElement implements Polynomial {
  readonly #context: RingContext;
  readonly #value: Fraction;

  /** The value's denominator is a constant, and 1 modulo a prime. */
  constructor(context: RingContext, value: Fraction) {
    this.#context = context;
    this.#value = value;
  }

  static valueIn(context: RingContext, polynomial: Polynomial): Fraction {
    if (polynomial instanceof RingElement && polynomial.#context.matches(context)) return polynomial.#value;
    throw new ParasolError("invalid-argument", `expected a polynomial of the ring in ${context.variables.join(", ")}`);
  }

  private with(value: Fraction): Polynomial {
    return new RingElement(this.#context, value);
  }

  private operand(other: Polynomial): Fraction {
    return RingElement.valueIn(this.#context, other);
  }

  private withRatio(num: KernelPolynomial, den: KernelPolynomial): Polynomial {
    return this.with(this.#context.ratio(num, den));
  }

  get termCount(): number {
    return this.#value.num.termCount;
  }

  get isZero(): boolean {
    return this.#value.isZero;
  }

  degree(variable?: string): number {
    if (variable !== undefined) return this.#value.degree(this.#context.indexOf(variable));
    return this.#value.num.terms().reduce((top, { exponents }) => Math.max(top, totalDegree(exponents)), -1);
  }

  terms(): Term[] {
    const { variables, order, field } = this.#context;
    const den = this.#value.den.leadingCoefficient;
    return sortedTerms(this.#value.num, order).map(({ exponents, coefficient }) => {
      field.ring.kernels.deadline.tick();
      const common = den === 1n ? 1n : field.ring.kernels.integerGcd(coefficient, den);
      return {
        exponents: variables.map((_, v) => exponents[v] ?? 0),
        numerator: coefficient / common,
        denominator: den / common,
      };
    });
  }

  equals(other: Polynomial): boolean {
    return this.#value.equals(this.operand(other));
  }

  add(other: Polynomial): Polynomial {
    return this.with(this.#value.add(this.operand(other)));
  }

  sub(other: Polynomial): Polynomial {
    return this.with(this.#value.sub(this.operand(other)));
  }

  neg(): Polynomial {
    return this.with(this.#value.neg());
  }

  mul(other: Polynomial, options?: OperationOptions): Polynomial {
    return this.#context.timed(options, () => {
      const [a, b] = [this.#value, this.operand(other)];
      checkProductSize(a.num, b.num);
      checkProductSize(a.den, b.den);
      return this.with(a.mul(b));
    });
  }

  pow(exponent: number, options?: OperationOptions): Polynomial {
    return this.#context.timed(options, () => {
      if (!Number.isSafeInteger(exponent) || exponent < 0)
        throw new ParasolError("invalid-argument", "an exponent must be a whole number");
      for (const part of [this.#value.num, this.#value.den]) checkPowerSize(part, exponent, RING_LIMITS);
      return this.with(this.#value.pow(exponent));
    });
  }

  divExact(divisor: Polynomial, options?: OperationOptions): Polynomial {
    return this.#context.timed(options, () => {
      const { num, den } = this.operand(divisor);
      const primitive = num.normalized();
      const result = this.#value.num.divide(primitive);
      if (result === null) throw new ParasolError("undefined", "the division leaves a remainder");
      return this.withRatio(
        result.mul(den),
        this.#value.den.scale(num.leadingCoefficient).divExact(num.ring.constant(primitive.leadingCoefficient)),
      );
    });
  }

  pseudoRemainder(divisor: Polynomial, variable: string, options?: OperationOptions): Polynomial {
    return this.#context.timed(options, () => {
      const [{ num, den }, v] = [this.operand(divisor), this.#context.indexOf(variable)];
      const steps = Math.max(0, this.#value.degree(v) - num.degree(v) + 1);
      return this.withRatio(this.#value.num.pseudoRemainder(num, v), this.#value.den.mul(den.pow(steps)));
    });
  }

  derivative(variable: string): Polynomial {
    return this.with(this.#value.partial(this.#context.indexOf(variable)));
  }

  substitute(variable: string, value: Polynomial, options?: OperationOptions): Polynomial {
    return this.#context.timed(options, () => {
      const [v, inner] = [this.#context.indexOf(variable), this.operand(value)];
      for (const part of [inner.num, inner.den]) checkPowerSize(part, Math.max(0, this.#value.degree(v)), RING_LIMITS);
      return this.with(this.#value.substitute(v, inner));
    });
  }

  gcd(other: Polynomial, options?: OperationOptions): Polynomial {
    return this.#context.timed(options, () => {
      const { field, num } = this.#value;
      return this.with(
        Fraction.ofCanonical(field, this.#context.normalized(num.gcd(this.operand(other).num)), field.ring.one),
      );
    });
  }

  resultant(other: Polynomial, variable: string, options?: OperationOptions): Polynomial {
    return this.#context.timed(options, () => {
      const [a, b, v] = [this.#value, this.operand(other), this.#context.indexOf(variable)];
      return this.withRatio(
        a.num.resultant(b.num, v),
        a.den.pow(Math.max(0, b.degree(v))).mul(b.den.pow(Math.max(0, a.degree(v)))),
      );
    });
  }

  private factorization(split: (p: KernelPolynomial) => Power<KernelPolynomial>[]): Factorization {
    const { field, num, den } = this.#value;
    const factors = num.isZero
      ? []
      : split(num).map(({ base, exponent }) => ({
          base: this.with(field.of(this.#context.normalized(base))),
          exponent,
        }));
    const unit = num.isZero || field.ring.modulus === 0 ? num.unit : leadingTerm(num, this.#context.order).coefficient;
    return { unit: this.withRatio(field.ring.constant(unit), den), factors };
  }

  factor(options?: OperationOptions): Factorization {
    return this.#context.timed(options, () => this.factorization(irreducibleFactors));
  }

  squarefree(options?: OperationOptions): Factorization {
    return this.#context.timed(options, () => this.factorization(squarefreeFactors));
  }

  toString(): string {
    const { variables, field } = this.#context;
    const terms = this.terms().map(({ exponents, numerator, denominator }, k) => {
      field.ring.kernels.deadline.tick();
      const factors = abs(numerator) === 1n ? [] : [String(abs(numerator))];
      for (const [v, e] of exponents.entries()) if (e > 0) factors.push(e > 1 ? `${variables[v]}^${e}` : variables[v]);
      const sign = numerator < 0n ? (k === 0 ? "-" : " - ") : k === 0 ? "" : " + ";
      return sign + (factors.join("*") || "1") + (denominator === 1n ? "" : `/${denominator}`);
    });
    return terms.join("") || "0";
  }

  toJSON(): string {
    return this.toString();
  }

  [Symbol.for("nodejs.util.inspect.custom")](): string {
    return `Polynomial(${this.toString()})`;
  }
}
