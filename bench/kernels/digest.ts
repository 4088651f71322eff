// Compares the systems' results by a hash that needs no sorting, and from Parasol no printing: a product may have a million terms.
import type { Polynomial } from "../../ts/api/index.js";
import { inverseMod, mod } from "../../ts/kernel/integers.js";
import type { Workload } from "./workloads.js";

/** Coefficients over Q are compared modulo this prime, which is not one that the kernels use. */
const COMPARISON_PRIME = 2n ** 61n - 1n;
const LARGEST_32_BIT_PRIME = 2n ** 32n - 5n;

interface Term {
  /** A hash: the sum of the exponents, each times its variable's weight. */
  monomial: number;
  numerator: bigint;
  denominator: bigint;
}

/** A bijection of 32-bit words that spreads each bit over all. */
function mixed(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

const weightOf = (index: number): number => mixed(index + 1);

function termsOf(polynomial: Polynomial): Term[] {
  return polynomial.terms().map(({ exponents, numerator, denominator }) => ({
    monomial: exponents.reduce((total, exponent, k) => (total + Math.imul(exponent, weightOf(k))) | 0, 0),
    numerator,
    denominator,
  }));
}

/** Of an expanded polynomial, as FLINT or Singular prints it. */
function termsIn(text: string, variables: readonly string[]): Term[] {
  const weights = new Map(variables.map((name, k) => [name, weightOf(k)]));
  // A polynomial has few different powers.
  const powers = new Map<string, number>();
  const hashOf = (power: string): number => {
    const [name, exponent = "1"] = power.split("^");
    const weight = weights.get(name);
    if (weight === undefined) throw new Error(`a result has the factor ${power.slice(0, 40)}`);
    powers.set(power, Math.imul(Number(exponent), weight));
    return Math.imul(Number(exponent), weight);
  };
  return (text.replaceAll(" ", "").match(/[+-]?[^+-]+/g) ?? []).map((term) => {
    const [, denominator = "1"] = /\/(\d+)/.exec(term) ?? [];
    const factors = term.replace(/^[+-]|\/\d+/g, "").split("*");
    const size = /^\d/.test(factors[0]) ? BigInt(factors.shift() ?? 1) : 1n;
    return {
      monomial: factors.reduce((total, power) => (total + (powers.get(power) ?? hashOf(power))) | 0, 0),
      numerator: term[0] === "-" ? -size : size,
      denominator: BigInt(denominator),
    };
  });
}

/** It depends neither on the order of the polynomials or their terms, nor on a constant factor that the operation leaves open. */
export function digest({ op, modulus, variables }: Workload, results: readonly (Polynomial | string)[]): string {
  const upToUnit = op === "gcd" || op === "factor" || op === "groebner";
  const prime = modulus ? BigInt(modulus) : COMPARISON_PRIME;
  const inverses = new Map<bigint, bigint>();
  const inverseOf = (n: bigint): bigint => {
    const inverse = inverses.get(n) ?? inverseMod(n, prime);
    inverses.set(n, inverse);
    return inverse;
  };
  const hashOf = (terms: readonly Term[]): string => {
    const least = terms.reduce((a, b) => (b.monomial < a.monomial ? b : a));
    const unit = upToUnit ? inverseOf(least.numerator) * least.denominator : 1n;
    const total = terms.reduce((sum, { monomial, numerator, denominator }) => {
      const residue = mod(numerator * unit * inverseOf(denominator), prime);
      return (sum + mixed(mixed(monomial) + Number(residue % LARGEST_32_BIT_PRIME))) >>> 0;
    }, 0);
    return `${terms.length}:${total.toString(16)}`;
  };
  return results
    .map((result) => (typeof result === "string" ? termsIn(result, variables) : termsOf(result)))
    .map((terms) => terms.filter(({ numerator }) => numerator !== 0n))
    .filter((terms) => terms.length > 0)
    .map(hashOf)
    .sort()
    .join(" ");
}
