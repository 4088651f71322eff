// `find: series` for a linear equation at a singular point or at infinity: Frobenius's series, and formal ones.
import { Operator } from "../../calculus/operators/operator.js";
import { commonField, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { solveLinear } from "../../algebra/linear/matrix.js";
import { combination, withoutDenominators } from "../../algebra/linear/relations.js";
import { coefficients, fromCoefficients } from "../../algebra/polynomials/univariate.js";
import { isRationalIn, type LinearOde } from "../../calculus/linear-ode.js";
import { formalSolutions, seriesTerms, type FormalSeries } from "../../calculus/operators/formal.js";
import { LocalOperator } from "../../calculus/operators/local.js";
import { Place, valuation } from "../../calculus/operators/places.js";
import type { DifferentialField } from "../../differential/field.js";
import { definitionOf } from "../../differential/functions/table.js";
import { FieldReader } from "../../differential/text/reader.js";
import { integer } from "../../expression/tree.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { infinitySign } from "../../problem/condition.js";
import type { Method } from "../../problem/method.js";
import { gaveUp, type Outcome } from "../../problem/outcome.js";
import { soleEquation, totalOrder } from "../../problem/problem.js";
import { varyingRadicals, type TypedProblem } from "../../problem/typed.js";
import { asLinear } from "../linear/operator.js";
import type { OrdinaryTask, OrdinaryView } from "../shapes.js";
import { seriesStatement, type WeightedSeries } from "./formal-text.js";

/** Enough terms to show a pattern, on one line. */
const DEFAULT_DEGREE = 6;

/** The order of a zero is not searched beyond this. */
const MAX_ZERO_ORDER = 24;

/** Whether each function in f is surely analytic at the point. */
function isAnalyticAt(functions: DifferentialField, f: Fraction, x: Variable, point: Fraction): boolean {
  return functions.hiding(f, x).every(([, { name, kind, args }]) => {
    const isEntire = ["exponential", "trigonometric", "arbitrary"].includes(kind);
    const argument = args[definitionOf({ name, args })?.argument ?? 0];
    const valueOf = (g: Fraction): Fraction | null => unlessUndefined(() => functions.substitute(g, x, point));
    if (!args.every((arg) => isAnalyticAt(functions, arg, x, point) && valueOf(arg) !== null)) return false;
    return isEntire || (["power", "root", "logarithm"].includes(kind) && !functions.isZero(valueOf(argument) ?? point));
  });
}

/** Taylor's polynomial of f below this degree. */
function taylorPolynomial(
  functions: DifferentialField,
  f: Fraction,
  x: Variable,
  point: Fraction,
  count: number,
): Fraction {
  if (isRationalIn(f, x)) return f;
  const terms: Fraction[] = [];
  for (let g = f; terms.length < count; g = functions.reduce(g.derivative(x)).div(terms.length))
    terms.push(functions.substitute(g, x, point));
  return fromCoefficients(f.field, functions.allIndependent(terms), x).substitute(x, f.field.variable(x).sub(point));
}

/** An equation over K(x) whose series agree with its own for `length` terms; null unless it is regular singular at most. */
function approximated(functions: DifferentialField, ode: LinearOde, place: Place, length: number): LinearOde | null {
  const { field, x } = ode;
  const { root } = place;
  const parts = withoutDenominators(field, [...ode.operator, ode.rightSide]);
  if (parts.every((f) => isRationalIn(f, x))) return ode;
  if (root === null || !parts.every((f) => isAnalyticAt(functions, f, x, root))) return null;
  const orderOf = (f: Fraction): number => {
    for (let count = 3; count <= MAX_ZERO_ORDER && !f.isZero; count *= 2) {
      const order = valuation(place.local(taylorPolynomial(functions, f, x, root, count)), x);
      if (order < Infinity) return order;
    }
    return f.isZero ? 0 : Infinity;
  };
  const depth = Math.max(...parts.slice(-2).map(orderOf));
  if (depth === Infinity) return null;
  const cut = parts.map((f) => taylorPolynomial(functions, f, x, root, depth + length + 2));
  const lead = cut[cut.length - 2];
  const operator = cut.slice(0, -1).map((c) => c.div(lead));
  const isRegular = LocalOperator.at(new Operator(operator, x), place).slopes.length === 0;
  return isRegular ? { field, x, operator, rightSide: cut[cut.length - 1].div(lead) } : null;
}

/** The series that the right side forces. */
function forcedSeries(
  operator: Operator,
  local: LocalOperator,
  place: Place,
  f: Fraction,
  length: number,
): FormalSeries {
  const { field, x } = operator;
  const count = length + 2;
  const { order, series } = place.expansion(f.mul(operator.cleared.lead), count);
  const exponent = field.integer(order - Math.min(...local.coefficients.map((c) => valuation(c, x))));
  const terms = seriesTerms(local, exponent, field.zero, count, coefficients(series, x));
  return { ramification: 1, polar: field.zero, exponent, terms, isFinite: false };
}

function isPowerLike({ polar, exponent, ramification }: FormalSeries): boolean {
  return polar.isZero && exponent.isNumber && ramification === 1;
}

/** The sum of multiples of series with rational exponents, as one series for each class of those modulo the integers. */
function merged(weighted: readonly WeightedSeries[]): WeightedSeries[] {
  const [first] = weighted;
  if (first === undefined) return [];
  const gapOf = ({ series }: WeightedSeries): bigint | null => series.exponent.sub(first.series.exponent).integer;
  const alike = weighted.filter((each) => gapOf(each) !== null).sort((a, b) => Number(gapOf(a)) - Number(gapOf(b)));
  const [
    {
      series: lowest,
      weight: { field },
    },
  ] = alike;
  const terms = lowest.terms.map((_, j) =>
    field.sum(
      alike.map(({ series, weight }) =>
        weight.mul(series.terms[j - Number(series.exponent.sub(lowest.exponent).integer)] ?? 0),
      ),
    ),
  );
  const isFinite = alike.length === 1 && lowest.isFinite;
  const others = merged(weighted.filter((each) => !alike.includes(each)));
  return [{ weight: field.one, series: { ...lowest, terms, isFinite } }, ...others];
}

/**
 * The members whose derivatives have these limits at the point. All the terms below a derivative's order must vanish,
 * but for those that it takes to zero. Null if there is none.
 */
function fitted(
  general: readonly WeightedSeries[],
  constants: readonly Variable[],
  data: readonly { order: number; value: Fraction }[],
  x: Variable,
): WeightedSeries[] | null {
  const { field } = general[0].series.polar;
  const equations = data.flatMap(({ order, value }) => {
    const factorial = field.product(Array.from({ length: order }, (_, k) => field.integer(k + 1)));
    let limit = field.zero;
    const unbounded = merged(general).flatMap(({ series: { exponent, terms } }) =>
      terms.flatMap((term, j) => {
        const power = exponent.add(j);
        if (power.sub(order).num.leadingCoefficient > 0n && !power.equals(order)) return [];
        if (power.equals(order)) limit = term.coefficient(x, 0).mul(factorial);
        return coefficients(term, x).slice((power.integer ?? -1n) >= 0n ? 1 : 0);
      }),
    );
    return [...unbounded, limit.sub(value)];
  });
  const over = commonField(equations);
  const zeros = constants.map((constant) => [constant, field.zero] as const);
  const { particular, homogeneous } = solveLinear(
    over,
    equations.map((equation) => constants.map((constant) => equation.partial(constant))),
    equations.map((equation) => valueAt(equation, zeros).neg()),
    constants.length,
  );
  if (particular === null) return null;
  const free = homogeneous.map((_, k) => field.variable(constants[k]));
  const weights = particular.map((offset, k) =>
    combination(
      over,
      free,
      homogeneous.map((vector) => vector[k]),
    ).add(offset),
  );
  return merged(
    general
      .map(({ series, weight }, k) => ({ series, weight: weights[k] ?? weight }))
      .filter(({ weight }) => !weight.isZero),
  );
}

/** Null where Taylor's or Puiseux's series serve. */
function expand(task: OrdinaryTask & { typed: TypedProblem }, given: LinearOde): Outcome | null {
  const { typed, problem, constants, about, degree = DEFAULT_DEGREE } = task;
  const { x } = given;
  const reader = new FieldReader(typed.constantReader);
  const { functions } = reader;
  const where = about ?? problem.conditions.at(0)?.at ?? integer(0);
  const point = infinitySign(where) === 0 ? reader.read(where) : null;
  if (problem.conditions.some(({ at }) => !point?.equals(reader.read(at))))
    return about ? gaveUp("the conditions of a series must be at its point") : null;
  const data = problem.conditions.map(({ order, value }) => ({ order, value: reader.read(value) }));
  const place = new Place(point && functions.field.variable(x).sub(point), x);
  const ode = approximated(functions, given, place, degree);
  if (ode === null) return about ? gaveUp("the coefficients are not known to have series at the point") : null;
  const hasPole = (f: Fraction): boolean => valuation(place.local(f), x) < 0;
  if (!about && ![...ode.operator, ode.rightSide].some(hasPole)) return null;

  const operator = new Operator(ode.operator, x).in(functions.field);
  const local = LocalOperator.at(operator, place);
  const seriesTo = (length: number): WeightedSeries[] => [
    ...formalSolutions(functions, local, length).map((series, k) => ({
      series: { ...series, isFinite: series.isFinite && ode === given },
      weight: functions.field.variable(constants[k]),
    })),
    ...(ode.rightSide.isZero
      ? []
      : [{ series: forcedSeries(operator, local, place, ode.rightSide, length), weight: functions.field.one }]),
  ];
  const general = seriesTo(degree);
  const isPlain = general.every(({ series }) => isPowerLike(series));
  const isPuiseux = isPlain && general.every(({ series }) => series.terms.every((term) => !term.has(x)));
  if (!about && task.order === 1 && typed.isRadical && (isPuiseux || data.length > 0)) return null;
  if (data.length > 0 && !isPlain)
    return gaveUp("conditions at a singular point need rational exponents; without them, all the series are given");
  const isShort = ({ series }: WeightedSeries): boolean =>
    data.some(({ order }) => series.exponent.add(degree - order).num.leadingCoefficient < 0n);
  if (general.some(isShort)) return gaveUp("the series need a higher degree to reach the conditions");
  const chosen = data.length > 0 ? fitted(general, constants, data, x) : general;
  if (chosen === null) return gaveUp("no series at the singular point meets the conditions");
  const kind = data.length > 0 ? "particular" : "general";
  const statement = { ...seriesStatement(typed, functions, constants, place, chosen), kind } as const;
  const method = local.slopes.length > 0 ? "formal-series" : "frobenius";
  return { status: "stated", statements: [{ statement, verified: "exact", method }] };
}

export const frobenius: Method<OrdinaryView & { typed: TypedProblem }> = {
  name: "frobenius",
  shape: {
    share: 1,
    of({ problem }) {
      const { typed } = problem;
      const equation = soleEquation(problem);
      if (!typed || equation?.jets.variables.length !== 1 || varyingRadicals(typed).length > 0) return null;
      return { ...equation, order: totalOrder(problem), typed };
    },
  },
  finds: ["series"],
  *run(task) {
    const ode = asLinear(task);
    const refusal = gaveUp("only a linear equation takes a point for its series; give the others a condition there");
    const outcome = ode ? expand(task, ode) : task.about && refusal;
    if (outcome) yield () => outcome;
  },
};
