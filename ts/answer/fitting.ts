// Lists the members of true families that meet the conditions.
import type { Variable } from "../kernel/polynomial.js";
import type { Condition } from "../problem/condition.js";
import type { Equation } from "../problem/equation.js";
import type { Statement } from "../problem/statement.js";
import { isWellPosed } from "./conditions/check.js";
import { membersOf } from "./conditions/members.js";
import type { Listing } from "./listing.js";

export class Fitting {
  /** Whether the conditions leave one solution, once that has been asked. */
  private isUnique: boolean | undefined;

  constructor(
    private readonly equation: Equation,
    private readonly constants: readonly Variable[],
    private readonly conditions: readonly Condition[],
    private readonly listing: Listing,
  ) {}

  /** Tells whether the family has such a member. */
  addMembers(family: Statement, method: string): boolean {
    const { equation, conditions, constants, listing } = this;
    this.isUnique ??= isWellPosed(equation, conditions);
    if (this.isUnique && listing.solutions.length > 0) return true;
    let isMet = false;
    for (const [statement, verified] of membersOf(equation, family, conditions, constants)) {
      listing.add({ statement, verified, method });
      isMet = true;
      if (this.isUnique) break;
    }
    return isMet;
  }
}
