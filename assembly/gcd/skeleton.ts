import { Block } from "../memory/block";
import { mulMod } from "../modular/field";
import { powers } from "../modular/vector";

/** The monomials of an interpolated polynomial, in a Trie's variables. Those with one main exponent are adjacent. */
export class Skeleton {
  count: i32 = 0;
  /** The coefficients modulo the prime at which the skeleton was found. */
  residues: Block<u32>;
  private exponents: Block<i32>;

  constructor(private depth: i32, capacity: i32) {
    this.residues = Block.allocate<u32>(capacity);
    this.exponents = Block.allocate<i32>(<i64>capacity * depth);
  }

  /** Every power of the main variable up to `degree`. */
  static dense(degree: i32): Skeleton {
    const skeleton = new Skeleton(1, degree + 1);
    for (; skeleton.count <= degree; skeleton.count++) skeleton.exponents[skeleton.count] = degree - skeleton.count;
    return skeleton;
  }

  @inline
  exponent(term: i32, level: i32): i32 {
    return this.exponents[term * this.depth + level];
  }

  /** Adds a variable. Row e holds the coefficient of its e-th power in each term. */
  extended(rows: Block<u32>, rowCount: i32): Skeleton {
    let size = 0;
    for (let i = 0; i < rowCount * this.count; i++) size += i32(rows[i] != 0);
    const result = new Skeleton(this.depth + 1, size);
    for (let term = 0; term < this.count; term++) {
      for (let e = rowCount - 1; e >= 0; e--) {
        if (rows[e * this.count + term] == 0) continue;
        const exponents = result.exponents.from(result.count * result.depth);
        exponents.assign(this.exponents.from(term * this.depth), this.depth);
        exponents[this.depth] = e;
        result.residues[result.count++] = rows[e * this.count + term];
      }
    }
    return result;
  }

  /** Each monomial's value when the variables after the main one take the values point[1], point[2], … */
  valuesAt(point: Block<u32>, degrees: Block<i32>): Block<u32> {
    const values = Block.allocate<u32>(this.count);
    values.fill(1, this.count);
    for (let level = 1; level < this.depth; level++) {
      const table = powers(point[level], degrees[level]);
      for (let term = 0; term < this.count; term++) values[term] = mulMod(values[term], table[this.exponent(term, level)]);
    }
    return values;
  }
}
