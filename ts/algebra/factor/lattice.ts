import type { Deadline } from "../../kernel/deadline.js";

const LOVASZ = 0.75;
const SIZE_REDUCED = 0.51;

function subtractMultiple(target: number[], source: readonly number[], factor: number, length: number): void {
  for (let i = 0; i < length; i++) target[i] -= factor * source[i];
}

/** The lower triangular L with rows = L·Q for an orthonormal Q, by modified Gram–Schmidt. */
function triangularFactor(rows: readonly (readonly number[])[]): number[][] {
  const directions: number[][] = [];
  return rows.map((row) => {
    const rest = [...row];
    const coordinates = directions.map((direction) => {
      let coordinate = 0;
      for (let i = 0; i < rest.length; i++) coordinate += rest[i] * direction[i];
      subtractMultiple(rest, direction, coordinate, rest.length);
      return coordinate;
    });
    const length = Math.hypot(...rest);
    directions.push(rest.map((entry) => entry / length));
    return [...coordinates, length];
  });
}

/** Exchanges rows k − 1 and k of L, and makes it triangular again by a plane rotation. */
function swapRows(triangle: number[][], k: number): void {
  [triangle[k - 1], triangle[k]] = [triangle[k], triangle[k - 1]];
  triangle[k].push(0);
  const [a, b] = [triangle[k - 1][k - 1], triangle[k - 1][k]];
  const length = Math.sqrt(a * a + b * b);
  const [cos, sin] = [a / length, b / length];
  for (let r = k - 1; r < triangle.length; r++) {
    const row = triangle[r];
    const first = row[k - 1];
    row[k - 1] = cos * first + sin * row[k];
    row[k] = cos * row[k] - sin * first;
  }
  triangle[k - 1].pop();
}

/** One run of LLL on a triangle that rounding errors slowly spoil. Returns whether it exchanged any rows. */
function reduceOnce(rows: number[][], triangle: number[][], deadline: Deadline): boolean {
  let changed = false;
  for (let k = 1; k < rows.length;) {
    deadline.tick();
    for (let j = k - 1; j >= 0; j--) {
      const ratio = triangle[k][j] / triangle[j][j];
      if (Math.abs(ratio) <= SIZE_REDUCED) continue;
      subtractMultiple(rows[k], rows[j], Math.round(ratio), rows[k].length);
      subtractMultiple(triangle[k], triangle[j], Math.round(ratio), j + 1);
    }
    if (triangle[k][k] ** 2 + triangle[k][k - 1] ** 2 >= LOVASZ * triangle[k - 1][k - 1] ** 2) {
      k++;
    } else {
      [rows[k - 1], rows[k]] = [rows[k], rows[k - 1]];
      swapRows(triangle, k);
      changed = true;
      k = Math.max(1, k - 1);
    }
  }
  return changed;
}

/**
 * LLL-reduces independent rows of integers below about 2^25, in place, and returns their Gram–Schmidt lengths.
 * The rows stay exact. The lengths come from the reduced rows afresh, where doubles are accurate.
 */
export function reduceLattice(rows: number[][], deadline: Deadline): number[] {
  for (;;) {
    const triangle = triangularFactor(rows);
    if (!reduceOnce(rows, triangle, deadline)) return triangle.map((row, k) => Math.abs(row[k]));
  }
}
