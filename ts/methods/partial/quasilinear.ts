// Σ aᵢ(x, u)·∂u/∂xᵢ = c(x, u). Its solutions are the relations among the first integrals of the field (a, c).
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination } from "../../algebra/linear/relations.js";
import { isolate } from "../../calculus/inversion/isolate.js";
import { DifferentialField } from "../../differential/field.js";
import type { JetEquation } from "../../differential/jets.js";
import type { Candidate, Forms, SolutionKind } from "../../problem/candidate.js";
import type { DirectMethod } from "../../problem/method.js";
import { closed, gaveUp } from "../../problem/outcome.js";
import { invariantsOf } from "../invariants.js";
import { namedProfiles } from "./profiles.js";
import { gradientOf, isQuasilinear, anyPartial, type PartialTask } from "./shape.js";

/** One integral as a function of the others. */
function relations(
  task: PartialTask,
  kind: SolutionKind,
  combine: (functions: DifferentialField, integrals: Fraction[]) => Fraction,
): Forms {
  const {
    polynomial,
    jets: { unknown, variables },
    steps,
  } = task;
  const gradient = gradientOf(task);
  const functions = new DifferentialField(polynomial.field);
  const components = [
    ...gradient.map((p) => polynomial.partial(p)),
    gradient.reduce((rest, p) => rest.coefficient(p, 0), polynomial).neg(),
  ];
  const integrals = invariantsOf(task, functions, [...variables, unknown], components) ?? [];
  if (steps.wanted && integrals.length > 0) {
    const tuple = (entries: readonly Fraction[]): string => `(${entries.map(steps.show).join(", ")})`;
    const point = [...variables, unknown].map((v) => polynomial.field.variable(v));
    steps.add`Along a characteristic, ${tuple(point)} moves at the rate ${tuple(components)}.`;
    steps.add`That keeps ${integrals} constant, so one of them is an arbitrary function of the rest.`;
  }
  return integrals.flatMap((left, k): Candidate[][] => {
    if (!functions.dependsOn(left, unknown)) return [];
    const right = combine(functions, integrals.toSpliced(k, 1));
    const value = isolate(functions, left.sub(right), unknown, variables);
    return [
      [
        value
          ? { kind, functions, value: functions.reduce(value) }
          : { kind, functions, value: left, right, implicit: true },
      ],
    ];
  });
}

/** With an arbitrary function. There are none for an equation that is not quasilinear. */
export function generalSolutions(task: PartialTask): Forms {
  return isQuasilinear(task)
    ? relations(task, "general", (functions, integrals) =>
        functions.call(namedProfiles(task, [integrals])[0].name, ...integrals),
      )
    : [];
}

export const characteristics: DirectMethod<JetEquation> = {
  name: "characteristics",
  shape: anyPartial,
  finds: ["general"],
  applies: isQuasilinear,
  run(task) {
    const { field } = task.polynomial;
    const weights = task.constants.slice(0, task.jets.variables.length).map((constant) => field.variable(constant));
    const forms = relations(task, "complete", (_, integrals) => combination(field, weights, [...integrals, field.one]));
    return forms.length > 0 ? closed(forms) : gaveUp("too few first integrals of the characteristics were found");
  },
};
