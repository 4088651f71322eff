import { spend } from "../deadline";
import { residue } from "../integer/integer";
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { addMod, mulMod, prime } from "../modular/field";
import { randomUnit } from "../modular/random";
import { powers } from "../modular/vector";
import { Polynomial } from "../sparse/polynomial";
import { Dense } from "../univariate/dense";
import { gcdInPlace } from "../univariate/euclid";

function termValues(p: Polynomial, degrees: Block<i32>, point: Block<u32>): Block<u32> {
  const values = Block.allocate<u32>(p.length);
  for (let i = 0; i < p.length; i++) values[i] = residue(p.coefficients[i], prime);
  for (let v = 0; v < p.variableCount; v++) {
    if (degrees[v] == 0) continue;
    const table = powers(point[v], degrees[v]);
    spend(p.length);
    for (let i = 0; i < p.length; i++) values[i] = mulMod(values[i], table[p.exponent(i, v)]);
  }
  return values;
}

/** The other variables take their values at the point, and this one is scaled by its value. */
function image(p: Polynomial, values: Block<u32>, variable: i32, degree: i32): Dense {
  const coefficients = Block.zeros<u32>(<i64>degree + 1);
  for (let i = 0; i < p.length; i++) {
    const exponent = p.exponent(i, variable);
    coefficients[exponent] = addMod(coefficients[exponent], values[i]);
  }
  return Dense.of(coefficients, degree + 1);
}

/**
 * Upper bounds on the degrees of gcd(a, b), from images in one variable modulo the current prime. They hold at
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
    const first = image(a, aValues, v, aDegrees[v]);
    const second = image(b, bValues, v, bDegrees[v]);
    if (first.degree == aDegrees[v] || second.degree == bDegrees[v]) bounds[v] = min(bounds[v], gcdInPlace(first, second).degree);
  }
  release(position);
  return bounds;
}
