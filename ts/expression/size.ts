// The limits on input. They keep each step of arithmetic short, since the time limit is checked only between steps.
import { ParasolError } from "../kernel/errors.js";
import { bitLength, oneNorm } from "../kernel/integers.js";
import type { Polynomial } from "../kernel/polynomial.js";

export const MAX_LENGTH = 2_000_000;
/** For a text that is read under a time limit. */
export const MAX_EQUATION_LENGTH = 50_000;
/** Of a text that is written for another system. */
const MAX_WRITTEN_LENGTH = 8_000_000;
const MAX_DEPTH = 250;
const MAX_ORDER = 100;

/** The most that a polynomial may have when a text is expanded. */
export interface SizeLimits {
  readonly names: number;
  /** In each variable. */
  readonly degree: number;
  readonly terms: number;
  /** Of one coefficient. */
  readonly digits: number;
  /** Of all coefficients. */
  readonly totalDigits: number;
}

export const EQUATION_LIMITS: SizeLimits = {
  names: 200,
  degree: 10_000,
  terms: 50_000,
  digits: 3000,
  totalDigits: 2e6,
};
/** For conditions and solutions. A small equation can have a large solution. */
export const FORMULA_LIMITS: SizeLimits = { names: 10_000, degree: 1e6, terms: 1e6, digits: 5000, totalDigits: 1e8 };
/** A ring's operations have no time limit to keep. */
export const RING_LIMITS: SizeLimits = {
  names: Infinity,
  degree: Infinity,
  terms: 2e7,
  digits: 3e6,
  totalDigits: 1.2e9,
};

export function checkLength(text: string, limit: number): void {
  if (text.length > limit) throw new ParasolError("limit", `the text is longer than ${limit} characters`, limit);
}

export function checkWrittenLength(length: number, position?: number): void {
  if (length > MAX_WRITTEN_LENGTH)
    throw new ParasolError(
      "limit",
      `in this format the text would be longer than ${MAX_WRITTEN_LENGTH} characters`,
      position,
    );
}

export function checkNesting(depth: number, position: number): void {
  if (depth > MAX_DEPTH)
    throw new ParasolError("limit", `the expression is nested more than ${MAX_DEPTH} deep`, position);
}

export function checkedOrder(order: number, position: number): number {
  if (order > MAX_ORDER) throw new ParasolError("limit", `the order of a derivative is at most ${MAX_ORDER}`, position);
  return order;
}

function binomial(n: number, k: number): number {
  let result = 1;
  for (let i = 1; i <= Math.min(k, n - k) && result < Infinity; i++) result *= (n - i + 1) / i;
  return result;
}

type Size = Omit<SizeLimits, "names">;

function check(size: Size, limits: SizeLimits, subject: string, position: number | undefined): void {
  const refuse = (excess: string): never => {
    throw new ParasolError("limit", `${subject} is too large: it has ${excess}`, position);
  };
  if (size.degree > limits.degree) refuse(`a degree above ${limits.degree}`);
  if (size.terms > limits.terms) refuse(`more than ${limits.terms} terms when expanded`);
  if (size.digits > limits.digits) refuse(`a number of more than ${limits.digits} digits`);
  if (size.totalDigits > limits.totalDigits) refuse(`more than ${limits.totalDigits} digits in all when expanded`);
}

export function log10(value: bigint): number {
  const shift = Number.isFinite(Number(value)) ? 0 : bitLength(value) - 64;
  return Math.log10(Math.abs(Number(value >> BigInt(shift)))) + shift * Math.log10(2);
}

/** A power this small is within all the limits: it has under 5,000 terms, with under 400 digits each. */
const SMALL = { terms: 8, exponent: 8, degree: 100, bits: 128 };

function isPlainlySmall(base: Polynomial, exponent: number): boolean {
  return (
    base.termCount * exponent <= SMALL.terms * SMALL.exponent &&
    (exponent === 1 || (base.termCount <= SMALL.terms && exponent < SMALL.exponent)) &&
    base.coefficientBits <= SMALL.bits &&
    base.degrees.every((degree) => degree <= SMALL.degree)
  );
}

/** Of the polynomials that a text is expanded to, step by step. */
export function checkSize(polynomial: Polynomial, limits: SizeLimits, position: number | undefined): void {
  if (isPlainlySmall(polynomial, 1)) return;
  const size = { degree: Math.max(0, ...polynomial.degrees), terms: polynomial.termCount, digits: 0, totalDigits: 0 };
  check(size, limits, "this expression", position);
  for (const { coefficient } of polynomial.terms()) {
    const digits = Math.floor(log10(coefficient)) + 1;
    size.digits = Math.max(size.digits, digits);
    size.totalDigits += digits;
  }
  check(size, limits, "this expression", position);
}

/** By an estimate, before the power is expanded. No coefficient exceeds that power of the base's 1-norm. */
export function checkPowerSize(base: Polynomial, exponent: number, limits: SizeLimits, position?: number): void {
  if (base.isZero || isPlainlySmall(base, exponent)) return;
  const box = base.degrees.reduce((volume, degree) => volume * (degree * exponent + 1), 1);
  const terms = Math.min(box, binomial(exponent + base.termCount - 1, exponent));
  const norm = oneNorm(base.terms().map(({ coefficient }) => coefficient));
  const digits = base.ring.modulus === 0 ? exponent * log10(norm) : 10;
  // A solution may be a monomial of any degree, which costs nothing to expand.
  const isFree = limits === FORMULA_LIMITS && base.termCount === 1;
  const degree = isFree ? 0 : exponent * Math.max(0, ...base.degrees);
  check({ degree, terms, digits, totalDigits: terms * digits }, limits, "this power", position);
}
