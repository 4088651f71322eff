import type { Deadline } from "../deadline.js";
import { abs, isPrime } from "../integers.js";
import { WordField } from "./residues.js";

const knownPrimes = [2 ** 31 - 1];

/** Modulo the primes below 2^31, from the largest down. */
export function* largeFields(deadline: Deadline): Generator<WordField, never> {
  for (let k = 0; ; k++) {
    for (let n = knownPrimes[knownPrimes.length - 1] - 2; k === knownPrimes.length; n -= 2)
      if (isPrime(n)) knownPrimes.push(n);
    yield new WordField(knownPrimes[k], deadline);
  }
}

/** A vector of integers known modulo more and more primes, each as its representative of least magnitude. */
export class Remainders {
  values: bigint[] = [];
  modulus = 1n;

  add(field: WordField, residues: Int32Array): void {
    const unit = field.inverse(field.of(this.modulus));
    this.values = Array.from(residues, (residue, i) => {
      field.deadline.tick();
      const known = this.values[i] ?? 0n;
      const digit = field.mul(field.sub(residue, field.of(known)), unit);
      return digit === 0 ? known : known + this.modulus * BigInt(2 * digit > field.prime ? digit - field.prime : digit);
    });
    this.modulus *= BigInt(field.prime);
  }

  /** Whether every integer is below the modulus by a factor of 2^spareBits. */
  haveRoom(spareBits: number): boolean {
    const bound = this.modulus >> BigInt(spareBits);
    return this.values.every((value) => abs(value) < bound);
  }
}
