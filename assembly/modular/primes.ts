import { spend } from "../deadline";
import { mulMod, powMod, usePrime } from "./field";

const CACHE_SIZE = 1 << 16;
const cache = memory.data(4 * CACHE_SIZE);
let cached = 0;

function passesMillerRabin(n: u32, base: u32): bool {
  const twos = ctz(n - 1);
  let power = powMod(base, (n - 1) >> twos);
  if (power == 1) return true;
  for (let i: u32 = 1; i < twos && power != n - 1; i++) power = mulMod(power, power);
  return power == n - 1;
}

/** The bases 2, 7 and 61 decide below 2^32 (Jaeschke). */
function primeBelow(n: u32): u32 {
  do {
    n -= 2;
    usePrime(n);
    spend(100);
  } while (!(passesMillerRabin(n, 2) && passesMillerRabin(n, 7) && passesMillerRabin(n, 61)));
  return n;
}

/** Each prime of a PrimeSequence exceeds 2^PRIME_BITS. */
export const PRIME_BITS = 30;

/** The primes below 2^31, from the largest down. */
export class PrimeSequence {
  private index: i32 = 0;
  private last: u32 = 0x80000001;

  /** Those below an odd number only. They are not cached. */
  static below(start: u32): PrimeSequence {
    const sequence = new PrimeSequence();
    sequence.index = CACHE_SIZE;
    sequence.last = start;
    return sequence;
  }

  /** Makes the next prime the current one. */
  advance(): void {
    if (this.index < cached) {
      this.last = load<u32>(cache + 4 * this.index);
    } else {
      this.last = primeBelow(this.last);
      if (this.index < CACHE_SIZE) store<u32>(cache + 4 * cached++, this.last);
    }
    this.index++;
    usePrime(this.last);
  }
}
