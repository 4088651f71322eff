import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { randomUnit } from "../modular/random";
import { Polynomial } from "../sparse/polynomial";
import { imageIn, termValues } from "../sparse/values";
import { gcdInPlace } from "../univariate/euclid";

/**
 * Upper bounds on the degrees of gcd(a, b), from images in one variable over the current field. They hold at
 * every point, since an image counts only if an operand keeps its degree; at most points they are exact.
 */
export function degreeBounds(a: Polynomial, aDegrees: Block<i32>, b: Polynomial, bDegrees: Block<i32>): Block<i32> {
  const bounds = Block.zeros<i32>(a.variableCount);
  const position = mark();
  const point = Block.allocate<u32>(a.variableCount);
  for (let v = 0; v < a.variableCount; v++) point[v] = randomUnit();
  const aValues = termValues(a, aDegrees, point);
  const bValues = termValues(b, bDegrees, point);
  for (let v = 0; v < a.variableCount; v++) {
    bounds[v] = min(aDegrees[v], bDegrees[v]);
    if (bounds[v] == 0) continue;
    const first = imageIn(a, aValues, v, aDegrees[v]);
    const second = imageIn(b, bValues, v, bDegrees[v]);
    if (first.degree == aDegrees[v] || second.degree == bDegrees[v]) bounds[v] = min(bounds[v], gcdInPlace(first, second).degree);
  }
  release(position);
  return bounds;
}
