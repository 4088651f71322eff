// The elementary functions and Lambert's W. On a branch cut they take mpmath's values.
import type { Complex } from "./complex.js";

const MAX_ITERATIONS = 200;

export type UnaryFunction = (z: Complex) => Complex;

const overI = (z: Complex): Complex => z.timesI().neg();
const oneMinus = (z: Complex): Complex => z.neg().add(1);

function sinh(z: Complex): Complex {
  if (z.magnitude > -1) return z.exp().sub(z.neg().exp()).div(2);
  // The difference would cancel.
  let [sum, term] = [z, z];
  for (let k = 2; z.isFinite && !term.isNegligibleIn(sum); k += 2)
    sum = sum.add(
      (term = term
        .mul(z)
        .mul(z)
        .div(k * (k + 1))),
    );
  return sum;
}

const cosh: UnaryFunction = (z) => z.exp().add(z.neg().exp()).div(2);
const tanh: UnaryFunction = (z) =>
  Math.abs(z.parts[0]) > z.reals.bits ? z.lift(Math.sign(z.parts[0])) : sinh(z).div(cosh(z));
export const sin: UnaryFunction = (z) => overI(sinh(z.timesI()));
export const cos: UnaryFunction = (z) => cosh(z.timesI());
const tan: UnaryFunction = (z) => overI(tanh(z.timesI()));
const atanh: UnaryFunction = (z) => z.add(1).log().sub(oneMinus(z).log()).div(2);
const atan: UnaryFunction = (z) => overI(atanh(z.timesI()));
const asinh: UnaryFunction = (z) =>
  z.parts[0] < 0 || (z.parts[0] === 0 && z.parts[1] < 0) ? asinh(z.neg()).neg() : z.add(z.mul(z).add(1).sqrt()).log();
const acosh: UnaryFunction = (z) => z.add(z.add(1).sqrt().mul(z.sub(1).sqrt())).log();
const asin: UnaryFunction = (z) => asinh(overI(z)).timesI();
const acos: UnaryFunction = (z) => z.pi.div(2).sub(asin(z));

/** Halley's iteration, from the series at the branch point, a rational approximation at 0, or the logarithms at infinity. */
export function lambertW(z: Complex): Complex {
  if (z.isZero) return z;
  const [re, im] = z.parts;
  const p = z.mul(z.lift(1).exp()).add(1).mul(2).sqrt();
  const isCentral = re > -1 && re < 1.5 && Math.abs(im) < 1 && re > -2.5 * Math.abs(im) - 0.2;
  let w =
    p.size < 1.28
      ? p.sub(p.mul(p).div(3)).sub(1)
      : isCentral
        ? z.mul(z.add(2)).div(z.mul(3).add(2))
        : z.add(re > 0 ? 1 : 0).log();
  if (p.size >= 1.28 && !isCentral && w.size > 1) w = w.sub(w.log());
  for (let k = 0; k < MAX_ITERATIONS && !p.isZero; k++) {
    const growth = w.exp();
    const error = w.mul(growth).sub(z);
    const step = error.div(growth.mul(w.add(1)).sub(w.add(2).mul(error).div(w.add(1).mul(2))));
    w = w.sub(step);
    if (step.isNegligibleIn(w, z.reals.bits / 2)) break;
  }
  return w;
}

const DIRECT = { sin, cos, tan, sinh, cosh, tanh };
const INVERSE = { sin: asin, cos: acos, tan: atan, sinh: asinh, cosh: acosh, tanh: atanh };
const RECIPROCALS = { csc: "sin", sec: "cos", cot: "tan", csch: "sinh", sech: "cosh", coth: "tanh" } as const;

/** The trigonometric and hyperbolic functions and their inverses, by name. */
export const CIRCULAR: Readonly<Record<string, UnaryFunction>> = {
  ...DIRECT,
  ...Object.fromEntries(Object.entries(INVERSE).map(([name, f]) => [`a${name}`, f])),
  ...Object.fromEntries(
    Object.entries(RECIPROCALS).flatMap(([name, of]): [string, UnaryFunction][] => [
      [name, (z) => DIRECT[of](z).inv()],
      [`a${name}`, (z) => INVERSE[of](z.inv())],
    ]),
  ),
};
