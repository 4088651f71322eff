import { load, type SolutionClass, type Status } from "../engine/index.js";
import { backendOf, choice, nameList, positiveInteger, positiveNumber, readArguments } from "./arguments.js";
import { errorText, resultText } from "./text.js";

const OPTIONS = {
  find: { type: "string" },
  degree: { type: "string" },
  method: { type: "string" },
  condition: { type: "string", multiple: true },
  unknown: { type: "string" },
  variables: { type: "string" },
  timeout: { type: "string" },
  format: { type: "string" },
  backend: { type: "string" },
  steps: { type: "boolean" },
} as const;

export const EXIT_CODES: Record<Status, number> = { solved: 0, none: 0, unsolved: 1, timeout: 1, error: 2 };

export async function solveCommand(args: readonly string[]): Promise<number> {
  const { flags, operand: equation } = readArguments(args, OPTIONS, "EQUATION");
  const format = choice("format", flags.format, ["text", "json"]);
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
  if (format === "json") console.log(JSON.stringify(result));
  else if (result.status === "error") console.error(errorText(result.message ?? "", equation, result.position));
  else console.log(resultText(result));
  return EXIT_CODES[result.status];
}
