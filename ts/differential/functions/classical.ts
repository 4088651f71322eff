// The functions of Legendre, Hermite and Weber, and those of Struve and Lommel for Bessel's equation with a right side.
import type { NumericFunction } from "../../numeric/functions.js";
import { hermite, legendreP, legendreQ, lommel, parabolicCylinder, struve } from "../../numeric/special/classical.js";
import type { FunctionDefinition } from "./definition.js";
import { legendreExpansions } from "./expansions.js";

function legendre(kind: "p" | "q", value: NumericFunction, sympy: string): FunctionDefinition {
  const [name, title] = [`legen${kind}`, `Legendre${kind.toUpperCase()}`];
  // Maple's have their cut between −1 and 1, unless `_EnvLegendreCut` is set.
  const maple = `proc() _EnvLegendreCut := 1 .. infinity; ${title}(#1, #2, #3) end proc()`;
  return {
    signature: `${name}(a, b, z)`,
    expansions: legendreExpansions(kind),
    spellings: [
      `${kind.toUpperCase()}_{#1}^{#2}\\left(#3\\right)`,
      title,
      sympy,
      `(${maple})`,
      title,
      `assoc_legendre_${kind}`,
    ],
    value,
    derivative: `((a + 1)*z*f - (a - b + 1)*${name}(a + 1, b, z))/(1 - z^2)`,
    recurrence: {
      second: "(2*z*g - (a*(a + 1) - b^2/(1 - z^2))*f)/(1 - z^2)",
      steps: [
        [[1, 0], "((a + 1)*z*f - (1 - z^2)*g)/(a - b + 1)"],
        [[-1, 0], "(a*z*f + (1 - z^2)*g)/(a + b)"],
      ],
    },
  };
}

/** `sign` is that of z² in its equation. */
function struveFunction(kind: "h" | "l", sign: "+" | "-", up: string): FunctionDefinition {
  const [name, title] = [`struve${kind}`, `Struve${kind.toUpperCase()}`];
  const source = "(z/2)^a/(sqrt(pi)*gamma(a + 3/2))";
  const series = `hyper([1], [Rational(3, 2), @1 + Rational(3, 2)], ${kind === "h" ? "-" : ""}Rational(1, 4)*@2**2)`;
  return {
    signature: `${name}(a, z)`,
    expansions: {
      0: `2*(z/2)^(a + 1)*hyper([1], [3/2, a + 3/2], ${kind === "h" ? "-" : ""}z^2/4)/(sqrt(pi)*gamma(a + 3/2))`,
    },
    spellings: [
      `\\mathbf{${kind.toUpperCase()}}_{#1}\\left(#2\\right)`,
      title,
      `(2*(Rational(1, 2)*@2)**(@1 + 1)*${series}/(sqrt(pi)*gamma(@1 + Rational(3, 2))))`,
      title,
      title,
      `struve_${kind}`,
    ],
    value: (a, z) => struve(a, z, kind === "h" ? -1 : 1),
    derivative: `${name}(a - 1, z) - a*f/z`,
    recurrence: {
      second: `(2*a + 1)*${source}/z - g/z + a^2*f/z^2 - (${sign}f)`,
      steps: [
        [[-1], "g + a*f/z"],
        [[1], `${up} ${sign} ${source}`, "f - (a + 1)*h/z"],
      ],
    },
  };
}

/** SymPy's own Legendre and Hermite functions take integers only. */
const sympyHermite = (z: string): string =>
  `2**@1*sqrt(pi)*(hyper([-Rational(1, 2)*@1], [Rational(1, 2)], ${z}**2)/gamma(Rational(1, 2)*(1 - @1))` +
  ` - 2*${z}*hyper([Rational(1, 2)*(1 - @1)], [Rational(3, 2)], ${z}**2)/gamma(-Rational(1, 2)*@1))`;

const lommelSeries = (hyperName: string, half: string, power: string): string =>
  `(@3${power}(@1 + 1)*${hyperName}([1], [${half}*(@1 - @2 + 3), ${half}*(@1 + @2 + 3)], -(${half}*@3)${power}2)/((@1 + 1)${power}2 - @2${power}2))`;

export const CLASSICAL_FUNCTIONS: readonly FunctionDefinition[] = [
  legendre("p", legendreP, "assoc_legendre"),
  legendre("q", legendreQ, "legenq"),
  {
    signature: "hermite(a, z)",
    spellings: ["H_{#1}\\left(#2\\right)", "HermiteH", `(${sympyHermite("@2")})`, "HermiteH", "HermiteH", "hermite"],
    value: hermite,
    derivative: "2*a*hermite(a - 1, z)",
    recurrence: {
      second: "2*z*g - 2*a*f",
      steps: [
        [[-1], "g/(2*a)"],
        [[1], "2*z*f - g"],
      ],
    },
    expansions: {
      oo: "(2*z)^a*hyper([-a/2, (1 - a)/2], [], -1/z^2)",
      "-oo": "sqrt(pi)*exp(z^2)*(-z)^(-a - 1)*(1 + O/z^2)/gamma(-a)",
    },
  },
  {
    signature: "pcfd(a, z)",
    spellings: [
      "D_{#1}\\left(#2\\right)",
      "ParabolicCylinderD",
      `(sqrt(2)**(-@1)*exp(-Rational(1, 4)*@2**2)*${sympyHermite("(@2/sqrt(2))")})`,
      "CylinderD",
      "ParabolicCylinderD",
      "parabolic_cylinder_d",
    ],
    value: parabolicCylinder,
    derivative: "z*f/2 - pcfd(a + 1, z)",
    recurrence: {
      second: "(z^2/4 - a - 1/2)*f",
      steps: [
        [[1], "z*f/2 - g"],
        [[-1], "(z*f/2 + g)/a"],
      ],
    },
    expansions: {
      oo: "z^a*exp(-z^2/4)*hyper([-a/2, (1 - a)/2], [], -2/z^2)",
      "-oo": "sqrt(2*pi)*exp(z^2/4)*(-z)^(-a - 1)*(1 + O/z^2)/gamma(-a)",
    },
  },
  struveFunction("h", "+", "a*f/z - g"),
  struveFunction("l", "-", "g - a*f/z"),
  {
    signature: "lommels1(a, b, z)",
    expansions: { 0: "z^(a + 1)*hyper([1], [(a - b + 3)/2, (a + b + 3)/2], -z^2/4)/((a + 1)^2 - b^2)" },
    spellings: [
      "s_{#1, #2}\\left(#3\\right)",
      "LommelS1",
      lommelSeries("hyper", "Rational(1, 2)", "**"),
      "LommelS1",
      "(@3^(@1 + 1)*HypergeometricPFQ[{1}, {(@1 - @2 + 3)/2, (@1 + @2 + 3)/2}, -@3^2/4]/((@1 + 1)^2 - @2^2))",
      lommelSeries("hypergeometric", "(1/2)", "^"),
    ],
    value: lommel,
    derivative: "(a + b - 1)*lommels1(a - 1, b - 1, z) - b*f/z",
    recurrence: {
      second: "z^(a - 1) - g/z + (b^2/z^2 - 1)*f",
      steps: [
        [[-1, -1], "(g + b*f/z)/(a + b - 1)"],
        [[1, 1], "z^a - (a + b + 1)*(g - b*f/z)", "(a + b + 1)*f - (b + 1)*h/z"],
      ],
    },
  },
];
