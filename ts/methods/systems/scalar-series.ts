// Taylor series of one equation with functions, as the system for y, …, y⁽ⁿ⁻¹⁾. If F = 0 is not linear in y⁽ⁿ⁾, that
// joins the system, with the equation dF/dx = 0, which is linear in the next derivative.
import { factorOver } from "../../algebra/factor/extension.js";
import { valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { isolate } from "../../calculus/inversion/isolate.js";
import { Expansion } from "../../calculus/limits/expansion.js";
import type { Scale } from "../../calculus/limits/series.js";
import { Suppositions, Undecided } from "../../calculus/limits/suppositions.js";
import { Valuation } from "../../calculus/limits/valuation.js";
import type { DifferentialField } from "../../differential/field.js";
import { definitionOf } from "../../differential/functions/table.js";
import { highestDerivative, type JetEquation } from "../../differential/jets.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { FieldReader } from "../../differential/text/reader.js";
import { integer } from "../../expression/tree.js";
import { unless, unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Complex } from "../../numeric/complex.js";
import { DOUBLES } from "../../numeric/reals.js";
import type { Method, Task } from "../../problem/method.js";
import { soleEquation } from "../../problem/problem.js";
import type { TypedProblem } from "../../problem/typed.js";
import { along, at } from "./nonlinear/dynamics.js";
import { DEFAULT_DEGREE, expandState, type StateForm } from "./series.js";

/** The highest power of x − place that is cancelled. The functions are expanded that much further. */
const MAX_REMOVED_ORDER = 4;

/** The simple roots of F = 0 at a point, as a polynomial in `top` or through inverse functions. */
function rootsOf(functions: DifferentialField, fibre: Fraction, top: Variable): Fraction[] {
  if (functions.hiding(fibre, top).length > 0)
    return [isolate(functions, fibre, top, [])].filter((root) => root !== null);
  if (!fibre.has(top)) return [];
  return factorOver(fibre.field.of(fibre.num), top).flatMap(({ base, exponent }) =>
    exponent === 1 ? (solveByRadicals(functions, base, top) ?? []) : [],
  );
}

/** The Taylor polynomial in t = x − place of a function of x, to `length` terms. Null if it is not known to have one. */
function taylorPolynomial(
  functions: DifferentialField,
  f: Fraction,
  x: Variable,
  place: Fraction,
  length: number,
): Fraction | null {
  const t = functions.field.variable(x);
  const suppositions = new Suppositions(new Valuation(functions, (v) => Complex.of(DOUBLES, Math.sqrt(v + Math.PI))));
  const series = unless(
    (error) => error instanceof Undecided,
    () => unlessUndefined(() => new Expansion(x, suppositions, length).of(functions.substitute(f, x, t.add(place)))),
  );
  const exponentOf = ({ power, logs, exponent }: Scale): number =>
    logs === 0 && exponent.length === 0 ? Number(power.integer ?? NaN) : NaN;
  const isAnalytic =
    series !== null &&
    suppositions.positive.length === 0 &&
    (series.error === null || exponentOf(series.error) >= length) &&
    series.terms.every(({ coefficient, scale }) => exponentOf(scale) >= 0 && !functions.dependsOn(coefficient, x));
  if (!isAnalytic) return null;
  const kept = series.terms.filter(({ scale }) => exponentOf(scale) < length);
  return functions.field.sum(
    kept.map(({ coefficient, scale }) => coefficient.mul(t.sub(place).pow(exponentOf(scale)))),
  );
}

/**
 * The equation with Taylor polynomials for its functions of x alone, and without the power of x − place that it then
 * has as a factor. That removes the singularities of sin(x)/x and of the rule for the derivative of besselj.
 */
function approximated(
  { polynomial, jets }: JetEquation,
  functions: DifferentialField,
  place: Fraction,
  degree: number,
): JetEquation | null {
  const [x] = jets.variables;
  const own = functions
    .hiding(polynomial, x)
    .map(([v, generator]) => ({ v, generator, value: polynomial.field.variable(v) }))
    .filter(({ value }) => jets.in(value).length === 0);
  if (own.length === 0 || own.some(({ generator }) => definitionOf(generator)?.pieces)) return null;
  let cut = polynomial;
  for (const { v, value } of own) {
    const replacement = taylorPolynomial(functions, value, x, place, degree + 1 + MAX_REMOVED_ORDER);
    if (replacement === null) return null;
    cut = valueAt(cut, [[v, replacement]]);
  }
  const offset = functions.field.variable(x).sub(place);
  for (let removed = 0; removed < MAX_REMOVED_ORDER && !cut.isZero && valueAt(cut, [[x, place]]).isZero; removed++)
    cut = cut.div(offset);
  return jets.order(cut) === jets.order(polynomial) ? { polynomial: cut, jets } : null;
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
      const roots = given
        ? [new FieldReader(typed.constantReader, functions).read(given.value)]
        : rootsOf(functions, fibre, top);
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
  run(task) {
    const { equation, typed, problem, degree = DEFAULT_DEGREE } = task;
    const outcome = expandState(task, typed, stateFormOf(equation, task, typed));
    if (outcome.status !== "gave-up") return outcome;
    const reader = new FieldReader(typed.constantReader);
    const place = reader.read(problem.conditions.at(0)?.at ?? integer(0));
    const last = Math.max(degree, ...problem.conditions.map(({ order }) => order));
    const near = approximated(equation, reader.functions, place, last);
    return near === null ? outcome : expandState(task, typed, stateFormOf(near, task, typed));
  },
};
