// The scope in which a condition such as y'(0) = 1 is evaluated: there the unknowns are functions.
import { derivativesAt } from "./branch.js";
import { Unsupported } from "./complex.js";
import { withValues } from "./evaluate.js";
import { jetOf } from "./statement.js";

export function conditionScope(problem, solution, scope, stepBits) {
  const functions = (name) => {
    const jet = jetOf(name, problem);
    if (jet === null) return scope.functions(name);
    if (solution.relations.length > 0) throw new Unsupported("conditions are checked on explicit solutions only");
    return (...args) => {
      const place = Object.fromEntries(problem.variables.map((variable, k) => [variable, args[k]]));
      return derivativesAt(solution, withValues(scope, place), stepBits)(jet.unknown, jet.by);
    };
  };
  return { ...scope, functions };
}
