import { load, type SolutionClass } from "../engine/index.js";
import { backendOf, nameList, positiveInteger, positiveNumber, readArguments } from "./arguments.js";
import { COMMON_OPTIONS, finish, formatOf } from "./output.js";
import { resultText } from "./text.js";

const OPTIONS = {
  ...COMMON_OPTIONS,
  find: { type: "string" },
  degree: { type: "string" },
  method: { type: "string" },
  condition: { type: "string", multiple: true },
  unknown: { type: "string" },
  variables: { type: "string" },
  steps: { type: "boolean" },
} as const;

export async function solveCommand(args: readonly string[]): Promise<number> {
  const { flags, operand: equation } = readArguments(args, OPTIONS, "EQUATION");
  const format = formatOf(flags.format);
  const problem = {
    equation,
    // The engine checks this field, as it does for a record.
    find: flags.find as SolutionClass | undefined,
    degree: positiveInteger("degree", flags.degree),
    method: flags.method,
    conditions: flags.condition,
    unknown: flags.unknown,
    variables: nameList(flags.variables),
  };
  const options = { timeout: positiveNumber("timeout", flags.timeout), steps: flags.steps };
  const result = (await load({ backend: backendOf(flags.backend) })).solve(problem, options);
  return finish(result, format, equation, resultText);
}
