// From a problem record to a result record.
import { Notation } from "../../expression/notation.js";
import { parseEquation } from "../../expression/input/parse.js";
import { printRelation } from "../../expression/print.js";
import type { Kernels } from "../../kernel/kernels.js";
import { Answers } from "../../answer/answers.js";
import { contradictionIn } from "../../answer/conditions/check.js";
import { parseCondition } from "../../problem/condition.js";
import { orderOf, parameterNames, readEquation } from "../../problem/equation.js";
import type { Conclusion } from "../../problem/method.js";
import { solveInSeries } from "../../methods/series/solve.js";
import { recordedSteps } from "../../problem/steps.js";
import { solveEquation } from "../../strategy/strategy.js";
import { guarded } from "./guard.js";
import { validProblem } from "./problem.js";
import type { Problem, Result, SolveOptions } from "./records.js";
import { idOf } from "./validate.js";

/** What is kept even if the work is cut short. */
type Findings = Pick<Result, "solutions" | "exhaustive" | "interpretation" | "steps">;

/** Conditions are told apart from their other branches in floating point, so nothing is claimed about what is not listed. */
function underConditions(conclusion: Conclusion, found: number, contradiction: string | null): Conclusion {
  if (found > 0 || (conclusion.status === "unsolved" && contradiction === null)) return conclusion;
  return { status: "unsolved", message: contradiction ?? "no solution that was found meets the conditions" };
}

function run(kernels: Kernels, problem: Problem, findings: Findings, options?: SolveOptions): Conclusion {
  const { find = "general", degree, method } = problem;
  const parsed = parseEquation(problem.equation, problem, kernels.deadline);
  const { unknown, variables } = parsed;
  const conditions = (variables.length > 1 ? [] : (problem.conditions ?? [])).map((text) =>
    parseCondition(text, parsed),
  );
  const formulas = conditions.flatMap(({ at, value }) => [at, value]);
  const parameters = parameterNames(parsed, formulas).filter((name) => name !== "pi" && name !== "E");
  findings.interpretation = {
    equation: printRelation(parsed.relation, variables.length > 1),
    unknown,
    variables: [...variables],
    parameters,
  };
  kernels.deadline.check();
  const equation = readEquation(kernels, parsed, formulas);
  const listsAll = find === "rational" || find === "polynomial";
  if (listsAll) findings.exhaustive = false;
  if (problem.conditions?.length && variables.length > 1)
    return { status: "unsolved", message: "no method fits a partial differential equation to conditions" };
  const contradiction = contradictionIn(equation, conditions);
  // A Puiseux series may still start at such a point.
  if (contradiction !== null && find !== "series") return { status: "unsolved", message: contradiction };

  const constants = Array.from({ length: orderOf(equation) + variables.length - 1 }, () =>
    equation.reader.field.pool.fresh(),
  );
  const answers = new Answers(equation, constants, conditions);
  findings.solutions = answers.solutions;
  const notation = new Notation(equation.reader.names, [
    ...equation.derivatives.map(({ variable }) => variable).reverse(),
    equation.unknown,
    ...equation.variables,
    ...constants,
  ]);
  for (const constant of constants) notation.introduce(constant, "C", 1);
  const request = {
    find,
    degree,
    method,
    constants,
    steps: recordedSteps(notation, findings.steps, options?.onProgress),
  };
  const conclusion =
    find === "series"
      ? solveInSeries(equation, request, conditions, answers)
      : solveEquation(equation, request, answers);
  if (conditions.length > 0) return underConditions(conclusion, answers.solutions.length, contradiction);
  if (listsAll) findings.exhaustive = conclusion.status !== "unsolved";
  return conclusion;
}

export function solve(kernels: Kernels, input: unknown, options?: SolveOptions): Result {
  const id = idOf(input);
  const start: Findings = { solutions: [], ...(options?.steps ? { steps: [] } : {}) };
  return {
    ...(id === undefined ? {} : { id }),
    ...guarded(kernels, options, start, (findings) => run(kernels, validProblem(input), findings, options)),
  };
}
