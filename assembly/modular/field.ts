// The field of integers modulo the current prime, which is below 2^31.

export let prime: u32 = 2;

export function usePrime(p: u32): void {
  prime = p;
}

@inline
export function reduce(a: u64): u32 {
  return <u32>(a % prime);
}

@inline
export function addMod(a: u32, b: u32): u32 {
  return min(a + b, a + b - prime);
}

@inline
export function subMod(a: u32, b: u32): u32 {
  return min(a - b, a - b + prime);
}

@inline
export function negMod(a: u32): u32 {
  return subMod(0, a);
}

@inline
export function mulMod(a: u32, b: u32): u32 {
  return reduce(<u64>a * b);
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
