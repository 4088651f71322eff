// Solves a first-order equation factor by factor, trying the methods in turn, and says what that proves.
import type { Fraction } from "../algebra/fraction.js";
import { shortenedByMoebius } from "../algebra/moebius.js";
import { valueAtInfinity } from "../algebra/univariate.js";
import { printRelation } from "../expression/print.js";
import { ParasolError } from "../kernel/errors.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Answers } from "./answers.js";
import { componentsOf } from "./components.js";
import { hasVaryingRadical, orderOf, type Equation } from "./equation.js";
import { particular, type Candidate, type Method, type Outcome, type SolutionClass, type Steps, type Task } from "./method.js";
import type { Statement } from "./present.js";
import { branches, isMember, singularSolutions } from "./singular.js";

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

function belongs(candidate: Candidate, find: SolutionClass): boolean {
  return find === "general" || (find === "rational" && !candidate.implicit);
}

/** Adds the shorter form of a rational family, and returns that form. */
function addFamily(family: Fraction, method: string, { ode, constant }: Task, answers: Answers): Fraction {
  const translates = family.num.derivative(ode.x).equals(family.num.derivative(constant)) && family.den.derivative(ode.x).equals(family.den.derivative(constant));
  const tidy = translates ? family : shortenedByMoebius([family], constant, [ode.x]).values[0];
  const forms = (tidy.equals(family) ? [family] : [family, tidy]).map((value) => ({ value, statements: answers.statements({ kind: "general", value }, ode.field) }));
  const length = (statements: Statement[]): number => printRelation(statements[0].equations[0]).length;
  const [best] = forms.sort((a, b) => length(a.statements) - length(b.statements));
  answers.add(best.statements, method);
  return best.value;
}

/**
 * A solution along which the separant does not vanish is unique through its points, so it is a member of the family,
 * perhaps at an infinite constant. The others are singular.
 */
function addMissed(family: Fraction | null, method: string, { ode, find, constant }: Task, answers: Answers): void {
  if (find !== "general" && find !== "rational") return;
  const isNew = ({ value, implicit }: Candidate): boolean => family === null || implicit === true || !isMember(family, constant, value, ode.x);
  for (const candidate of singularSolutions(ode)) {
    if (belongs(candidate, find) && isNew(candidate)) answers.add(answers.statements(candidate, ode.field), "discriminant");
  }
  const limit = family && valueAtInfinity(family, constant);
  if (limit !== null && isNew(particular(limit))) answers.add(answers.statements(particular(limit), ode.field), method);
}

function solveFactor(task: Task, methods: readonly Method[], answers: Answers): FactorReport {
  const { ode, find, steps } = task;
  const reasons: string[] = [];
  for (const method of methods) {
    if (!method.finds.includes(find) || !method.applies(ode)) continue;
    steps.add`Method ${method.name}:`;
    const outcome = attempt(method, task);
    if (outcome.status === "general") {
      addMissed(addFamily(outcome.solution.value, method.name, task, answers), method.name, task, answers);
      return { decided: true, reasons: [] };
    }
    if (outcome.status !== "impossible") for (const candidate of outcome.solutions ?? []) answers.add(answers.statements(candidate, ode.field), method.name);
    if (outcome.status === "all") return { decided: true, reasons: [`the equation has no ${find} solution (${method.name})`] };
    steps.add`It stops, since ${outcome.reason}.`;
    if (outcome.status === "impossible" && method.refutes.includes(find)) return { decided: true, reasons: [outcome.reason] };
    reasons.push(`${method.name}: ${outcome.reason}`);
  }
  addMissed(null, "", task, answers);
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
    if (belongs(candidate, find)) answers.add(answers.statements(candidate, polynomial.field), "factor");
  }

  const failures = [...answers.discredited].map((method) => `${method}: its answer failed verification`);
  const open = [...failures, ...reports.filter(({ decided }) => !decided).flatMap(({ reasons }) => reasons)];
  if (open.length > 0) return { status: "unsolved", message: [...new Set(open)].join("; ") };
  if (answers.solutions.length > 0) return { status: "solved" };
  const reasons = [...new Set(reports.flatMap((report) => report.reasons))];
  return { status: "none", message: reasons.join("; ") || "every candidate makes a denominator of the equation vanish" };
}
