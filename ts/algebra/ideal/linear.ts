// Ways to have one unknown of a system as a ratio of polynomials in the others. With many parameters or free
// unknowns they are far cheaper than a Gröbner basis, which carries those as variables.
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import { linearSubresultant } from "../../kernel/subresultants.js";

/** Where the equation's coefficient of the unknown is not zero, the system is equivalent to it with `others`. */
export interface LinearEquation {
  readonly unknown: Variable;
  readonly equation: Polynomial;
  readonly others: readonly Polynomial[];
  /** What the system is equivalent to where that coefficient is zero. */
  readonly degenerate: readonly Polynomial[];
}

function cheapest<T>(candidates: readonly T[], cost: (candidate: T) => number): T | undefined {
  return candidates.toSorted((a, b) => cost(a) - cost(b)).at(0);
}

/** An equation of degree one in an unknown, chosen to keep the substitution small. */
export function givenLinearEquation(
  equations: readonly Polynomial[],
  unknowns: readonly Variable[],
): LinearEquation | null {
  const candidates = equations.flatMap((equation) =>
    unknowns.filter((v) => equation.degree(v) === 1).map((unknown) => ({ equation, unknown })),
  );
  const best = cheapest(candidates, ({ equation, unknown }) =>
    equations.reduce(
      (size, p) =>
        size + (p === equation ? p.lead(unknown).termCount : p.termCount * equation.termCount ** p.degree(unknown)),
      0,
    ),
  );
  if (best === undefined) return null;
  const others = equations.filter((p) => p !== best.equation);
  return { ...best, others, degenerate: [...others, ...best.equation.collect(best.unknown).map(([, c]) => c)] };
}

/**
 * Where their subresultant of degree one keeps that degree, two equations have a common root just if their resultant
 * vanishes, and it is that subresultant's root. For equations of a higher degree in every unknown that they have.
 */
export function derivedLinearEquation(
  equations: readonly Polynomial[],
  unknowns: readonly Variable[],
): LinearEquation | null {
  const candidates = unknowns.flatMap((unknown) => {
    const pair = equations.filter((p) => p.has(unknown)).sort((p, q) => p.degree(unknown) - q.degree(unknown));
    return pair.length < 2 ? [] : [{ unknown, first: pair[0], second: pair[1] }];
  });
  const best = cheapest(candidates, ({ unknown, first, second }) => first.degree(unknown) * second.degree(unknown));
  const found = best && linearSubresultant(best.first, best.second, best.unknown);
  if (best === undefined || !found) return null;
  return {
    unknown: best.unknown,
    equation: found.linear,
    others: [...equations.filter((p) => p !== best.first && p !== best.second), found.resultant],
    degenerate: [...equations, ...found.linear.collect(best.unknown).map(([, c]) => c)],
  };
}
