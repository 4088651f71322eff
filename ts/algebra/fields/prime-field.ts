import { refuseZeroDivisor } from "../../kernel/errors.js";
import { mod } from "../../kernel/integers.js";
import type { Kernels, Residues } from "../../kernel/kernels.js";
import { fromDenseCoefficients } from "../../kernel/polynomial.js";
import type { Field } from "./field.js";

/** The integers modulo a prime below 2^31, as numbers from 0 up. */
export class PrimeField implements Field<number> {
  readonly zero = 0;
  readonly one = 1;
  private readonly reciprocal: number;
  private readonly smallInverses = [0, 1];

  constructor(
    readonly kernels: Kernels,
    readonly prime: number,
  ) {
    this.reciprocal = 1 / prime;
  }

  integer(value: bigint | number): number {
    const number = Number(value);
    if (!Number.isSafeInteger(number)) return Number(mod(BigInt(value), BigInt(this.prime)));
    const rest = number % this.prime;
    return rest < 0 ? rest + this.prime : rest + 0;
  }

  add(a: number, b: number): number {
    return a + b >= this.prime ? a + b - this.prime : a + b;
  }

  sub(a: number, b: number): number {
    return a >= b ? a - b : a - b + this.prime;
  }

  neg(a: number): number {
    return this.sub(0, a);
  }

  /** The quotient from doubles is off by at most one, and the low 32 bits then give the remainder exactly. */
  mul(a: number, b: number): number {
    const rest = (Math.imul(a, b) - Math.imul((a * this.reciprocal * b + 0.5) | 0, this.prime)) | 0;
    return rest < 0 ? rest + this.prime : rest;
  }

  inv(a: number): number {
    if (a === 0) refuseZeroDivisor();
    let previous = this.prime;
    let previousCofactor = 0;
    let cofactor = 1;
    for (let rest = a; rest > 1;) {
      const quotient = Math.floor(previous / rest);
      const nextRest = previous - quotient * rest;
      const nextCofactor = previousCofactor - quotient * cofactor;
      previous = rest;
      rest = nextRest;
      previousCofactor = cofactor;
      cofactor = nextCofactor;
    }
    return cofactor < 0 ? cofactor + this.prime : cofactor;
  }

  /** Of a small positive integer, from a table: p = q·k + r gives 1/k = −q/r. */
  reciprocalOf(k: number): number {
    const { prime, smallInverses } = this;
    for (let n = smallInverses.length; n <= k; n++)
      smallInverses.push(this.mul(prime - Math.floor(prime / n), smallInverses[prime % n]));
    return smallInverses[k];
  }

  /** The n-th coefficient of the product of two polynomials. */
  convolution(a: Residues, b: Residues, n: number): number {
    const last = Math.min(n, a.length - 1);
    let sum = 0;
    for (let i = Math.max(0, n - b.length + 1); i <= last; i++) sum += this.mul(a[i], b[n - i]);
    return sum % this.prime;
  }

  pow(base: number, exponent: number): number {
    let result = 1;
    for (; exponent > 0; exponent >>>= 1, base = this.mul(base, base))
      if (exponent & 1) result = this.mul(result, base);
    return result;
  }

  /** The roots of a polynomial, rising; null if it has a repeated factor or its last coefficient is zero. */
  simpleRoots(coefficients: Residues): number[] | null {
    const lead = coefficients.at(-1) ?? 0;
    if (lead === 0) return null;
    const unit = this.inv(lead);
    const monic = coefficients.map((c) => this.mul(c, unit));
    if (monic.length <= 2) return monic.slice(0, -1).map((c) => this.neg(c));
    const f = fromDenseCoefficients(this.kernels.ring(this.prime), monic.map(BigInt), 0);
    if (!f.gcd(f.derivative(0)).isOne) return null;
    return this.kernels
      .factorModular(monic, this.prime)
      .filter((factor) => factor.length === 2)
      .map(([c]) => this.neg(c))
      .sort((a, b) => a - b);
  }

  isZero(a: number): boolean {
    return a === 0;
  }

  equals(a: number, b: number): boolean {
    return a === b;
  }

  size(): number {
    return 1;
  }

  nullSpace(rows: readonly Residues[], columnCount: number): Residues[] {
    return this.kernels.nullSpace(rows, columnCount, this.prime);
  }
}
