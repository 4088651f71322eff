// A monomial is a run of 64-bit words, cut into fields of 8, 16 or 32 bits, with variable 0 in the highest field.
// Comparing words then compares lexicographically, and adding words multiplies. The top bit of each field stays clear.
import { refuseExponent } from "../host";
import { Block } from "../memory/block";

export type Monomial = Block<u64>;

/** The narrowest field that holds the exponent. */
export function bitsFor(exponent: i64): i32 {
  if (exponent > i32.MAX_VALUE) refuseExponent();
  return exponent < 1 << 7 ? 8 : exponent < 1 << 15 ? 16 : 32;
}

@inline
export function wordsFor(variableCount: i32, bits: i32): i32 {
  return max(1, (variableCount * bits + 63) >> 6);
}

@inline
export function wordOf(variable: i32, bits: i32): i32 {
  return (variable * bits) >> 6;
}

@inline
export function shiftOf(variable: i32, bits: i32): u64 {
  return 64 - bits - ((variable * bits) & 63);
}

@inline
export function exponentIn(monomial: Monomial, variable: i32, bits: i32): i32 {
  return <i32>((monomial[wordOf(variable, bits)] >> shiftOf(variable, bits)) & ((<u64>1 << bits) - 1));
}

/** Multiplies by a power of the variable, which may be negative. The result fits. */
@inline
export function raiseExponent(monomial: Monomial, variable: i32, bits: i32, increase: i32): void {
  const word = wordOf(variable, bits);
  monomial[word] = monomial[word] + (<i64>increase << shiftOf(variable, bits));
}

/** The top bit of every field. */
@inline
export function guardBits(bits: i32): u64 {
  return bits == 8 ? 0x8080808080808080 : bits == 16 ? 0x8000800080008000 : 0x8000000080000000;
}

export function monomialDivides(divisor: Monomial, monomial: Monomial, words: i32, bits: i32): bool {
  for (let w = 0; w < words; w++) if ((monomial[w] - divisor[w]) & guardBits(bits)) return false;
  return true;
}

/** The first variable in which two different monomials differ. */
@inline
export function firstDifference(a: Monomial, b: Monomial, bits: i32): i32 {
  let w = 0;
  while (a[w] == b[w]) w++;
  return (64 * w + <i32>clz(a[w] ^ b[w])) >> ctz(bits);
}

/** The larger, or else the smaller, of each pair of fields. */
@inline
export function extremeFields(a: v128, b: v128, bits: i32, largest: bool): v128 {
  if (largest) return bits == 8 ? i8x16.max_u(a, b) : bits == 16 ? i16x8.max_u(a, b) : i32x4.max_u(a, b);
  return bits == 8 ? i8x16.min_u(a, b) : bits == 16 ? i16x8.min_u(a, b) : i32x4.min_u(a, b);
}
