// The methods for an equation y′ = f(x, y) with functions that find a first integral.
import { DIRECT_ROUTES } from "../../../calculus/first-integrals/direct.js";
import { DifferentialField } from "../../../differential/field.js";
import type { Method } from "../../../problem/method.js";
import { gaveUp } from "../../../problem/outcome.js";
import { transcendental, type OrdinaryView } from "../../shapes.js";
import { flowOf } from "./flow.js";
import { outcomeOfIntegral } from "./forms.js";

export const directIntegral: Method<OrdinaryView> = {
  name: "direct-integral",
  shape: transcendental,
  finds: ["general"],
  applies: (task) => flowOf(task) !== null,
  *run(task) {
    const flow = flowOf(task);
    if (flow === null) return;
    for (const [description, route] of DIRECT_ROUTES) {
      yield () => {
        const functions = new DifferentialField(flow.slope.field);
        const integral = route(functions, flow);
        if (integral === null) return gaveUp("the equation is not separable, linear, homogeneous or exact");
        task.steps.add`${description}`;
        return outcomeOfIntegral(task, functions, flow, integral);
      };
    }
  },
};
