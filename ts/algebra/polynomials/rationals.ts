// The rational numbers as pairs of integers, whose arithmetic needs no kernel.
import { refuseZeroDivisor } from "../../kernel/errors.js";
import { bitLength, euclid } from "../../kernel/integers.js";
import type { Field } from "../fields/field.js";

/** In lowest terms, with a positive denominator. */
export interface Rational {
  readonly num: bigint;
  readonly den: bigint;
}

export function rational(num: bigint, den: bigint): Rational {
  if (den === 1n) return { num, den };
  const common = den < 0n ? -euclid(num, den) : euclid(num, den);
  return { num: num / common, den: den / common };
}

export const RATIONALS: Field<Rational> = {
  zero: rational(0n, 1n),
  one: rational(1n, 1n),
  integer: (value) => rational(BigInt(value), 1n),
  add: (a, b) => rational(a.num * b.den + b.num * a.den, a.den * b.den),
  sub: (a, b) => rational(a.num * b.den - b.num * a.den, a.den * b.den),
  neg: (a) => ({ num: -a.num, den: a.den }),
  mul: (a, b) => rational(a.num * b.num, a.den * b.den),
  inv: (a) =>
    a.num === 0n ? refuseZeroDivisor() : a.num < 0n ? { num: -a.den, den: -a.num } : { num: a.den, den: a.num },
  isZero: (a) => a.num === 0n,
  equals: (a, b) => a.num === b.num && a.den === b.den,
  size: (a) => bitLength(a.num * a.den),
};
