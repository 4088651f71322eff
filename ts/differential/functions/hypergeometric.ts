// The hypergeometric functions of the second order: ₀F₁, Kummer's, Tricomi's, Whittaker's and Gauss's.
import type { Spellings } from "../../expression/vocabulary.js";
import { HYPERGEOMETRIC, hyper } from "../../numeric/special/hypergeometric.js";
import type { FunctionDefinition, Recurrence, Step } from "./definition.js";
import { GAUSS_EXPANSIONS, KUMMER_EXPANSIONS, TRICOMI_EXPANSIONS, atBothEnds } from "./expansions.js";

export const HYPER_SPELLINGS: Spellings = [
  "F",
  "HypergeometricPFQ",
  "hyper",
  "hypergeom",
  "HypergeometricPFQ",
  "hypergeometric",
];
const CONFLUENT_EQUATION = "(a*f + (z - b)*g)/z";

// SymPy has neither Tricomi's function nor Whittaker's. Their forms by Meijer's G hold for all parameters.
const SYMPY_WHITTAKER = "exp(-Rational(1, 2)*@3)*@3**(@2 + Rational(1, 2))";
const MAXIMA_WHITTAKER = "exp(-@3/2)*@3^(@2 + 1/2)";

/** M and W differ in the divisors of the steps, which raise and lower a, and then b. */
function whittakerRecurrence(...divisors: string[]): Recurrence {
  const steps: Step[] = [
    [[1, 0], "z*g - (z/2 - a)*f"],
    [[-1, 0], "z*g + (z/2 - a)*f"],
    [[0, 1], "((2*b + 1)/(2*z) - a/(2*b + 1))*f - g"],
    [[0, -1], "((2*b - 1)/(2*z) - a/(2*b - 1))*f + g"],
  ];
  return {
    second: "(1/4 - a/z + (b^2 - 1/4)/z^2)*f",
    steps: steps.map(([rises, value], k) => [rises, `(${value})/(${divisors[k]})`]),
  };
}

export const HYPERGEOMETRIC_FUNCTIONS: readonly FunctionDefinition[] = [
  {
    signature: "hyper([], [a], z)",
    spellings: HYPER_SPELLINGS,
    value: (a, z) => hyper([], [a], z),
    derivative: "hyper([], [a + 1], z)/a",
    recurrence: {
      second: "(f - a*g)/z",
      steps: [
        [[1], "a*g"],
        [[-1], "f + z*g/(a - 1)"],
      ],
    },
    values: { 0: "1" },
    expansions: {
      oo: "gamma(a)*z^((1 - a)/2)*besseli(a - 1, 2*sqrt(z))",
      "-oo": "gamma(a)*(-z)^((1 - a)/2)*besselj(a - 1, 2*sqrt(-z))",
    },
  },
  {
    signature: "hyper([a], [b], z)",
    spellings: HYPER_SPELLINGS,
    value: (a, b, z) => hyper([a], [b], z),
    derivative: "a*hyper([a + 1], [b + 1], z)/b",
    recurrence: {
      second: CONFLUENT_EQUATION,
      steps: [
        [[1, 1], "b*g/a"],
        [[1, 0], "f + z*g/a"],
        [[-1, 0], "((b - a - z)*f + z*g)/(b - a)"],
        [[0, 1], "b*(f - g)/(b - a)"],
        [[0, -1], "f + z*g/(b - 1)"],
      ],
    },
    values: { 0: "1" },
    expansions: KUMMER_EXPANSIONS,
  },
  {
    signature: "hyper([a, b], [c], z)",
    spellings: HYPER_SPELLINGS,
    value: (a, b, c, z) => hyper([a, b], [c], z),
    derivative: "a*b*hyper([a + 1, b + 1], [c + 1], z)/c",
    recurrence: {
      second: "(a*b*f - (c - (a + b + 1)*z)*g)/(z*(1 - z))",
      steps: [
        [[1, 1, 1], "c*g/(a*b)"],
        [[1, 0, 0], "f + z*g/a"],
        [[0, 1, 0], "f + z*g/b"],
        [[0, 0, 1], "c*((c - a - b)*f + (1 - z)*g)/((c - a)*(c - b))"],
        [[-1, 0, 0], "((c - a - b*z)*f + z*(1 - z)*g)/(c - a)"],
        [[0, -1, 0], "((c - b - a*z)*f + z*(1 - z)*g)/(c - b)"],
        [[0, 0, -1], "f + z*g/(c - 1)"],
      ],
      // An incomplete beta function.
      firstOrder: ([, b]) => (b.isOne ? "((c - 1)*(1 - f) + a*z*f)/(z*(1 - z))" : null),
    },
    values: { 0: "1" },
    expansions: GAUSS_EXPANSIONS,
  },
  {
    signature: "hyperu(a, b, z)",
    spellings: [
      "U",
      "HypergeometricU",
      "(exp(#3)*meijerg([[], [@1 - @2 + 1]], [[0, 1 - @2], []], #3))",
      "KummerU",
      "HypergeometricU",
      "kummer_u",
    ],
    value: HYPERGEOMETRIC.hyperu,
    derivative: "-a*hyperu(a + 1, b + 1, z)",
    recurrence: {
      second: CONFLUENT_EQUATION,
      steps: [
        [[1, 1], "-g/a"],
        [[1, 0], "(a*f + z*g)/(a*(a - b + 1))"],
        [[-1, 0], "(a - b + z)*f - z*g"],
        [[0, 1], "f - g"],
        [[0, -1], "((b - 1)*f + z*g)/(b - a - 1)"],
      ],
    },
    expansions: TRICOMI_EXPANSIONS,
  },
  {
    signature: "whitm(a, b, z)",
    spellings: [
      "M_{#1, #2}\\left(#3\\right)",
      "WhittakerM",
      `(${SYMPY_WHITTAKER}*hyper([@2 - @1 + Rational(1, 2)], [1 + 2*@2], #3))`,
      "WhittakerM",
      "WhittakerM",
      `(${MAXIMA_WHITTAKER}*hypergeometric([@2 - @1 + 1/2], [1 + 2*@2], #3))`,
    ],
    value: HYPERGEOMETRIC.whitm,
    derivative: "((z/2 - a)*f + (1/2 + a + b)*whitm(a + 1, b, z))/z",
    recurrence: whittakerRecurrence("1/2 + a + b", "1/2 - a + b", "(a^2/(2*b + 1)^2 - 1/4)/(2*b + 2)", "2*b"),
    expansions: atBothEnds("exp(-z/2)*z^(b + 1/2)*hyper([b - a + 1/2], [2*b + 1], z)"),
  },
  {
    signature: "whitw(a, b, z)",
    spellings: [
      "W_{#1, #2}\\left(#3\\right)",
      "WhittakerW",
      "(exp(Rational(1, 2)*@3)*meijerg([[], [1 - @1]], [[Rational(1, 2) + @2, Rational(1, 2) - @2], []], #3))",
      "WhittakerW",
      "WhittakerW",
      `(${MAXIMA_WHITTAKER}*kummer_u(@2 - @1 + 1/2, 1 + 2*@2, #3))`,
    ],
    value: HYPERGEOMETRIC.whitw,
    derivative: "((z/2 - a)*f - whitw(a + 1, b, z))/z",
    recurrence: whittakerRecurrence("-1", "(1/2 - a)^2 - b^2", "1/2 - a/(2*b + 1)", "-1/2 - a/(2*b - 1)"),
    isInfiniteAtZero: true,
    expansions: atBothEnds("exp(-z/2)*z^(b + 1/2)*hyperu(b - a + 1/2, 2*b + 1, z)"),
  },
];
