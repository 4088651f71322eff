// The expansions at singular points that take more than a line. O stands for something bounded.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { FunctionDefinition } from "./definition.js";

type Expansions = NonNullable<FunctionDefinition["expansions"]>;

/** Beyond this order the polar part of a Bessel function is cut short. */
const MAX_POLAR_TERMS = 6;

const ascending = (order: string, sign: string): string =>
  `(z/2)^(${order})*hyper([], [${order} + 1], ${sign}z^2/4)/gamma(${order} + 1)`;
const hankel = (sign: string): string => `hyper([1/2 + a, 1/2 - a], [], ${sign}1/(2*z))`;

/** Σ (n − k − 1)!/k!·(±1)ᵏ·(z/2)^(2k − n), which leads the function of the second kind of a whole order n. */
function polarPart(n: number, sign: string): string {
  const terms = Array.from(
    { length: Math.min(n, MAX_POLAR_TERMS) },
    (_, k) => `(${sign}1)^${k}*gamma(${n - k})*(z/2)^(${2 * k - n})/gamma(${k + 1})`,
  );
  return `(${[...terms, `O*z^(${n > MAX_POLAR_TERMS ? 2 * MAX_POLAR_TERMS - n : n})`].join(" + ")})`;
}

/** For a whole order, by the function of its size. */
function byOrder(
  generic: string,
  whole: (n: number) => string,
  reflection: string,
): (args: readonly Fraction[]) => string {
  return ([{ integer }]) =>
    integer === null
      ? generic
      : integer < 0n
        ? `(${reflection})^${-integer}*(${whole(-Number(integer))})`
        : whole(Number(integer));
}

/** The first two terms of the modulus and the phase. */
const oscillation = (main: string, other: string): string =>
  `sqrt(2/pi)*(${main}(z - a*pi/2 - pi/4) + ${other}(z - a*pi/2 - pi/4)*(4*a^2 - 1)/(8*z) + O/z^2)/sqrt(z)`;

export const BESSEL_EXPANSIONS: Readonly<Record<string, Expansions>> = {
  j: { 0: byOrder(ascending("a", "-"), (n) => ascending(`${n}`, "-"), "-1"), oo: oscillation("cos", "(-1)*sin") },
  y: {
    0: byOrder(
      "(besselj(a, z)*cos(a*pi) - besselj(-a, z))/sin(a*pi)",
      (n) => `(2*log(z)*besselj(${n}, z) - ${polarPart(n, "")})/pi`,
      "-1",
    ),
    oo: oscillation("sin", "cos"),
  },
  i: {
    0: byOrder(ascending("a", ""), (n) => ascending(`${n}`, ""), "1"),
    oo: `(exp(z)*${hankel("")} + O*exp(-z))/(sqrt(2*pi)*sqrt(z))`,
  },
  k: {
    0: byOrder(
      "pi*(besseli(-a, z) - besseli(a, z))/(2*sin(a*pi))",
      (n) => `${polarPart(n, "-")}/2 - (-1)^${n}*log(z)*besseli(${n}, z)`,
      "1",
    ),
    oo: `sqrt(pi/2)*exp(-z)*${hankel("-")}/sqrt(z)`,
  },
};

/** Of Ai or Bi, or of its derivative. */
export function airyExpansions(kind: string, isDerivative: boolean): Expansions {
  const [sign, factor] = kind === "ai" ? ["-", isDerivative ? "-1/2" : "1/2"] : ["", "1"];
  const [parameters, power] = isDerivative ? ["-1/6, 7/6", "1/4"] : ["1/6, 5/6", "-1/4"];
  const phase = "(2*(-z)^(3/2)/3 - pi/4)";
  const wave = kind === "ai" ? (isDerivative ? "sin" : "cos") : isDerivative ? "cos" : "-sin";
  return {
    oo: `${factor}*z^(${power})*exp(${sign}2*z^(3/2)/3)*hyper([${parameters}], [], ${sign}3/(4*z^(3/2)))/sqrt(pi)`,
    "-oo": `(-z)^(${power})*(${wave}${phase} + O/z)/sqrt(pi)`,
  };
}

export const KUMMER_EXPANSIONS: Expansions = {
  oo: "gamma(b)*(exp(z)*z^(a - b)*hyper([1 - a, b - a], [], 1/z)/gamma(a) + O*z^(-a))",
  "-oo": "exp(z)*hyper([b - a], [b], -z)",
};

export const TRICOMI_EXPANSIONS: Expansions = {
  0: ([, { integer: b }]) =>
    b === null
      ? "gamma(1 - b)*hyper([a], [b], z)/gamma(a - b + 1) + gamma(b - 1)*z^(1 - b)*hyper([a - b + 1], [2 - b], z)/gamma(a)"
      : b < 1n
        ? "z^(1 - b)*hyperu(a - b + 1, 2 - b, z)"
        : b === 1n
          ? "O - log(z)/gamma(a)"
          : "gamma(b - 1)*z^(1 - b)*(1 + O*sqrt(z))/gamma(a)",
  oo: "z^(-a)*hyper([a, a - b + 1], [], -1/z)",
};

const GAUSS_SUM = "gamma(c)*gamma(c - a - b)/(gamma(c - a)*gamma(c - b))";
const GAUSS_POLE = "gamma(c)*gamma(a + b - c)*(1 - z)^(c - a - b)/(gamma(a)*gamma(b))";
const farBranch = (a: string, b: string): string =>
  `gamma(c)*gamma(${b} - ${a})*(-z)^(-${a})*hyper([${a}, ${a} - c + 1], [${a} - ${b} + 1], 1/z)/(gamma(${b})*gamma(c - ${a}))`;

export const GAUSS_EXPANSIONS: Expansions = {
  1([a, b, c]) {
    const excess = c.sub(a).sub(b).integer;
    if (excess === null)
      return `${GAUSS_SUM}*hyper([a, b], [a + b - c + 1], 1 - z) + ${GAUSS_POLE}*hyper([c - a, c - b], [c - a - b + 1], 1 - z)`;
    if (excess === 0n) return "O - gamma(c)*log(1 - z)/(gamma(a)*gamma(b))";
    return `${excess > 0n ? GAUSS_SUM : GAUSS_POLE}*(1 + O*sqrt(1 - z))`;
  },
  "-oo": `${farBranch("a", "b")} + ${farBranch("b", "a")}`,
};

const FERRERS_P = "((1 + z)/(1 - z))^(b/2)*hyper([-a, a + 1], [1 - b], (1 - z)/2)/gamma(1 - b)";
const isPositiveInteger = ({ integer }: Fraction): boolean => integer !== null && integer > 0n;

/** Of the first kind or the second, by the order b. At −1 they are written in their values at −z. */
export function legendreExpansions(kind: string): Expansions {
  const [cosine, sine] = ["cos((a + b)*pi)", "sin((a + b)*pi)"];
  return kind === "p"
    ? {
        1: ([, b]) => (isPositiveInteger(b) ? "(-1)^b*gamma(a + b + 1)*legenp(a, -b, z)/gamma(a - b + 1)" : FERRERS_P),
        "-1": `${cosine}*legenp(a, b, -z) - 2*${sine}*legenq(a, b, -z)/pi`,
      }
    : {
        1: ([, b]) =>
          b.isZero
            ? "O - log(1 - z)/2"
            : isPositiveInteger(b)
              ? "(-1)^b*gamma(b)*(2/(1 - z))^(b/2)*(1 + O*sqrt(1 - z))/2"
              : "pi*(cos(b*pi)*legenp(a, b, z) - gamma(a + b + 1)*legenp(a, -b, z)/gamma(a - b + 1))/(2*sin(b*pi))",
        "-1": `-${cosine}*legenq(a, b, -z) - pi*${sine}*legenp(a, b, -z)/2`,
      };
}

/** For a function that equals the same formula at 0 and at infinity. */
export const atBothEnds = (formula: string): Expansions => ({ 0: formula, oo: formula });
