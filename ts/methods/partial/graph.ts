// The graph of a solution in parameters, and its inversion: the last two steps of Procedures 4 and 5.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { modularRank } from "../../algebra/linear/minors.js";
import { Elimination, isolate } from "../../calculus/inversion/isolate.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Candidate } from "../../problem/candidate.js";
import { withinLimits } from "../../problem/guard.js";
import type { PartialTask } from "./shape.js";

/** Elimination is bounded by its moves and terms, but one resultant may still be slow. */
const ELIMINATION_SHARE = 0.1;

/** u = value and xᵢ = point[i], in parameters that satisfy the constraints. */
export interface ParametricGraph {
  readonly parameters: readonly Variable[];
  readonly value: Fraction;
  readonly point: readonly Fraction[];
  readonly constraints: readonly Fraction[];
}

export function isInvertible(
  functions: DifferentialField,
  { parameters, point, constraints }: ParametricGraph,
): boolean {
  const rows = [...point, ...constraints].map((f) => parameters.flatMap((s) => functions.derivative(f, s) ?? []));
  return (
    rows.every((row) => row.length === parameters.length) && modularRank(functions.field, rows) === parameters.length
  );
}

export function fromRelation(
  functions: DifferentialField,
  { jets: { unknown, variables } }: PartialTask,
  relation: Fraction,
): Candidate {
  const explicit = isolate(functions, relation, unknown, variables);
  return {
    kind: "complete",
    functions,
    ...(explicit ? { value: functions.reduce(explicit) } : { value: relation, implicit: true }),
  };
}

/** The solution in the variables, explicit or else implicit, and in the parameters. */
export function inverted(
  functions: DifferentialField,
  task: PartialTask,
  { parameters, value, point, constraints }: ParametricGraph,
): Candidate[] {
  const { unknown, variables } = task.jets;
  const { field } = functions;
  const sides = [
    ...variables.map((x, k) => ({ left: field.variable(x), right: point[k] })),
    ...constraints.map((left) => ({ left, right: field.zero })),
  ];
  const equations = [value.sub(field.variable(unknown)), ...sides.map(({ left, right }) => left.sub(right))].map((f) =>
    f.field.of(f.num),
  );
  const isRational = field.levels.every((level) => parameters.every((s) => !level.dependsOn(s)));
  // Steps 5 and 6 (8 and 9): invert g and put it into q₀. If that fails, the solution stays parametric.
  const relations = isRational
    ? (withinLimits(field, ELIMINATION_SHARE, () =>
        new Elimination(functions, [unknown, ...variables]).run(equations, parameters),
      ) ?? [])
    : [];
  const solved = relations.map((relation) => fromRelation(functions, task, relation));
  return [
    ...solved,
    { kind: "complete", functions, value, auxiliary: sides.map((side, k) => ({ variable: parameters[k], ...side })) },
  ];
}
