// Sparse Hensel lifting over the current field (Monagan and Tuncer; Chen and Monagan). The variables come in one at
// a time, on the bet that the factors' monomials in the earlier ones are known. Those earlier variables are set to
// β, β², β³, …; each time two variables are left to lift in, and Vandermonde systems give the coefficients.
import { CellProgression } from "../../interpolation/cells";
import { Skeleton } from "../../interpolation/skeleton";
import { separate } from "../../interpolation/vandermonde";
import { mark, release } from "../../memory/arena";
import { Block } from "../../memory/block";
import { mulMod, negMod } from "../../modular/field";
import { Trie } from "../../sparse/trie";
import { Dense } from "../../univariate/dense";
import { Nodes, liftMonicFactors } from "./bivariate";
import { Plane } from "./plane";

/** A polynomial at every level: with the variables after that level fixed at the point. */
class Specializations {
  vectors: Block<Block<u32>>;

  constructor(private trie: Trie, variables: i32[], point: Block<u32>) {
    const vectors = Block.allocate<Block<u32>>(variables.length);
    vectors[variables.length - 1] = trie.residues();
    for (let k = variables.length - 1; k > 0; k--) vectors[k - 1] = trie.evaluate(k, vectors[k], point[variables[k]]);
    this.vectors = vectors;
  }

  planes(level: i32, beta: Block<u32>): PlaneProgression {
    const trie = this.trie;
    const width = trie.levels[0].degree + 1;
    let ratios = Block.allocate<u32>(trie.levels[0].count);
    let cells = trie.levels[0].exponents;
    ratios.fill(1, trie.levels[0].count);
    for (let k = 1; k <= level; k++) {
      const nodes = trie.levels[k];
      const inherited = Block.allocate<i32>(nodes.count);
      for (let i = 0; i < nodes.count; i++) inherited[i] = cells[nodes.parents[i]] + (k == level ? nodes.exponents[i] * width : 0);
      cells = inherited;
      ratios = trie.extendMonomials(k, ratios, k == level ? 1 : beta[k]);
    }
    return new PlaneProgression(trie.levels[level].degree + 1, width, this.vectors[level], ratios, cells, trie.levels[level].count);
  }
}

class PlaneProgression {
  private sums: CellProgression;

  constructor(private height: i32, private width: i32, terms: Block<u32>, ratios: Block<u32>, cells: Block<i32>, count: i32) {
    this.sums = new CellProgression(terms, ratios, cells, count);
  }

  next(): Plane {
    const plane = new Plane(this.height, this.width);
    this.sums.next(plane.cells);
    return plane;
  }
}

function imagesOfSkeleton(skeleton: Skeleton, beta: Block<u32>): PlaneProgression {
  const cells = Block.allocate<i32>(skeleton.count);
  for (let term = 0; term < skeleton.count; term++) cells[term] = skeleton.exponent(term, 0);
  return new PlaneProgression(1, cells[0] + 1, skeleton.residues, skeleton.valuesAt(beta), cells, skeleton.count);
}

/** What is known of a factor before the lift. */
export class Outline {
  /** The factor's monic image at the point, a multiple of its leading coefficient, and its degrees by level with that. */
  constructor(public image: Dense, public lead: Trie, public degrees: i32[]) {}
}

class SparseLift {
  skeletons: Skeleton[] = [];
  private whole: Specializations;
  private leads: Specializations[] = [];

  constructor(f: Trie, private variables: i32[], private point: Block<u32>, private outlines: Outline[], private nodes: Nodes) {
    this.whole = new Specializations(f, variables, point);
    for (let j = 0; j < outlines.length; j++) {
      const lead = new Specializations(outlines[j].lead, variables, point);
      const image = outlines[j].image;
      const skeleton = Skeleton.dense(image.degree);
      for (let e = 0; e <= image.degree; e++) skeleton.residues[image.degree - e] = mulMod(image.coefficients[e], lead.vectors[0][0]);
      this.leads.push(lead);
      this.skeletons.push(skeleton);
    }
  }

  /** For each factor, the values of its coefficient of yᵏxᵉ in row k·width + e; null after an unlucky choice. */
  private sample(level: i32, beta: Block<u32>, count: i32): Plane[] | null {
    const value = this.point[this.variables[level]];
    const planes = this.whole.planes(level, beta);
    const starts: PlaneProgression[] = [];
    const leads: PlaneProgression[] = [];
    const samples: Plane[] = [];
    let height = 0;
    for (let j = 0; j < this.outlines.length; j++) {
      starts.push(imagesOfSkeleton(this.skeletons[j], beta));
      leads.push(this.leads[j].planes(level, beta));
      samples.push(new Plane((this.outlines[j].degrees[level] + 1) * this.outlines[j].image.length, count));
      height = max(height, this.outlines[j].degrees[level] + 1);
    }
    for (let s = 0, position = mark(); s < count; s++, release(position)) {
      const images: Dense[] = [];
      for (let j = 0; j < starts.length; j++) {
        const start = starts[j].next();
        if (start.cells[start.width - 1] == 0) return null;
        images.push(new Dense(start.cells, start.width).makeMonic());
      }
      const lifted = liftMonicFactors(planes.next().shift(value, height), images, height, this.nodes);
      if (lifted === null) return null;
      for (let j = 0; j < lifted.length; j++) {
        const own = this.outlines[j].degrees[level] + 1;
        const factor = lifted[j].times(leads[j].next().shift(value, own).lead, own).shift(negMod(value), own);
        for (let cell = 0; cell < samples[j].height; cell++) samples[j].row(cell)[s] = factor.cells[cell];
      }
    }
    return samples;
  }

  /** False after an unlucky choice. */
  addVariable(level: i32): bool {
    const beta = Block.allocate<u32>(level);
    const systems = separate(this.skeletons, beta);
    if (systems === null) return false;
    let count = 0;
    for (let j = 0; j < systems.length; j++) count = max(count, systems[j].largest + i32(level > 1));
    const samples = this.sample(level, beta, count);
    if (samples === null) return false;
    for (let j = 0; j < systems.length; j++) {
      const rows = new Plane(this.outlines[j].degrees[level] + 1, this.skeletons[j].count);
      for (let k = 0; k < rows.height; k++) {
        if (!systems[j].solve(samples[j].row(k * this.outlines[j].image.length), count, rows.row(k))) return false;
      }
      const skeleton = this.skeletons[j].extended(rows.cells, rows.height);
      if (skeleton.count == 0 || skeleton.exponent(0, 0) != this.outlines[j].image.degree) return false;
      this.skeletons[j] = skeleton;
    }
    return true;
  }
}

/** The multiples of f's factors that have the outlines' leading coefficients, or null after an unlucky choice. */
export function liftSparseFactors(f: Trie, variables: i32[], point: Block<u32>, outlines: Outline[], nodes: Nodes): Skeleton[] | null {
  const lift = new SparseLift(f, variables, point, outlines, nodes);
  for (let level = 1; level < variables.length; level++) if (!lift.addVariable(level)) return null;
  return lift.skeletons;
}
