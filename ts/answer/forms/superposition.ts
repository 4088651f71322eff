// The solution of a linear system reads as a sum of modes: one for each exponential and frequency, and the forced part last.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Entry } from "../../differential/generators.js";
import { exponentOf, type Term, type Variable } from "../../kernel/polynomial.js";
import { mapSides, withFunctions, type Candidate } from "../../problem/candidate.js";
import type { TypedProblem } from "../../problem/typed.js";
import { withTypedFunctions } from "./typed-functions.js";

function varyingIn(functions: DifferentialField, f: Fraction): Entry[] {
  return functions.within(f).filter(([v]) => !functions.generators.isConstant(v, f.field));
}

/** Whether it is a rational function with a sum of varying terms below, over which its basis would be multiplied out. */
export function hidesItsBasis(functions: DifferentialField, f: Fraction): boolean {
  const isSum = (v: Variable): boolean => !functions.generators.isConstant(v, f.field) && f.den.collect(v).length > 1;
  return f.den.variables.some(isSum) && varyingIn(functions, f).length === 0;
}

/** Parts whose sum is f, in the order of their constants. It stays whole if its denominator is a sum of functions. */
export function modesIn(functions: DifferentialField, f: Fraction, constants: readonly Variable[]): Fraction[] {
  const { field, num, den } = f;
  const present = varyingIn(functions, f);
  if (present.some(([v]) => den.has(v) && den.collect(v).length > 1)) return [f];
  const angles = present.filter(([, { kind }]) => kind === "trigonometric");
  const growths = present.filter(([, { kind }]) => kind === "exponential");
  const steps = present.filter(([, { kind }]) => kind === "step");
  const frequencies = angles.map(([, { args }]) => angles.findIndex(([, other]) => other.args[0].equals(args[0])));
  const isApart = hidesItsBasis(functions, f);
  const modes = new Map<string, { first: number; terms: Term[] }>();
  for (const term of num.terms()) {
    const place = constants.findIndex((constant) => exponentOf(term, constant) > 0);
    const waves = new Set(frequencies.filter((_, k) => exponentOf(term, angles[k][0]) > 0));
    // All that one step switches on stays together.
    const switches = steps.filter(([v]) => exponentOf(term, v) > 0).map(([v]) => v);
    const key =
      switches.join() || [isApart ? place : place < 0, growths.map(([v]) => exponentOf(term, v)), ...waves].join(";");
    const mode = modes.get(key) ?? { first: constants.length + switches.length, terms: [] };
    mode.terms.push(term);
    if (place >= 0) mode.first = Math.min(mode.first, place);
    modes.set(key, mode);
  }
  return [...modes.values()]
    .sort((a, b) => a.first - b.first)
    .map(({ terms }) => field.ratio(field.ring.fromTerms(terms), den));
}

/** Writes the typed functions back in each value, apart from its free modes if those have no power of a wave. */
export function withTypedForcing(candidate: Candidate, typed: TypedProblem, constants: readonly Variable[]): Candidate {
  const { functions } = withFunctions(candidate);
  return mapSides(candidate, (f) => {
    const { field, num, den } = f;
    const waves = varyingIn(functions, f).filter(([, { kind }]) => kind !== "exponential");
    const alike = waves.map(([, { args }]) => waves.filter(([, other]) => other.args[0].equals(args[0])));
    const free = num.terms().filter((term) => constants.some((constant) => exponentOf(term, constant) > 0));
    const isPlain = (term: Term): boolean =>
      alike.every((group) => group.reduce((degree, [v]) => degree + exponentOf(term, v), 0) <= 1);
    const kept =
      free.every(isPlain) && waves.every(([v]) => !den.has(v))
        ? field.ratio(field.ring.fromTerms(free), den)
        : field.zero;
    return withTypedFunctions({ kind: candidate.kind, functions, value: f.sub(kept) }, typed).value.add(kept);
  });
}
