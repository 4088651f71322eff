// The terms of a series, as they are written.
import { product, type Expression } from "../../expression/tree.js";

/** c·power as summands. A bare x − a keeps its brackets, as a product of one factor. */
export function asSummands(coefficient: Expression, power: Expression): readonly Expression[] {
  const term = product([coefficient, power]);
  if (term.kind !== "sum") return [term];
  return power.kind === "sum" ? [{ kind: "product", factors: [term] }] : term.terms;
}
