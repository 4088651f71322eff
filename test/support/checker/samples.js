// Random points on a solution.
import { seededRandom } from "../random.js";
import { arbitraryFunctions } from "./arbitrary.js";
import { settle } from "./branch.js";
import { complex } from "./complex.js";
import { evaluate, withValues } from "./evaluate.js";
import { allRoots } from "./roots.js";
import { degreeIn } from "./syntax.js";

/** An answer with branches may hold in one of these only. */
const REGIONS = [
  (random) => complex(0.2 + 1.3 * random()),
  (random) => complex(3 * random() - 1.5, 2 * random() - 1),
  (random) => complex(0.05 + 0.5 * random()),
  (random) => complex(6 * random() - 3),
  (random) => complex(8 * random() - 4, 8 * random() - 4),
];

/** Random values for all names: one scope for each choice of conjugates of the algebraic numbers. */
export function startingScopes(problem, solution, seed) {
  const random = seededRandom(seed);
  const names = [...problem.parameters, ...problem.variables, ...solution.constants, ...solution.implicit];
  const values = Object.fromEntries(names.map((name) => [name, REGIONS[seed % REGIONS.length](random)]));
  const conjugates = (scope, { name, tree, degree }) =>
    allRoots((z) => evaluate(tree, withValues(scope, { [name]: z })), degree).map((root) =>
      withValues(scope, { [name]: root }),
    );
  return solution.numbers.reduce(
    (scopes, number) => scopes.flatMap((scope) => conjugates(scope, number)),
    [{ values, functions: arbitraryFunctions(solution.functions, random), anchors: new Map() }],
  );
}

/** Moving the constants finds a point most surely, but only moving the unknowns finds a factor that is free of them. */
export function pointOn(problem, solution, start, seed) {
  const { constants, implicit, relations, hasBranches } = solution;
  const linear = constants.filter((name) => relations.every((tree) => degreeIn(tree, name) <= 1));
  const choices = [linear, implicit, [...constants, ...implicit, ...problem.variables]];
  const usable = choices.filter((names) => names.length >= relations.length);
  // One open set is enough for an answer with branches, so the surest way is tried in every region first.
  const turn = hasBranches ? Math.floor(seed / REGIONS.length) : seed;
  return settle(solution, start, usable[turn % usable.length]);
}
