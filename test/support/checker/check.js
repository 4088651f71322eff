// Judges one solution by substituting it into its problem at random points.
import { derivativesAt } from "./branch.js";
import { NoValue, PRECISION, Unsupported } from "./complex.js";
import { conditionScope } from "./conditions.js";
import { bitsWithoutCancelling, evaluate, withValues } from "./evaluate.js";
import { rankOf } from "./matrix.js";
import { pointOn, startingScopes } from "./samples.js";
import { readProblem, readSolution } from "./statement.js";

const MAX_SAMPLES = 60;

/** An answer that fails at so many points and holds at none is wrong. Each kind of region has had its turns by then. */
const MAX_FAILURES = 30;

/** With branches an answer need hold on some open set only. Without, it must hold at every point that is tried. */
const POINTS_NEEDED = { withBranches: 2, explicit: 3, implicit: 9 };

/** How many bits of the equation's terms must cancel. Integrals are less accurate than the other functions. */
const CANCELLED_BITS = { plain: 60, withQuadrature: 44 };

function accuracyFor({ orders }, { hasQuadrature }) {
  // One derivative more is taken by a constant, and the rounding errors must stay below the cube of the step.
  const stepBits = Math.floor(PRECISION / (Math.max(...orders) + 4));
  return {
    stepBits,
    cancelledBits: Math.min(stepBits * 1.5, CANCELLED_BITS[hasQuadrature ? "withQuadrature" : "plain"]),
  };
}

function listsUpTo(length, variables) {
  if (length <= 0) return length === 0 ? [[]] : [];
  return [[], ...variables.flatMap((name, k) => listsUpTo(length - 1, variables.slice(k)).map((by) => [name, ...by]))];
}

/** The rank in the constants of the initial values or, for a partial equation, of all derivatives up to its order. */
function independentConstants({ unknowns, variables, orders }, { constants }, derivative, { cancelledBits }) {
  const data = unknowns.flatMap((unknown, k) =>
    listsUpTo(variables.length > 1 ? orders[k] : orders[k] - 1, variables).map((by) => ({ unknown, by })),
  );
  const rows = constants.map((constant) => data.map(({ unknown, by }) => derivative(unknown, [constant, ...by])));
  return rankOf(rows, Math.max(...rows.flat().map(({ bits }) => bits)) - cancelledBits);
}

/** Null if the solution fails at the point, and otherwise the number of its independent constants there. */
function judgeAt(problem, solution, point) {
  const accuracy = accuracyFor(problem, solution);
  const derivative = derivativesAt(solution, point, accuracy.stepBits);
  const jets = Object.fromEntries(problem.jets.map(({ name, unknown, by }) => [name, derivative(unknown, by)]));
  const vanishes = (scope, leastBits) => (tree) =>
    evaluate(tree, scope).bits <= Math.max(leastBits, bitsWithoutCancelling(tree, scope)) - accuracy.cancelledBits;
  // In y(0) = 0 the terms that cancel are inside y, so they are taken to be about 1.
  const holds =
    problem.equations.every(vanishes(withValues(point, jets), -Infinity)) &&
    problem.conditions.every(vanishes(conditionScope(problem, solution, point, accuracy.stepBits), 0));
  return holds ? independentConstants(problem, solution, derivative, accuracy) : null;
}

export function isFamily({ kind }) {
  return kind === "general" || kind === "complete";
}

export function wantsFamily({ find = "general", conditions = [] }) {
  return find.endsWith("general") && conditions.length === 0;
}

function constantsNeeded({ variables, orders }, { freeFunctions }, kind) {
  if (!isFamily({ kind })) return 0;
  if (variables.length === 1) return orders.reduce((total, order) => total + order);
  return kind === "general" && freeFunctions.length > 0 ? 0 : variables.length;
}

const wrong = (reason) => ({ verdict: "wrong", reason });
const unchecked = (reason) => ({ verdict: "unchecked", reason });

function judge(problem, solution, needed) {
  const { hasBranches, numbers, relations } = solution;
  const points = POINTS_NEEDED[hasBranches ? "withBranches" : relations.length > 0 ? "implicit" : "explicit"];
  const conjugates = numbers.reduce((count, { degree }) => count * degree, 1);
  const tallies = Array.from({ length: conjugates }, () => ({ held: 0, failed: 0, constants: 0 }));
  let obstacle = "it holds at too few points";
  for (let seed = 0; seed < MAX_SAMPLES; seed++) {
    const unlessUndefined = (work) => {
      try {
        work();
      } catch (error) {
        if (!(error instanceof NoValue)) throw error;
        obstacle = error.message;
      }
    };
    const record = (start, tally) => {
      const constants = judgeAt(problem, solution, pointOn(problem, solution, start, seed));
      tally[constants === null ? "failed" : "held"]++;
      tally.constants = Math.max(tally.constants, constants ?? 0);
    };
    unlessUndefined(() =>
      startingScopes(problem, solution, seed).forEach((start, k) => unlessUndefined(() => record(start, tallies[k]))),
    );
    if (tallies.some(({ held, failed }) => (hasBranches ? held === 0 && failed >= MAX_FAILURES : failed > 0)))
      return wrong("it leaves a residual");
    if (tallies.every(({ held, constants }) => held >= points && constants >= needed))
      return { verdict: "holds", constants: Math.min(...tallies.map(({ constants }) => constants)) };
  }
  if (tallies.some(({ held }) => held < points)) return unchecked(obstacle);
  return wrong(`it has fewer than ${needed} independent constants`);
}

/**
 * Takes a problem record in the plain syntax, and a solution record. Returns `{ verdict: "holds", constants }` with
 * the number of independent constants, or the verdict "wrong" or "unchecked" with a `reason`.
 * `constantsNeeded` is for a system whose order is less than the sum of its unknowns' orders.
 */
export function checkSolution(problemRecord, solutionRecord, options = {}) {
  try {
    const problem = readProblem(typeof problemRecord === "string" ? { equation: problemRecord } : problemRecord);
    const solution = readSolution(solutionRecord, problem);
    if (solution.strays.length > 0) return wrong(`it does not say what ${solution.strays.join(", ")} is`);
    if (solution.relations.length !== solution.implicit.length)
      return wrong("it needs one equation for each unknown and each auxiliary symbol");
    const needed = constantsNeeded(problem, solution, solutionRecord.kind);
    return judge(problem, solution, needed > 0 ? (options.constantsNeeded ?? needed) : 0);
  } catch (error) {
    if (error instanceof Unsupported) return unchecked(error.message);
    throw error;
  }
}
