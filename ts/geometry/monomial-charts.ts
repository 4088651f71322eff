// Changes of coordinates by monomials, which make the Newton polytope thin or flat.
import { monomial, monomialsOf } from "../algebra/linear/relations.js";
import { chartOf, type Chart, type Hypersurface } from "./hypersurface.js";

type Vector = readonly number[];

/** Column k of a unimodular matrix is the exponent of the k-th new coordinate in each old one. */
class MonomialChange {
  readonly columns: number[][];
  private readonly inverseRows: number[][];

  constructor(size: number) {
    const identity = (): number[][] =>
      Array.from({ length: size }, (_, k) => new Array<number>(size).fill(0).with(k, 1));
    this.columns = identity();
    this.inverseRows = identity();
  }

  addMultiple(target: number, source: number, factor: number): void {
    this.columns[target] = plusMultiple(this.columns[target], this.columns[source], factor);
    this.inverseRows[source] = plusMultiple(this.inverseRows[source], this.inverseRows[target], -factor);
  }

  chart(surface: Hypersurface): Chart {
    const {
      polynomial: { field },
      coordinates,
    } = surface;
    const fresh = coordinates.map(() => field.pool.fresh());
    const forward = coordinates.map((_, i) =>
      monomial(
        field,
        fresh,
        this.columns.map((column) => column[i]),
      ),
    );
    return chartOf(
      surface,
      fresh,
      forward,
      this.inverseRows.map((row) => monomial(field, coordinates, row)),
    );
  }
}

function plusMultiple(a: Vector, b: Vector, factor: number): number[] {
  return a.map((entry, k) => entry + factor * b[k]);
}

function exponentsOf({ polynomial, coordinates }: Hypersurface): Vector[] {
  return monomialsOf(polynomial, coordinates).map(({ exponents }) => exponents);
}

/** The degree of the equation in a new coordinate with this column. */
function width(points: readonly Vector[], direction: Vector): number {
  const heights = points.map((point) => point.reduce((sum, e, k) => sum + e * direction[k], 0));
  return heights.reduce((a, b) => Math.max(a, b)) - heights.reduce((a, b) => Math.min(a, b));
}

/**
 * A chart in which the equation's least positive degree in a coordinate is lower, or null. It is Gauss's reduction with
 * the width as the norm, which is optimal for curves. No coordinate divides the equation.
 */
export function thinningChart(surface: Hypersurface): Chart | null {
  const points = exponentsOf(surface);
  const change = new MonomialChange(surface.coordinates.length);
  const { columns } = change;
  const leastWidth = (): number => Math.min(...columns.map((column) => width(points, column)).filter((w) => w > 0));
  const before = leastWidth();
  for (let improved = true; improved;) {
    improved = false;
    for (const [target, source] of [...columns.keys()].flatMap((a) =>
      [...columns.keys()].filter((b) => b !== a).map((b) => [a, b]),
    )) {
      // The width is convex along a line, so steps of falling size approach its minimum.
      for (let step = 2 ** Math.ceil(Math.log2(width(points, columns[target]) + 1)); step >= 1; step /= 2) {
        const factor = [step, -step].find(
          (c) => width(points, plusMultiple(columns[target], columns[source], c)) < width(points, columns[target]),
        );
        if (factor !== undefined) change.addMultiple(target, source, factor);
        improved ||= factor !== undefined;
      }
    }
  }
  return leastWidth() < before ? change.chart(surface) : null;
}

/** For a quasi-homogeneous equation, a chart in which one coordinate does not occur; otherwise null. */
export function scalingChart(surface: Hypersurface): Chart | null {
  const [origin, ...others] = exponentsOf(surface);
  const differences = others.map((point) => plusMultiple(point, origin, -1).map(BigInt));
  const weights = surface.polynomial.field.ring.kernels.integerNullSpace(differences, origin.length).at(0)?.map(Number);
  if (weights === undefined) return null;
  // Euclid's algorithm on the weights, which are the coordinates of the scaling in the columns.
  const change = new MonomialChange(weights.length);
  for (;;) {
    const [least, next] = [...weights.keys()]
      .filter((k) => weights[k] !== 0)
      .sort((a, b) => Math.abs(weights[a]) - Math.abs(weights[b]));
    if (next === undefined) return change.chart(surface);
    const factor = Math.trunc(weights[next] / weights[least]);
    change.addMultiple(least, next, factor);
    weights[next] -= factor * weights[least];
  }
}
