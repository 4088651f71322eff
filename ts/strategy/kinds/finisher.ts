// What a general solution can miss depends on the kind of problem. A finisher adds that, and words a failure.
import type { Answers } from "../../answer/answers.js";
import type { Candidate } from "../../problem/candidate.js";
import type { Task } from "../../problem/method.js";
import type { Outcome } from "../../problem/outcome.js";

/** A form that waits to be verified, with the solutions that its family may miss. */
export interface Offer {
  readonly form: readonly Candidate[];
  readonly method: string;
  readonly missed: readonly Candidate[];
}

export class Finisher {
  constructor(
    protected readonly task: Task,
    protected readonly answers: Answers,
  ) {}

  /** The forms to verify next. `isLast` tells that no method is left. */
  nextBatch(waiting: readonly Offer[], _isLast: boolean): readonly Offer[] {
    return waiting;
  }

  /** After a form has been verified. */
  addMissed({ missed, method }: Offer): void {
    const { field } = this.task.problem.functions;
    for (const candidate of missed)
      this.answers.addBestOf(
        [[{ ...candidate, kind: candidate.kind === "singular" ? "singular" : "particular" }]],
        field,
        method,
      );
  }

  /** For solutions that a method is sure of. */
  addAll(candidates: readonly Candidate[], method: string): void {
    for (const candidate of candidates) this.answers.add(candidate, this.task.problem.functions.field, method);
  }

  /** Once the methods have ended with this outcome, or with none that decides. Tells whether it has decided the problem. */
  finish(_last: Outcome | null): boolean {
    return false;
  }

  /** Why the problem is not solved, given where each method stopped. */
  explain(reasons: readonly string[], _reduction: string | undefined): readonly string[] {
    return reasons.length > 0 ? reasons : [`no method for find: ${this.task.find} applies`];
  }
}
