// Reads a request for a picture.
import type { Report } from "../core/records.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { timedDoubles } from "../../numeric/reals.js";
import { guarded } from "../core/guard.js";
import type { TimeLimit } from "../core/records.js";
import { solve } from "../core/solve.js";
import { isRecord, isString, listOf, oneOf, optional, recordOf, timeoutInMilliseconds } from "../core/validate.js";
import { evaluatorFor, textOfProblem } from "../numeric/input.js";
import type { PlotResult } from "../numeric/records.js";
import { isSystemText } from "../numeric/system-values.js";
import type { PlotRequest, SolutionRecord } from "./chosen.js";
import { plotEquation } from "./equation-plot.js";
import { plotSystem } from "./system-plot.js";

/** Of the time limit, for finding closed forms. */
const SOLVING_SHARE = 1 / 4;

function isSolutionRecord(value: unknown): value is SolutionRecord {
  return (
    isRecord(value) &&
    "kind" in value &&
    listOf(isString, 1)(value.equations) &&
    listOf(isString, 0)(value.assumptions ?? [])
  );
}

function isCoordinate(value: unknown): value is number {
  return typeof value === "number" && Math.abs(value) < 1e100;
}

function statedWindow(record: Record<string, unknown>): readonly number[] | undefined {
  const window = optional(record, "window", listOf(isCoordinate, 4), "four numbers");
  const isWide = (low: number, high: number): boolean => high - low > 1e-9 * (1e-90 + Math.abs(low) + Math.abs(high));
  if (window && !(isWide(window[0], window[1]) && isWide(window[2], window[3])))
    throw new ParasolError("invalid-problem", "each range of the window must go from less to more");
  return window;
}

export function plot(kernels: Kernels, input: unknown, limit?: TimeLimit): PlotResult {
  return guarded<Omit<PlotResult, keyof Report>>(kernels, limit, {}, (fields) => {
    const record = recordOf(input);
    const text = textOfProblem(record, kernels);
    const known = optional(record, "solutions", listOf(isSolutionRecord, 0), "the solutions of a result record");
    const solved = (changes: object): readonly SolutionRecord[] => {
      const timeout = (SOLVING_SHARE * timeoutInMilliseconds(limit?.timeout)) / 1000;
      return solve(kernels, { ...record, find: "general", ...changes }, { timeout }).solutions;
    };
    const request: PlotRequest = {
      kernels,
      record,
      text,
      window: statedWindow(record),
      through: optional(record, "through", listOf(listOf(isCoordinate, 2), 0), "a list of points") ?? [],
      view: optional(record, "view", oneOf(["phase", "time"]), "phase or time"),
      constants: evaluatorFor(record, timedDoubles(kernels.deadline)),
      solutions(meetConditions) {
        if (!meetConditions) return known ?? solved({ conditions: [] });
        const particular = known?.filter(({ kind }) => kind === "particular") ?? [];
        return particular.length > 0 ? particular : solved({});
      },
    };
    Object.assign(fields, isSystemText(text) ? plotSystem(request) : plotEquation(request));
    return { status: "solved" };
  });
}
