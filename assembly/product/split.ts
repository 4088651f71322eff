// Products and quotients split the variables in two. The terms that agree in the outer variables form a run, and a
// heap merges pairs of runs. The inner variables index a dense array of cells, in which the pairs' products are summed.
// With no inner variable this is Johnson's heap method; with no outer one it is the dense array method.
import { Block } from "../memory/block";
import { Monomial, exponentIn, firstDifference, raiseExponent, shiftOf, wordOf } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";

/** The cells should stay in the second-level cache. */
const MAX_CELLS: f64 = 32768;
/** The cost of passing one pair of runs through the heap, in visits of a cell. */
const HEAP_COST: f64 = 24;

/** For each v, how many runs there are when the variables before v are the outer ones. */
export function runCounts(p: Polynomial): Block<i32> {
  const counts = Block.zeros<i32>(p.variableCount + 1);
  for (let i = 1; i < p.length; i++) {
    const v = firstDifference(p.monomial(i - 1), p.monomial(i), p.bits) + 1;
    counts[v] = counts[v] + 1;
  }
  counts[0] = 1;
  for (let v = 1; v <= p.variableCount; v++) counts[v] = counts[v] + counts[v - 1];
  return counts;
}

export class Split {
  cellCount: i32 = 1;
  /** How many pairs of runs pass through the heap. */
  pairs: f64 = 0;
  /** The inner variables that occur, from the last, and for each its number of exponents. */
  private innerCount: i32 = 0;
  private variables: Block<i32>;
  private radices: Block<u32>;
  outerMask: Monomial;

  /** The cheapest split for a product with these degrees, given its factors' run counts. */
  constructor(public bits: i32, public words: i32, degrees: Block<i32>, leftRuns: Block<i32>, rightRuns: Block<i32>) {
    const variableCount = (64 * words) >> ctz(bits);
    this.variables = Block.allocate<i32>(variableCount);
    this.radices = Block.allocate<u32>(variableCount);
    this.outerMask = Block.allocate<u64>(words);
    this.outerMask.fill(u64.MAX_VALUE, words);
    const firstInner = cheapestFirstInner(variableCount, degrees, leftRuns, rightRuns);
    this.pairs = <f64>leftRuns[firstInner] * rightRuns[firstInner];
    for (let v = variableCount - 1; v >= firstInner; v--) {
      if (degrees[v] == 0) continue;
      this.variables[this.innerCount] = v;
      this.radices[this.innerCount++] = degrees[v] + 1;
      this.cellCount *= degrees[v] + 1;
      const word = wordOf(v, bits);
      this.outerMask[word] = this.outerMask[word] & ~(((<u64>1 << bits) - 1) << shiftOf(v, bits));
    }
  }

  @inline
  cellOf(monomial: Monomial): i32 {
    let cell = 0;
    for (let k = this.innerCount - 1; k >= 0; k--) {
      cell = cell * this.radices[k] + exponentIn(monomial, this.variables[k], this.bits);
    }
    return cell;
  }

  /** Writes the monomial with this outer part and this cell. */
  @inline
  join(target: Monomial, outer: Monomial, cell: u32): void {
    for (let w = 0; w < this.words; w++) target[w] = outer[w];
    for (let k = 0; cell != 0; k++) {
      const rest = k == this.innerCount - 1 ? 0 : cell / this.radices[k];
      raiseExponent(target, this.variables[k], this.bits, cell - rest * this.radices[k]);
      cell = rest;
    }
  }
}

function cheapestFirstInner(variableCount: i32, degrees: Block<i32>, leftRuns: Block<i32>, rightRuns: Block<i32>): i32 {
  let volume: f64 = 1;
  for (let v = 0; v < variableCount; v++) volume *= <f64>degrees[v] + 1;
  let best = variableCount;
  let bestCost = Infinity;
  let cells: f64 = 1;
  for (let first = variableCount; cells <= MAX_CELLS; first--) {
    const pairs = <f64>leftRuns[first] * rightRuns[first];
    const cost = HEAP_COST * pairs + min(pairs * cells, volume) / 2 + cells;
    if (cost < bestCost) {
      bestCost = cost;
      best = first;
    }
    if (first == 0) break;
    cells *= <f64>degrees[first - 1] + 1;
  }
  return best;
}
