// Hensel lifting, one p-adic digit at a time down a binary tree of factors. Every product is one of word-size
// digits, summed without reduction, which the caller allows by keeping degree · digits · p² below 2^62.
import { spend } from "../deadline";
import { Big, asBig } from "../integer/integer";
import { divideLimbs, scaleLimbs } from "../integer/limbs";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { prime } from "../modular/field";
import { loadLanes } from "../modular/vector";
import { bitsFor, raiseExponent, wordsFor } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";
import { Dense } from "../univariate/dense";
import { multiplyModulo, quotient } from "../univariate/divide";
import { inverseModulo } from "../univariate/euclid";
import { multiplyDense } from "../univariate/series";

/** A polynomial modulo p^count, as one row of coefficients for each digit. */
class Digits {
  private data: Block<u32>;

  constructor(public length: i32, public count: i32) {
    this.data = Block.zeros<u32>(<i64>length * count);
  }

  @inline
  row(digit: i32): Block<u32> {
    return this.data.from(digit * this.length);
  }
}

function digitsOf(f: Polynomial, variable: i32, count: i32): Digits {
  const digits = new Digits(f.degree(variable) + 1, count);
  for (let i = 0; i < f.length; i++) {
    const c = asBig(f.coefficients[i]);
    const rest = c.limbs.copy(c.size);
    spend(<i64>count * c.size);
    for (let j = 0, borrow: u32 = 0; j < count; j++) {
      const digit = divideLimbs(rest, rest, c.size, prime) + borrow;
      borrow = u32(c.negative && digit != 0);
      digits.row(j)[f.exponent(i, variable)] = borrow ? prime - digit : digit;
    }
  }
  return digits;
}

function polynomialOf(digits: Digits, variable: i32): Polynomial {
  const bits = bitsFor(digits.length);
  const result = Polynomial.empty(bits, wordsFor(variable + 1, bits), digits.length);
  for (let e = digits.length - 1; e >= 0; e--) {
    const big = Big.withRoom(digits.count);
    let size = 0;
    for (let j = digits.count - 1; j >= 0; j--) size = scaleLimbs(big.limbs, size, prime, digits.row(j)[e]);
    if (size > 0) raiseExponent(result.pushConstant(big.finish(size, false)), variable, bits, e);
  }
  return result;
}

/** error −= a·b, over Z. */
function subtractProduct(error: Block<i64>, a: Block<u32>, aLength: i32, b: Block<u32>, bLength: i32): void {
  if (aLength > bLength) return subtractProduct(error, b, bLength, a, aLength);
  spend(<i64>aLength * bLength);
  for (let i = 0; i < aLength; i++) {
    const factor = i32x4.splat(a[i]);
    const row = error.from(i);
    let j = 0;
    for (; j + 4 <= bLength; j += 4) {
      const at = row.from(j).address;
      const lanes = loadLanes(b, j);
      v128.store(at, i64x2.sub(v128.load(at), i64x2.extmul_low_i32x4_u(lanes, factor)));
      v128.store(at, i64x2.sub(v128.load(at, 16), i64x2.extmul_high_i32x4_u(lanes, factor)), 16);
    }
    for (; j < bLength; j++) row[j] = row[j] - <i64>a[i] * b[j];
  }
}

/** Fills in the digits of g and of the monic h, given their first, so that f = g·h. */
function liftPair(f: Digits, g: Digits, h: Digits): void {
  const g0 = Dense.of(g.row(0), g.length);
  const h0 = Dense.of(h.row(0), h.length);
  const inverse = inverseModulo(g0, h0);
  const error = Block.zeros<i64>(f.length);
  for (let j = 0, position = mark(); j < f.count; j++, release(position)) {
    for (let i = 0; i < f.length; i++) error[i] = error[i] / <i64>prime + f.row(j)[i];
    for (let k = 1; k < j; k++) subtractProduct(error, g.row(k), g.length, h.row(j - k), h.length);
    if (j > 0) {
      // Solve g₀·hⱼ + h₀·gⱼ ≡ error (mod p).
      const residues = Block.allocate<u32>(f.length);
      for (let i = 0; i < f.length; i++) residues[i] = <u32>(((error[i] % <i64>prime) + prime) % <i64>prime);
      const target = Dense.of(residues, f.length);
      const hDigit = multiplyModulo(target, inverse, h0);
      const gDigit = quotient(target.minus(multiplyDense(g0, hDigit)), h0);
      h.row(j).assign(hDigit.coefficients, hDigit.length);
      g.row(j).assign(gDigit.coefficients, gDigit.length);
      subtractProduct(error, g.row(0), g.length, h.row(j), h.length);
    }
    subtractProduct(error, g.row(j), g.length, h.row(0), h.length);
  }
}

function startOfProduct(factors: Dense[], count: i32): Digits {
  let product = factors[0];
  for (let i = 1; i < factors.length; i++) product = multiplyDense(product, factors[i]);
  const digits = new Digits(product.length, count);
  digits.row(0).assign(product.coefficients, product.length);
  return digits;
}

function liftTree(f: Digits, factors: Dense[], lifted: Digits[]): void {
  if (factors.length == 1) {
    lifted.push(f);
    return;
  }
  const left = factors.slice(0, factors.length >> 1);
  const right = factors.slice(left.length);
  const g = startOfProduct(left, f.count);
  const h = startOfProduct(right, f.count);
  liftPair(f, g, h);
  liftTree(g, left, lifted);
  liftTree(h, right, lifted);
}

/** The monic factors of f modulo p^count, with coefficients from 0 up, that reduce to the given coprime monic ones. */
export function henselLift(f: Polynomial, variable: i32, factors: Dense[], count: i32): Polynomial[] {
  const digits = digitsOf(f, variable, count);
  const leadingCoefficient = new Dense(digits.row(0).from(digits.length - 1), 1);
  const lifted: Digits[] = [];
  liftTree(digits, [leadingCoefficient].concat(factors), lifted);
  const result: Polynomial[] = [];
  for (let i = 1; i < lifted.length; i++) result.push(polynomialOf(lifted[i], variable));
  return result;
}
