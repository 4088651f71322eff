// The lesser or the greater of two values, and a switch by the unknown, in functions that the solver can follow.
import { checkedTree } from "../../expression/input/differentiate.js";
import type { ParsedProblem } from "../../expression/input/system.js";
import { replaced, withSides } from "../../expression/replace.js";
import {
  call,
  descendants,
  integer,
  negation,
  product,
  quotient,
  sum,
  type Expression,
} from "../../expression/tree.js";

/** A step suits a forcing term. With an unknown inside, its impulse could not be placed, so abs and sign serve. */
export function withoutExtrema(text: ParsedProblem): ParsedProblem {
  const has = (node: Expression, names: readonly string[]): boolean =>
    descendants(node).some((each) => each.kind !== "call" && "name" in each && names.includes(each.name));
  const rewritten = (node: Expression): Expression => {
    if (node.kind === "call" && node.name === "Heaviside" && has(node, text.unknowns))
      return quotient(sum([integer(1), { ...node, name: "sign" }]), integer(2));
    if (node.kind !== "call" || !/^(min|max)$/.test(node.name) || node.args.length !== 2) return node;
    const [a, b] = has(node.args[0], [...text.variables, ...text.unknowns]) ? node.args : node.args.toReversed();
    const gap = sum([a, negation(b)]);
    const signed = (term: Expression): Expression => (node.name === "max" ? term : negation(term));
    if (has(node, text.variables) && !has(node, text.unknowns))
      return sum([node.name === "max" ? b : a, signed(product([gap, call("Heaviside", gap)]))]);
    return quotient(sum([a, b, signed(call("abs", gap))]), integer(2));
  };
  const put = (side: Expression): Expression => checkedTree(replaced(side, rewritten));
  return withSides(text, put);
}
