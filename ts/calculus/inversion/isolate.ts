// Solves equations between closed forms for their unknowns, one at a time.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { undoFunctions } from "../../differential/undo.js";
import type { Variable } from "../../kernel/polynomial.js";
import { asPrimitive } from "../integrate/closed-form.js";
import { commonMeasure, expOf, mergedArgument } from "../integrate/exponential.js";
import { plain } from "../integrate/primitive.js";

/** In terms. The kind of move decides, then that the equation of the main variable is kept for last, then the length. */
const CHARGES = { kind: 1000, mainVariable: 300 };

/** Resultants grow fast, and a longer relation reads worse than the parametric form. The moves bound the backtracking. */
const MAX_TERMS = 300;
const MAX_MOVES = 40;

/** exp(f), with the logarithms in f undone. */
function exponentialOfForm(functions: DifferentialField, f: Fraction, variables: readonly Variable[]): Fraction {
  return expOf(functions, asPrimitive(functions, f, variables) ?? plain(f));
}

/** An equation that has v under no function and implies f = 0, or null. */
function unhidden(
  functions: DifferentialField,
  f: Fraction,
  v: Variable,
  others: readonly Variable[],
): Fraction | null {
  if (functions.hiding(f, v).length === 0) return f;
  const { rest, terms = [] } = asPrimitive(functions, f, [v]) ?? {};
  const measure =
    terms.length > 0 && terms.every(({ name }) => name === "log")
      ? commonMeasure(terms.map(({ coefficient }) => coefficient))
      : null;
  if (rest === undefined || measure === null)
    return (
      undoFunctions(functions, v, { left: f, right: functions.field.zero })
        .map(({ left, right }) => left.sub(right))
        .at(0) ?? null
    );
  // log u + a·u = b has the solution W(a·exp b)/a.
  const u = mergedArgument(terms, measure);
  const a = rest.partial(v).div(u.partial(v)).div(measure);
  if (a.has(v)) return null;
  const growth = exponentialOfForm(functions, a.mul(u).sub(rest.div(measure)), others);
  return u.sub(a.isZero ? growth : functions.call("LambertW", a.mul(growth)).div(a));
}

/** A value of v at which f = 0, by radicals and inverse functions; null if there is no short one. `others` are the other variables. */
export function isolate(
  functions: DifferentialField,
  f: Fraction,
  v: Variable,
  others: readonly Variable[],
): Fraction | null {
  const equation = unhidden(functions, f.field.of(f.num), v, others);
  return equation?.has(v)
    ? (solveByRadicals(functions, equation.field.of(equation.num.primitiveIn(v)), v)?.[0] ?? null)
    : null;
}

/** Eliminates unknowns from as many equations and one more. */
export class Elimination {
  private moves = 0;

  /** `variables` are those that the result relates, with the one that it must have first. */
  constructor(
    private readonly functions: DifferentialField,
    private readonly variables: readonly Variable[],
  ) {}

  /** The factors that can vanish on a solution. One without the variables, beside one with them, is extraneous. */
  private factors(f: Fraction): Fraction[] {
    const factors = irreducibleFactors(f.num)
      .map(({ base }) => f.field.of(base))
      .filter(({ termCount }, _, all) => termCount > 2 || all.length === 1);
    const relevant = factors.filter((factor) =>
      this.variables.slice(1).some((v) => this.functions.dependsOn(factor, v)),
    );
    return (relevant.length > 0 ? relevant : factors).sort((a, b) => b.termCount - a.termCount);
  }

  /** The other equations without v, by equation k; null if that cannot be done. */
  private without(
    equations: readonly Fraction[],
    k: number,
    v: Variable,
    unknowns: readonly Variable[],
  ): Fraction[] | null {
    const { functions } = this;
    const [pivot, others] = [equations[k], equations.toSpliced(k, 1)];
    const hidden = functions.hiding(pivot, v);
    if (pivot.degree(v) > 1 && equations.every((f) => functions.hiding(f, v).length === 0))
      return others.map((f) => (f.has(v) ? f.field.of(f.num.resultant(pivot.num, v)) : f));
    const value = isolate(functions, pivot, v, [...unknowns, ...this.variables]);
    // A function that the pivot determines takes that value, in place of a function of its inverse.
    const [[generator] = []] = hidden.length === 1 && pivot.degree(hidden[0][0]) === 1 ? hidden : [];
    const known = (f: Fraction): Fraction =>
      generator === undefined
        ? f
        : f.substitute(generator, pivot.coefficient(generator, 0).div(pivot.lead(generator)).neg());
    return value && others.map((f) => functions.substitute(known(f), v, value));
  }

  /** Equations in the variables alone, one of which the given ones imply. */
  run(equations: readonly Fraction[], unknowns: readonly Variable[]): Fraction[] {
    const { functions } = this;
    const free = equations.find((f) => unknowns.every((v) => !functions.dependsOn(f, v)));
    if (free !== undefined)
      return functions.dependsOn(free, this.variables[0])
        ? this.factors(free).filter((f) => functions.dependsOn(f, this.variables[0]))
        : [];
    const choices = equations.flatMap((f, k) =>
      unknowns
        .filter((v) => functions.dependsOn(f, v))
        .map((v) => {
          const isHidden = functions.hiding(f, v).length > 0;
          const kind = isHidden
            ? f.has(v)
              ? 4
              : 2
            : f.degree(v) > 1
              ? 1 + f.degree(v)
              : Number(unknowns.some((other) => f.lead(v).has(other))) / 2;
          return {
            k,
            v,
            cost: CHARGES.kind * kind + CHARGES.mainVariable * Number(f.has(this.variables[0])) + f.termCount,
          };
        }),
    );
    for (const { k, v } of choices.sort((a, b) => a.cost - b.cost).slice(0, 3)) {
      const rest = this.moves++ < MAX_MOVES ? this.without(equations, k, v, unknowns) : null;
      if (rest === null || rest.some((f) => f.isZero || f.termCount > MAX_TERMS)) continue;
      const reduced = rest.map((f) => (rest.length > 1 ? this.factors(f).at(0) : f)).filter((f) => f !== undefined);
      const found =
        reduced.length === rest.length
          ? this.run(
              reduced,
              unknowns.filter((other) => other !== v),
            )
          : [];
      if (found.length > 0) return found;
    }
    return [];
  }
}
