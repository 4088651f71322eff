// The resultant as the determinant of Bézout's matrix, expanded by minors. Nothing is divided, and each product has
// one short factor, so this suits sparse coefficients in many variables (Gentleman and Johnson).
import { mark } from "../memory/arena";
import { add, negated, subtract } from "../sparse/add";
import { coefficientOf } from "../sparse/collect";
import { costOfTermProduct } from "../product/kronecker";
import { multiply } from "../product/multiply";
import { Polynomial } from "../sparse/polynomial";
import { retain } from "../sparse/transfer";
import { termsOfPower } from "./subresultants";

/** There are 2^degree minors. */
export const MAX_MINORS_DEGREE = 18;
/** In nanoseconds, as are the grid's costs. */
const COST_OF_PRODUCT: f64 = 300;
const COST_OF_TERM_PAIR: f64 = 8;

/**
 * For the degrees m ≥ n. A minor of k rows has no more terms than there are products of k terms of each operand, nor
 * than its share of the resultant's `volume`, a box in so many dimensions.
 */
export function costOfMinors(a: Polynomial, m: i32, b: Polynomial, n: i32, volume: f64, dimensions: i32): f64 {
  const entryBits = a.coefficientBits() + b.coefficientBits();
  const entryTerms = min(2 * <f64>a.length * b.length / (m + 2), 1 + volume * Math.pow(1.0 / m, dimensions));
  let cost: f64 = 0;
  let minors: f64 = 1;
  for (let k = 1; k < m; k++) {
    const terms = min(termsOfPower(a.length, min(k, n)) * termsOfPower(b.length, k), 1 + volume * Math.pow(<f64>k / m, dimensions));
    minors *= <f64>(m - k + 1) / k;
    cost += minors * (m - k) * (COST_OF_PRODUCT + terms * entryTerms * (COST_OF_TERM_PAIR + costOfTermProduct(k * entryBits, entryBits)));
  }
  return cost;
}

/** The coefficients of x^shift·p, up to the degree. */
function coefficientsOf(p: Polynomial, variable: i32, shift: i32, degree: i32): Polynomial[] {
  const coefficients: Polynomial[] = [];
  for (let e = 0; e <= degree; e++) coefficients.push(e < shift ? p.emptyLike(0) : coefficientOf(p, variable, e - shift));
  return coefficients;
}

/**
 * With c = x^(m − n)·b, the first n rows are Bₖ = x·Bₖ₋₁ + aₘ₋ₖ₊₁·c − cₘ₋ₖ₊₁·a, whose degrees stay below m. The others
 * are b, x·b, x²·b, … The determinant is the resultant times (−1)^(n·(m − n)).
 */
function bezoutRows(a: Polynomial, m: i32, b: Polynomial, n: i32, variable: i32): Polynomial[][] {
  const first = coefficientsOf(a, variable, 0, m);
  const second = coefficientsOf(b, variable, m - n, m);
  const rows: Polynomial[][] = [];
  for (let k = 0; k < n; k++) {
    const row: Polynomial[] = [];
    for (let e = 0; e < m; e++) {
      const bracket = subtract(multiply(first[m - k], second[e]), multiply(second[m - k], first[e]));
      row.push(k > 0 && e > 0 ? add(rows[k - 1][e - 1], bracket) : bracket);
    }
    rows.push(row);
  }
  for (let shift = 0; shift < m - n; shift++) rows.push(coefficientsOf(b, variable, shift, m - 1));
  return rows;
}

class Minors {
  /** By its set of columns, as bits, a minor of the first rows. */
  private known: Array<Polynomial | null>;

  constructor(private rows: Polynomial[][]) {
    this.known = new Array<Polynomial | null>(1 << rows.length);
  }

  /** Along its last row. A minor that only meets zeros is never computed. */
  of(columns: i32): Polynomial {
    const row = this.rows[popcnt(columns) - 1];
    if (popcnt(columns) == 1) return row[ctz(columns)];
    const known = this.known[columns];
    if (known !== null) return known;
    for (let rest = columns; rest != 0; rest &= rest - 1) if (row[ctz(rest)].length > 0) this.of(columns ^ (rest & -rest));
    let sum = row[0].emptyLike(0);
    let isNegated = (popcnt(columns) & 1) == 0;
    const position = mark();
    for (let rest = columns; rest != 0; rest &= rest - 1, isNegated = !isNegated) {
      const entry = row[ctz(rest)];
      if (entry.length == 0) continue;
      const product = multiply(entry, this.of(columns ^ (rest & -rest)));
      sum = retain(position, isNegated ? subtract(sum, product) : add(sum, product));
    }
    this.known[columns] = sum;
    return sum;
  }
}

/** For the degrees m ≥ n ≥ 1 in the variable. */
export function resultantByMinors(a: Polynomial, m: i32, b: Polynomial, n: i32, variable: i32): Polynomial {
  const determinant = new Minors(bezoutRows(a, m, b, n, variable)).of((1 << m) - 1);
  return n & (m - n) & 1 ? negated(determinant) : determinant;
}
