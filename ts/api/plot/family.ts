// The real solutions of one ordinary equation in the plane of the variable and the unknown.
import type { Relation } from "../../expression/tree.js";
import type { Deadline } from "../../kernel/deadline.js";
import { Complex } from "../../numeric/complex.js";
import type { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { TaylorSolver } from "../../numeric/evaluation/taylor.js";
import type { InitialValueProblem } from "../numeric/initial-value.js";
import { extentOf, hull } from "./extent.js";
import { cellOf, gridPoints, seedPoints, type Point } from "./phase.js";
import { IntegratedTrajectory, isNearlyReal, type Start, type Trajectory } from "./trajectory.js";
import { PLAIN_WINDOW, anyReal, axisFor, domainAlongVariable, padded, plainOr } from "./window.js";

/** Of the grid on which the equation is tested for being real. */
const [TEST_COLUMNS, TEST_ROWS] = [12, 8];
const SAMPLES = 240;
const BITS = 20;
const MAX_STEPS = 400;

/** A typical solution may swing this many times as far as the plain window reaches. */
const SWING = 4;
/** The domain is looked for only if the equation is real on a smaller share of the plain window. */
const MOSTLY = 0.8;

export class SolutionFamily {
  constructor(
    private readonly deadline: Deadline,
    private readonly problem: InitialValueProblem,
    private readonly constants: Evaluator,
  ) {}

  private real(value: number): Complex {
    return Complex.of(this.constants.reals, value);
  }

  /** Through a point of the plane. For an equation of higher order, the initial derivatives beyond the slope are 0. */
  startsAt([x, y]: readonly number[], slope = 0): Start[] {
    this.deadline.tick();
    const lower = Array.from({ length: this.problem.ode.order }, (_, k) => this.real([y, slope][k] ?? 0));
    return this.problem
      .highestDerivatives(this.constants, this.real(x), lower)
      .filter(isNearlyReal)
      .map((top) => ({ place: this.real(x), state: [...lower, top.real] }));
  }

  follow(start: Start): Trajectory {
    return new IntegratedTrajectory(this.deadline, this.problem.ode, this.constants, start);
  }

  /** With the slope 0, unless that leaves the solution at rest or undefined, which would show nothing of the family. */
  private movingStartsAt(seed: Point): Start[] {
    const level = this.startsAt(seed);
    const moves = level.some(({ state }) => !state[state.length - 1].isZero);
    return moves || this.problem.ode.order === 1 ? level : [-1, 1].flatMap((slope) => this.startsAt(seed, slope));
  }

  /** The real domain, the equilibria, and the time scale of a typical solution. `anchor` is where that starts. */
  ownWindow(): { window: number[]; anchor?: number } {
    const { isAutonomous, ode } = this.problem;
    const [plainX, plainY] = [PLAIN_WINDOW.slice(0, 2), PLAIN_WINDOW.slice(2)];
    const topAt = (x: number, y: number): number => this.startsAt([x, y]).at(0)?.state[ode.order].parts[0] ?? NaN;
    const samples = gridPoints(PLAIN_WINDOW, TEST_COLUMNS, TEST_ROWS);
    const isMostlyReal = samples.filter(([x, y]) => !Number.isNaN(topAt(x, y))).length > MOSTLY * samples.length;
    const [xs, edges] = isAutonomous || isMostlyReal ? [plainX, []] : domainAlongVariable(topAt, plainX);
    const columns = gridPoints([...xs, 0, 0], TEST_COLUMNS / 2, 1).map(([x]) => x);
    const along = (y: number): number => (isAutonomous ? topAt(0, y) : anyReal(columns, (x) => topAt(x, y)));
    const [ys, levels] = isMostlyReal && !isAutonomous ? [plainY, []] : axisFor(along, plainY);
    if (edges.length > 0 || (ode.order === 1 && !isAutonomous)) return { window: [...xs, ...ys] };

    const [lowest, next] = levels.toSorted((a, b) => Math.abs(a) - Math.abs(b));
    const height = next === undefined ? ys[0] + (2 / 3) * (ys[1] - ys[0]) : (lowest + next) / 2;
    const typical = [0, 1].flatMap((x) => this.movingStartsAt([x, height])).at(0);
    if (typical === undefined) return { window: [...xs, ...ys] };
    const { span, values } = extentOf(this.follow(typical));
    const [anchor] = typical.place.parts;
    if (ode.order === 1) return { window: [...plainOr(padded(span, 0), plainX), ...ys] };
    const swing = padded(hull(values.flat()));
    const isShown = swing[0] >= SWING * ys[0] && swing[1] <= SWING * ys[1];
    return { window: [...padded(span, 0), ...(isShown ? ys : swing)], anchor };
  }

  /** Roughly, and only until it is far outside the window. */
  private trace({ place, state }: Start, [x0, x1, y0, y1]: readonly number[]): Point[] {
    const [backward, forward] = [-1, 1].map((sign) => {
      const solver = new TaylorSolver(this.problem.ode, this.constants, place, state, this.real(sign), BITS, 1e-5);
      const points: Point[] = [];
      for (let [x] = place.parts, count = 0; count < MAX_STEPS; count++, solver.advance()) {
        this.deadline.check();
        for (const [end] = solver.end.parts; sign * (end - x) > 0;) {
          x = sign * Math.min(sign * end, sign * x + (x1 - x0) / SAMPLES);
          const [y] = solver.valueAt(this.real(x)).parts;
          if (!Number.isFinite(y)) return points;
          points.push([x, y]);
          if (sign * x > sign * (sign > 0 ? x1 : x0) || Math.abs(y - (y0 + y1) / 2) > 3 * (y1 - y0)) return points;
        }
        if (solver.stop !== null) break;
      }
      return points;
    });
    return [...backward.reverse(), [place.parts[0], state[0].parts[0]], ...forward];
  }

  /**
   * A curve starts in each cell of a coarse grid that fewer curves have crossed than there are directions.
   * Those of a higher order cross each other, so they start in one column: at `anchor`, or else in the middle.
   */
  curves(window: readonly number[], anchor?: number): Point[][] {
    const [x0, x1] = window;
    const seeds = seedPoints(window).sort(([a], [b]) => Math.abs(2 * a - x0 - x1) - Math.abs(2 * b - x0 - x1));
    if (this.problem.ode.order > 1) {
      const columns = [...(anchor !== undefined && anchor >= x0 && anchor <= x1 ? [anchor] : []), seeds[0][0]];
      const starts = columns.map((x) => seedPoints(window, 1).flatMap(([, y]) => this.movingStartsAt([x, y])));
      return (starts.find(({ length }) => length > 0) ?? []).map((start) => this.trace(start, window));
    }
    const crossings = new Map<string, number>();
    return seeds.flatMap((seed) => {
      const starts = this.startsAt(seed);
      const curves =
        (crossings.get(cellOf(window, seed)) ?? 0) < starts.length
          ? starts.map((start) => this.trace(start, window))
          : [];
      for (const cell of curves.flatMap((points) => [...new Set(points.map((point) => cellOf(window, point)))]))
        crossings.set(cell, (crossings.get(cell) ?? 0) + 1);
      return curves;
    });
  }

  /** The real branches of an equation in the plane, by its changes of sign in each column. */
  locus({ left, right }: Relation, [x0, x1, y0, y1]: readonly number[]): Point[][] {
    const { constants } = this;
    const { ode } = this.problem;
    const valueAt = (x: number, y: number): number => {
      constants.values.set(ode.variable, this.real(x)).set(ode.unknown, this.real(y));
      const value = constants.value(left).sub(constants.value(right));
      return value.isReal ? value.parts[0] : NaN;
    };
    const [dx, dy] = [(x1 - x0) / SAMPLES, (y1 - y0) / 60];
    const curves: Point[][] = [];
    for (let column = 0; column <= SAMPLES; column++) {
      const x = x0 + column * dx;
      const values = Array.from({ length: 64 }, (_, k) => valueAt(x, y0 + (k - 1.37) * dy));
      for (let k = 1; k < values.length; k++) {
        if (!(values[k - 1] * values[k] < 0)) continue;
        const y = y0 + (k - 1.37 - values[k] / (values[k] - values[k - 1])) * dy;
        const gap = (points: Point[]): number =>
          Math.abs(points[points.length - 1][0] + dx - x) < dx / 2
            ? Math.abs(points[points.length - 1][1] - y)
            : Infinity;
        const nearest = curves
          .filter((points) => gap(points) < 6 * dy)
          .sort((a, b) => gap(a) - gap(b))
          .at(0);
        if (nearest?.push([x, y]) === undefined) curves.push([[x, y]]);
      }
    }
    return curves.filter(({ length }) => length > 1);
  }
}
