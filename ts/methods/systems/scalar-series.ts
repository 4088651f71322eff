// Taylor series of one equation with functions, as the system for y, …, y⁽ⁿ⁻¹⁾. If F = 0 is not linear in y⁽ⁿ⁾, that
// joins the system, with the equation dF/dx = 0, which is linear in the next derivative.
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { isolate } from "../../calculus/inversion/isolate.js";
import type { DifferentialField } from "../../differential/field.js";
import { highestDerivative, type JetEquation } from "../../differential/jets.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { FieldReader } from "../../differential/text/reader.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Method, Task } from "../../problem/method.js";
import { soleEquation } from "../../problem/problem.js";
import type { TypedProblem } from "../../problem/typed.js";
import { along, at } from "./nonlinear/dynamics.js";
import { expandState, type StateForm } from "./series.js";


/** The simple roots of F = 0 at a point, as a polynomial in `top` or through inverse functions. */
function rootsOf(functions: DifferentialField, fibre: Fraction, top: Variable): Fraction[] {
  if (functions.hiding(fibre, top).length > 0) return [isolate(functions, fibre, top, [])].filter((root) => root !== null);
  if (!fibre.has(top)) return [];
  return factorOver(fibre.field.of(fibre.num), top).flatMap(({ base, exponent }) =>
    exponent === 1 ? (solveByRadicals(functions, base, top) ?? []) : [],
  );
}

function stateFormOf({ polynomial, jets }: JetEquation, { problem }: Task, typed: TypedProblem): StateForm {
  const { field } = polynomial;
  const [order, time] = [jets.order(polynomial), jets.variables[0]];
  const variables = Array.from({ length: order + 1 }, (_, k) => jets.nth(k));
  const top = variables[order];
  const rates = variables.slice(1).map((v) => field.variable(v));
  const lower = { time, variables: variables.slice(0, -1), rates };
  const common = { state: rates.map((_, k) => ({ unknown: 0, order: k })), outputs: [field.variable(jets.unknown)] };
  if (polynomial.degree(top) === 1 && problem.functions.hiding(polynomial, top).length === 0)
    return { ...common, dynamics: { ...lower, rates: rates.with(-1, highestDerivative({ polynomial, jets })) } };
  const given = problem.conditions.find((condition) => condition.order === order);
  return {
    ...common,
    dynamics: { time, variables, rates: [...rates, along(lower, polynomial).div(polynomial.derivative(top)).neg()] },
    lastValues(functions, start) {
      const fibre = functions.independent(at(functions, polynomial, start));
      const roots = given ? [new FieldReader(typed.constantReader, functions).read(given.value)] : rootsOf(functions, fibre, top);
      return roots.filter((root) => functions.isZero(at(functions, fibre, [[top, root]])));
    },
  };
}

export const scalarSeries: Method<{ readonly equation: JetEquation; readonly typed: TypedProblem }> = {
  name: "series",
  shape: {
    share: 1,
    of({ problem }) {
      const [equation, { typed }] = [soleEquation(problem), problem];
      return typed && !typed.isRadical && equation?.jets.variables.length === 1 ? { equation, typed } : null;
    },
  },
  finds: ["series"],
  run: (task) => expandState(task, task.typed, stateFormOf(task.equation, task, task.typed)),
};
