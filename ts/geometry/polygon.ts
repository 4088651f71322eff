// Newton polygons, and the monomial changes of coordinates that thin them.
import type { LatticePoint } from "./curve.js";

export function width(points: readonly LatticePoint[], [a, b]: LatticePoint): number {
  let [low, high] = [Infinity, -Infinity];
  for (const [i, j] of points) [low, high] = [Math.min(low, a * i + b * j), Math.max(high, a * i + b * j)];
  return high - low;
}

/** A basis of Z² whose first vector gives the polygon its least width: Gauss's reduction, with the width as the norm. */
export function thinnestBasis(points: readonly LatticePoint[]): [LatticePoint, LatticePoint] {
  let [thin, other]: LatticePoint[] = [[0, 1], [1, 0]];
  if (width(points, other) < width(points, thin)) [thin, other] = [other, thin];
  for (;;) {
    // The width is convex along a line, so steps of falling size find its minimum.
    for (let step = 2 ** Math.ceil(Math.log2(width(points, other) + 1)); step >= 1; step /= 2) {
      for (const signed of [step, -step, step, -step]) {
        const moved: LatticePoint = [other[0] + signed * thin[0], other[1] + signed * thin[1]];
        if (width(points, moved) < width(points, other)) other = moved;
      }
    }
    if (width(points, other) >= width(points, thin)) return [thin, other];
    [thin, other] = [other, thin];
  }
}
