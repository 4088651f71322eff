// The methods for equations y′ = f(x, y) that are linear or of Riccati's type.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import {
  general,
  particular,
  type FirstOrderOde,
  type Method,
  type Outcome,
  type Task,
} from "../../../problem/method.js";
import { asRiccati, solveRiccati } from "../../../calculus/operators/riccati.js";

/** The f of y′ = f, for an equation of degree one in y′. */
export function slopeOf({ polynomial, p }: FirstOrderOde): Fraction {
  return polynomial.coefficient(p, 0).div(polynomial.lead(p)).neg();
}

function hasDegreeInY(degrees: readonly number[]): (ode: FirstOrderOde) => boolean {
  return ({ polynomial, y, p }) =>
    polynomial.degree(p) === 1 && !polynomial.num.lead(p).has(y) && degrees.includes(polynomial.degree(y));
}

function run({ ode, find, constant, steps }: Task): Outcome {
  const equation = asRiccati(slopeOf(ode), ode.y);
  if (equation === null) return { status: "gave-up", reason: "it is not a Riccati equation" };
  const { family, isolated } = solveRiccati(equation, { x: ode.x, constant, familyOnly: find !== "rational", steps });
  if (family !== null) return general(family);
  if (find === "rational") return { status: "all", solutions: isolated.map(particular) };
  return {
    status: "impossible",
    of: "rational-general",
    reason: `the ${equation[2].isZero ? "linear" : "Riccati"} equation has no rational general solution`,
  };
}

const scope = { finds: ["general", "rational-general", "rational"], only: "rational-general" } as const;

export const linear: Method = { name: "linear", ...scope, applies: hasDegreeInY([0, 1]), run };

export const riccati: Method = { name: "riccati", ...scope, applies: hasDegreeInY([2]), run };
