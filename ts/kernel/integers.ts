// What BigInt lacks.

export function abs(a: bigint): bigint {
  return a < 0n ? -a : a;
}

export function oneNorm(values: readonly bigint[]): bigint {
  return values.reduce((sum, value) => sum + abs(value), 0n);
}

/** a mod m, from 0 to m − 1. */
export function mod(a: bigint, m: bigint): bigint {
  const rest = a % m;
  return rest < 0n ? rest + m : rest;
}

/** a mod m, of least magnitude. */
export function symmetricMod(a: bigint, m: bigint): bigint {
  const rest = mod(a, m);
  return 2n * rest > m ? rest - m : rest;
}

export function bitLength(a: bigint): number {
  const size = Math.abs(Number(a));
  if (size < 2 ** 32) return 32 - Math.clz32(size);
  const hex = abs(a).toString(16);
  return 4 * hex.length + 28 - Math.clz32(parseInt(hex[0], 16));
}

export function leastCommonMultiple(a: bigint, b: bigint): bigint {
  return (a / euclid(a, b)) * b;
}

/** `onStep` lets a caller interrupt the quadratic time that huge operands take. */
export function euclid(a: bigint, b: bigint, onStep?: () => void): bigint {
  while (b !== 0n) {
    const rest = a % b;
    a = b;
    b = rest;
    onStep?.();
  }
  return abs(a);
}

/** The inverse of a, which is prime to m. `onStep` is as for `euclid`. */
export function inverseMod(a: bigint, m: bigint, onStep?: () => void): bigint {
  let [previous, rest, previousCofactor, cofactor] = [m, mod(a, m), 0n, 1n];
  while (rest > 1n) {
    onStep?.();
    const quotient = previous / rest;
    [previous, rest] = [rest, previous - quotient * rest];
    [previousCofactor, cofactor] = [cofactor, previousCofactor - quotient * cofactor];
  }
  return mod(cofactor, m);
}

export function powMod(base: bigint, exponent: bigint | number, m: bigint): bigint {
  let result = 1n;
  for (const bit of exponent.toString(2)) result = (bit === "1" ? result * result * base : result * result) % m;
  return result;
}

/** g = gcd(a, b) ≥ 0 and the cofactors in g = s·a + t·b. */
export function extendedGcd(a: bigint, b: bigint): [g: bigint, s: bigint, t: bigint] {
  let [previous, current] = [
    [a, 1n, 0n],
    [b, 0n, 1n],
  ];
  while (current[0] !== 0n) {
    const [quotient, last] = [previous[0] / current[0], current];
    [previous, current] = [current, previous.map((entry, k) => entry - quotient * last[k])];
  }
  const sign = previous[0] < 0n ? -1n : 1n;
  return [sign * previous[0], sign * previous[1], sign * previous[2]];
}

/** The fraction ≡ a modulo m whose numerator times denominator is below m by `spareBits`, or null. */
export function rationalFromResidue(
  a: bigint,
  m: bigint,
  spareBits: number,
): [numerator: bigint, denominator: bigint] | null {
  let [previous, rest, previousCofactor, cofactor] = [m, mod(a, m), 0n, 1n];
  while (rest !== 0n && (rest * abs(cofactor)) << BigInt(spareBits) > m) {
    const quotient = previous / rest;
    [previous, rest] = [rest, previous - quotient * rest];
    [previousCofactor, cofactor] = [cofactor, previousCofactor - quotient * cofactor];
  }
  return rest === 0n && cofactor !== 1n ? null : cofactor < 0n ? [-rest, -cofactor] : [rest, cofactor];
}

export function gcdOfNumbers(numbers: readonly number[]): number {
  let common = 0;
  for (let n of numbers) while (Math.abs(n) > 0) [common, n] = [n, common % n];
  return Math.abs(common);
}

/** The floor of the index-th root of a ≥ 0, by Newton's method from above. */
export function integerRoot(a: bigint, index: number): bigint {
  if (a < 2n) return a;
  const n = BigInt(index);
  let root = 1n << BigInt(Math.ceil(bitLength(a) / index));
  for (;;) {
    const next = ((n - 1n) * root + a / root ** (n - 1n)) / n;
    if (next >= root) return root;
    root = next;
  }
}

/** By trial division, which is instant below 2^31. */
export function isPrime(n: number): boolean {
  for (let divisor = 2; divisor * divisor <= n; divisor += divisor === 2 ? 1 : 2) if (n % divisor === 0) return false;
  return n > 1;
}

export function nextPrime(n: number): number {
  do n++;
  while (!isPrime(n));
  return n;
}
