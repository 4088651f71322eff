// Vo's Algorithm 5. If F(x, y, y′) = 0 has a strong rational general solution, then its curve over K(x) is rational,
// and the equation that a proper parametrization associates with it is linear or of Riccati's type (Theorem 4.3.4).
import { asRiccati, solveRiccati } from "../../../calculus/operators/riccati.js";
import type { DirectMethod } from "../../../problem/method.js";
import { general, type Outcome } from "../../../problem/outcome.js";
import { algebraicFirstOrder, type FirstOrderOde, type FirstOrderView } from "../../shapes.js";
import { associatedEquation } from "../associated.js";
import { linesByFlow } from "./flat-conic.js";

/**
 * The solutions of a strong rational general solution have no movable branch points, so Fuchs's conditions hold.
 * Those on degrees cost nothing: the coefficient of y′ʲ has degree at most 2(n − j) in y.
 */
function meetsFuchsDegrees({ polynomial, y, p }: FirstOrderOde): boolean {
  return polynomial.num.collect(p).every(([j, coefficient]) => coefficient.degree(y) <= 2 * (polynomial.degree(p) - j));
}

export const strongRational: DirectMethod<FirstOrderView> = {
  name: "strong-rational",
  shape: algebraicFirstOrder,
  finds: ["general", "rational-general", "rational"],
  only: "rational-general",
  applies: () => true,
  run({ ode, find, constant, steps }) {
    const { field, x } = ode;
    const none = (cause: string): Outcome => ({
      status: "impossible",
      of: "rational-general",
      reason: find === "rational-general" ? `${cause}, so there is no strong rational general solution` : cause,
    });
    // A cheap test that the thesis does not make.
    if (!meetsFuchsDegrees(ode)) return none("the solutions have movable branch points");
    // Steps 1 to 3: the genus, a parametrization over K(x), and the associated equation. Where Algorithm 3 would need a
    // point of a conic, the equation's own flow gives one, or else settles steps 4 to 6 without it.
    let obstacle: string | undefined;
    const associated = associatedEquation(ode, steps, (forms, gram) => {
      const lines = linesByFlow(ode, forms, gram);
      if (typeof lines !== "string") return lines;
      obstacle = lines;
      return null;
    });
    if ("reason" in associated) return none(obstacle ?? associated.reason);
    const { t, slope, curve } = associated;
    // Step 4: it must be linear or a Riccati equation.
    const equation = asRiccati(slope, t);
    if (equation === null) return none("the associated equation is neither linear nor a Riccati equation");
    // Steps 5 and 6: its rational general solution, by Algorithm 4.
    const { family } = solveRiccati(equation, { x, constant, familyOnly: true, steps });
    if (family === null) return none("the associated equation has no rational general solution");
    steps.add`Its rational general solution is ${field.variable(t)} = ${family}.`;
    // Step 7: back to y.
    return general(curve.point[0].substitute(t, family));
  },
};
