// Reads the fields that the numeric requests share.
import { parseExpression, parseFormula, parseRelation, type ParsedEquation } from "../../expression/input/parse.js";
import { parseProblem, type ParsedProblem } from "../../expression/input/system.js";
import { MAX_EQUATION_LENGTH, checkLength } from "../../expression/size.js";
import { freeSymbols, symbol, type Expression, type Relation } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import type { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import type { Reals } from "../../numeric/reals.js";
import { parseCondition, type Condition } from "../../problem/condition.js";
import { parameterNames } from "../../problem/typed.js";
import { validProblem } from "../core/problem.js";
import { isName, isRecord, isString, listOf, optional, splitAtCommas } from "../core/validate.js";
import type { Value } from "./records.js";

type Fields = Record<string, unknown>;

export function isValue(value: unknown): value is Value {
  return isString(value) || Number.isFinite(value);
}

/** A number is read as the decimal that it prints as. */
export function formulaOf(value: Value): Expression {
  try {
    checkLength(String(value), MAX_EQUATION_LENGTH);
    return parseExpression(String(value), []);
  } catch (error) {
    throw error instanceof ParasolError
      ? new ParasolError(error.code, `in the value ${JSON.stringify(String(value).slice(0, 40))}: ${error.message}`)
      : error;
  }
}

export function textOfProblem(record: Fields, { deadline }: Kernels): ParsedProblem {
  const problem = validProblem(record);
  return parseProblem(problem.equation, problem, deadline);
}

/** For a text that is no system. */
export function soleEquationOf({ relations, unknowns, variables, functions }: ParsedProblem): ParsedEquation {
  return { relation: relations[0], unknown: unknowns[0], variables, functions };
}

/** Those of the text and of the record. */
export function conditionsOf(record: Fields, text: ParsedProblem): Condition[] {
  const [unknown, ...otherUnknowns] = text.unknowns;
  return [...(text.conditions ?? []), ...(validProblem(record).conditions ?? [])].map((each) =>
    parseCondition(each, { unknown, otherUnknowns, variables: text.variables }),
  );
}

/** An evaluator that knows the record's `values`. */
export function evaluatorFor(record: Fields, reals: Reals<unknown>): Evaluator {
  const isTable = (value: unknown): value is Record<string, Value> =>
    isRecord(value) && Object.values(value).every(isValue);
  const bare = new Evaluator(reals, new Map());
  const entries = Object.entries(optional(record, "values", isTable, 'a record such as {"a": 2}') ?? {});
  return new Evaluator(
    reals,
    new Map(entries.map(([name, value]): [string, Complex] => [name, bare.value(formulaOf(value))])),
  );
}

export interface WrittenSolution {
  readonly equations: readonly Relation[];
  readonly auxiliary: readonly string[];
  readonly constants: readonly string[];
}

/** In a system, an equation that is solved for an unknown goes to the place of that. */
function inOrderOf(unknowns: readonly string[], equations: readonly Relation[]): Relation[] {
  if (unknowns.length === 1) return [...equations];
  const own = unknowns.map((name) => equations.find(({ left }) => left.kind === "symbol" && left.name === name));
  const rest = equations.filter((relation) => !own.includes(relation));
  return [...own.flatMap((relation) => relation ?? rest.shift() ?? []), ...rest];
}

/** A bare formula is the unknown's value. Unless they are stated, the auxiliary symbols are the new names that do not look like constants. */
export function solutionOf(
  parsed: ParsedProblem,
  given: string | readonly string[],
  stated: readonly string[] | undefined,
): WrittenSolution {
  const { unknowns, variables, functions } = parsed;
  const known = [...unknowns, ...variables, ...parameterNames(parsed)];
  const applied = new RegExp(`\\b(${unknowns.join("|")})\\(\\s*${variables.join("\\s*,\\s*")}\\s*\\)`, "g");
  const written = [given]
    .flat()
    .flatMap((text) => (unknowns.length > 1 ? splitAtCommas(text) : text.split(";")))
    .map((text, k): Relation => {
      const unknown = unknowns.at(k) ?? unknowns[0];
      try {
        checkLength(text, MAX_EQUATION_LENGTH);
        const plain = text.replace(applied, "$1");
        if (/\bF\d+\(/.test(plain)) {
          const { sides } = parseFormula(plain, { functions });
          return { left: sides.length > 1 ? sides[0] : symbol(unknown), right: sides[sides.length - 1] };
        }
        return plain.includes("=")
          ? parseRelation(plain, known, functions)
          : { left: symbol(unknown), right: parseExpression(plain, known, functions) };
      } catch (error) {
        throw error instanceof ParasolError ? new ParasolError(error.code, `in the solution: ${error.message}`) : error;
      }
    });
  const equations = inOrderOf(unknowns, written);
  const names = [...new Set(equations.flatMap(({ left, right }) => [left, right].flatMap(freeSymbols)))].filter(
    (name) => ![...known, "I", "pi", "E"].includes(name),
  );
  const auxiliary =
    stated ?? names.filter((name) => !/^[CcKk]\d*$/.test(name)).slice(0, equations.length - unknowns.length);
  if (auxiliary.length !== equations.length - unknowns.length)
    throw new ParasolError(
      "invalid-problem",
      `a solution has one equation for ${unknowns.length > 1 ? "each" : "the"} unknown and one for each auxiliary symbol`,
    );
  return { equations, auxiliary, constants: names.filter((name) => !auxiliary.includes(name)).sort() };
}

export function statedSolution(record: Fields, parsed: ParsedProblem): WrittenSolution | undefined {
  const given = optional(
    record,
    "solution",
    (value): value is string | string[] => isString(value) || listOf(isString, 1)(value),
    "an equation or a list of equations",
  );
  return given === undefined
    ? undefined
    : solutionOf(parsed, given, optional(record, "auxiliary", listOf(isName, 0), "a list of names"));
}
