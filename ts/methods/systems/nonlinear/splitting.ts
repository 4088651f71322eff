// Systems of which a part can be solved by itself: in time, along the orbits, or after a linear change.
import type { Assignment } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { triangularBlocks } from "../../../algebra/linear/blocks.js";
import { echelonForm } from "../../../algebra/linear/matrix.js";
import { combination, linearRelations } from "../../../algebra/linear/relations.js";
import type { DifferentialField } from "../../../differential/field.js";
import type { Variable } from "../../../kernel/polynomial.js";
import {
  along,
  at,
  byCoordinates,
  continuedFrom,
  isExplicitMotion,
  zeroIn,
  type Dynamics,
  type Motion,
  type Reduction,
  type Solver,
} from "./dynamics.js";

function part({ time, variables, rates }: Dynamics, indices: readonly number[]): Dynamics {
  return { time, variables: indices.map((k) => variables[k]), rates: indices.map((k) => rates[k]) };
}

/** The values of the roots that a derivative gives rationally. Their signs belong to the motion. */
function rootsAlong(
  functions: DifferentialField,
  { time, variables, rates }: Dynamics,
  { values }: Motion,
): Assignment {
  return variables.flatMap((v, k) => {
    const [[root] = [], ...more] = functions.within(rates[k]).filter(([, { kind }]) => kind === "root");
    const value = values.find(([each]) => each === v)?.[1];
    if (root === undefined || value === undefined || more.length > 0 || !rates[k].field.variable(root).involves(v))
      return [];
    const found = zeroIn(functions, rates[k].sub(value.derivative(time)), root);
    return found ? [[root, found] as const] : [];
  });
}

/** Solves a part that is closed, and then the rest. */
function inTwoStages(solver: Solver, whole: Dynamics, first: Dynamics, constants: readonly Variable[]): Motion[] {
  const { length } = first.variables;
  const rest = part(
    whole,
    [...whole.variables.keys()].filter((k) => !first.variables.includes(whole.variables[k])),
  );
  const isApart = first.time === whole.time && rest.rates.every((f) => first.variables.every((v) => !f.involves(v)));
  return solver
    .solve(first, constants.slice(0, length))
    .filter((motion) => isApart || isExplicitMotion(motion))
    .flatMap((motion) => {
      const roots = rootsAlong(solver.functions, first, motion);
      const rates = rest.rates.map((f) => at(solver.functions, f, roots));
      return continuedFrom(solver, { ...rest, rates }, motion, constants.slice(length));
    });
}

export const byTriangle: Reduction = function* (solver, dynamics, constants) {
  const { variables, rates } = dynamics;
  const [first, ...others] = triangularBlocks(variables.length, (i, j) => rates[i].involves(variables[j]));
  if (others.length > 0) yield () => inTwoStages(solver, dynamics, part(dynamics, first), constants);
};

/** With one variable in place of the time: the most variables whose slopes have nothing else. */
function orbitsOver(functions: DifferentialField, { time, variables, rates }: Dynamics, pivot: number): Dynamics[] {
  if (rates[pivot].isZero) return [];
  const slopes = { time: variables[pivot], variables, rates: rates.map((f) => functions.reduce(f.div(rates[pivot]))) };
  const outside = new Set([time]);
  for (const v of outside)
    for (const [k, slope] of slopes.rates.entries()) if (slope.involves(v)) outside.add(variables[k]);
  const inside = [...variables.keys()].filter((k) => k !== pivot && !outside.has(variables[k]));
  return inside.length > 0 ? [part(slopes, inside)] : [];
}

/** How far the slopes are from linear in their own variables. */
function difficultyOf(functions: DifferentialField, { variables, rates }: Dynamics): number {
  const of = (f: Fraction, v: Variable): number =>
    Math.max(0, f.num.degree(v) - 1) + f.den.degree(v) + 2 * functions.hiding(f, v).length;
  return rates.reduce((sum, f) => variables.reduce((total, v) => total + of(f, v), sum), 0) / variables.length;
}

/** Each further variable costs a search of its own. */
const MAX_PIVOTS = 3;

/** The orbits first, and then the time along them. */
export const byOrbits: Reduction = function* (solver, dynamics, constants) {
  const { functions, task } = solver;
  const choices = dynamics.variables
    .flatMap((_, pivot) => orbitsOver(functions, dynamics, pivot))
    .sort((a, b) => difficultyOf(functions, a) - difficultyOf(functions, b));
  for (const orbits of choices.slice(0, MAX_PIVOTS))
    yield () => {
      task.steps.add`Take ${functions.field.variable(orbits.time)} as the variable, which gives the orbits.`;
      return inTwoStages(solver, dynamics, orbits, constants);
    };
};

/** Linear forms whose derivatives are linear in themselves become variables. */
export const byLinearPart: Reduction = function* (solver, dynamics, constants) {
  const { functions } = solver;
  const { field } = functions;
  const { time, variables } = dynamics;
  if (dynamics.rates.some((f) => variables.some((v) => f.den.has(v)))) return;
  let forms = variables.map((v) => field.variable(v));
  for (let count = Infinity; forms.length < count && forms.length > 0;) {
    count = forms.length;
    const images = [...forms.map((form) => along(dynamics, form)), ...forms, field.one];
    const moving = new Set(
      variables.flatMap((v) => [v, ...images.flatMap((f) => functions.hiding(f, v).map(([g]) => g))]),
    );
    const weights = linearRelations(field, images, [...moving]).map((relation) => relation.slice(0, count));
    const known = forms;
    forms = echelonForm(field, weights, count).rows.map((row) => combination(field, row, known));
  }
  if (forms.length === 0 || forms.some((form) => form.involves(time) || form.termCount <= 2)) return;
  // In echelon form, each has a variable of its own.
  const fresh = forms.map((form) => [field.pool.fresh(), form] as const);
  const old = fresh.map(([w, form]) => {
    const [v] = variables.filter((each) => form.has(each));
    return [v, field.variable(w).sub(form).add(field.variable(v))] as const;
  });
  yield () => byCoordinates(solver, dynamics, { fresh, old }, constants);
};
