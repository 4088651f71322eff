// Hypergeometric functions from their series. Cancellation is not avoided here, but made up for with more bits.
import type { Complex } from "../complex.js";
import { cos, sin } from "../elementary.js";
import { findZero } from "../newton.js";
import { asInteger, eulerConstant, gamma, reciprocalGamma, sumByRatios, throughLimit } from "./gamma.js";
import { continuedTo } from "./path.js";

function series(upper: readonly Complex[], lower: readonly Complex[], z: Complex): Complex {
  const rising = (list: readonly Complex[], k: number, start: Complex): Complex =>
    list.reduce((product, a) => product.mul(a.add(k)), start);
  const reach = Math.max(0, ...[...upper, ...lower].map(({ size }) => size));
  return sumByRatios(z.lift(1), (k) => rising(upper, k, z).div(rising(lower, k, z.lift(k + 1))), 2 * reach);
}

/** Beyond the unit disc, by Taylor steps of its differential equation. On the cut it is the limit from below. */
function gauss(a: Complex, b: Complex, c: Complex, z: Complex): Complex {
  if (z.size < 0.75 || [a, b].some((each) => (asInteger(each) ?? 1) <= 0)) return series([a, b], [c], z);
  if (z.sub(1).isZero)
    return c.sub(a).sub(b).parts[0] > 0
      ? gamma(c)
          .mul(gamma(c.sub(a).sub(b)))
          .mul(reciprocalGamma(c.sub(a)))
          .mul(reciprocalGamma(c.sub(b)))
      : z.lift(NaN);
  const start = (at: Complex): Complex[] => [
    series([a, b], [c], at),
    series([a.add(1), b.add(1)], [c.add(1)], at)
      .mul(a)
      .mul(b)
      .div(c),
  ];
  const step = ([value, slope]: readonly Complex[], at: Complex, h: Complex): Complex[] => {
    // The terms uₖ = fₖ·hᵏ obey a recurrence of three.
    const lead = at.mul(at.neg().add(1));
    let [before, last] = [value, slope.mul(h)];
    let [sum, moment] = [before.add(last), last];
    for (let k = 0; sum.isFinite && !(k > 4 && [before, last].every((u) => u.mul(k).isNegligibleIn(sum))); k++) {
      const middle = at
        .mul(-2)
        .add(1)
        .mul(k)
        .add(c)
        .sub(a.add(b).add(1).mul(at))
        .mul(k + 1);
      [before, last] = [
        last,
        a
          .add(k)
          .mul(b.add(k))
          .mul(before)
          .mul(h)
          .sub(middle.mul(last))
          .mul(h)
          .div(lead.mul((k + 1) * (k + 2))),
      ];
      [sum, moment] = [sum.add(last), moment.add(last.mul(k + 2))];
    }
    return [sum, h.isZero ? slope : moment.div(h)];
  };
  return continuedTo(z, start, step)?.[0] ?? z.lift(NaN);
}

export function hyper(upper: readonly Complex[], lower: readonly Complex[], z: Complex): Complex {
  return upper.length === 2 && lower.length === 1 ? gauss(upper[0], upper[1], lower[0], z) : series(upper, lower, z);
}

/** J for the sign −1, and I for 1. */
function besselSeries(order: Complex, z: Complex, sign: number): Complex {
  const n = asInteger(order) ?? 0;
  if (n < 0) return besselSeries(order.neg(), z, sign).mul(n % 2 === 0 ? 1 : sign);
  return z
    .div(2)
    .pow(order)
    .mul(reciprocalGamma(order.add(1)))
    .mul(series([], [order.add(1)], z.mul(z).mul(sign).div(4)));
}

/** Ai for the sign −1, and Bi for 1. */
function airy(z: Complex, sign: number, isDerivative: boolean): Complex {
  const third = (k: number): Complex => z.lift(k).div(3);
  const part = (k: number): Complex => series([], [third(k)], z.pow(3).div(9));
  const [even, odd] = isDerivative ? [part(5).mul(z).mul(z).div(2), part(1)] : [part(2), part(4).mul(z)];
  const weight = (k: number): Complex => reciprocalGamma(third(k)).div(z.lift(3).pow(third(k)));
  return even
    .mul(weight(2))
    .add(odd.mul(weight(1)).mul(sign))
    .mul(sign > 0 ? z.lift(3).sqrt() : 1);
}

function erf(z: Complex): Complex {
  const square = z.mul(z);
  const [half, threeHalves] = [z.lift(0.5), z.lift(1.5)];
  const sum =
    square.parts[0] > 0
      ? series([z.lift(1)], [threeHalves], square).div(square.exp())
      : series([half], [threeHalves], square.neg());
  return sum.mul(z).mul(2).div(z.pi.sqrt());
}

function hyperu(a: Complex, given: Complex, z: Complex): Complex {
  const term = (p: Complex, q: Complex): Complex =>
    gamma(q.neg().add(1))
      .mul(reciprocalGamma(p.sub(q).add(1)))
      .mul(series([p], [q], z));
  return throughLimit(given, given, (b) =>
    term(a, b).add(term(a.sub(b).add(1), b.neg().add(2)).mul(z.pow(b.neg().add(1)))),
  );
}

function whittaker(
  kummer: (a: Complex, b: Complex, z: Complex) => Complex,
): (k: Complex, m: Complex, z: Complex) => Complex {
  return (k, m, z) =>
    kummer(m.sub(k).add(0.5), m.mul(2).add(1), z)
      .mul(z.pow(m.add(0.5)))
      .div(z.div(2).exp());
}

const numbers = (z: Complex, ...values: number[]): Complex[] => values.map((value) => z.lift(value));

export const HYPERGEOMETRIC: Readonly<Record<string, (...args: Complex[]) => Complex>> = {
  erf,
  erfc: (z) => erf(z).neg().add(1),
  erfi: (z) => erf(z.timesI()).timesI().neg(),
  erfinv: (z) =>
    findZero(
      ([w]) => [erf(w).sub(z)],
      [
        z
          .mul(z)
          .neg()
          .add(1)
          .log()
          .neg()
          .div(z.mul(z).add(Number(z.isZero)))
          .sqrt()
          .mul(z)
          .mul(0.88),
      ],
    )?.[0] ?? z.lift(NaN),
  Ei: (z) =>
    series(numbers(z, 1, 1), numbers(z, 2, 2), z)
      .mul(z)
      .add(eulerConstant(z))
      .add((z.isReal ? z.abs() : z).log()),
  Si: (z) => series(numbers(z, 0.5), numbers(z, 1.5, 1.5), z.mul(z).div(-4)).mul(z),
  Ci: (z) =>
    series(numbers(z, 1, 1), numbers(z, 2, 2, 1.5), z.mul(z).div(-4))
      .mul(z)
      .mul(z)
      .div(-4)
      .add(eulerConstant(z))
      .add(z.log()),
  uppergamma: (given, z) =>
    throughLimit(given, given.parts[0] > 0 ? z.lift(0.5) : given, (a) =>
      gamma(a).sub(
        series([z.lift(1)], [a.add(1)], z)
          .mul(z.pow(a))
          .div(a)
          .div(z.exp()),
      ),
    ),
  besselj: (order, z) => besselSeries(order, z, -1),
  besseli: (order, z) => besselSeries(order, z, 1),
  bessely: (order, z) =>
    throughLimit(order, order, (n) =>
      besselSeries(n, z, -1)
        .mul(cos(n.mul(z.pi)))
        .sub(besselSeries(n.neg(), z, -1))
        .div(sin(n.mul(z.pi))),
    ),
  besselk: (order, z) =>
    throughLimit(order, order, (n) =>
      besselSeries(n.neg(), z, 1)
        .sub(besselSeries(n, z, 1))
        .mul(z.pi)
        .div(sin(n.mul(z.pi)).mul(2)),
    ),
  airyai: (z) => airy(z, -1, false),
  airybi: (z) => airy(z, 1, false),
  airyaiprime: (z) => airy(z, -1, true),
  airybiprime: (z) => airy(z, 1, true),
  hyperu,
  whitm: whittaker((a, b, z) => series([a], [b], z)),
  whitw: whittaker(hyperu),
};
