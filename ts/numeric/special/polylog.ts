// The polylogarithm: its series in the disc, and for a positive integer order Taylor steps of z·Liₙ′ = Liₙ₋₁ beyond it.
import type { Complex } from "../complex.js";
import { asInteger, sumByRatios } from "./gamma.js";
import { continuedTo } from "./path.js";

/** Inside this radius the series is quick. */
const SERIES_RADIUS = 0.75;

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
  const values = continuedTo(z, (at) => Array.from({ length: n }, (_, j) => bySeries(z.lift(j + 1), at)), stepped);
  if (values === null) return z.lift(NaN);
  return z.isReal && z.parts[0] < 1 ? values[n - 1].real : values[n - 1];
}
