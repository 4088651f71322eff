// Y′ = A·Y as one equation. The derivatives of u = c·Y are linear in Y too. If the first n of them are independent, they
// give Y, and the next gives an equation of order n for u.
import { commonField } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { dot, nullSpace, transpose, type Matrix } from "../../../algebra/linear/matrix.js";
import { Jets, type JetEquation } from "../../../differential/jets.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { partsOf, shortestFirst, type Candidate } from "../../../problem/candidate.js";
import { collected, flowOf, type Flow } from "./flow.js";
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

/** An explicit solution that is linear in the constants. */
function linearSolution(
  { task, functions }: Workspace,
  equation: JetEquation,
  constants: readonly Variable[],
): Candidate | null {
  const isLinear = ({ implicit, auxiliary = [], value }: Candidate): boolean =>
    !implicit &&
    auxiliary.every(({ isRoot }) => isRoot) &&
    constants.every((c) => value.has(c) && constants.every((other) => !value.partial(c).involves(other)));
  const polynomial = equation.polynomial.in(functions.field);
  const forms = shortestFirst(task.solve({ ...equation, polynomial }, constants).flatMap((family) => family.forms));
  const found = forms.map(([first]) => first).find(isLinear);
  if (found) functions.include(commonField(partsOf(found)).one);
  return found ?? null;
}

/** The Y of a solution u. `offsets` are what the forcing adds to the derivatives of u. */
function stateOf({ functions, x }: Workspace, { rows }: Reduction, u: Fraction, offsets: Vector = []): Vector {
  const jets = [u];
  while (jets.length < rows.length) jets.push(functions.reduce(jets[jets.length - 1].derivative(x)));
  return collected(
    functions,
    coordinatesIn(
      transpose(rows, rows.length),
      jets.map((f, k) => f.sub(offsets.at(k) ?? 0)),
    ),
  );
}

/** By the methods for one equation, which know the Wronskians and the particular solutions of the special functions. */
function forcedBy(space: Workspace, reduction: Reduction, forcing: Vector): Vector | null {
  const { functions, x } = space;
  const { field } = functions;
  const {
    rows,
    equation: { polynomial, jets },
  } = reduction;
  const offsets = [field.zero];
  for (const [k, row] of rows.entries()) offsets.push(offsets[k].derivative(x).add(dot(field, row, forcing)));
  const weights = offsets.map((_, k) => polynomial.partial(jets.nth(k)));
  const forced = field.of(functions.independent(polynomial.sub(dot(field, weights, offsets))).num);
  const constants = rows.map(() => field.pool.fresh());
  const found = linearSolution(space, { polynomial: forced, jets }, constants);
  if (found === null || found.auxiliary?.length) return null;
  return stateOf(
    space,
    reduction,
    constants.reduce((f, constant) => f.substitute(constant, 0), found.value),
    offsets,
  );
}

export function cyclicFlow(space: Workspace, matrix: Matrix<Fraction>): Flow | null {
  const { functions, x, task } = space;
  const { field } = functions;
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
  for (const reduction of reductions.slice(0, MAX_TRIALS)) {
    task.reduced(reduction.equation, []);
    const found = linearSolution(space, reduction.equation, constants);
    if (found === null) continue;
    space.auxiliary.push(...(found.auxiliary ?? []));
    space.nonZero.push(...(found.nonZero ?? []));
    const columns = constants.map((constant) => stateOf(space, reduction, found.value.partial(constant)));
    return {
      columns,
      particular: (forcing) =>
        (forcing.every(({ isZero }) => isZero) ? forcing : forcedBy(space, reduction, forcing)) ??
        flowOf(space, columns).particular(forcing),
    };
  }
  return null;
}
