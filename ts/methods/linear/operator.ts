// Linear equations of any order: a fundamental system, and a particular solution by an ansatz or by varying the constants.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { solveLinear } from "../../algebra/linear/matrix.js";
import { combination } from "../../algebra/linear/relations.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { valueOf } from "../../calculus/integrate/primitive.js";
import { isRationalIn, polynomialSolutions, rationalSolutions, type LinearOde } from "../../calculus/linear-ode.js";
import { Operator } from "../../calculus/operators/operator.js";
import { DifferentialField } from "../../differential/field.js";
import type { JetEquation } from "../../differential/jets.js";
import type { Method, Shape, Task } from "../../problem/method.js";
import { closed, gaveUp, type Outcome } from "../../problem/outcome.js";
import { isAlgebraic } from "../../problem/problem.js";
import { algebraicHigherOrder, transcendental, type OrdinaryTask, type OrdinaryView } from "../shapes.js";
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

/** Σ yₖ·∫ cₖ′, where the Wronskian matrix takes c′ to (0, …, 0, f). */
function byVariation(
  functions: DifferentialField,
  { x, operator, rightSide }: LinearOde,
  basis: readonly Fraction[],
): Fraction | null {
  const rows = [basis];
  while (rows.length < basis.length) rows.push(rows[rows.length - 1].flatMap((f) => functions.derivative(f, x) ?? []));
  if (rows.some((row) => row.length < basis.length)) return null;
  const { particular } = solveLinear(
    functions.field,
    rows,
    rows.map((_, k) => (k === operator.length - 2 ? rightSide : functions.field.zero)),
    basis.length,
  );
  return (
    particular &&
    functions.reduce(
      functions.field.sum(
        particular.map((rate, k) => valueOf(functions, integrate(functions, functions.reduce(rate), x)).mul(basis[k])),
      ),
    )
  );
}

function particularSolution(functions: DifferentialField, ode: LinearOde, basis: readonly Fraction[]): Fraction | null {
  if (ode.rightSide.isZero) return ode.rightSide;
  const isRational = [...ode.operator, ode.rightSide].every((c) => isRationalIn(c, ode.x));
  return (isRational ? rationalSolutions(ode).particular : null) ?? byVariation(functions, ode, basis);
}

function solveLinearOde(ode: LinearOde, { constants, steps }: OrdinaryTask): Outcome {
  const { field, x, operator } = ode;
  const found = fundamentalSystem(new Operator(operator, x).in(field), steps);
  if (found === null) return gaveUp("no closed form was found for its solutions");
  const { functions, basis, nonZero, auxiliary } = found;
  const particular = particularSolution(functions, ode, basis);
  if (particular === null) return gaveUp("no particular solution was found");
  const value = basis.reduce((sum, f, k) => sum.add(f.mul(field.variable(constants[k]))), particular);
  const general = { kind: "general", value, functions, nonZero, ...(auxiliary.length > 0 && { auxiliary }) } as const;
  return closed([[withRealRoots(general, field)]]);
}

/** The rational or polynomial solutions are an affine space. */
function solveInClass(ode: LinearOde, { find, constants }: Task): Outcome {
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
  *run(task) {
    const ode = asLinear(task);
    if (ode === null) return;
    if (task.find === "general" || isAlgebraic(task.problem))
      yield () => (task.find === "general" ? solveLinearOde(ode, task) : solveInClass(ode, task));
  },
};
