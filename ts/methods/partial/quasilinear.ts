// Σ aᵢ(x, u)·∂u/∂xᵢ = c(x, u). Its solutions are the relations among the first integrals of the field (a, c).
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination } from "../../algebra/linear/relations.js";
import { Atoms } from "../../differential/atoms.js";
import { firstIntegrals } from "../../calculus/first-integrals/characteristics.js";
import { isolate } from "../../calculus/inversion/isolate.js";
import type { JetEquation } from "../../differential/jets.js";
import type { Forms } from "../../answer/forms/builder.js";
import type { Candidate, SolutionKind } from "../../problem/method.js";
import { gradientOf, isFirstOrder, type PartialMethod, type PartialTask } from "./method.js";

function isQuasilinear(equation: JetEquation): boolean {
  const gradient = gradientOf(equation);
  return isFirstOrder(equation) && gradient.every((p) => gradient.every((q) => !equation.polynomial.partial(p).has(q)));
}

/** One integral as a function of the others. */
function relations(
  task: PartialTask,
  kind: SolutionKind,
  combine: (atoms: Atoms, integrals: Fraction[]) => Fraction,
): Forms {
  const {
    polynomial,
    jets: { unknown, variables },
    steps,
  } = task;
  const gradient = gradientOf(task);
  const atoms = new Atoms(polynomial.field);
  const components = [
    ...gradient.map((p) => polynomial.partial(p)),
    gradient.reduce((rest, p) => rest.coefficient(p, 0), polynomial).neg(),
  ];
  const integrals = firstIntegrals(atoms, [...variables, unknown], components) ?? [];
  for (const integral of steps.wanted ? integrals : [])
    steps.addClosedForm("The characteristics have the first integral", integral, atoms);
  return integrals.flatMap((left, k): Candidate[][] => {
    if (!atoms.dependsOn(left, unknown)) return [];
    const right = combine(atoms, integrals.toSpliced(k, 1));
    const value = isolate(atoms, left.sub(right), unknown, variables);
    return [
      [value ? { kind, atoms, value: atoms.reduce(value) } : { kind, atoms, value: left, right, implicit: true }],
    ];
  });
}

/** With an arbitrary function. There are none for an equation that is not quasilinear. */
export function generalSolutions(task: PartialTask): Forms {
  return isQuasilinear(task) ? relations(task, "general", (atoms, integrals) => atoms.call("F1", ...integrals)) : [];
}

export const characteristics: PartialMethod = {
  name: "characteristics",
  applies: isQuasilinear,
  run(task) {
    const { field } = task.polynomial;
    const weights = task.constants.slice(0, task.jets.variables.length).map((constant) => field.variable(constant));
    const forms = relations(task, "complete", (_, integrals) => combination(field, weights, [...integrals, field.one]));
    return forms.length > 0 ? forms : "too few first integrals of the characteristics were found";
  },
};
