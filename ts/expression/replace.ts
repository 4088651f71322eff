import type { Expression, Relation } from "./tree.js";

/** Applies `change` to every node, children first. */
export function replaced(root: Expression, change: (node: Expression) => Expression): Expression {
  const visit = (node: Expression): Expression => change(withChildren(node));

  function withChildren(node: Expression): Expression {
    switch (node.kind) {
      case "integer":
      case "symbol":
      case "derivative":
        return node;
      case "negation":
        return { ...node, operand: visit(node.operand) };
      case "sum":
        return { ...node, terms: node.terms.map(visit) };
      case "product":
        return { ...node, factors: node.factors.map(visit) };
      case "quotient":
        return { ...node, numerator: visit(node.numerator), denominator: visit(node.denominator) };
      case "power":
        return { ...node, base: visit(node.base), exponent: visit(node.exponent) };
      case "call":
        return { ...node, args: node.args.map(visit) };
      case "list":
      case "tuple":
        return { ...node, items: node.items.map(visit) };
    }
  }

  return visit(root);
}

/** With both sides of each equation changed. */
export function withSides<Text extends { readonly relations: readonly Relation[] }>(
  text: Text,
  change: (side: Expression) => Expression,
): Text {
  return {
    ...text,
    relations: text.relations.map(({ left, right }) => ({ left: change(left), right: change(right) })),
  };
}
