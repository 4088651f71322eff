// Symbolic preprocessing: the rows to be reduced, and a reducer for every monomial in them that has one.
import { spend } from "../deadline";
import { Block } from "../memory/block";
import { descendingOrder } from "../memory/sort";
import { Element } from "./element";
import { MonomialTable } from "./monomials";
import { Basis, Pair } from "./pairs";

/** A monomial multiple of an element. Its terms' columns are in the matrix's entries, from `start` on. */
export class Row {
  constructor(public element: Element, public start: i32) {}
}

/** Columns run from the greatest monomial down. It holds no coefficients, so it serves every prime. */
export class Matrix {
  /** The columns without a pivot. */
  freeColumns: Block<i32>;
  freeCount: i32 = 0;

  constructor(
    public columnCount: i32,
    public monomials: Block<i32>,
    public pivots: Array<Row | null>,
    public targets: Row[],
    public entries: Block<i32>,
    public entryCount: i32,
  ) {
    this.freeColumns = Block.allocate<i32>(columnCount);
    for (let column = 0; column < columnCount; column++) if (pivots[column] === null) this.freeColumns[this.freeCount++] = column;
  }
}

function byFallingLength(elements: Element[]): Element[] {
  const lengths = Block.allocate<u64>(elements.length);
  for (let k = 0; k < elements.length; k++) lengths[k] = elements[k].length;
  const order = descendingOrder(lengths, 1, elements.length);
  const sorted: Element[] = [];
  for (let k = 0; k < elements.length; k++) sorted.push(elements[order[k]]);
  return sorted;
}

/** Builds one matrix after another in the same storage. */
export class MatrixBuilder {
  private entries: Block<i32> = Block.allocate<i32>(0);
  private capacity: i32 = 0;
  private entryCount: i32 = 0;
  private monomials: i32[] = [];
  private pivots: Array<Row | null> = [];
  private targets: Row[] = [];

  constructor(private table: MonomialTable) {}

  private columnOf(monomial: i32): i32 {
    if (this.table.marks[monomial] == 0) {
      this.table.marks[monomial] = this.monomials.push(monomial);
      this.pivots.push(null);
    }
    return this.table.marks[monomial] - 1;
  }

  /** The multiple of the element that leads with this monomial. */
  private row(element: Element, lead: i32): Row {
    const table = this.table;
    const start = this.entryCount;
    this.entryCount += element.length;
    if (this.entryCount > this.capacity) {
      this.capacity = this.entryCount + this.entryCount / 2 + 64;
      this.entries = this.entries.resized(start, this.capacity);
    }
    spend(8 * element.length + 1);
    const multiplier = element.length == 0 ? 0 : table.quotient(lead, element.lead);
    const columns = this.entries.from(start);
    for (let i = 0; i < element.length; i++) {
      const monomial = table.product(multiplier, element.monomials[i]);
      const mark = table.marks[monomial];
      columns[i] = mark != 0 ? mark - 1 : this.columnOf(monomial);
    }
    return new Row(element, start);
  }

  addTarget(element: Element): void {
    this.targets.push(this.row(element, element.lead));
  }

  /** Of the multiples that lead with one lcm, the first is the pivot and the others are targets. */
  addPairs(pairs: Pair[], basis: Basis): void {
    const seen = new Set<i64>();
    for (let k = 0; k < 2 * pairs.length; k++) {
      const pair = pairs[k >> 1];
      const index = k & 1 ? pair.second : pair.first;
      const key = (<i64>pair.lcm << 32) | index;
      if (seen.has(key)) continue;
      seen.add(key);
      const row = this.row(basis.elements[index], pair.lcm);
      const column = this.columnOf(pair.lcm);
      if (this.pivots[column] === null) this.pivots[column] = row;
      else this.targets.push(row);
    }
  }

  /** The matrix's entries are valid until the next is begun. */
  finish(given: Element[]): Matrix {
    // The search runs from the end, and the shortest reducer brings in the fewest monomials.
    const reducers = byFallingLength(given);
    const table = this.table;
    const masks = Block.allocate<u64>(reducers.length);
    for (let k = 0; k < reducers.length; k++) masks[k] = table.maskOf(reducers[k].lead);
    for (let column = 0; column < this.monomials.length; column++) {
      if (this.pivots[column] !== null) continue;
      const monomial = this.monomials[column];
      let k = reducers.length - 1;
      for (const absent = ~table.maskOf(monomial); k >= 0; k--) if ((masks[k] & absent) == 0 && table.divides(reducers[k].lead, monomial)) break;
      spend(reducers.length - k);
      if (k < 0) continue;
      const row = this.row(reducers[k], monomial);
      this.pivots[column] = row;
    }

    const count = this.monomials.length;
    const order = table.order(changetype<Block<i32>>(this.monomials.dataStart), count);
    const monomials = Block.allocate<i32>(count);
    const renumbered = Block.allocate<i32>(count);
    const pivots = new Array<Row | null>(count);
    for (let column = 0; column < count; column++) {
      monomials[column] = this.monomials[order[column]];
      pivots[column] = this.pivots[order[column]];
      renumbered[order[column]] = column;
      table.marks[monomials[column]] = 0;
    }
    const entries = this.entries;
    for (let i = 0, end = this.entryCount; i < end; i++) entries[i] = renumbered[entries[i]];
    const matrix = new Matrix(count, monomials, pivots, this.targets, entries, this.entryCount);
    this.entryCount = this.monomials.length = this.pivots.length = 0;
    this.targets = [];
    return matrix;
  }
}
