// Solutions as trees. The public shape is kept apart from the parser's, which is free to change.
import "../../differential/functions/table.js";
import type { Solution } from "../../answer/listing.js";
import { arbitraryParts, checkCalls, integralParts, type Formula } from "../../expression/formula.js";
import { parseFormula } from "../../expression/input/parse.js";
import { checkLength, MAX_LENGTH } from "../../expression/size.js";
import { children, type Expression } from "../../expression/tree.js";
import { CONSTANTS } from "../../expression/vocabulary.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Interpretation, Result } from "../core/records.js";
import { isRecord, isString, listOf } from "../core/validate.js";

/**
 * A formula as plain data, which survives JSON. Every node with operands has them in `args`.
 * - `integer`: the digits of a whole number. Negative numbers and fractions are negations and quotients.
 * - `symbol`: a variable, unknown, parameter or constant of integration. `constant` is π, e or the imaginary unit.
 * - `call`: a function under its name in the plain syntax. An arbitrary one may be differentiated, `orders` times by
 *   each argument. `list` holds the parameters of `hyper`.
 * - `derivative`: of an unknown, once by each entry of `by`. It occurs in differential equations only.
 * - `integral`: over `variable`, with the `args` integrand and upper limit, and the lower limit if there is one.
 * - `equation`, `inequation`: at the root only, with the two sides.
 */
export type Tree =
  | { type: "integer"; value: string }
  | { type: "symbol"; name: string }
  | { type: "constant"; name: "pi" | "E" | "I" }
  | { type: "derivative"; name: string; by: string[] }
  | { type: "negation"; args: [Tree] }
  | { type: "sum" | "product" | "list"; args: Tree[] }
  | { type: "quotient" | "power" | "equation" | "inequation"; args: [Tree, Tree] }
  | { type: "call"; name: string; orders?: number[]; args: Tree[] }
  | { type: "integral"; variable: string; args: Tree[] };

/** Selects one of a result's solutions. */
export interface SolutionChoice {
  /** Its index in `solutions`, or the solution itself, which may be one of a case. The default is the first. */
  solution?: number | Solution;
}

export interface Chosen {
  solution: Solution;
  interpretation: Interpretation;
  equations: Formula[];
}

function formulaOf(text: string, roles: Parameters<typeof parseFormula>[1]): Formula {
  checkLength(text, MAX_LENGTH);
  const formula = parseFormula(text, roles);
  checkCalls(formula);
  return formula;
}

export function chosenSolution(result: Result, choice: SolutionChoice | undefined): Chosen {
  if (!isRecord(result) || !Array.isArray(result.solutions))
    throw new ParasolError("invalid-argument", "expected the result record of solve");
  const { solutions, interpretation, status, message } = result;
  const wanted = choice?.solution ?? 0;
  const solution = typeof wanted === "number" ? solutions[wanted] : wanted;
  if (solution === undefined || interpretation === undefined)
    throw new ParasolError(
      "invalid-argument",
      solutions.length === 0
        ? `the result has no solution, and its status is ${status}${message ? `: ${message}` : ""}`
        : `the result has only the solutions 0 to ${solutions.length - 1}`,
    );
  if (!listOf(isString, 1)(solution.equations))
    throw new ParasolError("invalid-argument", "solution must be an index or a solution of the result");
  const { unknown, unknowns = [], variables, functions, parameters } = interpretation;
  const roles = { unknown, otherUnknowns: unknowns.slice(1), variables, functions, parameters };
  return { solution, interpretation, equations: solution.equations.map((text) => formulaOf(text, roles)) };
}

function treeOf({ sides, isUnequal, shadowed = [] }: Formula): Tree {
  function convert(node: Expression): Tree {
    switch (node.kind) {
      case "integer":
        return { type: "integer", value: String(node.value) };
      case "symbol":
        return CONSTANTS.has(node.name) && !shadowed.includes(node.name)
          ? { type: "constant", name: node.name as "pi" | "E" | "I" }
          : { type: "symbol", name: node.name };
      case "derivative":
        return { type: "derivative", name: node.name, by: [...node.by] };
      case "call": {
        if (node.name === "Integral") {
          const { integrand, variable, lower, upper } = integralParts(node);
          const args = [integrand, upper, ...(lower ? [lower] : [])].map(convert);
          return { type: "integral", variable: variable.name, args };
        }
        const { stem, counts } = arbitraryParts(node);
        return {
          type: "call",
          name: stem,
          ...(stem !== node.name && { orders: counts }),
          args: node.args.map(convert),
        };
      }
      default:
        return { type: node.kind === "tuple" ? "list" : node.kind, args: children(node).map(convert) } as Tree;
    }
  }
  const [left, right] = sides.map(convert);
  return right === undefined ? left : { type: isUnequal ? "inequation" : "equation", args: [left, right] };
}

export function toTree(result: Result, options?: SolutionChoice): Tree[];
export function toTree(text: string): Tree;
export function toTree(source: Result | string, options?: SolutionChoice): Tree | Tree[] {
  return isString(source) ? treeOf(formulaOf(source, {})) : chosenSolution(source, options).equations.map(treeOf);
}
