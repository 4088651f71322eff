// From the record of a partial equation with conditions to its result.
import { Listing } from "../../answer/listing.js";
import { parseProblem, type ParsedProblem } from "../../expression/input/system.js";
import { Notation } from "../../expression/notation.js";
import { printRelation } from "../../expression/print.js";
import { symbol } from "../../expression/tree.js";
import type { Kernels } from "../../kernel/kernels.js";
import { fixedNamesOf, functionNames, parseCauchyConditions, variablesShown } from "../../problem/cauchy.js";
import type { Conclusion } from "../../problem/method.js";
import { recordedSteps } from "../../problem/steps.js";
import { parameterNames, readProblem } from "../../problem/typed.js";
import { solveCauchyProblem } from "../../strategy/cauchy.js";
import { explainKind } from "../../strategy/classify.js";
import { explainSolutions } from "./closing-steps.js";
import type { Result, SolveOptions, SystemProblem } from "./records.js";

export function solveWithData(
  kernels: Kernels,
  problem: SystemProblem,
  first: ParsedProblem,
  findings: Pick<Result, "solutions" | "interpretation" | "steps" | "explanation" | "warnings">,
  options?: SolveOptions,
): Conclusion {
  const { find = "general", degree, method } = problem;
  const givenWith = ({ conditions = [] }: ParsedProblem): string[] => [...conditions, ...(problem.conditions ?? [])];
  const variables = problem.variables ?? variablesShown(first, givenWith(first));
  const text = parseProblem(problem.equation, { ...problem, variables }, kernels.deadline);
  const given = givenWith(text);
  const conditions = parseCauchyConditions(given, text, problem);
  const names = conditions
    .flatMap(fixedNamesOf)
    .filter((name) => name !== "oo")
    .map(symbol);
  const warnings = new Set([...(text.warnings ?? []), ...conditions.flatMap((each) => each.warnings)]);
  if (warnings.size > 0) findings.warnings = [...warnings];
  const functions = functionNames(text, conditions);
  findings.interpretation = {
    equation: text.relations.map((relation) => printRelation(relation, true)).join(", "),
    unknown: text.unknowns[0],
    variables: [...variables],
    parameters: parameterNames(text, names).filter((name) => name !== "pi" && name !== "E"),
    ...(functions.length > 0 && { functions }),
  };
  const typed = readProblem(kernels, text, names);
  const listing = new Listing(typed, []);
  findings.solutions = listing.solutions;
  const notation = (): Notation => new Notation(typed.reader.names, [typed.unknowns[0].variable, ...typed.variables]);
  const steps = recordedSteps(notation, findings, options);
  if (steps.wanted) explainKind(steps, typed);
  const conclusion = solveCauchyProblem(typed, conditions, { find, degree, method, constants: [], steps }, listing);
  if (steps.wanted) explainSolutions(steps, listing.solutions, true);
  steps.publish();
  return conclusion;
}
