// The picture of an ordinary equation's real solutions. The family is traced by Taylor's method, so it needs no closed form.
import { printRelation } from "../../expression/print.js";
import type { Relation } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { Complex } from "../../numeric/complex.js";
import type { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { TaylorSolver } from "../../numeric/evaluation/taylor.js";
import { timedDoubles } from "../../numeric/reals.js";
import { guarded } from "../core/guard.js";
import type { Report, TimeLimit } from "../core/records.js";
import { solve } from "../core/solve.js";
import { isRecord, isString, listOf, optional, recordOf, timeoutInMilliseconds } from "../core/validate.js";
import { InitialValueProblem } from "./initial-value.js";
import { conditionsOf, evaluatorFor, soleEquationOf, solutionOf, textOfProblem } from "./input.js";
import { gridPoints } from "./phase.js";
import type { Curve, PlotProblem, PlotResult } from "./records.js";
import { drawn } from "./svg.js";
import { plotSystem } from "./system-plot.js";
import { isSystemText } from "./system-values.js";

const DEFAULT_WINDOW = [-4, 4, -3, 3];
const [FIELD_COLUMNS, FIELD_ROWS] = [24, 18];
const [SEED_COLUMNS, SEED_ROWS] = [12, 9];
const SAMPLES = 240;
const BITS = 20;
const MAX_STEPS = 400;

type Point = [number, number];

class Plotter {
  constructor(
    private readonly kernels: Kernels,
    private readonly problem: InitialValueProblem,
    private readonly constants: Evaluator,
    private readonly window: readonly number[],
  ) {}

  real(value: number): Complex {
    return Complex.of(this.constants.reals, value);
  }

  /** Through a point of the plane. For an equation of higher order, the initial derivatives beyond the slope are 0. */
  statesAt([x, y]: readonly number[], slope = 0): Complex[][] {
    const lower = Array.from({ length: this.problem.ode.order }, (_, k) => this.real([y, slope][k] ?? 0));
    return this.problem
      .highestDerivatives(this.constants, this.real(x), lower)
      .filter((top) => top.isReal && top.isFinite)
      .map((top) => [...lower, top]);
  }

  trace(place: Complex, state: readonly Complex[]): Point[] {
    const [x0, x1, y0, y1] = this.window;
    const [backward, forward] = [-1, 1].map((sign) => {
      const solver = new TaylorSolver(this.problem.ode, this.constants, place, state, this.real(sign), BITS, 1e-5);
      const points: Point[] = [];
      for (let [x] = place.parts, count = 0; count < MAX_STEPS; count++, solver.advance()) {
        this.kernels.deadline.check();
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

  /** With the slope 0, unless that leaves the solution at rest or undefined, which would show nothing of the family. */
  private curvesOfHigherOrder(seed: Point): Point[][] {
    const level = this.statesAt(seed);
    const moves = level.some((state) => !state[state.length - 1].isZero);
    return (moves ? level : [-1, 1].flatMap((slope) => this.statesAt(seed, slope))).map((state) =>
      this.trace(this.real(seed[0]), state),
    );
  }

  /** A curve starts in each cell of a coarse grid that fewer curves have crossed than there are directions. */
  family(): Point[][] {
    const [x0, x1, y0, y1] = this.window;
    const cellOf = ([x, y]: Point): string =>
      [((x - x0) * SEED_COLUMNS) / (x1 - x0), ((y - y0) * SEED_ROWS) / (y1 - y0)].map(Math.floor).join();
    const seeds = gridPoints(this.window, SEED_COLUMNS, SEED_ROWS).sort(
      ([a], [b]) => Math.abs(2 * a - x0 - x1) - Math.abs(2 * b - x0 - x1),
    );
    if (this.problem.ode.order > 1) return seeds.slice(0, SEED_ROWS).flatMap((seed) => this.curvesOfHigherOrder(seed));
    const crossings = new Map<string, number>();
    return seeds.flatMap((seed) => {
      const states = this.statesAt(seed);
      const curves =
        (crossings.get(cellOf(seed)) ?? 0) < states.length
          ? states.map((state) => this.trace(this.real(seed[0]), state))
          : [];
      for (const cell of curves.flatMap((points) => [...new Set(points.map(cellOf))]))
        crossings.set(cell, (crossings.get(cell) ?? 0) + 1);
      return curves;
    });
  }

  /** The real branches of an equation in the plane, by its changes of sign in each column. */
  locus({ left, right }: Relation): Point[][] {
    const {
      constants,
      problem: { ode },
      window: [x0, x1, y0, y1],
    } = this;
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

function isSolutionRecord(value: unknown): value is NonNullable<PlotProblem["solutions"]>[number] {
  return isRecord(value) && "kind" in value && listOf(isString, 1)(value.equations);
}

export function plot(kernels: Kernels, input: unknown, limit?: TimeLimit): PlotResult {
  return guarded<Omit<PlotResult, keyof Report>>(kernels, limit, {}, (fields) => {
    const record = recordOf(input);
    const text = textOfProblem(record, kernels);
    const parsed = soleEquationOf(text);
    const isFinite = (value: unknown): value is number => typeof value === "number" && Math.abs(value) < 1e100;
    const stated = optional(record, "window", listOf(isFinite, 4), "four numbers");
    const window = stated ?? DEFAULT_WINDOW;
    const isWide = (low: number, high: number): boolean => high - low > 1e-9 * (1e-90 + Math.abs(low) + Math.abs(high));
    if (!isWide(window[0], window[1]) || !isWide(window[2], window[3]))
      throw new ParasolError("invalid-problem", "each range of the window must go from less to more");
    const through = optional(record, "through", listOf(listOf(isFinite, 2), 0), "a list of points") ?? [];
    if (isSystemText(text)) {
      Object.assign(fields, plotSystem(kernels, record, text, { window: stated, through }));
      return { status: "solved" };
    }
    const problem = new InitialValueProblem(kernels, parsed);
    const constants = evaluatorFor(record, timedDoubles(kernels.deadline));
    const plotter = new Plotter(kernels, problem, constants, window);
    const conditions = conditionsOf(record, text);
    const { place, states } =
      conditions.length > 0 ? problem.states(constants, conditions) : { place: plotter.real(0), states: [] };
    const chosen = [
      ...states.map((state) => plotter.trace(place, state)),
      ...through.flatMap((point) =>
        plotter.statesAt(point).map((state) => plotter.trace(plotter.real(point[0]), state)),
      ),
    ];
    const isFirstOrder = problem.ode.order === 1;
    const directions = (isFirstOrder ? gridPoints(window, FIELD_COLUMNS, FIELD_ROWS) : []).flatMap((point) =>
      plotter.statesAt(point).map(([, slope]) => [...point, slope.parts[0]]),
    );
    const family = plotter.family();
    const solutions =
      optional(record, "solutions", listOf(isSolutionRecord, 0), "the solutions of a result record") ??
      (isFirstOrder
        ? solve(
            kernels,
            { ...record, conditions: [], find: "general" },
            { timeout: timeoutInMilliseconds(limit?.timeout) / 4000 },
          ).solutions
        : []);
    const loci = solutions
      .filter(({ kind, equations }) => kind === "singular" && equations.length === 1)
      .map(({ equations }) => solutionOf(text, equations, []));
    const singular = loci
      .filter(({ constants: names }) => names.length === 0)
      .flatMap(({ equations: [relation] }) => plotter.locus(relation));
    const curves = Object.entries({ family, chosen, singular }).flatMap(([role, list]) =>
      list.map((points) => ({ role, points }) as Curve),
    );
    Object.assign(
      fields,
      drawn({
        title: printRelation(parsed.relation),
        labels: [parsed.variables[0], parsed.unknown],
        window,
        directions,
        curves,
      }),
      { curves },
    );
    return { status: "solved" };
  });
}
