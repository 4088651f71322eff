// GF(p^k) as the polynomials in a generator t, with their k digits side by side in one word. The prime field is
// the lowest digit. It needs no tables, so it serves the large fields, and builds the tables of the small ones.
import { spend } from "../deadline";

const WORD_BITS: u32 = 32;
const sums = memory.data(2 * 8 * WORD_BITS, 8);

let base: u32 = 0;
let degree: u32 = 0;
let digitBits: u32 = 0;
/** t^k, in lower powers. */
let overflow: u32 = 0;
/** 0 during the search for a field, which the deadline may interrupt. */
let chosenOrder: u32 = 0;

function bitsOfDigit(p: u32): u32 {
  return WORD_BITS - clz(p - 1);
}

/** The largest k for which an element and the field's order each fit a word. */
export function largestPackedDegree(p: u32): i32 {
  return p == 2 ? WORD_BITS - 1 : WORD_BITS / bitsOfDigit(p);
}

@inline
function digit(a: u32, place: u32): u32 {
  return (a >> (place * digitBits)) & ((1 << digitBits) - 1);
}

/** The element whose digits are those of n in base p. */
export function packedFromIndex(n: u32): u32 {
  let a: u32 = 0;
  for (let place: u32 = 0; n != 0; place++, n /= base) a |= n % base << (place * digitBits);
  return a;
}

export function indexOfPacked(a: u32): u32 {
  let n: u32 = 0;
  for (let place = degree; place > 0; place--) n = n * base + digit(a, place - 1);
  return n;
}

export function addPacked(a: u32, b: u32): u32 {
  if (base == 2) return a ^ b;
  let result: u32 = 0;
  for (let place: u32 = 0; place < degree; place++) {
    const sum = digit(a, place) + digit(b, place);
    result |= min(sum, sum - base) << (place * digitBits);
  }
  return result;
}

/** a times a residue. */
export function scalePacked(a: u32, c: u32): u32 {
  let result: u32 = 0;
  for (let place: u32 = 0; place < degree; place++) result |= (digit(a, place) * c) % base << (place * digitBits);
  return result;
}

/** a·t is the shifted digits plus `topDigit(a)` times `generatorPower()`. */
export function shiftedDigits(a: u32): u32 {
  return (a ^ (topDigit(a) << ((degree - 1) * digitBits))) << digitBits;
}

export function topDigit(a: u32): u32 {
  return digit(a, degree - 1);
}

export function generatorPower(): u32 {
  return overflow;
}

function multiplyBinary(a: u32, b: u32): u32 {
  let result: u32 = 0;
  for (; b != 0; b >>= 1, a = shiftedDigits(a) ^ (overflow & -topDigit(a))) result ^= a & -(b & 1);
  return result;
}

@inline
function addProducts(first: u32, factor: u64, b: u32): void {
  for (let at = sums + 8 * first; b != 0; at += 8, b >>= digitBits) store<u64>(at, load<u64>(at) + factor * digit(b, 0));
}

export function multiplyPacked(a: u32, b: u32): u32 {
  if (base == 2) return multiplyBinary(a, b);
  for (let place: u32 = 0; place < 2 * degree - 1; place++) store<u64>(sums + 8 * place, 0);
  for (let place: u32 = 0; place < degree; place++) addProducts(place, digit(a, place), b);
  for (let place: u32 = 2 * degree - 2; place >= degree; place--) addProducts(place - degree, load<u64>(sums + 8 * place) % base, overflow);
  let result: u32 = 0;
  for (let place: u32 = 0; place < degree; place++) result |= <u32>(load<u64>(sums + 8 * place) % base) << (place * digitBits);
  return result;
}

function powerOfGenerator(exponent: u32): u32 {
  let result: u32 = 1;
  spend(WORD_BITS * degree * degree);
  for (let square: u32 = 1 << digitBits; exponent != 0; exponent >>= 1, square = multiplyPacked(square, square)) {
    if (exponent & 1) result = multiplyPacked(result, square);
  }
  return result;
}

/** If t has the order p^k − 1, every element but zero is a unit, so the ring is a field. */
function generatorHasOrder(order: u32): bool {
  if (powerOfGenerator(order) != 1) return false;
  for (let factor: u32 = 2, rest = order; rest > 1; factor++) {
    if (<u64>factor * factor > rest) factor = rest;
    if (rest % factor != 0) continue;
    if (powerOfGenerator(order / factor) == 1) return false;
    while (rest % factor == 0) rest /= factor;
  }
  return true;
}

/** Chooses the field of p^k elements, k ≥ 2, in which t generates the units. */
export function usePacked(p: u32, k: u32, order: u32): void {
  if (order == chosenOrder) return;
  chosenOrder = 0;
  base = p;
  degree = k;
  digitBits = bitsOfDigit(p);
  // A constant t^k never has the full order, so the search starts above the constants.
  let candidate = p;
  do overflow = packedFromIndex(++candidate);
  while (!generatorHasOrder(order - 1));
  chosenOrder = order;
}
