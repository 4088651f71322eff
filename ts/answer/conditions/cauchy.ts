// What the equation itself says about values at one point.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { regularLimit } from "../../calculus/limits/limit.js";
import { FieldReader } from "../../differential/text/reader.js";
import type { Condition } from "../../problem/condition.js";
import { asEquation, type Equation } from "../../problem/equation.js";
import { normOf } from "../../problem/norm.js";
import { varyingRadicals } from "../../problem/typed.js";
import type { FitTask } from "./task.js";

export interface Contradiction {
  readonly reason: string;
  /** Otherwise a solution whose derivative is infinite at the place may still meet them. */
  readonly isFinal: boolean;
}

/** Why no function that is differentiable at their places meets the conditions; null if there is no such reason in sight. */
export function contradictionIn(equation: Equation, conditions: readonly Condition[]): Contradiction | null {
  const reader = new FieldReader(equation.constantReader);
  const data = conditions.map(({ order, at, value }) => ({ order, at: reader.read(at), value: reader.read(value) }));
  const jets = [{ variable: equation.unknown, by: [] }, ...equation.derivatives];
  const isNonZero = (f: Fraction): boolean => !f.isZero && reader.functions.within(f).length === 0;
  for (const { at, order, value } of data) {
    const here = data.filter((other) => other.at.equals(at));
    if (here.some((other) => other.order === order && isNonZero(other.value.sub(value))))
      return { reason: "the conditions contradict each other", isFinal: true };
    const known = jets.flatMap(({ variable, by }) =>
      here
        .filter((datum) => datum.order === by.length)
        .slice(0, 1)
        .map((datum) => [variable, datum.value] as const),
    );
    if (!equation.isRadical) continue;
    const there = (f: Fraction): Fraction =>
      known.reduce((g, [variable, each]) => g.substitute(variable, each), f.substitute(equation.variables[0], at));
    // Where the equation as typed divides by zero, a solution may still have these values as its limits.
    const divisors = equation.reader.divisors.map(({ field, num }) => field.of(num));
    if (divisors.some((f) => varyingRadicals(equation).some(({ generator }) => f.has(generator)) || there(f).isZero))
      continue;
    const residual = there(normOf(equation));
    if (isNonZero(residual) && jets.every(({ variable }) => !residual.has(variable)))
      return {
        reason: "the conditions contradict the equation, which cannot hold at their point",
        isFinal: known.length === jets.length,
      };
  }
  return null;
}

/** Whether Cauchy's theorem leaves one solution: the lower derivatives are all given at a place, and the highest is analytic there. */
export function isWellPosed(task: FitTask): boolean {
  const { typed, functions, reader, x, data } = task;
  const equation = asEquation(typed);
  const top = equation?.derivatives.at(-1);
  if (!equation || !top || data.length === 0 || typed.reader.hasPlacedRadical) return false;
  const [{ at }] = data;
  const given = top.by.map((_, k) => data.find((datum) => datum.order === k && datum.at.equals(at))?.value);
  if (!given.every((value) => value !== undefined)) return false;
  const { left, right } = equation.parsed.relation;
  const { field, num } =
    typed.isRadical && varyingRadicals(typed).length > 0
      ? reader.read(left).sub(reader.read(right))
      : equation.polynomial;
  const f = field.of(num);
  if (f.degree(top.variable) !== 1 || functions.hiding(f, top.variable).length > 0) return false;
  const lower = [{ variable: equation.unknown, by: [] }, ...equation.derivatives.slice(0, -1)];
  const point = [[x, at] as const, ...lower.map(({ variable, by }) => [variable, given[by.length]] as const)];
  const sample = task.sample();
  const atThePoint = (g: Fraction): Fraction | null =>
    point.reduce<Fraction | null>((rest, [v, value]) => rest && regularLimit(sample, rest, v, value), g);
  const [lead, rest] = [1, 0].map((k) => atThePoint(f.coefficient(top.variable, k)));
  return lead !== null && rest !== null && !sample.vanishes(lead);
}
