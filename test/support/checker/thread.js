// Judges whole results for npm run bench:count, as a worker thread.
import { parentPort } from "node:worker_threads";
import { checkSolution, isFamily, wantsFamily } from "./check.js";
import { orderOfSystem } from "./order.js";

/** No solution may be wrong, and one of the kind that is asked for must hold. */
function checkResult(problem, solutions) {
  const options = Array.isArray(problem.equation) ? { constantsNeeded: orderOfSystem(problem) } : {};
  const checks = solutions.map((solution) => checkSolution(problem, solution, options));
  const wanted = checks.filter((_, k) => !wantsFamily(problem) || isFamily(solutions[k]));
  return (
    checks.find(({ verdict }) => verdict === "wrong") ??
    wanted.find(({ verdict }) => verdict === "holds") ??
    wanted[0] ?? { verdict: "unchecked", reason: "it has no solution of the kind asked for" }
  );
}

parentPort.on("message", ({ problem, solutions }) => parentPort.postMessage(checkResult(problem, solutions)));
