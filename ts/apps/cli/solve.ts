import { FORMATS } from "../../api/core/format.js";
import { ParasolError, type SolutionClass } from "../../api/index.js";
import { loadKernels, solverOn } from "../../api/solver.js";
import { backendOf, choice, nameList, positiveInteger, readArguments } from "./io/arguments.js";
import { EQUATION_OPTIONS, EXIT_CODES, finish, printWarnings, rolesOf, timeLimitOf } from "./io/output.js";
import { printLine } from "./io/standard-output.js";
import { resultText } from "./io/text.js";

const OPTIONS = {
  ...EQUATION_OPTIONS,
  find: { type: "string" },
  degree: { type: "string" },
  about: { type: "string" },
  method: { type: "string" },
  condition: { type: "string", multiple: true },
  parametrization: { type: "string" },
  cases: { type: "boolean" },
  steps: { type: "boolean" },
  attempts: { type: "boolean" },
} as const;

export async function solveCommand(args: readonly string[]): Promise<number> {
  const { flags, operand: equation } = readArguments(args, OPTIONS, "EQUATION");
  const format = choice("format", flags.format, [...FORMATS, "json"]);
  const problem = {
    equation,
    // The engine checks this field, as it does for a record.
    find: flags.find as SolutionClass | undefined,
    degree: positiveInteger("degree", flags.degree),
    about: flags.about,
    method: flags.method,
    parametrization: nameList(flags.parametrization),
    conditions: flags.condition,
    cases: flags.cases,
    ...rolesOf(flags),
  };
  const options = { ...timeLimitOf(flags), steps: flags.steps, attempts: flags.attempts };
  const engine = solverOn(await loadKernels(backendOf(flags.backend)));
  const result = engine.solve(problem, options);
  if (format === "text" || format === "json" || result.status === "error")
    return finish(result, format === "json" ? "json" : "text", equation, resultText);
  printWarnings(result);
  // Standard output holds only what is to be pasted.
  const remarks = resultText({ ...result, interpretation: undefined, solutions: [] });
  if (remarks !== "") console.error(remarks);
  const { text, code = "limit", message } = engine.formatSolutions({ ...result, format });
  if (text === undefined) throw new ParasolError(code, `a solution cannot be written as ${format}: ${message}`);
  printLine(text);
  return EXIT_CODES[result.status];
}
