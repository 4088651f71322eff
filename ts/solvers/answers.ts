// Collects an equation's solutions. Nothing gets in without passing the verifier.
import type { Tower } from "../algebra/tower.js";
import { printRelation } from "../expression/print.js";
import { DependentRadical } from "../expression/reader.js";
import { ParasolError } from "../kernel/errors.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Forms } from "./closed/forms.js";
import { withTidyConstants } from "./constants.js";
import type { Equation } from "./equation.js";
import type { Candidate, SolutionKind } from "./method.js";
import { present, type Statement } from "./present.js";
import { byReadability } from "./readability.js";
import { propertiesOf, type Properties } from "./verify/properties.js";
import { verify, type Verdict } from "./verify/verify.js";

export interface Solution {
  kind: SolutionKind;
  /** One for the unknown, and one more for each auxiliary symbol. */
  equations: string[];
  auxiliary: string[];
  constants: string[];
  /** Conditions on the parameters, such as `a - 1 != 0`. */
  assumptions: string[];
  method: string;
  verified: "exact" | "numeric";
  /** For a complete solution of a first-order partial equation. */
  properties?: Properties;
}

export class Answers {
  readonly solutions: Solution[] = [];
  /** The methods that proposed something that failed verification. Nothing can be claimed on their word. */
  readonly discredited = new Set<string>();
  /** Whether a solution was left out because it has the wrong signs of the radicals, which only floating point has shown. */
  hasDroppedBranch = false;
  /** Takes a candidate from the equation that is being solved to the typed one. */
  back = (candidate: Candidate): Candidate => candidate;

  constructor(private readonly equation: Equation, private readonly constants: readonly Variable[]) {}

  private statements(candidate: Candidate, factorField: Tower): Statement[] {
    return present(candidate, { equation: this.equation, constants: this.constants, factorField });
  }

  private record(statement: Statement, verdict: Verdict, method: string): void {
    const { kind, equations: relations, auxiliary, constants, assumptions } = statement;
    this.hasDroppedBranch ||= verdict === "other-branch";
    const equations = relations.map((relation) => printRelation(relation));
    if (!verdict.startsWith("holds") || this.solutions.some((known) => known.equations.join() === equations.join())) return;
    const verified = verdict === "holds" ? "exact" : "numeric";
    const solution: Solution = { kind, equations, auxiliary: [...auxiliary], constants: [...constants], assumptions: [...assumptions], method, verified };
    this.solutions.push(solution);
    const properties = kind === "complete" ? propertiesOf(this.equation, statement) : undefined;
    if (properties !== undefined) solution.properties = properties;
  }

  /** For a solution that a method is sure of. */
  add(candidate: Candidate, factorField: Tower, method: string): void {
    for (const statement of this.statements(this.back(candidate), factorField)) {
      const verdict = verify(this.equation, statement);
      if (verdict === "fails") this.discredited.add(method);
      this.record(statement, verdict, method);
    }
  }

  /** The verifier cannot read or prove every true closed form, so a failure here discredits nothing. */
  private offer(statements: readonly Statement[], method: string): boolean {
    const verdicts: Verdict[] = [];
    try {
      for (const statement of statements) if (verdicts.push(verify(this.equation, statement)) && verdicts.includes("fails")) return false;
    } catch (error) {
      if (error instanceof ParasolError || error instanceof DependentRadical) return false;
      throw error;
    }
    statements.forEach((statement, k) => this.record(statement, verdicts[k], method));
    return verdicts.some((verdict) => verdict.startsWith("holds"));
  }

  /** Adds the most readable of the forms that passes verification, and returns it as it was given. */
  addBestOf(forms: Forms, factorField: Tower, method: string | ((index: number) => string)): readonly Candidate[] | null {
    const { equation: { unknown, variables }, constants } = this;
    const tidy = forms.map((branches) => withTidyConstants(branches.map(this.back), constants, [unknown, ...variables]));
    for (const { statements, index } of byReadability(tidy, (branch) => this.statements(branch, factorField))) {
      if (this.offer(statements, typeof method === "string" ? method : method(index))) return forms[index];
    }
    return null;
  }
}
