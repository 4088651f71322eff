// Checks the fields of a problem record.
import { plainCondition } from "../../expression/input/system.js";
import { SOLUTION_CLASSES } from "../../problem/method.js";
import { METHOD_NAMES } from "../../strategy/methods.js";
import type { Problem, SystemProblem } from "./records.js";
import { isName, isPositiveInteger, isString, isTexts, listOf, oneOf, optional, recordOf } from "./validate.js";

const MAX_CONDITIONS = 100;
const [ANY_CLASS, ANY_METHOD] = [SOLUTION_CLASSES, METHOD_NAMES].map((names) => `one of ${names.join(", ")}`);

export function statedRoles(
  record: Record<string, unknown>,
): Pick<Problem, "unknown" | "variables" | "functions" | "parameters"> {
  return {
    unknown: optional(record, "unknown", isName, "a name such as y"),
    variables: optional(record, "variables", listOf(isName, 1), 'a list of names such as ["x"]'),
    functions: optional(record, "functions", listOf(isName, 0), 'a list of names such as ["f"]'),
    parameters: optional(record, "parameters", listOf(isName, 0), 'a list of names such as ["Vin"]'),
  };
}

export function validProblem(input: unknown): SystemProblem {
  const record = recordOf(input);
  return {
    equation: optional(record, "equation", isTexts, "a string or a list of strings") ?? "",
    unknowns: optional(record, "unknowns", listOf(isName, 1), 'a list of names such as ["x", "y"]'),
    ...statedRoles(record),
    find: optional(record, "find", oneOf(SOLUTION_CLASSES), ANY_CLASS),
    degree: optional(record, "degree", isPositiveInteger, "a positive integer"),
    about: optional(record, "about", isString, 'a point such as "1" or "oo"'),
    method: optional(record, "method", oneOf(METHOD_NAMES), ANY_METHOD),
    parametrization: optional(
      record,
      "parametrization",
      listOf(isString, 2),
      "a list of formulas, one for each coordinate",
    ),
    cases: optional(record, "cases", oneOf([true, false]), "true or false"),
    conditions: optional(
      record,
      "conditions",
      listOf(isString, 0, MAX_CONDITIONS),
      `a list such as ["y(0) = 1"], of at most ${MAX_CONDITIONS}`,
    )?.map(plainCondition),
  };
}
