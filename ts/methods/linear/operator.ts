// Linear equations of any order: a fundamental system, and a particular solution by an ansatz or by varying the constants.
import { combination } from "../../algebra/linear/relations.js";
import { hidesItsBasis } from "../../answer/forms/superposition.js";
import { withRootsBelow } from "../../calculus/bases/powers.js";
import { isRationalIn, polynomialSolutions, rationalSolutions, type LinearOde } from "../../calculus/linear-ode.js";
import { Operator } from "../../calculus/operators/operator.js";
import type { JetEquation } from "../../differential/jets.js";
import type { Method, Shape, Task } from "../../problem/method.js";
import { closed, gaveUp, type Outcome } from "../../problem/outcome.js";
import { isAlgebraic } from "../../problem/problem.js";
import { algebraicHigherOrder, transcendental, type OrdinaryTask, type OrdinaryView } from "../shapes.js";
import { diagnosis } from "./diagnosis.js";
import { particularSolution } from "./forcing.js";
import { fundamentalSystem, withRealRoots } from "./fundamental.js";

/** With a monic operator; null if it is not linear. */
export function asLinear({ polynomial, jets }: JetEquation): LinearOde | null {
  const variables = Array.from({ length: jets.order(polynomial) + 1 }, (_, k) => jets.nth(k));
  const parts = variables.map((v) => polynomial.derivative(v));
  if (parts.some((part) => variables.some((v) => part.involves(v)))) return null;
  const lead = parts[parts.length - 1];
  const free = variables.reduce((rest, v) => rest.coefficient(v, 0), polynomial);
  return {
    field: polynomial.field,
    x: jets.variables[0],
    operator: parts.map((part) => part.div(lead)),
    rightSide: free.div(lead).neg(),
  };
}

function solveLinearOde(ode: LinearOde, { constants, steps, jets }: OrdinaryTask): Outcome {
  const { field, x, operator } = ode;
  if (steps.wanted) steps.nameFunction(jets, "v", "t");
  const homogeneous = new Operator(operator, x).in(field);
  const factors: Operator[] = [];
  const found = fundamentalSystem(homogeneous, steps, {
    onFactor: (factor) => factors.push(factor),
    isForced: !ode.rightSide.isZero,
  });
  if (found === null) return diagnosis(homogeneous, factors, jets, steps);
  const { functions, basis, nonZero, auxiliary } = found;
  const particular = particularSolution(functions, ode, basis, steps);
  if (particular === null) return gaveUp("no particular solution was found");
  const sum = basis.reduce((known, f, k) => known.add(f.mul(field.variable(constants[k]))), particular);
  const value = withRootsBelow(functions, functions.reduce(sum));
  const isApart = !isRationalIn(ode.rightSide, x) || (!particular.isZero && hidesItsBasis(functions, value));
  const isSuperposition = auxiliary.length === 0 && isApart;
  const general = {
    kind: "general",
    value,
    functions,
    nonZero,
    isSuperposition,
    ...(auxiliary.length > 0 && { auxiliary }),
  } as const;
  return closed([[withRealRoots(general, field)]]);
}

/** The rational or polynomial solutions are an affine space. */
function solveInClass(ode: LinearOde, { find, constants, steps }: Task): Outcome {
  steps.add`The indicial equations bound the degree and the poles of a solution, which leaves linear equations for its coefficients.`;
  const { field, operator } = ode;
  const { particular, homogeneous } = (find === "polynomial" ? polynomialSolutions : rationalSolutions)(ode);
  const isGeneral = homogeneous.length === operator.length - 1;
  if (particular === null || (find === "rational-general" && !isGeneral))
    return { status: "impossible", of: find, reason: `the linear equation has no ${find} solution` };
  const value = particular.add(
    combination(
      field,
      homogeneous.map((_, k) => field.variable(constants[k])),
      homogeneous,
    ),
  );
  return { status: "all", solutions: [{ kind: isGeneral ? "general" : "particular", value }] };
}

/** One equation of order two or more, with any functions. */
const higherOrder: Shape<OrdinaryView> = {
  ...algebraicHigherOrder,
  of(task) {
    const view = algebraicHigherOrder.of(task) ?? transcendental.of(task);
    return view && view.order > 1 ? view : null;
  },
};

export const linearOperator: Method<OrdinaryView> = {
  name: "linear-operator",
  shape: higherOrder,
  finds: ["general", "rational-general", "rational", "polynomial"],
  isComplete: true,
  isCostly: true,
  *run(task) {
    const ode = asLinear(task);
    if (ode === null) return;
    if (task.find === "general" || isAlgebraic(task.problem))
      yield () => (task.find === "general" ? solveLinearOde(ode, task) : solveInClass(ode, task));
  },
};
