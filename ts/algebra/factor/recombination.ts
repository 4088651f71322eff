// Which lifted factors make up each true factor of a polynomial in one variable over Z: a few are tried in every
// combination, more go through a sieve, and lattice reduction takes what the sieve cannot.
import { abs, bitLength, oneNorm, symmetricMod } from "../../kernel/integers.js";
import { denseCoefficients, productOf, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import { groupings } from "./knapsack.js";
import { fingerprints, plausibleSubsets, sieveBits } from "./sieve.js";
import { recombine } from "./subsets.js";

/** So few have fewer subsets than their fingerprints would cost. */
export const MAX_FACTORS_WITHOUT_SIEVE = 8;
/** The sieve may list this many half subsets, or count³/4, before lattice reduction is the faster. */
const MAX_SIEVED = 300_000;
/** More plausible subsets than this for each factor show a structure that the sieve cannot see through. */
const PLAUSIBLE_PER_FACTOR = 4;

function binomial(n: number, k: number): number {
  return k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k;
}

interface LiftedFactor {
  polynomial: Polynomial;
  coefficients: bigint[];
}

/** Takes true factors out of f, given its factors modulo a number that `isSure` to be above twice their coefficients. */
export class Recombination {
  readonly found: Polynomial[] = [];
  private coefficients: bigint[];
  private readonly secondBound: bigint;

  constructor(
    public rest: Polynomial,
    private readonly x: Variable,
    private readonly modulus: bigint,
    private readonly isSure: boolean,
  ) {
    this.coefficients = denseCoefficients(rest, x);
    this.secondBound = BigInt(rest.degree(x)) * oneNorm(this.coefficients);
  }

  private product(factors: readonly Polynomial[]): Polynomial {
    const { ring } = this.rest;
    const half = factors.length >> 1;
    const whole =
      factors.length <= 4
        ? productOf(ring, factors)
        : this.product(factors.slice(0, half)).mul(this.product(factors.slice(half)));
    return ring.fromTerms(
      whole
        .terms()
        .map(({ exponents, coefficient }) => ({ exponents, coefficient: symmetricMod(coefficient, this.modulus) })),
    );
  }

  private accept(subset: readonly LiftedFactor[]): boolean {
    this.rest.ring.kernels.deadline.tick();
    const lead = this.rest.leadingCoefficient;
    // The second coefficient of a true factor is far below the modulus, and its constant divides that of f.
    const second = subset.reduce((sum, { coefficients }) => sum + coefficients[coefficients.length - 2], 0n);
    if (abs(symmetricMod(second * lead, this.modulus)) > this.secondBound) return false;
    const constant = subset.reduce(
      (product, factor) => symmetricMod(product * factor.coefficients[0], this.modulus),
      lead,
    );
    if (constant === 0n || (lead * this.coefficients[0]) % constant !== 0n) return false;
    const candidate = this.product([
      this.rest.ring.constant(lead),
      ...subset.map((factor) => factor.polynomial),
    ]).normalized();
    const quotient = this.rest.divide(candidate);
    if (quotient === null) return false;
    this.found.push(candidate);
    this.rest = quotient;
    this.coefficients = denseCoefficients(quotient, this.x);
    return true;
  }

  /** Subsets by rising size, so that each factor found is irreducible. Returns the items that it cannot decide. */
  private sieve(lifted: readonly LiftedFactor[]): readonly LiftedFactor[] {
    const { deadline } = this.rest.ring.kernels;
    if (bitLength(this.modulus) <= sieveBits(this.coefficients)) return lifted;
    const prints = fingerprints(
      this.coefficients,
      lifted.map((factor) => factor.coefficients),
      this.modulus,
    );
    let rest = lifted.map((factor, k) => ({ factor, print: prints[k], isUsed: false }));
    const undecided = (): LiftedFactor[] => rest.filter(({ isUsed }) => !isUsed).map(({ factor }) => factor);
    for (let size = 1; 2 * size <= rest.length; size++, rest = rest.filter(({ isUsed }) => !isUsed)) {
      const count = rest.length;
      if (binomial(count, (size + 1) >> 1) > Math.min(MAX_SIEVED, count ** 3 / 4)) return undecided();
      const subsets = plausibleSubsets(
        rest.map(({ print }) => print),
        size,
        PLAUSIBLE_PER_FACTOR * count,
        deadline,
      );
      if (subsets === null) return undecided();
      let [left, isInDoubt] = [count, false];
      for (const indices of subsets) {
        const subset = indices.map((k) => rest[k]);
        if (2 * size > left || subset.some(({ isUsed }) => isUsed)) continue;
        if (this.accept(subset.map(({ factor }) => factor))) {
          for (const item of subset) item.isUsed = true;
          left -= size;
        } else isInDoubt ||= !this.isSure;
      }
      if (isInDoubt) return undecided();
    }
    return [];
  }

  /** Returns the modular factors of `rest` if the precision did not suffice, and none if `rest` is irreducible. */
  run(lifted: readonly LiftedFactor[]): readonly LiftedFactor[] {
    if (this.isSure && lifted.length <= MAX_FACTORS_WITHOUT_SIEVE) {
      recombine(lifted, (subset) => this.accept(subset));
      return [];
    }
    const rest = this.sieve(lifted);
    return rest.length === 0 || !this.isSure ? rest : this.byLattice(rest);
  }

  private byLattice(rest: readonly LiftedFactor[]): readonly LiftedFactor[] {
    const degreeOf = (group: LiftedFactor[]): number =>
      group.reduce((sum, factor) => sum + factor.coefficients.length - 1, 0);
    for (const grouping of groupings(
      this.coefficients,
      rest.map((factor) => factor.coefficients),
      this.modulus,
      this.rest.ring.kernels.deadline,
    )) {
      const groups = grouping.map((group) => group.map((item) => rest[item])).sort((a, b) => degreeOf(a) - degreeOf(b));
      const failed = groups.findIndex((group, k) => k < groups.length - 1 && !this.accept(group));
      if (failed < 0) return [];
      if (failed > 0) return this.run(groups.slice(failed).flat());
    }
    return rest;
  }
}
