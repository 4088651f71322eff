import { idOf } from "../../api/core/validate.js";
import type { Report, Result, TableResult } from "../../api/index.js";
import type { Params } from "./dispatch.js";

/** A report in the place of a method's result, with the lists that such a result always has. */
export function emptyResult(report: Report, method: string, params: Params): Report {
  if (method === "evaluate" || method === "integrate") return { ...report, tables: [] } as TableResult;
  const id = idOf(params);
  return method === "solve" ? ({ ...(id === undefined ? {} : { id }), ...report, solutions: [] } as Result) : report;
}
