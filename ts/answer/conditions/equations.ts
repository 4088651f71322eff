// The equations that conditions give for a solution's constants.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { solveLinear } from "../../algebra/linear/matrix.js";
import type { DifferentialField } from "../../differential/field.js";
import { definitionOf } from "../../differential/functions/table.js";
import { looksNegative } from "../../differential/signs.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Candidate } from "../../problem/candidate.js";
import type { Datum } from "./cuts.js";

export interface FitTask {
  readonly x: Variable;
  readonly y: Variable;
  readonly functions: DifferentialField;
  readonly data: readonly Datum[];
  readonly constants: readonly Variable[];
}

export interface Fitted {
  readonly candidate: Candidate;
  /** Whether it certainly meets the conditions. Otherwise it does so for some values of its roots and logarithms, or perhaps not at all. */
  readonly isCertain: boolean;
}

/** The equation f = 0 at x = place. A function that is infinite there has to drop out, which is all that is asked of it for now. */
function equationAt(task: FitTask, f: Fraction, place: Fraction): Fraction {
  const { functions, x } = task;
  const numerator = f.field.of(f.num);
  const [infinite] =
    functions.hiding(numerator, x).find(([, { name, args }]) => {
      const values = unlessUndefined(() =>
        name === "Integral" ? [] : args.map((arg) => functions.substitute(arg, x, place)),
      );
      return (
        values === null ||
        (name === "^"
          ? values[0].isZero && looksNegative(args[1])
          : definitionOf({ name, args })?.isInfiniteAtZero && values[values.length - 1].isZero)
      );
    }) ?? [];
  return infinite === undefined
    ? functions.substitute(numerator, x, place)
    : equationAt(task, numerator.lead(infinite), place);
}

/** Equations for the constants, and for the values at each place of the symbols that move. Null if a derivative is not known. */
export function equationsFor(
  task: FitTask,
  { value, right, implicit, auxiliary = [] }: Candidate,
): { equations: Fraction[]; copies: Variable[] } | null {
  const {
    functions,
    functions: { field },
    x,
    y,
    data,
  } = task;
  const parameters = auxiliary.filter(({ isRoot }) => !isRoot);
  const moving = [...(implicit ? [y] : []), ...parameters.map(({ variable }) => variable)];
  const relations = [
    ...(implicit ? [value.sub(right ?? 0)] : []),
    ...parameters.map((each) => each.left.sub(each.right)),
  ];
  const gradientOf = (f: Fraction): Fraction[] => [x, ...moving].flatMap((v) => functions.derivative(f, v) ?? []);
  const jets = [implicit ? field.variable(y) : value];
  while (data.some(({ order }) => order >= jets.length)) {
    const [own, ...rows] = [jets[jets.length - 1], ...relations].map(gradientOf);
    if ([own, ...rows].some((row) => row.length <= moving.length)) return null;
    const { particular: rates } = solveLinear(
      functions.field,
      rows.map((row) => row.slice(1)),
      rows.map(([byX]) => byX.neg()),
      moving.length,
    );
    if (rates === null) return null;
    jets.push(rates.reduce((sum, rate, k) => sum.add(rate.mul(own[k + 1])), own[0]));
  }
  const places = data.map(({ at }) => at).filter((at, k, all) => all.findIndex((other) => other.equals(at)) === k);
  const copies = places.map(() => moving.map(() => field.pool.fresh()));
  const equations = places.flatMap((place, k) =>
    [...relations, ...data.filter(({ at }) => at.equals(place)).map((datum) => jets[datum.order].sub(datum.value))].map(
      (f) =>
        equationAt(
          task,
          moving.reduce((g, v, j) => functions.substitute(g, v, field.variable(copies[k][j])), f),
          place,
        ),
    ),
  );
  return { equations, copies: copies.flat() };
}
