// Zippel's sparse interpolation of H = (γ / lc G)·G over the current field, where G = gcd(a, b) and γ is a known
// multiple of its leading coefficient in the main variable. H's images are γ times the monic gcds of the images.
// One variable is added at a time, on the bet that a monomial absent at a random point is absent everywhere.
import { spend } from "../deadline";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { fieldOrder, inverseMod, mulMod } from "../modular/field";
import { randomUnit } from "../modular/random";
import { powers } from "../modular/vector";
import { Polynomial } from "../sparse/polynomial";
import { Trie } from "../sparse/trie";
import { gcdInPlace } from "../univariate/euclid";
import { interpolateRows, nodeAt } from "../univariate/interpolate";
import { Progression } from "../interpolation/progression";
import { GeometricPoints } from "../interpolation/recurrence";
import { Skeleton } from "../interpolation/skeleton";
import { VandermondeSystems, separate } from "../interpolation/vandermonde";

/** The tries and vectors are those of a, b and γ, in this order. */
const OPERANDS = 3;
/** With fewer elements than this for each exponent, values fit a monomial by chance too often. */
const ELEMENTS_PER_GUESS: u32 = 64;
/** An operand with at most one term in this many of a variable's powers has, most likely, a gcd that is sparse in it. */
const POWERS_PER_TERM = 4;
/** Below this degree, dense interpolation takes too few values to save any. */
const MIN_SPARSE_DEGREE = 24;
type Vectors = Block<Block<u32>>;

/** Finds the coefficients of H on a known skeleton. */
class Sampler {
  private systems: VandermondeSystems | null;
  private progressions: Block<Progression> = Block.allocate<Progression>(OPERANDS);
  private sampleCount: i32 = 0;

  constructor(private zippel: Zippel, skeleton: Skeleton, level: i32) {
    const point = Block.allocate<u32>(level + 1);
    const separated = separate([skeleton], point);
    this.systems = separated === null ? null : separated[0];
    this.sampleCount = separated === null ? 0 : separated[0].largest + i32(level > 0);
    for (let i = 0; i < OPERANDS; i++) this.progressions[i] = new Progression(zippel.tries[i], level, point);
  }

  /** False after an unlucky choice. The vectors are overwritten. */
  solve(vectors: Vectors, coefficients: Block<u32>): bool {
    const systems = this.systems;
    if (systems === null) return false;
    const degree = this.zippel.degrees[0];
    const samples = Block.allocate<u32>(<i64>(degree + 1) * this.sampleCount);
    for (let i = 0; i < OPERANDS; i++) this.progressions[i].restart(vectors[i]);
    for (let s = 0; s < this.sampleCount; s++) {
      const gamma = this.progressions[2].next();
      if (gamma.length == 0) return false;
      const gcd = gcdInPlace(this.progressions[0].next(), this.progressions[1].next());
      if (gcd.degree != degree) return false;
      const factor = mulMod(gamma.leading, inverseMod(gcd.leading));
      for (let e = 0; e <= degree; e++) samples[e * this.sampleCount + s] = mulMod(factor, gcd.coefficients[e]);
    }
    return systems.solve(samples, this.sampleCount, coefficients);
  }
}

/**
 * In a sparse gcd the later variables often give each term a single power, which two values reveal. If rows 0 and 1,
 * the values at start and start + 1, fit that for every term, this writes the coefficients as interpolateRows would.
 */
function fitMonomials(rows: Block<u32>, rowCount: i32, width: i32, start: u32): bool {
  if (fieldOrder / ELEMENTS_PER_GUESS < <u32>rowCount) return false;
  const inverse = inverseMod(start);
  const ratios = powers(mulMod(nodeAt(start, 1), inverse), rowCount - 1);
  const exponents = Block.zeros<i32>(width);
  for (let term = 0; term < width; term++) {
    while (mulMod(rows[term], ratios[exponents[term]]) != rows[width + term]) {
      exponents[term] = exponents[term] + 1;
      if (exponents[term] == rowCount) return false;
    }
    spend(exponents[term]);
  }
  const values = rows.copy(width);
  const inversePowers = powers(inverse, rowCount - 1);
  rows.fill(0, rowCount * width);
  for (let term = 0; term < width; term++) rows[exponents[term] * width + term] = mulMod(values[term], inversePowers[exponents[term]]);
  return true;
}

export class Zippel {
  tries: Block<Trie> = Block.allocate<Trie>(OPERANDS);

  /** degrees[k] bounds the degree of H in variables[k]; every image must have the degree degrees[0]. */
  constructor(a: Polynomial, b: Polynomial, gamma: Polynomial, public variables: i32[], public degrees: Block<i32>) {
    this.tries[0] = new Trie(a, variables);
    this.tries[1] = new Trie(b, variables);
    this.tries[2] = new Trie(gamma, variables);
  }

  private residues(): Vectors {
    const vectors = Block.allocate<Block<u32>>(OPERANDS);
    for (let i = 0; i < OPERANDS; i++) vectors[i] = this.tries[i].residues();
    return vectors;
  }

  private evaluate(level: i32, vectors: Vectors, value: u32): Vectors {
    const result = Block.allocate<Block<u32>>(OPERANDS);
    for (let i = 0; i < OPERANDS; i++) result[i] = this.tries[i].evaluate(level, vectors[i], value);
    return result;
  }

  /** H with its skeleton, or null after an unlucky choice. */
  discover(): Skeleton | null {
    return this.interpolate(this.variables.length - 1, this.residues());
  }

  private interpolate(level: i32, vectors: Vectors): Skeleton | null {
    if (level == 0) {
      const dense = Skeleton.dense(this.degrees[0]);
      return new Sampler(this, dense, 0).solve(vectors, dense.residues) ? dense : null;
    }
    const rowCount = this.degrees[level] + 1;
    if (<u32>rowCount > fieldOrder) return null;
    const start = randomUnit();
    const skeleton = this.interpolate(level - 1, this.evaluate(level, vectors, start));
    if (skeleton === null) return null;
    const sampler = new Sampler(this, skeleton, level - 1);
    if (this.looksSparse(level)) {
      const sparse = this.interpolateSparsely(level, vectors, start, skeleton, sampler);
      if (sparse !== null) return skeleton.extended(sparse, rowCount);
    }
    const rows = skeleton.residues.resized(skeleton.count, <i64>rowCount * skeleton.count);
    for (let j = 1, position = mark(); j < rowCount; j++, release(position)) {
      if (!sampler.solve(this.evaluate(level, vectors, nodeAt(start, j)), rows.from(j * skeleton.count))) return null;
      if (j == 1 && rowCount > 2 && fitMonomials(rows, rowCount, skeleton.count, start)) return skeleton.extended(rows, rowCount);
    }
    interpolateRows(rows, rowCount, skeleton.count, start);
    return skeleton.extended(rows, rowCount);
  }

  private looksSparse(level: i32): bool {
    const degree = this.degrees[level];
    if (degree < MIN_SPARSE_DEGREE || fieldOrder / ELEMENTS_PER_GUESS < <u32>degree) return false;
    const levels = this.tries[0].levels;
    return <i64>POWERS_PER_TERM * levels[level].count <= <i64>levels[level - 1].count * degree;
  }

  /** The rows of H's coefficients, from twice as many values as its longest has terms; null if that saves too few. */
  private interpolateSparsely(level: i32, vectors: Vectors, start: u32, skeleton: Skeleton, sampler: Sampler): Block<u32> | null {
    const points = new GeometricPoints(start, randomUnit(), this.degrees[level] + 1);
    const width = skeleton.count;
    let rows = skeleton.residues;
    for (let known = 1, count = 3; 2 * count <= this.degrees[level]; known = count, count = 2 * count - 1) {
      rows = rows.resized(known * width, <i64>count * width);
      for (let j = known, position = mark(); j < count; j++, release(position)) {
        if (!sampler.solve(this.evaluate(level, vectors, points.at(j)), rows.from(j * width))) return null;
      }
      const coefficients = points.interpolate(rows, count, width);
      if (coefficients !== null) return coefficients;
    }
    return null;
  }

  /** H's coefficients modulo another prime. False after an unlucky choice, now or for the skeleton. */
  replay(skeleton: Skeleton, coefficients: Block<u32>): bool {
    const position = mark();
    const found = new Sampler(this, skeleton, this.variables.length - 1).solve(this.residues(), coefficients);
    release(position);
    return found;
  }
}
