// The exact values that the functions of closed forms have at simple points.
import type { Fraction } from "../algebra/fields/fraction.js";
import { splitSquare } from "../algebra/factor/roots.js";
import { integerRoot } from "../kernel/integers.js";
import type { Atoms } from "./atoms.js";

const ODD = ["sin", "tan", "sinh", "tanh", "asin", "atan", "asinh", "atanh", "erf", "erfi"];
/** For each inverse function, its arguments and its values over π, in sixths and twelfths. */
const ANGLES: Readonly<Record<string, Record<number, number>>> = {
  asin: { 3: 2, 6: 6 },
  acos: { [-6]: 12, [-3]: 8, 0: 6, 3: 4, 6: 0 },
  atan: { 6: 3 },
};

function rootOfNumber(atoms: Atoms, base: Fraction, exponent: Fraction): Fraction | null {
  const [num, den, index] = [base.num, base.den, exponent.den].map(({ leadingCoefficient }) => leadingCoefficient);
  if (num < 0n || !exponent.num.isOne) return null;
  const [above, below] = [num, den].map((n) => integerRoot(n, Number(index)));
  if (above ** index === num && below ** index === den) return base.field.rational(above, below);
  const { outside, inside } = index === 2n ? splitSquare(num * den) : { outside: 1n, inside: num };
  return index !== 2n || (outside === 1n && den === 1n)
    ? null
    : atoms.call("^", base.field.integer(inside), exponent).mul(outside).div(den);
}

/** Takes the multiples of π/2 out of the angle. */
function turned(atoms: Atoms, name: string, angle: Fraction): Fraction | null {
  const [pi] = atoms.within(angle).find(([, atom]) => atom.name === "pi") ?? [];
  const quarters = pi === undefined ? null : angle.partial(pi).mul(2).integer;
  if (pi === undefined || !quarters || (name === "tan" && quarters % 2n !== 0n)) return null;
  const phase = Number((((quarters + (name === "cos" ? 1n : 0n)) % 4n) + 4n) % 4n);
  const rest = angle.substitute(pi, 0);
  return name === "tan"
    ? atoms.call(name, rest)
    : atoms.call(phase % 2 === 0 ? "sin" : "cos", rest).mul(phase < 2 ? 1 : -1);
}

/** Null if the function has no simpler form there. */
export function specialValue(atoms: Atoms, name: string, args: readonly Fraction[]): Fraction | null {
  const [z, second, upper, lower] = args;
  if (z === undefined) return null;
  const { field } = z;
  const inner =
    z.den.isOne && z.num.termCount === 1
      ? atoms.within(z).find(([variable]) => z.equals(field.variable(variable)))?.[1]
      : undefined;
  const twelfths = z.isNumber ? ANGLES[name]?.[Number(z.mul(6).integer ?? NaN)] : undefined;
  if (twelfths !== undefined) return twelfths === 0 ? field.zero : atoms.call("pi").mul(twelfths).div(12);
  if (ODD.includes(name) && z.isNumber && z.num.leadingCoefficient <= 0n)
    return z.isZero ? z : atoms.call(name, z.neg()).neg();
  switch (name) {
    case "^":
      return z.isOne || (z.isZero && second.isNumber)
        ? z
        : second.integer !== null
          ? z.pow(Number(second.integer))
          : z.isNumber && second.isNumber
            ? rootOfNumber(atoms, z, second)
            : null;
    case "exp":
      return z.isZero ? field.one : inner?.name === "log" ? inner.args[0] : null;
    case "log":
      return z.isOne ? field.zero : inner?.name === "exp" && inner.args[0].isNumber ? inner.args[0] : null;
    case "acosh":
      return z.isOne ? field.zero : null;
    case "LambertW":
    case "elliptic_f":
    case "jacobi_sn":
      return z.isZero ? z : null;
    case "elliptic_e":
      return z.isZero && second !== undefined ? z : null;
    case "elliptic_pi":
      return second.isZero ? second : null;
    case "hyper":
      return args[3].isZero ? field.one : null;
    case "cosh":
      return z.isZero ? field.one : null;
    case "sin":
    case "cos":
    case "tan":
      return z.isZero ? field.one : turned(atoms, name, z);
    case "besselj":
    case "besseli":
      return second.isZero && z.integer !== null ? field.integer(Number(z.isZero)) : null;
    case "Integral":
      return lower?.equals(upper) ? field.zero : null;
    default:
      return null;
  }
}
