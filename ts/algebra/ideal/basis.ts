// Gröbner bases in any order, and what follows from one.
import type { Ring } from "../../kernel/kernels.js";
import {
  dividesMonomial,
  leadingTerm,
  normalizedIn,
  sortKey,
  totalDegree,
  type MonomialOrder,
} from "../../kernel/order.js";
import { compareExponents, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import { convertByFglm } from "./fglm.js";

export function variablesOf(polynomials: readonly Polynomial[]): Variable[] {
  return [...new Set(polynomials.flatMap((p) => p.variables))].sort((a, b) => a - b);
}

/** A variable that is in none of the polynomials, nor in the list. */
function unusedVariable(polynomials: readonly Polynomial[], variables: readonly Variable[]): Variable {
  return Math.max(-1, ...variablesOf(polynomials), ...variables) + 1;
}

/** The reduced basis, from any Gröbner basis. */
function interreduce(ring: Ring, basis: readonly Polynomial[], order: MonomialOrder): Polynomial[] {
  const withLeads = basis.map((p) => ({ p, lead: leadingTerm(p, order).exponents }));
  const minimal: typeof withLeads = [];
  for (const next of withLeads.sort((a, b) => compareExponents(sortKey(order, a.lead), sortKey(order, b.lead)))) {
    if (!minimal.some(({ lead }) => dividesMonomial(lead, next.lead))) minimal.push(next);
  }
  const monomials = minimal.map(({ lead }) => ring.fromTerms([{ exponents: lead, coefficient: 1n }]));
  const forms = ring.kernels.normalForms(
    monomials,
    minimal.map(({ p }) => p),
    order,
  );
  return forms.map(({ remainder, scale }, k) => normalizedIn(monomials[k].scale(scale).sub(remainder), order));
}

/** A homogeneous computation goes degree by degree in any order, and an exact check proves its result. */
function byHomogenizing(
  ring: Ring,
  generators: readonly Polynomial[],
  order: MonomialOrder,
  certify: boolean,
): Polynomial[] {
  const h = unusedVariable(generators, order.flat());
  const homogeneous = generators.map((p) => {
    const terms = p.terms();
    const degree = terms.reduce((top, { exponents }) => Math.max(top, totalDegree(exponents)), 0);
    return ring.fromTerms(
      terms.map(({ exponents, coefficient }) => ({
        exponents: Array.from({ length: h + 1 }, (_, v) =>
          v === h ? degree - totalDegree(exponents) : (exponents[v] ?? 0),
        ),
        coefficient,
      })),
    );
  });
  return interreduce(
    ring,
    ring.kernels.groebner(homogeneous, [...order, [h]], certify).map((p) => p.evaluate(h, 1n)),
    order,
  );
}

/** The sets of variables that occur in the leading monomials. */
function leadingSupports(basis: readonly Polynomial[], order: MonomialOrder): Variable[][] {
  return basis.map((p) => leadingTerm(p, order).exponents.flatMap((e, v) => (e > 0 ? [v] : [])));
}

/** As few variables as possible that meet every support, if fewer than `limit` do. */
function smallestCover(ring: Ring, supports: readonly Variable[][], limit: number): Variable[] | null {
  ring.kernels.deadline.tick();
  if (limit <= 0) return null;
  if (supports.length === 0) return [];
  let best: Variable[] | null = null;
  let remaining = supports;
  for (const v of supports.reduce((a, b) => (b.length < a.length ? b : a))) {
    const rest = smallestCover(
      ring,
      remaining.filter((support) => !support.includes(v)),
      (best?.length ?? limit) - 1,
    );
    if (rest !== null) best = [v, ...rest];
    remaining = remaining.map((support) => support.filter((other) => other !== v));
  }
  return best;
}

/**
 * A largest subset of `variables` in which no leading monomial lies, where the other variables count as constants.
 * They are independent modulo the ideal, and their number is its dimension. Null for the unit ideal.
 */
export function independentVariables(
  ring: Ring,
  basis: readonly Polynomial[],
  order: MonomialOrder,
  variables: readonly Variable[],
): Variable[] | null {
  const supports = leadingSupports(basis, order).map((support) => support.filter((v) => variables.includes(v)));
  const cover = smallestCover(ring, supports, Infinity);
  return cover && variables.filter((v) => !cover.includes(v));
}

/**
 * The reduced Gröbner basis, by rising leading monomial. With `certify` it is proved; without, it is as sure as the
 * kernel's default check.
 */
export function groebnerBasis(
  ring: Ring,
  generators: readonly Polynomial[],
  blocks: MonomialOrder,
  certify: boolean,
): Polynomial[] {
  const order = blocks.filter((block) => block.length > 0);
  const variables = order.flat();
  const grevlex = order.length === 0 ? [] : [variables];
  const nonZero = generators.filter((p) => !p.isZero);
  const basis =
    certify && ring.modulus === 0
      ? byHomogenizing(ring, nonZero, grevlex, true)
      : ring.kernels.groebner(nonZero, grevlex, false);
  if (order.length <= 1 || basis.every((p) => p.isConstant)) return basis;
  const supports = leadingSupports(basis, grevlex);
  const isFinite = variables.every((v) => supports.some((support) => support.length === 1 && support[0] === v));
  return isFinite ? convertByFglm(ring, basis, grevlex, order) : byHomogenizing(ring, basis, order, certify);
}

/** The reduced basis, in the given order of the other variables, of the ideal's part that is free of `eliminated`. */
export function eliminate(
  ring: Ring,
  generators: readonly Polynomial[],
  eliminated: readonly Variable[],
  order: MonomialOrder,
  certify: boolean,
): Polynomial[] {
  const kept = order.map((block) => block.filter((v) => !eliminated.includes(v)));
  return groebnerBasis(ring, generators, [eliminated, ...kept], certify).filter(
    (p) => !eliminated.some((v) => p.has(v)),
  );
}

/** I : f^∞, by Rabinowitsch's trick. */
export function saturate(
  ring: Ring,
  generators: readonly Polynomial[],
  f: Polynomial,
  order: MonomialOrder,
  certify: boolean,
): Polynomial[] {
  const inverse = unusedVariable([...generators, f], order.flat());
  return eliminate(ring, [...generators, f.mul(ring.variable(inverse)).sub(ring.one)], [inverse], order, certify);
}
