// A file of problems: a record or an equation on each line.
import type { Problem, Result } from "../../../api/index.js";
import { messageOf } from "../../../kernel/errors.js";
import { readLines } from "./lines.js";

/** A record or an equation, with the line's number as its id unless it has one; or the error for a broken record. */
export function problemOn(line: string, lineNumber: number): { problem: Problem } | { error: Result } {
  if (!line.startsWith("{")) return { problem: { id: lineNumber, equation: line.replace(/\s+#.*$/, "") } };
  try {
    // A comma may follow, as in an array with one record a line.
    const record = JSON.parse(line.replace(/,$/, "")) as Problem;
    return { problem: { ...record, id: record.id ?? lineNumber } };
  } catch (error) {
    const message = `line ${lineNumber} is not valid JSON: ${messageOf(error)}`;
    return { error: { id: lineNumber, status: "error", code: "invalid-problem", message, ms: 0, solutions: [] } };
  }
}

/** Without blank lines, comments, fences and the brackets of an array. */
export async function* problemLines(path: string): AsyncGenerator<[line: string, lineNumber: number]> {
  let lineNumber = 0;
  for await (const untrimmed of readLines(path)) {
    const line = untrimmed.trim();
    lineNumber++;
    if (!/^($|#|\/\/|```|[[\]]$)/.test(line)) yield [line, lineNumber];
  }
}
