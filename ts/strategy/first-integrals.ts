// What is known of a nonlinear system that has no explicit solution: its first integrals, and what they leave.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Answers } from "../answer/answers.js";
import type { Solution } from "../answer/listing.js";
import { Jets } from "../differential/jets.js";
import { Notation } from "../expression/notation.js";
import { along, dynamicsOf, zeroIn, type Dynamics } from "../methods/systems/nonlinear/dynamics.js";
import { firstIntegralsOf } from "../methods/systems/nonlinear/integrals.js";
import { shortestFirst } from "../problem/candidate.js";
import { withinLimits } from "../problem/guard.js";
import { linearForms } from "../problem/linear-system.js";
import type { Conclusion, Request, Task } from "../problem/method.js";
import type { Problem } from "../problem/problem.js";
import { recordedSteps } from "../problem/steps.js";
import { Search } from "./search.js";

/** Of the time that is left, so that the result is not lost to them. */
const SHARE = 0.5;

/** For two autonomous equations: the orbits, where the equation of those has a solution H = C. */
function orbitIntegrals(task: Task, { time, variables, rates }: Dynamics): Fraction[] {
  const { field } = task.problem.functions;
  const slope = variables.length === 2 && !rates[0].isZero ? rates[1].div(rates[0]) : null;
  if (slope === null || slope.involves(time)) return [];
  const jets = new Jets(field.pool, variables[1], [variables[0]]);
  const [constant] = task.constants;
  return task
    .solve({ polynomial: field.of(field.variable(jets.nth(1)).sub(slope).num), jets }, [constant])
    .flatMap(({ forms }) => shortestFirst(forms))
    .flatMap(([{ value, implicit, right = field.zero, auxiliary }]) => {
      const level = value.sub(implicit ? right : field.variable(variables[1]));
      return (auxiliary ? null : zeroIn(task.problem.functions, level, constant)) ?? [];
    })
    .sort((a, b) => a.termCount - b.termCount)
    .slice(0, 1);
}

/** Each is checked by differentiating it along the system. */
export function withFirstIntegrals(
  conclusion: Conclusion,
  problem: Problem,
  request: Request,
  answers: Answers,
): Conclusion {
  const { functions, typed } = problem;
  const isClosed = ({ equations, auxiliary }: Solution): boolean =>
    auxiliary.length === 0 &&
    equations.every(
      (equation, j) => equation.startsWith(`${typed?.unknowns[j].name} = `) && !equation.includes("Integral"),
    );
  if (
    answers.solutions.some(isClosed) ||
    request.method !== undefined ||
    typed?.variables.length !== 1 ||
    linearForms(problem)
  )
    return conclusion;
  const found = withinLimits(functions.field, SHARE, () => {
    const dynamics = dynamicsOf(problem)?.dynamics;
    if (dynamics === undefined) return null;
    const silent = recordedSteps(() => new Notation(typed.reader.names, []), {});
    const task = new Search({ ...request, steps: silent }).task(problem, request.constants);
    const simple = firstIntegralsOf(functions, dynamics);
    const integrals = (simple.length > 0 ? simple : orbitIntegrals(task, dynamics)).filter(
      (f) => f.field.levels.length === functions.field.levels.length && functions.isZero(along(dynamics, f)),
    );
    return { texts: integrals.map((f) => request.steps.show(f)), left: dynamics.variables.length - integrals.length };
  });
  if (found === null || found.texts.length === 0) return conclusion;
  const { texts, left } = found;
  const known = texts.length === 1 ? "a first integral was found" : `${texts.length} first integrals were found`;
  const rest = left === 1 ? "the motion along their level curves" : `a system of order ${left} on their level sets`;
  const message = `${known}; what is left is ${texts.length === 1 ? rest.replace("their", "its") : rest}`;
  return { ...conclusion, ...(conclusion.status === "unsolved" && { message }), firstIntegrals: texts };
}
