// A symmetry that is affine in y, with any coefficients in x, makes the equation autonomous.
import { affineSymmetry } from "../../calculus/symmetries/affine.js";
import { autonomousRoute } from "../transforms/autonomous.js";
import { solveBy, type HigherMethod } from "../higher-method.js";

export const autonomousForm: HigherMethod = {
  name: "autonomous-form",
  isComplete: true,
  *attempts(task) {
    const symmetry = affineSymmetry(task);
    if (symmetry === null || (symmetry.growth.isZero && !task.polynomial.has(task.jets.variables[0]))) return;
    yield () => {
      const route = autonomousRoute(task, symmetry, task.steps);
      return route && solveBy(task, route);
    };
  },
};
