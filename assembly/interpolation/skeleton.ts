import { Remainders } from "../integer/remainders";
import { Block } from "../memory/block";
import { asResidue, mulMod } from "../modular/field";
import { powers } from "../modular/vector";
import { canonical } from "../sparse/coefficient";
import { raiseExponent } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";

/** The monomials of an interpolated polynomial, in a Trie's variables. Those with one main exponent are adjacent. */
export class Skeleton {
  count: i32 = 0;
  /** The coefficients in the field in which the skeleton was found. */
  residues: Block<u32>;
  private exponents: Block<i32>;

  constructor(public depth: i32, capacity: i32) {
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
  valuesAt(point: Block<u32>): Block<u32> {
    const values = Block.allocate<u32>(this.count);
    values.fill(1, this.count);
    for (let level = 1; level < this.depth; level++) {
      let degree = 0;
      for (let term = 0; term < this.count; term++) degree = max(degree, this.exponent(term, level));
      const table = powers(point[level], degree);
      for (let term = 0; term < this.count; term++) values[term] = mulMod(values[term], table[this.exponent(term, level)]);
    }
    return values;
  }

  /** The coefficients on the monomials of another skeleton, or null if that lacks one of these. */
  residuesOn(other: Skeleton): Block<u32> | null {
    const result = Block.zeros<u32>(other.count);
    let term = 0;
    for (let i = 0; i < other.count && term < this.count; i++) {
      let level = 0;
      while (level < this.depth && this.exponent(term, level) == other.exponent(i, level)) level++;
      if (level == this.depth) result[i] = this.residues[term++];
    }
    return term == this.count ? result : null;
  }

  /** Rewrites the coefficients as residues. False, and no change, if one is outside the prime field. */
  descend(): bool {
    for (let term = 0; term < this.count; term++) if (asResidue(this.residues[term]) < 0) return false;
    for (let term = 0; term < this.count; term++) this.residues[term] = asResidue(this.residues[term]);
    return true;
  }

  /** The polynomial with these monomials and coefficients, in the packing of `like`. */
  assemble(remainders: Remainders, variables: i32[], like: Polynomial): Polynomial {
    const result = like.emptyLike(this.count);
    for (let i = 0; i < this.count; i++) {
      const c = canonical(remainders.integer(i));
      if (c == 0) continue;
      const monomial = result.pushConstant(c);
      for (let k = 0; k < variables.length; k++) raiseExponent(monomial, variables[k], like.bits, this.exponent(i, k));
    }
    return result.sorted();
  }
}
