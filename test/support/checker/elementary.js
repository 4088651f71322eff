// The elementary functions, with principal values.
import { complex, I, NoValue, ONE, PRECISION, ZERO } from "./complex.js";

/** Beyond e^(2^12) one term hides all others, and a residual says nothing. */
const MAX_EXPONENT_BITS = 12;

/** The series is summed at an argument below 2^-8, and its sum is squared back. */
const REDUCED_BITS = 8;

export function exp(z) {
  if (z.bits > MAX_EXPONENT_BITS) throw new NoValue("an overflow");
  if (z.re < 0n) return ONE.div(exp(z.neg()));
  const halvings = Math.max(0, z.bits + REDUCED_BITS);
  const small = z.timesPowerOfTwo(-halvings);
  // This is exp - 1, which loses no digits in the squarings.
  let excess = small;
  for (let k = 2, term = small; term.bits > small.bits - PRECISION; k++) {
    term = term.mul(small).div(k);
    excess = excess.add(term);
  }
  for (let k = 0; k < halvings; k++) excess = excess.mul(excess.add(2));
  return excess.add(ONE);
}

/** The logarithm in doubles. A negative real number is above the cut. */
function roughLog(z) {
  const [re, im] = z.timesPowerOfTwo(-z.bits).parts;
  return [Math.log(Math.hypot(re, im)) + z.bits * Math.LN2, Math.atan2(z.isReal ? 0 : im, re)];
}

export function log(z) {
  if (z.isZero) throw new NoValue("the logarithm of zero");
  if (z.sub(ONE).isZero) return ZERO;
  const guess = complex(...roughLog(z));
  const power = exp(guess);
  const ratio = z.sub(power).div(z.add(power));
  let correction = ZERO;
  for (let k = 1, term = ratio; term.bits > -PRECISION; k += 2, term = term.mul(ratio).mul(ratio))
    correction = correction.add(term.div(k));
  return guess.add(correction.mul(2));
}

export function sqrt(z) {
  if (z.isZero) return z;
  const half = Math.floor(z.bits / 2);
  const [logSize, angle] = roughLog(z.timesPowerOfTwo(-2 * half));
  const size = Math.exp(logSize / 2);
  let root = complex(size * Math.cos(angle / 2), size * Math.sin(angle / 2)).timesPowerOfTwo(half);
  for (let known = 40; known < PRECISION; known *= 2) root = root.add(z.div(root)).timesPowerOfTwo(-1);
  return root;
}

export function pow(base, exponent) {
  if (exponent.isInteger) return base.toIntegerPower(Math.round(exponent.parts[0]));
  if (base.isZero && exponent.parts[0] > 0) return ZERO;
  return exponent.mul(2).isInteger ? pow(sqrt(base), exponent.mul(2)) : exp(exponent.mul(log(base)));
}

export const PI = log(ONE.neg()).div(I);

const sinh = (z) => exp(z).sub(exp(z.neg())).div(2);
const cosh = (z) => exp(z).add(exp(z.neg())).div(2);
const tanh = (z) => sinh(z).div(cosh(z));
const asinh = (z) => log(z.add(sqrt(z.mul(z).add(1))));
const acosh = (z) => log(z.add(sqrt(z.add(1)).mul(sqrt(z.sub(1)))));
const atanh = (z) =>
  log(ONE.add(z))
    .sub(log(ONE.sub(z)))
    .div(2);

const rotated = (hyperbolic) => (z) => hyperbolic(z.mul(I)).div(I);
export const [sin, tan, asin, atan] = [sinh, tanh, asinh, atanh].map(rotated);
export const cos = (z) => cosh(z.mul(I));
const acos = (z) => PI.div(2).sub(asin(z));

const reciprocal = (f) => (z) => ONE.div(f(z));
const ofReciprocal = (f) => (z) => f(ONE.div(z));

function sign(z) {
  if (!z.isReal) throw new NoValue("the sign of a number that is not real");
  return complex(Math.sign(Number(z.re)));
}

/** Those with one value, so that an identity among them holds everywhere if it holds on an open set. */
export const MEROMORPHIC = {
  exp,
  sin,
  cos,
  tan,
  sinh,
  cosh,
  tanh,
  cot: reciprocal(tan),
  sec: reciprocal(cos),
  csc: reciprocal(sin),
  coth: reciprocal(tanh),
  sech: reciprocal(cosh),
  csch: reciprocal(sinh),
};

export const ELEMENTARY = {
  ...MEROMORPHIC,
  sqrt,
  log,
  asin,
  acos,
  atan,
  asinh,
  acosh,
  atanh,
  acot: ofReciprocal(atan),
  asec: ofReciprocal(acos),
  acsc: ofReciprocal(asin),
  acoth: ofReciprocal(atanh),
  asech: ofReciprocal(acosh),
  acsch: ofReciprocal(asinh),
  sign,
  abs: (z) => z.mul(sign(z)),
  Heaviside: (z) => sign(z).add(1).div(2),
};
