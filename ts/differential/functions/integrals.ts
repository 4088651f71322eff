// The integrals of elementary functions that have names, and the gamma function.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { refuseZeroDivisor } from "../../kernel/errors.js";
import { abs, mod } from "../../kernel/integers.js";
import { fresnel, hyperbolicCosineIntegral, hyperbolicSineIntegral } from "../../numeric/special/classical.js";
import { gamma } from "../../numeric/special/gamma.js";
import { HYPERGEOMETRIC } from "../../numeric/special/hypergeometric.js";
import { polylog } from "../../numeric/special/polylog.js";
import { operatorName, type Calls, type FunctionDefinition } from "./definition.js";

/** A longer product is no simpler than the function. */
const MAX_GAMMA_SHIFT = 20n;

/** With the whole part of its argument taken out, so that functions which differ by a rational factor share a generator. */
function shiftedGamma(calls: Calls, [z]: readonly Fraction[]): Fraction | null {
  const { field, num, den } = z;
  if (z.integer !== null && z.integer <= 0n) refuseZeroDivisor();
  const last = num.terms().at(-1);
  const [above, below] = [
    den.isConstant && last?.exponents.length === 0 ? last.coefficient : 0n,
    den.leadingCoefficient,
  ];
  const shift = (above - mod(above, below)) / below - BigInt(z.integer !== null);
  if (shift === 0n || abs(shift) > MAX_GAMMA_SHIFT) return null;
  const start = shift > 0n ? z.sub(shift) : z;
  const rising = field.product(Array.from({ length: Number(abs(shift)) }, (_, k) => start.add(k)));
  return calls.call("gamma", z.sub(shift)).mul(shift > 0n ? rising : rising.inv());
}

/** Each system's name for it, where they agree on its one argument. */
function named(
  name: string,
  title: string,
  maple: string,
  maxima: string,
): Pick<FunctionDefinition, "signature" | "spellings"> {
  return {
    signature: `${name}(z)`,
    spellings: [
      operatorName(name.replace(/^fresnel(.)/, (_, kind: string) => kind.toUpperCase())),
      title,
      name,
      maple,
      title,
      maxima,
    ],
  };
}

export const INTEGRAL_FUNCTIONS: readonly FunctionDefinition[] = [
  {
    signature: "erf(z)",
    aliases: ["Erf"],
    spellings: [operatorName("erf"), "Erf", "erf", "erf", "Erf", "erf"],
    value: HYPERGEOMETRIC.erf,
    derivative: "2*exp(-z^2)/sqrt(pi)",
    parity: "odd",
    values: { 0: "0" },
    expansions: { oo: "1 - exp(-z^2)*hyper([1/2, 1], [], -1/z^2)/(z*sqrt(pi))" },
  },
  {
    signature: "erfc(z)",
    aliases: ["Erfc"],
    spellings: [operatorName("erfc"), "Erfc", "erfc", "erfc", "Erfc", "erfc"],
    value: HYPERGEOMETRIC.erfc,
    derivative: "-2*exp(-z^2)/sqrt(pi)",
    equals: "1 - erf(z)",
    values: { 0: "1" },
  },
  {
    signature: "erfi(z)",
    spellings: [operatorName("erfi"), "Erfi", "erfi", "erfi", "Erfi", "erfi"],
    value: HYPERGEOMETRIC.erfi,
    derivative: "2*exp(z^2)/sqrt(pi)",
    parity: "odd",
    values: { 0: "0" },
    expansions: { oo: "exp(z^2)*hyper([1/2, 1], [], 1/z^2)/(z*sqrt(pi))" },
  },
  {
    signature: "erfinv(z)",
    spellings: [`${operatorName("erf")}^{-1}`, "ErfInv", "erfinv", "RootOf(erf(_Z) - @1)", "InverseErf", "inverse_erf"],
    value: HYPERGEOMETRIC.erfinv,
    derivative: "sqrt(pi)*exp(f^2)/2",
  },
  {
    signature: "Ei(z)",
    spellings: [operatorName("Ei"), "ExpIntegralEi", "Ei", "Ei", "ExpIntegralEi", "expintegral_ei"],
    value: HYPERGEOMETRIC.Ei,
    derivative: "exp(z)/z",
    isInfiniteAtZero: true,
    expansions: { 0: "log(z) + O", oo: "exp(z)*hyper([1, 1], [], 1/z)/z", "-oo": "exp(z)*hyper([1, 1], [], 1/z)/z" },
  },
  {
    signature: "Si(z)",
    spellings: [operatorName("Si"), "SinIntegral", "Si", "Si", "SinIntegral", "expintegral_si"],
    value: HYPERGEOMETRIC.Si,
    derivative: "sin(z)/z",
    parity: "odd",
    values: { 0: "0" },
    expansions: { 0: "z*hyper([1/2], [3/2, 3/2], -z^2/4)", oo: "pi/2 - cos(z)/z - sin(z)/z^2 + O/z^3" },
  },
  {
    signature: "Ci(z)",
    spellings: [operatorName("Ci"), "CosIntegral", "Ci", "Ci", "CosIntegral", "expintegral_ci"],
    value: HYPERGEOMETRIC.Ci,
    derivative: "cos(z)/z",
    isInfiniteAtZero: true,
    expansions: { 0: "log(z) + O", oo: "sin(z)/z - cos(z)/z^2 + O/z^3" },
  },
  {
    signature: "gamma(z)",
    spellings: ["\\Gamma", "Gamma", "gamma", "GAMMA", "Gamma", "gamma"],
    value: gamma,
    values: { 1: "1", "1/2": "sqrt(pi)" },
    simplified: shiftedGamma,
  },
  {
    ...named("Shi", "SinhIntegral", "Shi", "expintegral_shi"),
    value: hyperbolicSineIntegral,
    derivative: "sinh(z)/z",
    parity: "odd",
    values: { 0: "0" },
    expansions: { 0: "z*hyper([1/2], [3/2, 3/2], z^2/4)", oo: "(Ei(z) - Ei(-z))/2" },
  },
  {
    ...named("Chi", "CoshIntegral", "Chi", "expintegral_chi"),
    value: hyperbolicCosineIntegral,
    derivative: "cosh(z)/z",
    isInfiniteAtZero: true,
    expansions: { 0: "log(z) + O", oo: "(Ei(z) + Ei(-z))/2" },
  },
  {
    ...named("fresnels", "FresnelS", "FresnelS", "fresnel_s"),
    value: (z) => fresnel(z, true),
    derivative: "sin(pi*z^2/2)",
    parity: "odd",
    values: { 0: "0" },
    expansions: { oo: "1/2 - cos(pi*z^2/2)/(pi*z) + O/z^3" },
  },
  {
    ...named("fresnelc", "FresnelC", "FresnelC", "fresnel_c"),
    value: (z) => fresnel(z, false),
    derivative: "cos(pi*z^2/2)",
    parity: "odd",
    values: { 0: "0" },
    expansions: { oo: "1/2 + sin(pi*z^2/2)/(pi*z) + O/z^3" },
  },
  {
    signature: "expint(a, z)",
    spellings: ["E_{#1}\\left(#2\\right)", "ExpIntegralE", "expint", "Ei", "ExpIntegralE", "expintegral_e"],
    value: (a, z) => HYPERGEOMETRIC.uppergamma(a.neg().add(1), z).mul(z.pow(a.sub(1))),
    derivative: "((a - 1)*f - exp(-z))/z",
    equals: "z^(a - 1)*uppergamma(1 - a, z)",
    expansions: { 0: "z^(a - 1)*uppergamma(1 - a, z)" },
  },
  {
    signature: "polylog(a, z)",
    spellings: [
      `${operatorName("Li")}_{#1}\\left(#2\\right)`,
      "PolyLog",
      "polylog",
      "polylog",
      "PolyLog",
      "li[#1](#2)",
    ],
    value: polylog,
    derivative: "polylog(a - 1, z)/z",
    values: { 0: "0" },
    simplified: (calls, [a, z]) =>
      a.isOne ? calls.call("log", z.neg().add(1)).neg() : a.isZero ? z.div(z.neg().add(1)) : null,
    expansions: { 0: "z + z^2/2^a + z^3/3^a + O*z^4" },
  },
  {
    signature: "uppergamma(a, z)",
    spellings: ["\\Gamma", "Gamma", "uppergamma", "GAMMA", "Gamma", "gamma_incomplete"],
    value: HYPERGEOMETRIC.uppergamma,
    derivative: "-z^(a - 1)*exp(-z)",
    expansions: {
      0: ([{ integer: a }]) =>
        a === null || a > 0n
          ? "gamma(a) - z^a*hyper([a], [a + 1], -z)/a"
          : a === 0n
            ? "O - log(z)"
            : "z^a*(O*sqrt(z) - 1/a)",
      oo: "z^(a - 1)*exp(-z)*hyper([1, 1 - a], [], -1/z)",
    },
  },
];
