// Writes the integral of N/D, for an irreducible D, as Σ N(r)/D′(r)·log(u − r) over its roots, which are auxiliaries.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { lowestTerms } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import type { FunctionGenerator } from "../../differential/generators.js";
import type { Variable } from "../../kernel/polynomial.js";
import { partsOf, substituted, type Auxiliary, type Candidate } from "../../problem/candidate.js";

/** The verifier works in the splitting field, whose degree is up to the factorial of this. With parameters it is one less. */
const MAX_DEGREE = 5;

/** All the roots of a squarefree polynomial in s, defined by its divided differences (Cauchy's moduli), and its discriminant. */
export function allRoots(polynomial: Fraction, s: Variable): { roots: Auxiliary[]; discriminant: Fraction } {
  const { field, num } = polynomial;
  const roots: Auxiliary[] = [];
  for (let rest = field.of(num); rest.has(s);) {
    const variable = field.pool.fresh();
    const root = field.variable(variable);
    const atRoot = rest.substitute(s, root);
    const sides =
      rest.degree(s) > 1
        ? { left: field.of(atRoot.num.normalized()), right: field.zero }
        : { left: root, right: rest.coefficient(s, 0).div(rest.lead(s)).neg() };
    roots.unshift({ variable, ...sides, isRoot: true });
    rest = rest.sub(atRoot).div(field.variable(s).sub(root));
  }
  return { roots, discriminant: field.of(num.resultant(num.derivative(s), s)) };
}

function isRootSum(functions: DifferentialField, { name, args: [integrand, bound] }: FunctionGenerator): boolean {
  const [s] = bound?.variables ?? [];
  const isRational = name === "Integral" && functions.within(integrand).length === 0;
  const [above, below] = isRational ? lowestTerms(integrand, s).map((p) => p.degree(s)) : [0, 0];
  return above < below && below <= (integrand.variables.length > 1 ? MAX_DEGREE - 1 : MAX_DEGREE);
}

/** Null if it has no such integral. */
export function withRootSums(candidate: Candidate): Candidate | null {
  const { functions } = candidate;
  const found =
    functions &&
    partsOf(candidate)
      .flatMap((part) => functions.within(part))
      .find(([, generator]) => isRootSum(functions, generator));
  if (!found) return null;
  const [variable, { args }] = found;
  const [integrand, bound, upper] = args;
  const [s] = bound.variables;
  const { field } = integrand;
  const [num, den] = lowestTerms(integrand, s);
  const { roots, discriminant } = allRoots(den, s);
  const weight = num.div(den.partial(s));
  const terms = roots
    .map((root) => field.variable(root.variable))
    .map((root) => weight.substitute(s, root).mul(functions.call("log", upper.sub(root))));
  const written = substituted(candidate, variable, field.sum(terms));
  const next = {
    ...written,
    auxiliary: [...(written.auxiliary ?? []), ...roots],
    nonZero: [...(written.nonZero ?? []), discriminant],
  };
  return withRootSums(next) ?? next;
}
