// Collins's resultant: evaluate the other variables on a grid, take resultants in one variable, interpolate, and
// combine enough primes for a proved bound on the coefficients. No point and no prime is unlucky, because the
// Sylvester determinant is taken at the operands' full degrees.
import { Int, addIntegers, bitLength, magnitude } from "../integer/integer";
import { Remainders } from "../integer/remainders";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { PRIME_BITS, PrimeSequence } from "../modular/primes";
import { canonical, characteristic } from "../sparse/coefficient";
import { bitsFor, raiseExponent, wordsFor } from "../sparse/monomial";
import { Polynomial } from "../sparse/polynomial";
import { Trie, variablesFrom } from "../sparse/trie";
import { Dense } from "../univariate/dense";
import { resultantInPlace } from "../univariate/euclid";
import { interpolateRows } from "../univariate/interpolate";

const MAX_GRID_POINTS: f64 = 1.6e7;
/** A grid with more points than this for each product of two terms is mostly empty, and subresultants do better. */
const MAX_POINTS_PER_TERM_PAIR: f64 = 4;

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

  /** Variable k takes the values 0 … counts[k] − 1, and variables 1 … k together span volumes[k] points. */
  constructor(a: Polynomial, b: Polynomial, private variables: i32[], private counts: Block<i32>, private volumes: Block<i32>) {
    const first = new Trie(a, variables);
    const second = new Trie(b, variables);
    this.first = first;
    this.second = second;
    this.firstImage = new Dense(Block.allocate<u32>(<i64>first.levels[0].degree + 1), 0);
    this.secondImage = new Dense(Block.allocate<u32>(<i64>second.levels[0].degree + 1), 0);
  }

  /** The resultant's coefficients modulo the current prime, with the last variable's exponent most significant. */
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
      this.fill(level - 1, this.first.evaluate(level, a, x), this.second.evaluate(level, b, x), out.from(x * width));
    }
    interpolateRows(out, this.counts[level], width, 0);
  }
}

/** The resultant of two polynomials of positive degree in the variable, or null if a grid does not suit them. */
export function denseResultant(a: Polynomial, b: Polynomial, variable: i32): Polynomial | null {
  a = a.alignedWith(b);
  b = b.alignedWith(a);
  const aDegrees = a.degrees();
  const bDegrees = b.degrees();
  const m = <i64>aDegrees[variable];
  const n = <i64>bDegrees[variable];
  const variables = variablesFrom(variable, aDegrees, bDegrees, a.variableCount);
  const bezoutBound = <f64>totalDegree(a, variables) * <f64>totalDegree(b, variables);
  const limit = min(MAX_GRID_POINTS, MAX_POINTS_PER_TERM_PAIR * a.length * b.length * <f64>(m * n));
  const counts = Block.allocate<i32>(variables.length);
  const volumes = Block.allocate<i32>(variables.length);
  let largest = 0;
  volumes[0] = 1;
  for (let k = 1; k < variables.length; k++) {
    const count = min(bezoutBound, <f64>(n * aDegrees[variables[k]] + m * bDegrees[variables[k]])) + 1;
    if (count * volumes[k - 1] > limit || (characteristic != 0 && count > characteristic)) return null;
    counts[k] = <i32>count;
    volumes[k] = volumes[k - 1] * counts[k];
    largest = max(largest, counts[k] - 1);
  }

  const volume = volumes[variables.length - 1];
  const grid = new Grid(a, b, variables, counts, volumes);
  const remainders = new Remainders(volume);
  if (characteristic != 0) {
    remainders.add(grid.residues());
  } else {
    // The determinant's coefficients sum, in magnitude, to at most the product of its rows' sums.
    const primes = new PrimeSequence();
    for (let bits = n * normBits(a) + m * normBits(b) + 2; bits > 0; bits -= PRIME_BITS) {
      primes.advance();
      remainders.add(grid.residues());
    }
  }
  const bits = bitsFor(largest);
  const result = Polynomial.empty(bits, wordsFor(a.variableCount, bits), 16);
  for (let point = volume - 1; point >= 0; point--) {
    const c = canonical(remainders.integer(point));
    if (c == 0) continue;
    const monomial = result.pushConstant(c);
    for (let k = 1; k < variables.length; k++) raiseExponent(monomial, variables[k], bits, (point / volumes[k - 1]) % counts[k]);
  }
  return result.sorted();
}
