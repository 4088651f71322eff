// y′ = a·y + b, with any coefficients: y = exp(∫ a)·(C + ∫ b·exp(−∫ a)).
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { integrate } from "../../../calculus/integrate/closed-form.js";
import { expOf } from "../../../calculus/integrate/exponential.js";
import { valueOf } from "../../../calculus/integrate/primitive.js";
import { DifferentialField } from "../../../differential/field.js";
import type { Method } from "../../../problem/method.js";
import { closed, gaveUp } from "../../../problem/outcome.js";
import { tentatively } from "../../../problem/steps.js";
import { hasConstantCoefficients } from "../../linear/forcing-steps.js";
import { particularSolution } from "../../linear/forcing.js";
import { asLinear } from "../../linear/operator.js";
import { transcendental, type OrdinaryView } from "../../shapes.js";
import { explainLinear, lessonOf } from "./routes.js";

export const integratingFactor: Method<OrdinaryView> = {
  name: "integrating-factor",
  shape: transcendental,
  finds: ["general"],
  applies: ({ order }) => order === 1,
  run(task) {
    const ode = asLinear(task);
    if (ode === null) return gaveUp("the equation is not linear");
    const { field, x, operator, rightSide } = ode;
    const functions = new DifferentialField(field);
    const growth = expOf(functions, integrate(functions, operator[0].neg(), x));
    const { steps } = task;
    const y = field.variable(task.jets.unknown);
    if (steps.wanted) steps.nameFunction(task.jets, "v", "t");
    const constant = field.variable(task.constants[0]);
    const byModes = (): Fraction | null => {
      const mark = steps.mark();
      steps.add`The homogeneous equation has the solution ${growth}.`;
      const found = particularSolution(functions, ode, [growth], steps);
      if (found === null || !growth.isOne || !steps.wanted) return found;
      // With no term in y, a particular solution is just an antiderivative.
      steps.cut(mark);
      explainLinear(functions, lessonOf(task), y, [field.zero, rightSide], growth, found);
      return found;
    };
    const short = hasConstantCoefficients(ode) ? tentatively(steps, byModes) : null;
    const varied = (): Fraction => {
      const right = valueOf(functions, integrate(functions, functions.reduce(rightSide.div(growth)), x));
      if (steps.wanted)
        explainLinear(functions, lessonOf(task), y, [operator[0].neg(), rightSide], growth.inv(), right);
      return right;
    };
    const value = short?.add(constant.mul(growth)) ?? functions.reduce(varied().add(constant).mul(growth));
    return closed([[{ kind: "general", value, functions }]]);
  },
};
