// A file of problems: a record or an equation on each line.
import type { ErrorCode, Problem, Result } from "../../../api/index.js";
import { messageOf } from "../../../kernel/errors.js";
import { parseJson } from "../../service/json.js";
import { MAX_LINE_LENGTH, readLines, type LineOptions } from "./lines.js";

/** A record or an equation, with the line's number as its id unless it has one; or the error for a broken record. */
export function problemOn(line: string | null, lineNumber: number): { problem: Problem } | { error: Result } {
  const refusal = (code: ErrorCode, cause: string): { error: Result } => ({
    error: { id: lineNumber, status: "error", code, message: `line ${lineNumber} ${cause}`, ms: 0, solutions: [] },
  });
  if (line === null) return refusal("limit", `has more than ${MAX_LINE_LENGTH} characters`);
  if (!line.startsWith("{")) return { problem: { id: lineNumber, equation: line.replace(/\s+#.*$/, "") } };
  try {
    // A comma may follow, as in an array with one record a line.
    const record = parseJson(line.replace(/,$/, "")) as Problem;
    return { problem: { ...record, id: record.id ?? lineNumber } };
  } catch (error) {
    return refusal("invalid-problem", `is not valid JSON: ${messageOf(error)}`);
  }
}

/** Without blank lines, comments, fences and the brackets of an array. */
export async function* problemLines(
  path: string,
  options?: LineOptions,
): AsyncGenerator<[line: string | null, lineNumber: number]> {
  let lineNumber = 0;
  for await (const untrimmed of readLines(path, options)) {
    const line = untrimmed?.trim() ?? null;
    lineNumber++;
    if (line === null || !/^($|#|\/\/|```|[[\]]$)/.test(line)) yield [line, lineNumber];
  }
}
