// Writes an equation or a formula for another reader.
import { parseRelation } from "../expression/parse.js";
import { printRelation } from "../expression/print.js";
import type { Kernels } from "../kernel/kernels.js";
import { guarded } from "./guard.js";
import type { Report } from "./records.js";
import { isString, optional, recordOf } from "./validate.js";

export type Format = "text";

export interface FormatProblem {
  equation: string;
  format?: Format;
}

export interface FormatResult extends Report {
  text?: string;
}

export function format(kernels: Kernels, problem: unknown): FormatResult {
  return guarded<Pick<FormatResult, "text">>(kernels, undefined, {}, (fields) => {
    fields.text = printRelation(parseRelation(optional(recordOf(problem), "equation", isString, "a string") ?? "", []));
    return { status: "solved" };
  });
}
