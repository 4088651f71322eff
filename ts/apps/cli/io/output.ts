// What the commands that answer one question share.
import type { SystemProblem } from "../../../api/core/records.js";
import { verdictLines } from "../../../api/core/wording.js";
import { load, type Engine, type Report, type Status, type TimeLimit } from "../../../api/index.js";
import { backendOf, choice, nameList, positiveNumber } from "./arguments.js";
import { errorText } from "./text.js";
import { printLine } from "./standard-output.js";

export const COMMON_OPTIONS = {
  timeout: { type: "string" },
  format: { type: "string" },
  backend: { type: "string" },
} as const;

export const EQUATION_OPTIONS = {
  ...COMMON_OPTIONS,
  unknown: { type: "string" },
  variables: { type: "string" },
  unknowns: { type: "string" },
  functions: { type: "string" },
  parameters: { type: "string" },
} as const;

/** The fields of a problem that those flags give. */
export function rolesOf(
  flags: Partial<Record<keyof typeof EQUATION_OPTIONS, string>>,
): Pick<SystemProblem, "unknown" | "unknowns" | "variables" | "functions" | "parameters"> {
  return {
    unknown: flags.unknown,
    unknowns: nameList(flags.unknowns),
    variables: nameList(flags.variables),
    functions: nameList(flags.functions),
    parameters: nameList(flags.parameters),
  };
}

export function engineFor(flags: { backend?: string }): Promise<Engine> {
  return load({ backend: backendOf(flags.backend) });
}

export function timeLimitOf(flags: { timeout?: string }): TimeLimit {
  return { timeout: positiveNumber("timeout", flags.timeout) };
}

export const EXIT_CODES: Record<Status, number> = { solved: 0, none: 0, unsolved: 1, timeout: 1, error: 2 };

type Format = "text" | "json";

export function formatOf(text: string | undefined): Format {
  return choice("format", text, ["text", "json"]);
}

export function printWarnings({ warnings = [] }: Report): void {
  for (const warning of warnings) console.error(`warning: ${warning}`);
}

/**
 * Prints the result and returns the exit code. An error's position is shown in `source`. With the format "data" the
 * text is for a program or a file, so the reason for a failure goes to standard error.
 */
export function finish<T extends Report>(
  result: T,
  format: Format | "data",
  source: string | undefined,
  toText: (result: T) => string,
): number {
  if (format !== "json") printWarnings(result);
  if (format === "json") printLine(JSON.stringify(result));
  else if (result.status === "error")
    console.error(errorText(result.message ?? "", source, source === undefined ? undefined : result.position));
  else if (format === "data" && result.status !== "solved") console.error(verdictLines(result).join());
  else printLine(toText(result));
  return EXIT_CODES[result.status];
}
