// Operations on a solution that is not yet verified.
import { commonField } from "../algebra/fields/evaluate.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { Atoms } from "../differential/atoms.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Candidate } from "./method.js";

/** The sides of its equations. */
function sidesOf({ value, right, auxiliary = [] }: Candidate): Fraction[] {
  const sides = right ? [value, right] : [value];
  for (const each of auxiliary) sides.push(each.left, each.right);
  return sides;
}

/** Every rational function that is written in it, the arguments of its functions too. */
export function partsOf(candidate: Candidate): Fraction[] {
  const { atoms } = candidate;
  const sides = sidesOf(candidate);
  return atoms ? sides.reduce<Fraction[]>((found, f) => atoms.parts(f, found), []) : sides;
}

/** Whether they are written alike. */
export function isSameCandidate(a: Candidate, b: Candidate): boolean {
  const [first, second] = [sidesOf(a), sidesOf(b)];
  return (
    a.atoms === b.atoms &&
    !a.implicit === !b.implicit &&
    first.length === second.length &&
    first.every(
      (side, k) =>
        side.equals(second[k]) && (side.field.contains(second[k].field) || second[k].field.contains(side.field)),
    )
  );
}

export function withAtoms(candidate: Candidate): Candidate & { atoms: Atoms } {
  return { ...candidate, atoms: candidate.atoms ?? new Atoms(commonField(sidesOf(candidate))) };
}

export function mapSides(candidate: Candidate, map: (f: Fraction) => Fraction): Candidate {
  const { value, right, auxiliary, nonZero } = candidate;
  return {
    ...candidate,
    value: map(value),
    ...(right && { right: map(right) }),
    ...(auxiliary && {
      auxiliary: auxiliary.map((each) => ({ ...each, left: map(each.left), right: map(each.right) })),
    }),
    ...(nonZero && { nonZero: nonZero.map(map) }),
  };
}

/** Inside its functions too. */
export function substituted(given: Candidate, variable: Variable, value: Fraction): Candidate {
  const candidate = withAtoms(given);
  return mapSides(candidate, (f) => candidate.atoms.substitute(f, variable, value));
}

export function hasIntegral(candidate: Candidate): boolean {
  return partsOf(candidate).some((part) => candidate.atoms?.hasIntegral(part));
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
  { value, right, implicit, auxiliary, atoms }: Candidate,
  y: Variable,
  variables: readonly Variable[],
): Fraction | null {
  if (auxiliary) return null;
  const difference = value.sub(implicit ? (right ?? 0) : value.field.variable(y));
  for (let curve = difference.field.of(difference.num); ;) {
    const root = variables
      .flatMap((v) => atoms?.hiding(curve, v) ?? [])
      .sort(([a], [b]) => b - a)
      .find(([, atom]) => Atoms.rootIndex(atom) !== null);
    if (root === undefined || atoms === undefined) return curve;
    curve = commonField([curve, root[1].args[0]]).of(curve.num.resultant(atoms.relation(...root), root[0]));
  }
}
