import type { Fraction } from "../fields/fraction.js";
import { dot, nullSpaceByElimination, ownColumn, transpose, type Matrix } from "./matrix.js";
import { reconstructions } from "../modular/reconstruct.js";
import { withoutDenominators } from "./relations.js";
import { Specialization } from "../modular/specialize.js";
import type { Tower } from "../fields/tower.js";

/** Smaller matrices are eliminated before an image would be ready. */
const MIN_COLUMNS = 4;
const MIN_ROWS_TO_INTERPOLATE = 6;
const MIN_TERMS_TO_INTERPOLATE = 40;

function imageOf(map: Specialization, matrix: Matrix<Fraction>): number[][] | null {
  const image = matrix.map((row) => {
    map.target.kernels.deadline.tick(row.length);
    return row.map((entry) => map.apply(entry) ?? NaN);
  });
  return image.some((row) => row.some(Number.isNaN)) ? null : image;
}

/** A quick test modulo a prime, which almost never misses. */
export function nullSpaceIsCertainlyZero(field: Tower, matrix: Matrix<Fraction>, columnCount: number): boolean {
  const map = Specialization.of(field);
  const image = imageOf(map, matrix);
  return image !== null && map.target.nullSpace(image, columnCount).length === 0;
}

function nullSpaceOverQ(field: Tower, matrix: Matrix<Fraction>, columnCount: number): Fraction[][] {
  const { kernels } = field.ring;
  const rows = matrix.map((row) => {
    kernels.deadline.tick(row.length);
    const multiple = row.reduce(
      (lcm, { den }) =>
        den.isOne ? lcm : (lcm / kernels.integerGcd(lcm, den.leadingCoefficient)) * den.leadingCoefficient,
      1n,
    );
    return row.map(({ num, den }) => num.leadingCoefficient * (multiple / den.leadingCoefficient));
  });
  return kernels.integerNullSpace(rows, columnCount).map((vector) => {
    const last = vector.findLast((entry) => entry !== 0n) ?? 1n;
    return vector.map((entry) => field.rational(entry, last));
  });
}

/** Elimination pays for minors, which can be far larger than the answer. Interpolation pays for the answer alone. */
function isHeavy(matrix: Matrix<Fraction>): boolean {
  const termSum = matrix.reduce((sum, row) => sum + Math.max(...row.map((entry) => entry.termCount - 2)), 0);
  return matrix.length >= MIN_ROWS_TO_INTERPOLATE && termSum >= MIN_TERMS_TO_INTERPOLATE;
}

function* basesByInterpolation(
  field: Tower,
  matrix: Matrix<Fraction>,
  ownColumns: readonly number[],
): Generator<Fraction[][]> {
  const width = matrix[0].length;
  const probe = (map: Specialization): number[] | null => {
    const image = imageOf(map, matrix);
    const basis = image === null ? [] : map.target.nullSpace(image, width);
    return basis.map((vector) => ownColumn(map.target, vector)).join() === ownColumns.join() ? basis.flat() : null;
  };
  for (const entries of reconstructions(field, field.transcendentalsOf(matrix.flat()), probe)) {
    yield ownColumns.map((_, k) => entries.slice(k * width, (k + 1) * width));
  }
}

/**
 * The null space from an image modulo a prime, which shows the columns that matter and the rows that suffice.
 * The image's null space is never smaller than the true one, so as many checked vectors are a whole basis.
 * Null if the image was unlucky.
 */
export function nullSpaceOverTower(field: Tower, matrix: Matrix<Fraction>, columnCount: number): Fraction[][] | null {
  if (columnCount < MIN_COLUMNS) return null;
  if (matrix.every((row) => row.every((entry) => entry.isNumber))) return nullSpaceOverQ(field, matrix, columnCount);
  const map = Specialization.of(field);
  const image = imageOf(map, matrix);
  if (image === null) return null;
  const imageBasis = map.target.nullSpace(image, columnCount);
  if (imageBasis.length === 0) return [];

  const support = [...imageBasis[0].keys()].filter((column) => imageBasis.some((vector) => vector[column] !== 0));
  const restrict = <T>(row: readonly T[]): T[] => support.map((column) => row[column]);
  const cost = matrix.map((row) => restrict(row).reduce((sum, entry) => sum + entry.termCount, 0));
  const cheapestFirst = [...matrix.keys()].sort((a, b) => cost[a] - cost[b]);
  const relations = map.target.nullSpace(
    transpose(
      cheapestFirst.map((r) => restrict(image[r])),
      support.length,
    ),
    matrix.length,
  );
  const redundant = new Set(relations.map((relation) => cheapestFirst[relation.findLastIndex((entry) => entry !== 0)]));

  const essential = matrix.filter((_, r) => !redundant.has(r)).map(restrict);
  const ownColumns = imageBasis.map((vector) => support.indexOf(ownColumn(map.target, vector)));
  const candidates = isHeavy(essential)
    ? basesByInterpolation(field, essential, ownColumns)
    : [nullSpaceByElimination(field, essential, support.length)];
  for (const basis of candidates) {
    const cleared = basis.map((vector) => withoutDenominators(field, vector));
    if (
      basis.length !== imageBasis.length ||
      !cleared.every((vector) => matrix.every((row) => dot(field, restrict(row), vector).isZero))
    )
      continue;
    return basis.map((vector) => {
      const full = new Array<Fraction>(columnCount).fill(field.zero);
      support.forEach((column, k) => (full[column] = vector[k]));
      return full;
    });
  }
  return null;
}
