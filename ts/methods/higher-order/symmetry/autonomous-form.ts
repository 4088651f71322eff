// A symmetry that is affine in y, with any coefficients in x, makes the equation autonomous.
import { affineSymmetry } from "../../../calculus/symmetries/affine.js";
import { solveBy } from "../../../problem/change.js";
import type { Method } from "../../../problem/method.js";
import { outcomeOf } from "../../../problem/outcome.js";
import { isAlgebraic } from "../../../problem/problem.js";
import { higherOrder, type OrdinaryView } from "../../shapes.js";
import { autonomousChangeInField } from "../../transforms/autonomous-in-field.js";
import { autonomousChange } from "../../transforms/autonomous.js";

export const higherAutonomousForm: Method<OrdinaryView> = {
  name: "autonomous-form",
  shape: higherOrder,
  finds: ["general"],
  isComplete: true,
  *run(task) {
    const symmetry = affineSymmetry(task);
    if (symmetry === null || (symmetry.growth.isZero && !task.polynomial.involves(task.jets.variables[0]))) return;
    yield () => {
      const change = (isAlgebraic(task.problem) ? autonomousChange : autonomousChangeInField)(
        task,
        symmetry,
        task.steps,
      );
      return outcomeOf(change && solveBy(task, change));
    };
  },
};
