// A change of the variable that makes the radical coefficients of Y′ = A·Y + b rational.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Tower } from "../../../algebra/fields/tower.js";
import type { DifferentialField } from "../../../differential/field.js";
import { rootIndex, type Entry } from "../../../differential/generators.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { StateFunction } from "../../../problem/linear-system.js";
import { rationalize } from "../../transforms/rationalize.js";
import type { Vector } from "./matrices.js";
import type { Workspace } from "./modes.js";

export interface RationalizedSystem {
  /** The new variable. */
  readonly s: Variable;
  readonly rates: readonly StateFunction[];
  readonly back: (f: Fraction) => Fraction;
}

/** The roots of rational functions of x and of each other, at any depth in the elements; the inner ones first. */
export function varyingRoots(functions: DifferentialField, x: Variable, elements: Vector): Entry[] {
  const isRadical = ([, generator]: Entry): boolean =>
    rootIndex(generator) !== null && functions.hiding(generator.args[0], x).every(isRadical);
  const entries = elements.flatMap((f) => functions.parts(f)).flatMap((part) => functions.hiding(part, x));
  return [...new Set(entries)].filter(isRadical).sort(([a], [b]) => a - b);
}

/** Null if no radical becomes rational. */
export function rationalized(
  { functions, x, task }: Workspace,
  rates: readonly StateFunction[],
): RationalizedSystem | null {
  const constants = functions.field;
  const roots = varyingRoots(
    functions,
    x,
    rates.flatMap(({ row, free }) => [...row, free]),
  );
  const tower = roots.reduce<Tower>(
    (below, [v, root]) => below.extend(below.of(functions.relation(v, root)), v),
    constants,
  );
  const {
    variables: [s],
    point: [point],
    inverse: [inverse],
    radicals,
  } = rationalize(constants, [x], tower.levels.slice(constants.levels.length));
  if (s === x) return null;
  const { field } = functions.include(point);
  task.steps.name(s, "z");
  task.steps.add`Put ${field.variable(x)} = ${point}, which makes the radicals rational.`;
  const forward = (f: Fraction): Fraction =>
    [...radicals.toReversed(), [x, point] as const]
      .reduce((g, [v, value]) => functions.substitute(g, v, value), f)
      .mul(point.partial(s));
  const width = rates.length + 1;
  const entries = functions.allIndependent(rates.flatMap(({ row, free }) => [...row, free]).map(forward));
  return {
    s,
    rates: rates.map((_, i) => ({
      row: entries.slice(i * width, (i + 1) * width - 1),
      free: entries[(i + 1) * width - 1],
    })),
    back: (f) => functions.rationalized(functions.substitute(f, s, field.ratio(inverse.num, inverse.den))),
  };
}
