import { refuseZeroDivisor } from "../kernel/errors.js";
import { inverseMod, mod } from "../kernel/integers.js";
import type { Kernels, Residues } from "../kernel/kernels.js";
import type { Polynomial } from "../kernel/polynomial.js";
import type { Field } from "./field.js";

/** The integers modulo a prime below 2^31, as numbers from 0 up. */
export class PrimeField implements Field<number> {
  readonly zero = 0;
  readonly one = 1;

  constructor(readonly kernels: Kernels, readonly prime: number) {}

  integer(value: bigint | number): number {
    return Number(mod(BigInt(value), BigInt(this.prime)));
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
    const rest = (Math.imul(a, b) - Math.imul(Math.round((a * b) / this.prime), this.prime)) | 0;
    return rest < 0 ? rest + this.prime : rest;
  }

  inv(a: number): number {
    return a === 0 ? refuseZeroDivisor() : Number(inverseMod(BigInt(a), BigInt(this.prime)));
  }

  pow(base: number, exponent: number): number {
    let result = 1;
    for (; exponent > 0; exponent >>>= 1, base = this.mul(base, base)) if (exponent & 1) result = this.mul(result, base);
    return result;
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

  /** The value of a polynomial over Z at a point. */
  valueOf(polynomial: Polynomial, point: (variable: number) => number): number {
    let sum = 0;
    for (const { exponents, coefficient } of polynomial.terms()) {
      const term = exponents.reduce((value, e, v) => (e === 0 ? value : this.mul(value, this.pow(point(v), e))), this.integer(coefficient));
      sum = this.add(sum, term);
    }
    return sum;
  }
}
