// Finishes a first-order equation over K(x): tidies a family, drops its members, and adds what it misses.
import type { Answers } from "../../answer/answers.js";
import { FormBuilder } from "../../answer/forms/builder.js";
import { withShortConstant } from "../../answer/forms/short-constant.js";
import { DifferentialField } from "../../differential/field.js";
import type { Variable } from "../../kernel/polynomial.js";
import { polynomial, polynomialSolutions } from "../../methods/first-order/rational/fixed-poles.js";
import type { FirstOrderTask } from "../../methods/shapes.js";
import { isMember, limitsOf, singularSolutions } from "../../methods/singular.js";
import { annulsSeparant } from "../../methods/substitute.js";
import { isSameCandidate, type Candidate, type Family, type Forms } from "../../problem/candidate.js";
import type { SolutionClass } from "../../problem/method.js";
import { allOf, type Outcome } from "../../problem/outcome.js";
import { Finisher, type Offer } from "./finisher.js";

export function belongs({ value, implicit }: Candidate, find: SolutionClass, x: Variable): boolean {
  return find === "general" || (!implicit && (find === "rational" || (find === "polynomial" && !value.den.has(x))));
}

/** The same family with another constant, which is to reach every member that it does, but for one at infinity. */
function reparametrized({ ode: { x, y }, constant, find }: FirstOrderTask, family: Candidate): Candidate | null {
  const { value, implicit } = family;
  const translates = [value.num, value.den].every(
    (p) => p.degree(x) === p.degree(constant) && p.derivative(x).equals(p.derivative(constant)),
  );
  if (translates || find === "polynomial" || value.field.levels.some((level) => level.dependsOn(constant))) return null;
  // An implicit family is shortened as the ratio of its lower terms to its leading coefficient.
  const form = implicit ? value.formal.div(value.formal.lead(y).lead(x)) : value;
  const shorter = withShortConstant(form, constant, [y, x]);
  return shorter.equals(form) ? null : { ...family, value: implicit ? value.field.of(shorter.num) : shorter };
}

/** The ways to state an algebraic family. Where any closed form is allowed, it may be solved by radicals. */
function formsOfFamily(task: FirstOrderTask, family: Candidate): Forms {
  const other = reparametrized(task, family);
  const forms = other ? [family, other] : [family];
  const solved =
    task.find === "general" && family.implicit
      ? forms.flatMap(({ value }) => new FormBuilder(task, new DifferentialField(value.field)).byRadicals(value))
      : [];
  return [...forms.map((form) => [form]), ...solved];
}

/** For an equation that arises in solving another. Null if the outcome has no general solution. */
export function firstOrderFamily(task: FirstOrderTask, outcome: Outcome): Family | null {
  const { ode, constant } = task;
  const [forms, more] =
    outcome.status === "closed"
      ? [outcome.forms, outcome.solutions]
      : outcome.status === "general"
        ? [formsOfFamily(task, outcome.solution), limitsOf(ode, outcome.solution, constant)]
        : [[], []];
  return forms.length > 0 ? { forms, missed: [...more, ...singularSolutions(ode)] } : null;
}

export class FirstOrderFinisher extends Finisher {
  private readonly families: Candidate[] = [];
  /** A limit of the family is often a singular solution, or an invariant curve, as well. */
  private readonly seen: Candidate[] = [];

  constructor(
    protected override readonly task: FirstOrderTask,
    answers: Answers,
    private readonly only: string | undefined,
  ) {
    super(task, answers);
  }

  /** The family's limit at an infinite constant comes first. */
  override addMissed({ form, method, missed }: Offer): void {
    const { ode, constant, find } = this.task;
    this.families.push(...form);
    if (find === "general" || find === "rational")
      for (const limit of limitsOf(ode, form[0], constant)) this.addOne(limit, method);
    this.addAll(missed, method);
  }

  /** Adds a solution of the class asked for, unless a family has it. */
  private addOne(candidate: Candidate, method: string): void {
    const {
      task: { ode, constant, find },
      answers,
    } = this;
    if (this.seen.some((other) => isSameCandidate(other, candidate))) return;
    this.seen.push(candidate);
    if (
      !belongs(candidate, find, ode.x) ||
      (!answers.hasConditions && this.families.some((family) => isMember(ode, family, constant, candidate)))
    )
      return;
    const kind =
      candidate.kind === "singular" || (!candidate.functions && annulsSeparant(ode, candidate))
        ? "singular"
        : "particular";
    answers.add({ ...candidate, kind }, ode.field, method);
  }

  /** The limits of a curve that was solved by radicals, which its branches do not show. */
  private limitsLost(family: Candidate, { implicit, functions }: Candidate): Candidate[] {
    const { ode, constant, find } = this.task;
    return find === "general" && family.implicit && !implicit && functions ? limitsOf(ode, family, constant) : [];
  }

  override addAll(candidates: readonly Candidate[], method: string): void {
    for (const family of candidates.filter(({ kind }) => kind === "general")) {
      const form = this.answers.addBestOf(formsOfFamily(this.task, family), this.task.ode.field, method);
      if (form === null) this.answers.discredited.add(method);
      else this.addMissed({ form, method, missed: this.limitsLost(family, form[0]) });
    }
    for (const candidate of candidates) if (candidate.kind !== "general") this.addOne(candidate, method);
  }

  /**
   * A solution along which the separant does not vanish is the only one through its points, so it is a member of a
   * rational general solution, perhaps at an infinite constant. These are the others.
   */
  private addSingular(): void {
    const { ode, find } = this.task;
    if (find === "general" || find === "rational")
      for (const candidate of singularSolutions(ode)) this.addOne(candidate, "discriminant");
  }

  override finish(last: Outcome | null): boolean {
    const { ode, find, constant } = this.task;
    if (last === null && find === "rational" && (this.only ?? polynomial.name) === polynomial.name)
      this.addAll(allOf(polynomialSolutions(ode, constant), constant).solutions, polynomial.name);
    if (last?.status !== "all" || last.lacksSingular) this.addSingular();
    return false;
  }
}
