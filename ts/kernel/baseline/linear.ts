import type { Deadline } from "../deadline.js";
import { euclid, inverseMod, mod } from "../integers.js";

/** Gauss–Jordan elimination modulo a prime. The rows are overwritten. */
export function nullSpace(rows: bigint[][], columnCount: number, prime: bigint, deadline: Deadline): bigint[][] {
  const pivots: number[] = [];
  const basis: bigint[][] = [];
  for (let column = 0; column < columnCount; column++) {
    const rank = pivots.length;
    const found = rows.findIndex((row, r) => r >= rank && row[column] !== 0n);
    if (found < 0) {
      const vector = new Array<bigint>(columnCount).fill(0n).with(column, 1n);
      pivots.forEach((pivot, r) => (vector[pivot] = mod(-rows[r][column], prime)));
      basis.push(vector);
      continue;
    }
    const unit = inverseMod(rows[found][column], prime);
    const pivotRow = rows[found].map((entry) => (entry * unit) % prime);
    rows[found] = rows[rank];
    rows[rank] = pivotRow;
    for (const row of rows) {
      deadline.tick();
      const factor = row === pivotRow ? 0n : mod(-row[column], prime);
      for (let j = column; factor !== 0n && j < columnCount; j++) row[j] = (row[j] + factor * pivotRow[j]) % prime;
    }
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
