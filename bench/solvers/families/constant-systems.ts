// Y′ = A·Y, where A is a Jordan matrix with real and complex eigenvalues, made dense by unimodular changes of basis.
import { Random } from "../../../ts/kernel/random.js";
import type { Family } from "../problems.js";

const SIZES = [5, 10, 20, 30, 40, 50];
/** Row operations for each equation. These fill the matrix and keep its entries to a few digits. */
const MIXING = 3;

function plantedMatrix(size: number): number[][] {
  const random = new Random(size);
  const matrix = Array.from({ length: size }, (_, i) =>
    Array.from({ length: size }, (_zero, j) => (i === j ? i - (size >> 1) : 0)),
  );
  // Each five have a complex pair, a block of size two and a simple eigenvalue.
  for (let i = 0; i + 3 < size; i += 5) {
    const frequency = 1 + random.below(6);
    [matrix[i][i + 1], matrix[i + 1][i], matrix[i + 1][i + 1]] = [frequency, -frequency, matrix[i][i]];
    [matrix[i + 2][i + 3], matrix[i + 3][i + 3]] = [1, matrix[i + 2][i + 2]];
  }
  for (let count = 0; count < MIXING * size; count++) {
    const i = random.below(size);
    const [j, sign] = [(i + 1 + random.below(size - 1)) % size, 2 * random.below(2) - 1];
    matrix[i] = matrix[i].map((entry, k) => entry + sign * matrix[j][k]);
    for (const row of matrix) row[j] -= sign * row[i];
  }
  return matrix;
}

export default {
  contestants: ["wasm", "desolve"],
  problems: () =>
    SIZES.map((size) => ({
      id: `constant-${size}`,
      size,
      variables: ["t"],
      equation: plantedMatrix(size)
        .map((row, i) => `x${i + 1}' = ${row.flatMap((c, j) => (c === 0 ? [] : `${c}*x${j + 1}`)).join(" + ") || 0}`)
        .join(", ")
        .replaceAll("+ -", "- "),
    })),
} satisfies Family;
