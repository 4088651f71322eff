import { spend } from "../deadline";
import {
  Big, GMP_LIMBS, Int, asBig, bitLength, fromTwoWords, fromWord, multiplyIntegers, signedSum,
} from "../integer/integer";
import { addLimbProduct, addLimbs, significantLimbs } from "../integer/limbs";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { Runs } from "./runs";

const TWO_TO_64: f64 = 18446744073709551616.0;
const INLINE_BITS = 62;
/** Empty cells are passed over a cache line at a time. */
const SKIPPED_WORDS = 8;

@inline
function areZeros(words: Block<i64>): bool {
  const at = words.address;
  return !v128.any_true(v128.or(v128.or(v128.load(at), v128.load(at, 16)), v128.or(v128.load(at, 32), v128.load(at, 48))));
}

const enum Width {
  /** One i64. */
  Word,
  /** The sum modulo 2^64, and a double that is within 2^62 of it and so fixes the rest. */
  TwoWords,
  /** A flag, then the sums of the positive and of the negative products as limbs. */
  Limbs,
}

/** A dense array of exact sums of products, in the narrowest form that cannot overflow. */
export class Cells {
  /** The most bits that a left coefficient may have: at least what the constructor was told. */
  leftBits: i32;
  /** No cell outside this range holds anything. */
  highest: i32 = -1;
  lowest: i32 = i32.MAX_VALUE;
  private width: Width;
  private limbs: i32 = 0;
  private wordsPerCell: i32;
  private data: Block<i64>;

  /** Each cell sums at most `summands` products of coefficients of the given sizes. */
  constructor(count: i32, leftBits: i32, rightBits: i32, summands: i32) {
    const growth = bitLength(summands);
    const wordBits = 63 - growth - rightBits;
    // Rounding errors total less than (summands + 2) · 2^−53 times the largest possible sum.
    const twoWordBits = rightBits > INLINE_BITS ? 0 : min(INLINE_BITS, 113 - 2 * growth - rightBits);
    const width = leftBits <= wordBits ? Width.Word : leftBits <= twoWordBits ? Width.TwoWords : Width.Limbs;
    const limbs = width == Width.Limbs ? (leftBits + 31) / 32 + (rightBits + 31) / 32 + 1 : 0;
    const wordsPerCell = width == Width.Word ? 1 : width == Width.TwoWords ? 2 : 1 + limbs;
    this.leftBits = width == Width.Word ? wordBits : width == Width.TwoWords ? twoWordBits : (leftBits + 31) & ~31;
    this.width = width;
    this.limbs = limbs;
    this.wordsPerCell = wordsPerCell;
    this.data = Block.zeros<i64>(<i64>count * wordsPerCell);
  }

  get needLimbs(): bool {
    return this.width == Width.Limbs;
  }

  /** Adds the product of each left term from `i` to before `iEnd` with each right term from `j` to before `jEnd`. */
  addProducts(left: Runs, i: i32, iEnd: i32, right: Runs, j: i32, jEnd: i32): void {
    const count = jEnd - j;
    if (count == 0) return;
    this.highest = max(this.highest, left.cells[i] + right.cells[j]);
    this.lowest = min(this.lowest, left.cells[iEnd - 1] + right.cells[jEnd - 1]);
    const cells = right.cells.from(j);
    const coefficients = right.coefficients.from(j);
    for (; i < iEnd; i++) {
      spend(count);
      const row = this.data.from(left.cells[i] * this.wordsPerCell);
      const factor = left.coefficients[i];
      if (this.width == Width.Word) addWordRow(row, factor, cells, coefficients, count);
      else if (this.width == Width.TwoWords) addTwoWordRow(row, factor, cells, coefficients, count);
      else this.addLimbRow(row, factor, cells, coefficients, count);
    }
  }

  private addLimbRow(row: Block<i64>, factor: Int, cells: Block<i32>, coefficients: Block<Int>, count: i32): void {
    const a = changetype<Big>(<usize>factor);
    spend(<i64>count * a.size * this.limbs);
    for (let j = 0; j < count; j++) {
      const b = changetype<Big>(<usize>coefficients[j]);
      const cell = row.from(cells[j] * this.wordsPerCell);
      cell[0] = 1;
      const sum = changetype<Block<u32>>(cell.from(1)).from(a.negative == b.negative ? 0 : this.limbs);
      if (min(a.size, b.size) >= GMP_LIMBS) {
        const position = mark();
        const product = asBig(multiplyIntegers(factor, coefficients[j]));
        addLimbs(sum, sum, this.limbs, product.limbs, product.size);
        release(position);
      } else if (a.size <= b.size) {
        addLimbProduct(sum, a.limbs, a.size, b.limbs, b.size);
      } else {
        addLimbProduct(sum, b.limbs, b.size, a.limbs, a.size);
      }
    }
  }

  /** The highest cell that may hold a sum, or −1 if all are empty. */
  @inline
  top(): i32 {
    const data = this.data;
    const step = this.wordsPerCell;
    const second = i32(this.width == Width.TwoWords);
    const lowest = this.lowest;
    let cell = this.highest;
    while (cell >= lowest && (data[cell * step] | data[cell * step + second]) == 0) {
      cell--;
      if (this.width != Width.Limbs) while (cell - SKIPPED_WORDS >= lowest && areZeros(data.from((cell + 1) * step - SKIPPED_WORDS))) cell -= SKIPPED_WORDS >> second;
    }
    if (cell < lowest) {
      cell = -1;
      this.lowest = i32.MAX_VALUE;
    }
    this.highest = cell;
    return cell;
  }

  /** Returns a cell's sum and empties it. */
  take(index: i32): Int {
    const cell = this.data.from(index * this.wordsPerCell);
    const low = cell[0];
    cell[0] = 0;
    if (this.width == Width.Word) return fromWord(low);
    if (this.width == Width.TwoWords) {
      const carries = <i64>nearest((reinterpret<f64>(cell[1]) - <f64>low) / TWO_TO_64);
      cell[1] = 0;
      return carries == 0 ? fromWord(low) : fromTwoWords(carries - i64(low < 0), low);
    }
    const positive = changetype<Block<u32>>(cell.from(1));
    const negative = positive.from(this.limbs);
    const sum = signedSum(
      positive, significantLimbs(positive, this.limbs), false, negative, significantLimbs(negative, this.limbs), true,
    );
    cell.fill(0, this.wordsPerCell);
    return sum;
  }
}

@inline
function addWordRow(row: Block<i64>, factor: i64, cells: Block<i32>, coefficients: Block<Int>, count: i32): void {
  for (let j = 0; j < count; j++) {
    const cell = row.from(cells[j]);
    cell[0] = cell[0] + factor * coefficients[j];
  }
}

@inline
function addTwoWordRow(row: Block<i64>, factor: i64, cells: Block<i32>, coefficients: Block<Int>, count: i32): void {
  const approximateFactor = <f64>factor;
  for (let j = 0; j < count; j++) {
    const cell = row.from(2 * cells[j]).address;
    const c = coefficients[j];
    store<i64>(cell, load<i64>(cell) + factor * c);
    store<f64>(cell, load<f64>(cell, 8) + approximateFactor * <f64>c, 8);
  }
}
