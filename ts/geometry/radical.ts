// Parametrizations by radicals (Grasegger B.2). A radical is a variable with its defining relation, so every formula
// holds whichever root is taken, as long as each radical keeps one value.
import { assign, commonField, valueAt } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { extractSquare } from "../algebra/factor/roots.js";
import { coefficients, fromCoefficients, monic } from "../algebra/polynomials/univariate.js";
import { gcdOfNumbers } from "../kernel/integers.js";
import type { Variable } from "../kernel/polynomial.js";
import { degreeOf, type Chart, type Hypersurface } from "./hypersurface.js";
import { pointOfMultiplicity, projectionChart } from "./lines.js";
import { thinningChart } from "./monomial-charts.js";

/** By the theorem of Abel and Ruffini. */
const MAX_SOLVABLE_DEGREE = 4;

export interface Radical {
  readonly variable: Variable;
  readonly index: number;
  /** In the parameters and the earlier radicals. */
  readonly radicand: Fraction;
}

export interface RadicalParametrization {
  readonly parameters: readonly Variable[];
  readonly radicals: readonly Radical[];
  readonly point: readonly Fraction[];
  readonly method: string;
}

class RadicalSolver {
  readonly radicals: Radical[] = [];

  private root(value: Fraction, index: number): Fraction {
    if (index === 1 || value.isZero) return value;
    const { outside, inside: radicand } =
      index === 2 && this.radicals.length === 0 ? extractSquare(value) : { outside: value.field.one, inside: value };
    if (radicand.isOne) return outside;
    const variable = value.field.pool.fresh();
    this.radicals.push({ variable, index, radicand });
    return value.field.variable(variable).mul(outside);
  }

  /** Cardano: a root of z³ + pz + q. */
  private cubic(p: Fraction, q: Fraction): Fraction {
    if (p.isZero || q.isZero) return this.root(q.neg(), 3);
    const u = this.root(this.root(q.mul(q).div(4).add(p.pow(3).div(27)), 2).sub(q.div(2)), 3);
    return u.sub(p.div(u.mul(3)));
  }

  /** Ferrari: a root of z⁴ + pz² + qz + r with q ≠ 0, from a root m of the resolvent cubic. */
  private quartic(p: Fraction, q: Fraction, r: Fraction, z: Variable): Fraction {
    const m = this.solve(fromCoefficients(p.field, [q.mul(q).div(-8), p.mul(p).div(4).sub(r), p, p.field.one], z), z);
    const s = this.root(m.mul(2), 2);
    return s.add(this.root(p.add(m).add(q.div(s)).mul(-2), 2)).div(2);
  }

  /** For a polynomial of degree at most 4 in a power of z. */
  solve(polynomial: Fraction, z: Variable): Fraction {
    const { field } = polynomial;
    const stride = strideOf(polynomial, z);
    const all = coefficients(monic(polynomial, z), z);
    if (stride > 1)
      return this.root(
        this.solve(
          fromCoefficients(
            field,
            all.filter((_, k) => k % stride === 0),
            z,
          ),
          z,
        ),
        stride,
      );
    const shift = all[all.length - 2].div(all.length - 1);
    if (all.length === 2) return shift.neg();
    if (!shift.isZero) return this.solve(polynomial.substitute(z, field.variable(z).sub(shift)), z).sub(shift);
    return all.length === 4 ? this.cubic(all[1], all[0]) : this.quartic(all[2], all[1], all[0], z);
  }
}

function strideOf(polynomial: Fraction, z: Variable): number {
  return gcdOfNumbers(polynomial.num.collect(z).map(([exponent]) => exponent));
}

/** Solves for the coordinate that needs the fewest radicals, if one will do. */
function bySolving(
  { polynomial, coordinates }: Hypersurface,
  parameters: readonly Variable[],
): RadicalParametrization | null {
  const reducedDegree = (v: Variable): number =>
    polynomial.has(v) ? polynomial.degree(v) / strideOf(polynomial, v) : Infinity;
  const solved = coordinates.reduce((a, b) => (reducedDegree(b) <= reducedDegree(a) ? b : a));
  if (reducedDegree(solved) > MAX_SOLVABLE_DEGREE) return null;
  const values = parameters.map((t) => polynomial.field.variable(t));
  const solver = new RadicalSolver();
  const root = solver.solve(
    valueAt(
      polynomial,
      assign(
        coordinates.filter((v) => v !== solved),
        values,
      ),
    ),
    solved,
  );
  return {
    parameters,
    radicals: solver.radicals,
    point: values.toSpliced(coordinates.indexOf(solved), 0, root),
    method: "radicals",
  };
}

function* charts(surface: Hypersurface): Generator<[method: string, chart: Chart | null]> {
  yield ["radicals", thinningChart(surface)];
  const degree = degreeOf(surface);
  for (let rest = 2; rest <= MAX_SOLVABLE_DEGREE && rest < degree; rest++) {
    const centre = pointOfMultiplicity(surface, degree - rest);
    yield ["radical-lines", centre && projectionChart(surface, centre)];
  }
}

/** The one with the fewest radicals among those found, or null. */
export function radicalParametrization(
  surface: Hypersurface,
  parameters: readonly Variable[],
): RadicalParametrization | null {
  let best = bySolving(surface, parameters);
  for (const [method, chart] of best?.radicals.length === 1 ? [] : charts(surface)) {
    const inner = chart && bySolving(chart.image, parameters);
    if (chart === null || inner === null || inner.radicals.length >= (best?.radicals.length ?? Infinity)) continue;
    best = {
      ...inner,
      method,
      point: chart.forward.map((f) => valueAt(f, assign(chart.image.coordinates, inner.point))),
    };
    if (best.radicals.length <= 1) break;
  }
  return best;
}

/** Whether the equation follows from the radicals' relations. */
export function satisfiesByRadicals(
  { polynomial, coordinates }: Hypersurface,
  { radicals, point }: RadicalParametrization,
): boolean {
  const value = coordinates.reduce((p, v, k) => p.substitute(v, point[k].num, point[k].den), polynomial.num);
  const rest = radicals.reduceRight(
    (p, { variable, index, radicand }) =>
      p.pseudoRemainder(radicand.den.mul(p.ring.variable(variable, index)).sub(radicand.num), variable),
    value,
  );
  return commonField([polynomial, ...point]).vanishes(rest);
}
