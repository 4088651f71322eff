// How much of a solution is worth showing: a few periods, the time in which it settles, or the way to its pole.
import type { Row, Trajectory } from "./trajectory.js";

/** For a solution that sets no scale, such as a straight line. */
const PLAIN_REACH = 4;
/** Four periods. More than two unknowns get four times as many, since their motion may be chaotic. */
const TURNS = 8;
/** A maximum or minimum counts once the value has gone back by this share of its range. */
const TURN_DEPTH = 0.01;
/** Multiples of a solution's size: it has left the picture, and it is known to be unbounded. */
const [LARGE, HUGE] = [8, 1e9];
/** Beyond any constant of time in use. */
const MAX_DISTANCE = 1e18;
/** A multiple of the time in which it has moved. After so long a rest only rounding errors would follow. */
const LONG_REST = 300;
/** Shares of the range: it has stopped moving, and it has nearly arrived. */
const [AT_REST, NEARLY] = [0.005, 0.1];
/** Of the way to the last event. An exponential is nearly there after 2.3 constants of time, so that five are shown. */
const AFTERMATH = 2.2;
/** A pole or the end of the domain is shown with this much room. */
const BEYOND_END = 1.15;
/** Of the span, before the initial point or around boundary points. */
const LEAD_IN = 0.08;
/** One side of the initial point is at most this many times as long as the other, where that has a pole. */
const MAX_IMBALANCE = 3;

export type Interval = [low: number, high: number];

/** The ranges of the variable and of each unknown. */
export interface Extent {
  readonly span: Interval;
  readonly values: readonly Interval[];
}

/** What a solution does on one side of its start. */
interface Course {
  readonly kind: "oscillates" | "settles" | "turns" | "grows" | "ends" | "plain";
  /** How far it is worth showing. */
  readonly reach: number;
  /** Without its rush to infinity. */
  readonly rows: readonly Row[];
}

export function hull(values: readonly number[]): Interval {
  return [values.reduce((a, b) => Math.min(a, b), Infinity), values.reduce((a, b) => Math.max(a, b), -Infinity)];
}

function sizeOf(row: Row): number {
  return Math.max(...row.slice(1).map(Math.abs));
}

/** Collects the maxima and minima of one unknown. */
class Turns {
  readonly rows: Row[] = [];
  /** The last row in which it has clearly moved. */
  moved: Row | undefined;
  private range: Interval = [Infinity, -Infinity];
  private first: Row | undefined;
  private extreme: Row | undefined;
  private trend = 0;

  constructor(private readonly column: number) {}

  add(row: Row): void {
    const value = row[this.column];
    const [low, high] = (this.range = hull([value, ...this.range.filter(Number.isFinite)]));
    const change = value - (this.extreme ??= row)[this.column];
    const isClear = Math.abs(change) > TURN_DEPTH * (high - low) + 1e-9 * Math.abs(value);
    if (Math.abs(value - (this.moved ?? (this.first ??= row))[this.column]) > AT_REST * (high - low)) this.moved = row;
    if (change * this.trend > 0) this.extreme = row;
    else if (isClear) {
      if (this.trend !== 0) this.rows.push(this.extreme);
      [this.extreme, this.trend] = [row, Math.sign(change)];
    }
  }
}

/** The last row that is not nearly at the limit, if the second half of the way is at rest. */
function arrivalIn(rows: readonly Row[], distance: (row: Row) => number): Row | undefined {
  const last = rows[rows.length - 1];
  const widths = last.map((_, j) => hull(rows.map((row) => row[j]))).map(([low, high]) => high - low);
  const isAway = (row: Row, share: number): boolean =>
    row.some((value, j) => j > 0 && Math.abs(value - last[j]) > share * widths[j] + 1e-9 * Math.abs(value));
  const isAtRest = rows.every((row) => distance(row) < distance(last) / 2 || !isAway(row, AT_REST));
  return isAtRest ? rows.findLast((row) => isAway(row, NEARLY)) : undefined;
}

function courseOf(trajectory: Trajectory, sign: number): Course {
  const distance = ([time]: Row): number => Math.abs(time - trajectory.places[0]);
  const rows: Row[] = [];
  let turns: Turns[] = [];
  const oscillates = (): boolean => turns.some((each) => each.rows.length >= TURNS * (turns.length > 2 ? 4 : 1));
  const hasEnded = trajectory.explore(sign, (row) => {
    if (rows.push(row) === 1) turns = row.slice(1).map((_, j) => new Turns(j + 1));
    for (const each of turns) each.add(row);
    const motion = Math.max(...turns.map(({ moved }) => (moved ? distance(moved) : 0)));
    const hasRested = motion > 0 && distance(row) > LONG_REST * motion;
    return oscillates() || hasRested || sizeOf(row) > HUGE * (1 + sizeOf(rows[0])) || distance(row) > MAX_DISTANCE;
  });
  const last = rows.at(-1);
  if (last === undefined || distance(last) === 0) return { kind: "ends", reach: 0, rows };
  const plain: Course = { kind: "plain", reach: Math.max(PLAIN_REACH, Math.abs(trajectory.places[0])), rows };
  if (rows.every((row) => row.every((value, j) => j === 0 || value === last[j]))) return plain;
  const marks = turns.flatMap((each) => each.rows);
  const lastTurn = Math.max(0, ...marks.map(distance));
  const before = (end: number): Row[] => rows.filter((row) => distance(row) <= end);

  const [startSize, firstSwing] = [[rows[0]], turns.flatMap((each) => each.rows.slice(0, 1))].map((list) =>
    Math.max(0, ...list.map(sizeOf)),
  );
  // A first turn that comes late in the growth does not set the size.
  const size = Math.max(startSize, Math.min(firstSwing, LARGE ** 2 * (startSize || 1))) || 1;
  const large = rows.find((row) => sizeOf(row) > LARGE * size);
  const growth = (at: Row, kind: Course["kind"], end = at): Course => ({
    kind,
    reach: BEYOND_END * distance(end),
    rows: before(distance(at)),
  });
  const swelling = Math.max(0, ...marks.map(sizeOf)) / Math.max(startSize, firstSwing);
  // The last swing of an oscillation that swells fast would flatten the others.
  if (large && swelling > LARGE ** 2 && !hasEnded) return growth(large, "grows");
  if (oscillates()) return { kind: swelling > LARGE ? "grows" : "oscillates", reach: lastTurn, rows };
  const arrival = arrivalIn(rows, distance);
  if (arrival && !(hasEnded && distance(last) < AFTERMATH * distance(arrival)))
    return { kind: "settles", reach: AFTERMATH * Math.max(distance(arrival), distance(rows[1])), rows };
  if (hasEnded && large === undefined) return { kind: "ends", reach: BEYOND_END * distance(last), rows };
  if (large && hasEnded) return growth(large, "ends", last);

  // An exponential gains its last factor of 1000 in less than half of the way, and a low power does not.
  const lesser = rows.findLast((row) => sizeOf(row) < sizeOf(last) / 1000);
  if (large && lesser && distance(lesser) > distance(last) / 2) return growth(large, "grows");
  if (marks.length > 0) return { kind: "turns", reach: AFTERMATH * lastTurn, rows };
  return plain;
}

/** The past is shown only where it adds something to the future. */
function reachesOf(past: Course, future: Course): [back: number, ahead: number] {
  if (future.reach === 0) return [past.reach || PLAIN_REACH, 0];
  const isBounded = ["oscillates", "settles", "turns"].includes(future.kind);
  const isTransient = isBounded && (past.kind === "grows" || past.kind === "plain");
  if (isTransient || future.kind === "oscillates" || (past.kind === "plain" && future.kind === "grows"))
    return [0, future.reach];
  if (past.kind === "settles" && future.kind === "grows") return [Math.min(past.reach, future.reach / 2), future.reach];
  const limited = (one: Course, other: Course): number =>
    other.kind === "ends" && other.reach > 0 && one.kind !== "ends" && (one === past || one.kind === "plain")
      ? Math.min(one.reach, MAX_IMBALANCE * other.reach)
      : one.reach;
  return [limited(past, future), limited(future, past)];
}

/** The range of evenly spaced values, but for the few that rush to a pole. */
export function rangeWithoutSpikes(values: readonly number[]): Interval {
  const sorted = values.toSorted((a, b) => a - b);
  const [least, low, high, most] = [0, 0.05, 0.95, 1].map(
    (share) => sorted.at(Math.round(share * (sorted.length - 1))) ?? 0,
  );
  return high > low ? [Math.max(least, 2 * low - high), Math.min(most, 2 * high - low)] : [least, most];
}

function columnsOf(rows: readonly Row[]): number[][] {
  return (rows.at(0) ?? []).slice(1).map((_, j) => rows.map((row) => row[j + 1]));
}

export function extentOf(trajectory: Trajectory): Extent {
  const [first, last] = hull(trajectory.places);
  if (first < last) {
    const margin = LEAD_IN * (last - first);
    const values = columnsOf(trajectory.pieces([first, last]).flat()).map(rangeWithoutSpikes);
    return { span: [first - margin, last + margin], values };
  }
  const courses = [-1, 1].map((sign) => courseOf(trajectory, sign));
  const [back, ahead] = reachesOf(courses[0], courses[1]);
  const shown = courses.flatMap(({ rows }) => rows.filter(([t]) => t >= first - back && t <= first + ahead));
  const margin = LEAD_IN * (back + ahead);
  // The past of a system is rarely tame.
  const leadIn = (shown.at(0)?.length ?? 0) > 2 ? 0 : margin;
  const ends = trajectory
    .pieces([first - back, first + ahead])
    .flat()
    .filter(([t]) => {
      const { rows } = courses[Number(t > first)];
      return Math.abs(t - first) <= Math.abs((rows.at(-1)?.[0] ?? first) - first);
    });
  return {
    span: [first - Math.max(back, leadIn), first + Math.max(ahead, margin)],
    values: columnsOf([...shown, ...ends]).map(hull),
  };
}
