// Lists the members of true families that meet the conditions.
import type { Fraction } from "../algebra/fields/fraction.js";
import { unlessUnreadable } from "../expression/reader.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Complex } from "../numeric/complex.js";
import type { LinearCondition } from "../problem/condition.js";
import type { Statement } from "../problem/statement.js";
import type { Printed, Steps } from "../problem/steps.js";
import type { TypedProblem } from "../problem/typed.js";
import type { Verdict } from "../verify/verify.js";
import { isWellPosed } from "./conditions/cauchy.js";
import { runsAlongCut } from "./conditions/cuts.js";
import type { Working } from "./conditions/fit.js";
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
    private readonly typed: TypedProblem,
    private readonly constants: readonly Variable[],
    conditions: readonly LinearCondition[],
    private readonly listing: Listing,
    private readonly steps?: Steps,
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

  /** An equation has the part that is free of the constants on its right. */
  private explain(steps: Steps, { family, equations, values }: Working): void {
    const { typed, constants } = this;
    if (values.length === 0) return;
    const equation = (left: Fraction, right: Fraction): Printed => ({
      formula: `${steps.show(left)} = ${steps.show(right)}`,
    });
    const { field } = family.value;
    const first = family.implicit
      ? equation(family.value, family.right ?? field.zero)
      : equation(field.variable(typed.unknowns[0].variable), family.value);
    const others = [...(family.further ?? []), ...(family.auxiliary ?? [])].map(({ left, right }) =>
      equation(left, right),
    );
    steps.add`The family of solutions is ${[first, ...others]}.`;
    const shown = equations
      .filter(({ isZero }) => !isZero)
      .map((f) => {
        const free = constants.some((v) => f.den.has(v))
          ? field.zero
          : constants.reduce((rest, v) => rest.coefficient(v, 0), f);
        return free.equals(f) ? equation(f, field.zero) : equation(f.sub(free), free.neg());
      });
    const solved = values.map(([v, value]) => equation(field.variable(v), value));
    if (shown.every(({ formula }) => solved.some((each) => each.formula === formula)))
      steps.add`The conditions give ${solved}.`;
    else steps.add`The conditions give ${shown}, so ${solved}.`;
  }

  /** Tells whether the family has such a member. */
  addMembers(family: Statement, verdict: Verdict, method: string): boolean {
    const { listing } = this;
    this.isUnique ??= unlessUnreadable(() => isWellPosed(this.members.task())) ?? false;
    if (this.isUnique && listing.solutions.length > 0) return true;

    let isMet = false;
    for (const member of this.members.of(family, verdict)) {
      if (runsAlongCut(member.statement)) continue;
      if (this.isNew(member)) {
        listing.add({ ...member, method });
        if (this.steps?.wanted && member.working) this.explain(this.steps, member.working);
      }
      isMet = true;
      if (this.isUnique) break;
    }
    return isMet;
  }
}
