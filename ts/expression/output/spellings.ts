// How each function of the plain syntax is spelled elsewhere.
import type { Call } from "../formula.js";
import { spellingsOf } from "../vocabulary.js";

const TARGETS = ["latex", "mathjson", "sympy", "maple", "mathematica", "maxima"] as const;
export type Target = (typeof TARGETS)[number];
/** Maple's own functions take the sine of the amplitude, which gives it back only if it is an arcsine. */
const MAPLE_BY_SINE = new Map([
  ["elliptic_f", "EllipticF(sin(#1), sqrt(#2))"],
  ["elliptic_e", "EllipticE(sin(#1), sqrt(#2))"],
  ["elliptic_pi", "EllipticPi(sin(#2), #1, sqrt(#3))"],
]);

/** Undefined for an arbitrary function. */
export function spellingOf({ name, args }: Call, target: Target): string | undefined {
  const amplitude = args.at(-2);
  if (target === "maple" && MAPLE_BY_SINE.has(name) && amplitude?.kind === "call" && amplitude.name === "asin")
    return MAPLE_BY_SINE.get(name);
  return spellingsOf(name, args.length)?.[TARGETS.indexOf(target)];
}

export function isTemplate(spelling: string): boolean {
  return /[#@]\d/.test(spelling);
}

export function filled(template: string, argument: (index: number, asAtom: boolean) => string): string {
  return template.replace(/([#@])(\d)/g, (_, mark: string, place: string) => argument(Number(place) - 1, mark === "@"));
}
