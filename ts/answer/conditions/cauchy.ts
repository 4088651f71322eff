// What the equation itself says about values at one point.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { FieldReader } from "../../differential/text/reader.js";
import type { Condition } from "../../problem/condition.js";
import type { Equation } from "../../problem/equation.js";
import { normOf } from "../../problem/norm.js";
import { varyingRadicals } from "../../problem/typed.js";
import { hasBranches } from "./principal.js";

/** Why no function that is differentiable at their places meets the conditions; null if there is no such reason in sight. */
export function contradictionIn(equation: Equation, conditions: readonly Condition[]): string | null {
  const reader = new FieldReader(equation.constantReader);
  const data = conditions.map(({ order, at, value }) => ({ order, at: reader.read(at), value: reader.read(value) }));
  const jets = [{ variable: equation.unknown, by: [] }, ...equation.derivatives];
  const isNonZero = (f: Fraction): boolean => !f.isZero && reader.functions.within(f).length === 0;
  for (const { at, order, value } of data) {
    const here = data.filter((other) => other.at.equals(at));
    if (here.some((other) => other.order === order && isNonZero(other.value.sub(value))))
      return "the conditions contradict each other";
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
      return "the conditions contradict the equation, which cannot hold at their point";
  }
  return null;
}

/** Whether Cauchy's theorem leaves one solution: the highest derivative is a rational function, defined where the lower ones are all given. */
export function isWellPosed(equation: Equation, conditions: readonly Condition[]): boolean {
  const {
    polynomial,
    derivatives,
    unknown,
    variables: [x],
  } = equation;
  const {
    variable: top,
    by: { length: order },
  } = derivatives[derivatives.length - 1];
  const reader = new FieldReader(equation.constantReader);
  if (conditions.length === 0) return false;
  const given = Array.from({ length: order }, (_, k) =>
    conditions.find((each) => each.order === k && reader.read(each.at).equals(reader.read(conditions[0].at))),
  );
  if (!equation.isRadical || hasBranches(equation) || polynomial.degree(top) > 1 || given.includes(undefined))
    return false;
  const lead = [{ variable: unknown, by: [] }, ...derivatives.slice(0, -1)].reduce(
    (f, { variable, by }) => f.substitute(variable, reader.read(given[by.length]?.value ?? conditions[0].value)),
    polynomial.lead(top).substitute(x, reader.read(conditions[0].at)),
  );
  return !lead.isZero && reader.functions.within(lead).length === 0;
}
