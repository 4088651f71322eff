import { spend } from "../deadline";
import { Int } from "../integer/integer";
import { mark } from "../memory/arena";
import { Block } from "../memory/block";
import { Cells } from "./cells";
import { canonical, multiplyCoefficients } from "./coefficient";
import { PairHeap } from "./heap";
import { multiplyByKronecker } from "./kronecker";
import { bitsFor } from "./monomial";
import { Polynomial } from "./polynomial";
import { Runs } from "./runs";
import { Split, runCounts } from "./split";
import { retain } from "./transfer";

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

function multiplyByRuns(a: Polynomial, aBits: i32, b: Polynomial, bBits: i32, degrees: Block<i32>): Polynomial {
  const split = new Split(a.bits, a.words, degrees, runCounts(a), runCounts(b));
  const cells = new Cells(split.cellCount, aBits, bBits, a.length);
  const left = Runs.of(a, split, cells.needLimbs);
  const heap = new PairHeap(left, Runs.of(b, split, cells.needLimbs), a.words, left.count);
  const product = a.emptyLike(<i32>min(<i64>a.length * b.length, 4 * <i64>b.length + 256));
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
  const degrees = a.degrees();
  const otherDegrees = b.degrees();
  let largest: i64 = 0;
  for (let v = 0; v < a.variableCount; v++) {
    largest = max(largest, <i64>degrees[v] + otherDegrees[v]);
    degrees[v] = degrees[v] + otherDegrees[v];
  }
  if (bitsFor(largest) > a.bits) return multiply(a.widened(bitsFor(largest), 0), b);
  if (a.length == 1) return multiplyByTerm(a, b);
  const aBits = a.coefficientBits();
  const bBits = b.coefficientBits();
  const dense = multiplyByKronecker(a, aBits, b, bBits, degrees);
  return dense !== null ? dense : multiplyByRuns(a, aBits, b, bBits, degrees);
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
