// Finishes a first-order equation with functions: adds its constant solutions and the limit of its family, and drops the
// solutions that the family has.
import { lowestExponent } from "../../algebra/factor/squarefree.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { valueAtInfinity } from "../../algebra/polynomials/univariate.js";
import type { Answers } from "../../answer/answers.js";
import { vanishes } from "../../calculus/first-integrals/coordinates.js";
import { atomsOf, solveFor } from "../../calculus/inversion/explicit.js";
import { constantFactor } from "../../differential/constant-parts.js";
import { DifferentialField } from "../../differential/field.js";
import { unlessUndefined } from "../../kernel/errors.js";
import { zerosOf } from "../../methods/first-order/transcendental/forms.js";
import { asLinear } from "../../methods/linear/operator.js";
import type { OrdinaryTask } from "../../methods/shapes.js";
import { isSameCandidate, withFunctions, type Candidate } from "../../problem/candidate.js";
import { withinLimits } from "../../problem/guard.js";
import { Finisher, type Offer } from "./finisher.js";

/** Of the time that is left, so that the general solution is never lost to the search for others. */
const SHARE_FOR_MISSED = 0.25;

export class TranscendentalFinisher extends Finisher {
  constructor(
    protected override readonly task: OrdinaryTask,
    answers: Answers,
  ) {
    super(task, answers);
  }

  /** The zeros of the factor in y alone that the equation has at y′ = 0. */
  private constantSolutions(): Candidate[] {
    const { polynomial, jets } = this.task;
    const functions = new DifferentialField(polynomial.field);
    const atRest = unlessUndefined(() => functions.substitute(polynomial, jets.nth(1), polynomial.field.zero));
    if (atRest === null || atRest.isZero) return [];
    const content = constantFactor(atRest, atomsOf(functions, atRest, jets.variables[0]));
    // Where every term has a power of y, or y is in the argument of an odd function, 0 may be one too.
    const atZero = unlessUndefined(() => functions.substitute(atRest, jets.unknown, atRest.field.zero));
    const values = [...(atZero?.isZero ? [atZero] : []), ...zerosOf(functions, [content.num], jets.unknown)];
    // The zeros of an arbitrary function have no other name.
    const unnamed = functions
      .hiding(content, jets.unknown)
      .filter(([v, { kind }]) => kind === "arbitrary" && lowestExponent(content.num, v) > 0)
      .map(([v]): Candidate => ({ kind: "particular", value: content.field.variable(v), implicit: true, functions }));
    return [...values.map((value): Candidate => ({ kind: "particular", value, functions })), ...unnamed];
  }

  /** At an infinite constant. */
  private limitOf(family: Candidate): Candidate[] {
    const [constant] = this.task.constants;
    const { value, functions, implicit, auxiliary } = withFunctions(family);
    const limit =
      implicit || auxiliary || functions.hiding(value, constant).length > 0 ? null : valueAtInfinity(value, constant);
    return limit === null ? [] : [{ kind: "particular", value: functions.reduce(limit), functions }];
  }

  /** Whether a value of the constant certainly gives this solution. */
  private isMember(branch: Candidate, member: Candidate): boolean {
    const {
      jets,
      constants: [constant],
    } = this.task;
    const { value, right, functions, implicit, auxiliary } = withFunctions(branch);
    const { field } = member.value;
    if (
      auxiliary ||
      member.implicit ||
      member.auxiliary ||
      !(field.contains(value.field) || value.field.contains(field))
    )
      return false;
    const gap = implicit
      ? functions.substitute(value.sub(right ?? 0), jets.unknown, member.value)
      : value.sub(member.value);
    const isSteady = (c: Fraction): boolean => vanishes(functions, c.derivative(jets.variables[0]));
    const isAt = (c: Fraction): boolean | null =>
      unlessUndefined(() => isSteady(c) && vanishes(functions, functions.substitute(gap, constant, c)));
    return isAt(field.zero) === true || solveFor(functions, gap, constant).some(isAt);
  }

  override addMissed(offer: Offer): void {
    const { task, answers } = this;
    const { form } = offer;
    if (asLinear(task) !== null) return;
    const missed = withinLimits(task.polynomial.field, SHARE_FOR_MISSED, () => {
      const all = [...offer.missed, ...this.constantSolutions(), ...this.limitOf(form[0])];
      return all.filter(
        (candidate, k) =>
          all.findIndex((other) => isSameCandidate({ ...other, functions: candidate.functions }, candidate)) === k &&
          (answers.hasConditions || !form.some((branch) => unlessUndefined(() => this.isMember(branch, candidate)))),
      );
    });
    for (const candidate of missed ?? [])
      withinLimits(task.polynomial.field, SHARE_FOR_MISSED, () =>
        unlessUndefined(() => super.addMissed({ ...offer, missed: [candidate] })),
      );
  }
}
