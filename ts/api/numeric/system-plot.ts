// The pictures of a system: its components against the time, and for two autonomous equations the phase portrait.
import type { Report } from "../core/records.js";
import type { ParsedProblem } from "../../expression/input/system.js";
import { printRelation } from "../../expression/print.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { Complex } from "../../numeric/complex.js";
import type { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { TaylorSolver, type NumericSystem } from "../../numeric/evaluation/taylor.js";
import { decimalText } from "../../numeric/precision.js";
import { timedDoubles } from "../../numeric/reals.js";
import { oneOf, optional } from "../core/validate.js";
import { conditionsOf, evaluatorFor } from "./input.js";
import { PhasePlane, gridPoints } from "./phase.js";
import type { Curve, PlotResult } from "./records.js";
import { drawn, stacked, type Picture } from "./svg.js";
import { SystemValues } from "./system-values.js";

const PLANE_WINDOW = [-4, 4, -3, 3];
/** Of the time that is shown, unless a window is given. */
const DURATION = 10;
const [FIELD_COLUMNS, FIELD_ROWS] = [24, 18];
const SAMPLES = 400;
/** More than a picture shows, since chaos magnifies the errors. */
const BITS = 36;
const MAX_STEPS = 4000;

type Point = [number, number];
type Fields = Omit<PlotResult, keyof Report>;

/** The time and all the derivatives at the start of a solution. */
interface Start {
  readonly place: Complex;
  readonly state: readonly Complex[];
}

export interface PlotSettings {
  readonly window: readonly number[] | undefined;
  readonly through: readonly (readonly number[])[];
}

/** For each unknown, its graph between two times. */
function graphsOf(
  kernels: Kernels,
  { ode }: SystemValues,
  constants: Evaluator,
  start: Start,
  [t0, t1]: readonly number[],
): Point[][] {
  const { place, state } = start;
  const times = Array.from({ length: SAMPLES + 1 }, (_, k) => t0 + (k * (t1 - t0)) / SAMPLES);
  const [backward, forward] = [-1, 1].map((sign) => {
    const way = times.filter((t) => (t < place.parts[0] ? -1 : 1) === sign).sort((a, b) => sign * (a - b));
    const solver = new TaylorSolver(ode, constants, place, state, place.lift(sign), BITS, 1e-7);
    const rows: number[][] = [];
    let count = 0;
    for (const t of way) {
      const time = place.lift(t);
      for (; !solver.covers(time) && solver.stop === null && count++ < MAX_STEPS; solver.advance())
        kernels.deadline.check();
      const values = solver.valuesAt(time);
      if (!solver.covers(time) || !values.every((value) => value.isFinite && value.isReal)) break;
      rows.push([t, ...values.map(({ parts }) => parts[0])]);
    }
    return rows;
  });
  const rows = [...backward.reverse(), ...forward];
  return ode.unknowns.map((_, j) => rows.map((row) => [row[0], row[j + 1]]));
}

/** A range that holds the values, but for the few that rush to a pole. */
function rangeOf(values: readonly number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const [least, low, high, most] = [0, 0.03, 0.97, 1].map(
    (share) => sorted.at(Math.round(share * (sorted.length - 1))) ?? 0,
  );
  const [from, to] = [Math.max(least, 2 * low - high), Math.min(most, 2 * high - low)];
  const margin = to - from > 1e-9 * Math.abs(to) ? (to - from) / 12 : 1 + Math.abs(to) / 2;
  return [from - margin, to + margin];
}

/** The given values for the first unknowns. Every other initial value is 0, or else 1 where that would leave it at rest. */
function startAt(system: SystemValues, constants: Evaluator, time: number, values: readonly number[]): Start[] {
  const place = Complex.of(constants.reals, time);
  const [moving, ...others] = [0, 1].flatMap((rest) => {
    const lower = system.ode.orders.map((length, j) =>
      Array.from({ length }, (_, k) => place.lift(k === 0 ? (values.at(j) ?? rest) : 0)),
    );
    return system.highestDerivatives(constants, place, lower).map((tops) => ({ lower, tops }));
  });
  const chosen = moving?.tops.every(({ isZero }) => isZero) ? (others.at(-1) ?? moving) : moving;
  return chosen ? [{ place, state: chosen.lower.flatMap((each, j) => [...each, chosen.tops[j]]) }] : [];
}

function startText({ unknowns, orders }: NumericSystem, { place, state }: Start): string {
  const names = unknowns.flatMap((name, j) =>
    Array.from({ length: orders[j] + 1 }, (_, k) => (k < orders[j] ? name + "'".repeat(k) : "")),
  );
  return names
    .flatMap((name, k) => (name ? `${name}(${decimalText(place, 4)}) = ${decimalText(state[k], 4)}` : []))
    .join(", ");
}

export function plotSystem(
  kernels: Kernels,
  record: Record<string, unknown>,
  text: ParsedProblem,
  { window, through }: PlotSettings,
): Fields {
  const system = new SystemValues(kernels, text);
  const { ode } = system;
  const constants = evaluatorFor(record, timedDoubles(kernels.deadline));
  const isPlanar = system.isAutonomous && ode.orders.join() === "1,1";
  const view = optional(record, "view", oneOf(["phase", "time"]), "phase or time");
  if (view === "phase" && !isPlanar)
    throw new ParasolError("unsupported", "a phase portrait needs two autonomous equations of the first order");
  const hasPlane = isPlanar && view !== "time";
  const conditions = conditionsOf(record, text);
  const given = conditions.length > 0 ? system.states(constants, conditions) : null;
  const starts = [
    ...(given?.states.map((state) => ({ place: given.place, state })) ?? []),
    ...through.flatMap((point) =>
      startAt(system, constants, hasPlane ? 0 : point[0], hasPlane ? point : point.slice(1)),
    ),
  ];
  if (starts.length === 0 && !hasPlane && given === null)
    starts.push(...[0, 1].flatMap((time) => startAt(system, constants, time, [1])).slice(0, 1));
  const title = text.relations.map((relation) => printRelation(relation)).join(", ");

  const inTime = (): Picture => {
    const [first] = starts.length > 0 ? starts[0].place.parts : [0];
    const own = hasPlane ? undefined : window;
    const span = own?.slice(0, 2) ?? [first, first + DURATION];
    const curves = starts
      .flatMap((start) =>
        graphsOf(kernels, system, constants, start, span).map((points, j): Curve => ({
          role: "component",
          unknown: ode.unknowns[j],
          points,
        })),
      )
      .filter(({ points }) => points.length > 1);
    return {
      title: starts.length === 1 ? startText(ode, starts[0]) : title,
      labels: [ode.variable, ""],
      window: own ?? [...span, ...rangeOf(curves.flatMap(({ points }) => points.map(([, y]) => y)))],
      directions: [],
      curves,
    };
  };
  if (!hasPlane) {
    const picture = inTime();
    return { ...drawn(picture), curves: [...picture.curves], view: "time" };
  }

  const points = starts.map(({ state }): Point => [state[0].parts[0], state[2].parts[0]]);
  // The default window grows until it shows the initial values.
  const scale = Math.max(
    1,
    ...points.slice(0, given?.states.length ?? 0).flatMap(([x, y]) => [Math.abs(x) / 2, Math.abs(y) / 1.5]),
  );
  const frame = window ?? PLANE_WINDOW.map((edge) => edge * Math.ceil(scale));
  const plane = new PhasePlane(kernels.deadline, system, constants, frame);
  const equilibria = plane.equilibria();
  const curves = [
    ...plane.family().map((orbit): Curve => ({ role: "family", points: orbit })),
    ...points.map((point): Curve => ({ role: "chosen", points: plane.orbit(point) })),
  ];
  const directions = gridPoints(frame, FIELD_COLUMNS, FIELD_ROWS).flatMap((point) => {
    const [dx, dy] = plane.velocity(point);
    return Number.isNaN(dy / dx) ? [] : [[...point, dy / dx]];
  });
  const portrait = drawn({ title, labels: ode.unknowns, window: frame, directions, curves, equilibria });
  const below = view === undefined && starts.length > 0 ? inTime() : null;
  return {
    svg: below ? stacked(portrait.svg, drawn(below).svg) : portrait.svg,
    frame: portrait.frame,
    curves: [...curves, ...(below?.curves ?? [])],
    view: "phase",
    equilibria,
  };
}
