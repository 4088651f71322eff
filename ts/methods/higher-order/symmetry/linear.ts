import { isAlgebraic } from "../../../problem/problem.js";
import { asLinear } from "../../linear/operator.js";
import type { OrdinaryTask } from "../../shapes.js";

/**
 * Whether it is a linear equation with functions, on which `linear-operator` has failed. Its scaling leads to Riccati's
 * equation or a chain of them, and the methods for those lead back to it.
 */
export function isLinearWithFunctions(task: OrdinaryTask): boolean {
  return !isAlgebraic(task.problem) && asLinear(task) !== null;
}
