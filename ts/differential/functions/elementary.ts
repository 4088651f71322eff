// Exponentials, logarithms, powers, and Lambert's function.
import { splitSquare } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { FORMULA_LIMITS, log10 } from "../../expression/size.js";
import { MAX_EXPONENT } from "../../kernel/errors.js";
import { abs, integerRoot } from "../../kernel/integers.js";
import type { Polynomial } from "../../kernel/polynomial.js";
import { Complex } from "../../numeric/complex.js";
import { lambertW } from "../../numeric/elementary.js";
import { DOUBLES } from "../../numeric/reals.js";
import { operatorName, type Calls, type FunctionDefinition } from "./definition.js";

function rootOfNumber(calls: Calls, base: Fraction, exponent: Fraction): Fraction | null {
  const [num, den, index] = [base.num, base.den, exponent.den].map(({ leadingCoefficient }) => leadingCoefficient);
  if (num < 0n || !exponent.num.isOne) return null;
  const [above, below] = [num, den].map((n) => integerRoot(n, Number(index)));
  if (above ** index === num && below ** index === den) return base.field.rational(above, below);
  const { outside, inside } = index === 2n ? splitSquare(num * den) : { outside: 1n, inside: num };
  return index !== 2n || (outside === 1n && den === 1n)
    ? null
    : calls.call("^", base.field.integer(inside), exponent).mul(outside).div(den);
}

/** Up to this exponent a power is hardly longer than its base, and its size is not estimated. */
const ALWAYS_EXPANDED = 16n;

/** Whether it is too large for an exponent of a polynomial. Such a power is a generator, like a symbolic one. */
export function isHugeInteger({ integer }: Fraction): boolean {
  return integer !== null && abs(integer) > MAX_EXPONENT;
}

export function mayBeHuge({ integer }: Fraction): boolean {
  return integer !== null && abs(integer) > ALWAYS_EXPANDED;
}

/** Whether the exponent is that large, or else the power would have more digits than a formula may. */
export function isHugePower(base: Fraction, exponent: Fraction): boolean {
  if (!mayBeHuge(exponent)) return false;
  const digits = (p: Polynomial): number =>
    p.termCount === 1 ? Math.abs(Number(exponent.integer)) * log10(p.leadingCoefficient) : 0;
  return isHugeInteger(exponent) || Math.max(digits(base.num), digits(base.den)) > FORMULA_LIMITS.digits;
}

export const ELEMENTARY_FUNCTIONS: readonly FunctionDefinition[] = [
  {
    signature: "pi()",
    kind: "constant",
    value: () => Complex.of(DOUBLES, Math.PI),
  },
  {
    signature: "^(z, a)",
    kind: "power",
    value: (z, a) => z.pow(a),
    derivative: "a*f/z",
    partials: { a: "f*log(z)" },
    simplified(calls, [z, a]) {
      if (z.isOne || (z.isZero && a.isNumber)) return z;
      if (isHugePower(z, a)) return null;
      if (a.integer !== null) return z.pow(Number(a.integer));
      return z.isNumber && a.isNumber ? rootOfNumber(calls, z, a) : null;
    },
  },
  {
    signature: "sqrt(z)",
    aliases: ["Sqrt"],
    spellings: ["\\sqrt{#1}", "Sqrt", "sqrt", "sqrt", "Sqrt", "sqrt"],
    value: (z) => z.sqrt(),
    isElementary: true,
    equals: "z^(1/2)",
  },
  {
    signature: "exp(z)",
    kind: "exponential",
    aliases: ["Exp"],
    spellings: ["\\exp", "Exp", "exp", "exp", "Exp", "exp"],
    value: (z) => z.exp(),
    isElementary: true,
    derivative: "f",
    values: { 0: "1" },
    simplified(calls, [z]) {
      const inner = calls.asApplication(z);
      return inner?.name === "log" ? inner.args[0] : null;
    },
    preimages: ["log(f)"],
  },
  {
    signature: "log(z)",
    kind: "logarithm",
    aliases: ["ln", "Log"],
    spellings: ["\\ln", "Ln", "log", "ln", "Log", "log"],
    value: (z) => z.log(),
    isElementary: true,
    derivative: "1/z",
    values: { 1: "0" },
    simplified(calls, [z]) {
      const inner = calls.asApplication(z);
      return inner?.name === "exp" && inner.args[0].isNumber ? inner.args[0] : null;
    },
    isInfiniteAtZero: true,
    preimages: ["exp(f)"],
  },
  {
    signature: "LambertW(z)",
    spellings: [operatorName("W"), "LambertW", "LambertW", "LambertW", "ProductLog", "lambert_w"],
    value: lambertW,
    isElementary: true,
    derivative: "f/(z*(1 + f))",
    values: { 0: "0" },
    expansions: { 0: "z - z^2 + 3*z^3/2 - 8*z^4/3 + O*z^5" },
    preimages: ["f*exp(f)"],
  },
  {
    signature: "LambertW(z, a)",
    spellings: [
      `${operatorName("W")}_{#2}\\left(#1\\right)`,
      "LambertW",
      "LambertW",
      "LambertW(#2, #1)",
      "ProductLog[#2, #1]",
      "generalized_lambert_w(#2, #1)",
    ],
  },
];
