import { Block } from "../memory/block";
import { Multipliers, sum } from "../modular/vector";

/** Terms that each belong to a cell, and each grow by a ratio of their own. */
export class CellProgression {
  private terms: Block<u32>;
  private ratios: Multipliers;
  /** The terms are sorted by cell. Those of the r-th cell in use end before ends[r]. */
  private used: i32[];
  private ends: i32[];

  constructor(terms: Block<u32>, ratios: Block<u32>, cells: Block<i32>, private count: i32) {
    let highest = 0;
    for (let i = 0; i < count; i++) highest = max(highest, cells[i]);
    const next = Block.zeros<i32>(highest + 1);
    for (let i = 0; i < count; i++) next[cells[i]] = next[cells[i]] + 1;
    const used: i32[] = [];
    const ends: i32[] = [];
    for (let cell = 0, end = 0; cell <= highest; cell++) {
      if (next[cell] == 0) continue;
      const start = end;
      end += next[cell];
      next[cell] = start;
      used.push(cell);
      ends.push(end);
    }
    const sortedTerms = Block.allocate<u32>(count);
    const sortedRatios = Block.allocate<u32>(count);
    for (let i = 0; i < count; i++) {
      const slot = next[cells[i]];
      next[cells[i]] = slot + 1;
      sortedTerms[slot] = terms[i];
      sortedRatios[slot] = ratios[i];
    }
    this.terms = sortedTerms;
    this.ratios = new Multipliers(sortedRatios, count);
    this.used = used;
    this.ends = ends;
  }

  /** Multiplies each term by its ratio, and writes the sum of each cell in use. */
  next(sums: Block<u32>): void {
    this.ratios.apply(this.terms, 0, this.count, 0);
    for (let r = 0, start = 0; r < this.used.length; start = this.ends[r++]) {
      const size = this.ends[r] - start;
      sums[this.used[r]] = size == 1 ? this.terms[start] : sum(this.terms.from(start), size);
    }
  }
}
