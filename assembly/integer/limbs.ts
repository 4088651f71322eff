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

export function limbsModulo(a: Block<u32>, size: i32, divisor: u32): u32 {
  let rest: u64 = 0;
  for (let i = size - 1; i >= 0; i--) rest = ((rest << 32) | a[i]) % divisor;
  return <u32>rest;
}
