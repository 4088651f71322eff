// Newton's method for a few equations in at least as many unknowns.
import type { Complex } from "./complex.js";

const MAX_STEPS = 60;

/** The X with matrix·X = right, by elimination with partial pivoting. A singular system gives values that are not finite. */
export function solveSquareFor(
  matrix: readonly (readonly Complex[])[],
  right: readonly (readonly Complex[])[],
): Complex[][] {
  let rows = matrix.map((row, k) => [...row, ...right[k]]);
  for (let k = 0; k < rows.length; k++) {
    rows = [...rows.slice(0, k), ...rows.slice(k).sort((a, b) => b[k].magnitude - a[k].magnitude)];
    const pivot = rows[k].map((entry) => entry.div(rows[k][k]));
    rows = rows.map((row, i) =>
      i === k ? pivot : row[k].isZero ? row : row.map((entry, j) => entry.sub(pivot[j].mul(row[k]))),
    );
  }
  return rows.map((row) => row.slice(rows.length));
}

function solveSquare(matrix: readonly (readonly Complex[])[], rightSide: readonly Complex[]): Complex[] {
  return solveSquareFor(
    matrix,
    rightSide.map((value) => [value]),
  ).flat();
}

function dot(a: readonly Complex[], b: readonly Complex[]): Complex {
  return a.map((entry, k) => entry.mul(b[k])).reduce((sum, term) => sum.add(term));
}

/** A zero near the start, by damped steps of least norm with a Jacobian from differences; null if they do not converge. */
export function findZero(
  system: (point: readonly Complex[]) => Complex[],
  start: readonly Complex[],
  maxSteps = MAX_STEPS,
): Complex[] | null {
  let point = [...start];
  for (let count = 0; count < maxSteps; count++) {
    const values = system(point);
    if (values.every((value) => value.isZero)) return point;
    const scale = point.reduce((sum, z) => sum.add(z.abs()), point[0].lift(1));
    const h = scale.mul(scale.lift(2).pow(-(scale.reals.bits >> 1)));
    const columns = point.map((_, k) =>
      system(point.map((z, j) => (j === k ? z.add(h) : z))).map((value, i) => value.sub(values[i]).div(h)),
    );
    const rows = values.map((_, i) => columns.map((column) => column[i]));
    const weights = solveSquare(
      rows.map((row) =>
        rows.map((other) =>
          dot(
            row,
            other.map((entry) => entry.conjugate()),
          ),
        ),
      ),
      values,
    );
    const step = columns.map((column) =>
      dot(
        column.map((entry) => entry.conjugate()),
        weights,
      ),
    );
    if (!step.every((entry) => entry.isFinite)) return null;
    const damping = Math.min(1, scale.size / Math.max(...step.map(({ size }) => size)));
    point = point.map((z, k) => z.sub(step[k].mul(damping)));
    if (step.every((entry) => entry.isNegligibleIn(scale, scale.reals.bits / 4))) return point;
  }
  return null;
}
