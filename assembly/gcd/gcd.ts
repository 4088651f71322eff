// The gcd of two polynomials. Cheap reductions and degree bounds settle most calls; the rest go to Zippel's
// interpolation, whose answer is proved by division. Modulo a small prime the points come from an extension field.
// Null means that even the largest of those has too few.
import { gcdIntegers, isNegative } from "../integer/integer";
import { Remainders } from "../integer/remainders";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { degreeForPoints } from "../modular/enlarge";
import { useExtension } from "../modular/field";
import { PrimeSequence } from "../modular/primes";
import { negated } from "../sparse/add";
import { characteristic } from "../sparse/coefficient";
import { Collected, coefficientOf } from "../sparse/collect";
import { content, normalized } from "../sparse/content";
import { divide, divideByMonomial } from "../product/divide";
import { extremeFields } from "../sparse/monomial";
import { multiply, scaled } from "../product/multiply";
import { Polynomial } from "../sparse/polynomial";
import { variablesFrom } from "../sparse/trie";
import { denseOf, sparseOf } from "../univariate/convert";
import { gcdInPlace } from "../univariate/euclid";
import { degreeBounds } from "./bounds";
import { commonStrides, restride } from "./deflate";
import { Zippel } from "./zippel";

/** The last of these are in the largest field there is. */
const ATTEMPTS_IN_FINITE_FIELDS = 24;
/** A trial division by a polynomial of this many terms costs less than a bound on the degrees. */
const SHORT_TERMS = 6;
/** Each term is a chance for a point to be unlucky. */
const POINTS_PER_TERM: f64 = 16;
/** Coefficients this far below the modulus are worth a trial division; this much further, they have stopped changing. */
const PLAUSIBLE_BITS = 6;
const SETTLED_BITS = 29;

/** With a positive leading coefficient over Z, and monic modulo a prime. */
export function gcd(a: Polynomial, b: Polynomial): Polynomial | null {
  if (a.length == 0 || b.length == 0) {
    const other = a.length == 0 ? b : a;
    if (other.length == 0) return other;
    return characteristic != 0 ? normalized(other) : isNegative(other.coefficients[0]) ? negated(other) : other;
  }
  const common = characteristic != 0 ? 1 : content(b, content(a, gcdIntegers(a.coefficients[0], b.coefficients[0])));
  const result = primitiveGcd(a, b);
  return result === null ? null : scaled(result, common);
}

/** The gcd over Q, normalized. Neither operand is zero. */
function primitiveGcd(a: Polynomial, b: Polynomial): Polynomial | null {
  if (a.isConstant || b.isConstant) return Polynomial.constant(1);
  a = a.alignedWith(b);
  b = b.alignedWith(a);
  if (a.isPlainly(b)) return normalized(a);
  const aMonomial = a.extremeMonomial(false);
  const bMonomial = b.extremeMonomial(false);
  const shared = a.emptyLike(1);
  const monomial = shared.append(1);
  for (let w = 0; w < a.words; w++)
    monomial[w] = i64x2.extract_lane(extremeFields(i64x2.splat(aMonomial[w]), i64x2.splat(bMonomial[w]), a.bits, false), 0);
  if (a.length == 1 || b.length == 1) return shared;
  const rest = monomialFreeGcd(divideByMonomial(a, aMonomial), divideByMonomial(b, bMonomial));
  return rest === null ? null : multiply(shared, rest);
}

/** The primitive gcd of `seed` and the polynomials, which are taken from the shortest up. */
export function gcdOfAll(polynomials: Polynomial[], seed: Polynomial | null): Polynomial | null {
  let result = seed;
  for (let left = polynomials.length; left > 0 && (result === null || !result.isConstant); left--) {
    let shortest = 0;
    for (let i = 1; i < left; i++) if (polynomials[i].length < polynomials[shortest].length) shortest = i;
    const next = polynomials[shortest];
    polynomials[shortest] = polynomials[left - 1];
    if (result === null) result = normalized(next);
    else if (divide(next, result) === null && (result = primitiveGcd(result, next)) === null) return null;
  }
  return result;
}

/** The part of the gcd that is free of the variable. */
function gcdOfCoefficients(a: Polynomial, b: Polynomial, variable: i32): Polynomial | null {
  return gcdOfAll(new Collected(a, variable).coefficients.concat(new Collected(b, variable).coefficients), null);
}

function hasDegrees(p: Polynomial, degrees: Block<i32>, variableCount: i32): bool {
  for (let v = 0; v < variableCount; v++) if (p.degree(v) != degrees[v]) return false;
  return true;
}

/** For a short p without a monomial factor: whether it is linear in a variable, with a single term for a coefficient. */
function isPlainlyIrreducible(p: Polynomial, degrees: Block<i32>): bool {
  for (let v = 0; v < p.variableCount && p.length <= SHORT_TERMS; v++) {
    if (degrees[v] != 1) continue;
    const count = leadingTermCount(p, v, 1);
    if (count == 1 || count == p.length - 1) return true;
  }
  return false;
}

function monomialFreeGcd(a: Polynomial, b: Polynomial): Polynomial | null {
  const count = a.variableCount;
  const aDegrees = a.degrees();
  const bDegrees = b.degrees();
  if (isPlainlyIrreducible(a, aDegrees)) return divide(b, normalized(a)) === null ? Polynomial.constant(1) : normalized(a);
  if (isPlainlyIrreducible(b, bDegrees)) return divide(a, normalized(b)) === null ? Polynomial.constant(1) : normalized(b);
  const strides = commonStrides(a, b, aDegrees);
  if (strides !== null) {
    const deflated = monomialFreeGcd(restride(a, strides, count, false), restride(b, strides, count, false));
    return deflated === null ? null : restride(deflated.alignedWith(a), strides, count, true);
  }
  let degreeSum: f64 = 0;
  let present = 0;
  let last = 0;
  for (let v = 0; v < count && characteristic != 0; v++) {
    if (aDegrees[v] == 0 && bDegrees[v] == 0) continue;
    degreeSum += min(aDegrees[v], bDegrees[v]);
    present++;
    last = v;
  }
  if (present == 1) return sparseOf(gcdInPlace(denseOf(a, last), denseOf(b, last)).makeMonic(), last);
  const primes = new PrimeSequence();
  for (let attempt = 0, position = mark(); characteristic == 0 || attempt < ATTEMPTS_IN_FINITE_FIELDS; attempt++) {
    release(position);
    if (characteristic == 0) primes.advance();
    const extension = characteristic == 0 ? 1 : degreeForPoints(degreeSum, POINTS_PER_TERM * (degreeSum + min(a.length, b.length)), attempt);
    if (extension == 0) return null;
    useExtension(extension);
    const bounds = degreeBounds(a, aDegrees, b, bDegrees);
    useExtension(1);
    let absent = -1;
    let coprime = true;
    let mayBeA = true;
    let mayBeB = true;
    for (let v = 0; v < count; v++) {
      if (bounds[v] > 0) coprime = false;
      else if (aDegrees[v] > 0 || bDegrees[v] > 0) absent = v;
      mayBeA = mayBeA && bounds[v] == aDegrees[v];
      mayBeB = mayBeB && bounds[v] == bDegrees[v];
    }
    if (coprime) return Polynomial.constant(1);
    if (mayBeA || mayBeB) {
      const divisor = normalized(mayBeA ? a : b);
      if (divide(mayBeA ? b : a, divisor) !== null) return divisor;
    }
    if (absent >= 0) return gcdOfCoefficients(a, b, absent);
    const result = interpolatedGcd(a, aDegrees, b, bDegrees, bounds, primes, extension);
    if (result !== null) return result;
  }
  return null;
}

function leadingTermCount(p: Polynomial, variable: i32, degree: i32): i32 {
  let count = 0;
  for (let i = 0; i < p.length; i++) count += i32(p.exponent(i, variable) == degree);
  return count;
}

/** A short leading coefficient keeps the interpolated polynomial small, and a high degree spreads its terms. */
function mainVariable(a: Polynomial, aDegrees: Block<i32>, b: Polynomial, bDegrees: Block<i32>, bounds: Block<i32>): i32 {
  let main = -1;
  let fewest = i32.MAX_VALUE;
  for (let v = 0; v < a.variableCount; v++) {
    if (bounds[v] == 0) continue;
    const terms = min(leadingTermCount(a, v, aDegrees[v]), leadingTermCount(b, v, bDegrees[v]));
    if (terms < fewest || (terms == fewest && bounds[v] > bounds[main])) {
      main = v;
      fewest = terms;
    }
  }
  return main;
}

/**
 * The gcd, if the candidate's primitive part in the main variable divides both operands. That part has the degree
 * of the bound, so only a factor free of the main variable can be missing, and the other bounds usually exclude one.
 */
function certified(candidate: Polynomial, a: Polynomial, b: Polynomial, main: i32, bounds: Block<i32>): Polynomial | null {
  const excess = gcdOfAll(new Collected(candidate, main).coefficients, null);
  if (excess === null) return null;
  const part = normalized(divide(candidate, excess)!);
  if (part.degree(main) != bounds[main] || divide(a, part) === null || divide(b, part) === null) return null;
  if (hasDegrees(part, bounds, a.variableCount)) return part;
  const missing = gcdOfCoefficients(a, b, main);
  return missing === null ? null : multiply(part, missing);
}

/** Null after an unlucky choice. */
function interpolatedGcd(
  a: Polynomial, aDegrees: Block<i32>, b: Polynomial, bDegrees: Block<i32>, bounds: Block<i32>, primes: PrimeSequence, extension: i32,
): Polynomial | null {
  const main = mainVariable(a, aDegrees, b, bDegrees, bounds);
  const gamma = gcd(coefficientOf(a, main, aDegrees[main]), coefficientOf(b, main, bDegrees[main]));
  if (gamma === null) return null;
  const variables = variablesFrom(main, aDegrees, bDegrees, a.variableCount);
  const degrees = Block.allocate<i32>(variables.length);
  for (let k = 0; k < variables.length; k++) {
    const v = variables[k];
    degrees[k] = <i32>min<i64>(<i64>bounds[v] + gamma.degree(v), min(aDegrees[v], bDegrees[v]));
  }
  const zippel = new Zippel(a, b, gamma, variables, degrees);
  if (characteristic == 0) primes.advance();
  useExtension(extension);
  const skeleton = zippel.discover();
  const isOverPrimeField = skeleton !== null && skeleton.descend();
  useExtension(1);
  if (skeleton === null || !isOverPrimeField) return null;

  const remainders = new Remainders(skeleton.count);
  let residues = skeleton.residues;
  do {
    remainders.add(residues);
    if (characteristic != 0 || remainders.haveRoom(PLAUSIBLE_BITS)) {
      const result = certified(skeleton.assemble(remainders, variables, a), a, b, main, bounds);
      const settled = characteristic != 0 || (remainders.primeCount > 1 && remainders.haveRoom(SETTLED_BITS));
      if (result !== null || settled) return result;
    }
    primes.advance();
    residues = Block.allocate<u32>(skeleton.count);
  } while (zippel.replay(skeleton, residues));
  return null;
}
