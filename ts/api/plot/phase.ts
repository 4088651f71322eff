// The phase plane of two autonomous equations of the first order, or of one of the second: its equilibria, and its orbits.
import type { Deadline } from "../../kernel/deadline.js";
import { Complex } from "../../numeric/complex.js";
import { findZero } from "../../numeric/newton.js";
import type { Reals } from "../../numeric/reals.js";
import type { Equilibrium } from "../numeric/records.js";

const [FIELD_COLUMNS, FIELD_ROWS] = [24, 18];
const [SEED_COLUMNS, SEED_ROWS] = [12, 9];
/** A line of equilibria would give one for each seed. */
const MAX_EQUILIBRIA = 40;
/** In units of the window: two equilibria this near are one, and an orbit takes steps of about this length. */
const [SAME_POINT, STRIDE] = [1e-4, 1 / 200];
/** For each direction of an orbit, in strides. */
const MAX_LENGTH = 700;
/** How far an orbit of the family is followed, and a chosen one, which may come back. The window's edge has 1. */
const [NEAR_REACH, FAR_REACH] = [1.5, 300];
/** A trace or a determinant that is a smaller share of the Jacobian's size counts as zero. */
const NEGLIGIBLE = 1e-6;

export type Point = [number, number];

/** The centres of the cells of a grid. */
export function gridPoints([x0, x1, y0, y1]: readonly number[], columns: number, rows: number): Point[] {
  return Array.from({ length: columns * rows }, (_, k) => [
    x0 + (((k % columns) + 0.5) * (x1 - x0)) / columns,
    y0 + ((Math.floor(k / columns) + 0.5) * (y1 - y0)) / rows,
  ]);
}

/** Where curves may start: the centres of the cells of a coarse grid. */
export function seedPoints(window: readonly number[], columns = SEED_COLUMNS): Point[] {
  return gridPoints(window, columns, SEED_ROWS);
}

/** The key of the cell of that grid that holds a point. */
export function cellOf([x0, x1, y0, y1]: readonly number[], [x, y]: Point): string {
  return [((x - x0) * SEED_COLUMNS) / (x1 - x0), ((y - y0) * SEED_ROWS) / (y1 - y0)].map(Math.floor).join();
}

/** Where the direction field has its dashes. */
export function fieldPoints(window: readonly number[]): Point[] {
  return gridPoints(window, FIELD_COLUMNS, FIELD_ROWS);
}

/** The rates of the two coordinates. */
export interface Flow {
  readonly reals: Reals<unknown>;
  ratesAt(x: Complex, y: Complex): Complex[] | undefined;
}

export class PhasePlane {
  constructor(
    private readonly deadline: Deadline,
    private readonly flow: Flow,
    private readonly window: readonly number[],
  ) {}

  private rates(point: readonly Complex[]): Complex[] {
    this.deadline.tick();
    const [x, y] = point;
    const undefinedRate = x.lift(NaN);
    return this.flow.ratesAt(x, y) ?? [undefinedRate, undefinedRate];
  }

  /** NaN where it is not real. */
  velocity(point: readonly number[]): number[] {
    const rates = this.rates(point.map((value) => Complex.of(this.flow.reals, value)));
    return rates.map((rate) => (rate.isReal ? rate.parts[0] : NaN));
  }

  /** In units of the window. */
  private lengthOf([dx, dy]: readonly number[]): number {
    const [x0, x1, y0, y1] = this.window;
    return Math.hypot(dx / (x1 - x0), dy / (y1 - y0));
  }

  private distance(a: Point, b: Point): number {
    return this.lengthOf([a[0] - b[0], a[1] - b[1]]);
  }

  /** How far it is from the middle, where the edge has 1. */
  private offset([x, y]: Point): number {
    const [x0, x1, y0, y1] = this.window;
    return Math.max(Math.abs((2 * x - x0 - x1) / (x1 - x0)), Math.abs((2 * y - y0 - y1) / (y1 - y0)));
  }

  /** By the linearization. */
  private kindAt([x, y]: Point): Equilibrium["kind"] {
    const [x0, x1, y0, y1] = this.window;
    const [[a, c], [b, d]] = [
      [1e-6 * (x1 - x0), 0],
      [0, 1e-6 * (y1 - y0)],
    ].map(([dx, dy]) => {
      const behind = this.velocity([x - dx, y - dy]);
      return this.velocity([x + dx, y + dy]).map((ahead, k) => (ahead - behind[k]) / (2 * (dx + dy)));
    });
    const [trace, determinant, size] = [a + d, a * d - b * c, Math.hypot(a, b, c, d)];
    const typical = this.lengthOf(this.velocity([x + (x1 - x0) / 9, y + (y1 - y0) / 7]));
    if (!(Math.abs(determinant) > NEGLIGIBLE * size * size && size > NEGLIGIBLE * typical)) return "degenerate";
    if (determinant < 0) return "saddle";
    if (Math.abs(trace) < NEGLIGIBLE * size) return "centre";
    const shape = trace * trace - 4 * determinant < -NEGLIGIBLE * size * size ? "focus" : "node";
    return `${trace < 0 ? "stable" : "unstable"} ${shape}`;
  }

  /** Those in the window that Newton's method finds from a grid. */
  equilibria(): Equilibrium[] {
    const points: Point[] = [];
    for (const seed of seedPoints(this.window)) {
      const zero = findZero(
        (point) => this.rates(point),
        seed.map((value) => Complex.of(this.flow.reals, value)),
      );
      if (zero === null || !zero.every(({ isReal }) => isReal) || points.length === MAX_EQUILIBRIA) continue;
      const [x, y] = zero.map(({ parts: [re] }, k) =>
        Math.abs(re) < 1e-9 * Math.abs(seed[k]) ? 0 : Number(re.toPrecision(10)),
      );
      const isAtRest = this.lengthOf(this.velocity([x, y])) <= NEGLIGIBLE * this.lengthOf(this.velocity(seed));
      if (isAtRest && this.offset([x, y]) <= 1 && points.every((other) => this.distance(other, [x, y]) > SAME_POINT))
        points.push([x, y]);
    }
    return points.sort((a, b) => a[0] - b[0] || a[1] - b[1]).map((point) => ({ point, kind: this.kindAt(point) }));
  }

  /** By steps of Runge and Kutta in the arc length, since the time does not show. It ends where it closes, rests or leaves. */
  private halfOrbit(start: Point, sign: number, length: number, reach: number): Point[] {
    let stride = STRIDE;
    const step = ([x, y]: Point, [dx, dy]: readonly number[] = [0, 0], share = 0): number[] => {
      const velocity = this.velocity([x + share * dx, y + share * dy]);
      return velocity.map((value) => (sign * stride * value) / this.lengthOf(velocity));
    };
    const points: Point[] = [];
    for (let point = start; points.length < length && this.offset(point) < reach;) {
      // Far outside the window the steps grow with the distance.
      stride = STRIDE * Math.max(1, this.offset(point) / NEAR_REACH);
      const k1 = step(point);
      const k2 = step(point, k1, 0.5);
      const k3 = step(point, k2, 0.5);
      const k4 = step(point, k3, 1);
      const [dx, dy] = k1.map((value, k) => (value + 2 * k2[k] + 2 * k3[k] + k4[k]) / 6);
      // The directions cancel at an equilibrium, and across a line of poles.
      if (!(this.lengthOf([dx, dy]) > 0.8 * stride)) break;
      points.push((point = [point[0] + dx, point[1] + dy]));
      if (points.length > 8 && this.distance(point, start) < 0.6 * stride) return [...points, start];
    }
    return points;
  }

  /** In the direction of the time. */
  orbit(start: Point, length = 4 * MAX_LENGTH, reach = FAR_REACH): Point[] {
    const forward = this.halfOrbit(start, 1, length, reach);
    return [...(forward.at(-1) === start ? [] : this.halfOrbit(start, -1, length, reach).reverse()), start, ...forward];
  }

  /** An orbit starts in each cell of a coarse grid that no other has crossed, from the middle outwards. */
  family(): Point[][] {
    const { window } = this;
    const crossed = new Set<string>();
    return seedPoints(this.window)
      .sort((a, b) => this.offset(a) - this.offset(b))
      .flatMap((seed) => {
        const points = crossed.has(cellOf(window, seed)) ? [] : this.orbit(seed, MAX_LENGTH, NEAR_REACH);
        for (const point of points) crossed.add(cellOf(window, point));
        return points.length > 1 ? [points] : [];
      });
  }
}
