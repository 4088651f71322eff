// One branch of a solution near one point, and its derivatives there as difference quotients.
import { NoValue, ONE, PRECISION, sum, ZERO } from "./complex.js";
import { evaluate, withValues } from "./evaluate.js";
import { solveLinear } from "./matrix.js";

const MAX_NEWTON_STEPS = 40;
const JACOBIAN_STEP = ONE.timesPowerOfTwo(-PRECISION / 3);

/** Newton's method has then reached the rounding errors, or will with the step that it is taking. */
const CONVERGED_BITS = -PRECISION * 0.75;

/** An iterate beyond 2^40 is running off to infinity. */
const RUNAWAY_BITS = 40;

function withUnknowns({ formulas }, scope) {
  return withValues(scope, Object.fromEntries(formulas.map(({ name, tree }) => [name, evaluate(tree, scope)])));
}

function residuals(solution, scope) {
  const full = withUnknowns(solution, scope);
  return solution.relations.map((tree) => evaluate(tree, full));
}

const moved = (scope, name, step) => withValues(scope, { [name]: scope.values[name].add(step) });

/** The derivatives of the relations, a list for each name. */
function gradients(solution, scope, names) {
  const here = residuals(solution, scope);
  return names.map((name) =>
    residuals(solution, moved(scope, name, JACOBIAN_STEP)).map((there, k) => there.sub(here[k]).div(JACOBIAN_STEP)),
  );
}

/** The shortest step that cancels the residuals, since there may be more names than relations. */
function newtonStep(columns, errors) {
  const gram = errors.map((_, i) => errors.map((_, j) => sum(columns.map((each) => each[i].mul(each[j].conjugate())))));
  const weights = solveLinear(gram, errors);
  return columns.map((column) => sum(column.map((entry, k) => entry.conjugate().mul(weights[k]))).neg());
}

/** Moves the names until the relations hold. Close to a known point, its gradients serve for every step. */
export function settle(solution, start, names, knownGradients) {
  if (solution.relations.length === 0) return start;
  let scope = start;
  for (let count = 0; count < MAX_NEWTON_STEPS; count++) {
    const steps = newtonStep(knownGradients ?? gradients(solution, scope, names), residuals(solution, scope));
    scope = names.reduce((partial, name, k) => moved(partial, name, steps[k]), scope);
    if (steps.some(({ bits }) => bits > RUNAWAY_BITS)) break;
    if (steps.some(({ bits }) => bits > CONVERGED_BITS)) continue;
    const vanishing = names.filter((name) => scope.values[name].bits < CONVERGED_BITS);
    return withValues(scope, Object.fromEntries(vanishing.map((name) => [name, ZERO])));
  }
  throw new NoValue("no point is found on the solution");
}

/**
 * The function from an unknown and a list of variables or constants to that derivative, at a settled point.
 * Central differences with the step 2^-stepBits have a relative error of about its square.
 */
export function derivativesAt(solution, scope, stepBits) {
  const step = ONE.timesPowerOfTwo(-stepBits);
  const columns = solution.implicit.length > 0 ? gradients(solution, scope, solution.implicit) : [];
  const visited = new Map();

  function valuesAt(offsets) {
    const moves = Object.entries(offsets)
      .filter(([, count]) => count !== 0)
      .sort();
    if (!visited.has(`${moves}`)) {
      const start = moves.reduce((partial, [name, count]) => moved(partial, name, step.mul(count)), scope);
      visited.set(`${moves}`, withUnknowns(solution, settle(solution, start, solution.implicit, columns)).values);
    }
    return visited.get(`${moves}`);
  }

  function difference(unknown, [name, ...rest], offsets) {
    if (name === undefined) return valuesAt(offsets)[unknown];
    const beside = (side) => difference(unknown, rest, { ...offsets, [name]: (offsets[name] ?? 0) + side });
    return beside(1)
      .sub(beside(-1))
      .timesPowerOfTwo(stepBits - 1);
  }

  return (unknown, by) => {
    const derivative = difference(unknown, by, {});
    return derivative.bits < valuesAt({})[unknown].bits - 2 * stepBits ? ZERO : derivative;
  };
}
