// A first-order equation that a symmetry, affine in y, makes autonomous. Its curve may have any genus.
import { affineSymmetry } from "../../../calculus/symmetries/affine.js";
import { Jets } from "../../../differential/jets.js";
import { familyBack } from "../../../problem/change.js";
import type { DirectMethod } from "../../../problem/method.js";
import { algebraicFirstOrder, isAutonomous, type FirstOrderView } from "../../shapes.js";
import { autonomousChange } from "../../transforms/autonomous.js";
import { symmetry } from "./symmetry.js";

export const autonomousForm: DirectMethod<FirstOrderView> = {
  name: "autonomous-form",
  shape: algebraicFirstOrder,
  finds: ["general"],
  applies: ({ ode }) => ode.polynomial.degree(ode.p) > 1 && !isAutonomous(ode),
  run(task) {
    const { field, polynomial, x, y, p } = task.ode;
    const equation = { polynomial, jets: new Jets(field.pool, y, [x], [{ variable: p, by: [x] }]) };
    const found = affineSymmetry(equation);
    const change = found && autonomousChange(equation, found, task.steps);
    if (change === null) return { status: "gave-up", reason: "no symmetry makes the equation autonomous" };
    const { jets } = change;
    task.steps.add`The equation becomes ${change.polynomial} = 0.`;
    const ode = { field, polynomial: change.polynomial, x: jets.variables[0], y: jets.unknown, p: jets.nth(1) };
    const outcome = symmetry.run({ ...task, ode });
    return outcome.status === "closed"
      ? { status: "closed", forms: familyBack(change, { forms: outcome.forms, missed: [] }).forms, solutions: [] }
      : outcome;
  },
};
