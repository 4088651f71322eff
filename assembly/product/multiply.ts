import { spend } from "../deadline";
import { Int, bitLength } from "../integer/integer";
import { mark } from "../memory/arena";
import { Block } from "../memory/block";
import { Cells } from "./cells";
import { canonical, characteristic, multiplyCoefficients } from "../sparse/coefficient";
import { PairHeap } from "./heap";
import { multiplyByKronecker } from "./kronecker";
import { multiplyByMerging } from "./merge";
import { bitsFor, guardBits } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";
import { Runs } from "./runs";
import { Split, runCounts } from "./split";
import { Squeeze } from "./squeeze";
import { retain } from "../sparse/transfer";

/** Up to this many products of terms, merging is the fastest however dense the factors are. */
const FEW_PRODUCTS: f64 = 64;
/** Up to this many it is the fastest for sparse factors, without a look at their runs. */
const SOME_PRODUCTS: f64 = 4096;
/** Merging keeps every product of terms at once, in this many words at most. */
const MAX_MERGED_WORDS: f64 = 16777216;
/** With more products of terms than this for each pair of runs, cells are faster than merging. */
const PRODUCTS_PER_PAIR: f64 = 3;
/** Room for the longest possible product is taken at once up to this length, which saves copying it as it grows. */
const MAX_RESERVED_TERMS: f64 = 2097152;

export function scaled(a: Polynomial, c: Int): Polynomial {
  if (c == 1) return a;
  const coefficients = Block.allocate<Int>(a.length);
  spend(a.length);
  for (let i = 0; i < a.length; i++) coefficients[i] = multiplyCoefficients(a.coefficients[i], c);
  return a.withCoefficients(coefficients);
}

function multiplyByTerm(term: Polynomial, b: Polynomial): Polynomial {
  const monomials = Block.allocate<u64>(<i64>b.length * b.words);
  for (let i = 0; i < b.length; i++) {
    for (let w = 0; w < b.words; w++) monomials[i * b.words + w] = b.monomial(i)[w] + term.monomials[w];
  }
  return scaled(b.withMonomials(monomials), term.coefficients[0]);
}

function multiplyByRuns(a: Polynomial, aBits: i32, b: Polynomial, bBits: i32, split: Split, maxTerms: f64): Polynomial {
  const cells = new Cells(split.cellCount, aBits, bBits, a.length);
  const left = Runs.of(a, split, cells.needLimbs);
  const heap = new PairHeap(left, Runs.of(b, split, cells.needLimbs), a.words, left.count);
  const product = a.emptyLike(<i32>min(maxTerms, MAX_RESERVED_TERMS));
  const outer = Block.allocate<u64>(a.words);
  heap.insert(0, 0);
  while (heap.size > 0) {
    heap.readTop(outer);
    heap.drain(outer, cells);
    for (let cell = cells.top(); cell >= 0; cell = cells.top()) {
      const c = canonical(cells.take(cell));
      if (c != 0) split.join(product.append(c), outer, cell);
    }
  }
  return product;
}

export function multiply(a: Polynomial, b: Polynomial): Polynomial {
  if (a.length > b.length) return multiply(b, a);
  if (a.length == 0) return a;
  if (a.isConstant) return scaled(b, a.coefficients[0]);
  a = a.alignedWith(b);
  b = b.alignedWith(a);
  const isByTerm = a.length == 1;
  if (isByTerm && a.words == 1 && ((a.monomials[0] + b.extremeMonomial(true)[0]) & guardBits(a.bits)) == 0) return multiplyByTerm(a, b);
  const degrees = a.degrees();
  const otherDegrees = b.degrees();
  let largest: i64 = 0;
  let volume: f64 = 1;
  for (let v = 0; v < a.variableCount; v++) {
    largest = max(largest, <i64>degrees[v] + otherDegrees[v]);
    degrees[v] = degrees[v] + otherDegrees[v];
    volume *= <f64>degrees[v] + 1;
  }
  if (bitsFor(largest) > a.bits) return multiply(a.widened(bitsFor(largest), 0), b);
  if (isByTerm) return multiplyByTerm(a, b);
  const aBits = a.coefficientBits();
  const bBits = b.coefficientBits();
  const products = <f64>a.length * b.length;
  const inWords = characteristic != 0 || aBits + bBits + bitLength(a.length) < 64;
  const squeeze = new Squeeze(a, degrees);
  const canMerge = products * (inWords ? 4 : 6 + (aBits + bBits) / 64) <= MAX_MERGED_WORDS && squeeze.fits;
  if (canMerge && (inWords && products <= FEW_PRODUCTS || products <= min(SOME_PRODUCTS, volume / 4))) return multiplyByMerging(a, b, squeeze, inWords);
  const dense = multiplyByKronecker(a, aBits, b, bBits, degrees);
  if (dense !== null) return dense;
  const split = new Split(a.bits, a.words, degrees, runCounts(a), runCounts(b));
  if (canMerge && products < PRODUCTS_PER_PAIR * split.pairs) return multiplyByMerging(a, b, squeeze, inWords);
  return multiplyByRuns(a, aBits, b, bBits, split, min(products, volume));
}

/** Squaring wins while the powers stay about as short as in one variable; after that, multiplying by the base does. */
export function power(base: Polynomial, exponent: i32): Polynomial {
  if (exponent <= 1) return exponent == 0 ? Polynomial.constant(1) : base;
  const position = mark();
  const half = power(base, exponent >> 1);
  let result = half;
  let remaining = exponent - (exponent >> 1);
  if (half.length <= <i64>base.length * remaining) {
    result = multiply(half, half);
    remaining = exponent & 1;
  }
  for (; remaining > 0; remaining--) result = retain(position, multiply(result, base));
  return result;
}
