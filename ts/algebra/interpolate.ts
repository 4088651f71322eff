// A null space over K(v) from its values at integers. Its cost follows the size of the answer, where elimination pays
// for minors that are far larger.
import type { Variable } from "../kernel/polynomial.js";
import { Random } from "../kernel/random.js";
import { smallIntegers } from "./evaluate.js";
import type { Fraction } from "./fraction.js";
import { dot, nullSpace, ownColumn, type Matrix } from "./matrix.js";
import { withoutDenominators } from "./relations.js";
import type { Tower } from "./tower.js";
import { coefficients, fromCoefficients } from "./univariate.js";

/** Elimination is faster on a matrix with fewer rows or lower degrees, and with more variables the points are too many. */
const MIN_ROWS = 6;
const MIN_DEGREE_SUM = 40;
const MAX_VARIABLES = 2;
const SPARE_POINTS = 2;

interface Sample {
  point: number;
  basis: (readonly Fraction[])[];
}

/** The denominator of a rational function with these values, if a few of them are to spare. */
function denominatorThrough(field: Tower, v: Variable, points: readonly number[], values: readonly Fraction[]): Fraction | null {
  const length = (points.length - SPARE_POINTS) >> 1;
  const rows = points.map((point, i) => {
    const powers = Array.from({ length }, (_, k) => field.integer(BigInt(point) ** BigInt(k)));
    return [...powers, ...powers.map((power) => power.mul(values[i]))];
  });
  const relation = nullSpace(field, rows, 2 * length).at(0);
  return relation === undefined ? null : fromCoefficients(field, relation.slice(length), v);
}

/** Newton's interpolation. The values may be polynomials in other variables. */
function polynomialThrough(field: Tower, v: Variable, points: readonly number[], values: readonly Fraction[]): Fraction {
  let [result, basis] = [field.zero, field.one];
  points.forEach((point, i) => {
    result = result.add(values[i].sub(result.substitute(v, point)).div(basis.substitute(v, point)).mul(basis));
    basis = basis.mul(field.variable(v).sub(point));
  });
  return result;
}

function reconstruct(field: Tower, v: Variable, index: Variable, samples: readonly Sample[]): Fraction[][] | null {
  const points = samples.map(({ point }) => point);
  const random = new Random(samples.length);
  const weights = samples[0].basis.flat().map(() => field.integer(random.around(1000)));
  const denominator = denominatorThrough(field, v, points, samples.map(({ basis }) => dot(field, basis.flat(), weights)));
  return denominator && samples[0].basis.map((vector, k) => {
    const values = samples.map(({ point, basis }) => fromCoefficients(field, basis[k], index).mul(denominator.substitute(v, point)));
    return coefficients(polynomialThrough(field, v, points, values), index, vector.length).map((entry) => entry.div(denominator));
  });
}

/** For a matrix with independent rows; null if elimination suits it better. */
export function nullSpaceByInterpolation(field: Tower, matrix: Matrix<Fraction>, columnCount: number): Fraction[][] | null {
  const variables = matrix.length < MIN_ROWS ? [] : field.freeVariablesOf(matrix.flat());
  if (variables.length === 0 || variables.length > MAX_VARIABLES) return null;
  const degreeSum = (v: Variable): number => matrix.reduce((sum, row) => sum + Math.max(...row.map(({ num, den }) => num.degree(v) + den.degree(v))), 0);
  const v = variables.reduce((a, b) => (degreeSum(b) > degreeSum(a) ? b : a));
  return degreeSum(v) < MIN_DEGREE_SUM ? null : field.pool.withScratch((index) => interpolate(field, matrix, columnCount, v, index));
}

/** A vector is handled as one polynomial in `index`. */
function interpolate(field: Tower, matrix: Matrix<Fraction>, columnCount: number, v: Variable, index: Variable): Fraction[][] | null {
  // At an unlucky point the pivots move to later columns, so the vectors' own columns move to earlier ones.
  const luck = ({ basis }: Sample): number => basis.reduce((sum, vector) => sum + ownColumn(field, vector), 0);
  const packedRows = matrix.map((row) => fromCoefficients(field, withoutDenominators(field, row), index));
  let samples: Sample[] = [];
  let wanted = 4 + SPARE_POINTS;
  for (const point of smallIntegers()) {
    const image = packedRows.map((row) => coefficients(row.substitute(v, point), index, columnCount));
    const sample = { point, basis: nullSpace(field, image, columnCount) };
    if (sample.basis.length !== columnCount - matrix.length || (samples.length > 0 && luck(sample) < luck(samples[0]))) continue;
    samples = [...samples.filter((other) => luck(other) === luck(sample)), sample];
    if (samples.length < wanted) continue;
    const basis = reconstruct(field, v, index, samples);
    if (basis?.every((vector) => annihilates(field, matrix, withoutDenominators(field, vector)))) return basis;
    wanted += 2 + (wanted >> 2);
  }
  return null;
}

function annihilates(field: Tower, matrix: Matrix<Fraction>, vector: readonly Fraction[]): boolean {
  return matrix.every((row) => dot(field, row, vector).isZero);
}
