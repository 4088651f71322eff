// First integrals of a characteristic system whose coefficients may have functions. Each one that is found becomes a
// parameter, and takes one variable out of the rest.
import { VectorField } from "../calculus/first-integrals/vector-field.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { withoutDenominators } from "../algebra/linear/relations.js";
import { firstIntegrals } from "../calculus/first-integrals/characteristics.js";
import { integrate } from "../calculus/integrate/closed-form.js";
import { expOf } from "../calculus/integrate/exponential.js";
import { valueOf } from "../calculus/integrate/primitive.js";
import { isolate } from "../calculus/inversion/isolate.js";
import type { DifferentialField } from "../differential/field.js";
import { Jets } from "../differential/jets.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Task } from "../problem/method.js";
import { isInIntegrand, linearValue, withFreeRoots, withValues } from "./branches.js";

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
