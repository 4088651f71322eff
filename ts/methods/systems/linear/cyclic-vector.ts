// Y′ = A·Y as one equation. The derivatives of u = c·Y are linear in Y too. If the first n of them are independent, they
// give Y, and the next gives an equation of order n for u.
import { commonField } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { nullSpace, transpose, type Matrix } from "../../../algebra/linear/matrix.js";
import { Jets, type JetEquation } from "../../../differential/jets.js";
import { partsOf, shortestFirst, type Candidate } from "../../../problem/candidate.js";
import { collected } from "./flow.js";
import { applied, coordinatesIn, type Vector } from "./matrices.js";
import type { Workspace } from "./modes.js";

/** The equations of this many cyclic vectors are tried, the shortest first. They differ in their apparent singularities. */
const MAX_TRIALS = 2;

interface Reduction {
  /** Their products with Y are u and its first n − 1 derivatives. */
  readonly rows: readonly Vector[];
  readonly equation: JetEquation;
}

function reductionBy({ functions, x }: Workspace, matrix: Matrix<Fraction>, vector: Vector): Reduction[] {
  const { field } = functions;
  const size = matrix.length;
  const transposed = transpose(matrix, size);
  const rows = [vector];
  for (let k = 0; k < size; k++)
    rows.push(functions.allIndependent(applied(transposed, rows[k]).map((f, j) => f.add(rows[k][j].derivative(x)))));
  const relations = nullSpace(field, transpose(rows, size), size + 1);
  if (relations.length > 1 || relations[0][size].isZero) return [];
  const jets = new Jets(field.pool, field.pool.fresh(), [x]);
  const sum = field.sum(relations[0].map((c, k) => functions.reduce(c).mul(field.variable(jets.nth(k)))));
  const polynomial = field.of(functions.independent(field.of(sum.num)).num);
  return jets.order(polynomial) === size ? [{ rows: rows.slice(0, size), equation: { polynomial, jets } }] : [];
}

/** The columns of a fundamental matrix, or null. */
export function byCyclicVector(space: Workspace, matrix: Matrix<Fraction>): Vector[] | null {
  const { functions, x, task } = space;
  const { field } = functions;
  const size = matrix.length;
  const reductions = matrix
    .flatMap((_, j) =>
      reductionBy(
        space,
        matrix,
        matrix.map((_row, k) => field.integer(Number(j === k))),
      ),
    )
    .sort((a, b) => a.equation.polynomial.termCount - b.equation.polynomial.termCount);
  // Where no unknown is cyclic by itself, this combination almost always is.
  if (reductions.length === 0)
    reductions.push(
      ...reductionBy(
        space,
        matrix,
        matrix.map((_, k) => field.variable(x, k)),
      ),
    );
  const constants = matrix.map(() => field.pool.fresh());
  for (const { rows, equation } of reductions.slice(0, MAX_TRIALS)) {
    task.reduced(equation, []);
    const isLinear = ({ implicit, auxiliary = [], value }: Candidate): boolean =>
      !implicit &&
      auxiliary.every(({ isRoot }) => isRoot) &&
      constants.every((c) => value.has(c) && constants.every((other) => !value.partial(c).involves(other)));
    const [found] = shortestFirst(task.solve(equation, constants).flatMap(({ forms }) => forms)).filter(([each]) =>
      isLinear(each),
    );
    if (found === undefined) continue;
    const [{ value, auxiliary = [], nonZero = [] }] = found;
    functions.include(value.in(commonField(partsOf(found[0]))));
    space.auxiliary.push(...auxiliary);
    space.nonZero.push(...nonZero);
    return constants.map((constant) => {
      const jets = [value.partial(constant)];
      while (jets.length < size) jets.push(functions.reduce(jets[jets.length - 1].derivative(x)));
      return collected(functions, coordinatesIn(transpose(rows, size), jets));
    });
  }
  return null;
}
