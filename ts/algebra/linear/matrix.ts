// Linear algebra over any field.
import type { Field } from "../fields/field.js";
import type { Fraction } from "../fields/fraction.js";
import { Tower } from "../fields/tower.js";
import { nullSpaceOverTower } from "./tower-matrix.js";

export type Matrix<T> = readonly (readonly T[])[];

export interface Echelon<T> {
  /** In reduced row echelon form, without the zero rows. */
  rows: T[][];
  pivots: number[];
  /** What each row was divided by. Their product is a largest minor that is not zero, up to its sign. */
  divisors: T[];
}

/** Gauss–Jordan elimination, with the cheapest pivot of each column. */
export function echelonForm<T>(field: Field<T>, matrix: Matrix<T>, columnCount: number): Echelon<T> {
  const rows = matrix.map((row) => [...row]);
  const pivots: number[] = [];
  const divisors: T[] = [];

  function eliminate(row: T[], pivotRow: readonly T[], column: number): void {
    const factor = row[column];
    if (field.isZero(factor)) return;
    for (let j = column; j < columnCount; j++)
      if (!field.isZero(pivotRow[j])) row[j] = field.sub(row[j], field.mul(factor, pivotRow[j]));
  }

  for (let column = 0; column < columnCount; column++) {
    const rank = pivots.length;
    let [best, bestSize] = [-1, Infinity];
    for (let r = rank; r < rows.length; r++) {
      const size = field.isZero(rows[r][column]) ? Infinity : field.size(rows[r][column]);
      if (size < bestSize) [best, bestSize] = [r, size];
    }
    if (best < 0) continue;
    divisors.push(rows[best][column]);
    const unit = field.inv(rows[best][column]);
    const pivotRow = rows[best].map((entry) => field.mul(entry, unit));
    rows[best] = rows[rank];
    rows[rank] = pivotRow;
    for (let r = rank + 1; r < rows.length; r++) eliminate(rows[r], pivotRow, column);
    pivots.push(column);
  }
  for (let k = pivots.length - 1; k > 0; k--) for (let r = 0; r < k; r++) eliminate(rows[r], rows[k], pivots[k]);
  return { rows: rows.slice(0, pivots.length), pivots, divisors };
}

export function nullSpaceByElimination<T>(field: Field<T>, matrix: Matrix<T>, columnCount: number): T[][] {
  const { rows, pivots } = echelonForm(field, matrix, columnCount);
  const basis: T[][] = [];
  for (let column = 0; column < columnCount; column++) {
    if (pivots.includes(column)) continue;
    const vector = new Array<T>(columnCount).fill(field.zero).with(column, field.one);
    pivots.forEach((pivot, r) => (vector[pivot] = field.neg(rows[r][column])));
    basis.push(vector);
  }
  return basis;
}

/** One vector for each column without a pivot, with 1 there, and 0 in the other such columns and in all later ones. */
export function nullSpace<T>(field: Field<T>, matrix: Matrix<T>, columnCount: number): (readonly T[])[] {
  const fast =
    field instanceof Tower
      ? (nullSpaceOverTower(field, matrix as Matrix<Fraction>, columnCount) as T[][] | null)
      : field.nullSpace?.(matrix, columnCount);
  return fast ?? nullSpaceByElimination(field, matrix, columnCount);
}

export interface AffineSpace<T> {
  /** Null if the system has no solution. */
  particular: T | null;
  homogeneous: T[];
}

/** The solutions of matrix · x = rightSide. */
export function solveLinear<T>(
  field: Field<T>,
  matrix: Matrix<T>,
  rightSide: readonly T[],
  columnCount: number,
): AffineSpace<readonly T[]> {
  const basis = nullSpace(
    field,
    matrix.map((row, r) => [...row, field.neg(rightSide[r])]),
    columnCount + 1,
  );
  const solvable = basis.length > 0 && !field.isZero(basis[basis.length - 1][columnCount]);
  const homogeneous = basis.map((vector) => vector.slice(0, columnCount));
  return { particular: solvable ? (homogeneous.pop() ?? null) : null, homogeneous };
}

export function transpose<T>(matrix: Matrix<T>, columnCount: number): T[][] {
  return Array.from({ length: columnCount }, (_, column) => matrix.map((row) => row[column]));
}

export function dot<T>(field: Field<T>, a: readonly T[], b: readonly T[]): T {
  return a.reduce(
    (sum, entry, i) => (field.isZero(entry) || field.isZero(b[i]) ? sum : field.add(sum, field.mul(entry, b[i]))),
    field.zero,
  );
}

/** The column of a null space's basis vector. */
export function ownColumn<T>(field: Field<T>, vector: readonly T[]): number {
  return vector.findLastIndex((entry) => !field.isZero(entry));
}
