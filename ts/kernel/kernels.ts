// The interface that the WebAssembly kernels and the TypeScript baseline both implement.
import type { Deadline } from "./deadline.js";
import type { FractionArithmetic } from "./fractions.js";
import type { Memo } from "./memo.js";
import type { MonomialOrder } from "./order.js";
import type { Polynomial, Term, Variable } from "./polynomial.js";

/** The WebAssembly kernels, or the pure TypeScript baseline. */
export type Backend = "wasm" | "ts";

/** Residues from 0 to p − 1. As a polynomial or a series they run from the constant up, and a result has no trailing zeros. */
export type Residues = readonly number[];

/** The polynomials in the variables 0, 1, 2, … over Z, or modulo a prime with coefficients from 0 to p − 1. */
export interface Ring {
  readonly kernels: Kernels;
  /** 0 for Z. */
  readonly modulus: number;
  readonly zero: Polynomial;
  readonly one: Polynomial;
  readonly fractions: FractionArithmetic;
  constant(value: bigint): Polynomial;
  variable(variable: Variable, exponent?: number): Polynomial;
  /** The terms come in any order, with distinct monomials. */
  fromTerms(terms: readonly Term[]): Polynomial;
  /** A polynomial of another ring of the same kernels, with its coefficients read as integers. */
  convert(polynomial: Polynomial): Polynomial;
}

/** The powers of irreducible polynomials in a leading coefficient. */
export type LeadingFactors = readonly { readonly base: Polynomial; readonly exponent: number }[];

/** A polynomial over Z, with all its variables but one set to positive integers below 2^30, in their order. */
export interface IntegerImage {
  readonly point: readonly number[];
  readonly unit: bigint;
  /** Normalized, irreducible and distinct. */
  readonly factors: readonly Polynomial[];
}

/** Factoring in several variables. The lifts take a normalized squarefree f that is primitive and separable in x. */
export interface SparseLifting {
  /** Coprime normalized parts of f ≠ 0, split off as its contents in each variable. Some are proved irreducible. */
  contentParts(f: Polynomial): { part: Polynomial; isIrreducible: boolean }[];
  /** Null if the largest extension of the prime field has too few points. */
  modularFactors(f: Polynomial, x: Variable, leading: LeadingFactors): Polynomial[] | null;
  /** The image has f's degree. Null after an unlucky point or prime; each attempt takes other primes. */
  integerFactors(
    f: Polynomial,
    x: Variable,
    leading: LeadingFactors,
    image: IntegerImage,
    attempt: number,
  ): Polynomial[] | null;
}

/** Every prime here is below 2^31. */
export interface Kernels {
  readonly backend: Backend;
  readonly deadline: Deadline;
  readonly memo: Memo;
  /** Null in a backend that leaves factors in several variables to ring operations. */
  readonly sparseLifting: SparseLifting | null;
  ring(modulus: number): Ring;
  integerGcd(a: bigint, b: bigint): bigint;
  /** The monic irreducible factors of a monic squarefree polynomial of positive degree, in any order. */
  factorModular(f: Residues, prime: number): Residues[];
  /**
   * The monic factors modulo prime^digits of a polynomial over Z in one variable, from its coprime monic factors
   * modulo the prime. Coefficients run from 0 up. Needs degree · digits · prime² < 2^62.
   */
  henselLift(
    f: Polynomial,
    variable: Variable,
    factors: readonly Residues[],
    prime: number,
    digits: number,
  ): Polynomial[];
  multiplySeries(a: Residues, b: Residues, order: number, prime: number): Residues;
  /** Needs a constant term that is not zero. */
  invertSeries(a: Residues, order: number, prime: number): Residues;
  /** The dimension of the polynomials pᵢ, with at most room[i] > 0 coefficients, for which Σ pᵢ·series[i] vanishes to the order. */
  approximantCount(series: readonly Residues[], room: readonly number[], order: number, prime: number): number;
  /** One vector for each column without a pivot, with 1 there and 0 in the other such columns. */
  nullSpace(rows: readonly Residues[], columnCount: number, prime: number): Residues[];
  /** The same basis over Q, with each vector scaled to coprime integers and a positive last entry. */
  integerNullSpace(rows: readonly (readonly bigint[])[], columnCount: number): bigint[][];
  /**
   * The reduced basis by rising leading monomial: monic modulo a prime, and over Q primitive with positive leading
   * coefficients. There the WebAssembly kernel lifts it from primes and checks it in one of two ways:
   * - by default, against an independent computation modulo one more prime, which is not a proof;
   * - with `exactCheck`, that it is a Gröbner basis to which the generators reduce. For homogeneous generators
   *   that proves it (Arnold's argument on Hilbert functions).
   */
  groebner(generators: readonly Polynomial[], order: MonomialOrder, exactCheck: boolean): Polynomial[];
  /** Exact. No element of the basis is zero. */
  normalForms(polynomials: readonly Polynomial[], basis: readonly Polynomial[], order: MonomialOrder): NormalForm[];
}

/** The normal form is remainder/scale. */
export interface NormalForm {
  remainder: Polynomial;
  scale: bigint;
}
