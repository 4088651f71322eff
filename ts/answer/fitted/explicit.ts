// Once its constants are fitted, an implicit or parametric solution often falls into factors that can be solved for the unknown.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { limitOf } from "../../calculus/limits/limit.js";
import { Suppositions } from "../../calculus/limits/suppositions.js";
import type { Candidate } from "../../problem/candidate.js";
import { solveForConstants } from "../conditions/constants.js";
import type { Fitted } from "../conditions/fit.js";
import type { FitTask } from "../conditions/task.js";

/** A longer relation gives a formula that is worse than itself. */
const MAX_TERMS = 12;

/** Its relation between the variable and the unknown, if a parameter is outside all functions and so can be eliminated. */
function relationOf(task: FitTask, candidate: Candidate): Fraction | null {
  const { functions } = task;
  const [parameter, ...others] = candidate.auxiliary ?? [];
  const y = functions.field.variable(task.unknowns[0]);
  const first = candidate.value.sub(candidate.implicit ? (candidate.right ?? 0) : y);
  if (parameter === undefined) return candidate.implicit ? first : null;
  const { variable, left, right, isRoot } = parameter;
  const pair = [first, left.sub(right)];
  if (
    isRoot ||
    others.length > 0 ||
    pair.some((f) => f.termCount > MAX_TERMS || functions.hiding(f, variable).length > 0)
  )
    return null;
  return functions.field.of(pair[0].num.resultant(pair[1].num, variable));
}

/** The branches that have the given value of the unknown, or all of them if none is given. */
export function explicitBranches(task: FitTask, fitted: Fitted): Fitted[] {
  const {
    functions,
    unknowns: [y],
    x,
    places: [place],
  } = task;
  const { candidate } = fitted;
  const relation = candidate.further ? null : relationOf(task, candidate);
  if (relation === null || relation.isZero || (candidate.auxiliary === undefined && relation.num.termCount > MAX_TERMS))
    return [];
  const sample = task.sample();
  const start = task.valueAt(place, 0);
  const passes = (value: Fraction): boolean => {
    const limit = start && limitOf(value, x, place, new Suppositions(sample))?.value;
    return start === undefined || (limit !== undefined && sample.vanishes(limit.sub(start)));
  };
  const values = solveForConstants(functions, [relation], [y], sample).flatMap((fit) =>
    fit.left.length === 0 ? fit.values.map(([, value]) => value) : [],
  );
  return values.filter(passes).map((value) => ({
    candidate: { kind: candidate.kind, functions, value: functions.simplified(value) },
    start: [],
  }));
}
