// The functions that are hypergeometric series under another name, with mpmath's conventions.
import type { Complex } from "../complex.js";
import { cos, sin } from "../elementary.js";
import { eulerConstant, gamma, reciprocalGamma, throughLimit } from "./gamma.js";
import { hyper } from "./hypergeometric.js";

const squareOver = (z: Complex, divisor: number): Complex => z.mul(z).div(divisor);

/** Ferrers's function, which is real between −1 and 1. */
export function legendreP(n: Complex, order: Complex, z: Complex): Complex {
  const at = (m: Complex): Complex =>
    hyper([n.neg(), n.add(1)], [m.neg().add(1)], z.neg().add(1).div(2))
      .mul(reciprocalGamma(m.neg().add(1)))
      .mul(
        m.isZero
          ? 1
          : z
              .add(1)
              .pow(m.div(2))
              .div(z.neg().add(1).pow(m.div(2))),
      );
  return order.parts[0] > 0 ? throughLimit(order, order, at) : at(order);
}

export function legendreQ(n: Complex, order: Complex, z: Complex): Complex {
  return throughLimit(order, order, (m) =>
    legendreP(n, m, z)
      .mul(cos(m.mul(z.pi)))
      .sub(
        legendreP(n, m.neg(), z)
          .mul(gamma(n.add(m).add(1)))
          .mul(reciprocalGamma(n.sub(m).add(1))),
      )
      .mul(z.pi)
      .div(sin(m.mul(z.pi)).mul(2)),
  );
}

export function hermite(n: Complex, z: Complex): Complex {
  const [a, b] = [n.div(-2), n.sub(1).div(-2)];
  const even = hyper([a], [z.lift(0.5)], z.mul(z)).mul(reciprocalGamma(b));
  const odd = hyper([b], [z.lift(1.5)], z.mul(z))
    .mul(reciprocalGamma(a))
    .mul(z)
    .mul(2);
  return even.sub(odd).mul(z.lift(2).pow(n)).mul(z.pi.sqrt());
}

export function parabolicCylinder(n: Complex, z: Complex): Complex {
  const root = z.lift(2).sqrt();
  return hermite(n, z.div(root)).div(root.pow(n)).div(squareOver(z, 4).exp());
}

/** H for the sign −1, and L for 1. */
export function struve(order: Complex, z: Complex, sign: number): Complex {
  const at = (n: Complex): Complex =>
    hyper([z.lift(1)], [z.lift(1.5), n.add(1.5)], squareOver(z, 4 * sign))
      .mul(z.div(2).pow(n.add(1)))
      .mul(reciprocalGamma(n.add(1.5)))
      .mul(reciprocalGamma(z.lift(1.5)));
  return order.parts[0] < -1 ? throughLimit(order, order.add(1.5), at) : at(order);
}

export function lommel(m: Complex, n: Complex, z: Complex): Complex {
  return hyper([z.lift(1)], [m.sub(n).add(3).div(2), m.add(n).add(3).div(2)], squareOver(z, -4))
    .mul(z.pow(m.add(1)))
    .div(m.add(1).pow(2).sub(n.mul(n)));
}

export function hyperbolicSineIntegral(z: Complex): Complex {
  return hyper([z.lift(0.5)], [z.lift(1.5), z.lift(1.5)], squareOver(z, 4)).mul(z);
}

export function hyperbolicCosineIntegral(z: Complex): Complex {
  return hyper([z.lift(1), z.lift(1)], [z.lift(2), z.lift(2), z.lift(1.5)], squareOver(z, 4))
    .mul(squareOver(z, 4))
    .add(eulerConstant(z))
    .add(z.log());
}

/** ∫ sin(πs²/2) ds or ∫ cos(πs²/2) ds, from 0. */
export function fresnel(z: Complex, isSine: boolean): Complex {
  const phase = squareOver(z, 2).mul(z.pi);
  const [a, b] = isSine ? [0.75, 1.5] : [0.25, 0.5];
  return hyper([z.lift(a)], [z.lift(b), z.lift(a + 1)], squareOver(phase, -4)).mul(isSine ? phase.mul(z).div(3) : z);
}
