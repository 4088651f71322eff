// Chooses the window of a picture, from the solutions that stand out or else from the landmarks of the equation.
import { hull, type Extent, type Interval } from "./extent.js";

export const PLAIN_WINDOW: readonly number[] = [-4, 4, -3, 3];
/** Of a range, on each side of the values. */
const MARGIN = 0.1;
/** The plain window is kept for what fits into it and is at most this many times smaller. */
const SLACK = 4;
/** A periodic equation has landmarks without end. */
const MAX_LANDMARKS = 5;
/** Where landmarks are looked for: eight values in each decade from 10⁻⁴ to 10⁹, off the round numbers. */
const SCALES = Array.from({ length: 105 }, (_, k) => 1.013 * 10 ** (k / 8 - 4));
const SIDES = [-1, 1];
/** A function that is larger beside the end of its domain has only overflowed. */
const OVERFLOW = 1e100;
const BISECTIONS = 30;
/** The values of the unknown at which the real domain is looked for. */
const NEAR_HEIGHTS = [0.13, -0.61, 1.7, -2.3];
const ALL_HEIGHTS = [...NEAR_HEIGHTS, 37, -41, 1100, -1300];

/** With a margin, and out to round numbers. */
export function padded([low, high]: Interval, share = MARGIN): Interval {
  if (!(Math.abs(low) < 1e90 && Math.abs(high) < 1e90)) return [PLAIN_WINDOW[2], PLAIN_WINDOW[3]];
  const isWide = high - low > 1e-7 * Math.abs(high) + 1e-80;
  const margin = isWide ? share * (high - low) : Math.abs(high) / 2 + 1;
  const unit = 10 ** Math.floor(Math.log10((high - low + 2 * margin) / 20));
  const round = (count: number): number => Number((count * unit).toPrecision(12));
  return [round(Math.floor((low - margin) / unit)), round(Math.ceil((high + margin) / unit))];
}

/** For the graphs of all the unknowns. */
export function windowAround(extents: readonly Extent[]): number[] {
  return [
    ...padded(hull(extents.flatMap(({ span }) => span)), 0),
    ...padded(hull(extents.flatMap(({ values }) => values.flat()))),
  ];
}

export function contains([x0, x1, y0, y1]: readonly number[], [x, y]: readonly number[]): boolean {
  return x > x0 && x < x1 && y > y0 && y < y1;
}

/** `plain` if that shows the range well enough. */
export function plainOr(range: Interval, plain: readonly number[]): Interval {
  const ratio = (range[1] - range[0]) / (plain[1] - plain[0]);
  const isCentral = Math.abs(range[0] + range[1]) < (SLACK * (plain[1] - plain[0])) / 2;
  return ratio > 1 / SLACK && ratio < SLACK / 2 && isCentral ? [plain[0], plain[1]] : range;
}

/** Where `f` changes its sign or stops being real, between two places at which it differs so. Null for an overflow. */
function landmarkBetween(f: (t: number) => number, near: number, far: number): number | null {
  const sign = Math.sign(f(near));
  for (let count = 0; count < BISECTIONS; count++) {
    const middle = (near + far) / 2;
    [near, far] = Object.is(Math.sign(f(middle)), sign) ? [middle, far] : [near, middle];
  }
  return [near, far].some((t) => Math.abs(f(t)) > OVERFLOW) ? null : Number(near.toPrecision(6));
}

/** The nearest to 0 of those places. The search goes outwards, since large arguments are costly. */
function landmarksOf(f: (t: number) => number): number[] {
  // An exact zero is an underflow, or a function that vanishes everywhere.
  const differ = (a: number, b: number): boolean => !Object.is(a, b) && a !== 0 && b !== 0;
  const signs = SIDES.map((side) => Math.sign(f(side * SCALES[0])));
  const landmarks = differ(signs[0], signs[1]) ? [0] : [];
  for (let k = 1; k < SCALES.length && landmarks.length < MAX_LANDMARKS; k++) {
    SIDES.forEach((side, j) => {
      const sign = Math.sign(f(side * SCALES[k]));
      const landmark = differ(signs[j], sign) ? landmarkBetween(f, side * SCALES[k - 1], side * SCALES[k]) : null;
      if (landmark !== null) landmarks.push(landmark);
      signs[j] = sign;
    });
  }
  return landmarks;
}

/** A range that shows the landmarks, and as little as it can of where nothing `isReal`. */
function rangeAround(landmarks: readonly number[], isReal: (t: number) => boolean, plain: readonly number[]): Interval {
  const width = plain[1] - plain[0];
  if (landmarks.length === 0) return [plain[0], plain[1]];
  const [low, high] = hull(landmarks);
  const spread = high - low || Math.max(width, Math.abs(low));
  const [below, above] = [isReal(low - spread / 99), isReal(high + spread / 99)];
  if (below && above && low > plain[0] && high < plain[1] && spread > width / SLACK ** 2) return [plain[0], plain[1]];
  const room = high === low && below !== above ? spread : spread / 2;
  return padded([low - (below ? room : MARGIN * spread), high + (above ? room : MARGIN * spread)], 0);
}

/** The range of an axis along which `f` is NaN where the equation is not real, and the landmarks that it shows. */
export function axisFor(f: (t: number) => number, plain: readonly number[]): [range: Interval, landmarks: number[]] {
  const landmarks = landmarksOf(f);
  return [rangeAround(landmarks, (t) => !Number.isNaN(f(t)), plain), landmarks];
}

/** Positive if one of the values is real, and as large, so that an overflow can be told. Otherwise NaN. */
export function anyReal(values: readonly number[], valueAt: (t: number) => number): number {
  for (const t of values) {
    const value = valueAt(t);
    if (!Number.isNaN(value)) return 1 + Math.abs(value);
  }
  return NaN;
}

/** The range of the variable, and the ends of the real domain in it. An end that moves with the height is none. */
export function domainAlongVariable(
  valueAt: (x: number, y: number) => number,
  plain: readonly number[],
): [range: Interval, ends: number[]] {
  const at = (heights: readonly number[]) => (x: number) => anyReal(heights, (y) => valueAt(x, y));
  const [range, ends] = axisFor(at(ALL_HEIGHTS), plain);
  const isFixed = ends.length === 0 || String(landmarksOf(at(NEAR_HEIGHTS))) === String(ends);
  return isFixed || !NEAR_HEIGHTS.some(at(NEAR_HEIGHTS)) ? [range, ends] : [[plain[0], plain[1]], []];
}
