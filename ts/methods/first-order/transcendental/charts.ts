// Changes of variables that the generators of a first-order equation suggest: each takes an argument or a value of one of
// its functions as a coordinate, and leaves fewer functions.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { monomial, withoutDenominators } from "../../../algebra/linear/relations.js";
import { monic } from "../../../algebra/polynomials/univariate.js";
import { generatorsOf, inCoordinate, mixedArguments, tidied } from "../../../calculus/first-integrals/coordinates.js";
import { alongFlow, type SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import { MonomialLattice } from "../../../calculus/first-integrals/monomials.js";
import {
  CIRCLE_COORDINATES,
  anglesOf,
  circleCoordinate,
  inCircleCoordinate,
} from "../../../calculus/inversion/circle.js";
import { atomsOf } from "../../../calculus/inversion/explicit.js";
import { plainRoot } from "../../../calculus/inversion/plain.js";
import { constantFactor } from "../../../differential/constant-parts.js";
import type { DifferentialField } from "../../../differential/field.js";
import { unlessUndefined } from "../../../kernel/errors.js";
import type { Variable } from "../../../kernel/polynomial.js";

/** Of changes in a row, and of the equations that they lead to. */
const MAX_DEPTH = 4;
const MAX_CHARTS = 24;

/** F(x, y, p) = 0, where p is under no function. */
export interface PlaneEquation {
  readonly polynomial: Fraction;
  readonly x: Variable;
  readonly y: Variable;
  readonly p: Variable;
}

/** The equation in new coordinates, with their values in the original ones. */
export interface Chart extends PlaneEquation {
  readonly values: readonly [x: Fraction, y: Fraction];
}

export function slopeFieldOf({ polynomial, x, y, p }: PlaneEquation): SlopeField | null {
  return polynomial.degree(p) === 1
    ? { slope: polynomial.coefficient(p, 0).div(polynomial.lead(p)).neg(), x, y }
    : null;
}

/** A function of the chart's coordinates, in the original ones. */
export function inOriginal(functions: DifferentialField, { x, y, values }: Chart, f: Fraction): Fraction {
  return functions.substitute(functions.substitute(f, x, values[0]), y, values[1]);
}

/** A function counts once for each variable that it has, and once more if its argument is more than a variable. */
export function weightOf(functions: DifferentialField, { polynomial, x, y }: PlaneEquation): number {
  return [x, y]
    .flatMap((v) => generatorsOf(functions, [polynomial], v))
    .reduce((sum, [, { args }]) => sum + (args[0].termCount > 2 || args[0].variables.length > 1 ? 2 : 1), 0);
}

/** A new coordinate in place of an old one, with a way to write a function in it. */
interface Step {
  readonly replaced: Variable;
  readonly value: Fraction;
  /** The value as a function of the equation's own generators, for its derivatives. */
  readonly rational?: Fraction;
  readonly rewrite?: (f: Fraction, name: Variable) => Fraction | null;
}

function after(
  functions: DifferentialField,
  chart: Chart,
  { replaced, value, rational = value, rewrite }: Step,
): Chart | null {
  const { polynomial, x, y, p, values } = chart;
  const { field } = polynomial;
  const name = field.pool.fresh();
  const P = field.variable(p);
  const [byX, byY] = [x, y].map((v) => functions.reduce(rational.derivative(v)));
  if ((replaced === y ? byY : byX).isZero) return null;
  const old = replaced === y ? P.sub(byX).div(byY) : P.mul(byX).div(P.mul(byY).neg().add(1));
  const moved = monic(field.of(polynomial.substitute(p, old).num), p);
  const image = rewrite
    ? rewrite(moved, name)
    : inCoordinate(functions, functions.reduce(moved), { name, value }, replaced);
  if (image === null || functions.dependsOn(image, replaced)) return null;
  const original = inOriginal(functions, chart, value);
  const next = { polynomial: field.of(tidied(functions, [image])[0].num), p };
  return replaced === y
    ? { ...next, x, y: name, values: [values[0], original] }
    : { ...next, x: name, y, values: [original, values[1]] };
}

function argumentSteps(functions: DifferentialField, { polynomial, x, y }: Chart): Step[] {
  return mixedArguments(functions, [polynomial], [x, y]).flatMap((value) =>
    [y, x].map((replaced) => ({ replaced, value })),
  );
}

/** For a slope that is a polynomial in y: the affine function of y in which Abel's equation of constant invariant separates. */
function affineSteps(functions: DifferentialField, chart: Chart): Step[] {
  const flow = slopeFieldOf(chart);
  if (flow === null) return [];
  const { slope, x, y } = flow;
  const degree = slope.degree(y);
  if (degree < 3 || slope.den.has(y) || functions.hiding(slope, y).length > 0) return [];
  const centre = slope
    .coefficient(y, degree - 1)
    .div(slope.lead(y))
    .div(-degree);
  const shifted = slope.sub(centre.derivative(x));
  const forcing = functions.reduce(shifted.substitute(y, centre).div(slope.lead(y)));
  const varying = forcing.isZero
    ? slope.field.one
    : forcing.div(constantFactor(forcing, atomsOf(functions, forcing, x)));
  return [
    {
      replaced: y,
      value: slope.field
        .variable(y)
        .sub(centre)
        .div(plainRoot(functions, varying, degree)),
    },
  ];
}

function valueSteps(functions: DifferentialField, { polynomial, x, y }: Chart): Step[] {
  const { field } = polynomial;
  return [y, x].flatMap((replaced) => {
    const entries = generatorsOf(functions, [polynomial], replaced).filter(
      ([v]) => replaced === y || !functions.generators.hasInside(v, y),
    );
    const onCircles = anglesOf(functions, entries).flatMap((angle) => {
      const [s, c] = [field.variable(angle.sine), field.variable(angle.cosine)];
      const rationals = { sin: s, cos: c, tan: s.div(c), half: s.div(c.add(1)) };
      return CIRCLE_COORDINATES.map((coordinate): Step => ({
        replaced,
        value: circleCoordinate(functions, angle, coordinate),
        rational: rationals[coordinate],
        rewrite: (f, name) => inCircleCoordinate(f, angle, coordinate, name),
      }));
    });
    const others = entries
      .filter(([, { kind }]) => kind !== "trigonometric")
      .map(([v]) => ({ replaced, value: field.variable(v) }));
    return [...others, ...onCircles];
  });
}

function identity(equation: PlaneEquation): Chart {
  const { field } = equation.polynomial;
  return { ...equation, values: [field.variable(equation.x), field.variable(equation.y)] };
}

/** Those with an argument u(x, y) of the equation's functions as a coordinate. */
export function* argumentCharts(functions: DifferentialField, equation: PlaneEquation): Generator<Chart> {
  const start = identity(equation);
  for (const step of argumentSteps(functions, start)) {
    const chart = unlessUndefined(() => after(functions, start, step));
    if (chart !== null) yield chart;
  }
}

export function affineCharts(functions: DifferentialField, equation: PlaneEquation): Chart[] {
  const start = identity(equation);
  return (
    unlessUndefined(() => affineSteps(functions, start).flatMap((step) => after(functions, start, step) ?? [])) ?? []
  );
}

/** If the ratios of the logarithmic derivatives of x, y and the powers depend on two products of those, these are coordinates. */
function monomialChart(functions: DifferentialField, chart: Chart): Chart | null {
  const flow = slopeFieldOf(chart);
  if (flow === null) return null;
  const { slope, x, y } = flow;
  const { field } = slope;
  const entries = generatorsOf(functions, [slope], x).concat(generatorsOf(functions, [slope], y));
  if (entries.length === 0 || entries.some(([, { kind }]) => kind !== "exponential" && kind !== "power")) return null;
  const hasY = (v: Variable): boolean => functions.dependsOn(field.variable(v), y);
  const generators = [...new Set(entries.map(([v]) => v))];
  const ratesOf = (atoms: readonly Variable[]): Fraction[] =>
    withoutDenominators(
      field,
      atoms.map((v) => alongFlow(flow, field.variable(v)).div(field.variable(v))),
    );
  const isClosed = (atoms: readonly Variable[]): boolean =>
    atoms.some(hasY) &&
    [x, y].every((v) => atoms.includes(v) || ratesOf(atoms).every((rate, _, all) => !rate.div(all[0]).has(v)));
  const chosen = [[], [y], [x]].map((bare) => [...bare, ...generators]).find(isClosed) ?? [y, x, ...generators];
  const atoms = [...chosen.filter(hasY), ...chosen.filter((v) => !hasY(v)).reverse()];
  const lattice = new MonomialLattice(ratesOf(atoms), atoms);
  if (lattice.basis.length !== 2) return null;
  const names = [field.pool.fresh(), field.pool.fresh()];
  const [Y, X] = names.map((v) => field.variable(v));
  const rates = lattice.images([Y, X]);
  const [ordinate, abscissa] = lattice.basis.map((row) => inOriginal(functions, chart, monomial(field, atoms, row)));
  const [byY, byX] = lattice.basis.map((row) => field.sum(rates.map((rate, k) => rate.mul(row[k]))));
  if (byX.isZero) return null;
  const polynomial = field.of(field.variable(chart.p).sub(Y.mul(byY).div(X.mul(byX))).num);
  return { polynomial, x: names[1], y: names[0], p: chart.p, values: [abscissa, ordinate] };
}

/** All that the generators lead to, by rising number of changes. Half angles serve only where nothing else does. */
export function simplerCharts(functions: DifferentialField, equation: PlaneEquation): Chart[] {
  const charts = [identity(equation)];
  for (let [depth, start] = [0, 0]; depth < MAX_DEPTH && start < charts.length; depth++) {
    const level = charts.slice(start);
    start = charts.length;
    for (const chart of level) {
      const weight = weightOf(functions, chart);
      const rewritten = new Set<Variable>();
      const product = weight > 0 ? unlessUndefined(() => monomialChart(functions, chart)) : null;
      if (product !== null) charts.push(product);
      for (const step of [...argumentSteps(functions, chart), ...valueSteps(functions, chart)]) {
        if (charts.length > MAX_CHARTS || (step.rewrite && rewritten.has(step.replaced))) continue;
        const next = unlessUndefined(() => after(functions, chart, step));
        const isSame = (other: Chart): boolean =>
          next?.values.every((value, k) => value.equals(other.values[k])) ?? true;
        if (next !== null && step.rewrite) rewritten.add(step.replaced);
        if (next !== null && weightOf(functions, next) < weight && !charts.some(isSame)) charts.push(next);
      }
    }
  }
  return charts.slice(1);
}
