// Results to a number of digits, and their text.
import { ParasolError } from "../kernel/errors.js";
import type { Complex } from "./complex.js";
import type { Reals } from "./reals.js";

export const DOUBLE_DIGITS = 15;
const GUARD_BITS = 24;
const MAX_RAISES = 7;
/** A value that keeps shrinking with the rounding errors is taken to be zero after this many raises. */
const RAISES_FOR_ZERO = 3;

function bitsFor(digits: number): number {
  return Math.ceil(digits * Math.log2(10));
}

/** Raises the precision until two runs agree to the digits, which is how every loss of accuracy is made up for. */
export function toDigits(
  arithmetic: (bits: number) => Reals<unknown>,
  digits: number,
  run: (reals: Reals<unknown>) => Complex[],
): Complex[] {
  const wanted = bitsFor(digits) + 4;
  let previous = run(arithmetic(wanted + GUARD_BITS));
  for (let raise = 1, bits = wanted + 2 * GUARD_BITS; raise <= MAX_RAISES; raise++, bits = Math.ceil(1.6 * bits)) {
    const values = run(arithmetic(bits));
    const isNoise = (value: Complex, k: number): boolean =>
      raise >= RAISES_FOR_ZERO && value.magnitude < Math.min(-0.5 * bits, previous[k].magnitude - GUARD_BITS);
    const agrees = (value: Complex, k: number): boolean => {
      if (!value.isFinite || value.isZero)
        return raise >= RAISES_FOR_ZERO && (value.isZero ? previous[k].magnitude < -wanted : !previous[k].isFinite);
      return value.sub(previous[k]).magnitude <= value.magnitude - wanted || isNoise(value, k);
    };
    if (values.length === previous.length && values.every(agrees))
      return values.map((value, k) => (isNoise(value, k) ? value.lift(0) : value));
    previous = values;
  }
  throw new ParasolError("limit", `no precision that was tried gives ${digits} digits`);
}

function realText(reals: Reals<unknown>, value: unknown, count: number): string {
  const { digits, exponent } = reals.toDecimal(value, count);
  const isPlain = exponent >= -5 && exponent < Math.max(count, 10);
  const padded = !isPlain ? digits : exponent < 0 ? "0".repeat(-exponent) + digits : digits.padEnd(exponent + 1, "0");
  const point = isPlain ? Math.max(exponent, 0) + 1 : 1;
  const text = `${padded.slice(0, point)}.${padded.slice(point)}`.replace(/\.?0*$/, "");
  return `${reals.sign(value) < 0 ? "-" : ""}${text}${isPlain ? "" : `e${exponent}`}`;
}

/** The digits count from the larger part. */
export function decimalText(z: Complex, digits: number): string {
  const { reals } = z;
  if (!z.isFinite) return "undefined";
  const [re, im] = [z.re, z.im].map((part) =>
    z.isZero || reals.magnitude(part) < z.magnitude - bitsFor(digits) + 3 ? "" : realText(reals, part, digits),
  );
  const imaginary = `${im}*I`.replace(/^(-?)1\*/, "$1");
  return im === ""
    ? re || "0"
    : re === ""
      ? imaginary
      : `${re} ${im.startsWith("-") ? `- ${imaginary.slice(1)}` : `+ ${imaginary}`}`;
}
