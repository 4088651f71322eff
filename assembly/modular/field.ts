// The current finite field: the integers modulo a prime below 2^31 or, where those are too few to evaluate at, an
// extension of them. In either, an element is a word, and the words 0 and 1 are zero and one.
import { addPacked, multiplyPacked, packedFromIndex, scalePacked, usePacked } from "./packed";
import { MAX_TABLE_ORDER, addCodes, codeOfResidue, invertCode, multiplyCodes, residueOfCode, useTable } from "./zech";

export let prime: u32 = 2;
export let fieldOrder: u32 = 2;
export let fieldDegree: i32 = 1;

export function usePrime(p: u32): void {
  prime = fieldOrder = p;
  fieldDegree = 1;
}

/** The field of this degree over the current prime. It has fewer than 2^32 elements. */
export function useExtension(degree: i32): void {
  fieldDegree = degree;
  fieldOrder = prime;
  for (let k = 1; k < degree; k++) fieldOrder *= prime;
  if (degree == 1) return;
  if (hasTable()) useTable(prime, degree, fieldOrder);
  else usePacked(prime, degree, fieldOrder);
}

@inline
export function isExtension(): bool {
  return fieldDegree > 1;
}

@inline
export function hasTable(): bool {
  return fieldOrder <= MAX_TABLE_ORDER;
}

/** A residue as an element. */
@inline
export function embed(residue: u32): u32 {
  return isExtension() && hasTable() ? codeOfResidue(residue) : residue;
}

/** Undoes `embed`; −1 outside the prime field. */
export function asResidue(a: u32): i32 {
  return isExtension() && hasTable() ? residueOfCode(a) : a < prime ? a : -1;
}

/** The elements in a fixed order, from zero. */
@inline
export function nthElement(n: u32): u32 {
  return isExtension() && !hasTable() ? packedFromIndex(n) : n;
}

/** For the prime field only. */
@inline
export function reduce(a: u64): u32 {
  return <u32>(a % prime);
}

function addInExtension(a: u32, b: u32): u32 {
  return hasTable() ? addCodes(a, b) : addPacked(a, b);
}

function negateInExtension(a: u32): u32 {
  return hasTable() ? multiplyCodes(a, codeOfResidue(prime - 1)) : scalePacked(a, prime - 1);
}

function multiplyInExtension(a: u32, b: u32): u32 {
  return hasTable() ? multiplyCodes(a, b) : multiplyPacked(a, b);
}

@inline
export function addMod(a: u32, b: u32): u32 {
  return isExtension() ? addInExtension(a, b) : min(a + b, a + b - prime);
}

@inline
export function negMod(a: u32): u32 {
  return isExtension() ? negateInExtension(a) : min<u32>(prime - a, ~a + 1);
}

@inline
export function subMod(a: u32, b: u32): u32 {
  return isExtension() ? addInExtension(a, negateInExtension(b)) : min(a - b, a - b + prime);
}

@inline
export function mulMod(a: u32, b: u32): u32 {
  return isExtension() ? multiplyInExtension(a, b) : reduce(<u64>a * b);
}

/** a·b + c. */
@inline
export function mulAddMod(a: u32, b: u32, c: u32): u32 {
  return isExtension() ? addInExtension(multiplyInExtension(a, b), c) : reduce(<u64>a * b + c);
}

/** a added up n times. */
export function timesInteger(a: u32, n: u32): u32 {
  return mulMod(a, embed(n < prime ? n : n % prime));
}

export function powMod(base: u32, exponent: u32): u32 {
  let result: u32 = 1;
  for (; exponent != 0; exponent >>= 1) {
    if (exponent & 1) result = mulMod(result, base);
    if (exponent > 1) base = mulMod(base, base);
  }
  return result;
}

/** The inverse of a ≠ 0. */
export function inverseMod(a: u32): u32 {
  if (isExtension()) return hasTable() ? invertCode(a) : powMod(a, fieldOrder - 2);
  let b = prime;
  let cofactor = 1;
  let previous = 0;
  while (a > 1) {
    const quotient = b / a;
    const rest = b - quotient * a;
    const next = previous - <i32>quotient * cofactor;
    b = a;
    a = rest;
    previous = cofactor;
    cofactor = next;
  }
  return cofactor < 0 ? cofactor + prime : cofactor;
}
