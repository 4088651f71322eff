// A squarefree polynomial in one variable: factor modulo a prime, lift, and recombine.
import { ParasolError } from "../../kernel/errors.js";
import { abs, bitLength, integerRoot, nextPrime, oneNorm } from "../../kernel/integers.js";
import type { Residues } from "../../kernel/kernels.js";
import { denseCoefficients, fromDenseCoefficients, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import { MAX_FACTORS_WITHOUT_SIEVE, Recombination } from "./recombination.js";
import { sieveBits } from "./sieve.js";

/** Hensel lifting sums degree · digits products of two residues in 62 bits. */
const PRIME_BITS = 18;
const MAX_LIFTED_DIGITS = 2 ** 24;
const PRIMES: number[] = [];
const PRIMES_TO_COMPARE = 3;
/** So few have fewer subsets than a further prime would cost. */
const FEW_FACTORS = 5;
/** Above this degree a further prime costs more than the recombination that it would save. */
const CHEAP_DEGREE = 48;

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
  for (let k = 0; images.length < PRIMES_TO_COMPARE; k++) {
    const prime = (PRIMES[k] ??= nextPrime(PRIMES[k - 1] ?? 2 ** PRIME_BITS));
    const image = kernels.ring(prime).convert(f).normalized();
    if (image.degree(x) < degree || !image.gcd(image.derivative(x)).isOne) continue;
    const factors = kernels.factorModular(denseCoefficients(image, x).map(Number), prime);
    possibleDegrees &= factors.reduce((sums, factor) => sums | (sums << BigInt(factor.length - 1)), 1n);
    if (possibleDegrees === (1n | (1n << BigInt(degree)))) return null;
    images.push({ prime, factors });
    if (factors.length <= FEW_FACTORS || (degree > CHEAP_DEGREE && factors.length < degree / 4)) break;
  }
  return images.reduce((best, image) => (image.factors.length < best.factors.length ? image : best));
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

  // Mignotte: a factor, scaled to f's leading coefficient, has coefficients below 2^degree · ‖f‖. The sieve needs less
  // precision than that, and so do most factors.
  const coefficients = denseCoefficients(f, x);
  const sureDigits = Math.ceil((bitLength(oneNorm(coefficients)) + degree + 1) / PRIME_BITS);
  const sieveDigits = Math.ceil(sieveBits(coefficients) / PRIME_BITS);
  const found: Polynomial[] = [];
  let [rest, factors] = [f, image.factors];
  let digits = factors.length <= MAX_FACTORS_WITHOUT_SIEVE ? Math.min(sureDigits, sieveDigits) : sieveDigits;
  for (; factors.length > 0; digits = digits < sureDigits ? Math.min(4 * digits, sureDigits) : 2 * digits) {
    if (digits * degree > MAX_LIFTED_DIGITS) throw new ParasolError("limit", "the polynomial is too large to factor");
    const lifted = kernels.henselLift(rest, x, factors, image.prime, digits);
    const recombination = new Recombination(rest, x, BigInt(image.prime) ** BigInt(digits), digits >= sureDigits);
    const undecided = recombination.run(
      lifted.map((polynomial) => ({ polynomial, coefficients: denseCoefficients(polynomial, x) })),
    );
    found.push(...recombination.found);
    rest = recombination.rest;
    factors = undecided.map((factor) => factor.coefficients.map((c) => Number(c % BigInt(image.prime))));
  }
  return [...found, rest];
}
