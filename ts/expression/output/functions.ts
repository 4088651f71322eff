// How each function of the plain syntax is spelled elsewhere.
// A spelling is a name, or a template in which #k is the k-th argument and @k the same, bracketed unless it is an atom.
import { capitalized } from "../vocabulary.js";
import type { Call } from "../formula.js";

const TARGETS = ["latex", "mathjson", "sympy", "maple", "mathematica", "maxima"] as const;
export type Target = (typeof TARGETS)[number];
type Row = readonly [
  name: string,
  latex: string,
  mathjson: string,
  sympy: string,
  maple: string,
  mathematica: string,
  maxima: string,
];

const operator = (name: string): string => `\\operatorname{${name}}`;

function trigonometric(name: string): Row[] {
  const inverse = `${name.endsWith("h") ? "ar" : "arc"}${name}`;
  // Maple's arccot has the range (0, π), so it differs by π for negative arguments.
  const mapleInverse = name === "cot" ? "arctan(1/@1)" : `arc${name}`;
  return [
    [
      name,
      /^(sech|csch)$/.test(name) ? operator(name) : `\\${name}`,
      capitalized(name),
      name,
      name,
      capitalized(name),
      name,
    ],
    [
      `a${name}`,
      /^(sin|cos|tan)$/.test(name) ? `\\${inverse}` : operator(inverse),
      capitalized(inverse),
      `a${name}`,
      mapleInverse,
      `Arc${capitalized(name)}`,
      `a${name}`,
    ],
  ];
}

function bessel(kind: string): Row {
  const name = `Bessel${kind.toUpperCase()}`;
  return [
    `bessel${kind}`,
    `${kind.toUpperCase()}_{#1}\\left(#2\\right)`,
    name,
    `bessel${kind}`,
    name,
    name,
    `bessel_${kind}`,
  ];
}

function airy(kind: string): Row[] {
  const name = `Airy${capitalized(kind)}`;
  return [
    [`airy${kind}`, operator(capitalized(kind)), name, `airy${kind}`, name, name, `airy_${kind}`],
    [
      `airy${kind}prime`,
      `${operator(capitalized(kind))}'`,
      `${name}Prime`,
      `airy${kind}prime`,
      `${name}(1, #1)`,
      `${name}Prime`,
      `airy_d${kind}`,
    ],
  ];
}

function jacobi(kind: string): Row {
  const name = `Jacobi${kind.toUpperCase()}`;
  return [
    `jacobi_${kind}`,
    `${operator(kind)}\\left(#1 \\mid #2\\right)`,
    name,
    `jacobi_${kind}`,
    `${name}(#1, sqrt(#2))`,
    name,
    `jacobi_${kind}`,
  ];
}

/** SymPy has neither Tricomi's function nor Whittaker's. */
const sympyTricomi = (a: string, b: string): string =>
  `meijerg([[1 - ${a}], []], [[0, 1 - ${b}], []], #3)/(gamma(${a})*gamma(${a} - ${b} + 1))`;
const SYMPY_WHITTAKER = "exp(-Rational(1, 2)*@3)*@3**(@2 + Rational(1, 2))";
const MAXIMA_WHITTAKER = "exp(-@3/2)*@3^(@2 + 1/2)";

/** A name with /n is the spelling for n arguments. Maple's elliptic functions take the modulus √m. */
const ROWS: readonly Row[] = [
  ..."sin cos tan cot sec csc sinh cosh tanh coth sech csch".split(" ").flatMap(trigonometric),
  ...["j", "y", "i", "k"].map(bessel),
  ...["ai", "bi"].flatMap(airy),
  ...["sn", "cn", "dn"].map(jacobi),
  ["sqrt", "\\sqrt{#1}", "Sqrt", "sqrt", "sqrt", "Sqrt", "sqrt"],
  ["exp", "\\exp", "Exp", "exp", "exp", "Exp", "exp"],
  ["log", "\\ln", "Ln", "log", "ln", "Log", "log"],
  ["abs", "\\left|#1\\right|", "Abs", "Abs", "abs", "Abs", "abs"],
  ["sign", operator("sgn"), "Sign", "sign", "signum", "Sign", "signum"],
  ["floor", "\\left\\lfloor #1\\right\\rfloor", "Floor", "floor", "floor", "Floor", "floor"],
  ["ceil", "\\left\\lceil #1\\right\\rceil", "Ceil", "ceiling", "ceil", "Ceiling", "ceiling"],
  ["min", "\\min", "Min", "Min", "min", "Min", "min"],
  ["max", "\\max", "Max", "Max", "max", "Max", "max"],
  ["LambertW", operator("W"), "LambertW", "LambertW", "LambertW", "ProductLog", "lambert_w"],
  [
    "LambertW/2",
    `${operator("W")}_{#2}\\left(#1\\right)`,
    "LambertW",
    "LambertW",
    "LambertW(#2, #1)",
    "ProductLog[#2, #1]",
    "generalized_lambert_w(#2, #1)",
  ],
  ["erf", operator("erf"), "Erf", "erf", "erf", "Erf", "erf"],
  ["erfi", operator("erfi"), "Erfi", "erfi", "erfi", "Erfi", "erfi"],
  ["erfinv", `${operator("erf")}^{-1}`, "ErfInv", "erfinv", "RootOf(erf(_Z) - @1)", "InverseErf", "inverse_erf"],
  ["Ei", operator("Ei"), "ExpIntegralEi", "Ei", "Ei", "ExpIntegralEi", "expintegral_ei"],
  ["Si", operator("Si"), "SinIntegral", "Si", "Si", "SinIntegral", "expintegral_si"],
  ["Ci", operator("Ci"), "CosIntegral", "Ci", "Ci", "CosIntegral", "expintegral_ci"],
  ["gamma", "\\Gamma", "Gamma", "gamma", "GAMMA", "Gamma", "gamma"],
  ["uppergamma", "\\Gamma", "Gamma", "uppergamma", "GAMMA", "Gamma", "gamma_incomplete"],
  ["hyper", "F", "HypergeometricPFQ", "hyper", "hypergeom", "HypergeometricPFQ", "hypergeometric"],
  ["hyperu", "U", "HypergeometricU", `(${sympyTricomi("@1", "@2")})`, "KummerU", "HypergeometricU", "kummer_u"],
  [
    "whitm",
    "M_{#1, #2}\\left(#3\\right)",
    "WhittakerM",
    `(${SYMPY_WHITTAKER}*hyper([@2 - @1 + Rational(1, 2)], [1 + 2*@2], #3))`,
    "WhittakerM",
    "WhittakerM",
    `(${MAXIMA_WHITTAKER}*hypergeometric([@2 - @1 + 1/2], [1 + 2*@2], #3))`,
  ],
  [
    "whitw",
    "W_{#1, #2}\\left(#3\\right)",
    "WhittakerW",
    `(${SYMPY_WHITTAKER}*${sympyTricomi("(@2 - @1 + Rational(1, 2))", "(1 + 2*@2)")})`,
    "WhittakerW",
    "WhittakerW",
    `(${MAXIMA_WHITTAKER}*kummer_u(@2 - @1 + 1/2, 1 + 2*@2, #3))`,
  ],
  [
    "elliptic_f",
    "F\\left(#1 \\mid #2\\right)",
    "EllipticF",
    "elliptic_f",
    "InverseJacobiAM(#1, sqrt(#2))",
    "EllipticF",
    "elliptic_f",
  ],
  [
    "elliptic_e",
    "E\\left(#1 \\mid #2\\right)",
    "EllipticE",
    "elliptic_e",
    "Int(sqrt(1 - @2*sin(_t)^2), _t = 0 .. #1)",
    "EllipticE",
    "elliptic_e",
  ],
  ["elliptic_e/1", "E", "EllipticE", "elliptic_e", "EllipticE(sqrt(#1))", "EllipticE", "elliptic_ec"],
  [
    "elliptic_pi",
    "\\Pi\\left(#1; #2 \\mid #3\\right)",
    "EllipticPi",
    "elliptic_pi",
    "Int(1/((1 - @1*sin(_t)^2)*sqrt(1 - @3*sin(_t)^2)), _t = 0 .. #2)",
    "EllipticPi",
    "elliptic_pi",
  ],
  [
    "weierstrass_p",
    "\\wp\\left(#1; #2, #3\\right)",
    "WeierstrassP",
    "weierstrass_p",
    "WeierstrassP",
    "WeierstrassP[#1, {#2, #3}]",
    "weierstrass_p",
  ],
  [
    "weierstrass_pprime",
    "\\wp'\\left(#1; #2, #3\\right)",
    "WeierstrassPPrime",
    "weierstrass_pprime",
    "WeierstrassPPrime",
    "WeierstrassPPrime[#1, {#2, #3}]",
    "weierstrass_pprime",
  ],
];

/** Maple's own functions take the sine of the amplitude, which gives it back only if it is an arcsine. */
const MAPLE_BY_SINE = new Map([
  ["elliptic_f", "EllipticF(sin(#1), sqrt(#2))"],
  ["elliptic_e", "EllipticE(sin(#1), sqrt(#2))"],
  ["elliptic_pi", "EllipticPi(sin(#2), #1, sqrt(#3))"],
]);

const BY_NAME = new Map(ROWS.map((row) => [row[0], row]));

/** Undefined for an arbitrary function. */
export function spellingOf({ name, args }: Call, target: Target): string | undefined {
  const amplitude = args.at(-2);
  if (target === "maple" && MAPLE_BY_SINE.has(name) && amplitude?.kind === "call" && amplitude.name === "asin")
    return MAPLE_BY_SINE.get(name);
  return (BY_NAME.get(`${name}/${args.length}`) ?? BY_NAME.get(name))?.[1 + TARGETS.indexOf(target)];
}

export function isTemplate(spelling: string): boolean {
  return /[#@]\d/.test(spelling);
}

export function filled(template: string, argument: (index: number, asAtom: boolean) => string): string {
  return template.replace(/([#@])(\d)/g, (_, mark: string, place: string) => argument(Number(place) - 1, mark === "@"));
}
