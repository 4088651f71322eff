// Solves a first-order equation factor by factor, trying the methods in turn, and says what that proves.
import type { JetEquation } from "../differential/jets.js";
import { ParasolError } from "../kernel/errors.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Answers } from "../answer/answers.js";
import type { Forms } from "../answer/forms/builder.js";
import { componentsOf } from "../problem/components.js";
import { Finisher, belongs, formsOfFamily } from "./finish.js";
import {
  allOf,
  type Candidate,
  type Conclusion,
  type FirstOrderOde,
  type Method,
  type Outcome,
  type Request,
  type SolutionClass,
  type Steps,
  type Task,
} from "../problem/method.js";
import { polynomial as polynomialMethod, polynomialSolutions } from "../methods/first-order/rational/fixed-poles.js";
import { FIRST_ORDER_METHODS } from "./registry.js";
import { branches, limitsOf, singularSolutions } from "../methods/singular.js";

/** A general solution of one factor, and some solutions that it may miss. Neither is verified. */
export interface Family {
  readonly forms: Forms;
  readonly missed: readonly Candidate[];
}

const SHARE_OF_TIME = 0.7;

/** A factor is decided when its solutions of the class are all in the answers. */
interface FactorReport {
  decided: boolean;
  reasons: string[];
}

/** A limit that one method meets stops that method only. A search for a closed form leaves time for the next. */
function attempt(method: Method, task: Task): Outcome {
  try {
    const share =
      task.find === "general" && method !== FIRST_ORDER_METHODS.findLast(({ finds }) => finds.includes("general"))
        ? SHARE_OF_TIME
        : 1;
    return (
      task.ode.field.ring.kernels.deadline.withShare(share, () => method.run(task)) ?? {
        status: "gave-up",
        reason: "it used up its share of the time",
      }
    );
  } catch (error) {
    if (error instanceof ParasolError && error.code === "limit") return { status: "gave-up", reason: error.message };
    throw error;
  }
}

/** Each method's outcome, for as long as the caller asks. */
function* outcomes(task: Task, methods: readonly Method[], announces: boolean): Generator<[Method, Outcome]> {
  const empty = new Set<SolutionClass | undefined>();
  for (const method of methods) {
    if (!method.finds.includes(task.find) || empty.has(method.only) || !method.applies(task.ode)) continue;
    if (announces) task.steps.startMethod(method.name);
    const outcome = attempt(method, task);
    if (outcome.status === "impossible" && task.find === "general") empty.add(outcome.of);
    yield [method, outcome];
  }
}

function solveFactor(task: Task, methods: readonly Method[], answers: Answers): FactorReport {
  const { ode, find, constant, steps } = task;
  const finisher = new Finisher(task, answers);
  const reasons: string[] = [];
  for (const [method, given] of outcomes(task, methods, true)) {
    const isUnverified = given.status === "closed" && !finisher.addBestOf(given.forms, method.name);
    const outcome: Outcome = isUnverified
      ? { status: "gave-up", reason: "its closed form could not be verified" }
      : given;
    if (outcome.status !== "impossible")
      finisher.addAll(outcome.status === "general" ? [outcome.solution] : (outcome.solutions ?? []), method.name);
    if (outcome.status !== "impossible" && outcome.status !== "gave-up") {
      if (outcome.status !== "all" || outcome.lacksSingular) finisher.addSingular();
      return {
        decided: true,
        reasons: outcome.status === "all" ? [`the equation has no ${find} solution (${method.name})`] : [],
      };
    }
    steps.add`It stops, since ${outcome.reason}.`;
    if (outcome.status === "impossible" && outcome.of === find) return { decided: true, reasons: [outcome.reason] };
    reasons.push(`${method.name}: ${outcome.reason}`);
  }
  if (find === "rational" && methods.includes(polynomialMethod))
    finisher.addAll(allOf(polynomialSolutions(ode, constant), constant).solutions, polynomialMethod.name);
  finisher.addSingular();
  return { decided: false, reasons: reasons.length > 0 ? reasons : [`no method for find: ${find} applies`] };
}

/** For an equation that arises in solving another. */
export function firstOrderFamily(
  ode: FirstOrderOde,
  constant: Variable,
  steps: Steps,
  methods = FIRST_ORDER_METHODS,
): Family | null {
  const task: Task = { ode, find: "general", degree: undefined, constant, steps };
  for (const [, outcome] of outcomes(task, methods, false)) {
    const forms =
      outcome.status === "closed"
        ? outcome.forms
        : outcome.status === "general"
          ? formsOfFamily(task, outcome.solution)
          : [];
    const more =
      outcome.status === "closed"
        ? outcome.solutions
        : outcome.status === "general"
          ? limitsOf(ode, outcome.solution, constant)
          : [];
    if (forms.length > 0) return { forms, missed: [...more, ...singularSolutions(ode)] };
  }
  return null;
}

export function solveFirstOrder(
  { polynomial, jets }: JetEquation,
  { find, degree, method, constants: [constant], steps }: Request,
  answers: Answers,
): Conclusion {
  const {
    unknown: y,
    variables: [x],
  } = jets;
  const methods = FIRST_ORDER_METHODS.filter(({ name }) => method === undefined || name === method);
  const { odes, algebraic } = componentsOf(polynomial, x, y, jets.nth(1));
  const reports = odes.map((ode) => {
    if (odes.length > 1 || !ode.polynomial.equals(polynomial)) steps.add`Take the factor ${ode.polynomial} = 0.`;
    return solveFactor({ ode, find, degree, constant, steps }, methods, answers);
  });
  for (const candidate of branches(algebraic, x, y, "particular")) {
    if (belongs(candidate, find, x)) answers.add(candidate, polynomial.field, "factor");
  }

  const failures = [...answers.discredited].map((name) => `${name}: its answer failed verification`);
  const open = [...failures, ...reports.filter(({ decided }) => !decided).flatMap(({ reasons }) => reasons)];
  if (open.length > 0) return { status: "unsolved", message: [...new Set(open)].join("; ") };
  if (answers.solutions.length > 0) return { status: "solved" };
  const reasons = [...new Set(reports.flatMap((report) => report.reasons))];
  return {
    status: "none",
    message: reasons.join("; ") || "every candidate makes a denominator of the equation vanish",
  };
}
