// Prime factors and modular square roots of integers, for conics over Q.
import type { Deadline } from "../../kernel/deadline.js";
import { abs, bitLength, euclid, integerRoot, mod, powMod } from "../../kernel/integers.js";

const TRIAL_DIVISION_LIMIT = 2000n;
/** Finds prime factors of up to about 12 digits. */
const RHO_STEPS = 1 << 20;
const RHO_STEPS_PER_GCD = 64;
const WITNESSES = [2n, 3n, 5n, 7n, 11n, 13n, 17n, 19n, 23n, 29n, 31n, 37n, 41n];

/** n − 1 = 2^twos · odd. */
function splitTwos(n: bigint): { twos: number; odd: bigint } {
  const twos = bitLength((n - 1n) & (1n - n)) - 1;
  return { twos, odd: (n - 1n) >> BigInt(twos) };
}

/** Miller and Rabin, for n without small factors. */
function isProbablePrime(n: bigint): boolean {
  const { twos, odd } = splitTwos(n);
  return WITNESSES.every((base) => {
    let power = powMod(base, odd, n);
    if (power === 1n) return true;
    for (let k = 1; k < twos && power !== n - 1n; k++) power = (power * power) % n;
    return power === n - 1n;
  });
}

/** A proper divisor of a composite number: a root of it, or what Pollard's rho method finds in time. */
function divisorOf(n: bigint, deadline: Deadline): bigint | null {
  for (const index of [2, 3, 5, 7]) if (integerRoot(n, index) ** BigInt(index) === n) return integerRoot(n, index);
  for (let shift = 1n, stepsPerGcd = RHO_STEPS_PER_GCD; shift < 4n; shift++, stepsPerGcd = 1) {
    let [slow, fast, product, divisor] = [2n, 2n, 1n, 1n];
    for (let step = 1; divisor === 1n; step++) {
      if (step > RHO_STEPS) return null;
      deadline.tick();
      fast = (fast * fast + shift) % n;
      product = (product * (fast - slow)) % n;
      if ((step & (step - 1)) === 0) slow = fast;
      if (step % stepsPerGcd === 0) divisor = euclid(product, n);
    }
    if (divisor !== n) return divisor;
  }
  return null;
}

/** The distinct primes of n ≠ 0, or null if two of them are too large to separate. */
export function primeFactors(n: bigint, deadline: Deadline): bigint[] | null {
  const primes = new Set<bigint>();
  let rest = abs(n);
  for (let p = 2n; p < TRIAL_DIVISION_LIMIT && rest > 1n; p++) for (; rest % p === 0n; rest /= p) primes.add(p);
  const pending = rest > 1n ? [rest] : [];
  for (let next = pending.pop(); next !== undefined; next = pending.pop()) {
    for (const p of primes) while (next % p === 0n) next /= p;
    if (next === 1n) continue;
    const divisor = isProbablePrime(next) ? next : divisorOf(next, deadline);
    if (divisor === null) return null;
    if (divisor === next) primes.add(next);
    else pending.push(next / divisor, divisor);
  }
  return [...primes];
}

/** Tonelli and Shanks. Null if a is not a square. */
export function squareRootModPrime(value: bigint, p: bigint): bigint | null {
  const a = mod(value, p);
  if (a < 2n) return a;
  const isSquare = (n: bigint): boolean => powMod(n, p >> 1n, p) === 1n;
  if (!isSquare(a)) return null;
  let nonSquare = 2n;
  while (isSquare(nonSquare)) nonSquare++;
  const { twos, odd } = splitTwos(p);
  let [root, error, generator] = [powMod(a, (odd + 1n) / 2n, p), powMod(a, odd, p), powMod(nonSquare, odd, p)];
  for (let k = twos - 2; k >= 0; k--) {
    const square = (generator * generator) % p;
    if (powMod(error, 1n << BigInt(k), p) !== 1n) [root, error] = [(root * generator) % p, (error * square) % p];
    generator = square;
  }
  return root;
}
