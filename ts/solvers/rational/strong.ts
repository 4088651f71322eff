// Vo's Algorithm 5. If F(x, y, y′) = 0 has a strong rational general solution, then its curve over K(x) is rational,
// and the equation that a proper parametrization associates with it is linear or of Riccati's type (Theorem 4.3.4).
import type { Fraction } from "../../algebra/fraction.js";
import type { CurveParametrization } from "../../geometry/curve.js";
import { cheapParametrization } from "../../geometry/parametrize.js";
import type { Variable } from "../../kernel/polynomial.js";
import { general, type FirstOrderOde, type Method } from "../method.js";
import { asRiccati, solveRiccati } from "./riccati.js";

/** The f of (4.1), t′ = f(x, t). */
export function associatedSlope({ parameter: t, point: [p1, p2] }: CurveParametrization, x: Variable): Fraction {
  return p2.sub(p1.partial(x)).div(p1.partial(t));
}

/**
 * The solutions of a strong rational general solution have no movable branch points, so Fuchs's conditions hold.
 * Those on degrees cost nothing: the coefficient of y′ʲ has degree at most 2(n − j) in y.
 */
function meetsFuchsDegrees({ polynomial, y, p }: FirstOrderOde): boolean {
  return polynomial.num.collect(p).every(([j, coefficient]) => coefficient.degree(y) <= 2 * (polynomial.degree(p) - j));
}

export const strongRational: Method = {
  name: "strong-rational",
  finds: ["general", "rational-general", "rational"],
  refutes: ["rational-general"],
  applies: () => true,
  run({ ode, constant, steps }) {
    const { field, polynomial, x, y, p } = ode;
    if (!meetsFuchsDegrees(ode)) return { status: "impossible", reason: "the solutions have movable branch points, so no general solution is rational" };
    const t = field.pool.fresh();
    const curve = cheapParametrization({ polynomial, coordinates: [y, p] }, t);
    if (curve === null) return { status: "gave-up", reason: "no parametrization of the curve was found" };
    const slope = associatedSlope(curve, x);
    steps.name(t, "t");
    steps.add`The curve has the parametrization (${curve.point[0]}, ${curve.point[1]}).`;
    steps.add`The associated equation is ${field.variable(t)}' = ${slope}.`;
    const equation = asRiccati(slope, t);
    if (equation === null) return { status: "impossible", reason: "the associated equation is neither linear nor a Riccati equation" };
    const { family } = solveRiccati(equation, { x, constant, familyOnly: true, steps });
    if (family === null) return { status: "impossible", reason: "the associated equation has no rational general solution" };
    steps.add`Its rational general solution is ${field.variable(t)} = ${family}.`;
    return general(curve.point[0].substitute(t, family));
  },
};
