// Turns what a method found for one factor into answers: tidies a family, drops its members, and adds what it misses.
import { shortenedByMoebius } from "../algebra/factor/moebius.js";
import { Atoms } from "../differential/atoms.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Answers } from "../answer/answers.js";
import { FormBuilder, type Forms } from "../answer/forms/builder.js";
import type { Candidate, SolutionClass, Task } from "../problem/method.js";
import { isMember, limitsOf, singularSolutions } from "../methods/singular.js";
import { annulsSeparant } from "../methods/substitute.js";

export function belongs({ value, implicit }: Candidate, find: SolutionClass, x: Variable): boolean {
  return find === "general" || (!implicit && (find === "rational" || (find === "polynomial" && !value.den.has(x))));
}

/** The same family with another constant, which is to reach every member that it does, but for one at infinity. */
function reparametrized({ ode: { x, y }, constant, find }: Task, family: Candidate): Candidate | null {
  const { value, implicit } = family;
  const translates = [value.num, value.den].every((p) => p.derivative(x).equals(p.derivative(constant)));
  if (translates || find === "polynomial" || value.field.levels.some((level) => level.dependsOn(constant))) return null;
  // An implicit family is shortened as the ratio of its lower terms to its leading coefficient.
  const form = implicit ? value.formal.div(value.formal.lead(y).lead(x)) : value;
  const [shorter] = shortenedByMoebius([form], constant, [y, x]).values;
  return shorter.equals(form) ? null : { ...family, value: implicit ? value.field.of(shorter.num) : shorter };
}

/** The ways to state an algebraic family. Where any closed form is allowed, it may be solved by radicals. */
export function formsOfFamily(task: Task, family: Candidate): Forms {
  const forms = [family, reparametrized(task, family)].filter((form) => form !== null);
  const solved =
    task.find === "general" && family.implicit
      ? forms.flatMap(({ value }) => new FormBuilder(task, new Atoms(value.field)).byRadicals(value))
      : [];
  return [...forms.map((form) => [form]), ...solved];
}

export class Finisher {
  private readonly families: Candidate[] = [];

  constructor(
    private readonly task: Task,
    private readonly answers: Answers,
  ) {}

  /** Adds the most readable of the forms that passes verification, and its limit at an infinite constant. */
  addBestOf(forms: Forms, method: string): boolean {
    const {
      task: { ode, constant, find },
      answers,
    } = this;
    const best = answers.addBestOf(forms, ode.field, method);
    this.families.push(...(best ?? []));
    if (best && (find === "general" || find === "rational"))
      for (const limit of limitsOf(ode, best[0], constant)) this.addOne(limit, method);
    return best !== null;
  }

  /** Adds a solution of the class asked for, unless a family has it. */
  addOne(candidate: Candidate, method: string): void {
    const {
      task: { ode, constant, find },
      answers,
    } = this;
    if (
      !belongs(candidate, find, ode.x) ||
      (!answers.hasConditions && this.families.some((family) => isMember(ode, family, constant, candidate)))
    )
      return;
    const kind =
      candidate.kind === "singular" || (!candidate.atoms && annulsSeparant(ode, candidate)) ? "singular" : "particular";
    answers.add({ ...candidate, kind }, ode.field, method);
  }

  addAll(candidates: readonly Candidate[], method: string): void {
    for (const family of candidates.filter(({ kind }) => kind === "general")) {
      if (!this.addBestOf(formsOfFamily(this.task, family), method)) this.answers.discredited.add(method);
    }
    for (const candidate of candidates) if (candidate.kind !== "general") this.addOne(candidate, method);
  }

  /**
   * A solution along which the separant does not vanish is the only one through its points, so it is a member of a
   * rational general solution, perhaps at an infinite constant. These are the others.
   */
  addSingular(): void {
    const { ode, find } = this.task;
    if (find === "general" || find === "rational")
      for (const candidate of singularSolutions(ode)) this.addOne(candidate, "discriminant");
  }
}
