// Rational reconstruction of a vector whose entries share a denominator, so that most need only one multiplication.
import { spend } from "../deadline";
import { gmpDenominator, gmpRemainder } from "../host";
import { Block } from "../memory/block";
import {
  Big, Int, addIntegers, asBig, bitLength, isNegative, multiplyIntegers, negate, subtractIntegers,
} from "./integer";
import { Remainders } from "./remainders";

/** A fraction is believed only if it is this much shorter than the modulus. The caller checks the result. */
const MARGIN_BITS = 24;

function symmetricRemainder(a: Int, modulus: Int): Int {
  const dividend = asBig(a);
  const divisor = asBig(modulus);
  const big = Big.withRoom(divisor.size);
  spend(<i64>dividend.size * divisor.size);
  let rest = big.finish(gmpRemainder(big.limbs.address, dividend.limbs.address, dividend.size, divisor.limbs.address, divisor.size), false);
  if (!isNegative(subtractIntegers(addIntegers(rest, rest), modulus))) rest = subtractIntegers(rest, modulus);
  return dividend.negative ? negate(rest) : rest;
}

function denominatorOf(a: Int, modulus: Int): Int {
  const value = asBig(a);
  const divisor = asBig(modulus);
  const big = Big.withRoom(divisor.size);
  return big.finish(gmpDenominator(big.limbs.address, value.limbs.address, value.size, divisor.limbs.address, divisor.size), false);
}

/** The vector of fractions times its common denominator, or null if more primes are needed. */
export function reconstruct(remainders: Remainders): Block<Int> | null {
  const modulus = remainders.modulus();
  const room = bitLength(modulus) - MARGIN_BITS;
  const result = Block.allocate<Int>(remainders.length);
  let denominator: Int = 1;
  for (let i = remainders.length - 1; i >= 0; i--) {
    let numerator = remainders.integer(i);
    if (denominator != 1 && numerator != 0) numerator = symmetricRemainder(multiplyIntegers(numerator, denominator), modulus);
    if (bitLength(numerator) > room) {
      const factor = denominatorOf(numerator, modulus);
      numerator = symmetricRemainder(multiplyIntegers(numerator, factor), modulus);
      denominator = multiplyIntegers(denominator, factor);
      if (bitLength(numerator) + bitLength(factor) > room || bitLength(denominator) > room) return null;
      for (let j = i + 1; j < remainders.length; j++) result[j] = multiplyIntegers(result[j], factor);
    }
    result[i] = numerator;
  }
  return result;
}

/** Several vectors of fractions, from their images modulo more and more primes. */
export class RationalVectors {
  /** Those found so far, in order, each times its denominator. */
  found: Block<Int>[] = [];
  private remainders: Remainders[] = [];
  private nextAttempt: i32 = 1;

  add(length: i32): void {
    this.remainders.push(new Remainders(length));
  }

  get isComplete(): bool {
    return this.found.length == this.remainders.length;
  }

  /** Room for the images of the vectors not yet found, which the caller fills before `absorb`. */
  allocateImages(): Block<u32>[] {
    const images: Block<u32>[] = [];
    for (let k = 0; k < this.remainders.length; k++) images.push(Block.allocate<u32>(k < this.found.length ? 0 : this.remainders[k].length));
    return images;
  }

  store(images: Block<u32>[], k: i32, image: Block<u32>): void {
    if (k >= this.found.length) images[k].assign(image, this.remainders[k].length);
  }

  /** Attempts are spaced out, so that together they cost a small multiple of the last. */
  absorb(images: Block<u32>[]): void {
    if (this.isComplete) return;
    for (let k = this.found.length; k < this.remainders.length; k++) this.remainders[k].add(images[k]);
    const count = this.remainders[this.found.length].primeCount;
    if (count < this.nextAttempt) return;
    this.nextAttempt = count + 1 + count / 8;
    while (!this.isComplete) {
      const vector = reconstruct(this.remainders[this.found.length]);
      if (vector === null) return;
      this.found.push(vector);
    }
  }
}
