// MathJSON: an expression is a number, a symbol's name, or an array that starts with an operator's name.
import {
  arbitraryParts,
  indefiniteVariable,
  integralParts,
  isUnknown,
  nodesOf,
  renamed,
  type Call,
  type Formula,
} from "../formula.js";
import type { Expression } from "../tree.js";
import { printedLength } from "../print.js";
import { checkWrittenLength } from "../size.js";
import { definitionOf, LIBRARY_MARK } from "./mathjson-definitions.js";
import { spellingOf } from "./spellings.js";

type MathJson = number | string | { num: string } | MathJson[];

/** Roughly. */
const LENGTH_OVER_PLAIN = 4;

const CONSTANTS = new Map([
  ["I", "ImaginaryUnit"],
  ["pi", "Pi"],
  ["E", "ExponentialE"],
]);

/** The standard library's names are capitalized words, a few capitals, and e and i. */
function identifier(name: string): string {
  if (name.startsWith(LIBRARY_MARK)) return name.slice(LIBRARY_MARK.length);
  return /^([A-Z][A-Za-z][A-Za-z0-9]*|[DNei]|limits|distribution)$/.test(name) ? `${name}_` : name;
}

export function mathJson(formula: Formula): string {
  const { sides, isUnequal, roles } = formula;
  // The derivative of a bare symbol is 0, so in a differential equation the unknown is applied to its variables.
  const applied = nodesOf(formula).some(({ kind }) => kind === "derivative") ? roles : null;
  const named = (name: string): MathJson =>
    applied !== null && isUnknown(applied, name) ? [name, ...applied.variables].map(identifier) : identifier(name);

  function integral(node: Call): MathJson {
    const parts = integralParts(node);
    const { integrand, variable, lower, upper } = parts;
    const name = indefiniteVariable(parts);
    if (name !== null) return ["Integrate", encode(renamed(integrand, variable.name, name)), identifier(name)];
    if (lower !== null) return ["Integrate", encode(integrand), ["Tuple", ...[variable, lower, upper].map(encode)]];
    return ["Apply", ["Function", ["Integrate", encode(integrand), encode(variable)], encode(variable)], encode(upper)];
  }

  let growth = 0;
  function callOf(node: Call): MathJson {
    const definition = definitionOf(node);
    if (definition === null) return [spellingOf(node, "mathjson") ?? identifier(node.name), ...node.args.map(encode)];
    // Definitions repeat their arguments, so nested calls grow exponentially.
    checkWrittenLength((growth += LENGTH_OVER_PLAIN * printedLength(definition)), node.position);
    return encode(definition);
  }

  function encode(node: Expression): MathJson {
    switch (node.kind) {
      case "integer":
        return node.value <= Number.MAX_SAFE_INTEGER ? Number(node.value) : { num: node.value.toString() };
      case "symbol":
        return (formula.shadowed?.includes(node.name) ? undefined : CONSTANTS.get(node.name)) ?? named(node.name);
      case "derivative":
        return ["D", named(node.name), ...node.by.map(identifier)];
      case "negation":
        return ["Negate", encode(node.operand)];
      case "sum":
        return ["Add", ...node.terms.map(encode)];
      case "product":
        return ["Multiply", ...node.factors.map(encode)];
      case "quotient":
        return ["Divide", encode(node.numerator), encode(node.denominator)];
      case "power":
        return ["Power", encode(node.base), encode(node.exponent)];
      case "call":
        if (node.name.includes("'")) {
          const { stem, counts } = arbitraryParts(node);
          return ["Apply", ["Derivative", identifier(stem), ...counts], ...node.args.map(encode)];
        }
        if (node.name === "Integral") return integral(node);
        return callOf(node);
      case "list":
        return ["List", ...node.items.map(encode)];
      case "tuple":
        return ["Tuple", ...node.items.map(encode)];
    }
  }

  return JSON.stringify(
    sides.length === 1 ? encode(sides[0]) : [isUnequal ? "NotEqual" : "Equal", ...sides.map(encode)],
  );
}
