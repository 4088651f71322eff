// A numeric check of answers that shares no code with the solver or its verifier.
import * as assert from "uvu/assert";
import { engine } from "../engine.js";
import { checkSolution, isFamily, wantsFamily } from "./check.js";

export { checkSolution, isFamily };

/** Far more than a test's problem needs on any machine. It is no more because a fruitless search takes a share of it. */
export const PATIENT = { timeout: 60 };

/** Fails for a solution that is wrong, and for one that cannot be checked. */
export function assertHolds(problem, solution, options) {
  const { verdict, reason } = checkSolution(problem, solution, options);
  assert.is(
    verdict,
    "holds",
    `${solution.equations.join("; ")} is ${verdict} for ${problem.equation ?? problem}: ${reason}`,
  );
}

/** Solves a problem or an equation in the plain syntax, checks every solution, and returns the result. */
export function assertSolves(problem, options) {
  const record = typeof problem === "string" ? { equation: problem } : problem;
  const result = engine.solve(record, PATIENT);
  assert.is(result.status, "solved", `${record.equation} is ${result.status}: ${result.message}`);
  const isAnswer = (solution) => !wantsFamily(record) || isFamily(solution);
  assert.ok(result.solutions.some(isAnswer), `${record.equation} has no solution of the kind asked for`);
  for (const solution of result.solutions) assertHolds(record, solution, options);
  return result;
}
