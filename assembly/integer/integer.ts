// Integers of any size in one word: a value of magnitude below 2^62 stands for itself, and 2^62 + address for a Big.
// They are immutable, so polynomials share them freely.
import { spend } from "../deadline";
import { gmpDivide, gmpGcd, gmpMultiply } from "../host";
import { allocate } from "../memory/arena";
import { Block } from "../memory/block";
import {
  addLimbProduct, addLimbs, compareLimbs, divideLimbs, limbsModulo, significantLimbs, subtractLimbs,
} from "./limbs";

export type Int = i64;

export const BIG: i64 = 1 << 62;
/** What an inexact division returns. It is no integer. */
export const INEXACT: Int = i64.MIN_VALUE;
/** From this size of both factors, GMP's multiplication repays the copying into its memory. */
export const GMP_LIMBS = 40;

/** The limbs follow the header. */
@unmanaged
export class Big {
  signedSize: i32 = 0;

  @inline
  static withRoom(limbs: i32): Big {
    return changetype<Big>(allocate(4 + 4 * <u64>limbs));
  }

  @inline
  get size(): i32 {
    return abs(this.signedSize);
  }

  @inline
  get negative(): bool {
    return this.signedSize < 0;
  }

  @inline
  get limbs(): Block<u32> {
    return changetype<Block<u32>>(changetype<usize>(this) + 4);
  }

  /** The integer whose magnitude was written to the first `size` limbs. */
  finish(size: i32, negative: bool): Int {
    const limbs = this.limbs;
    size = significantLimbs(limbs, size);
    if (size < 2 || (size == 2 && limbs[1] < 1 << 30)) {
      const magnitude = (size > 0 ? <i64>limbs[0] : 0) | (size > 1 ? <i64>limbs[1] << 32 : 0);
      return negative ? -magnitude : magnitude;
    }
    this.signedSize = negative ? -size : size;
    return BIG + changetype<usize>(this);
  }
}

@inline
export function isSmall(a: Int): bool {
  return a < BIG;
}

function wordAsBig(value: i64): Big {
  const big = Big.withRoom(2);
  store<u64>(big.limbs.address, abs(value));
  const size = significantLimbs(big.limbs, 2);
  big.signedSize = value < 0 ? -size : size;
  return big;
}

@inline
export function asBig(a: Int): Big {
  return isSmall(a) ? wordAsBig(a) : changetype<Big>(<usize>a);
}

@inline
export function fromWord(value: i64): Int {
  return value < BIG && value > -BIG ? value : BIG + changetype<usize>(wordAsBig(value));
}

/** high·2^64 + low. */
export function fromTwoWords(high: i64, low: u64): Int {
  const negative = high < 0;
  const big = Big.withRoom(4);
  store<u64>(big.limbs.address, negative ? -low : low);
  store<u64>(big.limbs.address, negative ? ~high + i64(low == 0) : high, 8);
  return big.finish(4, negative);
}

@inline
export function isNegative(a: Int): bool {
  return isSmall(a) ? a < 0 : asBig(a).negative;
}

export function bitLength(a: Int): i32 {
  if (isSmall(a)) return 64 - <i32>clz(abs(a));
  const big = asBig(a);
  return 32 * big.size - <i32>clz(big.limbs[big.size - 1]);
}

export function negate(a: Int): Int {
  if (isSmall(a)) return -a;
  const big = asBig(a);
  const result = Big.withRoom(big.size);
  result.limbs.assign(big.limbs, big.size);
  return result.finish(big.size, !big.negative);
}

export function magnitude(a: Int): Int {
  return isNegative(a) ? negate(a) : a;
}

/** ±a ± b, given the significant limbs and the sign of each. */
export function signedSum(a: Block<u32>, aSize: i32, aNegative: bool, b: Block<u32>, bSize: i32, bNegative: bool): Int {
  if (compareLimbs(a, aSize, b, bSize) < 0) return signedSum(b, bSize, bNegative, a, aSize, aNegative);
  const sum = Big.withRoom(aSize + 1);
  sum.limbs[aSize] = 0;
  if (aNegative == bNegative) sum.limbs[aSize] = addLimbs(sum.limbs, a, aSize, b, bSize);
  else subtractLimbs(sum.limbs, a, aSize, b, bSize);
  spend(aSize);
  return sum.finish(aSize + 1, aNegative);
}

function addBig(a: Big, b: Big, negateSecond: bool): Int {
  return signedSum(a.limbs, a.size, a.negative, b.limbs, b.size, b.negative != negateSecond);
}

@inline
export function addIntegers(a: Int, b: Int): Int {
  return isSmall(a) && isSmall(b) ? fromWord(a + b) : addBig(asBig(a), asBig(b), false);
}

@inline
export function subtractIntegers(a: Int, b: Int): Int {
  return isSmall(a) && isSmall(b) ? fromWord(a - b) : addBig(asBig(a), asBig(b), true);
}

/** For magnitudes below 2^62, whose two middle products cannot overflow together. */
function multiplyWords(a: u64, b: u64, negative: bool): Int {
  const low = <u64><u32>a * <u32>b;
  const middle = (a >> 32) * <u32>b + (b >> 32) * <u32>a + (low >> 32);
  const big = Big.withRoom(4);
  store<u64>(big.limbs.address, a * b);
  store<u64>(big.limbs.address, (a >> 32) * (b >> 32) + (middle >> 32), 8);
  return big.finish(4, negative);
}

export function multiplyIntegers(a: Int, b: Int): Int {
  if (isSmall(a) && isSmall(b)) return clz(abs(a)) + clz(abs(b)) >= 66 ? a * b : multiplyWords(abs(a), abs(b), (a ^ b) < 0);
  if (a == 1 || b == 1) return a == 1 ? b : a;
  let short = asBig(a);
  let long = asBig(b);
  if (short.size > long.size) {
    const other = short;
    short = long;
    long = other;
  }
  let size = short.size + long.size;
  const product = Big.withRoom(size);
  spend(<i64>short.size * long.size);
  if (short.size >= GMP_LIMBS) {
    size = gmpMultiply(product.limbs.address, short.limbs.address, short.size, long.limbs.address, long.size);
  } else {
    product.limbs.fill(0, size);
    addLimbProduct(product.limbs, short.limbs, short.size, long.limbs, long.size);
  }
  return product.finish(size, short.negative != long.negative);
}

/** a / b, or INEXACT. */
export function divideIntegers(a: Int, b: Int): Int {
  if (b == 1) return a;
  if (isSmall(a) && isSmall(b)) {
    const quotient = a / b;
    return quotient * b == a ? quotient : INEXACT;
  }
  const dividend = asBig(a);
  const divisor = asBig(b);
  let size = dividend.size;
  const quotient = Big.withRoom(size);
  spend(<i64>size * divisor.size);
  if (divisor.size > 1) {
    size = gmpDivide(quotient.limbs.address, dividend.limbs.address, size, divisor.limbs.address, divisor.size);
  } else if (divideLimbs(quotient.limbs, dividend.limbs, size, divisor.limbs[0]) != 0) {
    size = -1;
  }
  return size < 0 ? INEXACT : quotient.finish(size, dividend.negative != divisor.negative);
}

/** a mod m, from 0 to m − 1. */
export function residue(a: Int, m: u32): u32 {
  if (isSmall(a)) {
    const rest = a % <i64>m;
    return <u32>(rest < 0 ? rest + m : rest);
  }
  const big = asBig(a);
  spend(big.size);
  const rest = limbsModulo(big.limbs, big.size, m);
  return big.negative && rest != 0 ? m - rest : rest;
}

export function gcdWords(a: u64, b: u64): u64 {
  while (b != 0) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  return a;
}

export function gcdIntegers(a: Int, b: Int): Int {
  if (isSmall(a) && isSmall(b)) return gcdWords(abs(a), abs(b));
  if (isSmall(a)) return gcdIntegers(b, a);
  if (b == 0) return magnitude(a);
  if (isSmall(b) && abs(b) < 1 << 32) return gcdWords(abs(b), residue(a, <u32>abs(b)));
  const first = asBig(a);
  const second = asBig(b);
  const gcd = Big.withRoom(second.size);
  spend(<i64>first.size * second.size);
  return gcd.finish(gmpGcd(gcd.limbs.address, first.limbs.address, first.size, second.limbs.address, second.size), false);
}
