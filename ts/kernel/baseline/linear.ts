import type { Deadline } from "../deadline.js";
import { inverseMod, mod } from "../integers.js";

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
