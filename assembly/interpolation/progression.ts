import { Block } from "../memory/block";
import { Multipliers, sum } from "../modular/vector";
import { Trie } from "../sparse/trie";
import { Dense } from "../univariate/dense";

/** The images in the main variable of a polynomial on one level of a trie, at the points β, β², β³, … */
export class Progression {
  private ratios: Multipliers;
  private terms: Block<u32>;
  private termCount: i32;
  /** The terms under node r of level 0 end before ends[r]. */
  private ends: Block<i32>;
  private image: Dense;

  constructor(private trie: Trie, level: i32, point: Block<u32>) {
    const roots = trie.levels[0].count;
    let values = Block.allocate<u32>(roots);
    const ends = Block.allocate<i32>(roots);
    values.fill(1, roots);
    for (let r = 0; r < roots; r++) ends[r] = r + 1;
    for (let k = 1; k <= level; k++) {
      values = trie.extendMonomials(k, values, point[k]);
      const nodes = trie.levels[k];
      for (let r = 0, node = 0; r < roots; r++) {
        while (node < nodes.count && nodes.parents[node] < ends[r]) node++;
        ends[r] = node;
      }
    }
    const termCount = trie.levels[level].count;
    this.termCount = termCount;
    this.ratios = new Multipliers(values, termCount);
    this.terms = values;
    this.ends = ends;
    this.image = new Dense(Block.allocate<u32>(<i64>trie.levels[0].degree + 1), 0);
  }

  /** Starts again from β, with these coefficients, which it overwrites. */
  restart(vector: Block<u32>): void {
    this.terms = vector;
  }

  /** The next image, valid until the one after it. */
  next(): Dense {
    const roots = this.trie.levels[0];
    const image = this.image;
    this.ratios.apply(this.terms, 0, this.termCount, 0);
    image.length = roots.degree + 1;
    image.coefficients.fill(0, image.length);
    for (let r = 0, start = 0; r < roots.count; start = this.ends[r++]) {
      image.coefficients[roots.exponents[r]] = sum(this.terms.from(start), this.ends[r] - start);
    }
    return image.trim();
  }
}
