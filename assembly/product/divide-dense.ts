// Exact division of large dense polynomials. Kronecker substitution leaves one variable, where the quotient is a
// product of series modulo a prime. Over Z the primes go on until the quotient settles, and a product proves it.
import { INEXACT, divideIntegers, residue } from "../integer/integer";
import { Remainders } from "../integer/remainders";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { MAX_CONVOLUTION } from "../modular/convolve";
import { prime } from "../modular/field";
import { PRIME_BITS, PrimeSequence } from "../modular/primes";
import { Dense } from "../univariate/dense";
import { quotient, subtractQuotient } from "../univariate/divide";
import { subtract } from "../sparse/add";
import { canonical, characteristic } from "../sparse/coefficient";
import { content } from "../sparse/content";
import { costOfTermProduct, kroneckerOffsets, writeKroneckerMonomial } from "./kronecker";
import { Monomial, monomialDivides } from "../sparse/monomial";
import { multiply } from "./multiply";
import { Polynomial } from "../sparse/polynomial";

/** For each entry and each limb of the dividend, in products of two limbs. */
const COST_PER_ENTRY: f64 = 130;
/** Coefficients this far below the modulus are worth a trial product. */
const PLAUSIBLE_BITS = 4;

/** `bound` has the degrees of the quotient, whose terms are taken to be as dense as the dividend's. */
export function favoursDenseDivision(a: Polynomial, aBits: i32, b: Polynomial, bBits: i32, bound: Monomial): bool {
  if (b.length < COST_PER_ENTRY / 8) return false;
  const degrees = a.degrees();
  const quotientDegrees = Polynomial.of(a.bits, a.words, bound, a.coefficients, 1).degrees();
  let entries: f64 = 1;
  let quotientTerms = <f64>a.length;
  for (let v = 0; v < a.variableCount; v++) {
    entries *= <f64>degrees[v] + 1;
    quotientTerms *= (<f64>quotientDegrees[v] + 1) / (<f64>degrees[v] + 1);
  }
  const termwiseCost = quotientTerms * b.length * costOfTermProduct(max(1, aBits - bBits), bBits);
  return 2 * entries < MAX_CONVOLUTION && COST_PER_ENTRY * (entries + 64) * (characteristic != 0 ? 2 : 1 + aBits / 32) < termwiseCost;
}

function imageAt(p: Polynomial, offsets: Block<i32>): Dense {
  const coefficients = Block.zeros<u32>(offsets[0] + 1);
  for (let i = 0; i < p.length; i++) coefficients[offsets[i]] = residue(p.coefficients[i], prime);
  return Dense.of(coefficients, offsets[0] + 1);
}

/** Null if a term is beyond the bound, since then the division in one variable has wrapped around. */
function assemble(remainders: Remainders, like: Polynomial, degrees: Block<i32>, bound: Monomial): Polynomial | null {
  const result = like.emptyLike(16);
  for (let index = remainders.length - 1; index >= 0; index--) {
    if (remainders.isZero(index)) continue;
    const monomial = result.pushConstant(canonical(remainders.integer(index)));
    writeKroneckerMonomial(monomial, like, degrees, index);
    if (!monomialDivides(monomial, bound, like.words, like.bits)) return null;
  }
  return result;
}

/** a / b, or null if b does not divide a. They have one packing, and b has no higher degrees. */
export function divideDense(a: Polynomial, b: Polynomial, bound: Monomial): Polynomial | null {
  const degrees = a.degrees();
  const aOffsets = kroneckerOffsets(a, degrees);
  const bOffsets = kroneckerOffsets(b, degrees);
  if (aOffsets[0] < bOffsets[0]) return null;
  if (characteristic == 0) {
    // By Gauss's lemma a quotient over Q is then integral, and will settle.
    const common = content(b, 0);
    for (let i = 0; i < a.length && common != 1; i++) if (divideIntegers(a.coefficients[i], common) == INEXACT) return null;
  }
  const remainders = new Remainders(aOffsets[0] - bOffsets[0] + 1);
  const primes = new PrimeSequence();
  const expectedPrimes = a.coefficientBits() / PRIME_BITS + 1;
  while (true) {
    if (characteristic == 0) primes.advance();
    if (residue(b.coefficients[0], prime) == 0) continue;
    const residues = Block.zeros<u32>(remainders.length);
    const position = mark();
    const rest = imageAt(a, aOffsets);
    const divisor = imageAt(b, bOffsets);
    const image = quotient(rest, divisor);
    if (remainders.primeCount == 0 || remainders.primeCount > expectedPrimes) {
      subtractQuotient(rest, divisor, image);
      if (rest.length > 0) return null;
    }
    residues.assign(image.coefficients, image.length);
    release(position);
    remainders.add(residues);
    if (characteristic == 0 && !remainders.haveRoom(PLAUSIBLE_BITS)) continue;
    const candidate = assemble(remainders, a, degrees, bound);
    // An entry that is not zero modulo these primes is not zero, so no further prime would bring it within the bound.
    if (candidate === null || characteristic != 0 || subtract(multiply(candidate, b), a).length == 0) return candidate;
  }
}
