import { nextPrime } from "../kernel/integers.js";
import type { Polynomial, Term, Variable } from "../kernel/polynomial.js";
import { Random } from "../kernel/random.js";
import type { Fraction } from "./fraction.js";
import { PrimeField } from "./prime-field.js";
import type { Extension, Tower } from "./tower.js";

/** Residues below 2^30 are small integers to every JavaScript engine, which arrays hold unboxed. */
const primes = [nextPrime(2 ** 30 - 2 ** 24)];

/** The index-th of a sequence of primes of 30 bits. */
export function largePrime(index: number): number {
  while (primes.length <= index) primes.push(nextPrime(primes[primes.length - 1]));
  return primes[index];
}

export interface ModularTerm {
  readonly exponents: readonly number[];
  readonly coefficient: number;
}

/** One polynomial is evaluated at many points, so its terms are kept, with their residues at the last prime. */
const reductions = new WeakMap<Polynomial, { terms: Term[]; prime: number; residues: number[] }>();

function reduced(polynomial: Polynomial, target: PrimeField): { terms: Term[]; residues: number[] } {
  const known = reductions.get(polynomial);
  if (known?.prime === target.prime) return known;
  const terms = known?.terms ?? polynomial.terms();
  const entry = { terms, prime: target.prime, residues: terms.map(({ coefficient }) => target.integer(coefficient)) };
  reductions.set(polynomial, entry);
  return entry;
}

/**
 * A homomorphism from most of a tower to a prime field: each transcendental variable takes a value, at random unless
 * assigned, and each generator a root of its minimal polynomial. What is not zero in the image is not zero in the tower.
 */
export class Specialization {
  /** By variable: 1, its value, the square of that, … */
  private readonly powers: number[][] = [];

  constructor(
    readonly target: PrimeField,
    readonly random: Random,
  ) {}

  /** Different seeds give different primes and points. */
  static of(field: Tower, seed = 0): Specialization {
    for (let attempt = seed; ; attempt++) {
      field.ring.kernels.deadline.tick();
      const start = new Specialization(
        new PrimeField(field.ring.kernels, largePrime(attempt)),
        new Random(seed + 7919 * attempt),
      );
      const map = field.levels.reduce<Specialization | undefined>(
        (below, level) => below?.extensionsTo(level).at(0),
        start,
      );
      if (map !== undefined) return map;
    }
  }

  assign(variable: Variable, value: number): void {
    this.powers[variable] = [1, value];
  }

  /** One for each root that the minimal polynomial has in the image. */
  extensionsTo({ minimal, generator }: Extension): Specialization[] {
    return (this.target.simpleRoots(this.coefficientsOf(minimal, generator)) ?? []).map((root) => {
      const map = new Specialization(this.target, this.random);
      this.powers.forEach(([, value], variable) => map.assign(variable, value));
      map.assign(generator, root);
      return map;
    });
  }

  valueOf(variable: Variable, exponent = 1): number {
    const powers = (this.powers[variable] ??= [1, this.random.below(this.target.prime)]);
    if (exponent > powers.length + 64) return this.target.pow(powers[1], exponent);
    while (powers.length <= exponent) powers.push(this.target.mul(powers[powers.length - 1], powers[1]));
    return powers[exponent];
  }

  /** The terms with values for all but the kept variables, whose exponents they list. Like terms are not combined. */
  termsOf(polynomial: Polynomial, kept: readonly Variable[]): ModularTerm[] {
    const { terms, residues } = reduced(polynomial, this.target);
    return terms.map(({ exponents }, i) => ({
      exponents: kept.map((v) => exponents[v] ?? 0),
      coefficient: this.termValue(exponents, residues[i], kept),
    }));
  }

  private termValue(exponents: readonly number[], residue: number, kept: readonly Variable[] | null): number {
    for (let v = 0; v < exponents.length; v++) {
      if (exponents[v] > 0 && (kept === null || !kept.includes(v)))
        residue = this.target.mul(residue, this.valueOf(v, exponents[v]));
    }
    return residue;
  }

  /** Up to the polynomial's own degree, from the constant up. */
  coefficientsOf(polynomial: Polynomial, variable: Variable): number[] {
    const coefficients = new Array<number>(polynomial.degree(variable) + 1).fill(0);
    for (const {
      exponents: [e],
      coefficient,
    } of this.termsOf(polynomial, [variable]))
      coefficients[e] = this.target.add(coefficients[e], coefficient);
    return coefficients;
  }

  private evaluate(polynomial: Polynomial): number {
    const { terms, residues } = reduced(polynomial, this.target);
    let sum = 0;
    for (let i = 0; i < terms.length; i++)
      sum = this.target.add(sum, this.termValue(terms[i].exponents, residues[i], null));
    return sum;
  }

  /** Null where the denominator vanishes. */
  apply({ num, den }: Fraction): number | null {
    if (num.isZero) return 0;
    const below = den.isOne ? 1 : this.evaluate(den);
    return below === 0
      ? null
      : below === 1
        ? this.evaluate(num)
        : this.target.mul(this.evaluate(num), this.target.inv(below));
  }
}
