// Gaussian elimination on lists of rows.

function eliminated(row, pivotRow, column) {
  const factor = row[column].div(pivotRow[column]);
  return row.map((entry, k) => entry.sub(pivotRow[k].mul(factor)));
}

const largest = (items, bitsOf) => items.reduce((best, item) => (bitsOf(item) > bitsOf(best) ? item : best));
const rowBits = (row) => Math.max(...row.map(({ bits }) => bits));

/** Throws NoValue for a singular matrix. */
export function solveLinear(matrix, right) {
  let rows = matrix.map((row, k) => [...row, right[k]]);
  for (let k = 0; k < rows.length; k++) {
    const pivotRow = largest(rows.slice(k), (row) => row[k].bits);
    const others = rows.filter((row) => row !== pivotRow).map((row) => eliminated(row, pivotRow, k));
    rows = [...others.slice(0, k), pivotRow, ...others.slice(k)];
  }
  return rows.map((row, k) => row.at(-1).div(row[k]));
}

/** Entries below 2^noiseBits count as zero. */
export function rankOf(rows, noiseBits) {
  if (!rows.some((row) => rowBits(row) > noiseBits)) return 0;
  const pivotRow = largest(rows, rowBits);
  const column = pivotRow.findIndex(({ bits }) => bits === rowBits(pivotRow));
  const others = rows.filter((row) => row !== pivotRow).map((row) => eliminated(row, pivotRow, column));
  return 1 + rankOf(others, noiseBits);
}
