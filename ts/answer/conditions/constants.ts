// Solves the equations that conditions give for a solution's constants, with every branch that it can name.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Valuation } from "../../calculus/limits/valuation.js";
import type { DifferentialField } from "../../differential/field.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { undoFunctions } from "../../differential/undo.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";

/** A linear equation is solved first, best one whose coefficient has no unknown, and then the one with the fewest unknowns. */
const COSTS = { nonlinear: 10, movingLead: 4, unknown: 3 };

/** The formulas for higher degrees read worse than the equation for the constant. */
const MAX_DEGREE = 2;

export interface Fit {
  /** To be substituted in this order. */
  readonly values: readonly (readonly [Variable, Fraction])[];
  /** The equations that could not be solved, and those between functions of numbers that may or may not hold. */
  readonly left: readonly Fraction[];
}

/** With one function of v if that can be had: exp(2v) is written in exp(v), and a sine and a cosine in the half angle's tangent. */
function inOneFunction(functions: DifferentialField, f: Fraction, v: Variable): Fraction {
  if (functions.hiding(f, v).length < 2) return f;
  const g = functions.independent(f);
  const [[first, { kind, name, args }] = [v, { kind: "", name: "", args: [] }], second, ...more] = functions.hiding(
    g,
    v,
  );
  if (kind !== "trigonometric" || second === undefined || more.length > 0 || !second[1].args[0].equals(args[0]))
    return g;
  const [sine, cosine] = name === "sin" ? [first, second[0]] : [second[0], first];
  const isHomogeneous =
    new Set(g.num.terms().map(({ exponents }) => (exponents[sine] ?? 0) + (exponents[cosine] ?? 0))).size === 1;
  if (isHomogeneous) return g.substitute(cosine, 1).substitute(sine, functions.call("tan", args[0]));
  const t = functions.call("tan", args[0].div(2));
  const norm = t.mul(t).add(1);
  return g.substitute(sine, t.mul(2).div(norm)).substitute(cosine, norm.neg().add(2).div(norm));
}

/** The values of v, where one function hides it and the equation is a polynomial of any degree in that. */
function throughFunction(functions: DifferentialField, f: Fraction, v: Variable, sample: Valuation): Fraction[] | null {
  const [[inner, { kind }]] = functions.hiding(f, v);
  const z = f.field.pool.fresh();
  const values = rootsOf(functions, f.substitute(inner, f.field.variable(z)), z, sample);
  const roots = values
    ?.filter((value) => !value.isZero || !["exponential", "power"].includes(kind))
    .map((value) => rootsOf(functions, f.field.variable(inner).sub(value), v, sample));
  return roots?.every((each) => each !== null) ? roots.flat() : null;
}

/** An odd root of a negative number is the real one. */
function realRoots(functions: DifferentialField, factor: Fraction, v: Variable, sample: Valuation): Fraction[] {
  const isNegative =
    factor.degree(v) > 1 &&
    factor.degree(v) % 2 === 1 &&
    sample.of(factor.coefficient(v, 0).div(factor.lead(v))).parts[0] > 0;
  return isNegative
    ? (solveByRadicals(functions, factor.substitute(v, factor.field.variable(v).neg()), v) ?? []).map((root) =>
        root.neg(),
      )
    : (solveByRadicals(functions, factor, v) ?? []);
}

function rootsOf(functions: DifferentialField, given: Fraction, v: Variable, sample: Valuation): Fraction[] | null {
  const f = given.field.of(inOneFunction(functions, given, v).num);
  const [[inner, generator] = [], ...others] = functions.hiding(f, v);
  if (inner !== undefined && others.length === 0 && !f.has(v)) {
    if (f.degree(inner) > 1) return throughFunction(functions, f, v, sample);
    if (generator?.kind === "exponential" && f.coefficient(inner, 0).isZero) return [];
  }
  const relations = undoFunctions(functions, v, { left: f, right: f.field.zero }).map(({ left, right }) =>
    f.field.of(left.sub(right).num),
  );
  const factors = relations
    .flatMap((relation) => (relation.isZero ? [] : irreducibleFactors(relation.num)))
    .map(({ base }) => functions.field.of(base))
    .filter((factor) => factor.has(v));
  const isSolvable = (factor: Fraction): boolean =>
    factor.degree(v) <= MAX_DEGREE || factor.num.collect(v).length === 2;
  return relations.length > 0 && factors.every(isSolvable)
    ? factors.flatMap((factor) => realRoots(functions, factor, v, sample))
    : null;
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
    const roots = unlessUndefined(() => rootsOf(functions, factors[0], v, sample));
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
