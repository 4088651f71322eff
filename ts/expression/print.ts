// The plain syntax of the records.
import type { Expression, Relation } from "./tree.js";

/** How tightly a node binds. */
export const enum Level {
  Sum,
  Negation,
  Product,
  Power,
  Atom,
}

export function levelOf(node: Expression): Level {
  switch (node.kind) {
    case "sum":
      return Level.Sum;
    case "negation":
      return Level.Negation;
    case "product":
    case "quotient":
      return Level.Product;
    case "power":
      return Level.Power;
    default:
      return Level.Atom;
  }
}

/** The terms joined by their signs. `write` puts a node in brackets if it binds less tightly than the level. */
export function sumText(terms: readonly Expression[], write: (level: Level, node: Expression) => string): string {
  const summand = (term: Expression): string =>
    term.kind === "negation" ? ` - ${write(Level.Product, term.operand)}` : ` + ${write(Level.Product, term)}`;
  return terms.map((term, k) => (k === 0 ? write(Level.Sum, term) : summand(term))).join("");
}

function atLeast(level: Level, node: Expression, subscripts: boolean): string {
  return levelOf(node) < level ? `(${print(node, subscripts)})` : print(node, subscripts);
}

function joined(nodes: readonly Expression[], level: Level, separator: string, subscripts: boolean): string {
  let text = "";
  for (const node of nodes) text += (text === "" ? "" : separator) + atLeast(level, node, subscripts);
  return text;
}

/** With `subscripts`, derivatives are written as in a partial differential equation. */
export function print(node: Expression, subscripts = false): string {
  switch (node.kind) {
    case "integer":
      return node.value.toString();
    case "symbol":
      return node.name;
    case "derivative":
      return subscripts ? `${node.name}_${node.by.join("")}` : node.name + "'".repeat(node.by.length);
    case "negation":
      return `-${atLeast(Level.Product, node.operand, subscripts)}`;
    case "sum": {
      let text = "";
      for (const term of node.terms) {
        if (text === "") text = print(term, subscripts);
        else if (term.kind === "negation") text += ` - ${atLeast(Level.Product, term.operand, subscripts)}`;
        else text += ` + ${print(term, subscripts)}`;
      }
      return text;
    }
    case "product":
      return joined(node.factors, Level.Product, "*", subscripts);
    case "quotient":
      return `${atLeast(Level.Negation, node.numerator, subscripts)}/${atLeast(Level.Power, node.denominator, subscripts)}`;
    case "power":
      return `${atLeast(Level.Atom, node.base, subscripts)}^${atLeast(Level.Atom, node.exponent, subscripts)}`;
    case "call":
      return `${node.name}(${joined(node.args, Level.Sum, ", ", subscripts)})`;
    case "list":
      return `[${joined(node.items, Level.Sum, ", ", subscripts)}]`;
    case "tuple":
      return `(${joined(node.items, Level.Sum, ", ", subscripts)})`;
  }
}

export function printRelation({ left, right }: Relation, subscripts = false): string {
  return `${print(left, subscripts)} = ${print(right, subscripts)}`;
}

function lengthAtLeast(level: Level, node: Expression): number {
  return printedLength(node) + (levelOf(node) < level ? 2 : 0);
}

function totalLength(nodes: readonly Expression[], level: Level, separator: number): number {
  let length = -separator;
  for (const node of nodes) length += separator + lengthAtLeast(level, node);
  return length;
}

/** That of `print`, without making the text. */
export function printedLength(node: Expression): number {
  switch (node.kind) {
    case "integer":
      return node.value < 10n ? 1 : node.value.toString().length;
    case "symbol":
      return node.name.length;
    case "derivative":
      return node.name.length + node.by.length;
    case "negation":
      return 1 + lengthAtLeast(Level.Product, node.operand);
    case "sum": {
      // A minus sign takes the place of the plus.
      let length = 0;
      for (const term of node.terms)
        length += printedLength(term) + (length === 0 ? 0 : term.kind === "negation" ? 2 : 3);
      return length;
    }
    case "product":
      return totalLength(node.factors, Level.Product, 1);
    case "quotient":
      return lengthAtLeast(Level.Negation, node.numerator) + 1 + lengthAtLeast(Level.Power, node.denominator);
    case "power":
      return lengthAtLeast(Level.Atom, node.base) + 1 + lengthAtLeast(Level.Atom, node.exponent);
    case "call":
      return node.name.length + 2 + totalLength(node.args, Level.Sum, 2);
    case "list":
    case "tuple":
      return 2 + totalLength(node.items, Level.Sum, 2);
  }
}

/** The first of the shortest. */
export function shortest(candidates: readonly Expression[]): Expression {
  if (candidates.length === 1) return candidates[0];
  let [best, least] = [candidates[0], Infinity];
  for (const candidate of candidates) {
    const length = printedLength(candidate);
    if (length >= least) continue;
    best = candidate;
    least = length;
  }
  return best;
}
