// Solves the equations that conditions give for a solution's constants, with every branch that it can name.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Valuation } from "../../calculus/limits/valuation.js";
import type { DifferentialField } from "../../differential/field.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { rootsOf } from "./inverse.js";

/** A linear equation is solved first, best one whose coefficient has no unknown, and then the one with the fewest unknowns. */
const COSTS = { nonlinear: 10, movingLead: 4, unknown: 3 };

export interface Fit {
  /** To be substituted in this order. */
  readonly values: readonly (readonly [Variable, Fraction])[];
  /** The equations that could not be solved, and those between functions of numbers that may or may not hold. */
  readonly left: readonly Fraction[];
}

/** Earlier unknowns are solved for first, where nothing else decides. */
export function solveForConstants(
  functions: DifferentialField,
  given: readonly Fraction[],
  unknowns: readonly Variable[],
  sample: Valuation,
): Fit[] {
  const equations = given
    .map((f) => functions.reduce(f))
    .map((f) => f.field.of(f.num))
    .filter((f) => !sample.vanishes(f));
  const involved = (f: Fraction): Variable[] => unknowns.filter((v) => functions.dependsOn(f, v));
  if (equations.some((f) => involved(f).length === 0 && functions.within(f).length === 0)) return [];
  const choices = equations.flatMap((f, k) =>
    involved(f).map((v) => {
      const isLinear = f.degree(v) === 1 && functions.hiding(f, v).length === 0;
      return {
        k,
        v,
        cost:
          (isLinear ? COSTS.movingLead * Number(involved(f.lead(v)).length > 0) : COSTS.nonlinear) +
          COSTS.unknown * involved(f).length,
      };
    }),
  );
  for (const { k, v } of choices.sort((a, b) => a.cost - b.cost)) {
    // A product of factors vanishes with each of them.
    const factors = irreducibleFactors(equations[k].num)
      .map(({ base }) => functions.field.of(base))
      .filter((factor) => involved(factor).length > 0);
    if (factors.length > 1)
      return factors.flatMap((factor) => solveForConstants(functions, equations.with(k, factor), unknowns, sample));
    const roots = unlessUndefined(() => rootsOf(sample, factors[0], v));
    if (roots === null) continue;
    return roots.flatMap((root) => {
      const others = unlessUndefined(() => equations.toSpliced(k, 1).map((f) => functions.substitute(f, v, root)));
      const fits =
        others === null
          ? []
          : solveForConstants(
              functions,
              others,
              unknowns.filter((other) => other !== v),
              sample,
            );
      return fits.map(({ values, left }) => ({ values: [[v, root] as const, ...values], left }));
    });
  }
  return [{ values: [], left: equations }];
}
