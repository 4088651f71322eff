// General solutions in arbitrary functions, and the ordinary equations that lead to them.
import { assign, commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { withTidyConstants } from "../../answer/forms/constants.js";
import type { DifferentialField } from "../../differential/field.js";
import type { JetEquation } from "../../differential/jets.js";
import type { Variable } from "../../kernel/polynomial.js";
import { hasIntegral, partsOf, shortestFirst, type Candidate } from "../../problem/candidate.js";
import type { Task } from "../../problem/method.js";
import { withFreeRoots, withValues } from "../branches.js";

/** An arbitrary function, and its arguments. */
export interface Profile {
  readonly name: string;
  readonly phases: readonly Fraction[];
}

export interface Superposition {
  readonly value: Fraction;
  readonly profiles: readonly Profile[];
}

/** F1, F2, …, but for the names that the equation has. */
export function namedProfiles(
  { problem: { functions, equations } }: Task,
  phases: readonly (readonly Fraction[])[],
): Profile[] {
  const taken = equations
    .flatMap((f) => functions.parts(f))
    .flatMap((part) => functions.within(part))
    .map(([, { name }]) => name.split("'")[0]);
  return Array.from({ length: phases.length + taken.length }, (_, k) => `F${k + 1}`)
    .filter((name) => !taken.includes(name))
    .slice(0, phases.length)
    .map((name, k) => ({ name, phases: phases[k] }));
}

/** The shortest explicit form of a general solution of each factor of an ordinary equation, of those with all the constants. */
export function explicitSolutions(
  task: Task,
  functions: DifferentialField,
  { polynomial, jets }: JetEquation,
  constants: readonly Variable[],
): Fraction[] {
  const families = task.solve({ polynomial: polynomial.in(functions.field), jets }, constants);
  const cost = (form: readonly Candidate[]): number => Number(hasIntegral(form[0]));
  const [best = []] = shortestFirst(families.at(0)?.forms ?? [])
    .filter(([{ implicit, auxiliary = [] }]) => !implicit && auxiliary.length === 0)
    .sort((a, b) => cost(a) - cost(b));
  const tidy =
    best.length > 0
      ? withTidyConstants(best, constants, [jets.unknown, ...task.problem.unknowns[0].variables, ...jets.variables])
      : [];
  return tidy.flatMap((branch) => {
    const field = commonField(partsOf(branch));
    if (!field.contains(functions.field) && !functions.field.contains(field)) return [];
    functions.include(field.one);
    return [branch.value.in(functions.field)];
  });
}

/** The general solution of an ordinary equation, whose constants become functions of the invariants. */
export function withFunctionsForConstants(
  task: Task,
  functions: DifferentialField,
  equation: JetEquation,
  invariants: readonly Fraction[],
): Superposition | null {
  const constants = Array.from({ length: equation.jets.order(equation.polynomial) }, () =>
    functions.field.pool.fresh(),
  );
  const [solution] = explicitSolutions(task, functions, equation, constants);
  const free = solution && withFreeRoots(functions, solution, [...constants, ...task.problem.unknowns[0].variables]);
  if (!free || !constants.every((constant) => functions.dependsOn(free, constant))) return null;
  const profiles = namedProfiles(
    task,
    constants.map(() => invariants),
  );
  const calls = profiles.map(({ name, phases }) => functions.call(name, ...phases));
  return { value: withValues(functions, free, assign(constants, calls)), profiles };
}
