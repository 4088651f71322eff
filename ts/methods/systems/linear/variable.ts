// Y′ = A(x)·Y + b, block by block.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { triangularBlocks } from "../../../algebra/linear/blocks.js";
import { dot, type Matrix } from "../../../algebra/linear/matrix.js";
import { integrate } from "../../../calculus/integrate/closed-form.js";
import { expOf } from "../../../calculus/integrate/exponential.js";
import { cyclicFlow } from "./cyclic-vector.js";
import { byCommuting, byRotatingFrame } from "./exponentials.js";
import { constantFlow, flowOf, type Flow } from "./flow.js";
import type { Vector } from "./matrices.js";
import type { Workspace } from "./modes.js";

/** For a matrix that does not split. */
function irreducibleFlow(space: Workspace, matrix: Matrix<Fraction>): Flow | null {
  const { functions, x } = space;
  if (matrix.every((row) => row.every((f) => !functions.dependsOn(f, x)))) return constantFlow(space, matrix);
  const columns =
    matrix.length === 1
      ? [[expOf(functions, integrate(functions, matrix[0][0], x))]]
      : (byCommuting(space, matrix) ?? byRotatingFrame(space, matrix));
  return columns ? flowOf(space, columns) : cyclicFlow(space, matrix);
}

/** The solution of each block forces those after it. Null if one of them is not solved. */
export function variableFlow(space: Workspace, matrix: Matrix<Fraction>): Flow | null {
  const { field } = space.functions;
  const blocks = triangularBlocks(matrix.length, (i, j) => !matrix[i][j].isZero);
  if (blocks.length > 1) space.task.steps.add`The matrix is triangular, with ${blocks.length} blocks.`;
  const flows: Flow[] = [];
  for (const block of blocks) {
    const flow = irreducibleFlow(
      space,
      block.map((i) => block.map((j) => matrix[i][j])),
    );
    if (flow === null) return null;
    flows.push(flow);
  }
  const zeros = matrix.map(() => field.zero);
  /** The solution that is zero before the given block, and `start` in it. */
  const continued = (first: number, start: Vector, forcing: Vector): Vector => {
    const values = [...zeros];
    for (let k = first; k < blocks.length; k++) {
      const part =
        k === first ? start : flows[k].particular(blocks[k].map((i) => dot(field, matrix[i], values).add(forcing[i])));
      blocks[k].forEach((i, place) => (values[i] = part[place]));
    }
    return values;
  };
  return {
    columns: flows.flatMap(({ columns }, k) => columns.map((column) => continued(k, column, zeros))),
    particular: (forcing) =>
      blocks.length === 0 ? [] : continued(0, flows[0].particular(blocks[0].map((i) => forcing[i])), forcing),
  };
}
