// From the entries of kamke-test-suite to problem records, tagged by their kind.
import { parseProblem } from "../../ts/expression/input/system.js";
import { printRelation } from "../../ts/expression/print.js";
import { children, descendants, freeSymbols, type Expression } from "../../ts/expression/tree.js";
import { messageOf } from "../../ts/kernel/errors.js";
// Loading the engine declares the special functions to the parser.
import "../../ts/api/index.js";
import type { Problem, SystemProblem } from "../../ts/api/index.js";
import { entriesIn, type SourceEntry } from "./source.js";

type Tagged = (Problem | SystemProblem) & { tags: string[] };

const LEFT_OUT: Readonly<Record<string, readonly string[]>> = {
  "of any order n": ["5.4", "5.5", "5.6", "5.7", "5.9", "5.10", "5.11", "5.12", "5.13", "7.18", "7.19"],
  "defined in pieces": ["9.9", "9.10"],
  "with the variable as an elliptic modulus": ["3.13", "4.10"],
  "with a derivative of Legendre's Q": ["2.233"],
  "an arbitrary function of arbitrary functions": ["1.576"],
  "only a product of simpler equations": ["4.44", "5.8"],
  "with a radius that is not defined": ["9.26"],
};

const ELEMENTARY = /^(exp|log|abs|a?(sin|cos|tan|cot)h?)$/;
const LINEAR_CHAPTERS = [2, 3, 4, 5];

const namesIn = (root: Expression): string[] =>
  descendants(root).flatMap((node) => (node.kind === "symbol" || node.kind === "derivative" ? node.name : []));

/** In the unknowns and their derivatives together; Infinity unless it is a polynomial in them. */
function degreeOf(node: Expression, unknowns: readonly string[]): number {
  if (node.kind === "symbol" || node.kind === "derivative") return Number(unknowns.includes(node.name));
  const degrees = children(node).map((child) => degreeOf(child, unknowns));
  if (node.kind === "product") return degrees.reduce((total, degree) => total + degree);
  if (node.kind === "sum" || node.kind === "negation" || (node.kind === "quotient" && degrees[1] === 0))
    return Math.max(...degrees);
  return degrees.some((degree) => degree > 0) ? Infinity : 0;
}

/** The kind comes first. It has the class of the least tame function, other than those of parameters alone. */
function tagsOf(
  { number, unknowns, variable }: SourceEntry,
  sides: readonly Expression[],
  arbitrary: readonly string[],
): string[] {
  const varies = (node: Expression): boolean => namesIn(node).some((name) => [variable, ...unknowns].includes(name));
  const nodes = sides.flatMap((side) => descendants(side)).filter(varies);
  const calls = nodes.flatMap((node) => (node.kind === "call" ? node.name.split("'")[0] : []));
  const exponents = nodes.flatMap((node) => (node.kind === "power" ? node.exponent : []));
  const symbols = sides.flatMap(freeSymbols);
  const has = {
    "special-function": calls.some((name) => name !== "sqrt" && !ELEMENTARY.test(name) && !arbitrary.includes(name)),
    "symbolic-exponent": exponents.flatMap(namesIn).length > 0,
    abs: calls.includes("abs"),
    parameters: symbols.some((name) => ![...unknowns, variable, "I"].includes(name)),
    autonomous: !symbols.includes(variable),
  };
  const isArbitrary = arbitrary.length > 0 || has["special-function"];
  const isElementary = has["symbolic-exponent"] || calls.some((name) => ELEMENTARY.test(name));
  const isRadical =
    calls.includes("sqrt") || exponents.some((each) => descendants(each).some(({ kind }) => kind === "quotient"));

  function kindOf(chapter: number): string {
    if (unknowns.length > 1) {
      if (isArbitrary) return "system-arbitrary";
      return sides.every((side) => degreeOf(side, unknowns) <= 1) ? "linear-system" : "nonlinear-system";
    }
    if (LINEAR_CHAPTERS.includes(chapter)) {
      if (isArbitrary) return "linear-arbitrary";
      return `linear-${chapter === 2 ? 2 : "n"}${isElementary ? "-elementary" : ""}`;
    }
    const ending = isArbitrary ? "-arbitrary" : isElementary ? "-elementary" : isRadical ? "-radical" : "";
    return `${chapter === 1 ? "first" : "higher"}-order${ending}`;
  }

  return [kindOf(parseInt(number)), ...Object.entries(has).flatMap(([tag, isTrue]) => (isTrue ? tag : []))];
}

function recordOf(entry: SourceEntry): Tagged {
  const { number, equations, unknowns, variable } = entry;
  const { relations, functions = [] } = parseProblem(equations, { unknowns, variables: [variable] });
  const texts = relations.map((relation) => printRelation(relation));
  const sides = relations.map(({ left }) => left);
  return {
    id: `kamke-${number}`,
    ...(unknowns.length > 1 ? { equation: texts, unknowns } : { equation: texts[0], unknown: unknowns[0] }),
    variables: [variable],
    ...(functions.length > 0 && { functions: functions.toSorted() }),
    tags: tagsOf(entry, sides, functions),
  };
}

/** Takes the text of test_kamke.py. Each entry that gives no problem has its number listed under the reason. */
export function convert(source: string): { problems: Tagged[]; leftOut: Map<string, string[]> } {
  const problems: Tagged[] = [];
  const leftOut = new Map<string, string[]>();
  for (const entry of entriesIn(source)) {
    let reason = Object.keys(LEFT_OUT).find((each) => LEFT_OUT[each].includes(entry.number));
    try {
      if (reason === undefined) problems.push(recordOf(entry));
    } catch (error) {
      reason = `not read, since ${messageOf(error)}`;
    }
    if (reason !== undefined) leftOut.set(reason, [...(leftOut.get(reason) ?? []), entry.number]);
  }
  return { problems, leftOut };
}
