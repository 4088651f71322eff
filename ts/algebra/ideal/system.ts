// The zeros of polynomials over a tower, in the algebraic closure of its field. Variables other than the unknowns are
// generic parameters. Easy equations are substituted or split first, and Gröbner bases take what is left.
import { leadingTerm, type MonomialOrder } from "../../kernel/order.js";
import { gcdOfAll, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import { factorOver } from "../factor/extension.js";
import { irreducibleFactors } from "../factor/factor.js";
import type { Fraction } from "../fields/fraction.js";
import { adjoinRoot, coefficientsIn } from "../factor/roots.js";
import type { Tower } from "../fields/tower.js";
import { gcd } from "../polynomials/univariate.js";
import { groebnerBasis, independentVariables, variablesOf } from "./basis.js";
import { canonical, dependentsOf, withOwnGenerators, withRatio, type Component } from "./component.js";
import { derivedLinearEquation, givenLinearEquation } from "./linear.js";

export type { Component };

interface System {
  readonly field: Tower;
  readonly equations: readonly Polynomial[];
  readonly unknowns: readonly Variable[];
  /** Zeros of a lower dimension may be left out. */
  readonly leastDimension: number;
  /** What may take an unknown out before a Gröbner basis does. */
  readonly elimination: Elimination;
}

type Elimination = "none" | "linear" | "resultants";

function unknownsIn(p: Polynomial, { unknowns }: System): Variable[] {
  return unknowns.filter((v) => p.has(v));
}

/** Solves the rest of the system for one value of an unknown. The value has no unknown in its denominator. */
function withValue(system: System, v: Variable, value: Fraction): Component[] {
  const equations = system.equations.map((p) => p.substitute(v, value.num, value.den));
  const field = value.field.contains(system.field) ? value.field : system.field;
  const unknowns = system.unknowns.filter((other) => other !== v);
  const components = solve({ ...system, field, equations, unknowns });
  if (system.elimination !== "none")
    return components.flatMap((component) => withRatio(component, v, value.num, value.den) ?? []);
  return components.map((component) => {
    const dependent = dependentsOf(component);
    const known = dependent.reduce(
      (f, [other, otherValue]) => f.substitute(other, otherValue),
      value.in(component.field),
    );
    return { ...component, values: new Map([...component.values, [v, known]]) };
  });
}

function withRootsOf(system: System, v: Variable, polynomial: Fraction): Component[] {
  return factorOver(polynomial, v).flatMap(({ base }) => withValue(system, v, adjoinRoot(base, v)));
}

/** Null if no equation is in one unknown, linear in one with a constant coefficient, or reducible. */
function solveEasyEquation(system: System): Component[] | null {
  const { field, equations } = system;
  const single = equations.map((p) => unknownsIn(p, system)).find((present) => present.length === 1)?.[0];
  if (single !== undefined) {
    const inIt = equations.filter((p) => p.has(single) && unknownsIn(p, system).length === 1);
    return withRootsOf(
      system,
      single,
      inIt.reduce((common, p) => gcd(common, field.of(p), single), field.zero),
    );
  }
  for (const p of equations) {
    const v = unknownsIn(p, system).find(
      (other) => p.degree(other) === 1 && unknownsIn(p.lead(other), system).length === 0,
    );
    if (v !== undefined) return withValue(system, v, field.ratio(p.coefficient(v, 0).neg(), p.lead(v)));
  }
  for (const p of equations) {
    const factors = irreducibleFactors(p).filter(({ base }) => unknownsIn(base, system).length > 0);
    if (factors.length === 1 && factors[0].exponent === 1) continue;
    return factors.flatMap(({ base }) =>
      solve({ ...system, equations: equations.map((other) => (other === p ? base : other)) }),
    );
  }
  return null;
}

/** The zeros at which a linear equation's coefficient is not zero, then those at which it is. Null without one. */
function solveByElimination(system: System): Component[] | null {
  const { field, equations, unknowns, elimination } = system;
  const present = unknowns.filter((v) => equations.some((p) => p.has(v)));
  const parameters = variablesOf(equations).filter((v) => !unknowns.includes(v) && !field.isGenerator(v)).length;
  // With finitely many zeros and at most one parameter, a Gröbner basis swells less.
  const isWorthwhile =
    present.length > equations.length || parameters > 1 || (parameters > 0 && equations.length === 2);
  if (elimination === "none" || !isWorthwhile) return null;
  const given = givenLinearEquation(equations, present);
  const linear =
    given ?? (elimination === "resultants" && parameters > 0 ? derivedLinearEquation(equations, present) : null);
  if (linear === null) return null;

  const { unknown, equation } = linear;
  const [num, den] = [equation.coefficient(unknown, 0).neg(), equation.lead(unknown)];
  const others = linear.others.map((p) => withoutFactorsOf(p.substitute(unknown, num, den), den));
  const generic = solve({ ...system, equations: others, unknowns: unknowns.filter((v) => v !== unknown) }).flatMap(
    (component) => withRatio(component, unknown, num, den) ?? [],
  );
  // The same pair would give the same subresultant again.
  return [
    ...generic,
    ...solve({ ...system, equations: linear.degenerate, elimination: given ? elimination : "linear" }),
  ];
}

function withoutFactorsOf(p: Polynomial, other: Polynomial): Polynomial {
  for (let common = p.gcd(other); !p.isZero && !common.isConstant; common = p.gcd(common)) p = p.divExact(common);
  return p;
}

/** A proved basis for blocks of unknowns above the generators, and those above everything else. */
function basisFor({ field, equations }: System, blocks: MonomialOrder): { basis: Polynomial[]; order: MonomialOrder } {
  const generators = [...equations, ...field.levels.map(({ minimal }) => minimal)];
  const upper = [...blocks, field.levels.map(({ generator }) => generator)];
  const order = [...upper, variablesOf(generators).filter((v) => !upper.flat().includes(v))].filter(
    (block) => block.length > 0,
  );
  return { basis: groebnerBasis(field.ring, generators, order, true), order };
}

/** The coefficient, in the variables outside `upper`, of the leading monomial in those. */
function leadingCoefficient(p: Polynomial, order: MonomialOrder, upper: readonly Variable[]): Polynomial {
  const { exponents } = leadingTerm(p, order);
  return upper.reduce((rest, v) => rest.coefficient(v, exponents[v] ?? 0), p);
}

/**
 * With independent unknowns as parameters, the others have finitely many values. That finds every component except
 * those inside the zeros of a leading coefficient, which get a system of their own.
 */
function solveByBasis(system: System): Component[] {
  const { field } = system;
  const present = system.unknowns.filter((v) => system.equations.some((p) => p.has(v)));
  const generators = field.levels.map(({ generator }) => generator);
  const first = basisFor(system, [present]);
  const independent = independentVariables(field.ring, first.basis, first.order, [...present, ...generators]);
  if (independent === null || independent.length + system.unknowns.length - present.length < system.leastDimension)
    return [];
  const dependent = present.filter((v) => !independent.includes(v));
  const last = dependent[dependent.length - 1];
  const { basis, order } = basisFor({ ...system, equations: first.basis }, [dependent.slice(0, -1), [last]]);

  const finite: System = { field, equations: basis, unknowns: dependent, leastDimension: 0, elimination: "none" };
  const free = system.unknowns.filter((v) => !dependent.includes(v));
  const freeValues = free.map((v) => [v, field.variable(v)] as const);
  const generic = solve(finite).map((point) => ({
    field: point.field,
    free,
    values: new Map([...point.values, ...freeValues]),
  }));
  const leads = basis
    .flatMap((p) => irreducibleFactors(leadingCoefficient(p, order, [...dependent, ...generators])))
    .map(({ base }) => base);
  const special = leads.filter(
    (lead, k) => unknownsIn(lead, system).length > 0 && leads.findIndex((other) => other.equals(lead)) === k,
  );
  return [...generic, ...special.flatMap((lead) => solve({ ...system, equations: [...first.basis, lead] }))];
}

function solve(given: System): Component[] {
  const { field, unknowns } = given;
  const reduced = given.equations.map((p) => field.reduce(p)).filter((p) => !p.isZero);
  if (unknowns.length - Math.min(1, reduced.length) < given.leastDimension) return [];
  if (reduced.some((p) => !unknowns.some((v) => p.has(v)))) return [];
  if (reduced.length === 0)
    return [{ field, free: unknowns, values: new Map(unknowns.map((v) => [v, field.variable(v)])) }];
  const equations = reduced
    .map((p) => p.divExact(gcdOfAll(field.ring, coefficientsIn(p, unknowns))))
    .sort((a, b) => a.termCount - b.termCount);
  const system = { ...given, equations };
  return solveEasyEquation(system) ?? solveByElimination(system) ?? solveByBasis(system);
}

/** Whether the inner point is certainly a specialization of the outer one or of a conjugate. */
function liesIn(inner: Component, outer: Component, base: Tower): boolean {
  const at = (p: Polynomial): Fraction => {
    // The free unknowns are renamed first, since their values may mention one another.
    return base.pool.withScratch(() => {
      const copies = outer.free.map(() => base.pool.fresh());
      const renamed = outer.free.reduce((q, v, k) => q.substitute(v, base.ring.variable(copies[k])), p);
      return outer.free.reduce((f, v, k) => f.substitute(copies[k], inner.values.get(v) ?? 0), inner.field.of(renamed));
    });
  };
  const levels = outer.field.levels.slice(base.levels.length);
  if (levels.some((level) => inner.field.contains(level))) return liesIn(inner, withOwnGenerators(outer, base), base);
  const [minimals, denominators] = [
    levels.map(({ minimal }) => at(minimal)),
    [...outer.values.values()].map(({ den }) => at(den)),
  ];
  if (
    denominators.some((den) => den.isZero) ||
    minimals.some((minimal, k) => minimal.degree(levels[k].generator) < levels[k].degree)
  )
    return false;
  const differences = [...outer.values].map(([v, { num }], k) =>
    at(num).sub(denominators[k].mul(inner.values.get(v) ?? 0)),
  );
  const equations = [...minimals, ...differences].map(({ num }) => num);
  const unknowns = levels.map(({ generator }) => generator);
  return solve({ field: inner.field, equations, unknowns, leastDimension: 0, elimination: "none" }).length > 0;
}

function withoutRepeats(components: Component[], field: Tower): Component[] {
  const kept: Component[] = [];
  for (const component of components.sort((a, b) => b.free.length - a.free.length)) {
    if (!kept.some((other) => liesIn(canonical(component), canonical(other), field))) kept.push(component);
  }
  return kept;
}

/** Components whose union is the set of zeros. One that the formulas of another cover is left out. */
export function solveSystem(field: Tower, equations: readonly Fraction[], unknowns: readonly Variable[]): Component[] {
  const system: System = {
    field,
    equations: equations.map(({ num }) => num),
    unknowns,
    leastDimension: 0,
    elimination: "none",
  };
  return withoutRepeats(solve(system), field);
}

/**
 * The same, but also without those too small to be components of their own: by Krull's theorem each equation lowers
 * the dimension by at most one. They are limits of the others. The values may be formal, as `withRatio` leaves them.
 */
export function irreducibleComponents(
  field: Tower,
  equations: readonly Polynomial[],
  unknowns: readonly Variable[],
): Component[] {
  const leastDimension = unknowns.length - equations.filter((p) => !p.isZero).length;
  return withoutRepeats(solve({ field, equations, unknowns, leastDimension, elimination: "resultants" }), field);
}
