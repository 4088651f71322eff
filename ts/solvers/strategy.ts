// Solves a first-order equation factor by factor, trying the methods in turn, and says what that proves.
import { ParasolError } from "../kernel/errors.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Answers } from "./answers.js";
import { componentsOf } from "./components.js";
import { hasVaryingRadical, orderOf, type Equation } from "./equation.js";
import { Finisher, belongs } from "./finish.js";
import { allOf, type Method, type Outcome, type SolutionClass, type Steps, type Task } from "./method.js";
import { polynomial as polynomialMethod, polynomialSolutions } from "./rational/fixed-poles.js";
import { branches } from "./singular.js";

export interface Request {
  readonly find: SolutionClass;
  readonly degree: number | undefined;
  readonly methods: readonly Method[];
  readonly constant: Variable;
  readonly steps: Steps;
}

export interface Conclusion {
  readonly status: "solved" | "none" | "unsolved";
  readonly message?: string;
}

/** A factor is decided when its solutions of the class are all in the answers. */
interface FactorReport {
  decided: boolean;
  reasons: string[];
}

/** A limit that one method meets stops that method only. */
function attempt(method: Method, task: Task): Outcome {
  try {
    return method.run(task);
  } catch (error) {
    if (error instanceof ParasolError && error.code === "limit") return { status: "gave-up", reason: error.message };
    throw error;
  }
}

function solveFactor(task: Task, methods: readonly Method[], answers: Answers): FactorReport {
  const { ode, find, constant, steps } = task;
  const finisher = new Finisher(task, answers);
  const reasons: string[] = [];
  for (const method of methods) {
    if (!method.finds.includes(find) || !method.applies(ode)) continue;
    steps.add`Method ${method.name}:`;
    let outcome = attempt(method, task);
    if (outcome.status === "closed" && !finisher.addBestOf(outcome.forms, method.name)) outcome = { status: "gave-up", reason: "its closed form could not be verified" };
    if (outcome.status !== "impossible") finisher.addAll(outcome.status === "general" ? [outcome.solution] : (outcome.solutions ?? []), method.name);
    if (outcome.status !== "impossible" && outcome.status !== "gave-up") {
      if (outcome.status !== "all" || outcome.lacksSingular) finisher.addSingular();
      return { decided: true, reasons: outcome.status === "all" ? [`the equation has no ${find} solution (${method.name})`] : [] };
    }
    steps.add`It stops, since ${outcome.reason}.`;
    if (outcome.status === "impossible" && outcome.of === find) return { decided: true, reasons: [outcome.reason] };
    reasons.push(`${method.name}: ${outcome.reason}`);
  }
  if (find === "rational" && methods.includes(polynomialMethod)) finisher.addAll(allOf(polynomialSolutions(ode, constant), constant).solutions, polynomialMethod.name);
  finisher.addSingular();
  return { decided: false, reasons: reasons.length > 0 ? reasons : [`no method for find: ${find} applies`] };
}

function outOfReach(equation: Equation): string | null {
  if (equation.variables.length > 1) return "partial differential equations";
  if (orderOf(equation) > 1) return "equations of higher order";
  return hasVaryingRadical(equation) ? "equations with a variable under a radical" : null;
}

export function solveEquation(equation: Equation, { find, degree, methods, constant, steps }: Request, answers: Answers): Conclusion {
  const kind = outOfReach(equation);
  if (kind !== null) return { status: "unsolved", message: `no method applies to ${kind}` };
  const { polynomial, unknown: y, variables: [x], derivatives: [{ variable: p }] } = equation;
  const { odes, algebraic } = componentsOf(polynomial, x, y, p);
  const reports = odes.map((ode) => {
    if (odes.length > 1 || !ode.polynomial.equals(polynomial)) steps.add`Take the factor ${ode.polynomial} = 0.`;
    return solveFactor({ ode, find, degree, constant, steps }, methods, answers);
  });
  for (const candidate of branches(algebraic, x, y, "particular")) {
    if (belongs(candidate, find, x)) answers.add(answers.statements(candidate, polynomial.field), "factor");
  }

  const failures = [...answers.discredited].map((method) => `${method}: its answer failed verification`);
  const open = [...failures, ...reports.filter(({ decided }) => !decided).flatMap(({ reasons }) => reasons)];
  if (open.length > 0) return { status: "unsolved", message: [...new Set(open)].join("; ") };
  if (answers.solutions.length > 0) return { status: "solved" };
  const reasons = [...new Set(reports.flatMap((report) => report.reasons))];
  return { status: "none", message: reasons.join("; ") || "every candidate makes a denominator of the equation vanish" };
}
