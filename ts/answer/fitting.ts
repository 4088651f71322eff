// Lists the members of true families that meet the conditions.
import type { Variable } from "../kernel/polynomial.js";
import { plainConditions, type LinearCondition } from "../problem/condition.js";
import { asEquation } from "../problem/equation.js";
import type { Statement } from "../problem/statement.js";
import type { TypedProblem } from "../problem/typed.js";
import { isWellPosed } from "./conditions/cauchy.js";
import { Members } from "./fitted/members.js";
import type { Listing } from "./listing.js";

export class Fitting {
  private readonly members: Members;
  /** Whether the conditions leave one solution, once that has been asked. */
  private isUnique: boolean | undefined;

  constructor(
    private readonly typed: TypedProblem,
    constants: readonly Variable[],
    private readonly conditions: readonly LinearCondition[],
    private readonly listing: Listing,
  ) {
    this.members = new Members(typed, conditions, constants);
  }

  /** Tells whether the family has such a member. */
  addMembers(family: Statement, method: string): boolean {
    const { listing } = this;
    const equation = asEquation(this.typed);
    this.isUnique ??= equation !== null && isWellPosed(equation, plainConditions(this.conditions));
    if (this.isUnique && listing.solutions.length > 0) return true;

    let isMet = false;
    for (const member of this.members.of(family)) {
      listing.add({ ...member, method });
      isMet = true;
      if (this.isUnique) break;
    }
    return isMet;
  }
}
