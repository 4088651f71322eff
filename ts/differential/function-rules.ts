// The derivatives of the functions that answers use, as formulas in the plain syntax. The arguments are a, b, c and z, with z last.

/** The derivative in z, where f is the function's own value. */
export const FIRST_ORDER_RULES: Readonly<Record<string, string>> = {
  log: "1/z",
  atan: "1/(1 + z^2)",
  atanh: "1/(1 - z^2)",
  tan: "1 + f^2",
  tanh: "1 - f^2",
  cot: "-1 - f^2",
  coth: "1 - f^2",
  sec: "f*tan(z)",
  csc: "-f*cot(z)",
  sech: "-f*tanh(z)",
  csch: "-f*coth(z)",
  asin: "1/sqrt(1 - z^2)",
  acos: "-1/sqrt(1 - z^2)",
  acot: "-1/(1 + z^2)",
  asinh: "1/sqrt(1 + z^2)",
  acosh: "1/(sqrt(z - 1)*sqrt(z + 1))",
  acoth: "1/(1 - z^2)",
  erfinv: "sqrt(pi)*exp(f^2)/2",
  Si: "sin(z)/z",
  Ci: "cos(z)/z",
  elliptic_f: "1/sqrt(1 - a*sin(z)^2)",
  elliptic_e: "sqrt(1 - a*sin(z)^2)",
  elliptic_pi: "1/((1 - a*sin(z)^2)*sqrt(1 - b*sin(z)^2))",
  jacobi_cn: "-jacobi_sn(z, a)*jacobi_dn(z, a)",
  jacobi_dn: "-a*jacobi_sn(z, a)*jacobi_cn(z, a)",
  LambertW: "f/(z*(1 + f))",
  erf: "2*exp(-z^2)/sqrt(pi)",
  erfi: "2*exp(z^2)/sqrt(pi)",
  Ei: "exp(z)/z",
  uppergamma: "-z^(a - 1)*exp(-z)",
};

/** For ₂F₁(a, 1; c; z), which satisfies an equation of the first order. */
export const INCOMPLETE_BETA_RULE = "((c - 1)*(1 - f) + a*z*f)/(z*(1 - z))";

/** sin(inverse(z)), by the name of the inverse. */
export const SINE_RULES: Readonly<Record<string, string>> = { asin: "z", atan: "z/sqrt(1 + z^2)" };

/** Where a function's argument is written among its parameters. */
export function argumentIndex(name: string, count: number): number {
  return name === "elliptic_pi" ? 1 : /^(weierstrass|jacobi|elliptic)/.test(name) ? 0 : count - 1;
}

/** A contiguous function: how much each parameter rises, and its value. */
export type Step = readonly [rises: readonly number[], value: string];

/** A function f and its derivative g, which are independent unless g² is given. */
export interface PairRule {
  /** The derivative of g. */
  readonly second: string;
  readonly square?: string;
  /** The name of g. */
  readonly slope?: string;
  /** Their values are linear in f and g. Answers write the derivative with the first. */
  readonly steps?: readonly Step[];
}

function bessel(sign: string, up: string, down: string): PairRule {
  return {
    second: `(a^2/z^2 ${sign} 1)*f - g/z`,
    steps: [
      [[1], up],
      [[-1], down],
    ],
  };
}

/** M and W differ in the divisors of the steps, which raise and lower a, and then b. */
function whittaker(...divisors: string[]): PairRule {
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

const CONFLUENT_EQUATION = "(a*f + (z - b)*g)/z";

/** `hyper` is ₂F₁, and the others of its kind have their numbers of parameters in their names. */
export const PAIR_RULES: Readonly<Record<string, PairRule>> = {
  sin: { second: "-f", square: "1 - f^2", slope: "cos" },
  cos: { second: "-f", square: "1 - f^2" },
  sinh: { second: "f", square: "1 + f^2", slope: "cosh" },
  cosh: { second: "f", square: "f^2 - 1" },
  weierstrass_p: { second: "6*f^2 - a/2", square: "4*f^3 - a*f - b", slope: "weierstrass_pprime" },
  jacobi_sn: { second: "2*a*f^3 - (1 + a)*f", square: "(1 - f^2)*(1 - a*f^2)" },
  airyai: { second: "z*f", slope: "airyaiprime" },
  airybi: { second: "z*f", slope: "airybiprime" },
  besselj: bessel("-", "a*f/z - g", "a*f/z + g"),
  bessely: bessel("-", "a*f/z - g", "a*f/z + g"),
  besseli: bessel("+", "g - a*f/z", "g + a*f/z"),
  besselk: bessel("+", "a*f/z - g", "-a*f/z - g"),
  whitm: whittaker("1/2 + a + b", "1/2 - a + b", "(a^2/(2*b + 1)^2 - 1/4)/(2*b + 2)", "2*b"),
  whitw: whittaker("-1", "(1/2 - a)^2 - b^2", "1/2 - a/(2*b + 1)", "-1/2 - a/(2*b - 1)"),
  hyperu: {
    second: CONFLUENT_EQUATION,
    steps: [
      [[1, 1], "-g/a"],
      [[1, 0], "(a*f + z*g)/(a*(a - b + 1))"],
      [[-1, 0], "(a - b + z)*f - z*g"],
      [[0, 1], "f - g"],
      [[0, -1], "((b - 1)*f + z*g)/(b - a - 1)"],
    ],
  },
  hyper0f1: {
    second: "(f - a*g)/z",
    steps: [
      [[1], "a*g"],
      [[-1], "f + z*g/(a - 1)"],
    ],
  },
  hyper1f1: {
    second: CONFLUENT_EQUATION,
    steps: [
      [[1, 1], "b*g/a"],
      [[1, 0], "f + z*g/a"],
      [[-1, 0], "((b - a - z)*f + z*g)/(b - a)"],
      [[0, 1], "b*(f - g)/(b - a)"],
      [[0, -1], "f + z*g/(b - 1)"],
    ],
  },
  hyper: {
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
  },
};
