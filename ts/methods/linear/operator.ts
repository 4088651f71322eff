// Linear equations of any order: a fundamental system, and a particular solution by an ansatz or by varying the constants.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination } from "../../algebra/linear/relations.js";
import { hidesItsBasis } from "../../answer/forms/superposition.js";
import { withRootsBelow } from "../../calculus/bases/powers.js";
import { isRationalIn, polynomialSolutions, rationalSolutions, type LinearOde } from "../../calculus/linear-ode.js";
import { Operator } from "../../calculus/operators/operator.js";
import type { JetEquation, Jets } from "../../differential/jets.js";
import { attachment } from "../../kernel/attachment.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Method, Shape, Task } from "../../problem/method.js";
import { closed, gaveUp, type Outcome } from "../../problem/outcome.js";
import { isAlgebraic } from "../../problem/problem.js";
import { algebraicHigherOrder, transcendental, type OrdinaryTask, type OrdinaryView } from "../shapes.js";
import { diagnosis } from "./diagnosis.js";
import { particularSolution } from "./forcing.js";
import { fundamentalSystem, withRealRoots } from "./fundamental.js";

function linearParts({ polynomial, jets }: JetEquation): LinearOde | null {
  const { field, num } = polynomial;
  const variables: Variable[] = [];
  for (let k = 0, order = jets.order(polynomial); k <= order; k++) variables.push(jets.nth(k));
  if (variables.some((v) => field.pool.chainRule?.hides(polynomial, v) || polynomial.den.has(v) || num.degree(v) > 1))
    return null;
  const parts = variables.map((v) => num.coefficient(v, 1));
  if (parts.some((part) => variables.some((v) => part.has(v)))) return null;
  const lead = parts[parts.length - 1];
  let free = num;
  for (const v of variables) free = free.coefficient(v, 0);
  return {
    field,
    x: jets.variables[0],
    operator: parts.map((part) => field.ratio(part, lead)),
    rightSide: field.ratio(free.neg(), lead),
  };
}

const known = attachment<Jets, { readonly polynomial: Fraction; readonly ode: LinearOde | null }>();

/** With a monic operator; null if it is not linear. */
export function asLinear(equation: JetEquation): LinearOde | null {
  const { polynomial, jets } = equation;
  const before = known.get(jets);
  if (before?.polynomial === polynomial) return before.ode;
  const ode = linearParts(equation);
  known.set(jets, { polynomial, ode });
  return ode;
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
