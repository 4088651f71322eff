// The view that the methods of this folder have of a first-order equation with functions.
import { withVariablesApart } from "../../../calculus/first-integrals/direct.js";
import type { SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { highestDerivative } from "../../../differential/jets.js";
import { attachment } from "../../../kernel/attachment.js";
import type { Problem } from "../../../problem/problem.js";
import type { OrdinaryTask } from "../../shapes.js";

const flows = attachment<Problem, SlopeField>();

/** Its value of y′, or null unless it has degree one in that. */
export function flowOf({ problem, polynomial, jets, order }: OrdinaryTask): SlopeField | null {
  const p = jets.nth(1);
  if (order !== 1 || polynomial.degree(p) !== 1 || problem.functions.hiding(polynomial, p).length > 0) return null;
  const flow =
    flows.get(problem) ??
    withVariablesApart({ slope: highestDerivative({ polynomial, jets }), x: jets.variables[0], y: jets.unknown });
  flows.set(problem, flow);
  return flow;
}
