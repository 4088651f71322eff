// Solves the equations that conditions give for a solution's constants, with every branch that it can name.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Atoms } from "../../differential/atoms.js";
import { undoAtoms } from "../../differential/undo.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";

const MAX_DEGREE = 2;

export interface Fit {
  /** To be substituted in this order. */
  readonly values: readonly (readonly [Variable, Fraction])[];
  /** The equations that could not be solved, and those between functions of numbers that may or may not hold. */
  readonly left: readonly Fraction[];
}

function rootsOf(atoms: Atoms, f: Fraction, v: Variable): Fraction[] | null {
  const relations = undoAtoms(atoms, v, { left: f, right: f.field.zero }).map(({ left, right }) =>
    f.field.of(left.sub(right).num),
  );
  const factors = relations
    .flatMap((relation) => (relation.isZero ? [] : irreducibleFactors(relation.num)))
    .map(({ base }) => atoms.field.of(base))
    .filter((factor) => factor.has(v));
  const isSolvable = (factor: Fraction): boolean =>
    factor.degree(v) <= MAX_DEGREE || factor.num.collect(v).length === 2;
  return relations.length > 0 && factors.every(isSolvable)
    ? factors.flatMap((factor) => solveByRadicals(atoms, factor, v) ?? [])
    : null;
}

/** Earlier unknowns are solved for first, where nothing else decides. */
export function solveForConstants(atoms: Atoms, given: readonly Fraction[], unknowns: readonly Variable[]): Fit[] {
  const equations = given
    .map((f) => atoms.reduce(f))
    .map((f) => f.field.of(f.num))
    .filter((f) => !f.isZero);
  const involved = (f: Fraction): Variable[] => unknowns.filter((v) => atoms.dependsOn(f, v));
  if (equations.some((f) => involved(f).length === 0 && atoms.within(f).length === 0)) return [];
  const choices = equations.flatMap((f, k) =>
    involved(f).map((v) => {
      const isLinear = f.degree(v) === 1 && atoms.hiding(f, v).length === 0;
      return { k, v, cost: (isLinear ? 4 * Number(involved(f.lead(v)).length > 0) : 10) + 3 * involved(f).length };
    }),
  );
  for (const { k, v } of choices.sort((a, b) => a.cost - b.cost)) {
    // A product of factors vanishes with each of them.
    const factors = irreducibleFactors(equations[k].num)
      .map(({ base }) => atoms.field.of(base))
      .filter((factor) => involved(factor).length > 0);
    if (factors.length > 1)
      return factors.flatMap((factor) => solveForConstants(atoms, equations.with(k, factor), unknowns));
    const roots = unlessUndefined(() => rootsOf(atoms, factors[0], v));
    if (roots === null) continue;
    return roots.flatMap((root) => {
      const others = unlessUndefined(() => equations.toSpliced(k, 1).map((f) => atoms.substitute(f, v, root)));
      const fits =
        others === null
          ? []
          : solveForConstants(
              atoms,
              others,
              unknowns.filter((other) => other !== v),
            );
      return fits.map(({ values, left }) => ({ values: [[v, root] as const, ...values], left }));
    });
  }
  return [{ values: [], left: equations }];
}
