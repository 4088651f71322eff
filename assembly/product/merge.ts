// Sparse products, where few pairs of terms meet and cells would stay empty. Each term of one factor times the other
// factor is a sorted row, and the rows are merged in pairs, with every monomial squeezed into one word.
import { spend } from "../deadline";
import { Int, addIntegers, fromWord, multiplyIntegers } from "../integer/integer";
import { Block } from "../memory/block";
import { canonical, characteristic } from "../sparse/coefficient";
import { Polynomial } from "../sparse/polynomial";
import { Squeeze } from "./squeeze";

/** A monomial, then its coefficient. */
const TERM_BYTES: usize = 16;

class Rows {
  /** With `inWords`, no sum of products overflows a word. */
  constructor(private a: Polynomial, private aKeys: Block<u64>, private b: Polynomial, private bKeys: Block<u64>, private inWords: bool) {}

  private write(row: i32, out: usize): usize {
    const key = this.aKeys[row];
    const factor = this.a.coefficients[row];
    const keys = this.bKeys;
    const coefficients = this.b.coefficients;
    for (let j = 0, count = this.b.length; j < count; j++, out += TERM_BYTES) {
      const c = coefficients[j];
      store<u64>(out, key + keys[j]);
      store<i64>(out, !this.inWords ? multiplyIntegers(factor, c) : characteristic == 0 ? factor * c : <u64>(factor * c) % characteristic, 8);
    }
    return out;
  }

  /** Writes the rows from `first` to before `end`, merged, at `out`, and returns where they end. */
  merge(first: i32, end: i32, out: usize, scratch: usize): usize {
    if (end - first == 1) return this.write(first, out);
    const middle = (first + end) >> 1;
    const leftEnd = this.merge(first, middle, scratch, out);
    const rightEnd = this.merge(middle, end, leftEnd, out);
    const inWords = this.inWords;
    let left = scratch;
    let right = leftEnd;
    spend((rightEnd - left) / TERM_BYTES);
    for (; left < leftEnd && right < rightEnd; out += TERM_BYTES) {
      const x = load<u64>(left);
      const y = load<u64>(right);
      store<u64>(out, max(x, y));
      if (!inWords && x == y) store<Int>(out, addIntegers(load<Int>(left, 8), load<Int>(right, 8)), 8);
      else store<i64>(out, (load<i64>(left, 8) & -i64(x >= y)) + (load<i64>(right, 8) & -i64(y >= x)), 8);
      left += TERM_BYTES * usize(x >= y);
      right += TERM_BYTES * usize(y >= x);
    }
    for (; left < leftEnd; left += TERM_BYTES, out += TERM_BYTES) v128.store(out, v128.load(left));
    for (; right < rightEnd; right += TERM_BYTES, out += TERM_BYTES) v128.store(out, v128.load(right));
    return out;
  }
}

/** The packing and the squeeze have room for the product. */
export function multiplyByMerging(a: Polynomial, b: Polynomial, squeeze: Squeeze, inWords: bool): Polynomial {
  const count = a.length * b.length;
  const terms = Block.allocate<u64>(4 * count);
  const end = new Rows(a, squeeze.keysOf(a), b, squeeze.keysOf(b), inWords).merge(0, a.length, terms.address, terms.from(2 * count).address);
  const keys = terms.from(2 * count);
  const coefficients = changetype<Block<Int>>(terms.from(3 * count));
  let length = 0;
  for (let at = terms.address; at < end; at += TERM_BYTES) {
    const c = inWords ? canonical(fromWord(load<i64>(at, 8))) : load<Int>(at, 8);
    keys[length] = load<u64>(at);
    coefficients[length] = c;
    length += i32(c != 0);
  }
  return Polynomial.of(a.bits, a.words, squeeze.monomialsOf(keys, length), coefficients, length);
}
