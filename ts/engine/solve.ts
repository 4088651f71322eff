// From a problem record to a result record.
import { Notation } from "../expression/notation.js";
import { parseEquation } from "../expression/parse.js";
import { printRelation } from "../expression/print.js";
import type { Kernels } from "../kernel/kernels.js";
import { Answers } from "../solvers/answers.js";
import { parameterNames, readEquation } from "../solvers/equation.js";
import { METHODS } from "../solvers/registry.js";
import { NO_STEPS, recordedSteps } from "../solvers/steps.js";
import { solveEquation, type Conclusion } from "../solvers/strategy.js";
import { guarded } from "./guard.js";
import type { Problem, Result, SolveOptions } from "./records.js";
import { idOf, validProblem } from "./validate.js";

/** What is kept even if the work is cut short. */
type Progress = Pick<Result, "solutions" | "exhaustive" | "interpretation" | "steps">;

function run(kernels: Kernels, problem: Problem, progress: Progress): Conclusion {
  const { find = "general", degree, method } = problem;
  const parsed = parseEquation(problem.equation, problem);
  const { unknown, variables } = parsed;
  const parameters = parameterNames(parsed).filter((name) => name !== "pi" && name !== "E");
  progress.interpretation = { equation: printRelation(parsed.relation, variables.length > 1), unknown, variables: [...variables], parameters };
  const equation = readEquation(kernels, parsed);
  const listsAll = find === "rational" || find === "polynomial";
  if (listsAll) progress.exhaustive = false;
  if (problem.conditions?.length) return { status: "unsolved", message: "no method fits solutions to conditions" };

  const constant = equation.reader.field.pool.fresh();
  const answers = new Answers(equation, unknown, [constant]);
  progress.solutions = answers.solutions;
  let steps = NO_STEPS;
  if (progress.steps !== undefined) {
    const notation = new Notation(equation.reader.names, [...equation.derivatives.map(({ variable }) => variable), equation.unknown, ...equation.variables, constant]);
    notation.introduce(constant, "C", 1);
    steps = recordedSteps(notation, progress.steps);
  }
  const methods = METHODS.filter(({ name }) => method === undefined || name === method);
  const conclusion = solveEquation(equation, { find, degree, methods, constant, steps }, answers);
  if (listsAll) progress.exhaustive = conclusion.status !== "unsolved";
  return conclusion;
}

export function solve(kernels: Kernels, input: unknown, options?: SolveOptions): Result {
  const id = idOf(input);
  const start: Progress = { solutions: [], ...(options?.steps ? { steps: [] } : {}) };
  return { ...(id === undefined ? {} : { id }), ...guarded(kernels, options, start, (progress) => run(kernels, validProblem(input), progress)) };
}
