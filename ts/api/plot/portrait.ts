// The phase portrait: its window, orbits, directions and equilibria.
import type { Deadline } from "../../kernel/deadline.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Curve } from "../numeric/records.js";
import type { PlotRequest } from "./chosen.js";
import { hull, type Extent, type Interval } from "./extent.js";
import { PhasePlane, fieldPoints, type Flow, type Point } from "./phase.js";
import type { Picture } from "./svg.js";
import { PLAIN_WINDOW, contains, padded } from "./window.js";

/** Equilibria are looked for in the plain window, magnified by each of these. */
const MAGNIFICATIONS = [1, 30, 1000];
/** A pendulum has them without end. */
const MAX_SHOWN_EQUILIBRIA = 4;
/** Of the ranges of an orbit: the room around it, and how near an equilibrium must be to be shown with it. */
const [ROOM, NEAR] = [0.25, 0.6];

export interface Portrait {
  readonly title: string;
  readonly labels: readonly string[];
  readonly flow: Flow;
  /** Where the orbits of the conditions start, and those of the picked points. */
  readonly given: readonly Point[];
  readonly picked: readonly Point[];
}

function boxOf(points: readonly (readonly number[])[]): Interval[] {
  return [0, 1].map((axis) => hull(points.map((point) => point[axis])));
}

/** Around the isolated equilibria that are nearest to the origin. */
function ownWindow(deadline: Deadline, flow: Flow): readonly number[] {
  const windows = MAGNIFICATIONS.map((factor) => PLAIN_WINDOW.map((edge) => edge * factor));
  const found = windows
    .flatMap((window, k) =>
      new PhasePlane(deadline, flow, window)
        .equilibria()
        .filter(({ point }) => k === 0 || !contains(windows[k - 1], point))
        .flatMap(({ point, kind }) => (kind === "degenerate" ? [] : [point])),
    )
    .sort((a, b) => Math.hypot(...a) - Math.hypot(...b));
  const points = found.slice(0, found.length > MAX_SHOWN_EQUILIBRIA ? MAX_SHOWN_EQUILIBRIA - 1 : undefined);
  if (points.every((point) => Math.hypot(...point) === 0)) return PLAIN_WINDOW;
  const box = boxOf(points.length === 1 && !contains(PLAIN_WINDOW, points[0]) ? [...points, [0, 0]] : points);
  const widest = Math.max(...box.map(([low, high]) => high - low)) || PLAIN_WINDOW[3];
  return box.flatMap(([low, high]) => {
    const room = high > low ? (high - low) * (points.length > 2 ? 1 / 2 : 1) : widest * 0.7;
    return padded([low - room, high + room], 0);
  });
}

/** Around the orbits, as far as their graphs in time would show them, and the equilibria beside them. */
function windowOfOrbits(
  deadline: Deadline,
  flow: Flow,
  starts: readonly Point[],
  extents: readonly Extent[],
): number[] {
  const corners = [
    ...starts,
    ...extents.flatMap(({ values }) => (values.length === 2 ? [0, 1].map((k) => values.map((range) => range[k])) : [])),
  ];
  const near = boxOf(corners).flatMap((range) => padded(range, NEAR));
  const equilibria = new PhasePlane(deadline, flow, near).equilibria().filter(({ kind }) => kind !== "degenerate");
  return boxOf([...corners, ...equilibria.map(({ point }) => point)]).flatMap((range) => padded(range, ROOM));
}

/** `extentFrom` gives the ranges of the two coordinates on the orbit through a point. */
export function portraitOf(
  { kernels: { deadline }, window: stated }: PlotRequest,
  { title, labels, flow, given, picked }: Portrait,
  extentFrom: (point: Point) => Extent[],
): Picture {
  const starts = [...given, ...picked];
  const own = stated ?? (given.length === 0 ? ownWindow(deadline, flow) : undefined);
  const window =
    own && (stated || picked.every((point) => contains(own, point)))
      ? own
      : windowOfOrbits(deadline, flow, starts, starts.flatMap(extentFrom));
  const plane = new PhasePlane(deadline, flow, window);
  const curves = [
    ...plane.family().map((points): Curve => ({ role: "family", points })),
    ...starts.map((point): Curve => ({ role: "chosen", points: plane.orbit(point) })),
  ];
  const directions = fieldPoints(window).flatMap((point) => {
    const [dx, dy] = plane.velocity(point);
    return Number.isNaN(dy / dx) ? [] : [[...point, dy / dx]];
  });
  return { title, labels, window, directions, curves, marks: starts, equilibria: plane.equilibria() };
}

export function withoutPortrait(): ParasolError {
  return new ParasolError(
    "unsupported",
    "a phase portrait needs two autonomous equations of the first order, or one of the second",
  );
}
