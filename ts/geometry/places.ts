// The places of a curve F(x, y) = 0 over one value of x, as rational Puiseux expansions (Duval). Conjugate places are
// one object, whose field is their residue field.
import { factorOver, squarefreeOver } from "../algebra/factor/extension.js";
import { lowestExponent } from "../algebra/factor/squarefree.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { adjoinRoot } from "../algebra/factor/roots.js";
import { SeriesRing } from "../algebra/polynomials/series.js";
import { extendedGcd, gcdOfNumbers } from "../kernel/integers.js";
import type { Variable } from "../kernel/polynomial.js";

/** Orders are in the local parameter T. */
export interface Place {
  /** The number of conjugates. */
  readonly degree: number;
  readonly ramification: number;
  readonly isInfinite: boolean;
  readonly yOrder: number;
  /** That of ∂F/∂y. */
  readonly separantOrder: number;
  /** x/T^xOrder and y/T^yOrder as series in T, for which the variable x is used. */
  expand(termCount: number): { series: SeriesRing; x: Fraction; y: Fraction };
}

/** That of x, taken as 0 at a finite place. */
export function xOrder({ isInfinite, ramification }: Place): number {
  return isInfinite ? -ramification : 0;
}

export function dxOrder({ isInfinite, ramification }: Place): number {
  return isInfinite ? -ramification - 1 : ramification - 1;
}

/** What is known of a branch. F = T^weight · rest(T, z), and y is linear in z with a coefficient of order `depth`. */
interface Orders {
  readonly degree: number;
  readonly ramification: number;
  readonly yOrder: number | null;
  readonly weight: number;
  readonly depth: number;
}

/** Written with the variables x and y for T and z. */
interface Branch {
  readonly rest: Fraction;
  readonly x: Fraction;
  readonly y: Fraction;
}

/** z ~ T^(m/q), and q·i + m·j = level for the terms Tⁱzʲ on the edge. Its polynomial is in z^q/T^m. */
interface Edge {
  m: number;
  q: number;
  level: number;
  polynomial: Fraction;
}

class Expander {
  readonly places: Place[] = [];

  constructor(
    private readonly t: Variable,
    private readonly z: Variable,
    private readonly isInfinite: boolean,
  ) {}

  private edges(rest: Fraction): Edge[] {
    const { t, z } = this;
    const { field } = rest;
    const points = rest.num
      .collect(z)
      .map(([j, c]) => ({ j, i: lowestExponent(c, t), c }))
      .reverse();
    const edges: Edge[] = [];
    for (let start = points[0]; start !== points[points.length - 1];) {
      const { i, j } = start;
      const end = points
        .filter((point) => point.j > j)
        .reduce((a, b) => ((b.i - i) * (a.j - j) <= (a.i - i) * (b.j - j) ? b : a));
      const common = gcdOfNumbers([i - end.i, end.j - j]);
      const [m, q] = [(i - end.i) / common, (end.j - j) / common];
      const onEdge = points.filter((point) => q * point.i + m * point.j === q * i + m * j);
      const polynomial = field.sum(
        onEdge.map((point) => field.of(point.c.coefficient(t, point.i)).mul(field.variable(z, (point.j - j) / q))),
      );
      edges.push({ m, q, level: q * i + m * j, polynomial });
      start = end;
    }
    return edges;
  }

  /** T ← ξᵛ·T^q and z ← Tᵐ·(ξᵘ + z) with uq − vm = 1, which needs no root of ξ. */
  private follow(branch: Branch, { m, q, level }: Edge, factor: Fraction): Branch {
    const { t, z } = this;
    const root = adjoinRoot(factor, z);
    const { field } = root;
    const v = q === 1 ? 0 : -Number(extendedGcd(BigInt(q), BigInt(m))[2]);
    const u = (1 + v * m) / q;
    const moved = (f: Fraction): Fraction =>
      f
        .in(field)
        .substitute(t, root.pow(v).mul(field.variable(t, q)))
        .substitute(z, root.pow(u).add(field.variable(z)).mul(field.variable(t, m)));
    return { rest: moved(branch.rest).mul(field.variable(t, -level)), x: moved(branch.x), y: moved(branch.y) };
  }

  /** For a branch on which z is a simple root through the origin. */
  private addPlace({ degree, ramification, yOrder, weight, depth }: Orders, branchOf: () => Branch): void {
    const { t, z, isInfinite } = this;
    let branch: Branch | undefined;
    const place: Place = {
      degree,
      ramification,
      isInfinite,
      yOrder: yOrder ?? 0,
      separantOrder: weight - depth,
      expand(termCount) {
        const { rest, x, y } = (branch ??= branchOf());
        const { field } = rest;
        const needed = termCount + place.yOrder - depth;
        let root = field.zero;
        for (let known = 1; known < needed; known *= 2) {
          const step = new SeriesRing(field, t, Math.min(2 * known, needed));
          root = root.sub(
            step.mul(
              step.evaluate(rest.num, [[z, root]]),
              step.inverse(step.evaluate(rest.num.derivative(z), [[z, root]])),
            ),
          );
        }
        const series = new SeriesRing(field, t, termCount);
        const unit = (f: Fraction, order: number): Fraction => series.truncate(f.mul(field.variable(t, -order)));
        return { series, x: unit(x, xOrder(place)), y: unit(y.substitute(z, root), place.yOrder) };
      },
    };
    this.places.push(place);
  }

  explore(branch: Branch, orders: Orders): void {
    const { t, z, isInfinite } = this;
    const isFirst = orders.yOrder === null;
    if (branch.rest.coefficient(z, 0).isZero) {
      const weight = orders.weight + lowestExponent(branch.rest.num.coefficient(z, 1), t);
      this.addPlace({ ...orders, weight }, () => ({ ...branch, rest: branch.rest.field.variable(z) }));
    }
    for (const edge of this.edges(branch.rest).filter(({ m }) => isFirst || m > 0)) {
      const { m, q, level } = edge;
      for (const { base, exponent } of squarefreeOver(edge.polynomial, z)) {
        // A smooth unramified point matters only as a possible rational point.
        const isOrdinary = isFirst && !isInfinite && m === 0 && exponent === 1;
        for (const { base: factor } of isOrdinary && orders.degree > 1 ? [] : factorOver(base, z)) {
          if (isOrdinary && factor.degree(z) > 1) continue;
          const next = {
            degree: orders.degree * factor.degree(z),
            ramification: orders.ramification * q,
            yOrder: orders.yOrder === null ? m : orders.yOrder * q,
            weight: orders.weight * q + level,
            depth: orders.depth * q + m,
          };
          if (exponent === 1) this.addPlace(next, () => this.follow(branch, edge, factor));
          else this.explore(this.follow(branch, edge, factor), next);
        }
      }
    }
  }
}

/**
 * The places over the roots of an irreducible polynomial in x, or over x = ∞ for null. Finite smooth points that are
 * unramified may be left out. The residue fields take variables from the pool.
 */
export function placesOver(polynomial: Fraction, x: Variable, y: Variable, centre: Fraction | null): Place[] {
  const local =
    centre === null ? polynomial.field.variable(x, -1) : adjoinRoot(centre, x).add(polynomial.field.variable(x));
  const weight = centre === null ? -polynomial.degree(x) : 0;
  const rest = polynomial.in(local.field).substitute(x, local).mul(local.field.variable(x, -weight));
  const expander = new Expander(x, y, centre === null);
  expander.explore(
    { rest, x: local, y: local.field.variable(y) },
    { degree: centre?.degree(x) ?? 1, ramification: 1, yOrder: null, weight, depth: 0 },
  );
  return expander.places;
}
