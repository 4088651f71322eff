// The solutions of a result, as records.
import { print, printRelation } from "../expression/print.js";
import type { SolutionKind } from "../problem/candidate.js";
import type { Condition } from "../problem/condition.js";
import { asEquation } from "../problem/equation.js";
import type { CheckedStatement } from "../problem/statement.js";
import type { TypedProblem } from "../problem/typed.js";
import { propertiesOf, type Properties } from "../verify/properties.js";

/** A verified solution or family of solutions, in the plain syntax. */
export interface Solution {
  kind: SolutionKind;
  /** One for each unknown, and one more for each auxiliary symbol. */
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

export class Listing {
  readonly solutions: Solution[] = [];

  constructor(
    private readonly typed: TypedProblem,
    private readonly conditions: readonly Condition[],
  ) {}

  /** Unless it is listed already. */
  add({ statement, verified, method }: CheckedStatement): void {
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
    const start = this.conditions.find(({ order, unknown }) => order === 0 && unknown === 0);
    const [{ left }] = relations;
    if (start && (auxiliary.length > 0 || left.kind !== "symbol" || left.name !== this.typed.unknowns[0].name))
      solution.point = [print(start.at), print(start.value)];
    const equation = kind === "complete" ? asEquation(this.typed) : null;
    const properties = equation && propertiesOf(equation, statement);
    if (properties) solution.properties = properties;
  }
}
