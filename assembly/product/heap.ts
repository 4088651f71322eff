import { spend } from "../deadline";
import { Block } from "../memory/block";
import { Cells } from "./cells";
import { Monomial } from "../sparse/monomial";
import { Runs } from "./runs";

/**
 * Pairs of a left run and a right run, ordered by the outer part of their product. Each left run (a row) is in the
 * heap at most once, with the next right run that it has to meet.
 */
export class PairHeap {
  size: i32 = 0;
  /** The first word of each entry's product, which settles nearly every comparison. */
  private keys: Block<u64>;
  /** row·2^32 + column. */
  private pairs: Block<u64>;

  constructor(private left: Runs, private right: Runs, private words: i32, private capacity: i32) {
    this.keys = Block.allocate<u64>(capacity);
    this.pairs = Block.allocate<u64>(capacity);
  }

  @inline
  private word(pair: u64, w: i32): u64 {
    return this.left.outer(<i32>(pair >> 32))[w] + this.right.outer(<i32>pair)[w];
  }

  private exceedsInLaterWords(pair: u64, other: u64): bool {
    for (let w = 1; w < this.words; w++) {
      if (this.word(pair, w) != this.word(other, w)) return this.word(pair, w) > this.word(other, w);
    }
    return false;
  }

  @inline
  private exceeds(key: u64, pair: u64, slot: i32): bool {
    const other = this.keys[slot];
    return key > other || (this.words > 1 && key == other && this.exceedsInLaterWords(pair, this.pairs[slot]));
  }

  insert(row: i32, column: i32): void {
    if (this.size == this.capacity) {
      this.capacity *= 2;
      this.keys = this.keys.resized(this.size, this.capacity);
      this.pairs = this.pairs.resized(this.size, this.capacity);
    }
    this.siftUp(this.size++, (<u64>row << 32) | column);
  }

  @inline
  private siftUp(slot: i32, pair: u64): void {
    const key = this.word(pair, 0);
    for (let parent = (slot - 1) >> 1; slot > 0 && this.exceeds(key, pair, parent); parent = (slot - 1) >> 1) {
      this.keys[slot] = this.keys[parent];
      this.pairs[slot] = this.pairs[parent];
      slot = parent;
    }
    this.keys[slot] = key;
    this.pairs[slot] = pair;
  }

  /** Floyd's way: the hole sinks to a leaf with one comparison a level, and the new entry rises from there. */
  private replaceTop(pair: u64): void {
    const keys = this.keys;
    const pairs = this.pairs;
    const size = this.size;
    const isLong = this.words > 1;
    let slot = 0;
    for (let child = 1; child < size; child = 2 * slot + 1) {
      if (child + 1 < size) {
        if (isLong && keys[child + 1] == keys[child]) child += i32(this.exceedsInLaterWords(pairs[child + 1], pairs[child]));
        else child += i32(keys[child + 1] > keys[child]);
      }
      keys[slot] = keys[child];
      pairs[slot] = pairs[child];
      slot = child;
    }
    this.siftUp(slot, pair);
  }

  /** Writes the outer part of the largest product. */
  @inline
  readTop(outer: Monomial): void {
    outer[0] = this.keys[0];
    for (let w = 1; w < this.words; w++) outer[w] = this.word(this.pairs[0], w);
  }

  @inline
  private topIs(outer: Monomial): bool {
    let equal = this.size > 0 && this.keys[0] == outer[0];
    for (let w = 1; w < this.words && equal; w++) equal = this.word(this.pairs[0], w) == outer[w];
    return equal;
  }

  /** Sums the products with this outer part into the cells. A row that leaves column 0 lets the next row in. */
  drain(outer: Monomial, cells: Cells): void {
    const left = this.left;
    const right = this.right;
    while (this.topIs(outer)) {
      const pair = this.pairs[0];
      const row = <i32>(pair >> 32);
      const column = <i32>pair;
      cells.addProducts(left, left.starts[row], left.starts[row + 1], right, right.starts[column], right.starts[column + 1]);
      this.replaceTop(column + 1 < right.count ? pair + 1 : this.pairs[--this.size]);
      if (column == 0 && row + 1 < left.count) this.insert(row + 1, 0);
    }
    // The caller scans these cells next.
    spend(max<i64>(0, <i64>cells.highest - cells.lowest) + 8 * this.words);
  }
}
