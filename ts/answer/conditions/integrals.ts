// Prepares the integrals of a family for fitting.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { valueOf } from "../../calculus/integrate/primitive.js";
import { unlessUndefined } from "../../kernel/errors.js";
import { partsOf, substituted, type Candidate } from "../../problem/candidate.js";
import type { FitTask } from "./task.js";

/** ∫ (f + C·g) = ∫ f + C·∫ g, so that the constant can be solved for. */
export function withConstantsOutside(task: FitTask, candidate: Candidate): Candidate {
  const { functions, constants } = task;
  for (const [variable, { kind, args }] of partsOf(candidate).flatMap((part) => functions.within(part))) {
    const [f, bound, upper] = args;
    const constant =
      kind === "integral" && args.length === 3
        ? constants.find((v) => f.degree(v) === 1 && !f.den.has(v) && functions.hiding(f, v).length === 0)
        : undefined;
    if (constant === undefined) continue;
    const [s] = bound.variables;
    const part = functions.substitute(valueOf(functions, integrate(functions, f.lead(constant), s)), s, upper);
    const rest = f.coefficient(constant, 0);
    const value = part
      .mul(f.field.variable(constant))
      .add(rest.isZero ? rest : functions.call("Integral", rest, bound, upper));
    return withConstantsOutside(task, substituted(candidate, variable, value));
  }
  return candidate;
}

/** Each antiderivative starts at the first place, where that fixes its upper limit. */
export function withDefiniteIntegrals(task: FitTask, candidate: Candidate): Candidate {
  const { functions, x, unknowns, places } = task;
  const [{ at }] = places;
  if (at === null) return candidate;
  const atStart = (f: Fraction): Fraction =>
    unknowns.reduce(
      (g, y, k) => functions.substitute(g, y, task.valueAt(places[0], k) ?? g.field.variable(y)),
      functions.substitute(f, x, at),
    );
  const moving = [...unknowns, ...(candidate.auxiliary ?? []).map(({ variable }) => variable)];
  const integrals = partsOf(candidate)
    .flatMap((part) => functions.within(part))
    .filter(([, { name }]) => name === "Integral");
  for (const [variable, { name, args }] of integrals.filter(([, generator]) => generator.args.length === 3)) {
    // One inside another goes up to the variable of that, which comes first and so has its lower limit by now.
    const outer = integrals.find(([, generator]) => functions.dependsOn(generator.args[0], variable))?.[1].args;
    if (outer?.length === 3) continue;
    const lower = unlessUndefined(() =>
      outer ? functions.substitute(args[2], outer[1].variables[0], outer[3]) : atStart(args[2]),
    );
    if (lower !== null && !moving.some((v) => functions.dependsOn(lower, v)))
      return withDefiniteIntegrals(task, substituted(candidate, variable, functions.call(name, ...args, lower)));
  }
  return candidate;
}
