// Natural numbers as little-endian runs of 32-bit limbs.
import { Block } from "../memory/block";

@inline
export function significantLimbs(a: Block<u32>, size: i32): i32 {
  while (size > 0 && a[size - 1] == 0) size--;
  return size;
}

/** Both sizes count significant limbs only. */
export function compareLimbs(a: Block<u32>, aSize: i32, b: Block<u32>, bSize: i32): i32 {
  if (aSize != bSize) return aSize - bSize;
  for (let i = aSize - 1; i >= 0; i--) if (a[i] != b[i]) return a[i] > b[i] ? 1 : -1;
  return 0;
}

/** out = a + b, for aSize ≥ bSize. Returns the carry. */
export function addLimbs(out: Block<u32>, a: Block<u32>, aSize: i32, b: Block<u32>, bSize: i32): u32 {
  let carry: u64 = 0;
  for (let i = 0; i < aSize; i++) {
    carry += <u64>a[i] + (i < bSize ? <u64>b[i] : 0);
    out[i] = <u32>carry;
    carry >>= 32;
  }
  return <u32>carry;
}

/** out = a − b, for a ≥ b. */
export function subtractLimbs(out: Block<u32>, a: Block<u32>, aSize: i32, b: Block<u32>, bSize: i32): void {
  let borrow: i64 = 0;
  for (let i = 0; i < aSize; i++) {
    borrow += <i64>a[i] - (i < bSize ? <i64>b[i] : 0);
    out[i] = <u32>borrow;
    borrow >>= 32;
  }
}

/** sum += a·b. The sum has room for the result. */
export function addLimbProduct(sum: Block<u32>, a: Block<u32>, aSize: i32, b: Block<u32>, bSize: i32): void {
  for (let i = 0; i < aSize; i++) {
    const factor = <u64>a[i];
    const row = sum.from(i);
    let carry: u64 = 0;
    let j = 0;
    for (; j < bSize; j++) {
      carry += factor * b[j] + row[j];
      row[j] = <u32>carry;
      carry >>= 32;
    }
    for (; carry != 0; j++) {
      carry += row[j];
      row[j] = <u32>carry;
      carry >>= 32;
    }
  }
}

/** a = a·factor + addend. Returns the new size. */
export function scaleLimbs(a: Block<u32>, size: i32, factor: u32, addend: u32): i32 {
  let carry = <u64>addend;
  for (let i = 0; i < size; i++) {
    carry += <u64>a[i] * factor;
    a[i] = <u32>carry;
    carry >>= 32;
  }
  if (carry != 0) a[size++] = <u32>carry;
  return size;
}

/** out = a div divisor. Returns the remainder. */
export function divideLimbs(out: Block<u32>, a: Block<u32>, size: i32, divisor: u32): u32 {
  let rest: u64 = 0;
  for (let i = size - 1; i >= 0; i--) {
    rest = (rest << 32) | a[i];
    const digit = rest / divisor;
    out[i] = <u32>digit;
    rest -= digit * divisor;
  }
  return <u32>rest;
}

/** Many integers in a row are reduced by one modulus, so the weights 2^32k of their limbs modulo it are kept. */
const KEPT_WEIGHTS = 256;
const keptWeights = memory.data(4 * (KEPT_WEIGHTS + 1), 16);
let weightsModulus: u32 = 0;
let weightCount = 0;

function weightsFor(divisor: u32, count: i32): Block<u32> {
  const weights = changetype<Block<u32>>(keptWeights);
  if (divisor != weightsModulus) weightCount = 0;
  weightsModulus = divisor;
  for (; weightCount < count; weightCount++) weights[weightCount] = <u32>((weightCount == 0 ? 1 : <u64>weights[weightCount - 1] << 32) % divisor);
  return weights;
}

export function limbsModulo(a: Block<u32>, size: i32, divisor: u32): u32 {
  const weights = weightsFor(divisor, min(size, KEPT_WEIGHTS + 1));
  let rest: u64 = 0;
  for (let start = (size - 1) & -KEPT_WEIGHTS; start >= 0; start -= KEPT_WEIGHTS) {
    let low: u64 = rest == 0 ? 0 : (rest * weights[KEPT_WEIGHTS]) % divisor;
    let high: u64 = 0;
    for (let i = 0, count = min(KEPT_WEIGHTS, size - start); i < count; i++) {
      const product = <u64>a[start + i] * weights[i];
      low += <u32>product;
      high += product >> 32;
    }
    rest = ((((high + (low >> 32)) % divisor) << 32) | <u32>low) % divisor;
  }
  return <u32>rest;
}
