// The systems that are handed to other methods: one equation, a linear system, and one that is one equation in disguise.
import { assign, commonField, type Assignment } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { withTidyConstants } from "../../../answer/forms/constants.js";
import { integrate } from "../../../calculus/integrate/closed-form.js";
import { valueOf } from "../../../calculus/integrate/primitive.js";
import type { DifferentialField } from "../../../differential/field.js";
import { Jets, type JetEquation } from "../../../differential/jets.js";
import { unlessUndefined } from "../../../kernel/errors.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { isExplicit, partsOf, shortestFirst, type Candidate } from "../../../problem/candidate.js";
import { withinLimits } from "../../../problem/guard.js";
import { applied } from "../linear/matrices.js";
import { withConstants } from "../linear/methods.js";
import { workspaceFor } from "../linear/modes.js";
import { variableFlow } from "../linear/variable.js";
import {
  along,
  at,
  extended,
  isExplicitMotion,
  zeroIn,
  type Dynamics,
  type Motion,
  type Reduction,
  type Solver,
} from "./dynamics.js";

/** Of the time that is left, for a closed form of an equation that is separable anyway. */
const SHARE_FOR_SEPARABLE = 0.4;

/** The branches of the best form of a scalar equation's solution, and under conditions also what they miss. */
function branchesOf({ task, functions }: Solver, equation: JetEquation, constants: readonly Variable[]): Candidate[] {
  const { field } = functions;
  const [family] = task.solve({ ...equation, polynomial: field.of(equation.polynomial.num) }, constants);
  if (family === undefined) return [];
  const forms = shortestFirst(family.forms);
  const { jets } = equation;
  const best = withTidyConstants(forms.find(isExplicit) ?? forms[0], constants, [jets.unknown, ...jets.variables]);
  const missed = task.problem.conditions.length > 0 ? family.missed.filter((each) => isExplicit([each])) : [];
  return [...best, ...missed.map((each): Candidate => ({ ...each, kind: "particular" }))].filter((candidate) => {
    const own = commonField(partsOf(candidate));
    if (own.contains(functions.field)) functions.include(own.one);
    return functions.field.contains(own);
  });
}

function motionOf(candidate: Candidate, variable: Variable): Motion {
  const { value, implicit, right = value.field.zero, auxiliary = [], nonZero = [], kind } = candidate;
  return {
    values: implicit ? [] : [[variable, value]],
    relations: implicit ? [{ variable, left: value, right }, ...auxiliary] : auxiliary,
    nonZero,
    isSpecial: kind !== "general",
  };
}

/** For v′ = f(v)·g(t): the two factors. */
function separated(functions: DifferentialField, { time, variables: [v], rates: [rate] }: Dynamics): Fraction[] | null {
  const { field } = functions;
  if (!rate.involves(time)) return [rate, field.one];
  for (const point of [1, 2, 3]) {
    const f = unlessUndefined(() => functions.substitute(rate, time, field.integer(point)));
    if (f && !f.isZero && !rate.div(f).involves(v)) return [f, rate.div(f)];
  }
  return null;
}

export function solveScalar(solver: Solver, dynamics: Dynamics, constant: Variable): Motion[] {
  const { functions, task } = solver;
  const { field } = functions;
  const {
    time,
    variables: [v],
    rates: [rate],
  } = dynamics;
  const jets = new Jets(field.pool, v, [time]);
  const equation = { polynomial: field.of(field.variable(jets.nth(1)).sub(rate).num), jets };
  task.reduced(equation, []);
  const factors = separated(functions, dynamics);
  const found = withinLimits(field, factors ? SHARE_FOR_SEPARABLE : 1, () => branchesOf(solver, equation, [constant]));
  if (found?.length || factors === null) return (found ?? []).map((candidate) => motionOf(candidate, v));
  const [left, right] = [integrate(functions, factors[0].inv(), v), integrate(functions, factors[1], time)].map(
    (each) => valueOf(functions, each),
  );
  return [{ values: [], relations: [{ variable: v, left, right: right.add(field.variable(constant)) }], nonZero: [] }];
}

/** Null if it is not linear. */
export function solveAffine(solver: Solver, dynamics: Dynamics, constants: readonly Variable[]): Motion[] | null {
  const { functions, task } = solver;
  const { time, variables, rates } = dynamics;
  const matrix = rates.map((rate) => variables.map((v) => rate.derivative(v)));
  if (matrix.flat().some((c) => variables.some((v) => c.involves(v)))) return null;
  const space = { ...workspaceFor(task, time, functions.field), functions };
  const flow = variableFlow(space, matrix);
  if (flow === null) return [];
  const point = variables.map((v) => functions.field.variable(v));
  const particular = flow.particular(applied(matrix, point).map((f, k) => rates[k].sub(f)));
  const values = withConstants(functions.field, constants, flow.columns, particular);
  return [{ values: assign(variables, values), relations: space.auxiliary, nonZero: space.nonZero }];
}

/** Of a derivative and the values that are put into it. A longer result is slow to form, and too long for any method. */
const MAX_TERM_PRODUCT = 1500;

/** The equation of one variable, if each of its derivatives gives another variable rationally; and their values. */
function eliminated(
  functions: DifferentialField,
  dynamics: Dynamics,
  u: Variable,
): (JetEquation & { values: Assignment }) | null {
  const { field } = functions;
  const { time, variables } = dynamics;
  const jets = new Jets(field.pool, u, [time]);
  let values: Assignment = [];
  for (let k = 1, derivative = field.variable(u); ; k++) {
    derivative = along(dynamics, derivative);
    if (values.reduce((sum, [, value]) => sum + value.termCount, 0) * derivative.termCount > MAX_TERM_PRODUCT)
      return null;
    const difference = field.variable(jets.nth(k)).sub(at(functions, derivative, values));
    if (k === variables.length) return { polynomial: field.of(functions.independent(difference).num), jets, values };
    const [next] = variables.flatMap((v) => {
      const value = v === u ? null : zeroIn(functions, difference, v);
      return value ? [[v, value] as const] : [];
    });
    if (next === undefined) return null;
    values = [...values.map(([v, value]) => [v, at(functions, value, [next])] as const), next];
  }
}

/** Beyond this the equation is too long for any method. */
const MAX_ELIMINATED_ORDER = 4;

export const bySubstitution: Reduction = function* (solver, dynamics, constants) {
  const { functions, task } = solver;
  if (dynamics.variables.length > MAX_ELIMINATED_ORDER) return;
  const [equation] = dynamics.variables
    .flatMap((u) => eliminated(functions, dynamics, u) ?? [])
    .sort((a, b) => a.polynomial.termCount - b.polynomial.termCount);
  if (equation === undefined) return;
  const { jets, values } = equation;
  yield () => {
    task.reduced(equation, []);
    const motions = branchesOf(solver, equation, constants).map((candidate) => motionOf(candidate, jets.unknown));
    return motions.filter(isExplicitMotion).flatMap((motion) => {
      const [[, u]] = motion.values;
      let derivative = u;
      const point = values.map(
        (_, k) => [jets.nth(k + 1), (derivative = derivative.derivative(dynamics.time))] as const,
      );
      const others = unlessUndefined(() => values.map(([v, value]) => [v, at(functions, value, point)] as const));
      return (others && unlessUndefined(() => extended(functions, motion, others))) ?? [];
    });
  };
};
