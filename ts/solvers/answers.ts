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

  constructor(private readonly equation: Equation, private readonly unknownName: string, private readonly constant: Variable) {}

  /** The forms in which the candidate would be shown. */
  statements(candidate: Candidate, factorField: Tower): Statement[] {
    return present(candidate, { equation: this.equation, constant: this.constant, factorField });
  }

  add(statements: readonly Statement[], method: string): void {
    for (const statement of statements) {
      const equations = statement.equations.map((relation) => printRelation(relation));
      if (this.solutions.some((known) => known.equations.join() === equations.join())) continue;
      const verdict = verify(this.equation, this.unknownName, statement);
      if (verdict === "fails") this.discredited.add(method);
      if (verdict !== "holds") continue;
      const { kind, auxiliary, constants, assumptions } = statement;
      this.solutions.push({ kind, equations, auxiliary: [...auxiliary], constants: [...constants], assumptions: [...assumptions], method, verified: "exact" });
    }
  }
}
