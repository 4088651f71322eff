// Collins's resultant: evaluate the other variables on a grid, take resultants in one variable, interpolate, and
// combine enough primes for a proved bound on the coefficients. No point and no prime is unlucky, because the
// Sylvester determinant is taken at the operands' full degrees.
import { Int, addIntegers, bitLength, magnitude } from "../integer/integer";
import { Remainders } from "../integer/remainders";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { degreeForPoints } from "../modular/enlarge";
import { asResidue, nthElement, useExtension } from "../modular/field";
import { PRIME_BITS, PrimeSequence } from "../modular/primes";
import { canonical, characteristic } from "../sparse/coefficient";
import { bitsFor, raiseExponent, wordsFor } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";
import { Trie, variablesFrom } from "../sparse/trie";
import { Dense } from "../univariate/dense";
import { resultantInPlace } from "../univariate/euclid";
import { interpolateRows } from "../univariate/interpolate";

const MAX_GRID_POINTS: f64 = 1.6e7;
/** A grid with more points than this for each product of two terms and each row of the Sylvester matrix is mostly empty. */
const MAX_POINTS_PER_TERM_PAIR: f64 = 4;
/** In nanoseconds: what each prime and each point costs at least, and each step of Euclid's algorithm there. */
const COST_OF_PRIME: f64 = 1000;
const COST_OF_POINT: f64 = 150;
const COST_OF_STEP: f64 = 40;
/** How much slower an extension field is. */
const COST_OF_EXTENSION: f64 = 4;

function totalDegree(p: Polynomial, variables: i32[]): i64 {
  let largest: i64 = 0;
  for (let i = 0; i < p.length; i++) {
    let degree: i64 = 0;
    for (let k = 0; k < variables.length; k++) degree += p.exponent(i, variables[k]);
    largest = max(largest, degree);
  }
  return largest;
}

/** The bits of the sum of the coefficients' magnitudes. */
function normBits(p: Polynomial): i64 {
  const position = mark();
  let norm: Int = 0;
  for (let i = 0; i < p.length; i++) norm = addIntegers(norm, magnitude(p.coefficients[i]));
  const bits = bitLength(norm);
  release(position);
  return bits;
}

class Grid {
  private first: Trie;
  private second: Trie;
  private firstImage: Dense;
  private secondImage: Dense;

  /** Variable k takes the first counts[k] elements of the field, and variables 1 … k together span volumes[k] points. */
  constructor(a: Polynomial, b: Polynomial, private variables: i32[], private counts: Block<i32>, private volumes: Block<i32>) {
    const first = new Trie(a, variables);
    const second = new Trie(b, variables);
    this.first = first;
    this.second = second;
    this.firstImage = new Dense(Block.allocate<u32>(<i64>first.levels[0].degree + 1), 0);
    this.secondImage = new Dense(Block.allocate<u32>(<i64>second.levels[0].degree + 1), 0);
  }

  /** The resultant's coefficients in the current field, with the last variable's exponent most significant. */
  residues(): Block<u32> {
    const last = this.variables.length - 1;
    const result = Block.allocate<u32>(this.volumes[last]);
    const position = mark();
    this.fill(last, this.first.residues(), this.second.residues(), result);
    release(position);
    return result;
  }

  private fill(level: i32, a: Block<u32>, b: Block<u32>, out: Block<u32>): void {
    if (level == 0) {
      const m = this.first.levels[0].degree;
      const n = this.second.levels[0].degree;
      this.first.scatter(a, this.firstImage.coefficients);
      this.second.scatter(b, this.secondImage.coefficients);
      this.firstImage.length = m + 1;
      this.secondImage.length = n + 1;
      out[0] = resultantInPlace(this.firstImage.trim(), m, this.secondImage.trim(), n);
      return;
    }
    const width = this.volumes[level - 1];
    for (let x = 0, position = mark(); x < this.counts[level]; x++, release(position)) {
      this.fill(level - 1, this.first.evaluate(level, a, nthElement(x)), this.second.evaluate(level, b, nthElement(x)), out.from(x * width));
    }
    interpolateRows(out, this.counts[level], width, 0);
  }
}

/** The grid for two polynomials of one packing, and of positive degree in the variable. */
export class GridPlan {
  volume: f64 = 1;
  /** In nanoseconds, roughly. Infinite if there is no such grid. */
  cost: f64 = Infinity;
  isMostlyEmpty: bool = false;
  private variables: i32[];
  private counts: Block<i32>;
  private largestCount: i32 = 1;
  private primeCount: i64 = 1;
  private extension: i32 = 1;

  constructor(private a: Polynomial, private b: Polynomial, variable: i32) {
    const aDegrees = a.degrees();
    const bDegrees = b.degrees();
    const m = <f64>aDegrees[variable];
    const n = <f64>bDegrees[variable];
    const variables = variablesFrom(variable, aDegrees, bDegrees, a.variableCount);
    this.variables = variables;
    this.counts = Block.allocate<i32>(variables.length);
    const bezoutBound = <f64>totalDegree(a, variables) * <f64>totalDegree(b, variables);
    let costOfPoint = COST_OF_POINT + COST_OF_STEP * (m + n) + m * n / 2;
    for (let k = 1; k < variables.length; k++) {
      const count = min(bezoutBound, n * aDegrees[variables[k]] + m * bDegrees[variables[k]]) + 1;
      this.volume *= count;
      this.counts[k] = <i32>min(count, MAX_GRID_POINTS);
      this.largestCount = max(this.largestCount, this.counts[k]);
      costOfPoint += count / 2;
    }
    // The determinant's coefficients sum, in magnitude, to at most the product of its rows' sums.
    if (characteristic == 0) this.primeCount = (<i64>n * normBits(a) + <i64>m * normBits(b) + 1) / PRIME_BITS + 1;
    else this.extension = degreeForPoints(this.largestCount - 1, 0, 0);
    this.isMostlyEmpty = this.volume > MAX_POINTS_PER_TERM_PAIR * a.length * b.length * (m + n);
    if (this.volume > MAX_GRID_POINTS || this.extension == 0) return this;
    const primes = <f64>this.primeCount;
    this.cost = primes * (COST_OF_PRIME + this.volume * (costOfPoint * (this.extension > 1 ? COST_OF_EXTENSION : 1) + primes));
  }

  get dimensions(): i32 {
    return this.variables.length - 1;
  }

  get lastVariable(): i32 {
    return this.variables[this.dimensions];
  }

  run(): Polynomial {
    const variables = this.variables;
    const counts = this.counts;
    const volumes = Block.allocate<i32>(variables.length);
    volumes[0] = 1;
    for (let k = 1; k < variables.length; k++) volumes[k] = volumes[k - 1] * counts[k];
    const volume = volumes[variables.length - 1];
    const grid = new Grid(this.a, this.b, variables, counts, volumes);
    const remainders = new Remainders(volume);
    const primes = new PrimeSequence();
    for (let k: i64 = 0; k < this.primeCount; k++) {
      if (characteristic == 0) primes.advance();
      useExtension(this.extension);
      const residues = grid.residues();
      for (let point = 0; point < volume && this.extension > 1; point++) residues[point] = asResidue(residues[point]);
      useExtension(1);
      remainders.add(residues);
    }
    const bits = bitsFor(this.largestCount - 1);
    const result = Polynomial.empty(bits, wordsFor(this.a.variableCount, bits), 16);
    for (let point = volume - 1; point >= 0; point--) {
      if (remainders.isZero(point)) continue;
      const monomial = result.pushConstant(canonical(remainders.integer(point)));
      for (let k = 1; k < variables.length; k++) raiseExponent(monomial, variables[k], bits, (point / volumes[k - 1]) % counts[k]);
    }
    return result.sorted();
  }
}
