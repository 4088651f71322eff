// How each function of the plain syntax is spelled elsewhere.
import type { Call } from "../formula.js";
import type { Expression } from "../tree.js";
import { spellingsOf } from "../vocabulary.js";

const TARGETS = ["latex", "mathjson", "sympy", "maple", "mathematica", "maxima"] as const;
export type Target = (typeof TARGETS)[number];
/** Maple's own functions take the sine of the amplitude, which gives it back only if it is an arcsine. */
const MAPLE_BY_SINE = new Map([
  ["elliptic_f", "EllipticF(sin(#1), sqrt(#2))"],
  ["elliptic_e", "EllipticE(sin(#1), sqrt(#2))"],
  ["elliptic_pi", "EllipticPi(sin(#2), #1, sqrt(#3))"],
]);

/** NaN unless it is arithmetic on integers. */
export function numberOf(node: Expression): number {
  if (node.kind === "integer") return Number(node.value);
  if (node.kind === "negation") return -numberOf(node.operand);
  if (node.kind === "sum") return node.terms.reduce((all, term) => all + numberOf(term), 0);
  if (node.kind === "product") return node.factors.reduce((all, factor) => all * numberOf(factor), 1);
  return node.kind === "quotient" ? numberOf(node.numerator) / numberOf(node.denominator) : NaN;
}

/** Maxima's own is a polynomial, which it takes to be 0 for a negative degree. */
const maximaHermite = (z: string): string =>
  `(2^@1*sqrt(%pi)*(hypergeometric([-@1/2], [1/2], ${z}^2)/gamma((1 - @1)/2)` +
  ` - 2*${z}*hypergeometric([(1 - @1)/2], [3/2], ${z}^2)/gamma(-@1/2)))`;

/** Where the usual spelling fails at these numbers. */
function spellingAtNumbers({ name, args }: Call, target: Target): string | undefined {
  if (target === "sympy" && name === "legenp") {
    const [degree, order] = args.map(numberOf);
    return degree < 0 || Math.abs(order) > degree ? name : undefined;
  }
  if (target !== "maxima" || (name !== "hermite" && name !== "pcfd")) return undefined;
  const degree = numberOf(args[0]);
  if (Number.isNaN(degree)) return undefined;
  const hermite = (z: string): string =>
    degree >= 0 && Number.isInteger(degree) ? `hermite(#1, ${z})` : maximaHermite(z);
  return name === "hermite" ? hermite("@2") : `(2^(-@1/2)*exp(-@2^2/4)*${hermite("(@2/sqrt(2))")})`;
}

/** Undefined for an arbitrary function. */
export function spellingOf(node: Call, target: Target): string | undefined {
  const { name, args } = node;
  const amplitude = args.at(-2);
  if (target === "maple" && MAPLE_BY_SINE.has(name) && amplitude?.kind === "call" && amplitude.name === "asin")
    return MAPLE_BY_SINE.get(name);
  return spellingAtNumbers(node, target) ?? spellingsOf(name, args.length)?.[TARGETS.indexOf(target)];
}

export function isTemplate(spelling: string): boolean {
  return /[#@]\d/.test(spelling);
}

export function filled(template: string, argument: (index: number, asAtom: boolean) => string): string {
  return template.replace(/([#@])(\d)/g, (_, mark: string, place: string) => argument(Number(place) - 1, mark === "@"));
}
