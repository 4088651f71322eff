// From a problem record to a result record.
import { Notation } from "../expression/notation.js";
import { parseEquation } from "../expression/parse.js";
import { printRelation } from "../expression/print.js";
import type { Kernels } from "../kernel/kernels.js";
import { Answers } from "../solvers/answers.js";
import { orderOf, parameterNames, readEquation } from "../solvers/equation.js";
import type { Conclusion } from "../solvers/method.js";
import { recordedSteps } from "../solvers/steps.js";
import { solveEquation } from "../solvers/strategy.js";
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

  const constants = Array.from({ length: orderOf(equation) + variables.length - 1 }, () => equation.reader.field.pool.fresh());
  const answers = new Answers(equation, constants);
  progress.solutions = answers.solutions;
  const notation = new Notation(equation.reader.names, [...equation.derivatives.map(({ variable }) => variable).reverse(), equation.unknown, ...equation.variables, ...constants]);
  for (const constant of constants) notation.introduce(constant, "C", 1);
  const steps = recordedSteps(notation, progress.steps);
  const conclusion = solveEquation(equation, { find, degree, method, constants, steps }, answers);
  if (listsAll) progress.exhaustive = conclusion.status !== "unsolved";
  return conclusion;
}

export function solve(kernels: Kernels, input: unknown, options?: SolveOptions): Result {
  const id = idOf(input);
  const start: Progress = { solutions: [], ...(options?.steps ? { steps: [] } : {}) };
  return { ...(id === undefined ? {} : { id }), ...guarded(kernels, options, start, (progress) => run(kernels, validProblem(input), progress)) };
}
