// Lists the members of true families that meet the conditions.
import { unlessUnreadable } from "../expression/reader.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Complex } from "../numeric/complex.js";
import type { LinearCondition } from "../problem/condition.js";
import type { Statement } from "../problem/statement.js";
import type { TypedProblem } from "../problem/typed.js";
import type { Verdict } from "../verify/verify.js";
import { isWellPosed } from "./conditions/cauchy.js";
import { Members, type Member } from "./fitted/members.js";
import type { Listing } from "./listing.js";

/** The relative difference that rounding explains. */
const SAME_VALUE = 1e-10;

export class Fitting {
  private readonly members: Members;
  private readonly seen: (readonly Complex[])[] = [];
  /** Whether the conditions leave one solution, once that has been asked. */
  private isUnique: boolean | undefined;

  constructor(
    typed: TypedProblem,
    constants: readonly Variable[],
    conditions: readonly LinearCondition[],
    private readonly listing: Listing,
  ) {
    this.members = new Members(typed, conditions, constants);
  }

  /** Two families may have one member in two forms. */
  private isNew({ values }: Member): boolean {
    if (values === null) return true;
    const isSame = (other: readonly Complex[]): boolean =>
      other.every((value, k) => value.sub(values[k]).size <= SAME_VALUE * value.size);
    return !this.seen.some(isSame) && this.seen.push(values) > 0;
  }

  /** Tells whether the family has such a member. */
  addMembers(family: Statement, verdict: Verdict, method: string): boolean {
    const { listing } = this;
    this.isUnique ??= unlessUnreadable(() => isWellPosed(this.members.task())) ?? false;
    if (this.isUnique && listing.solutions.length > 0) return true;

    let isMet = false;
    for (const member of this.members.of(family, verdict)) {
      if (this.isNew(member)) listing.add({ ...member, method });
      isMet = true;
      if (this.isUnique) break;
    }
    return isMet;
  }
}
