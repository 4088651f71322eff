// Taylor series of a system at the point of the conditions, or at 0. Each function in the equations becomes a further
// variable, with its derivative as its equation. The system is then rational, and each order follows from those before.
import { assign, commonField, valueAt, type Assignment } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { dot } from "../../algebra/linear/matrix.js";
import { SeriesRing } from "../../algebra/polynomials/series.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import { present } from "../../answer/forms/present.js";
import type { DifferentialField } from "../../differential/field.js";
import { definitionOf } from "../../differential/functions/table.js";
import { FieldReader } from "../../differential/text/reader.js";
import { call, power, symbol, type Expression } from "../../expression/tree.js";
import { ParasolError, refuseZeroDivisor, unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { LinearSystem, linearForms, type StateFunction } from "../../problem/linear-system.js";
import type { Method, Task } from "../../problem/method.js";
import { gaveUp, type Outcome } from "../../problem/outcome.js";
import type { Problem } from "../../problem/problem.js";
import type { Statement } from "../../problem/statement.js";
import type { TypedProblem } from "../../problem/typed.js";
import { asSummands } from "../series/terms.js";
import { ordinarySystem } from "../shapes.js";
import { along, at, dynamicsOf, type Dynamics } from "./nonlinear/dynamics.js";

/** Enough terms to show a pattern, on one line. */
export const DEFAULT_DEGREE = 6;

/** A system of the first order, with the derivative of an unknown that each variable is, and the unknowns in them. */
export interface StateForm {
  readonly dynamics: Dynamics;
  readonly state: readonly { unknown: number; order: number }[];
  readonly outputs: readonly Fraction[];
  /** If the variables go beyond the state: the values that the equations allow the last one at a point. */
  readonly lastValues?: (functions: DifferentialField, start: Assignment) => Fraction[];
}

function stateFormOf(problem: Problem, time: Variable): StateForm | null {
  const { functions, unknowns } = problem;
  const { field } = functions;
  const forms = linearForms(problem);
  if (forms === null) {
    const { dynamics, algebraic = [] } = dynamicsOf(problem) ?? {};
    const jets = unknowns.flatMap(({ unknown: variable, derivatives }, unknown) =>
      [{ variable, by: [] }, ...derivatives].map((each) => ({
        variable: each.variable,
        unknown,
        order: each.by.length,
      })),
    );
    const outputs = unknowns.map(({ unknown }) => at(functions, field.variable(unknown), algebraic));
    return dynamics
      ? { dynamics, state: dynamics.variables.flatMap((v) => jets.filter(({ variable }) => variable === v)), outputs }
      : null;
  }
  const system = new LinearSystem(functions, time, unknowns.length, forms);
  if (!system.isRegular) return null;
  const { state } = system;
  const variables = state.map(({ unknown, order }) => unknowns[unknown].nth(order));
  const point = variables.map((v) => field.variable(v));
  const written = ({ row, free }: StateFunction): Fraction => dot(field, row, point).add(free);
  return {
    dynamics: { time, variables, rates: system.rates.map(written) },
    state,
    outputs: unknowns.map((_, j) => written(system.valueOf(j, 0))),
  };
}

/** The coefficients of each output, up to the degree. It divides by zero at a singular point. */
function expansionsOf(
  functions: DifferentialField,
  { dynamics, outputs }: StateForm,
  start: Assignment,
  degree: number,
): Fraction[][] {
  const moving = [dynamics.time, ...dynamics.variables];
  const variables = [...moving];
  const rates = [functions.field.one, ...dynamics.rates];
  // An arbitrary function has no last derivative, but a function met in the k-th round matters only from the k-th order.
  for (let round = 0, fresh = [...rates, ...outputs]; round <= degree; round++) {
    const generators = new Set(fresh.flatMap((f) => moving.flatMap((v) => functions.hiding(f, v).map(([g]) => g))));
    const added = [...generators].filter((g) => !variables.includes(g));
    fresh = added.map((g) => (round < degree ? along(dynamics, functions.field.variable(g)) : functions.field.zero));
    variables.push(...added);
    rates.push(...fresh);
  }
  const values = functions.allIndependent(variables.map((v) => at(functions, functions.field.variable(v), start)));
  const field = commonField([...values, ...rates]);
  // The values may have the very generators that they stand for, so the series are put in for copies of those.
  const [s, ...copies] = [0, ...variables].map(() => field.pool.fresh());
  const copied = (f: Fraction): Fraction =>
    valueAt(
      f,
      assign(
        variables,
        copies.map((v) => field.variable(v)),
      ),
    );
  const valueOf = (f: Fraction, sums: readonly Fraction[], order: number): Fraction => {
    const ring = new SeriesRing(field, s, order);
    const point = assign(copies, sums).filter(([v]) => f.has(v));
    const [above, below] = [f.num, f.den].map((p) => ring.evaluate(p, point));
    if (functions.isZero(below.coefficient(s, 0))) refuseZeroDivisor();
    return ring.mul(above, ring.inverse(below));
  };
  const plainRates = rates.map(copied);
  let sums = values;
  for (let k = 1; k <= degree; k++) {
    const next = plainRates.map((rate) =>
      functions.reduce(
        valueOf(rate, sums, k)
          .coefficient(s, k - 1)
          .div(k),
      ),
    );
    sums = sums.map((sum, j) => sum.add(next[j].mul(field.variable(s, k))));
  }
  return outputs.map((f) => coefficients(valueOf(copied(f), sums, degree + 1), s, degree + 1));
}

/** Each coefficient is written as the side of an equation of its own, so that they share their names. */
function statementOf(
  typed: TypedProblem,
  functions: DifferentialField,
  constants: readonly Variable[],
  offset: Fraction,
  expansions: readonly Fraction[][],
): Statement {
  const { field } = functions;
  const further = expansions.flat().map((right) => ({ left: field.zero, right }));
  const [statement] = present(
    { kind: "particular", value: offset, further, functions },
    { typed, constants, factorField: field },
  );
  const [base, ...written] = statement.equations.slice(0, further.length + 1).map(({ right }) => right);
  const equations = expansions.map((expansion, j) => {
    const terms = expansion.flatMap((c, k) =>
      c.isZero ? [] : asSummands(written[j * expansion.length + k], power(base, k)),
    );
    const error = call("O", power(base, expansion.length));
    // The order of the terms is that of their exponents, whatever their signs.
    const right: Expression = terms.length > 0 ? { kind: "sum", terms: [...terms, error] } : error;
    return { left: symbol(typed.unknowns[j].name), right };
  });
  return {
    ...statement,
    kind: statement.constants.length === constants.length ? "general" : "particular",
    equations: [...equations, ...statement.equations.slice(further.length + 1)],
  };
}

/** Whether a function that is pieced together changes its formula at the start. */
function startsAtJump(functions: DifferentialField, { equations }: Problem, start: Assignment): boolean {
  return equations
    .flatMap((f) => functions.parts(f))
    .flatMap((part) => functions.within(part))
    .some(
      ([, generator]) => definitionOf(generator)?.pieces && functions.isZero(at(functions, generator.args[0], start)),
    );
}

export function expandState(
  { problem, constants, degree = DEFAULT_DEGREE }: Task,
  typed: TypedProblem,
  form: StateForm,
): Outcome {
  const { conditions } = problem;
  const { time: x, variables } = form.dynamics;
  const reader = new FieldReader(typed.constantReader);
  const data = conditions.map((each) => ({ ...each, at: reader.read(each.at), value: reader.read(each.value) }));
  const { functions } = reader;
  const place = data.at(0)?.at ?? functions.field.zero;
  if (data.some((datum) => !datum.at.equals(place)))
    throw new ParasolError("invalid-problem", "the conditions of a series must be at one point");
  const initial = form.state.map(
    ({ unknown, order }, k) =>
      data.find((datum) => datum.unknown === unknown && datum.order === order)?.value ??
      functions.field.variable(constants[k]),
  );
  const last = Math.max(degree, ...data.map(({ order }) => order));
  const start = [[x, place] as const, ...assign(variables.slice(0, initial.length), initial)];
  const starts =
    unlessUndefined(
      () =>
        form.lastValues?.(functions, start).map((value) => [...start, [variables[initial.length], value] as const]) ?? [
          start,
        ],
    ) ?? [];
  if (starts.some((each) => unlessUndefined(() => startsAtJump(functions, problem, each))))
    return gaveUp("a function changes its formula at the point");
  const all = starts
    .map((each) => unlessUndefined(() => expansionsOf(functions, form, each, last)))
    .filter((each) => each !== null);
  if (all.length === 0)
    return gaveUp(
      starts.length > 0
        ? "the point is singular"
        : "no value of the highest derivative at the point was found; give one as a condition",
    );
  const met = all.filter((expansions) =>
    data.every(({ unknown, order, value }) => {
      const factorial = functions.field.product(
        Array.from({ length: order }, (_, k) => functions.field.integer(k + 1)),
      );
      return functions.isZero(expansions[unknown][order].mul(factorial).sub(value));
    }),
  );
  if (met.length === 0) return gaveUp("no power series at the point that was found meets the conditions");
  const offset = functions.field.variable(x).sub(place);
  const statements = met.map((expansions) =>
    statementOf(
      typed,
      functions,
      constants,
      offset,
      expansions.map((each) => each.slice(0, degree + 1)),
    ),
  );
  return {
    status: "stated",
    statements: statements.map((statement) => ({ statement, verified: "exact", method: "taylor" })),
  };
}

export const systemSeries: Method<{ readonly x: Variable }> = {
  name: "series",
  shape: ordinarySystem,
  finds: ["series"],
  run(task) {
    const { typed } = task.problem;
    const form = stateFormOf(task.problem, task.x);
    return typed && form
      ? expandState(task, typed, form)
      : gaveUp("the system cannot be solved for its highest derivatives");
  },
};
