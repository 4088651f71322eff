import { spend } from "../deadline";
import { Block } from "../memory/block";
import { inverseMod, mulMod, negMod, prime } from "../modular/field";
import { addScaled, scale } from "../modular/vector";
import { Big, Int } from "./integer";
import { scaleLimbs } from "./limbs";

/**
 * A vector of integers known modulo more and more primes, by Garner's algorithm. Each integer is kept as
 * mixed-radix digits, d₀ + d₁p₀ + d₂p₀p₁ + …, so that a new prime costs only vector operations.
 */
export class Remainders {
  private primes: u32[] = [];
  private digits: Block<u32>[] = [];

  constructor(public length: i32) {}

  get primeCount(): i32 {
    return this.primes.length;
  }

  /** Takes over `residues`, the vector modulo the current prime. That prime is new. */
  add(residues: Block<u32>): void {
    let radix: u32 = 1;
    for (let k = 0; k < this.primes.length; k++) {
      addScaled(residues, this.digits[k], negMod(radix), this.length);
      radix = mulMod(radix, this.primes[k]);
    }
    scale(residues, inverseMod(radix), this.length);
    this.primes.push(prime);
    this.digits.push(residues);
  }

  /** Whether every integer is below the product of the primes by a factor of 2^spareBits. */
  haveRoom(spareBits: i32): bool {
    const last = this.primes[this.primes.length - 1];
    const digits = this.digits[this.primes.length - 1];
    for (let i = 0; i < this.length; i++) if (min(digits[i], last - 1 - digits[i]) > last >> spareBits) return false;
    return true;
  }

  isZero(index: i32): bool {
    for (let k = 0; k < this.primes.length; k++) if (this.digits[k][index] != 0) return false;
    return true;
  }

  modulus(): Int {
    const big = Big.withRoom(this.primes.length);
    let size = scaleLimbs(big.limbs, 0, 0, 1);
    for (let k = 0; k < this.primes.length; k++) size = scaleLimbs(big.limbs, size, this.primes[k], 0);
    return big.finish(size, false);
  }

  /** The representative of least magnitude. */
  integer(index: i32): Int {
    const count = this.primes.length;
    const negative = this.digits[count - 1][index] > this.primes[count - 1] >> 1;
    const big = Big.withRoom(count);
    let size = 0;
    for (let k = count - 1; k >= 0; k--) {
      const digit = this.digits[k][index];
      // The product of the primes minus x has the digits p − 1 − d, plus one.
      size = scaleLimbs(big.limbs, size, this.primes[k], negative ? this.primes[k] - digit - u32(k > 0) : digit);
    }
    spend(<i64>count * count);
    return big.finish(size, negative);
  }
}
