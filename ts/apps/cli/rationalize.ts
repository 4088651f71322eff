import type { RationalizeResult } from "../../api/index.js";
import { nameList, readArguments } from "./io/arguments.js";
import { COMMON_OPTIONS, engineFor, finish, formatOf, timeLimitOf } from "./io/output.js";
import { section } from "./io/text.js";

const OPTIONS = { ...COMMON_OPTIONS, unknowns: { type: "string" }, variables: { type: "string" } } as const;

function changeText({ status, message, change }: RationalizeResult): string {
  if (change === undefined)
    return status === "none" ? `No such change of variables exists: ${message}.` : `Unsolved: ${message}.`;
  const { substitution, inverse, equations, where } = change;
  return [
    ...section("Substitution:", [...substitution, ...where.map((line) => `where ${line}`)]),
    ...section("Inverse:", inverse),
    ...section("Equation:", equations),
  ].join("\n");
}

export async function rationalizeCommand(args: readonly string[]): Promise<number> {
  const { flags, operand } = readArguments(args, OPTIONS, "EQUATION");
  const format = formatOf(flags.format);
  const equation = operand.split(";");
  const engine = await engineFor(flags);
  const result = engine.rationalize(
    { equation, unknowns: nameList(flags.unknowns), variables: nameList(flags.variables) },
    timeLimitOf(flags),
  );
  return finish(result, format, equation.length === 1 ? operand : undefined, changeText);
}
