import { spend } from "../deadline";
import { BIG, Int, asBig } from "../integer/integer";
import { Block } from "../memory/block";
import { Monomial } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";
import { Split } from "./split";

/** A factor's terms, cut into runs by a split. Terms arrive in descending order. */
export class Runs {
  count: i32 = 0;
  /** Run r has the terms from starts[r] to before starts[r + 1]. */
  starts: Block<i32>;
  cells: Block<i32>;
  coefficients: Block<Int>;
  private outers: Block<u64>;

  /** With `asLimbs`, even a small coefficient is stored as a Big. */
  constructor(private split: Split, private asLimbs: bool, private capacity: i32) {
    this.starts = Block.allocate<i32>(capacity + 1);
    this.cells = Block.allocate<i32>(capacity);
    this.coefficients = Block.allocate<Int>(capacity);
    this.outers = Block.allocate<u64>(<i64>capacity * split.words);
    this.starts[0] = 0;
  }

  static of(p: Polynomial, split: Split, asLimbs: bool): Runs {
    const runs = new Runs(split, asLimbs, p.length);
    for (let i = 0; i < p.length; i++) runs.push(p.monomial(i), split.cellOf(p.monomial(i)), p.coefficients[i]);
    return runs;
  }

  @inline
  get termCount(): i32 {
    return this.starts[this.count];
  }

  /** The part of a run's monomials that is in the outer variables. */
  @inline
  outer(run: i32): Monomial {
    return this.outers.from(run * this.split.words);
  }

  push(monomial: Monomial, cell: i32, coefficient: Int): void {
    spend(this.split.words);
    const term = this.termCount;
    if (term == this.capacity) this.grow();
    const outer = this.outer(this.count);
    let continues = this.count > 0;
    for (let w = 0; w < this.split.words; w++) {
      outer[w] = monomial[w] & this.split.outerMask[w];
      continues = continues && outer[w] == this.outer(this.count - 1)[w];
    }
    if (!continues) this.count++;
    this.starts[this.count] = term + 1;
    this.cells[term] = cell;
    this.coefficients[term] = this.asLimbs ? BIG + changetype<usize>(asBig(coefficient)) : coefficient;
  }

  private grow(): void {
    const terms = this.termCount;
    this.capacity = 2 * terms + 4;
    this.starts = this.starts.resized(this.count + 1, this.capacity + 1);
    this.cells = this.cells.resized(terms, this.capacity);
    this.coefficients = this.coefficients.resized(terms, this.capacity);
    this.outers = this.outers.resized(this.count * this.split.words, <i64>this.capacity * this.split.words);
  }
}
