// Short sparse products, where setting up a heap and cells would cost more than using them. Each term of one factor
// times the other factor is a sorted row, and the rows are merged in pairs. Monomials and sums are single words.
import { fromWord } from "../integer/integer";
import { Block } from "../memory/block";
import { canonical, characteristic } from "./coefficient";
import { Polynomial } from "./polynomial";

/** A monomial, then its coefficient. */
const TERM_BYTES: usize = 16;

/** Writes the rows from `first` to before `end`, merged, at `out`, and returns where they end. */
function mergeRows(a: Polynomial, first: i32, end: i32, b: Polynomial, out: usize, scratch: usize): usize {
  if (end - first == 1) {
    const monomial = a.monomials[first];
    const factor = a.coefficients[first];
    for (let j = 0; j < b.length; j++, out += TERM_BYTES) {
      const product = factor * b.coefficients[j];
      store<u64>(out, monomial + b.monomials[j]);
      store<i64>(out, characteristic == 0 ? product : <u64>product % characteristic, 8);
    }
    return out;
  }
  const middle = (first + end) >> 1;
  const leftEnd = mergeRows(a, first, middle, b, scratch, out);
  const rightEnd = mergeRows(a, middle, end, b, leftEnd, out);
  let left = scratch;
  let right = leftEnd;
  for (; left < leftEnd && right < rightEnd; out += TERM_BYTES) {
    const x = load<u64>(left);
    const y = load<u64>(right);
    store<u64>(out, max(x, y));
    store<i64>(out, (load<i64>(left, 8) & -i64(x >= y)) + (load<i64>(right, 8) & -i64(y >= x)), 8);
    left += TERM_BYTES * usize(x >= y);
    right += TERM_BYTES * usize(y >= x);
  }
  for (; left < leftEnd; left += TERM_BYTES, out += TERM_BYTES) v128.store(out, v128.load(left));
  for (; right < rightEnd; right += TERM_BYTES, out += TERM_BYTES) v128.store(out, v128.load(right));
  return out;
}

/** The packing has one word and room for the product, and over Z no sum of products overflows a word. */
export function multiplyByMerging(a: Polynomial, b: Polynomial): Polynomial {
  const count = a.length * b.length;
  const terms = Block.allocate<u64>(4 * count);
  const end = mergeRows(a, 0, a.length, b, terms.address, terms.from(2 * count).address);
  const monomials = terms.from(2 * count);
  const coefficients = changetype<Block<i64>>(terms.from(3 * count));
  let length = 0;
  for (let at = terms.address; at < end; at += TERM_BYTES) {
    const c = canonical(fromWord(load<i64>(at, 8)));
    monomials[length] = load<u64>(at);
    coefficients[length] = c;
    length += i32(c != 0);
  }
  return Polynomial.of(a.bits, 1, monomials, coefficients, length);
}
