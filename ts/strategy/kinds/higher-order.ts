// Finishes an ordinary equation of order two or more: ranks its many forms, and adds its constant solutions.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import { coefficients, gcd } from "../../algebra/polynomials/univariate.js";
import type { Answers } from "../../answer/answers.js";
import { isolate } from "../../calculus/inversion/isolate.js";
import { DifferentialField } from "../../differential/field.js";
import { withDerivatives, type JetEquation } from "../../differential/jets.js";
import { looksNegative } from "../../differential/signs.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { passesPainleveTest } from "../../methods/higher-order/painleve.js";
import { higherAutonomousForm } from "../../methods/higher-order/symmetry/autonomous-form.js";
import { invariantSolutions } from "../../methods/higher-order/symmetry/invariant.js";
import { asLinear, linearOperator } from "../../methods/linear/operator.js";
import { branches } from "../../methods/singular.js";
import {
  hasIntegral,
  isExplicit,
  particular,
  substituted,
  termCountOf,
  type Candidate,
} from "../../problem/candidate.js";
import { withinLimits } from "../../problem/guard.js";
import type { Task } from "../../problem/method.js";
import type { Outcome } from "../../problem/outcome.js";
import { isAlgebraic } from "../../problem/problem.js";
import { Finisher, type Offer } from "./finisher.js";

/** Each form costs time to write, so only this many are compared at once. */
const FORMS_AT_ONCE = 4;

/** Of the time that is left, so that the result is never lost to the search for them. */
const SHARE_FOR_INVARIANT_SOLUTIONS = 0.25;

/** Whether some constant at 0 leaves an explicit family of constant functions. */
function holdsConstants([family]: readonly Candidate[], x: Variable, constants: readonly Variable[]): boolean {
  const { functions, value } = family;
  return (
    !family.implicit &&
    !family.auxiliary &&
    constants.some((constant) => {
      if (
        (functions?.parts(value) ?? [value]).some(
          (part) => part.at(constant, 0) === null || part.field.levels.some((level) => level.dependsOn(constant)),
        )
      )
        return false;
      const member = unlessUndefined(() => substituted(family, constant, value.field.zero));
      return (
        member !== null &&
        !member.functions?.dependsOn(member.value, x) &&
        constants.some((other) => member.functions?.dependsOn(member.value, other))
      );
    })
  );
}

/** For an equation with functions: a value of the unknown from each factor that is free of x, with the derivatives at 0. */
function steadyInField({ polynomial, jets }: JetEquation, constant: Variable): Candidate[] {
  const functions = new DifferentialField(polynomial.field);
  const { field } = functions;
  const atRest = unlessUndefined(() =>
    functions.independent(withDerivatives(polynomial, jets, field.variable(jets.unknown), () => field.zero)),
  );
  if (atRest === null || atRest.isZero) return atRest ? [particular(field.variable(constant))] : [];
  return irreducibleFactors(atRest.num)
    .map(({ base }) => field.of(base))
    .filter((factor) => !factor.involves(jets.variables[0]))
    .flatMap((factor) => unlessUndefined(() => isolate(functions, factor, jets.unknown, [])) ?? [])
    .filter(
      (value) => !functions.within(value).some(([, { kind, args }]) => kind === "logarithm" && looksNegative(args[0])),
    )
    .map((value) => ({ kind: "particular", value, functions }));
}

/** A rough measure of how hard a form will be to read. */
function promiseOf(form: readonly Candidate[]): number {
  const [branch] = form;
  const isUnsolved = branch.auxiliary?.some(({ left, isRoot }) => !isRoot && left.variables.length > 1);
  return termCountOf(form) * (isExplicit(form) ? 1 : isUnsolved ? 3 : 2) * (hasIntegral(branch) ? 4 : 1);
}

export class HigherOrderFinisher extends Finisher {
  constructor(
    protected override readonly task: Task & JetEquation,
    answers: Answers,
    private readonly only: string | undefined,
  ) {
    super(task, answers);
  }

  override nextBatch(waiting: readonly Offer[]): readonly Offer[] {
    if (waiting.length === 1) return waiting;
    const sorted = waiting.toSorted((a, b) => promiseOf(a.form) - promiseOf(b.form));
    return sorted.filter(({ form }) => hasIntegral(sorted[0].form[0]) || !hasIntegral(form[0])).slice(0, FORMS_AT_ONCE);
  }

  private steadySolutions(): Candidate[] {
    const { polynomial, jets, constants } = this.task;
    const [x, y] = [jets.variables[0], jets.unknown];
    if (!isAlgebraic(this.task.problem)) return steadyInField(this.task, constants[0]);
    const atRest = jets
      .in(polynomial)
      .reduce((rest, { variable }) => (variable === y ? rest : rest.coefficient(variable, 0)), polynomial);
    return atRest.isZero
      ? [particular(polynomial.field.variable(constants[0]))]
      : branches(
          coefficients(atRest, x).reduce((common, c) => gcd(common, c, y)),
          x,
          y,
          "particular",
        );
  }

  /** The constant solutions, and those that the reduction set aside. */
  override addMissed(offer: Offer): void {
    const { task, answers } = this;
    const [x] = task.jets.variables;
    const hasThem =
      asLinear(task) !== null || (!answers.hasConditions && holdsConstants(offer.form, x, task.constants));
    const others = offer.missed.filter(({ value }) => value.dependsOn(x) || value.involves(x));
    const missed = [...(hasThem ? [] : this.steadySolutions()), ...others];
    super.addMissed({ ...offer, missed: missed.map((candidate) => ({ ...candidate, kind: "particular" })) });
    // A quadrature in the autonomous form leaves out that form's constant solutions.
    if (offer.method === higherAutonomousForm.name && hasIntegral(offer.form[0])) this.addInvariantSolutions();
  }

  private addInvariantSolutions(): void {
    withinLimits(this.task.polynomial.field, SHARE_FOR_INVARIANT_SOLUTIONS, () =>
      unlessUndefined(() =>
        super.addMissed({ form: [], method: higherAutonomousForm.name, missed: invariantSolutions(this.task) }),
      ),
    );
  }

  override finish(last: Outcome | null): boolean {
    const { task, answers, only } = this;
    // An equation with radicals comes here once for each way to remove them.
    const isFirst = answers.solutions.every(({ method }) => method !== higherAutonomousForm.name);
    if (last === null && isFirst && task.find === "general" && only === undefined && asLinear(task) === null)
      this.addInvariantSolutions();
    return false;
  }

  override explain(reasons: readonly string[], reduction: string | undefined): readonly string[] {
    const { task, only } = this;
    if (task.find !== "general") return [`no method for find: ${task.find} applies to this equation of higher order`];
    const linear = reasons.find((reason) => reason.startsWith(`${linearOperator.name}:`));
    if (linear !== undefined) return [only === undefined ? linear.slice(linear.indexOf(" ") + 1) : linear];
    if (reduction !== undefined) return [`${reduction}, which led to no closed form`];
    if (only !== undefined)
      return reasons.length > 0 ? reasons : [`${only} does not apply to this equation of higher order`];
    const cause = "no symmetry or first integral was found that lowers the order";
    return [
      isAlgebraic(task.problem) && unlessUndefined(() => passesPainleveTest(task))
        ? `${cause}; the equation passes Painlevé's test at poles, so its solutions are probably Painlevé transcendents, which have no closed form`
        : cause,
    ];
  }
}
