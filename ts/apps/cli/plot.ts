import { writeFile } from "node:fs/promises";
import { choice, readArguments, usageError } from "./io/arguments.js";
import { engineFor, finish, printWarnings, timeLimitOf } from "./io/output.js";
import { NUMERIC_OPTIONS, numericFields } from "./numeric.js";

const OPTIONS = {
  ...NUMERIC_OPTIONS,
  window: { type: "string" },
  view: { type: "string" },
  through: { type: "string", multiple: true },
  output: { type: "string" },
} as const;

export async function plotCommand(args: readonly string[]): Promise<number> {
  const { flags, operand: equation } = readArguments(args, OPTIONS, "EQUATION");
  const format = choice("format", flags.format, ["svg", "json"]);
  // Number would take a missing one for 0.
  const numbers = (text: string): number[] =>
    text.split(/[,:]/).map((item) => (item.trim() === "" ? NaN : Number(item)));
  const problem = {
    ...numericFields(equation, flags),
    window: flags.window === undefined ? undefined : numbers(flags.window),
    through: flags.through?.map(numbers),
    view: flags.view === undefined ? undefined : choice("view", flags.view, ["phase", "time"]),
  };
  const result = (await engineFor(flags)).plot(problem, timeLimitOf(flags));
  if (flags.output === undefined || result.svg === undefined)
    return finish(result, format === "json" ? format : "data", equation, ({ svg = "" }) => svg);
  if (format !== "json") printWarnings(result);
  await writeFile(flags.output, format === "json" ? JSON.stringify(result) : result.svg).catch((error: Error) =>
    Promise.reject(usageError(`cannot write ${flags.output}: ${error.message}`)),
  );
  return 0;
}
