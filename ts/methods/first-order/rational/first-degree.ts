// The methods for equations y′ = f(x, y) that are linear or of Riccati's type.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { linearRoot } from "../../../algebra/polynomials/univariate.js";
import { asRiccati, solveRiccati } from "../../../calculus/operators/riccati.js";
import { particular } from "../../../problem/candidate.js";
import type { DirectMethod } from "../../../problem/method.js";
import { general, type Outcome } from "../../../problem/outcome.js";
import { algebraicFirstOrder, type FirstOrderOde, type FirstOrderTask, type FirstOrderView } from "../../shapes.js";

/** The f of y′ = f, for an equation of degree one in y′. */
export function slopeOf({ polynomial, p }: FirstOrderOde): Fraction {
  return linearRoot(polynomial, p);
}

function hasDegreeInY(degrees: readonly number[]): (view: FirstOrderView) => boolean {
  return ({ ode: { polynomial, y, p } }) =>
    polynomial.degree(p) === 1 && !polynomial.num.lead(p).has(y) && degrees.includes(polynomial.degree(y));
}

function run({ ode, find, constant, steps }: FirstOrderTask): Outcome {
  const equation = asRiccati(slopeOf(ode), ode.y);
  if (equation === null) return { status: "gave-up", reason: "it is not a Riccati equation" };
  const { family, isolated } = solveRiccati(equation, { x: ode.x, constant, familyOnly: find !== "rational", steps });
  if (steps.wanted && (family ?? isolated.at(0))) {
    const search = equation[2].isZero
      ? "Bounds on the degree and the poles of a rational solution leave linear equations, which give"
      : "Its poles fix the polar parts of a rational solution, and a linear equation the rest. That gives";
    steps.add`${search} ${ode.field.variable(ode.y)} = ${family ?? isolated}.`;
  }
  if (family !== null) return general(family);
  if (find === "rational") return { status: "all", solutions: isolated.map(particular) };
  return {
    status: "impossible",
    of: "rational-general",
    reason: `the ${equation[2].isZero ? "linear" : "Riccati"} equation has no rational general solution`,
  };
}

const scope = { finds: ["general", "rational-general", "rational"], only: "rational-general" } as const;

export const linear: DirectMethod<FirstOrderView> = {
  name: "linear",
  shape: algebraicFirstOrder,
  ...scope,
  applies: hasDegreeInY([0, 1]),
  run,
};

export const riccati: DirectMethod<FirstOrderView> = {
  name: "riccati",
  shape: algebraicFirstOrder,
  ...scope,
  applies: hasDegreeInY([2]),
  run,
};
