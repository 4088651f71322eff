// A solution that is not yet verified, and operations on it.
import { commonField } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { DifferentialField } from "../differential/field.js";
import { rootIndex } from "../differential/generators.js";
import type { Level } from "../differential/undo.js";
import type { Variable } from "../kernel/polynomial.js";

/** General, or complete for a partial equation, if a solution has all its constants; otherwise singular or particular. */
export type SolutionKind = "general" | "complete" | "singular" | "particular";

/** The parameter of a parametric solution, or else a constant root, with its equation. */
export interface Auxiliary extends Level {
  readonly variable: Variable;
  readonly isRoot?: boolean;
  /** Other roots of the same polynomial. Its equation is written divided by its difference from each. */
  readonly apartFrom?: readonly Variable[];
}

/** y = value, or value = 0 if it is implicit. It stands for its conjugates too. Not yet verified. */
export interface Candidate {
  readonly kind: SolutionKind;
  readonly value: Fraction;
  readonly implicit?: boolean;
  /** For an implicit one, a right side in place of 0. */
  readonly right?: Fraction;
  /** For a system, the equations of the unknowns after the first. */
  readonly further?: readonly Level[];
  /** The functions that its variables stand for, if it is a closed form. */
  readonly functions?: DifferentialField;
  readonly auxiliary?: readonly Auxiliary[];
  /** Whether each constant is added to a variable, and is to stay so. */
  readonly isTranslated?: boolean;
  /** Whether it is a sum of modes, each times its constant, and is to be written so. */
  readonly isSuperposition?: boolean;
  /** What it assumes not to vanish, besides its denominators. */
  readonly nonZero?: readonly Fraction[];
}

/** Each entry is one way to state the general solution: its branches. */
export type Forms = readonly (readonly Candidate[])[];

/** A general solution of one factor, and some solutions that it may miss. Neither is verified. */
export interface Family {
  readonly forms: Forms;
  readonly missed: readonly Candidate[];
}

export function particular(value: Fraction): Candidate {
  return { kind: "particular", value };
}

/** Puts together the forms of several branches, where they correspond. */
export function joinBranches([first = [], ...others]: readonly Forms[]): Forms {
  return first.map((branches, k) => [
    ...branches,
    ...others.flatMap((forms) => (forms.length === first.length ? forms[k] : (forms[0] ?? []))),
  ]);
}

/** The families of several factors as the branches of one. Null if there are none. */
export function joinFamilies(families: readonly Family[]): Family | null {
  return families.length === 0
    ? null
    : { forms: joinBranches(families.map(({ forms }) => forms)), missed: families.flatMap(({ missed }) => missed) };
}

/** The sides of its equations. */
function sidesOf({ value, right, further = [], auxiliary = [] }: Candidate): Fraction[] {
  const sides = right ? [value, right] : [value];
  for (const each of [...further, ...auxiliary]) sides.push(each.left, each.right);
  return sides;
}

/** Every rational function that is written in it, the arguments of its functions too. */
export function partsOf(candidate: Candidate): Fraction[] {
  const { functions } = candidate;
  const sides = sidesOf(candidate);
  return functions ? sides.reduce<Fraction[]>((found, f) => functions.parts(f, found), []) : sides;
}

/** Whether they are written alike. */
export function isSameCandidate(a: Candidate, b: Candidate): boolean {
  const [first, second] = [sidesOf(a), sidesOf(b)];
  return (
    a.functions === b.functions &&
    !a.implicit === !b.implicit &&
    first.length === second.length &&
    first.every(
      (side, k) =>
        side.equals(second[k]) && (side.field.contains(second[k].field) || second[k].field.contains(side.field)),
    )
  );
}

export function withFunctions(candidate: Candidate): Candidate & { functions: DifferentialField } {
  return { ...candidate, functions: candidate.functions ?? new DifferentialField(commonField(sidesOf(candidate))) };
}

export function mapSides(candidate: Candidate, map: (f: Fraction) => Fraction): Candidate {
  const { value, right, further, auxiliary, nonZero } = candidate;
  return {
    ...candidate,
    value: map(value),
    ...(right && { right: map(right) }),
    ...(auxiliary && {
      auxiliary: auxiliary.map((each) => ({ ...each, left: map(each.left), right: map(each.right) })),
    }),
    ...(further && { further: further.map((each) => ({ left: map(each.left), right: map(each.right) })) }),
    ...(nonZero && { nonZero: nonZero.map(map) }),
  };
}

/** Inside its functions too. */
export function substituted(given: Candidate, variable: Variable, value: Fraction): Candidate {
  const candidate = withFunctions(given);
  return mapSides(candidate, (f) => candidate.functions.substitute(f, variable, value));
}

export function hasIntegral(candidate: Candidate): boolean {
  return partsOf(candidate).some((part) => candidate.functions?.hasIntegral(part));
}

/** Whether the branches give the unknown itself, with no integral. */
export function isExplicit([branch]: readonly Candidate[]): boolean {
  return !branch.implicit && !branch.auxiliary?.some(({ isRoot }) => !isRoot) && !hasIntegral(branch);
}

export function termCountOf([branch]: readonly Candidate[]): number {
  return partsOf(branch).reduce((terms, part) => terms + part.termCount, 0);
}

/** The explicit forms, then the parametric, then the implicit ones. */
export function shortestFirst(forms: readonly (readonly Candidate[])[]): (readonly Candidate[])[] {
  const rank = ([{ implicit, auxiliary }]: readonly Candidate[]): number =>
    2 * Number(implicit ?? false) + Number(auxiliary !== undefined);
  return forms.toSorted((a, b) => rank(a) - rank(b) || termCountOf(a) - termCountOf(b));
}

/** Its equation as one polynomial, without the roots that have one of the variables under them. Null if it is parametric. */
export function withoutRoots(
  { value, right, implicit, auxiliary, functions }: Candidate,
  y: Variable,
  variables: readonly Variable[],
): Fraction | null {
  if (auxiliary) return null;
  const difference = value.sub(implicit ? (right ?? 0) : value.field.variable(y));
  for (let curve = difference.field.of(difference.num); ;) {
    const root = variables
      .flatMap((v) => functions?.hiding(curve, v) ?? [])
      .sort(([a], [b]) => b - a)
      .find(([, generator]) => rootIndex(generator) !== null);
    if (root === undefined || functions === undefined) return curve;
    curve = commonField([curve, root[1].args[0]]).of(curve.num.resultant(functions.relation(...root), root[0]));
  }
}
