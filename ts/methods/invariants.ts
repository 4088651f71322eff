// First integrals of a characteristic system whose coefficients may have functions. Each one that is found becomes a
// parameter, and takes one variable out of the rest.
import { assign, valueAt } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { solveLinear } from "../algebra/linear/matrix.js";
import { withoutDenominators } from "../algebra/linear/relations.js";
import { firstIntegrals } from "../calculus/first-integrals/characteristics.js";
import { VectorField } from "../calculus/first-integrals/vector-field.js";
import { integrate } from "../calculus/integrate/closed-form.js";
import { expOf } from "../calculus/integrate/exponential.js";
import { valueOf } from "../calculus/integrate/primitive.js";
import { isolate } from "../calculus/inversion/isolate.js";
import { DifferentialField } from "../differential/field.js";
import { Jets } from "../differential/jets.js";
import type { Variable } from "../kernel/polynomial.js";
import { isExplicit } from "../problem/candidate.js";
import type { Task } from "../problem/method.js";
import { isInIntegrand, linearValue, shortestForm, withFreeRoots, withValues } from "./branches.js";

/** Lagrange's multipliers in the textbooks give integrals of at most this degree. */
const MAX_POLYNOMIAL_DEGREE = 4;

interface Flow {
  readonly variables: readonly Variable[];
  readonly components: readonly Fraction[];
}

/** For y′ = a(x)·y + b(x). */
function linearIntegral(functions: DifferentialField, slope: Fraction, x: Variable, y: Variable): Fraction | null {
  if (slope.den.has(y) || slope.degree(y) > 1 || functions.hiding(slope, y).length > 0) return null;
  const decay = expOf(functions, integrate(functions, slope.coefficient(y, 1).neg(), x));
  const forced = valueOf(functions, integrate(functions, functions.reduce(slope.coefficient(y, 0).mul(decay)), x));
  return decay.mul(functions.field.variable(y)).sub(forced);
}

/** From a general solution of y′ = slope by any method. */
function solvedIntegral(
  task: Task,
  functions: DifferentialField,
  slope: Fraction,
  x: Variable,
  y: Variable,
): Fraction | null {
  const { field } = functions;
  const jets = new Jets(field.pool, y, [x]);
  const constant = field.pool.fresh();
  const polynomial = field.of(field.variable(jets.nth(1)).sub(slope).num);
  for (const [{ value, implicit, right, auxiliary }] of task.solve({ polynomial, jets }, [constant]).at(0)?.forms ??
    []) {
    const relation = value.sub(implicit ? (right ?? 0) : field.variable(y));
    const level = auxiliary || relation.field !== field ? null : isolate(functions, relation, constant, [x, y]);
    if (level) return level;
  }
  return null;
}

/** The cheapest first. */
function* integralsOf(
  task: Task,
  functions: DifferentialField,
  { variables, components }: Flow,
): Generator<Fraction | null> {
  const planar = variables
    .flatMap((y, j) =>
      variables.slice(0, j).map((x, i) => ({ x, y, slope: functions.reduce(components[j].div(components[i])) })),
    )
    .filter(({ x, y, slope }) => variables.every((v) => v === x || v === y || !functions.dependsOn(slope, v)));
  const hasFunctions = (f: Fraction): boolean => variables.some((v) => functions.hiding(f, v).length > 0);
  const open: typeof planar = [];
  for (const pair of planar) {
    const { x, y, slope } = pair;
    const linear = (): Fraction | null =>
      linearIntegral(functions, slope, x, y) ?? linearIntegral(functions, slope.inv(), y, x);
    const found =
      (hasFunctions(slope) ? linear() : null) ?? firstIntegrals(functions, [x, y], [slope.field.one, slope])?.[0];
    if (found) yield found;
    else open.push(pair);
  }
  if (variables.length > 2 && !components.some(hasFunctions)) {
    const { field } = functions;
    const flow = new VectorField(variables, withoutDenominators(field, components));
    yield* flow.integralsOver(field.one, MAX_POLYNOMIAL_DEGREE).slice(0, 2);
  }
  for (const { x, y, slope } of open) yield solvedIntegral(task, functions, slope, x, y);
}

/** The other integrals, from the flow on a level set of this one, where variable k is a function of the rest. */
function onLevelSet(
  task: Task,
  functions: DifferentialField,
  flow: Flow,
  integral: Fraction,
  k: number,
): Fraction[] | null {
  const { field } = functions;
  const [v, level] = [flow.variables[k], field.pool.fresh()];
  const value = isolate(functions, integral.sub(field.variable(level)), v, flow.variables);
  if (value === null) return null;
  const components = flow.components.toSpliced(k, 1).map((component) => functions.substitute(component, v, value));
  const rest = invariantsOf(task, functions, flow.variables.toSpliced(k, 1), components)?.map((f) =>
    isInIntegrand(functions, f, [level]) ? null : withFreeRoots(functions, f, [level]),
  );
  if (!rest?.every((f) => f !== null)) return null;
  // The root that gave the variable is known by it, which avoids a root of a square.
  const roots = functions
    .hiding(value, level)
    .filter(([root, { kind }]) => kind === "root" && value.rationalDegree(root) === 1)
    .slice(0, 1)
    .map(([root]) => [root, linearValue(value.sub(field.variable(v)), root)] as const);
  return rest.map((f) => withValues(functions, f, [...roots, [level, integral]]));
}

/** If the first variable drives a linear system in several others and no one equation of it: from its general solution. */
function byLinearSystem(
  task: Task,
  functions: DifferentialField,
  { variables: [t, ...others], components: [speed, ...rest] }: Flow,
): Fraction[] | null {
  const { field } = functions;
  const rates = rest.map((component) => functions.reduce(component.div(speed)));
  const inputs = rates.map((rate) => [...others.keys()].filter((j) => functions.dependsOn(rate, others[j])));
  const isAffine = (rate: Fraction): boolean =>
    others.every((v) => others.every((w) => !rate.derivative(v).involves(w)));
  const closure = (k: number): number[] => {
    const reached = new Set([k]);
    for (const i of reached) for (const j of inputs[i]) reached.add(j);
    return [...reached];
  };
  const [block] = others.map((_, k) => closure(k)).sort((a, b) => a.length - b.length);
  if (block.length < 2 || !block.every((k) => isAffine(rates[k]))) return null;
  const unknowns = block.map((k) => new Jets(field.pool, others[k], [t]));
  const equations = block.map((k, j) => field.of(field.variable(unknowns[j].nth(1)).sub(rates[k]).num));
  const constants = block.map(() => field.pool.fresh());
  const values = explicitSystemSolution(task, functions, equations, unknowns, constants);
  if (values.length < block.length) return null;
  const zeros = constants.map((c) => [c, field.zero] as const);
  const { particular: levels } = solveLinear(
    functions.field,
    values.map((value) => constants.map((c) => value.partial(c))),
    values.map((value, j) => field.variable(others[block[j]]).sub(valueAt(value, zeros))),
    constants.length,
  );
  const left = [...others.keys()].filter((k) => !block.includes(k));
  const along = assign(
    block.map((k) => others[k]),
    values,
  );
  const more =
    levels &&
    invariantsOf(
      task,
      functions,
      [t, ...left.map((k) => others[k])],
      [field.one, ...left.map((k) => withValues(functions, rates[k], along))],
    );
  if (!levels || !more || more.some((f) => isInIntegrand(functions, f, constants))) return null;
  const tidy = levels.map((level) => shortestForm(functions, functions.reduce(level)));
  return [...tidy, ...more.map((f) => withValues(functions, f, assign(constants, tidy)))];
}

/** One fewer than there are variables, or null. An earlier one has as few of the later variables as can be. */
export function invariantsOf(
  task: Task,
  functions: DifferentialField,
  variables: readonly Variable[],
  components: readonly Fraction[],
): Fraction[] | null {
  if (variables.length === 1) return [];
  const resting = components.findIndex((component) => component.isZero);
  if (resting >= 0) {
    const rest = invariantsOf(task, functions, variables.toSpliced(resting, 1), components.toSpliced(resting, 1));
    return rest && [functions.field.variable(variables[resting]), ...rest];
  }
  const flow = { variables, components };
  const isDriven = variables.length > 2 && variables.slice(1).every((v) => !functions.dependsOn(components[0], v));
  const bySystem = isDriven ? byLinearSystem(task, functions, flow) : null;
  if (bySystem) return bySystem;
  for (const integral of integralsOf(task, functions, flow)) {
    if (integral === null) continue;
    if (variables.length === 2) return [integral];
    const difficulty = (k: number): number =>
      2 * functions.hiding(integral, variables[k]).length + integral.rationalDegree(variables[k]);
    const choices = [...variables.keys()].reverse().filter((k) => difficulty(k) > 0);
    for (const k of choices.sort((a, b) => difficulty(a) - difficulty(b)).slice(0, 2)) {
      const rest = onLevelSet(task, functions, flow, integral, k);
      if (rest) return [integral, ...rest];
    }
  }
  return null;
}

/** The value of each unknown in a general solution of a system. None if no explicit one is found. */
export function explicitSystemSolution(
  task: Task,
  functions: DifferentialField,
  equations: readonly Fraction[],
  unknowns: readonly Jets[],
  constants: readonly Variable[],
): Fraction[] {
  const problem = {
    functions: new DifferentialField(functions.field),
    equations: equations.map((f) => f.in(functions.field)),
    unknowns,
    conditions: [],
  };
  const [[found] = []] = task
    .solve(problem, constants)
    .flatMap(({ forms }) => forms)
    .filter(isExplicit);
  return found
    ? [found.value, ...(found.further ?? []).map(({ right }) => right)].map((f) => functions.include(f))
    : [];
}
