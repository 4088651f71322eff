// A squarefree polynomial in one variable: factor modulo a prime, lift, and recombine.
import { ParasolError } from "../../kernel/errors.js";
import { abs, bitLength, integerRoot, nextPrime, oneNorm, symmetricMod } from "../../kernel/integers.js";
import type { Residues } from "../../kernel/kernels.js";
import {
  denseCoefficients,
  fromDenseCoefficients,
  productOf,
  type Polynomial,
  type Variable,
} from "../../kernel/polynomial.js";
import { groupings } from "./knapsack.js";
import { recombine } from "./subsets.js";

/** Hensel lifting sums degree · digits products of two residues in 62 bits. */
const PRIME_BITS = 18;
const MAX_LIFTED_DIGITS = 2 ** 24;
const FIRST_PRIME = nextPrime(2 ** PRIME_BITS);
const PRIMES_TO_COMPARE = 3;
/** Above this degree a further prime costs more than the recombination that it would save. */
const CHEAP_DEGREE = 48;
/** Past this many subsets, lattice reduction is faster. */
const MAX_SUBSETS = 1500;

/** For a monic squarefree polynomial modulo a prime. */
function factorInPrimeField(f: Polynomial, x: Variable): Polynomial[] {
  const { ring } = f;
  const factors = ring.kernels.factorModular(denseCoefficients(f, x).map(Number), ring.modulus);
  return factors.map((factor) => fromDenseCoefficients(ring, factor.map(BigInt), x));
}

interface ModularImage {
  prime: number;
  factors: Residues[];
}

/** The image with the fewest factors among a few; null if their degrees already prove f irreducible. */
function bestImage(f: Polynomial, x: Variable): ModularImage | null {
  const { kernels } = f.ring;
  const degree = f.degree(x);
  const images: ModularImage[] = [];
  let possibleDegrees = -1n;
  for (let prime = FIRST_PRIME; images.length < PRIMES_TO_COMPARE; prime = nextPrime(prime)) {
    const image = kernels.ring(prime).convert(f).normalized();
    if (image.degree(x) < degree || !image.gcd(image.derivative(x)).isOne) continue;
    const factors = kernels.factorModular(denseCoefficients(image, x).map(Number), prime);
    possibleDegrees &= factors.reduce((sums, factor) => sums | (sums << BigInt(factor.length - 1)), 1n);
    if (possibleDegrees === (1n | (1n << BigInt(degree)))) return null;
    images.push({ prime, factors });
    if (factors.length <= 3 || (degree > CHEAP_DEGREE && factors.length < degree / 4)) break;
  }
  return images.reduce((best, image) => (image.factors.length < best.factors.length ? image : best));
}

function binomial(n: number, k: number): number {
  return k === 0 ? 1 : (binomial(n - 1, k - 1) * n) / k;
}

interface LiftedFactor {
  polynomial: Polynomial;
  coefficients: bigint[];
}

/** Takes true factors out of f, given its factors modulo a number above twice their coefficients. */
class Recombination {
  readonly found: Polynomial[] = [];
  private coefficients: bigint[];
  private readonly secondBound: bigint;

  constructor(
    public rest: Polynomial,
    private readonly x: Variable,
    private readonly modulus: bigint,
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

  accept(subset: readonly LiftedFactor[]): boolean {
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

  /** Returns the modular factors of `rest` if the precision did not suffice, and none if `rest` is irreducible. */
  run(lifted: readonly LiftedFactor[]): readonly LiftedFactor[] {
    const { rest, finished } = recombine(
      lifted,
      (subset) => this.accept(subset),
      (count, size) => binomial(count, size) <= MAX_SUBSETS,
    );
    if (finished) return [];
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

function factorQuadratic(f: Polynomial, x: Variable): Polynomial[] {
  const [c, b, a] = denseCoefficients(f, x);
  const discriminant = b * b - 4n * a * c;
  const root = integerRoot(abs(discriminant), 2);
  if (root * root !== discriminant) return [f];
  return [root, -root].map((signed) => fromDenseCoefficients(f.ring, [b + signed, 2n * a], x).normalized());
}

/** The irreducible factors of a normalized squarefree polynomial in x that x does not divide. */
export function factorUnivariate(f: Polynomial, x: Variable): Polynomial[] {
  const { kernels, modulus } = f.ring;
  const degree = f.degree(x);
  if (degree === 1) return [f];
  if (modulus !== 0) return factorInPrimeField(f, x);
  if (degree === 2) return factorQuadratic(f, x);
  const image = bestImage(f, x);
  if (image === null) return [f];

  // Mignotte: a factor, scaled to f's leading coefficient, has coefficients below 2^degree · ‖f‖.
  const boundBits = degree + 1 + bitLength(oneNorm(denseCoefficients(f, x)));
  const found: Polynomial[] = [];
  let [rest, factors] = [f, image.factors];
  for (let digits = Math.ceil(boundBits / PRIME_BITS); factors.length > 0; digits *= 2) {
    if (digits * degree > MAX_LIFTED_DIGITS) throw new ParasolError("limit", "the polynomial is too large to factor");
    const lifted = kernels.henselLift(rest, x, factors, image.prime, digits);
    const recombination = new Recombination(rest, x, BigInt(image.prime) ** BigInt(digits));
    const undecided = recombination.run(
      lifted.map((polynomial) => ({ polynomial, coefficients: denseCoefficients(polynomial, x) })),
    );
    found.push(...recombination.found);
    rest = recombination.rest;
    factors = undecided.map((factor) => factor.coefficients.map((c) => Number(c % BigInt(image.prime))));
  }
  return [...found, rest];
}
