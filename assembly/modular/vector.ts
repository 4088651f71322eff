// Vectors over the current field: four lanes at a time modulo a prime, and one by one in an extension.
import { spend } from "../deadline";
import { Block } from "../memory/block";
import { addMod, hasTable, inverseMod, isExtension, mulAddMod, mulMod, prime, reduce } from "./field";
import { addScaledCodes, dotOfCodes } from "./zech";

/** floor(c·2^32 / p), with which Shoup's multiplication by c needs no division. */
@inline
export function shoupQuotient(c: u32): u32 {
  return <u32>((<u64>c << 32) / prime);
}

@inline
export function loadLanes(vector: Block<u32>, index: i32): v128 {
  return v128.load(vector.from(index).address);
}

@inline
export function storeLanes(vector: Block<u32>, index: i32, lanes: v128): void {
  v128.store(vector.from(index).address, lanes);
}

/** From [0, 2p) to [0, p). */
@inline
export function foldLanes(x: v128, p: v128): v128 {
  return i32x4.min_u(x, i32x4.sub(x, p));
}

/** The high words of four 32 × 32-bit products. */
@inline
export function highProducts(a: v128, b: v128): v128 {
  return v128.shuffle<u32>(i64x2.extmul_low_i32x4_u(a, b), i64x2.extmul_high_i32x4_u(a, b), 1, 3, 5, 7);
}

/** x·c mod p, for any 32-bit x. */
@inline
export function shoupLanes(x: v128, c: v128, quotient: v128, p: v128): v128 {
  return foldLanes(i32x4.sub(i32x4.mul(x, c), i32x4.mul(highProducts(x, quotient), p)), p);
}

/** target += c·source. The source may overlap the target from above. */
export function addScaled(target: Block<u32>, source: Block<u32>, c: u32, length: i32): void {
  spend(length);
  if (isExtension() && hasTable()) return addScaledCodes(target, source, c, length);
  let i = 0;
  if (length >= 4 && !isExtension()) {
    const p = i32x4.splat(prime);
    const factor = i32x4.splat(c);
    const quotient = i32x4.splat(shoupQuotient(c));
    for (; i + 4 <= length; i += 4) {
      const product = shoupLanes(loadLanes(source, i), factor, quotient, p);
      storeLanes(target, i, foldLanes(i32x4.add(loadLanes(target, i), product), p));
    }
  }
  for (; i < length; i++) target[i] = mulAddMod(source[i], c, target[i]);
}

export function scale(vector: Block<u32>, c: u32, length: i32): void {
  if (c == 1) return;
  let i = 0;
  if (length >= 4 && !isExtension()) {
    const p = i32x4.splat(prime);
    const factor = i32x4.splat(c);
    const quotient = i32x4.splat(shoupQuotient(c));
    for (; i + 4 <= length; i += 4) storeLanes(vector, i, shoupLanes(loadLanes(vector, i), factor, quotient, p));
  }
  for (; i < length; i++) vector[i] = mulMod(vector[i], c);
}

@inline
function sumOfLanes(x: v128): u64 {
  return i64x2.extract_lane(x, 0) + i64x2.extract_lane(x, 1);
}

function dotInExtension(a: Block<u32>, b: Block<u32>, length: i32): u32 {
  if (hasTable()) return dotOfCodes(a, b, length);
  let total: u32 = 0;
  for (let i = 0; i < length; i++) total = mulAddMod(a[i], b[i], total);
  return total;
}

/** Two sums at once, since each addition waits for a look-up. */
function sumInExtension(vector: Block<u32>, length: i32): u32 {
  let first: u32 = length & 1 ? vector[0] : 0;
  let second: u32 = 0;
  for (let i = length & 1; i < length; i += 2) {
    first = addMod(first, vector[i]);
    second = addMod(second, vector[i + 1]);
  }
  return addMod(first, second);
}

/** Σ aᵢbᵢ. The wrapped sum and the sum of the high words together give the exact sum. */
export function dot(a: Block<u32>, b: Block<u32>, length: i32): u32 {
  spend(length);
  if (isExtension()) return dotInExtension(a, b, length);
  let wrappedLanes = i64x2.splat(0);
  let highLanes = i64x2.splat(0);
  let i = 0;
  for (; i + 4 <= length; i += 4) {
    const x = loadLanes(a, i);
    const y = loadLanes(b, i);
    const products = i64x2.add(i64x2.extmul_low_i32x4_u(x, y), i64x2.extmul_high_i32x4_u(x, y));
    wrappedLanes = i64x2.add(wrappedLanes, products);
    highLanes = i64x2.add(highLanes, i64x2.shr_u(products, 32));
  }
  let wrapped = sumOfLanes(wrappedLanes);
  let high = sumOfLanes(highLanes);
  for (; i < length; i++) {
    const product = <u64>a[i] * b[i];
    wrapped += product;
    high += product >> 32;
  }
  if (high < 1 << 31) return reduce(wrapped);
  return reduce((<u64>reduce(high) << 32) + wrapped - (high << 32));
}

export function sum(vector: Block<u32>, length: i32): u32 {
  if (isExtension()) return sumInExtension(vector, length);
  let total: u64 = 0;
  let i = 0;
  if (length >= 8) {
    let lanes = i64x2.splat(0);
    for (; i + 4 <= length; i += 4) {
      const x = loadLanes(vector, i);
      lanes = i64x2.add(lanes, i64x2.add(i64x2.shr_u(x, 32), v128.and(x, i64x2.splat(0xffffffff))));
    }
    total = sumOfLanes(lanes);
  }
  for (; i < length; i++) total += vector[i];
  return reduce(total);
}

export function reversed(vector: Block<u32>, length: i32): Block<u32> {
  const result = Block.allocate<u32>(length);
  for (let i = 0; i < length; i++) result[i] = vector[length - 1 - i];
  return result;
}

/** 1, x, …, x^degree. */
export function powers(x: u32, degree: i32): Block<u32> {
  const result = Block.allocate<u32>(<i64>degree + 1);
  spend(degree);
  result[0] = 1;
  for (let i = 1; i <= degree; i++) result[i] = mulMod(result[i - 1], x);
  return result;
}

/** Inverts every entry with one inversion. False, and no change, if an entry is zero. */
export function invertAll(vector: Block<u32>, length: i32): bool {
  const prefixes = Block.allocate<u32>(length);
  let product: u32 = 1;
  for (let i = 0; i < length; i++) {
    prefixes[i] = product;
    product = mulMod(product, vector[i]);
  }
  if (product == 0) return false;
  let inverse = inverseMod(product);
  for (let i = length - 1; i >= 0; i--) {
    const entry = vector[i];
    vector[i] = mulMod(inverse, prefixes[i]);
    inverse = mulMod(inverse, entry);
  }
  return true;
}

/** A vector by which others are multiplied entry by entry, many times. */
export class Multipliers {
  private quotients: Block<u32>;

  constructor(public values: Block<u32>, length: i32) {
    const quotients = Block.allocate<u32>(length);
    for (let i = 0; i < length && !isExtension(); i++) quotients[i] = shoupQuotient(values[i]);
    this.quotients = quotients;
  }

  /** vector[i] = vector[i]·values[i] + addend, for i from `start` to before `end`. */
  apply(vector: Block<u32>, start: i32, end: i32, addend: u32): void {
    spend(end - start);
    const values = this.values;
    const quotients = this.quotients;
    const p = i32x4.splat(prime);
    const addends = i32x4.splat(addend);
    let i = start;
    for (const lanesEnd = isExtension() ? start : end; i + 4 <= lanesEnd; i += 4) {
      const product = shoupLanes(loadLanes(vector, i), loadLanes(values, i), loadLanes(quotients, i), p);
      storeLanes(vector, i, foldLanes(i32x4.add(product, addends), p));
    }
    for (; i < end; i++) vector[i] = mulAddMod(vector[i], values[i], addend);
  }
}
