// What every request about an equation does with its text: the names E and I, warnings, and conditions in the same line.
import { parseProblem, type ParsedProblem } from "../../expression/input/system.js";
import { printRelation } from "../../expression/print.js";
import { unlessUnreadable } from "../../expression/reader.js";
import { CONSTANTS } from "../../expression/vocabulary.js";
import type { Kernels } from "../../kernel/kernels.js";
import { parseLinearCondition, type LinearCondition } from "../../problem/condition.js";
import { withRealOddRoots } from "../../problem/rewrites/odd-roots.js";
import { parameterNames } from "../../problem/typed.js";
import { withFormulas } from "./formulas.js";
import { guarded } from "./guard.js";
import { validProblem } from "./problem.js";
import type { Report, SystemProblem, TimeLimit } from "./records.js";
import { DEFAULT_TIMEOUT_SECONDS, isRecord, isTexts, optional, recordOf } from "./validate.js";

type Fields = Record<string, unknown>;
type Work<Outcome> = (record: unknown) => Outcome;
type Outcomes = Report | Promise<Report>;

/** The fields of a request that hold formulas, apart from the equation. */
const FORMULA_FIELDS = ["conditions", "parametrization", "solution", "solutions", "values", "at", "point"];
/** That of the deepest record, which is a result with cases. A record of a caller might even be circular. */
const MAX_RECORD_DEPTH = 6;
/** How the constants are written where their letters are taken. */
const SPELLED_OUT: Readonly<Record<string, string>> = { E: "exp(1)", I: "sqrt(-1)" };

/** The reading and the request share the time. A bad limit is for the request to report. */
function withinOneLimit<T>({ deadline }: Kernels, limit: TimeLimit | undefined, work: () => T): T {
  const seconds = limit?.timeout ?? DEFAULT_TIMEOUT_SECONDS;
  return typeof seconds === "number" && seconds > 0 ? deadline.within(1000 * seconds, work) : work();
}

/** Null if the text cannot be read. The request itself will say why. */
function parsedOrNull(kernels: Kernels, input: unknown, limit: TimeLimit | undefined): ParsedProblem | null {
  const found: { parsed: ParsedProblem | null } = { parsed: null };
  guarded(kernels, limit, {}, () => {
    const problem = validProblem(input);
    found.parsed = parseProblem(problem.equation, problem, kernels.deadline);
    return { status: "solved" };
  });
  return found.parsed;
}

/** `change` also gets the key under which the text lies. The keys of records are texts too. */
function withTexts(value: unknown, change: (text: string, key: string) => string, key = "", depth = 0): unknown {
  if (typeof value === "string") return change(value, key);
  if (depth > MAX_RECORD_DEPTH) return value;
  if (Array.isArray(value)) return value.map((item) => withTexts(item, change, key, depth + 1));
  if (!isRecord(value)) return value;
  return Object.fromEntries(
    Object.entries(value).map(([name, item]) => [change(name, name), withTexts(item, change, name, depth + 1)]),
  );
}

function mapped<Outcome extends Outcomes>(outcome: Outcome, change: (result: Report) => Report): Outcome {
  return (outcome instanceof Promise ? outcome.then(change) : change(outcome)) as Outcome;
}

/** Runs the work in the aliases of E and I, and gives the result in the typed names. */
function inAliases<Outcome extends Outcomes>(
  record: Fields,
  { aliases, variables }: ParsedProblem,
  work: Work<Outcome>,
): Outcome {
  if (!aliases?.size) return work(record);
  const typedNames = new Map([...aliases].map(([name, alias]) => [alias, name]));
  const ending = `(?![A-Za-z0-9]|_(?!(?:${variables.join("|")})+\\b))`;
  const aliased = (text: string): string =>
    text.replace(new RegExp(`(?<![A-Za-z_%])[EI]${ending}`, "g"), (name) => aliases.get(name) ?? name);
  const restored = (text: string, key: string): string =>
    /^(id|warnings)$/.test(key)
      ? text
      : text.replace(
          /\b(?:[EI]0+(?![A-Za-z0-9])|[EI]\b)/g,
          (name) =>
            typedNames.get(name) ?? (aliases.has(name) && !/^(message|svg)$/.test(key) ? SPELLED_OUT[name] : name),
        );
  const formulas = Object.fromEntries(FORMULA_FIELDS.map((key) => [key, withTexts(record[key], aliased)]));
  return mapped(work({ ...record, ...formulas }), (result) => withTexts(result, restored) as Report);
}

export function withTypedNames<Outcome extends Outcomes>(
  kernels: Kernels,
  input: unknown,
  limit: TimeLimit | undefined,
  work: Work<Outcome>,
): Outcome {
  const equation = isRecord(input) ? input.equation : input;
  if (!isTexts(equation) || !/[EI]/.test(String(equation))) return work(input);
  return withinOneLimit(kernels, limit, () => {
    const parsed = parsedOrNull(kernels, input, limit);
    return parsed === null ? work(input) : inAliases(recordOf(input), parsed, work);
  });
}

/** Those of the text and of the record. A partial equation has none of this kind. */
export function linearConditionsOf(text: ParsedProblem, problem: SystemProblem): LinearCondition[] {
  const {
    unknowns: [unknown, ...otherUnknowns],
    variables,
    functions,
  } = text;
  const roles = { unknown, otherUnknowns, variables, parameters: problem.parameters, functions };
  const given = variables.length === 1 ? [...(text.conditions ?? []), ...(problem.conditions ?? [])] : [];
  return given.map((each) => parseLinearCondition(each, roles));
}

/** The same problem with its equations in the plain syntax, and all its conditions in their field. */
function plainRecord(record: Fields, parsed: ParsedProblem): Fields {
  const { relations, unknowns, variables, functions, conditions = [] } = parsed;
  const equations = relations.map((relation) => printRelation(relation, variables.length > 1));
  return {
    ...record,
    ...(equations.length === 1
      ? { equation: equations[0], unknown: unknowns[0] }
      : { equation: equations, unknown: undefined }),
    unknowns,
    variables,
    functions,
    parameters: parameterNames(parsed).filter((name) => !CONSTANTS.has(name) && !functions?.includes(name)),
    conditions: [...conditions, ...(validProblem(record).conditions ?? [])],
  };
}

/** With the formulas of its arbitrary functions put in. If that fails it is unchanged, and the request will say why. */
function prepared(
  kernels: Kernels,
  record: Fields,
  parsed: ParsedProblem,
  isRewritten: boolean,
  limit: TimeLimit | undefined,
): Fields {
  return guarded(kernels, limit, { record }, (found) => {
    const defined = withFormulas(parsed, optional(record, "values", isRecord, "a record"), kernels.deadline);
    if (defined !== null) found.record = { ...plainRecord(record, defined.parsed), values: defined.values };
    else if (isRewritten || parsed.conditions?.length) found.record = plainRecord(record, parsed);
    return { status: "solved" };
  }).record;
}

/** For a request that takes its conditions from their field alone, and reports no warnings of its own. */
export function withTextRead<Outcome extends Outcomes>(
  kernels: Kernels,
  input: unknown,
  limit: TimeLimit | undefined,
  work: Work<Outcome>,
): Outcome {
  return withinOneLimit(kernels, limit, () => {
    const typed = parsedOrNull(kernels, input, limit);
    if (typed === null) return work(input);
    const parsed =
      unlessUnreadable(() => withRealOddRoots(typed, linearConditionsOf(typed, validProblem(input)))) ?? typed;
    const { warnings = [] } = parsed;
    const outcome = inAliases(recordOf(input), parsed, (given) =>
      work(prepared(kernels, recordOf(given), parsed, parsed.relations !== typed.relations, limit)),
    );
    return warnings.length === 0 ? outcome : mapped(outcome, (result) => ({ ...result, warnings: [...warnings] }));
  });
}
