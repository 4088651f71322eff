// Admits candidates to a result. Nothing gets in without passing the verifier.
import type { Tower } from "../algebra/fields/tower.js";
import { unlessUnreadable } from "../expression/reader.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Candidate, Forms } from "../problem/candidate.js";
import { plainConditions, type Condition, type LinearCondition } from "../problem/condition.js";
import type { Statement } from "../problem/statement.js";
import type { Steps } from "../problem/steps.js";
import type { TypedProblem } from "../problem/typed.js";
import { verify, type Verdict } from "../verify/verify.js";
import { Fitting } from "./fitting.js";
import { present } from "./forms/present.js";
import { byReadability } from "./forms/readability.js";
import { Listing, type Solution } from "./listing.js";
import { styleFor } from "./style.js";

export class Answers {
  readonly listing: Listing;
  /** The methods that proposed something that failed verification. Nothing can be claimed on their word. */
  readonly discredited = new Set<string>();
  /** Whether a solution was left out because it has the wrong signs of the radicals, which only floating point has shown. */
  hasDroppedBranch = false;
  /** Takes a candidate from the problem that is being solved to the typed one. */
  back = (candidate: Candidate): Candidate => candidate;
  /** The statements that hold, whether or not they have members that meet the conditions. */
  readonly families: { readonly statement: Statement; readonly method: string }[] = [];
  private readonly fitting: Fitting | null;
  private readonly conditions: readonly Condition[];

  constructor(
    private readonly typed: TypedProblem,
    private readonly constants: readonly Variable[],
    readonly linearConditions: readonly LinearCondition[] = [],
    steps?: Steps,
  ) {
    this.conditions = plainConditions(linearConditions);
    this.listing = new Listing(typed, this.conditions);
    this.fitting = this.hasConditions ? new Fitting(typed, constants, linearConditions, this.listing, steps) : null;
  }

  get solutions(): Solution[] {
    return this.listing.solutions;
  }

  get hasConditions(): boolean {
    return this.linearConditions.length > 0;
  }

  /** Whether anything was listed for it. */
  private record(statement: Statement, verdict: Verdict, method: string): boolean {
    this.hasDroppedBranch ||= verdict === "other-branch";
    if (verdict.startsWith("holds")) this.families.push({ statement, method });
    if (this.hasConditions)
      return (
        verdict !== "fails" &&
        verdict !== "undefined" &&
        (this.fitting?.addMembers(statement, verdict, method) ?? false)
      );
    if (verdict.startsWith("holds"))
      this.listing.add({ statement, verified: verdict === "holds" ? "exact" : "numeric", method });
    return verdict.startsWith("holds");
  }

  /** For a solution that a method is sure of. */
  add(candidate: Candidate, factorField: Tower, method: string): void {
    const { typed, constants } = this;
    for (const statement of present(this.back(candidate), { typed, constants, factorField })) {
      const verdict = verify(typed, statement);
      if (verdict === "fails") this.discredited.add(method);
      this.record(statement, verdict, method);
    }
  }

  /** The verifier cannot prove every true closed form, so a failure here discredits nothing. */
  private offer(statements: readonly Statement[], method: string): "listed" | "true" | "failed" {
    const verdicts: Verdict[] = [];
    for (const statement of statements) {
      verdicts.push(unlessUnreadable(() => verify(this.typed, statement)) ?? "fails");
      if (verdicts.includes("fails")) return "failed";
    }
    const listed = statements.filter((statement, k) => this.record(statement, verdicts[k], method));
    return listed.length > 0 ? "listed" : verdicts.some((verdict) => verdict.startsWith("holds")) ? "true" : "failed";
  }

  /** Adds the most readable of the forms that passes verification, and returns it as it was given. */
  addBestOf(
    forms: Forms,
    factorField: Tower,
    method: string | ((index: number) => string),
  ): readonly Candidate[] | null {
    const { typed, constants, conditions } = this;
    const style = styleFor({ typed, constants, factorField }, conditions);
    // A member that meets the conditions may be on a branch that only another form has.
    let best: readonly Candidate[] | null = null;
    for (const { statements, index } of byReadability(
      forms.map((branches) => branches.map(this.back)),
      style,
    )) {
      const outcome = this.offer(statements, typeof method === "string" ? method : method(index));
      if (outcome === "listed") return forms[index];
      if (outcome === "true") best ??= forms[index];
    }
    return best;
  }
}
