import type { VerifyResult } from "../../api/index.js";
import { choice, nameList, readOperands, usageError } from "./io/arguments.js";
import { EQUATION_OPTIONS, EXIT_CODES, engineFor, finish, rolesOf, timeLimitOf } from "./io/output.js";

function verdictText({ status, message, holds, general, constants = [], verified, properties }: VerifyResult): string {
  if (status !== "solved") return `Undecided: ${message}.`;
  if (!holds) return `It is not a solution: ${message}.`;
  const kind = properties ? `complete${properties.suitableDimension ? ", of suitable dimension" : ""}` : "general";
  const named = constants.length > 0 ? ` (constants ${constants.join(", ")})` : "";
  const extent =
    general === undefined ? "" : `, and it is ${general ? kind : `not ${properties ? "complete" : "general"}`}`;
  return `It is a solution${verified === "numeric" ? ", by a numerical check" : ""}${extent}${named}.`;
}

export async function verifyCommand(args: readonly string[]): Promise<number> {
  const options = { ...EQUATION_OPTIONS, auxiliary: { type: "string" } } as const;
  const { flags, operands } = readOperands(args, options, "EQUATION");
  if (operands.length !== 2)
    throw usageError("verify takes an EQUATION and a SOLUTION, each in quotes; see parasol --help");
  const [equation, solution] = operands;
  const format = choice("format", flags.format, ["text", "json"]);
  const problem = {
    equation,
    solution,
    ...rolesOf(flags),
    auxiliary: nameList(flags.auxiliary),
  };
  const result = (await engineFor(flags)).verify(problem, timeLimitOf(flags));
  const code = finish(result, format, equation, verdictText);
  return result.holds === false ? EXIT_CODES.unsolved : code;
}
