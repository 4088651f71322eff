// What the commands that answer one question share.
import { load, type Engine, type Report, type Status, type TimeLimit } from "../../../api/index.js";
import { backendOf, choice, positiveNumber } from "./arguments.js";
import { errorText } from "./text.js";

export const COMMON_OPTIONS = {
  timeout: { type: "string" },
  format: { type: "string" },
  backend: { type: "string" },
} as const;

export const EQUATION_OPTIONS = {
  ...COMMON_OPTIONS,
  unknown: { type: "string" },
  variables: { type: "string" },
} as const;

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

/** Prints the result and returns the exit code. An error's position is shown in `source`. */
export function finish<T extends Report>(
  result: T,
  format: Format,
  source: string | undefined,
  toText: (result: T) => string,
): number {
  if (format === "json") console.log(JSON.stringify(result));
  else if (result.status === "error")
    console.error(errorText(result.message ?? "", source, source === undefined ? undefined : result.position));
  else console.log(toText(result));
  return EXIT_CODES[result.status];
}
