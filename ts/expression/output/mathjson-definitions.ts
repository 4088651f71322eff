// The functions that MathJSON's standard library lacks, in terms of those that it has.
import type { Call } from "../formula.js";
import { parseExpression } from "../input/parse.js";
import { replaced } from "../replace.js";
import { call, integer, power, product, quotient, sum, symbol, symbolNames, type Expression } from "../tree.js";
import { numberOf } from "./spellings.js";

/** Calls in a definition that are the library's own. No name of a user has this mark. */
export const LIBRARY_MARK = "@";
const LIBRARY = ["JacobiTheta"];
/** No name of a user ends in an underscore. */
const LIMIT_NAME = "b__";
const BOUND = symbol("k__");

const PERIOD_RATIO = "I*elliptic_k(1 - b)/elliptic_k(b)";
const theta = (index: number, z = "a/(2*elliptic_k(b))"): string => `JacobiTheta(${index}, ${z}, ${PERIOD_RATIO})`;
const whittaker = (f: string): string => `exp(-c/2)*c^(b + 1/2)*${f}`;
const struve = (sign: string): string =>
  `2*(b/2)^(a + 1)*hyper([1], [3/2, a + 3/2], ${sign}b^2/4)/(sqrt(pi)*gamma(a + 3/2))`;

/** In the arguments a, b and c, with s for a bound variable. */
const DEFINITIONS: Readonly<Record<string, string>> = {
  // The library's Arccot has the range (0, π).
  acot: "atan(1/a)",
  expint: "b^(a - 1)*uppergamma(1 - a, b)",
  hyperu:
    "gamma(1 - b)*hyper([a], [b], c)/gamma(a - b + 1) + gamma(b - 1)*c^(1 - b)*hyper([a - b + 1], [2 - b], c)/gamma(a)",
  whitm: whittaker("hyper([b - a + 1/2], [1 + 2*b], c)"),
  whitw: whittaker("hyperu(b - a + 1/2, 1 + 2*b, c)"),
  legenp: "(1 + c)^(b/2)*hyper([-a, a + 1], [1 - b], (1 - c)/2)/((1 - c)^(b/2)*gamma(1 - b))",
  legenq: "pi*(cos(pi*b)*legenp(a, b, c) - gamma(a + b + 1)*legenp(a, -b, c)/gamma(a - b + 1))/(2*sin(pi*b))",
  hermite: "2^a*sqrt(pi)*(hyper([-a/2], [1/2], b^2)/gamma((1 - a)/2) - 2*b*hyper([(1 - a)/2], [3/2], b^2)/gamma(-a/2))",
  pcfd: "2^(-a/2)*exp(-b^2/4)*hermite(a, b/sqrt(2))",
  struveh: struve("-"),
  struvel: struve(""),
  lommels1: "c^(a + 1)*hyper([1], [(a - b + 3)/2, (a + b + 3)/2], -c^2/4)/((a + 1)^2 - b^2)",
  jacobi_sn: `${theta(3, "0")}*${theta(1)}/(${theta(2, "0")}*${theta(4)})`,
  jacobi_cn: `${theta(4, "0")}*${theta(2)}/(${theta(2, "0")}*${theta(4)})`,
  jacobi_dn: `${theta(4, "0")}*${theta(3)}/(${theta(3, "0")}*${theta(4)})`,
  jacobi_am: "Integral(jacobi_dn(s, b), (s, 0, a))",
};
/** Their formulas hold only as limits where the second argument is an integer. */
const HAS_LIMIT = new Set(["hyperu", "legenp", "legenq"]);

const parsed = new Map<string, Expression>();

function library(name: string, ...args: Expression[]): Expression {
  return call(LIBRARY_MARK + name, ...args);
}

/** The library has ₁F₁ and ₂F₁. Any other is its series. */
function hypergeometric(upper: readonly Expression[], lower: readonly Expression[], z: Expression): Expression {
  if (lower.length === 1 && (upper.length === 1 || upper.length === 2))
    return library(`Hypergeometric${upper.length}F1`, ...upper, ...lower, z);
  const rising = (list: readonly Expression[]): Expression[] => list.map((a) => library("Pochhammer", a, BOUND));
  const term = quotient(
    product([...rising(upper), power(z, BOUND)]),
    product([...rising(lower), library("Factorial", BOUND)]),
  );
  return library("Sum", term, library("Limits", BOUND, integer(0), symbol(`${LIBRARY_MARK}PositiveInfinity`)));
}

/** Null for a function that needs no definition, or has none. The result may hold calls that need one too. */
export function definitionOf({ name, args }: Call): Expression | null {
  const [a, b, c] = args;
  if (name === "hyper" && a.kind === "list" && b.kind === "list") return hypergeometric(a.items, b.items, c);
  if (name === "O" && args.length === 1) return library("BigO", a);
  if (name === "DiracDelta") {
    const order = b === undefined ? integer(1) : sum([b, integer(1)]);
    return library("Apply", library("Derivative", symbol(`${LIBRARY_MARK}Heaviside`), order), a);
  }
  if (!Object.hasOwn(DEFINITIONS, name)) return null;
  // Within a limit, the argument is already off the integers.
  const isLimit = HAS_LIMIT.has(name) && !(Math.abs(numberOf(b) % 1) > 0) && !symbolNames(b).includes(LIMIT_NAME);
  const s = symbol(isLimit ? LIMIT_NAME : "s__");
  const values = new Map(Object.entries({ a, b: isLimit ? s : b, c, s }));
  const template = parsed.get(name) ?? parseExpression(DEFINITIONS[name], [...values.keys()], LIBRARY);
  parsed.set(name, template);
  const body = replaced(template, (node) => {
    if (node.kind === "call" && LIBRARY.includes(node.name)) return library(node.name, ...node.args);
    return node.kind === "symbol" ? (values.get(node.name) ?? node) : node;
  });
  return isLimit ? library("Limit", library("Function", body, s), b) : body;
}
