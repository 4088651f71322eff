// Collects an equation's solutions. Nothing gets in without passing the verifier.
import type { Tower } from "../algebra/tower.js";
import { printRelation } from "../expression/print.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Equation } from "./equation.js";
import type { Candidate, SolutionKind } from "./method.js";
import { present, type Statement } from "./present.js";
import { verify } from "./verify.js";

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
}

export class Answers {
  readonly solutions: Solution[] = [];
  /** The methods that proposed something that failed verification. Nothing can be claimed on their word. */
  readonly discredited = new Set<string>();

  constructor(private readonly equation: Equation, private readonly unknownName: string, private readonly constants: readonly Variable[]) {}

  /** The forms in which the candidate would be shown. */
  statements(candidate: Candidate, factorField: Tower): Statement[] {
    return present(candidate, { equation: this.equation, constants: this.constants, factorField });
  }

  private record({ kind, equations: relations, auxiliary, constants, assumptions }: Statement, method: string): void {
    const equations = relations.map((relation) => printRelation(relation));
    if (this.solutions.some((known) => known.equations.join() === equations.join())) return;
    this.solutions.push({ kind, equations, auxiliary: [...auxiliary], constants: [...constants], assumptions: [...assumptions], method, verified: "exact" });
  }

  add(statements: readonly Statement[], method: string): void {
    for (const statement of statements) {
      const verdict = verify(this.equation, this.unknownName, statement);
      if (verdict === "fails") this.discredited.add(method);
      if (verdict === "holds") this.record(statement, method);
    }
  }

  /** Adds the statements only if they all hold. The verifier cannot prove every true closed form, so a failure discredits nothing. */
  offer(statements: readonly Statement[], method: string): boolean {
    const hold = statements.every((statement) => verify(this.equation, this.unknownName, statement) === "holds");
    if (hold) for (const statement of statements) this.record(statement, method);
    return hold;
  }
}
