import { spend } from "../deadline";
import { INEXACT, Int, bitLength, subtractIntegers } from "../integer/integer";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { compareKeys } from "../memory/sort";
import { Cells } from "./cells";
import { Divider, canonical, characteristic, reduced, useCharacteristic } from "../sparse/coefficient";
import { divideDense, favoursDenseDivision } from "./divide-dense";
import { SparseDivision } from "./divide-sparse";
import { PairHeap } from "./heap";
import { Monomial, monomialDivides } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";
import { Runs } from "./runs";
import { Split, runCounts } from "./split";
import { Squeeze } from "./squeeze";

const TEST_PRIME: u32 = 16777213;
/** A dividend with more monomials than this within its degrees, for each of its terms, is worth trying as sparse. */
const SPARSE_ROOM_PER_TERM: f64 = 8;

/** a / c, or null if that is not exact. */
export function divideByCoefficient(a: Polynomial, c: Int): Polynomial | null {
  if (c == 1) return a;
  const divider = new Divider(c);
  const coefficients = Block.allocate<Int>(a.length);
  spend(a.length);
  for (let i = 0; i < a.length; i++) {
    coefficients[i] = divider.divide(a.coefficients[i]);
    if (coefficients[i] == INEXACT) return null;
  }
  return a.withCoefficients(coefficients);
}

/** The monomial divides every term. */
export function divideByMonomial(a: Polynomial, monomial: Monomial): Polynomial {
  const monomials = Block.allocate<u64>(<i64>a.length * a.words);
  for (let i = 0; i < a.length; i++) {
    for (let w = 0; w < a.words; w++) monomials[i * a.words + w] = a.monomial(i)[w] - monomial[w];
  }
  return a.withMonomials(monomials);
}

const enum Outcome { Exact, Inexact, CellsTooNarrow }

/** Schoolbook division, one outer monomial at a time. The cells hold what the quotient so far contributes to it. */
class Division {
  quotient: Polynomial;
  private quotientRuns: Runs;
  private divisorRuns: Runs;
  private divider: Divider;
  private monomial: Monomial;

  /** `bound` has the degrees of the quotient, if there is one. */
  constructor(private a: Polynomial, private b: Polynomial, private bound: Monomial, private split: Split, private cells: Cells) {
    this.quotient = a.emptyLike(a.length);
    this.quotientRuns = new Runs(split, cells.needLimbs, a.length);
    this.divisorRuns = Runs.of(b, split, cells.needLimbs);
    this.divider = new Divider(b.coefficients[0]);
    this.monomial = Block.allocate<u64>(a.words);
  }

  run(): Outcome {
    const words = this.a.words;
    const dividend = Runs.of(this.a, this.split, false);
    const heap = new PairHeap(this.quotientRuns, this.divisorRuns, words, 16);
    const outer = Block.allocate<u64>(words);
    for (let run = 0; run < dividend.count || heap.size > 0; ) {
      if (heap.size > 0) heap.readTop(outer);
      const start = dividend.starts[run];
      if (run < dividend.count && (heap.size == 0 || compareKeys(dividend.outer(run), outer, words) >= 0)) {
        outer.assign(dividend.outer(run++), words);
      }
      heap.drain(outer, this.cells);
      const row = this.quotientRuns.count;
      const outcome = this.cancelRun(outer, dividend, start, dividend.starts[run]);
      if (outcome != Outcome.Exact) return outcome;
      if (this.quotientRuns.count > row && this.divisorRuns.count > 1) heap.insert(row, 1);
    }
    return Outcome.Exact;
  }

  private cancelRun(outer: Monomial, dividend: Runs, term: i32, end: i32): Outcome {
    const cells = this.cells;
    for (let top = cells.top(); top >= 0 || term < end; top = cells.top()) {
      const cell = term < end ? max(top, dividend.cells[term]) : top;
      let c: Int = term < end && dividend.cells[term] == cell ? dividend.coefficients[term++] : 0;
      if (cell == top) c = canonical(subtractIntegers(c, cells.take(cell)));
      if (c == 0) continue;
      const outcome = this.cancelTerm(outer, cell, c);
      if (outcome != Outcome.Exact) return outcome;
    }
    return Outcome.Exact;
  }

  private cancelTerm(outer: Monomial, cell: i32, c: Int): Outcome {
    const b = this.b;
    const monomial = this.monomial;
    this.split.join(monomial, outer, cell);
    if (!monomialDivides(b.monomials, monomial, b.words, b.bits)) return Outcome.Inexact;
    for (let w = 0; w < b.words; w++) monomial[w] = monomial[w] - b.monomials[w];
    if (!monomialDivides(monomial, this.bound, b.words, b.bits)) return Outcome.Inexact;
    const coefficient = this.divider.divide(c);
    if (coefficient == INEXACT) return Outcome.Inexact;
    if (bitLength(coefficient) > this.cells.leftBits) return Outcome.CellsTooNarrow;
    const term = this.quotient.length;
    this.quotient.push(monomial, coefficient);
    this.quotientRuns.push(monomial, cell - this.divisorRuns.cells[0], coefficient);
    this.cells.addProducts(this.quotientRuns, term, term + 1, this.divisorRuns, 1, this.divisorRuns.starts[1]);
    return Outcome.Exact;
  }
}

/** A division over Z that fails can go on for long with growing coefficients. One modulo a prime fails as surely, and fast. */
function dividesModuloPrime(a: Polynomial, b: Polynomial): bool {
  const position = mark();
  useCharacteristic(TEST_PRIME);
  const divisor = reduced(b);
  const divides = divisor.length == 0 || divide(reduced(a), divisor) !== null;
  useCharacteristic(0);
  release(position);
  return divides;
}

function isSparse(a: Polynomial, degrees: Block<i32>): bool {
  let volume: f64 = 1;
  for (let v = 0; v < a.variableCount; v++) volume *= <f64>degrees[v] + 1;
  return volume > SPARSE_ROOM_PER_TERM * a.length;
}

/** a / b for b ≠ 0, or null if b does not divide a. */
export function divide(a: Polynomial, b: Polynomial): Polynomial | null {
  if (a.length == 0) return a;
  if (b.isConstant) return divideByCoefficient(a, b.coefficients[0]);
  a = a.alignedWith(b);
  b = b.alignedWith(a);
  if (b.length == 1) {
    if (!monomialDivides(b.monomials, a.extremeMonomial(false), a.words, a.bits)) return null;
    return divideByCoefficient(divideByMonomial(a, b.monomials), b.coefficients[0]);
  }
  const bound = a.extremeMonomial(true);
  const divisorDegrees = b.extremeMonomial(true);
  if (a.length == 1 || !monomialDivides(divisorDegrees, bound, a.words, a.bits)) return null;
  if (!monomialDivides(b.monomial(b.length - 1), a.monomial(a.length - 1), a.words, a.bits)) return null;
  if (new Divider(b.coefficients[b.length - 1]).divide(a.coefficients[a.length - 1]) == INEXACT) return null;
  for (let w = 0; w < a.words; w++) bound[w] = bound[w] - divisorDegrees[w];
  const dividendBits = a.coefficientBits();
  const divisorBits = b.coefficientBits();
  if (favoursDenseDivision(a, dividendBits, b, divisorBits, bound)) return divideDense(a, b, bound);
  const degrees = a.degrees();
  const squeeze = new Squeeze(a, degrees);
  const position = mark();
  if (isSparse(a, degrees) && squeeze.fits) {
    const division = new SparseDivision(a, squeeze);
    if (division.run(b, bound, characteristic == 0 ? dividendBits : bitLength(characteristic))) return division.quotient;
    release(position);
  }

  // The quotient's size is a guess: its runs lie between |a|/|b| and |a|, and its coefficients are rarely larger than these.
  const divisorRuns = runCounts(b);
  const quotientRuns = runCounts(a);
  for (let v = 0; v <= a.variableCount; v++) quotientRuns[v] = <i32>ceil(quotientRuns[v] / sqrt<f64>(divisorRuns[v]));
  const split = new Split(a.bits, a.words, degrees, quotientRuns, divisorRuns);
  let quotientBits = characteristic == 0 ? max(0, dividendBits - divisorBits) + 4 : bitLength(characteristic);
  const afterSplit = mark();
  let isPlausible = false;
  while (true) {
    release(afterSplit);
    const cells = new Cells(split.cellCount, quotientBits, divisorBits, b.length);
    const division = new Division(a, b, bound, split, cells);
    const outcome = division.run();
    if (outcome != Outcome.CellsTooNarrow) return outcome == Outcome.Exact ? division.quotient : null;
    quotientBits = cells.leftBits + cells.leftBits / 2 + 8;
    isPlausible = isPlausible || dividesModuloPrime(a, b);
    if (!isPlausible) return null;
  }
}
