// Calls that are written in other functions of the plain syntax, such as log10(x) and tan^-1 x.
import { ParasolError } from "../../kernel/errors.js";
import { children, integer, negation, sum, type Expression } from "../tree.js";
import { FUNCTIONS } from "../vocabulary.js";
import { term } from "./terms.js";
import type { InputNotation } from "./text/transcribe.js";

/** They are no functions of the plain syntax, but have this many arguments. */
const ARITHMETIC = new Map([
  ["Rational", 2],
  ["Power", 2],
  ["pow", 2],
  ["root", 2],
  ["Surd", 2],
  ["surd", 2],
  ["cbrt", 1],
  ["log10", 1],
  ["log2", 1],
  ["factorial", 1],
]);

export function isArithmetic(name: string): boolean {
  return ARITHMETIC.has(name);
}

export function logarithm(argument: Expression, base: Expression, position: number): Expression {
  const log = (of: Expression): Expression => ({ kind: "call", position, name: "log", args: [of] });
  return base.kind === "symbol" && /^[eE]$/.test(base.name)
    ? log(argument)
    : term([log(argument)], [log(base)], position);
}

/** Maple's x = a..b is not read, but SymPy's (x, a, b) and Maxima's x, a, b are. */
function integral(args: readonly Expression[], position: number): Expression {
  const [integrand, ...range] = args;
  const items =
    range.length === 1 && range[0].kind === "tuple"
      ? range[0].items
      : range.length === 1
        ? [range[0], range[0]]
        : range;
  return {
    kind: "call",
    position,
    name: "Integral",
    args: range.length === 0 ? args : [integrand, { kind: "tuple", position, items }],
  };
}

/** The size of a negative number that is typed as an integer or a fraction; else null. */
function negatedNumber(node: Expression): Expression | null {
  const isPositive = (each: Expression): boolean =>
    each.kind === "integer" || (each.kind === "quotient" && children(each).every(isPositive));
  if (node.kind === "negation") return isPositive(node.operand) ? node.operand : null;
  if (node.kind !== "quotient" || !isPositive(node.denominator)) return null;
  const numerator = negatedNumber(node.numerator);
  return numerator && { ...node, numerator };
}

export function knownCall(
  name: string,
  args: readonly Expression[],
  position: number,
  notation: InputNotation,
): Expression {
  const [first, second] = args;
  if (name === "Integral" && notation !== "plain") return integral(args, position);
  if (name === "Integral" && second?.kind === "symbol") return integral(args, position);
  if (name === "log" && args.length === 2)
    return notation === "mathematica" ? logarithm(second, first, position) : logarithm(first, second, position);
  // Other systems leave out the order of a Legendre function if it is 0.
  if (/^legen[pq]$/.test(name) && args.length === 2)
    return { kind: "call", position, name, args: [first, integer(0), second] };
  const count = ARITHMETIC.get(name);
  if (count === undefined) return { kind: "call", position, name, args };
  if (args.length !== count)
    throw new ParasolError("syntax", `${name} takes ${count === 1 ? "one argument" : "two arguments"}`, position);
  if (name === "Rational") return term([first], [second], position);
  if (name === "factorial") return { kind: "call", position, name: "gamma", args: [sum([first, integer(1)])] };
  if (name.startsWith("log")) return logarithm(first, integer(Number(name.slice(3))), position);
  const exponent = /^pow/i.test(name) ? second : term([integer(1)], [second ?? integer(3)], position);
  const index = second ?? integer(3);
  const isReal = /^(cbrt|surd)$/i.test(name) && index.kind === "integer" && index.value % 2n === 1n;
  if (!isReal) return { kind: "power", position, base: first, exponent };
  const size = negatedNumber(first);
  const root: Expression = { kind: "power", position, base: size ?? first, exponent, isReal };
  return size ? negation(root) : root;
}

/** The function that a superscript -1 makes of this one, if that is its inverse. */
export function inverseOf(name: string): string | null {
  return name === "erf" ? "erfinv" : FUNCTIONS.has(`a${name}`) ? `a${name}` : null;
}
