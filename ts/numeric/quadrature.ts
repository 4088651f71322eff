import type { Complex } from "./complex.js";

const MAX_LEVELS = 9;

/** Along the segment, by the tanh-sinh rule, which allows an integrable singularity at either end. */
export function integrateNumerically(
  f: (s: Complex) => Complex,
  from: Complex,
  to: Complex,
  maxLevels = MAX_LEVELS,
): Complex {
  const length = to.sub(from);
  if (length.isZero) return length;
  const reach = Math.asinh((from.reals.bits * 2 * Math.LN2) / Math.PI);
  const pair = (t: number): Complex => {
    const growth = from.lift(t).exp();
    const share = growth.sub(growth.inv()).mul(from.pi).div(2).exp().add(1).inv();
    const weight = share.mul(share.neg().add(1)).mul(growth.add(growth.inv())).mul(from.pi).div(2);
    // A node that rounds to a singular end has a negligible weight.
    const values = [from.add(length.mul(share)), to.sub(length.mul(share))]
      .map(f)
      .filter((value) => value.isFinite || t < 1);
    return values.reduce((sum, value) => sum.add(value), from.lift(0)).mul(weight);
  };
  let sum = pair(0).div(2);
  for (let t = 1; t < reach; t++) sum = sum.add(pair(t));
  for (let level = 1, h = 0.5; level <= maxLevels + Math.log2(from.reals.bits / 64); level++, h /= 2) {
    const previous = sum;
    sum = sum.div(2);
    for (let t = h; t < reach; t += 2 * h) sum = sum.add(pair(t).mul(h));
    // Each level doubles the digits.
    if (level > 1 && sum.sub(previous).isNegligibleIn(sum, 0.4 * from.reals.bits)) break;
  }
  return sum.mul(length);
}
