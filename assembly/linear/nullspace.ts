import { Block } from "../memory/block";
import { inverseMod, negMod } from "../modular/field";
import { addScaled, dot, scale } from "../modular/vector";

/** Brings the rows to echelon form with pivots 1, and returns the pivots' columns. */
function echelonize(rows: Block<u32>[], columnCount: i32): i32[] {
  const pivots: i32[] = [];
  for (let column = 0; column < columnCount && pivots.length < rows.length; column++) {
    const rank = pivots.length;
    let found = rank;
    while (found < rows.length && rows[found][column] == 0) found++;
    if (found == rows.length) continue;
    const pivotRow = rows[found];
    rows[found] = rows[rank];
    rows[rank] = pivotRow;
    const tail = pivotRow.from(column);
    scale(tail, inverseMod(tail[0]), columnCount - column);
    for (let r = found + 1; r < rows.length; r++) {
      if (rows[r][column] != 0) addScaled(rows[r].from(column), tail, negMod(rows[r][column]), columnCount - column);
    }
    pivots.push(column);
  }
  return pivots;
}

/**
 * A basis of the null space modulo the current prime: for each column without a pivot, the vector that has 1 there
 * and 0 in the other such columns. The rows are overwritten.
 */
export function nullSpace(rows: Block<u32>[], columnCount: i32): Block<u32>[] {
  const pivots = echelonize(rows, columnCount);
  const basis: Block<u32>[] = [];
  for (let column = 0, rank = 0; column < columnCount; column++) {
    if (rank < pivots.length && pivots[rank] == column) {
      rank++;
      continue;
    }
    const vector = Block.zeros<u32>(columnCount);
    vector[column] = 1;
    for (let r = rank - 1; r >= 0; r--) {
      vector[pivots[r]] = negMod(dot(rows[r].from(pivots[r]), vector.from(pivots[r]), column + 1 - pivots[r]));
    }
    basis.push(vector);
  }
  return basis;
}
