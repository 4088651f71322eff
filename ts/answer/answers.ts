// Collects an equation's solutions. Nothing gets in without passing the verifier.
import type { Tower } from "../algebra/fields/tower.js";
import { print, printRelation } from "../expression/print.js";
import { unlessUnreadable } from "../expression/reader.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Forms } from "./forms/builder.js";
import { withTypedRoots } from "./forms/typed-roots.js";
import { isWellPosed } from "./conditions/check.js";
import { mayJump } from "./conditions/cuts.js";
import { membersOf } from "./conditions/members.js";
import type { Condition } from "../problem/condition.js";
import { withTidyConstants } from "./forms/constants.js";
import { varyingRadicals, type Equation } from "../problem/equation.js";
import type { Candidate, SolutionKind } from "../problem/method.js";
import { present, type Statement } from "./forms/present.js";
import { byReadability, type Style } from "./forms/readability.js";
import { propertiesOf, type Properties } from "../verify/properties.js";
import { verify, type Verdict } from "../verify/verify.js";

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
  /** For an implicit or parametric solution that was fitted to a value: the variable and the unknown there, which select its branch. */
  point?: [string, string];
}

export class Answers {
  readonly solutions: Solution[] = [];
  /** The methods that proposed something that failed verification. Nothing can be claimed on their word. */
  readonly discredited = new Set<string>();
  /** Whether a solution was left out because it has the wrong signs of the radicals, which only floating point has shown. */
  hasDroppedBranch = false;
  /** Takes a candidate from the equation that is being solved to the typed one. */
  back = (candidate: Candidate): Candidate => candidate;
  /** Whether the conditions leave one solution, once that has been asked. */
  private isUnique: boolean | undefined;

  constructor(
    private readonly equation: Equation,
    private readonly constants: readonly Variable[],
    private readonly conditions: readonly Condition[] = [],
  ) {}

  get hasConditions(): boolean {
    return this.conditions.length > 0;
  }

  private statements(candidate: Candidate, factorField: Tower): Statement[] {
    return present(candidate, { equation: this.equation, constants: this.constants, factorField });
  }

  /** For a statement that holds. */
  list(statement: Statement, verified: Solution["verified"], method: string): void {
    const { kind, equations: relations, auxiliary, constants, assumptions } = statement;
    const equations = relations.map((relation) => printRelation(relation));
    if (this.solutions.some((known) => known.equations.join() === equations.join())) return;
    const solution: Solution = {
      kind,
      equations,
      auxiliary: [...auxiliary],
      constants: [...constants],
      assumptions: [...assumptions],
      method,
      verified,
    };
    this.solutions.push(solution);
    const start = this.conditions.find(({ order }) => order === 0);
    if (
      start &&
      (auxiliary.length > 0 ||
        relations[0].left.kind !== "symbol" ||
        relations[0].left.name !== this.equation.parsed.unknown)
    )
      solution.point = [print(start.at), print(start.value)];
    const properties = kind === "complete" ? propertiesOf(this.equation, statement) : undefined;
    if (properties !== undefined) solution.properties = properties;
  }

  /** Lists the members of a true statement that meet the conditions, and tells whether there are any. */
  private listMembers(statement: Statement, method: string): boolean {
    const { equation, conditions, constants } = this;
    this.isUnique ??= isWellPosed(equation, conditions);
    if (this.isUnique && this.solutions.length > 0) return true;
    let isMet = false;
    for (const [member, verified] of membersOf(equation, statement, conditions, constants)) {
      this.list(member, verified, method);
      isMet = true;
      if (this.isUnique) break;
    }
    return isMet;
  }

  /** Whether anything was listed for it. */
  private record(statement: Statement, verdict: Verdict, method: string): boolean {
    this.hasDroppedBranch ||= verdict === "other-branch";
    if (this.conditions.length > 0)
      return verdict !== "fails" && verdict !== "undefined" && this.listMembers(statement, method);
    if (verdict.startsWith("holds")) this.list(statement, verdict === "holds" ? "exact" : "numeric", method);
    return verdict.startsWith("holds");
  }

  /** For a solution that a method is sure of. */
  add(candidate: Candidate, factorField: Tower, method: string): void {
    for (const statement of this.statements(this.back(candidate), factorField)) {
      const verdict = verify(this.equation, statement);
      if (verdict === "fails") this.discredited.add(method);
      this.record(statement, verdict, method);
    }
  }

  /** The verifier cannot prove every true closed form, so a failure here discredits nothing. */
  private offer(statements: readonly Statement[], method: string): "listed" | "true" | "failed" {
    const verdicts: Verdict[] = [];
    for (const statement of statements) {
      verdicts.push(unlessUnreadable(() => verify(this.equation, statement)) ?? "fails");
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
    const { equation, constants } = this;
    const style: Style = {
      equation,
      // A definite integral of a typed root is continuous, where its closed form may jump.
      keepsIntegrals: this.hasConditions && varyingRadicals(equation).length > 0,
      mayReplace: (closed, integral) =>
        !this.hasConditions || unlessUnreadable(() => mayJump(equation, this.conditions, closed, integral)) === false,
      tidy: (branches) =>
        withTidyConstants(branches, constants, [equation.unknown, ...equation.variables]).map((branch) =>
          withTypedRoots(branch, equation),
        ),
      write: (branch) => this.statements(branch, factorField),
    };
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
