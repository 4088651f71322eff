// What goes with a complete solution of a partial equation: the general solution, and the envelope.
import { solveSystem } from "../../algebra/ideal/system.js";
import type { Answers } from "../../answer/answers.js";
import type { JetEquation } from "../../differential/jets.js";
import { characteristics, generalSolutions } from "../../methods/partial/quasilinear.js";
import { gradientOf, isFirstOrder, isShortSolution, type PartialTask } from "../../methods/partial/shape.js";
import { isExplicit, type Candidate, type Forms } from "../../problem/candidate.js";
import { withinLimits } from "../../problem/guard.js";
import { isAlgebraic } from "../../problem/problem.js";
import { tentatively } from "../../problem/steps.js";
import { Finisher, type Offer } from "./finisher.js";

/** The general and singular solutions are extras, and must leave time for the rest. */
const SHARE_OF_TIME = 0.4;

/** The envelope of every complete solution: where F and its derivatives in the pᵢ vanish. */
function envelopes(equation: JetEquation): Candidate[] {
  const {
    polynomial,
    polynomial: { field },
    jets,
  } = equation;
  const gradient = gradientOf(equation);
  const conditions = [polynomial, ...gradient.map((p) => polynomial.partial(p))].filter((f) => !f.isZero);
  return solveSystem(field, conditions, [...gradient, jets.unknown]).flatMap(
    ({ values, free, field: { levels } }): Candidate[] => {
      const value = values.get(jets.unknown);
      const isPlain = levels.every((level) => [...free, ...jets.variables].every((v) => !level.dependsOn(v)));
      return value && isPlain && free.every((v) => !value.has(v)) ? [{ kind: "singular", value }] : [];
    },
  );
}

export class PartialFinisher extends Finisher {
  constructor(
    protected override readonly task: PartialTask,
    answers: Answers,
    private readonly only: string | undefined,
  ) {
    super(task, answers);
  }

  /** The short explicit forms as they come, and at the end the other explicit ones before the rest. */
  override nextBatch(waiting: readonly Offer[], isLast: boolean): readonly Offer[] {
    const best = waiting.filter(({ form }) => (isLast ? isExplicit(form) : isShortSolution(form, this.task)));
    return isLast && best.length === 0 ? waiting : best;
  }

  /** Those of the other factors are complete solutions too. */
  override addMissed({ missed, method }: Offer): void {
    this.addAll(missed, method);
  }

  override addAll(candidates: readonly Candidate[], method: string): void {
    for (const candidate of candidates) this.answers.addBestOf([[candidate]], this.task.polynomial.field, method);
  }

  override finish(): boolean {
    const { task, answers, only = characteristics.name } = this;
    const { field } = task.polynomial;
    if (task.find !== "general") return false;
    const extras = (work: () => Forms): Forms => withinLimits(field, SHARE_OF_TIME, work) ?? [];
    const general =
      only === characteristics.name &&
      tentatively(task.steps, () =>
        answers.addBestOf(
          extras(() => generalSolutions(task)),
          field,
          only,
        ),
      );
    for (const form of isFirstOrder(task) && isAlgebraic(task.problem)
      ? extras(() => envelopes(task).map((candidate) => [candidate]))
      : [])
      answers.addBestOf([form], field, "envelope");
    return Boolean(general);
  }

  override explain(reasons: readonly string[]): readonly string[] {
    const { find } = this.task;
    if (find !== "general") return [`no method for find: ${find} applies to partial differential equations`];
    return reasons.length > 0
      ? reasons
      : ["no method applies, and no linear transformation makes the equation autonomous"];
  }
}
