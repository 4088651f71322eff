// The polylogarithm: its series in the disc, and for a positive integer order Taylor steps of z·Liₙ′ = Liₙ₋₁ beyond it.
import type { Complex } from "../complex.js";
import { asInteger, sumByRatios } from "./gamma.js";

/** Inside this radius the series is quick. */
const SERIES_RADIUS = 0.75;

/** Each step halves the distance to a singular point at most, so this many reach any argument that a double can hold. */
const MAX_STEPS = 3000;

function bySeries(order: Complex, z: Complex): Complex {
  return sumByRatios(
    z,
    (k) =>
      z.mul(
        z
          .lift(k + 1)
          .div(k + 2)
          .pow(order),
      ),
    2 * order.size,
  );
}

/** Li₁, …, Liₙ at `at + h`, from their values at `at`. */
function stepped(values: readonly Complex[], at: Complex, h: Complex): Complex[] {
  const ratio = h.div(at.neg().add(1));
  const sums = [...values];
  let [terms, power] = [values, at.lift(1)];
  for (let k = 0; k < 2 || terms.some((term, j) => term.isFinite && !term.isNegligibleIn(sums[j])); k++) {
    const last = terms;
    power = power.mul(ratio);
    terms = last.map((term, j) => (j === 0 ? power : last[j - 1].sub(term.mul(k)).mul(h).div(at)).div(k + 1));
    terms.forEach((term, j) => (sums[j] = sums[j].add(term)));
  }
  return sums;
}

/** On the cut it is the limit from below. Outside the unit disc it is not finite unless the order is a positive integer. */
export function polylog(order: Complex, z: Complex): Complex {
  const n = asInteger(order) ?? 0;
  if (z.size < SERIES_RADIUS || n < 1) return z.size < 1 ? bySeries(order, z) : z.lift(NaN);
  if (z.sub(1).isZero)
    return polylog(order, z.neg()).div(
      z
        .lift(2)
        .pow(1 - n)
        .sub(1),
    );
  const path = z.parts[0] > 0.5 ? [z.lift(1, z.parts[1] > 0 ? 1 : -1), z] : [z];
  let at = path[0].div(2 * path[0].size);
  let values = Array.from({ length: n }, (_, j) => bySeries(z.lift(j + 1), at));
  for (let count = 0; path.length > 0; count++) {
    if (count > MAX_STEPS) return z.lift(NaN);
    const gap = path[0].sub(at);
    const reach = Math.min(at.size, at.sub(1).size) / 2;
    const h = gap.size <= reach ? gap : gap.mul(reach / gap.size);
    if (h === gap) path.shift();
    [at, values] = [at.add(h), stepped(values, at, h)];
  }
  return z.isReal && z.parts[0] < 1 ? values[n - 1].real : values[n - 1];
}
