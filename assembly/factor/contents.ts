// The cheap part of factoring: a factor that lacks a variable divides the content in it. For short polynomials these
// contents often are the factors, which a few images then prove irreducible.
import { gcdOfAll } from "../gcd/gcd";
import { Block } from "../memory/block";
import { usePrime } from "../modular/field";
import { randomUnit } from "../modular/random";
import { divide, divideByMonomial } from "../product/divide";
import { characteristic } from "../sparse/coefficient";
import { Collected } from "../sparse/collect";
import { normalized } from "../sparse/content";
import { Polynomial } from "../sparse/polynomial";
import { imageIn, termValues } from "../sparse/values";
import { Dense } from "../univariate/dense";
import { monicGcd } from "../univariate/euclid";
import { factorModular } from "./modular";

/** Small, since an image costs a p-th power. An irreducible quadratic passes at half of them. */
const TEST_PRIMES: StaticArray<u32> = [131, 137, 139, 149, 151];
/** Beyond these sizes an image rarely proves anything, or costs too much when it does not. */
const MAX_TESTED_DEGREE = 4;
const MAX_TESTED_TERMS = 24;

/** For a monic f of degree at most 3 and a prime below 2^8, so that no value overflows. */
function hasRoot(f: Dense, prime: u32): bool {
  for (let t: u32 = 0; t < prime; t++) {
    let value: u32 = 1;
    for (let e = f.degree - 1; e >= 0; e--) value = value * t + f.coefficients[e];
    if (value % prime == 0) return true;
  }
  return false;
}

/** For an f that is primitive in the variable: whether no degree in it is that of a factor of every image. */
function imagesProveIrreducible(f: Polynomial, degrees: Block<i32>, variable: i32): bool {
  const degree = degrees[variable];
  const point = Block.allocate<u32>(f.variableCount);
  let possible = (1 << degree) - 2;
  for (let k = 0; k < TEST_PRIMES.length && possible != 0; k++) {
    if (characteristic == 0) usePrime(TEST_PRIMES[k]);
    for (let v = 0; v < f.variableCount; v++) point[v] = randomUnit();
    const image = imageIn(f, termValues(f, degrees, point), variable, degree).makeMonic();
    if (image.degree < degree) continue;
    // Up to degree 3 a factor has a root, and so small a field is quickly searched.
    if (degree <= 3 && characteristic == 0) {
      if (hasRoot(image, TEST_PRIMES[k])) continue;
      return true;
    }
    if (monicGcd(image, image.derivative()).degree > 0) continue;
    const factors = factorModular(image);
    let sums = 1;
    for (let j = 0; j < factors.length; j++) sums |= sums << factors[j].degree;
    possible &= sums;
  }
  return possible == 0;
}

/** Then only a monomial could divide every coefficient in the variable. */
function hasLoneTerm(f: Polynomial, variable: i32, degree: i32): bool {
  if (degree > 4 * f.length) return false;
  const counts = Block.zeros<i32>(degree + 1);
  for (let i = 0; i < f.length; i++) counts[f.exponent(i, variable)] = counts[f.exponent(i, variable)] + 1;
  for (let e = 0; e <= degree; e++) if (counts[e] == 1) return true;
  return false;
}

/** Coprime normalized parts whose product is f ≠ 0 up to a constant. */
export class ContentSplitting {
  parts: Polynomial[] = [];
  /** For each part, 1 if it is proved irreducible. */
  proved: u32[] = [];

  constructor(f: Polynomial) {
    const monomial = f.emptyLike(1);
    monomial.push(f.extremeMonomial(false), 1);
    if (!monomial.isConstant) this.add(monomial, false);
    if (f.length > 1) this.split(normalized(divideByMonomial(f, monomial.monomials)), 0);
  }

  private add(part: Polynomial, isIrreducible: bool): void {
    this.parts.push(part);
    this.proved.push(u32(isIrreducible));
  }

  /** f has no monomial factor, and is primitive in each of its variables before `first`. */
  private split(f: Polynomial, first: i32): void {
    const degrees = f.degrees();
    let lowest = -1;
    for (let v = 0; v < f.variableCount; v++) {
      if (degrees[v] == 0) continue;
      if (lowest < 0 || degrees[v] < degrees[lowest]) lowest = v;
      if (v < first || hasLoneTerm(f, v, degrees[v])) continue;
      const content = gcdOfAll(new Collected(f, v).coefficients, null);
      if (content === null) return this.add(f, false);
      if (content.isConstant) continue;
      this.split(content, v + 1);
      return this.split(divide(f, content)!, v + 1);
    }
    const isWorthTesting = degrees[lowest] <= MAX_TESTED_DEGREE && f.length <= MAX_TESTED_TERMS;
    this.add(f, degrees[lowest] == 1 || (isWorthTesting && imagesProveIrreducible(f, degrees, lowest)));
  }
}
