// The integrals of elementary functions that have names, and the gamma function.
import { gamma } from "../../numeric/special/gamma.js";
import { HYPERGEOMETRIC } from "../../numeric/special/hypergeometric.js";
import { operatorName, type FunctionDefinition } from "./definition.js";

export const INTEGRAL_FUNCTIONS: readonly FunctionDefinition[] = [
  {
    signature: "erf(z)",
    aliases: ["Erf"],
    spellings: [operatorName("erf"), "Erf", "erf", "erf", "Erf", "erf"],
    value: HYPERGEOMETRIC.erf,
    derivative: "2*exp(-z^2)/sqrt(pi)",
    parity: "odd",
    values: { 0: "0" },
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
  },
  {
    signature: "Si(z)",
    spellings: [operatorName("Si"), "SinIntegral", "Si", "Si", "SinIntegral", "expintegral_si"],
    value: HYPERGEOMETRIC.Si,
    derivative: "sin(z)/z",
    parity: "odd",
    values: { 0: "0" },
  },
  {
    signature: "Ci(z)",
    spellings: [operatorName("Ci"), "CosIntegral", "Ci", "Ci", "CosIntegral", "expintegral_ci"],
    value: HYPERGEOMETRIC.Ci,
    derivative: "cos(z)/z",
    isInfiniteAtZero: true,
  },
  { signature: "gamma(z)", spellings: ["\\Gamma", "Gamma", "gamma", "GAMMA", "Gamma", "gamma"], value: gamma },
  {
    signature: "uppergamma(a, z)",
    spellings: ["\\Gamma", "Gamma", "uppergamma", "GAMMA", "Gamma", "gamma_incomplete"],
    value: HYPERGEOMETRIC.uppergamma,
    derivative: "-z^(a - 1)*exp(-z)",
  },
];
