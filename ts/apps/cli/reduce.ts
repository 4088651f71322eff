import type { ReduceResult } from "../../api/geometry/reduce.js";
import { readArguments, usageError } from "./io/arguments.js";
import { EQUATION_OPTIONS, engineFor, finish, formatOf, rolesOf, timeLimitOf } from "./io/output.js";

const OPTIONS = { ...EQUATION_OPTIONS, by: { type: "string" } } as const;

function remainderText({ status, message, remainder, multiplier }: ReduceResult): string {
  return status === "solved" ? `Remainder: ${remainder}\nMultiplier: ${multiplier}` : `Unsolved: ${message}.`;
}

export async function reduceCommand(args: readonly string[]): Promise<number> {
  const { flags, operand: polynomial } = readArguments(args, OPTIONS, "POLYNOMIAL");
  if (flags.by === undefined) throw usageError("give the equation to reduce by, as --by EQUATION");
  const format = formatOf(flags.format);
  const problem = { polynomial, equation: flags.by, ...rolesOf(flags) };
  // A position may be in either text.
  return finish((await engineFor(flags)).reduce(problem, timeLimitOf(flags)), format, undefined, remainderText);
}
