// Conditions on a partial equation, such as u(x, 0) = f(x), u_t(x, 0) = 0 and u(s, s^2) = 1.
import { timeLast, type StatedRoles } from "../expression/input/names.js";
import { parseProblem, type ParsedProblem } from "../expression/input/system.js";
import { replaced } from "../expression/replace.js";
import {
  descendants,
  freeSymbols,
  negation,
  sum,
  symbol,
  symbolNames,
  type Expression,
  type Relation,
} from "../expression/tree.js";
import { FUNCTIONS, NAME_PATTERN } from "../expression/vocabulary.js";
import { ParasolError } from "../kernel/errors.js";
import { parameterNames } from "./typed.js";

/** A derivative of the unknown at a place. */
export interface PlacedValue {
  /** The symbol that stands for it in the condition. */
  readonly name: string;
  readonly by: readonly string[];
  /** In the order of the variables. */
  readonly at: readonly Expression[];
}

export interface CauchyCondition {
  /** It is zero. */
  readonly difference: Expression;
  readonly values: readonly PlacedValue[];
  /** The names that run along its curve or surface. */
  readonly parameters: readonly string[];
  readonly warnings: readonly string[];
}

interface Application {
  /** Of the bracket and its contents. */
  readonly start: number;
  readonly end: number;
  readonly args: readonly string[];
}

const MAX_CONDITION_LENGTH = 10_000;

/** Where the unknown or a derivative of it is followed by arguments. */
function applicationsIn(text: string, unknown: string): Application[] {
  const heads = text.matchAll(new RegExp(`(?<!\\p{L})${unknown}(_\\{[^}]*\\}|_[\\p{L}\\d]+)?\\s*(?=[([])`, "gu"));
  return [...heads].flatMap(({ index, 0: head }) => {
    const start = index + head.length;
    const args = [""];
    for (let [end, depth] = [start + 1, 1]; end < text.length; end++) {
      depth += Number("([{".includes(text[end])) - Number(")]}".includes(text[end]));
      if (depth === 0) return [{ start, end: end + 1, args }];
      if (depth === 1 && text[end] === ",") args.push("");
      else args[args.length - 1] += text[end];
    }
    return [];
  });
}

/** Whether the conditions belong to a partial equation. They may show a variable that the equation is free of. */
export function hasCauchyData({ unknowns, variables }: ParsedProblem, conditions: readonly string[] = []): boolean {
  const isPartial = (text: string): boolean =>
    variables.length > 1 ||
    applicationsIn(text.slice(0, MAX_CONDITION_LENGTH), unknowns[0]).some(({ args }) => args.length > 1);
  return unknowns.length === 1 && conditions.some(isPartial);
}

/** The variables in the order that the conditions show, as u(0, x) does, and with those that only they have. */
export function variablesShown(
  { unknowns, variables }: ParsedProblem,
  conditions: readonly string[],
): readonly string[] {
  const lists = conditions
    .flatMap((text) => applicationsIn(text.slice(0, MAX_CONDITION_LENGTH), unknowns[0]))
    .map(({ args }) => args.map((arg) => arg.trim()));
  const isNew = (lists.at(0)?.length ?? 0) > variables.length;
  const isVariable = (arg: string): boolean => variables.includes(arg) || (isNew && NAME_PATTERN.test(arg));
  // A name in two places, as in u(x, x), shows neither.
  const single = lists.map((args) => args.map((arg) => (args.indexOf(arg) === args.lastIndexOf(arg) ? arg : "")));
  const shown = (lists.at(0) ?? []).map((_, k) => single.map((args) => args.at(k) ?? "").find(isVariable));
  const repeated = lists.flatMap((args, j) => args.filter((arg, k) => single[j][k] === "" && isVariable(arg)));
  const rest = [...new Set([...variables, ...repeated])].filter((name) => !shown.includes(name)).sort(timeLast);
  const order = shown.flatMap((name) => name ?? rest.shift() ?? []);
  return rest.length === 0 && new Set(order).size === shown.length ? order : variables;
}

/** The variables in the place. If it has none, its other names, or else those of them that the value has. */
function runningNames(text: ParsedProblem, places: readonly Expression[], others: readonly string[]): string[] {
  const names = [...new Set(symbolNames(...places))];
  const variables = names.filter((name) => text.variables.includes(name));
  const fixed = [...parameterNames(text), "pi", "E", "I", "oo"];
  const free = names.filter((name) => !fixed.includes(name));
  if (variables.length > 0) return variables;
  return free.length < text.variables.length ? free : free.filter((name) => others.includes(name));
}

function parsed(given: string, text: ParsedProblem, stated: StatedRoles): CauchyCondition {
  const { variables } = text;
  const [unknown] = text.unknowns;
  const warnings: string[] = [];
  const parse = (part: string, names: readonly string[]): Relation => {
    const found = parseProblem([part], {
      ...stated,
      unknown,
      unknowns: undefined,
      variables: [...new Set([...variables, ...names])],
    });
    warnings.push(...(found.warnings ?? []));
    return found.relations[0];
  };
  const found = given.length <= MAX_CONDITION_LENGTH ? applicationsIn(given, unknown) : [];
  const model = `${unknown}(${[...variables.slice(0, -1), 0].join(", ")}) = 1`;
  if (found.length === 0 || !given.includes("=")) throw new ParasolError("syntax", `write it as ${model}`);
  if (found.some(({ args }) => args.length !== variables.length))
    throw new ParasolError("invalid-problem", `${unknown} has ${variables.length} variables, as in ${model}`);
  const places = found.map(({ args }) => args.map((arg) => parse(`${unknown} = ${arg}`, []).right));
  const bare = found.reduceRight((rest, { start, end }) => `${rest.slice(0, start)} ${rest.slice(end)}`, given);
  const parameters = runningNames(text, places.flat(), bare.match(/\p{L}[\p{L}\d]*/gu) ?? []);
  const { left, right } = parse(bare, parameters);

  const isUnknown = (node: Expression): boolean => "name" in node && node.name === unknown;
  const nodes = [left, right].flatMap((side) => descendants(side)).filter(isUnknown);
  if (nodes.length !== found.length || places.flat().some((place) => descendants(place).some(isUnknown)))
    throw new ParasolError("invalid-problem", `each ${unknown} needs a place that is free of it, as in ${model}`);
  const stray = [left, right]
    .flatMap(freeSymbols)
    .find((name) => variables.includes(name) && !parameters.includes(name));
  if (stray !== undefined) throw new ParasolError("invalid-problem", `the value has ${stray}, which the place has not`);
  nodes.sort((a, b) => (a.position ?? 0) - (b.position ?? 0));
  const values = nodes.map((node, k) => ({ name: `#${k}`, by: "by" in node ? node.by : [], at: places[k] }));
  const difference = replaced(sum([left, negation(right)]), (node) => {
    const k = nodes.indexOf(node);
    return k < 0 ? node : symbol(values[k].name);
  });
  return { difference, values, parameters, warnings };
}

function parseOne(given: string, text: ParsedProblem, stated: StatedRoles): CauchyCondition {
  try {
    return parsed(given, text, stated);
  } catch (error) {
    if (!(error instanceof ParasolError)) throw error;
    throw new ParasolError(error.code, `in the condition ${JSON.stringify(given.slice(0, 60))}: ${error.message}`);
  }
}

/** The arbitrary functions of the equation and the conditions. */
export function functionNames(text: ParsedProblem, conditions: readonly CauchyCondition[]): string[] {
  const names = conditions
    .flatMap(({ difference }) => descendants(difference))
    .flatMap((node) => (node.kind === "call" && !FUNCTIONS.has(node.name) ? node.name.split("'")[0] : []));
  return [...new Set([...(text.functions ?? []), ...names])];
}

/** A name that is a function in the equation or in one condition, as in f(x), is one in all, as in f(0). */
export function parseCauchyConditions(
  given: readonly string[],
  text: ParsedProblem,
  stated: StatedRoles,
): CauchyCondition[] {
  const first = given.map((each) => parseOne(each, text, stated));
  const functions = functionNames(text, first);
  if (functions.length === 0) return first;
  return given.map((each) =>
    parseOne(each, text, { ...stated, functions: [...(stated.functions ?? []), ...functions] }),
  );
}

/** The names in a condition that are parameters of the problem. */
export function fixedNamesOf({ difference, values, parameters }: CauchyCondition): string[] {
  const own = [...parameters, ...values.map(({ name }) => name)];
  return [difference, ...values.flatMap(({ at }) => at)].flatMap(freeSymbols).filter((name) => !own.includes(name));
}
