// Exact division where few products of terms meet, so that nearly every one is a term of the dividend. Each is then
// subtracted in place, found by a hash table. The rare others wait in a list, where they must cancel.
import { spend } from "../deadline";
import { INEXACT, Int, bitLength, multiplyIntegers, subtractIntegers } from "../integer/integer";
import { Block } from "../memory/block";
import { Divider, canonical } from "../sparse/coefficient";
import { Monomial, monomialDivides } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";
import { Squeeze } from "./squeeze";

/** With more products than this for each term of the dividend, cells are faster. */
const PRODUCTS_PER_TERM = 3;
/** The list of other terms is searched one by one. */
const MAX_STRAYS = 32;

export class SparseDivision {
  /** After a `run` that returned true: null if the division is not exact. */
  quotient: Polynomial | null = null;
  /** The dividend's terms, then the strays. */
  private keys: Block<u64>;
  private sums: Block<Int>;
  private count: i32;
  /** Open addressing. An entry is the index of a term of the dividend, plus one. */
  private slots: Block<i32>;
  private slotBits: i32;

  /** The squeeze has the dividend's degrees. */
  constructor(private a: Polynomial, private squeeze: Squeeze) {
    this.keys = squeeze.keysOf(a).resized(a.length, a.length + MAX_STRAYS);
    this.sums = a.coefficients.resized(a.length, a.length + MAX_STRAYS);
    this.count = a.length;
    const slotBits = bitLength(a.length) + 1;
    this.slotBits = slotBits;
    this.slots = Block.zeros<i32>(<i64>1 << slotBits);
    for (let i = 0; i < a.length; i++) this.slots[this.slotOf(this.keys[i])] = i + 1;
  }

  /** The slot that has the key, or else the empty one where it would go. */
  @inline
  private slotOf(key: u64): i32 {
    let slot = <i32>(((key ^ (key >> 32)) * 0x9e3779b97f4a7c15) >> (64 - this.slotBits));
    while (this.slots[slot] != 0 && this.keys[this.slots[slot] - 1] != key) slot = (slot + 1) & ((1 << this.slotBits) - 1);
    return slot;
  }

  /** False if there is no room for another stray. */
  private subtractStray(key: u64, c: Int): bool {
    let index = this.a.length;
    while (index < this.count && this.keys[index] != key) index++;
    if (index == this.a.length + MAX_STRAYS) return false;
    if (index == this.count) {
      this.keys[this.count] = key;
      this.sums[this.count++] = 0;
    }
    this.sums[index] = canonical(subtractIntegers(this.sums[index], c));
    if (this.sums[index] != 0) return true;
    this.keys[index] = this.keys[--this.count];
    this.sums[index] = this.sums[this.count];
    return true;
  }

  private hasStrayAbove(key: u64): bool {
    for (let index = this.a.length; index < this.count; index++) if (this.keys[index] > key) return true;
    return false;
  }

  /** `bound` has the degrees of the quotient. False if the division is not of this kind after all. */
  run(b: Polynomial, bound: Monomial, maxBits: i32): bool {
    const a = this.a;
    const divisorKeys = this.squeeze.keysOf(b);
    const divider = new Divider(b.coefficients[0]);
    const quotient = a.emptyLike(a.length / b.length + 1);
    for (let i = 0; i < a.length; i++) {
      if (this.sums[i] == 0) continue;
      if (this.hasStrayAbove(this.keys[i]) || <i64>quotient.length * b.length > <i64>PRODUCTS_PER_TERM * a.length) return false;
      const c = divider.divide(this.sums[i]);
      if (c == INEXACT || !monomialDivides(b.monomials, a.monomial(i), a.words, a.bits)) return true;
      if (bitLength(c) > maxBits) return false;
      const monomial = quotient.append(c);
      for (let w = 0; w < a.words; w++) monomial[w] = a.monomial(i)[w] - b.monomials[w];
      if (!monomialDivides(monomial, bound, a.words, a.bits)) return true;
      spend(b.length);
      for (let j = 1, shift: u64 = this.keys[i] - divisorKeys[0]; j < b.length; j++) {
        const product = multiplyIntegers(c, b.coefficients[j]);
        const index = this.slots[this.slotOf(shift + divisorKeys[j])] - 1;
        if (index >= 0) this.sums[index] = canonical(subtractIntegers(this.sums[index], product));
        else if (!this.subtractStray(shift + divisorKeys[j], product)) return false;
      }
    }
    this.quotient = quotient;
    return this.count == a.length;
  }
}
