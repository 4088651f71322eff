import type { Deadline } from "../deadline.js";
import { euclid } from "../integers.js";
import type { WordField } from "./residues.js";

/** Gauss–Jordan elimination modulo a prime. The rows are overwritten. */
export function nullSpace(field: WordField, rows: Int32Array[], columnCount: number): number[][] {
  const pivots: number[] = [];
  const basis: number[][] = [];
  for (let column = 0; column < columnCount; column++) {
    const rank = pivots.length;
    const found = rows.findIndex((row, r) => r >= rank && row[column] !== 0);
    if (found < 0) {
      const vector = new Array<number>(columnCount).fill(0).with(column, 1);
      pivots.forEach((pivot, r) => (vector[pivot] = field.neg(rows[r][column])));
      basis.push(vector);
      continue;
    }
    const pivotRow = field.scaled(rows[found], field.inverse(rows[found][column]));
    rows[found] = rows[rank];
    rows[rank] = pivotRow;
    for (const row of rows)
      if (row !== pivotRow && row[column] !== 0) field.addScaled(row, column, field.neg(row[column]), pivotRow, column);
    pivots.push(column);
  }
  return basis;
}

/** The same over Z, without fractions: each step divides exactly by the pivot before it (Bareiss). */
export function integerNullSpace(rows: bigint[][], columnCount: number, deadline: Deadline): bigint[][] {
  const pivots: number[] = [];
  const basis: bigint[][] = [];
  let previous = 1n;
  for (let column = 0; column < columnCount; column++) {
    const rank = pivots.length;
    const found = rows.findIndex((row, r) => r >= rank && row[column] !== 0n);
    if (found < 0) {
      const vector = new Array<bigint>(columnCount).fill(0n).with(column, previous);
      pivots.forEach((pivot, r) => (vector[pivot] = -rows[r][column]));
      const content = vector.reduce((common, entry) => euclid(common, entry, () => deadline.tick()), 0n);
      basis.push(vector.map((entry) => entry / (previous < 0n ? -content : content)));
      continue;
    }
    [rows[rank], rows[found]] = [rows[found], rows[rank]];
    const pivotRow = rows[rank];
    for (const row of rows) {
      deadline.tick();
      for (let j = column + 1; row !== pivotRow && j < columnCount; j++)
        row[j] = (row[j] * pivotRow[column] - row[column] * pivotRow[j]) / previous;
    }
    previous = pivotRow[column];
    pivots.push(column);
  }
  return basis;
}

/** Beckermann and Labahn's order basis, residuals only: the row with the most room clears the others, and is shifted. */
export function approximantCount(
  field: WordField,
  series: readonly (readonly number[])[],
  room: readonly number[],
  order: number,
): number {
  const rows = series.map((given, r) => ({
    room: room[r],
    residual: new Int32Array(order).map((_, k) => given[k] ?? 0),
  }));
  for (let k = 0; k < order; k++) {
    const [pivot, ...others] = rows
      .filter((row) => row.room > 0 && row.residual[k] !== 0)
      .sort((a, b) => b.room - a.room);
    if (pivot === undefined) continue;
    const unit = field.neg(field.inverse(pivot.residual[k]));
    for (const { residual } of others) field.addScaled(residual, k, field.mul(residual[k], unit), pivot.residual, k);
    pivot.residual.copyWithin(k + 1, k);
    pivot.room--;
  }
  return rows.reduce((count, row) => count + row.room, 0);
}
