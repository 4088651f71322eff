// Zippel's sparse interpolation of H = (γ / lc G)·G modulo a prime, where G = gcd(a, b) and γ is a multiple of its
// leading coefficient in the main variable. The variables are added one at a time.
import type { Random } from "../random.js";
import { DenseRing, interpolateRows, trimmed, type Dense } from "./dense.js";
import type { WordField } from "./residues.js";
import type { Trie } from "./trie.js";

/** Monomials in the tries' variables, by descending main exponent. */
export type Skeleton = readonly (readonly number[])[];

export interface Interpolant {
  skeleton: Skeleton;
  residues: Int32Array;
}

/** Those of a, b and γ, on one level. */
type Vectors = readonly Int32Array[];

/** Solves Σⱼ cⱼ·nodesⱼ^i = samplesᵢ₋₁ for i = 1, 2, …, with the rows of the inverse matrix; null if two nodes coincide. */
function invertVandermonde(dense: DenseRing, nodes: readonly number[]): Int32Array[] | null {
  if (new Set(nodes).size < nodes.length) return null;
  const { field } = dense;
  const linear = nodes.map((node) => Int32Array.of(field.neg(node), 1));
  const master = linear.reduce<Dense>((product, factor) => dense.mul(factor, product), Int32Array.of(1));
  return nodes.map((node, j) => {
    const [others] = dense.divide(master, linear[j]);
    return field.scaled(others, field.inverse(field.mul(node, dense.evaluate(others, node))));
  });
}

export class Zippel {
  private readonly dense: DenseRing;

  /** The tries are those of a, b and γ. bounds[k] limits the degree of H in their variable k. */
  constructor(
    private readonly field: WordField,
    private readonly tries: readonly Trie[],
    private readonly bounds: readonly number[],
    private readonly random: Random,
  ) {
    this.dense = new DenseRing(field);
  }

  private randomUnit(): number {
    return 1 + this.random.below(this.field.prime - 1);
  }

  /** H's image, given those of a, b and γ; null where γ vanishes. */
  private image([a, b, gamma]: Vectors): Dense | null {
    return gamma[0] === 0 ? null : this.field.scaled(this.dense.gcd(trimmed(a), trimmed(b)), gamma[0]);
  }

  /** A function that finds H's coefficients on the skeleton, from images at the powers of a random point. */
  private sampler(skeleton: Skeleton, level: number): (vectors: Vectors) => Int32Array | null {
    const { field, tries } = this;
    const point = this.bounds.map(() => this.randomUnit());
    const degree = skeleton[0][0];
    const groups = Array.from({ length: degree + 1 }, (): number[] => []);
    for (const key of skeleton)
      groups[degree - key[0]].push(
        key.reduce((value, e, k) => (k === 0 ? 1 : field.mul(value, field.pow(point[k], e))), 1),
      );
    const inverses = groups.map((nodes) => invertVandermonde(this.dense, nodes));
    const monomials = tries.map((trie) => trie.monomials(field, level, point));
    const advance = (terms: Int32Array, operand: number): Int32Array => {
      const [{ mains, values }, sums] = [monomials[operand], new Int32Array(tries[operand].levels[0].degree + 1)];
      field.deadline.tick(terms.length);
      for (let i = 0; i < terms.length; i++)
        sums[mains[i]] = field.add(sums[mains[i]], (terms[i] = field.mul(terms[i], values[i])));
      return sums;
    };
    return (vectors) => {
      const images: Dense[] = [];
      while (groups.some((group) => group.length > images.length)) {
        const image = this.image(vectors.map(advance));
        if (image?.length !== degree + 1) return null;
        images.push(image);
      }
      if (!inverses.every((rows) => rows !== null)) return null;
      const solve = (row: Int32Array, e: number): number =>
        row.reduce((sum, c, s) => field.add(sum, field.mul(c, images[s][e])), 0);
      return new Int32Array(inverses.flatMap((rows, k) => rows.map((row) => solve(row, degree - k))));
    };
  }

  private interpolate(level: number, vectors: Vectors): Interpolant | null {
    const { field, tries } = this;
    if (level === 0) {
      const residues = this.image(vectors.map((vector, k) => tries[k].scatter(vector)))?.reverse();
      return residues ? { skeleton: Array.from(residues, (_, k) => [residues.length - 1 - k]), residues } : null;
    }
    const start = this.randomUnit();
    const at = (j: number): Vectors =>
      vectors.map((vector, k) => tries[k].evaluate(field, level, vector, field.add(start, j)));
    const known = this.interpolate(level - 1, at(0));
    if (known === null || known.skeleton[0][0] === 0) return known;
    if (this.bounds[level] >= field.prime) return null;
    const width = known.skeleton.length;
    const rows = new Int32Array((this.bounds[level] + 1) * width);
    const sample = this.sampler(known.skeleton, level - 1);
    for (let j = 0; j <= this.bounds[level]; j++) {
      const row = j === 0 ? known.residues : sample(at(j));
      if (row === null) return null;
      rows.set(row, j * width);
    }
    interpolateRows(field, rows, width, start);
    const [skeleton, residues]: [number[][], number[]] = [[], []];
    for (const [i, key] of known.skeleton.entries()) {
      for (let e = this.bounds[level]; e >= 0; e--) {
        if (rows[e * width + i] === 0) continue;
        skeleton.push([...key, e]);
        residues.push(rows[e * width + i]);
      }
    }
    return { skeleton, residues: new Int32Array(residues) };
  }

  private get residues(): Vectors {
    return this.tries.map((trie) => trie.residues(this.field));
  }

  /** Null after an unlucky choice. It stops early, with the main exponent 0, if the operands are coprime. */
  discover(): Interpolant | null {
    return this.interpolate(this.bounds.length - 1, this.residues);
  }

  /** H's coefficients on a skeleton from another prime. */
  replay(skeleton: Skeleton): Int32Array | null {
    return this.sampler(skeleton, this.bounds.length - 1)(this.residues);
  }
}
