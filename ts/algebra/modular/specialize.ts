import { nextPrime } from "../../kernel/integers.js";
import { exponentOf, type Polynomial, type Term, type Variable } from "../../kernel/polynomial.js";
import { Random } from "../../kernel/random.js";
import type { Fraction } from "../fields/fraction.js";
import { PrimeField } from "../fields/prime-field.js";
import type { Extension, Tower } from "../fields/tower.js";

/** Residues below 2^30 are small integers to every JavaScript engine, which arrays hold unboxed. */
const PRIMES_START = 2 ** 30 - 2 ** 24;
const primes: number[] = [];

/** The index-th of a sequence of primes of 30 bits. */
export function largePrime(index: number): number {
  while (primes.length <= index) primes.push(nextPrime(primes.at(-1) ?? PRIMES_START));
  return primes[index];
}

/** Each level has a root about half of the time, so a higher tower would need too many primes. */
const [MAX_LOW_TOWER, DRAWS_PER_LEVEL] = [4, 8];

export interface ModularTerm {
  readonly exponents: readonly number[];
  readonly coefficient: number;
}

/** A polynomial modulo a prime: a residue for each term. */
interface Reduction {
  readonly terms: readonly Term[];
  readonly prime: number;
  readonly residues: readonly number[];
}

/** One polynomial is evaluated at many points, so its reduction at the last prime is kept, if it has this many terms. */
const MIN_TERMS_TO_KEEP = 24;
const reductions = new WeakMap<Polynomial, Reduction>();

function reduced(polynomial: Polynomial, target: PrimeField): Reduction {
  const isKept = polynomial.termCount >= MIN_TERMS_TO_KEEP;
  const known = isKept ? reductions.get(polynomial) : undefined;
  if (known?.prime === target.prime) return known;
  const terms = known?.terms ?? polynomial.terms();
  const residues: number[] = [];
  for (const { coefficient } of terms) residues.push(target.integer(coefficient));
  const reduction = { terms, prime: target.prime, residues };
  if (isKept) reductions.set(polynomial, reduction);
  return reduction;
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
        (below, level) =>
          field.levels.length > MAX_LOW_TOWER ? below?.anyExtension(level) : below?.extensionsTo(level).at(0),
        start,
      );
      if (map !== undefined) return map;
    }
  }

  /** Where the level has a variable without a value, that is drawn again before the prime is given up. */
  private anyExtension(level: Extension): Specialization | undefined {
    const isOpen = level.minimal.variables.some((v) => v !== level.generator && !(v in this.powers));
    for (let count = isOpen ? DRAWS_PER_LEVEL : 1; count > 0; count--) {
      const copy = new Specialization(this.target, this.random);
      this.powers.forEach(([, value], variable) => copy.assign(variable, value));
      const [map] = copy.extensionsTo(level);
      if (map !== undefined) return map;
    }
    return undefined;
  }

  assign(variable: Variable, value: number): void {
    this.powers[variable] = [1, value];
  }

  /** One for each root that the minimal polynomial has in the image. */
  extensionsTo({ minimal, generator }: Pick<Extension, "minimal" | "generator">): Specialization[] {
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

  /** Of each term, with 1 for the kept variables. */
  private termValues(polynomial: Polynomial, { terms, residues }: Reduction, kept: readonly Variable[]): number[] {
    const { target } = this;
    const values = residues.slice();
    for (const v of polynomial.variables) {
      if (kept.includes(v)) continue;
      this.valueOf(v, polynomial.degree(v));
      const powers = this.powers[v];
      for (let i = 0; i < values.length; i++) {
        const e = exponentOf(terms[i], v);
        if (e > 0) values[i] = target.mul(values[i], e < powers.length ? powers[e] : this.valueOf(v, e));
      }
    }
    return values;
  }

  /** The terms with values for all but the kept variables, whose exponents they list. Like terms are not combined. */
  termsOf(polynomial: Polynomial, kept: readonly Variable[]): ModularTerm[] {
    const reduction = reduced(polynomial, this.target);
    const terms: ModularTerm[] = [];
    for (const coefficient of this.termValues(polynomial, reduction, kept)) {
      const exponents: number[] = [];
      for (const v of kept) exponents.push(exponentOf(reduction.terms[terms.length], v));
      terms.push({ exponents, coefficient });
    }
    return terms;
  }

  /** Up to the polynomial's own degree, from the constant up. */
  coefficientsOf(polynomial: Polynomial, variable: Variable): number[] {
    const coefficients = new Array<number>(polynomial.degree(variable) + 1).fill(0);
    const reduction = reduced(polynomial, this.target);
    const values = this.termValues(polynomial, reduction, [variable]);
    for (let i = 0; i < values.length; i++) {
      const e = exponentOf(reduction.terms[i], variable);
      coefficients[e] = this.target.add(coefficients[e], values[i]);
    }
    return coefficients;
  }

  private evaluate(polynomial: Polynomial): number {
    let sum = 0;
    for (const value of this.termValues(polynomial, reduced(polynomial, this.target), []))
      sum = this.target.add(sum, value);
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
