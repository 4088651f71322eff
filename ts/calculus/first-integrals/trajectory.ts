// The power series solution of F(x, y, y′) = 0 through a random point, modulo a prime, and linear relations along it.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { MAX_TERMWISE_ORDER, ModularSeries } from "../../algebra/modular/modular-series.js";
import type { Specialization } from "../../algebra/modular/specialize.js";
import { checkedUnknowns } from "../../kernel/errors.js";
import type { Residues } from "../../kernel/kernels.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";

/** A fibre of degree n has a point modulo the prime about once in n tries or more often. */
const POINTS_TO_TRY = 60;

export interface Jet {
  readonly x: Variable;
  readonly y: Variable;
  readonly p: Variable;
}

/** xⁱ·yʲ, times one of several series. */
export interface Column {
  readonly block: number;
  readonly i: number;
  readonly j: number;
}

export function columnCount(degree: number, blockCount: number): number {
  return (blockCount * (degree + 1) * (degree + 2)) / 2;
}

/** By rising total degree, so that the first relation among them is one of least degree. */
export function columnsUpTo(degree: number, blockCount = 1): Column[] {
  checkedUnknowns(columnCount(degree, blockCount));
  const columns: Column[] = [];
  for (let total = 0; total <= degree; total++) {
    for (let j = 0; j <= total; j++)
      for (let block = 0; block < blockCount; block++) columns.push({ block, i: total - j, j });
  }
  return columns;
}

/** The solution of B + A·y′ = 0, where B and A are given by their coefficients in y. */
function termByTerm(
  { field, order }: ModularSeries,
  B: readonly Residues[],
  A: readonly Residues[],
  height: number,
): Residues {
  const y = [height];
  const powers = [[1], y];
  while (powers.length < Math.max(A.length, B.length)) powers.push([]);
  const along = (rows: readonly Residues[], n: number): number => {
    let sum = 0;
    for (let j = 0; j < rows.length; j++) sum = field.add(sum, field.convolution(rows[j], powers[j], n));
    return sum;
  };
  const separant: number[] = [];
  const slope: number[] = [];
  for (let n = 0, unit = 0; n < order - 1; n++) {
    field.kernels.deadline.tick();
    for (let j = 2; j < powers.length; j++) powers[j].push(field.convolution(powers[j - 1], y, n));
    separant.push(along(A, n));
    if (n === 0) unit = field.neg(field.inv(separant[0]));
    slope.push(field.mul(unit, field.add(along(B, n), field.convolution(slope, separant, n))));
    y.push(field.mul(slope[n], field.reciprocalOf(n + 1)));
  }
  return y;
}

export class Trajectory {
  private lastExponential: [rate: Fraction, value: Residues] | undefined;

  /** x is origin + s. */
  private constructor(
    readonly map: Specialization,
    private readonly jet: Jet,
    readonly origin: number,
    readonly series: ModularSeries,
    readonly y: Residues,
  ) {}

  /** Through a point with ∂F/∂p ≠ 0 where none of `nonZero`, polynomials in x and y, vanishes. Null if none is found. */
  static random(
    map: Specialization,
    equation: Polynomial,
    jet: Jet,
    order: number,
    nonZero: readonly Polynomial[] = [],
  ): Trajectory | null {
    const { target, random } = map;
    for (let attempt = 0; attempt < POINTS_TO_TRY; attempt++) {
      const [x, y] = [random.below(target.prime), random.below(target.prime)];
      map.assign(jet.x, x);
      map.assign(jet.y, y);
      const slope = target.simpleRoots(map.coefficientsOf(equation, jet.p))?.at(0);
      if (slope !== undefined && nonZero.every((f) => map.coefficientsOf(f, jet.p)[0] !== 0))
        return Trajectory.through(map, equation, jet, order, [x, y, slope]);
    }
    return null;
  }

  /** Newton's method on F(x, y, y′): a correction δ solves F_p·δ′ + F_y·δ = −F. The point has F_p ≠ 0. */
  static through(
    map: Specialization,
    equation: Polynomial,
    jet: Jet,
    order: number,
    [origin, height, slope]: readonly number[],
  ): Trajectory {
    const { target } = map;
    const full = new ModularSeries(target, order);
    const terms = map.termsOf(equation, [jet.x, jet.y, jet.p]);
    const byP = Array.from({ length: equation.degree(jet.p) + 1 }, (_, k) =>
      full.inPowersOfY(
        terms.filter(({ exponents }) => exponents[2] === k),
        origin,
      ),
    );
    if (byP.length === 2 && order <= 2 * MAX_TERMWISE_ORDER)
      return new Trajectory(map, jet, origin, full, termByTerm(full, byP[0], byP[1], height));
    const differentiated = (coefficients: readonly Residues[]): Residues[] =>
      coefficients.slice(1).map((c, k) => c.map((entry) => target.mul(entry, k + 1)));
    let y: Residues = [height, slope];
    for (let known = 2; known < order; known = 2 * known - 1) {
      const series = new ModularSeries(target, Math.min(order, 2 * known - 1));
      const p = series.derivative(y);
      const inP = byP.map((coefficients) => series.evaluate(coefficients, y));
      const separant = series.evaluate(differentiated(inP), p);
      const byY = series.evaluate(
        byP.map((coefficients) => series.evaluate(differentiated(coefficients), y)),
        p,
      );
      const factor = series.expIntegral(series.div(byY, separant));
      y = series.sub(
        y,
        series.div(series.integral(series.div(series.mul(series.evaluate(inP, p), factor), separant)), factor),
      );
    }
    return new Trajectory(map, jet, origin, full, y);
  }

  /** A polynomial in x and y along the solution. */
  along(polynomial: Polynomial): Residues {
    return this.series.evaluate(
      this.series.inPowersOfY(this.map.termsOf(polynomial, [this.jet.x, this.jet.y]), this.origin),
      this.y,
    );
  }

  ratioAlong({ num, den }: Fraction): Residues {
    return this.series.div(this.along(num), this.along(den));
  }

  /** exp ∫ rate along the solution. */
  exponentialAlong(rate: Fraction): Residues {
    if (!this.lastExponential?.[0].equals(rate))
      this.lastExponential = [rate, this.series.expIntegral(this.ratioAlong(rate))];
    return this.lastExponential[1];
  }

  /**
   * The first linear relation among the columns, or null. If there are at least as many terms as columns, then at a
   * general point a relation holds to all orders, since the columns' Wronskian vanishes there.
   */
  firstRelation(columns: readonly Column[], blocks: readonly Residues[] = [[1]]): Residues | null {
    const { origin } = this;
    const series = new ModularSeries(this.series.field, Math.min(this.series.order, orderFor(columns)));
    const { kernels, prime } = series.field;
    // By block and power of y: that product's multiples by powers of x, and how many of those the columns reach.
    const tables = blocks.map((block): { multiples: Residues[]; room: number }[] => [
      { multiples: [block.slice(0, series.order)], room: 0 },
    ]);
    for (const { block, i, j } of columns) {
      const table = tables[block];
      while (table.length <= j)
        table.push({ multiples: [series.mul(table[table.length - 1].multiples[0], this.y)], room: 0 });
      table[j].room = Math.max(table[j].room, i + 1);
    }
    // Most searches find nothing, and the structure of the columns shows that at a fraction of the cost.
    const products = tables.flat().filter(({ room }) => room > 0);
    const rooms = products.map(({ room }) => room);
    const isDense = rooms.reduce((sum, room) => sum + room, 0) < series.order;
    if (
      isDense &&
      kernels.approximantCount(
        products.map(({ multiples }) => multiples[0]),
        rooms,
        series.order,
        prime,
      ) === 0
    )
      return null;
    const vectors = columns.map(({ block, i, j }) => {
      kernels.deadline.tick(series.order);
      const { multiples } = tables[block][j];
      while (multiples.length <= i) multiples.push(series.timesLinear(multiples[multiples.length - 1], origin));
      return multiples[i];
    });
    const rows: Residues[] = [];
    for (let k = 0; k < series.order; k++) {
      series.field.kernels.deadline.tick(vectors.length);
      const row = new Array<number>(vectors.length);
      for (let i = 0; i < vectors.length; i++) row[i] = k < vectors[i].length ? vectors[i][k] : 0;
      rows.push(row);
    }
    return series.field.nullSpace(rows, columns.length).at(0) ?? null;
  }
}

/** How many terms a search among these columns uses. */
export function orderFor(columns: Pick<readonly Column[], "length">): number {
  return columns.length + 2;
}
