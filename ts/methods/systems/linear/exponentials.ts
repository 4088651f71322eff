// Fundamental matrices that are products of exponentials of constant matrices.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { echelonForm, nullSpace, transpose, type Matrix } from "../../../algebra/linear/matrix.js";
import { coefficientRows, withoutDenominators } from "../../../algebra/linear/relations.js";
import { integrate } from "../../../calculus/integrate/closed-form.js";
import { plain, type Primitive } from "../../../calculus/integrate/primitive.js";
import { requireIndependent } from "./flow.js";
import { coordinatesIn, matrixProduct, superposed, type Vector } from "./matrices.js";
import { modesOf, type Workspace } from "./modes.js";

/** The commutator equations have the square of this many unknowns. */
const MAX_ROTATING_SIZE = 8;

/** A row for each monomial in x and its functions: the constant coefficients that the elements have, over one denominator. */
function constantRows({ functions, x }: Workspace, elements: Vector): Fraction[][] {
  const { field } = functions;
  const cleared = functions.allIndependent(withoutDenominators(field, functions.allIndependent(elements)));
  const generators = new Set(cleared.flatMap((f) => functions.hiding(f, x).map(([v]) => v)));
  return coefficientRows(field, cleared, [x, ...generators]);
}

function asMatrix(entries: Vector, size: number): Vector[] {
  return Array.from({ length: size }, (_, i) => entries.slice(i * size, (i + 1) * size));
}

function commutator(a: Matrix<Fraction>, b: Matrix<Fraction>): Fraction[] {
  const other = matrixProduct(b, a).flat();
  return matrixProduct(a, b)
    .flat()
    .map((f, k) => f.sub(other[k]));
}

/** The columns of Π exp(Fₖ·Aₖ) times a constant matrix. */
function exponentialProduct(space: Workspace, factors: readonly (readonly [Matrix<Fraction>, Primitive])[]): Vector[] {
  const { functions } = space;
  return factors.reduceRight<Vector[]>((columns, [matrix, time]) => {
    const modes = modesOf(space, matrix);
    const [start, now] = [modes(plain(functions.field.zero)), modes(time)];
    requireIndependent(space, start);
    if (columns.length === 0) return now;
    return columns.map((column) =>
      superposed(functions.field, coordinatesIn(start, column), now, now.length).map((f) => functions.reduce(f)),
    );
  }, []);
}

/** A = Σ fₖ(x)·Aₖ with constant matrices that commute. Then A commutes with its integral, and Φ = exp ∫ A. */
export function byCommuting(space: Workspace, matrix: Matrix<Fraction>): Vector[] | null {
  const { functions, x, task } = space;
  const entries = matrix.flat();
  const { rows, pivots } = echelonForm(functions.field, constantRows(space, entries), entries.length);
  const parts = rows.map((row) => asMatrix(row, matrix.length));
  if (!parts.every((a, k) => parts.slice(0, k).every((b) => commutator(a, b).every(({ isZero }) => isZero))))
    return null;
  task.steps.add`The matrix commutes with its integral, whose exponential is a fundamental matrix.`;
  return exponentialProduct(
    space,
    parts.map((part, k) => [part, integrate(functions, entries[pivots[k]], x)]),
  );
}

/** If A′ = B·A − A·B for a constant B, then A is constant in the frame exp(B·x), and Φ = exp(B·x)·exp((A(0) − B)·x). */
export function byRotatingFrame(space: Workspace, matrix: Matrix<Fraction>): Vector[] | null {
  const { functions, x, task } = space;
  const { field } = functions;
  const size = matrix.length;
  const entries = matrix.flat();
  const isPeriodic = (f: Fraction): boolean =>
    functions.hiding(f, x).every(([, { kind }]) => kind === "trigonometric" || kind === "exponential");
  if (size > MAX_ROTATING_SIZE || !entries.every(isPeriodic)) return null;
  const units = entries.map((_, k) =>
    asMatrix(
      entries.map((_entry, i) => field.integer(Number(i === k))),
      size,
    ),
  );
  const images = [...units.map((unit) => commutator(unit, matrix)), entries.map((f) => f.derivative(x).neg())];
  const rows = transpose(images, entries.length).flatMap((equation) => constantRows(space, equation));
  const frame = nullSpace(field, rows, images.length).find((vector) => !vector[entries.length].isZero);
  if (frame === undefined) return null;
  task.steps.add`The matrix is constant in a frame that moves by the exponential of a constant matrix.`;
  const relative = entries.map((f, k) => functions.substitute(f, x, field.zero).sub(frame[k]));
  return exponentialProduct(
    space,
    [frame, relative].map((each) => [asMatrix(each, size), plain(field.variable(x))]),
  );
}
