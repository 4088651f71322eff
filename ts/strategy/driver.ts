// The one driver. It splits a problem into factors, has the search try the methods on each, verifies what they find, and
// says what that proves.
import type { Answers } from "../answer/answers.js";
import { anyPartial } from "../methods/partial/shape.js";
import { autonomousShift } from "../methods/partial/shift.js";
import { frobenius } from "../methods/series/frobenius.js";
import { algebraicFirstOrder, transcendental } from "../methods/shapes.js";
import { familyBack } from "../problem/change.js";
import type { Condition } from "../problem/condition.js";
import { asRadicalEquation } from "../problem/equation.js";
import { withinLimits } from "../problem/guard.js";
import type { Conclusion, Method, Request, Task } from "../problem/method.js";
import { closed, type Outcome } from "../problem/outcome.js";
import { problemOf, soleEquation, totalOrder, type Problem } from "../problem/problem.js";
import type { Draft } from "../problem/steps.js";
import { asProblem, varyingRadicals, type TypedProblem } from "../problem/typed.js";
import { factorsOf } from "./factors.js";
import { withFirstIntegrals } from "./first-integrals.js";
import { solveOnLevelOr } from "./fixed-level.js";
import { Finisher, type Offer } from "./kinds/finisher.js";
import { FirstOrderFinisher } from "./kinds/first-order.js";
import { HigherOrderFinisher } from "./kinds/higher-order.js";
import { PartialFinisher } from "./kinds/partial.js";
import { TranscendentalFinisher } from "./kinds/transcendental.js";
import { addLowerFactors } from "./lower-factors.js";
import { explainSeparation } from "./radical-separation.js";
import { solveWithRadicals } from "./radicals.js";
import { Search } from "./search.js";

/** A last guard against a form that is slow to verify, while others wait. */
const SHARE_FOR_A_BATCH = 0.6;

/** A factor is decided when its solutions of the class are all in the answers. */
interface FactorReport {
  readonly isDecided: boolean;
  readonly reasons: readonly string[];
  /** Where each method stopped, if it is not decided. */
  readonly stops?: readonly string[];
}

function finisherFor(task: Task, request: Request, answers: Answers): Finisher {
  const first = algebraicFirstOrder.of(task);
  if (first) return new FirstOrderFinisher({ ...task, ...first }, answers, request.method);
  const [equation, several] = [soleEquation(task.problem), anyPartial.of(task)];
  if (several) return new PartialFinisher({ ...task, ...several }, answers, request.method);
  const withFunctions = transcendental.of(task);
  if (withFunctions?.order === 1) return new TranscendentalFinisher({ ...task, ...withFunctions }, answers);
  const isHigher = equation?.jets.variables.length === 1 && totalOrder(task.problem) > 1;
  return isHigher
    ? new HigherOrderFinisher({ ...task, ...equation }, answers, request.method)
    : new Finisher(task, answers);
}

function solveFactor(problem: Problem, request: Request, search: Search, answers: Answers): FactorReport {
  const { find, steps } = request;
  const { field } = problem.functions;
  const isOrdinary = problem.unknowns[0].variables.length === 1;
  const constants = isOrdinary ? request.constants.slice(0, totalOrder(problem)) : request.constants;
  const own = search.task(problem, constants);
  const finisher = finisherFor(own, request, answers);
  const change = find === "general" && !isOrdinary ? autonomousShift(problem, steps) : null;
  const task = change ? search.task(problemOf(change, problem.conditions), constants) : own;

  let waiting: readonly Offer[] = [];
  const drafts = new Map<Offer["form"], Draft>();
  const settle = (isLast: boolean): boolean => {
    const batch = finisher.nextBatch(waiting, isLast);
    waiting = waiting.filter((offer) => !batch.includes(offer));
    const mark = steps.mark();
    const best = withinLimits(field, waiting.length > 0 ? SHARE_FOR_A_BATCH : 1, () =>
      answers.addBestOf(
        batch.map(({ form }) => form),
        field,
        (index) => batch[index].method,
      ),
    );
    const chosen = batch.find(({ form }) => form === best);
    // The conditions are fitted before it is known whose form is kept.
    const fitting = steps.cut(mark);
    if (chosen === undefined) return false;
    steps.paste([...(drafts.get(chosen.form) ?? []), ...fitting]);
    finisher.addMissed(chosen);
    return true;
  };
  const decided = (outcome: Outcome, ...reasons: string[]): FactorReport => {
    finisher.finish(outcome);
    return { isDecided: true, reasons };
  };

  const reasons: string[] = [];
  const isChosen = ({ name }: Method): boolean => (request.method ?? name) === name;
  for (const { method, outcome, isFinal, draft } of search.trials(task, isChosen, true)) {
    if (outcome.status === "closed") {
      const family = { forms: outcome.forms, missed: outcome.solutions };
      const { forms, missed } = change ? familyBack(change, family) : family;
      waiting = [...waiting, ...forms.map((form) => ({ form, method, missed }))];
      for (const form of forms) drafts.set(form, draft);
      if (isFinal && settle(false)) return decided(outcome);
      if (isFinal) steps.stop("its closed form could not be verified");
      reasons.push(`${method}: its closed form could not be verified`);
    } else if (outcome.status === "general" || outcome.status === "all") {
      steps.paste(draft);
      if (outcome.status === "all" && outcome.solutions.length === 0)
        steps.add`The search for ${find} solutions is complete, and leaves none.`;
      finisher.addAll(outcome.status === "all" ? outcome.solutions : [outcome.solution], method);
      return outcome.status === "all"
        ? decided(outcome, `the equation has no ${find} solution (${method})`)
        : decided(outcome);
    } else if (outcome.status !== "stated") {
      if (outcome.status === "gave-up") finisher.addAll(outcome.solutions ?? [], method);
      if (outcome.status === "impossible" && outcome.of === find) {
        steps.paste(draft);
        steps.add`The search ends, since ${outcome.reason}.`;
        return { isDecided: true, reasons: [outcome.reason] };
      }
      steps.stop(outcome.reason);
      reasons.push(`${method}: ${outcome.reason}`);
    }
  }
  while (waiting.length > 0) if (settle(true)) return decided(closed([]));
  return finisher.finish(null)
    ? { isDecided: true, reasons: [] }
    : { isDecided: false, reasons: finisher.explain(reasons, search.reduction), stops: reasons };
}

/** Whether what was divided out has the unknown or a derivative. */
function dropsUnknown({ equations: [whole], unknowns: [jets] }: Problem, { equations: [part] }: Problem): boolean {
  return [jets.unknown, ...jets.derivatives.map(({ variable }) => variable)].some(
    (v) => part.degree(v) < whole.degree(v),
  );
}

/** Whether only factors in the first variable and the parameters were divided out. */
function isWhole({ equations: [whole], unknowns: [jets], functions }: Problem, factors: readonly Problem[]): boolean {
  if (factors.length !== 1) return false;
  const [part] = factors[0].equations;
  return whole.variables.every(
    (v) => v === jets.variables[0] || part.degree(v) === whole.degree(v) || functions.generators.parameters.has(v),
  );
}

/** With all methods tried, their reasons would bury what is known of the equation, so several are only counted. */
function gaveUpOn({ find, method }: Request, reasons: readonly string[], allStops: readonly string[]): Conclusion {
  const [open, stops] = [reasons, allStops].map((each) => [...new Set(each)]);
  if (find !== "general" || method !== undefined) return { status: "unsolved", message: open.join("; ") };
  const facts = open.length === 1 ? open : open.filter((each) => !stops.includes(each));
  const count = new Set(stops.map((stop) => stop.split(":")[0])).size;
  const summary = count > 1 ? `none of ${count} methods found a closed form` : "no closed form was found";
  return { status: "unsolved", message: facts.join("; ") || summary, stops };
}

/** Solves a problem whose radicals, if it has any, are generators. */
export function solveByFactors(problem: Problem, request: Request, answers: Answers): Conclusion {
  const { steps } = request;
  const [jets] = problem.unknowns;
  // Conditions may need a branch that only another form has, and a change of variables may lengthen any form.
  const isBrief =
    problem.typed !== undefined && !answers.hasConditions && jets.variables.length === 1 && totalOrder(problem) === 1;
  const search = new Search(request, isBrief);
  if (jets.variables.length > 1) for (const x of jets.variables) jets.of([x]);
  if (jets.variables.length > 1 && steps.wanted) steps.nameFunction(jets, "u", "z");
  const factors = factorsOf(problem);
  const reports = factors.map((factor) => {
    if (steps.wanted && (factors.length > 1 || dropsUnknown(problem, factor)))
      steps.add`Take the factor ${factor.equations[0]} = 0.`;
    return solveFactor(factor, request, search, answers);
  });
  const lower = isWhole(problem, factors)
    ? []
    : addLowerFactors(problem, request, answers, (inner, constants) => search.families(inner, constants));

  const failures = [...answers.discredited].map((name) => `${name}: its answer failed verification`);
  const open = [...failures, ...reports.flatMap(({ isDecided, reasons }) => (isDecided ? [] : reasons)), ...lower];
  if (open.length > 0)
    return gaveUpOn(
      request,
      open,
      reports.flatMap(({ stops = [] }) => stops),
    );
  if (answers.solutions.length > 0) return { status: "solved" };
  if (request.find === "general" && !answers.hasConditions)
    return { status: "unsolved", message: "no solution that was found is defined in the equation as typed" };
  const reasons = [...new Set(reports.flatMap((report) => report.reasons))];
  return {
    status: "none",
    message: reasons.join("; ") || "every candidate makes a denominator of the equation vanish",
  };
}

/** A series belongs to the problem as it was typed, and carries its own check. */
function solveInSeries(problem: Problem, request: Request, answers: Answers): Conclusion {
  const search = new Search(request);
  const reasons: string[] = [];
  const isChosen = (method: Method): boolean => request.about === undefined || method === frobenius;
  for (const { outcome, draft } of search.trials(search.task(problem, request.constants), isChosen, true)) {
    if (outcome.status === "gave-up") reasons.push(outcome.reason);
    if (outcome.status !== "stated") continue;
    request.steps.paste(draft);
    request.steps
      .add`Put a series with unknown coefficients into the equation. Comparing powers gives each coefficient from those before it.`;
    for (const checked of outcome.statements) answers.listing.add(checked);
    return { status: "solved" };
  }
  return { status: "unsolved", message: reasons.join("; ") || "no method gives series for this kind of problem" };
}

export function solveProblem(
  typed: TypedProblem,
  conditions: readonly Condition[],
  request: Request,
  answers: Answers,
): Conclusion {
  const problem = asProblem(typed, conditions);
  if (request.find === "series") return solveInSeries(problem, request, answers);
  return solveOnLevelOr(problem, request, answers, () => solveWhole(typed, problem, request, answers));
}

function solveWhole(typed: TypedProblem, problem: Problem, request: Request, answers: Answers): Conclusion {
  const equation = asRadicalEquation(typed);
  if (equation && (varyingRadicals(equation).length > 0 || equation.reader.hasPlacedRadical)) {
    const isExplained = request.steps.wanted && explainSeparation(equation, request);
    const inner = isExplained ? { ...request, steps: request.steps.muted() } : request;
    return solveWithRadicals(equation, inner, answers, (image, degree = request.degree, find = request.find) =>
      solveByFactors(problemOf(image), { ...inner, degree, find }, answers),
    );
  }
  const conclusion = solveByFactors(problem, request, answers);
  if (soleEquation(problem) === null && request.find === "general")
    return withFirstIntegrals(conclusion, problem, request, answers);
  // Functions of constants may have relations that the field does not know, and a proof needs there to be none.
  const claimsAll =
    conclusion.status === "none" || (conclusion.status === "solved" && /^(rational|polynomial)$/.test(request.find));
  return claimsAll &&
    !answers.hasConditions &&
    !equation &&
    problem.equations.some((f) => problem.functions.within(f).length > 0)
    ? { status: "unsolved", message: "the theorems that decide this class need coefficients without functions" }
    : conclusion;
}
