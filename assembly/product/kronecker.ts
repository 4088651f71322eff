// Dense multiplication by Kronecker substitution: every variable, and the limbs of the coefficients, share one index.
import { spend } from "../deadline";
import { Big, Int, asBig, bitLength } from "../integer/integer";
import { Block } from "../memory/block";
import {
  Convolution, FIRST_PRIME, MAX_CONVOLUTION, SECOND_PRIME, Sequence, THIRD_PRIME, paddedLength,
} from "../modular/convolve";
import { canonical } from "../sparse/coefficient";
import { Monomial, raiseExponent } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";

/** What a transform costs for each entry and prime, in products of two limbs. */
const COST_PER_ENTRY: f64 = 14;
/** Signed sums of these sizes are told apart by the first prime, and by the first two. */
const ONE_PRIME_BITS = 28;
const TWO_PRIMES_BITS = 58;
const LIMB_MASK: i64 = 0xffffffff;

function limbsIn(bits: i32): i32 {
  return (bits + 31) >> 5;
}

/** What multiplying two terms costs, in products of two limbs. */
export function costOfTermProduct(aBits: i32, bBits: i32): f64 {
  return aBits + bBits < 100 ? 1 : 8 + <f64>limbsIn(aBits) * limbsIn(bBits);
}

/** Each term's exponents as the digits of one number, where each variable goes up to its degree. */
export function kroneckerOffsets(p: Polynomial, degrees: Block<i32>): Block<i32> {
  const offsets = Block.zeros<i32>(p.length);
  for (let i = 0; i < p.length; i++) {
    for (let v = 0; v < p.variableCount; v++) offsets[i] = offsets[i] * (degrees[v] + 1) + p.exponent(i, v);
  }
  return offsets;
}

/** Undoes that, over a monomial of zeros in the packing of `like`. */
export function writeKroneckerMonomial(monomial: Monomial, like: Polynomial, degrees: Block<i32>, offset: i32): void {
  for (let v = like.variableCount - 1; offset > 0; v--) {
    if (degrees[v] == 0) continue;
    raiseExponent(monomial, v, like.bits, offset % (degrees[v] + 1));
    offset /= degrees[v] + 1;
  }
}

function sequenceOf(p: Polynomial, degrees: Block<i32>, stride: i32): Sequence {
  const offsets = kroneckerOffsets(p, degrees);
  const length = offsets[0] * stride + limbsIn(p.coefficientBits());
  const positive = Block.zeros<u32>(length);
  const negative = Block.zeros<u32>(length);
  for (let i = 0; i < p.length; i++) {
    const c = asBig(p.coefficients[i]);
    (c.negative ? negative : positive).from(offsets[i] * stride).assign(c.limbs, c.size);
  }
  return new Sequence(positive, negative, length);
}

function isZeroAt(convolution: Convolution, start: i32, count: i32): bool {
  for (let i = start; i < start + count; i++) if (convolution.first[i] | convolution.second[i] | convolution.third[i]) return false;
  return true;
}

function wordAt(convolution: Convolution, index: i32, primeCount: i32): Int {
  const modulus = <i64>FIRST_PRIME * (primeCount == 1 ? 1 : SECOND_PRIME);
  const value = <i64>convolution.first[index] + (primeCount == 1 ? 0 : <i64>FIRST_PRIME * convolution.second[index]);
  return value > modulus >> 1 ? value - modulus : value;
}

/** Σ 2^(32k) · entry(start + k), for `count` entries. */
function integerAt(convolution: Convolution, start: i32, count: i32): Int {
  const size = count + 3;
  const big = Big.withRoom(size);
  let carry: i64 = 0;
  for (let k = 0; k < size; k++) {
    let low: i64 = 0;
    let high: i64 = 0;
    if (k < count) {
      const top = <i64>convolution.third[start + k];
      const upper = (top > <i64>(THIRD_PRIME >> 1) ? top - THIRD_PRIME : top) * SECOND_PRIME + convolution.second[start + k];
      low = (upper & LIMB_MASK) * FIRST_PRIME + convolution.first[start + k];
      high = (upper >> 32) * FIRST_PRIME;
    }
    carry += low;
    big.limbs[k] = <u32>carry;
    carry = (carry >> 32) + high;
  }
  const negative = carry < 0;
  for (let k = 0, borrow: i64 = 0; k < size && negative; k++, borrow >>= 32) {
    borrow -= big.limbs[k];
    big.limbs[k] = <u32>borrow;
  }
  return big.finish(size, negative);
}

/** The product, which has these degrees, or null if multiplying term by term is cheaper. */
export function multiplyByKronecker(a: Polynomial, aBits: i32, b: Polynomial, bBits: i32, degrees: Block<i32>): Polynomial | null {
  const stride = limbsIn(aBits) + limbsIn(bBits) - 1;
  const termwiseCost = <f64>a.length * b.length * costOfTermProduct(aBits, bBits);
  let entries = <f64>stride;
  for (let v = 0; v < a.variableCount; v++) entries *= <f64>degrees[v] + 1;
  const sumBits = aBits + bBits + bitLength(min(a.length, b.length));
  const primeCount = stride > 1 ? 3 : sumBits <= ONE_PRIME_BITS ? 1 : sumBits <= TWO_PRIMES_BITS ? 2 : 3;
  if (entries > MAX_CONVOLUTION || COST_PER_ENTRY * primeCount * (paddedLength(<i32>entries) + 64) > termwiseCost) return null;

  const left = sequenceOf(a, degrees, stride);
  const right = a === b ? left : sequenceOf(b, degrees, stride);
  const convolution = new Convolution(left, right, primeCount);
  const product = a.emptyLike(a.length + b.length);
  for (let index = (left.length + right.length - 1) / stride - 1; index >= 0; index--) {
    spend(stride);
    if (isZeroAt(convolution, index * stride, stride)) continue;
    const c = canonical(primeCount < 3 ? wordAt(convolution, index, primeCount) : integerAt(convolution, index * stride, stride));
    if (c != 0) writeKroneckerMonomial(product.pushConstant(c), a, degrees, index);
  }
  return product;
}
