// The linear algebra of F4 modulo the current prime.
import { spend } from "../deadline";
import { Block } from "../memory/block";
import { inverseMod, negMod, prime, reduce } from "../modular/field";
import { addScaled, scale } from "../modular/vector";
import { Matrix, Row } from "./matrix";

/** Rows reduced together. Their 64-bit sums for one column fill a cache line. */
export const BATCH = 8;

/** Adds products, and keeps each sum's high word below p, so that it never overflows. */
@inline
function accumulate(address: usize, products: v128, highP: v128): void {
  const sums = i64x2.add(v128.load(address), products);
  v128.store(address, i32x4.min_u(sums, i32x4.sub(sums, highP)));
}

/** Reduces a matrix's targets by its pivots, which are monic, a batch at a time in a dense buffer. */
export class BatchReducer {
  private sums: Block<u64>;
  private multipliers: Block<u32> = Block.allocate<u32>(BATCH);
  private remainders: Block<u32>;

  constructor(private matrix: Matrix) {
    this.sums = Block.zeros<u64>(<i64>matrix.columnCount * BATCH);
    this.remainders = Block.allocate<u32>(<i64>matrix.freeCount * BATCH);
  }

  /** What is left of a target on the free columns. Targets are asked for in order, and the vector may be overwritten. */
  remainder(target: i32): Block<u32> {
    if (target % BATCH == 0) this.reduceBatch(target, min(BATCH, this.matrix.targets.length - target));
    return this.remainders.from((target % BATCH) * this.matrix.freeCount);
  }

  private reduceBatch(first: i32, size: i32): void {
    const matrix = this.matrix;
    for (let lane = 0; lane < size; lane++) {
      const row = matrix.targets[first + lane];
      for (let i = 0; i < row.element.length; i++) this.sums[matrix.entries[row.start + i] * BATCH + lane] = row.element.residues[i];
    }
    spend(matrix.columnCount);
    for (let column = 0, free = 0; column < matrix.columnCount; column++) {
      const sums = this.sums.from(column * BATCH);
      const pivot = matrix.pivots[column];
      let any: u32 = 0;
      for (let lane = 0; lane < size; lane++) {
        const value = sums[lane] == 0 ? 0 : reduce(sums[lane]);
        sums[lane] = 0;
        any |= value;
        if (pivot === null) this.remainders[lane * matrix.freeCount + free] = value;
        else this.multipliers[lane] = negMod(value);
      }
      if (pivot === null) free++;
      else if (any != 0) this.addPivot(pivot, size);
    }
  }

  private addPivot(pivot: Row, size: i32): void {
    const columns = this.matrix.entries.from(pivot.start);
    const residues = pivot.element.residues;
    const length = pivot.element.length;
    const sums = this.sums;
    const highP = i64x2.splat(<u64>prime << 32);
    const low = v128.load(this.multipliers.address);
    const high = v128.load(this.multipliers.address, 16);
    spend(length * size);
    for (let i = 1; i < length; i++) {
      const address = sums.from(columns[i] * BATCH).address;
      const c = v128.load32_splat(residues.from(i).address);
      accumulate(address, i64x2.extmul_low_i32x4_u(low, c), highP);
      accumulate(address + 16, i64x2.extmul_high_i32x4_u(low, c), highP);
      if (size <= 4) continue;
      accumulate(address + 32, i64x2.extmul_low_i32x4_u(high, c), highP);
      accumulate(address + 48, i64x2.extmul_high_i32x4_u(high, c), highP);
    }
  }
}

/** The reduced echelon form of the targets' remainders. */
export class Echelon {
  /** By free column: the monic row that leads there, from that column on. */
  rows: Array<Block<u32> | null>;
  /** The targets that were independent of those before them. */
  useful: Row[] = [];

  constructor(matrix: Matrix) {
    const width = matrix.freeCount;
    const rows = new Array<Block<u32> | null>(width);
    this.rows = rows;
    const reducer = new BatchReducer(matrix);
    for (let target = 0; target < matrix.targets.length; target++) {
      const rest = reducer.remainder(target);
      this.eliminate(rest, 0, width);
      let lead = 0;
      while (lead < width && rest[lead] == 0) lead++;
      if (lead == width) continue;
      const row = rest.from(lead).copy(width - lead);
      scale(row, inverseMod(row[0]), width - lead);
      rows[lead] = row;
      this.useful.push(matrix.targets[target]);
    }
    for (let lead = width - 1; lead >= 0; lead--) {
      const row = rows[lead];
      if (row !== null) this.eliminate(row.from(-lead), lead + 1, width);
    }
  }

  private eliminate(vector: Block<u32>, first: i32, width: i32): void {
    for (let column = first; column < width; column++) {
      const row = this.rows[column];
      if (row !== null && vector[column] != 0) addScaled(vector.from(column), row, negMod(vector[column]), width - column);
    }
  }
}
