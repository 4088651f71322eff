// The functions of real numbers that are pieced together. Beside the real axis they continue the piece of the real part.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Complex } from "../../numeric/complex.js";
import { operatorName, type FunctionDefinition } from "./definition.js";

const signOf = (z: Complex): Complex => z.lift(Math.sign(z.parts[0]));

/** Null unless z is a rational number. */
function signOfNumber(z: Fraction): Fraction | null {
  return z.isNumber ? z.field.integer(Math.sign(Number(z.num.leadingCoefficient))) : null;
}

export const PIECEWISE_FUNCTIONS: readonly FunctionDefinition[] = [
  {
    signature: "abs(z)",
    aliases: ["Abs"],
    spellings: ["\\left|#1\\right|", "Abs", "Abs", "abs", "Abs", "abs"],
    value: (z) => (z.parts[0] === 0 ? z.abs() : z.mul(signOf(z))),
    isElementary: true,
    derivative: "sign(z)",
    equals: "z*sign(z)",
    parity: "even",
    simplified: (_, [z]) => signOfNumber(z)?.mul(z) ?? null,
    pieces: ["-z", "z"],
  },
  {
    signature: "sign(z)",
    kind: "step",
    aliases: ["Sign", "sgn", "signum"],
    spellings: [operatorName("sgn"), "Sign", "sign", "signum", "Sign", "signum"],
    value: signOf,
    isElementary: true,
    // An equation with it is solved on each side of its zeros.
    derivative: "0",
    ownSquare: "1",
    parity: "odd",
    simplified: (_, [z]) => signOfNumber(z),
    pieces: ["-1", "1"],
  },
  {
    signature: "Heaviside(z)",
    kind: "step",
    aliases: ["HeavisideTheta", "UnitStep", "unit_step", "heaviside"],
    spellings: ["\\theta", "Heaviside", "Heaviside", "Heaviside", "HeavisideTheta", "unit_step"],
    value: (z) => signOf(z).add(1).div(2),
    isElementary: true,
    derivative: "DiracDelta(z)",
    ownSquare: "f",
    simplified: (_, [z]) => (z.isZero ? null : (signOfNumber(z)?.add(1).div(2) ?? null)),
    pieces: ["0", "1"],
  },
  {
    signature: "DiracDelta(z)",
    aliases: ["Dirac"],
    spellings: ["\\delta", "DiracDelta", "DiracDelta", "Dirac", "DiracDelta", "delta"],
    value: (z) => z.lift(z.isZero ? NaN : 0),
    isElementary: true,
    derivative: "DiracDelta(z, 1)",
    parity: "even",
    simplified: (_, [z]) => (z.isNumber && !z.isZero ? z.field.zero : null),
    pieces: ["0", "0"],
  },
  {
    signature: "DiracDelta(z, a)",
    spellings: [
      "\\delta^{(#2)}\\left(#1\\right)",
      "DiracDelta",
      "DiracDelta",
      "Dirac(#2, #1)",
      "Derivative[#2][DiracDelta][#1]",
      "at(diff(delta(_t), _t, #2), _t = #1)",
    ],
    value: (z) => z.lift(z.isZero ? NaN : 0),
    derivative: "DiracDelta(z, a + 1)",
    simplified: (_, [z]) => (z.isNumber && !z.isZero ? z.field.zero : null),
    pieces: ["0", "0"],
  },
  {
    signature: "floor(z)",
    spellings: ["\\left\\lfloor #1\\right\\rfloor", "Floor", "floor", "floor", "Floor", "floor"],
  },
  {
    signature: "ceil(z)",
    spellings: ["\\left\\lceil #1\\right\\rceil", "Ceil", "ceiling", "ceil", "Ceiling", "ceiling"],
  },
  { signature: "min(a, z)", spellings: ["\\min", "Min", "Min", "min", "Min", "min"] },
  { signature: "max(a, z)", spellings: ["\\max", "Max", "Max", "max", "Max", "max"] },
];
