// Writes an equation or a formula for another reader.
import { FORMATS, write, type Format } from "../expression/output/write.js";
import { parseFormula } from "../expression/parse.js";
import type { Kernels } from "../kernel/kernels.js";
import { guarded } from "./guard.js";
import type { Report } from "./records.js";
import { isName, isString, listOf, optional, recordOf } from "./validate.js";

export { FORMATS, type Format };

export interface FormatProblem {
  /** A differential equation, an equation of a solution, an assumption such as `a != 0`, or a bare formula. */
  equation: string;
  /** The default is text. */
  format?: Format;
  /** With `variables`, it makes the y of a solution y(x) in code. */
  unknown?: string;
  variables?: readonly string[];
}

export interface FormatResult extends Report {
  text?: string;
  /** Statements to run before `text`, such as SymPy's declarations of symbols. */
  declarations?: string[];
}

function isFormat(value: unknown): value is Format {
  return FORMATS.some((name) => name === value);
}

export function format(kernels: Kernels, problem: unknown): FormatResult {
  return guarded<Pick<FormatResult, "text" | "declarations">>(kernels, undefined, {}, (fields) => {
    const record = recordOf(problem);
    const target = optional(record, "format", isFormat, `one of ${FORMATS.join(", ")}`) ?? "text";
    const formula = parseFormula(optional(record, "equation", isString, "a string") ?? "", {
      unknown: optional(record, "unknown", isName, "a name such as y"),
      variables: optional(record, "variables", listOf(isName, 1), 'a list of names such as ["x"]'),
    });
    Object.assign(fields, write(formula, target));
    return { status: "solved" };
  });
}
