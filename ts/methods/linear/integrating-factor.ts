// y′ = a·y + b, with any coefficients: y = exp(∫ a)·(C + ∫ b·exp(−∫ a)).
import type { Fraction } from "../../algebra/fields/fraction.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { expOf } from "../../calculus/integrate/exponential.js";
import { valueOf } from "../../calculus/integrate/primitive.js";
import { DifferentialField } from "../../differential/field.js";
import type { Method } from "../../problem/method.js";
import { closed, gaveUp } from "../../problem/outcome.js";
import { transcendental, type OrdinaryView } from "../shapes.js";
import { hasConstantCoefficients } from "./forcing-steps.js";
import { particularSolution } from "./forcing.js";
import { asLinear } from "./operator.js";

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
    task.steps.addClosedForm("An integrating factor is", growth.inv(), functions);
    const constant = field.variable(task.constants[0]);
    const short = hasConstantCoefficients(ode) ? particularSolution(functions, ode, [growth]) : null;
    const varied = (): Fraction => valueOf(functions, integrate(functions, functions.reduce(rightSide.div(growth)), x));
    const value = short?.add(constant.mul(growth)) ?? functions.reduce(varied().add(constant).mul(growth));
    return closed([[{ kind: "general", value, functions }]]);
  },
};
