// From a problem record to a result record. Nothing is thrown: every failure becomes a status.
import { Notation } from "../expression/notation.js";
import { parseEquation } from "../expression/parse.js";
import { printRelation } from "../expression/print.js";
import { DependentRadical } from "../expression/reader.js";
import { ParasolError, TimeoutError } from "../kernel/errors.js";
import type { Kernels } from "../kernel/kernels.js";
import { Answers } from "../solvers/answers.js";
import { parameterNames, readEquation } from "../solvers/equation.js";
import { METHODS } from "../solvers/registry.js";
import { NO_STEPS, recordedSteps } from "../solvers/steps.js";
import { solveEquation, type Conclusion } from "../solvers/strategy.js";
import type { Problem, Result, SolveOptions } from "./records.js";
import { idOf, timeoutInMilliseconds, validProblem } from "./validate.js";

type Ending = Pick<Result, "status" | "message" | "code" | "position">;

/** What is kept even if the work is cut short. */
type Progress = Pick<Result, "solutions" | "exhaustive" | "interpretation" | "steps">;

export function endingOf(error: unknown): Ending {
  if (error instanceof TimeoutError) return { status: "timeout", message: error.message };
  if (error instanceof DependentRadical) {
    return { status: "unsolved", message: `no method applies, since ${error.message} is a root of a power or depends on the other radicals` };
  }
  if (error instanceof ParasolError) {
    return { status: "error", code: error.code, message: error.message, ...(error.position === undefined ? {} : { position: error.position }) };
  }
  // The runtime reports an exhausted stack, an oversized BigInt and a failed allocation all as RangeError.
  if (error instanceof RangeError) return { status: "error", code: "limit", message: `the computation is too large: ${error.message}` };
  return { status: "error", code: "internal", message: error instanceof Error ? error.message : String(error) };
}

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
  const answers = new Answers(equation, unknown, constant);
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

export function solve(kernels: Kernels, input: unknown, options: SolveOptions = {}): Result {
  const start = performance.now();
  const progress: Progress = { solutions: [], ...(options.steps ? { steps: [] } : {}) };
  let ending: Ending;
  try {
    ending = kernels.deadline.within(timeoutInMilliseconds(options.timeout), () => run(kernels, validProblem(input), progress));
  } catch (error) {
    ending = endingOf(error);
  }
  const id = idOf(input);
  const ms = Math.round((performance.now() - start) * 1000) / 1000;
  return { ...(id === undefined ? {} : { id }), ...ending, ms, ...progress };
}
