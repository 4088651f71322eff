// Writes the integral of N/D, for an irreducible cubic D, as Σ N(r)/D′(r)·log(u − r) over its three roots. They are
// auxiliaries, defined by the divided differences of D. From degree 4 on, the integral reads better than the sum.
import type { Fraction } from "../../algebra/fraction.js";
import type { Atom, Atoms } from "../../calculus/atoms.js";
import { partsOf, type Auxiliary, type Candidate } from "../method.js";

function isOverCubic(atoms: Atoms, { name, args: [integrand, bound] }: Atom): boolean {
  const isRational = name === "Integral" && atoms.within(integrand).length === 0;
  return isRational && integrand.den.degree(bound.variables[0]) === 3 && integrand.num.degree(bound.variables[0]) < 3;
}

function sumOverRoots(atoms: Atoms, { args: [integrand, bound, upper] }: Atom): { sum: Fraction; roots: Auxiliary[]; discriminant: Fraction } {
  const { field } = atoms;
  const [s] = bound.variables;
  const cubic = field.of(integrand.den);
  const variables = [0, 1, 2].map(() => field.pool.fresh());
  const [first, second, third] = variables.map((v) => field.variable(v));
  const weight = field.of(integrand.num).div(cubic.partial(s));
  const sides = [
    [first, cubic.coefficient(s, 2).div(cubic.lead(s)).add(second).add(third).neg()],
    [cubic.substitute(s, second).sub(cubic.substitute(s, third)).div(second.sub(third)), field.zero],
    [cubic.substitute(s, third), field.zero],
  ];
  return {
    sum: field.sum([first, second, third].map((root) => weight.substitute(s, root).mul(atoms.call("log", upper.sub(root))))),
    roots: sides.map(([left, right], k) => ({ variable: variables[k], left, right, isRoot: true })),
    discriminant: field.of(cubic.num.resultant(cubic.num.derivative(s), s)),
  };
}

/** Null if it has no such integral. */
export function withRootSums(candidate: Candidate): Candidate | null {
  const { atoms, value, right, auxiliary = [], nonZero = [] } = candidate;
  const found = atoms && partsOf(candidate).flatMap((part) => atoms.within(part)).find(([, atom]) => isOverCubic(atoms, atom));
  if (!found) return null;
  const { sum, roots, discriminant } = sumOverRoots(atoms, found[1]);
  const written = (f: Fraction): Fraction => atoms.substitute(f, found[0], sum);
  const next = {
    ...candidate,
    value: written(value),
    ...(right && { right: written(right) }),
    auxiliary: [...auxiliary.map((each) => ({ ...each, left: written(each.left), right: written(each.right) })), ...roots],
    nonZero: [...nonZero, discriminant],
  };
  return withRootSums(next) ?? next;
}
