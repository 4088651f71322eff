import { spend } from "../deadline";
import { Block } from "../memory/block";
import { exponentIn, shiftOf } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";

/** Monomials as single words, with just the bits for each variable that its degree needs. Their order is kept. */
export class Squeeze {
  /** The packing of `like`, and the highest exponents there will be. */
  constructor(private like: Polynomial, private degrees: Block<i32>) {}

  @inline
  private width(variable: i32): u64 {
    return 32 - clz(this.degrees[variable]);
  }

  get fits(): bool {
    let bits: u64 = 0;
    for (let v = 0; v < this.like.variableCount && this.like.words > 1; v++) bits += this.width(v);
    return bits <= 64;
  }

  keysOf(p: Polynomial): Block<u64> {
    if (p.words == 1) return p.monomials;
    const keys = Block.zeros<u64>(p.length);
    for (let v = 0; v < p.variableCount; v++) {
      const width = this.width(v);
      for (let i = 0; i < p.length && width > 0; i++) keys[i] = (keys[i] << width) | exponentIn(p.monomial(i), v, p.bits);
    }
    return keys;
  }

  monomialsOf(keys: Block<u64>, count: i32): Block<u64> {
    const words = this.like.words;
    if (words == 1) return keys;
    const bits = this.like.bits;
    const monomials = Block.zeros<u64>(<i64>count * words);
    let below: u64 = 0;
    for (let v = this.like.variableCount - 1; v >= 0; below += this.width(v--)) {
      const mask = (<u64>1 << this.width(v)) - 1;
      if (mask == 0) continue;
      const shift = shiftOf(v, bits);
      const column = monomials.from((v * bits) >> 6);
      spend(count);
      for (let i = 0; i < count; i++) column[i * words] = column[i * words] | (((keys[i] >> below) & mask) << shift);
    }
    return monomials;
  }
}
