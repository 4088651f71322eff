// The trigonometric and hyperbolic functions, and their inverses.
import { capitalized } from "../../expression/vocabulary.js";
import { mod } from "../../kernel/integers.js";
import { CIRCULAR } from "../../numeric/elementary.js";
import { operatorName, type FunctionDefinition } from "./definition.js";

type Rules = Omit<FunctionDefinition, "signature">;

/** The function and its inverse. */
function withInverse(name: string, direct: Rules, inverse: Rules): FunctionDefinition[] {
  const arc = `${name.endsWith("h") ? "ar" : "arc"}${name}`;
  const [title, arcTitle] = [capitalized(name), `Arc${capitalized(name)}`];
  return [
    {
      signature: `${name}(z)`,
      aliases: [title],
      spellings: [/^(sech|csch)$/.test(name) ? operatorName(name) : `\\${name}`, title, name, name, title, name],
      value: CIRCULAR[name],
      isElementary: true,
      ...direct,
    },
    {
      signature: `a${name}(z)`,
      aliases: [`arc${name}`, arcTitle],
      spellings: [
        /^(sin|cos|tan)$/.test(name) ? `\\${arc}` : operatorName(arc),
        capitalized(arc),
        `a${name}`,
        // Maple's arccot has the range (0, π), so it differs by π for negative arguments.
        name === "cot" ? "arctan(1/@1)" : `arc${name}`,
        arcTitle,
        `a${name}`,
      ],
      value: CIRCULAR[`a${name}`],
      isElementary: true,
      ...inverse,
    },
  ];
}

function reciprocal(name: string, of: string, derivative: string, inverseDerivative: string): FunctionDefinition[] {
  return withInverse(
    name,
    { equals: `1/${of}(z)`, derivative, preimages: [`a${of}(1/f)`] },
    { equals: `a${of}(1/z)`, derivative: inverseDerivative, preimages: [`1/${of}(f)`] },
  );
}

/** Takes the multiples of π/2 out of the angle, and knows those of π/6 and π/4. */
function turned(name: "sin" | "cos" | "tan"): FunctionDefinition["simplified"] {
  return (calls, [angle]) => {
    const [pi] = calls.within(angle).find(([, inner]) => inner.name === "pi") ?? [];
    const twelfths = pi === undefined ? null : angle.partial(pi).mul(12).integer;
    if (pi === undefined || !twelfths) return null;
    const { field } = angle;
    const [quarters, left] = [(twelfths - mod(twelfths, 6n)) / 6n, Number(mod(twelfths, 6n))];
    const rest = angle.sub(field.variable(pi).mul(quarters).div(2));
    if (rest.substitute(pi, 0).isZero && left >= 2 && left <= 4 && (quarters === 0n || name === "tan")) {
      if (name === "tan") return calls.call("sin", angle).div(calls.call("cos", angle));
      return calls.call("^", field.integer(name === "sin" ? left - 1 : 5 - left), field.rational(1, 2)).div(2);
    }
    if (quarters === 0n || (left !== 0 && !rest.substitute(pi, 0).isZero)) return null;
    if (name === "tan") return quarters % 2n === 0n ? calls.call(name, rest) : null;
    const phase = Number(mod(quarters + (name === "cos" ? 1n : 0n), 4n));
    return calls.call(phase % 2 === 0 ? "sin" : "cos", rest).mul(phase < 2 ? 1 : -1);
  };
}

const ODD = { parity: "odd", values: { 0: "0" } } as const;
const EVEN = { parity: "even", values: { 0: "1" } } as const;

export const TRIGONOMETRIC_FUNCTIONS: readonly FunctionDefinition[] = [
  ...withInverse(
    "sin",
    {
      ...ODD,
      kind: "trigonometric",
      derivative: "cos(z)",
      simplified: turned("sin"),
      preimages: ["asin(f)", "pi - asin(f)"],
    },
    {
      kind: "angle",
      parity: "odd",
      derivative: "1/sqrt(1 - z^2)",
      onCircle: ["z", "sqrt(1 - z^2)"],
      values: { 0: "0", "1/2": "pi/6", 1: "pi/2" },
      expansions: { 1: "pi/2 - 2*asin(sqrt((1 - z)/2))", "-1": "2*asin(sqrt((1 + z)/2)) - pi/2" },
      preimages: ["sin(f)"],
    },
  ),
  ...withInverse(
    "cos",
    {
      ...EVEN,
      kind: "trigonometric",
      derivative: "-sin(z)",
      square: ["sin", "1 - g^2"],
      simplified: turned("cos"),
      preimages: ["acos(f)", "-acos(f)"],
    },
    {
      equals: "pi/2 - asin(z)",
      derivative: "-1/sqrt(1 - z^2)",
      values: { "-1": "pi", "-1/2": "2*pi/3", 0: "pi/2", "1/2": "pi/3", 1: "0" },
      preimages: ["cos(f)"],
    },
  ),
  ...withInverse(
    "tan",
    { ...ODD, equals: "sin(z)/cos(z)", derivative: "1 + f^2", simplified: turned("tan"), preimages: ["atan(f)"] },
    {
      kind: "angle",
      parity: "odd",
      derivative: "1/(1 + z^2)",
      onCircle: ["z/sqrt(1 + z^2)", "1/sqrt(1 + z^2)"],
      values: { 0: "0", 1: "pi/4" },
      expansions: { oo: "pi/2 - atan(1/z)" },
      preimages: ["tan(f)"],
    },
  ),
  ...withInverse(
    "cot",
    { equals: "cos(z)/sin(z)", derivative: "-1 - f^2", preimages: ["acot(f)"] },
    { equals: "atan(1/z)", derivative: "-1/(1 + z^2)", values: { 0: "pi/2" }, preimages: ["cot(f)"] },
  ),
  ...reciprocal("sec", "cos", "f*tan(z)", "1/(z^2*sqrt(1 - 1/z^2))"),
  ...reciprocal("csc", "sin", "-f*cot(z)", "-1/(z^2*sqrt(1 - 1/z^2))"),
  ...withInverse(
    "sinh",
    { ...ODD, equals: "(exp(z) - exp(-z))/2", derivative: "cosh(z)", preimages: ["asinh(f)"] },
    { ...ODD, equals: "log(z + sqrt(1 + z^2))", derivative: "1/sqrt(1 + z^2)", preimages: ["sinh(f)"] },
  ),
  ...withInverse(
    "cosh",
    { ...EVEN, equals: "(exp(z) + exp(-z))/2", derivative: "sinh(z)", preimages: ["acosh(f)", "-acosh(f)"] },
    {
      equals: "log(z + sqrt(z - 1)*sqrt(z + 1))",
      derivative: "1/(sqrt(z - 1)*sqrt(z + 1))",
      values: { 1: "0" },
      preimages: ["cosh(f)"],
    },
  ),
  ...withInverse(
    "tanh",
    { ...ODD, equals: "(exp(2*z) - 1)/(exp(2*z) + 1)", derivative: "1 - f^2", preimages: ["atanh(f)"] },
    { ...ODD, equals: "(log(1 + z) - log(1 - z))/2", derivative: "1/(1 - z^2)", preimages: ["tanh(f)"] },
  ),
  ...reciprocal("coth", "tanh", "1 - f^2", "1/(1 - z^2)"),
  ...reciprocal("sech", "cosh", "-f*tanh(z)", "-1/(z^2*sqrt(1/z - 1)*sqrt(1/z + 1))"),
  ...reciprocal("csch", "sinh", "-f*coth(z)", "-1/(z^2*sqrt(1 + 1/z^2))"),
];
