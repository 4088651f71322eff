// Arithmetic reports only that it divided by zero. This finds the part of the input that has no value, if one is to blame.
import { Tower } from "../../algebra/fields/tower.js";
import { VariablePool } from "../../algebra/fields/variables.js";
import { FieldReader } from "../../differential/text/reader.js";
import { Reader, shown, unlessUnreadable } from "../../expression/reader.js";
import { descendants, type Expression } from "../../expression/tree.js";
import { ParasolError, unlessUndefined } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";

/** Throws for the innermost function or power in the formulas that is infinite, such as log(0) or tan(pi/2). */
export function refuseUndefinedParts(kernels: Kernels, formulas: readonly Expression[]): void {
  const nodes = formulas.flatMap((formula) => descendants(formula));
  const names = new Reader(new Tower(kernels.ring(0), new VariablePool()));
  const isName = (node: Expression): boolean =>
    node.kind === "derivative" || (node.kind === "symbol" && node.name !== "pi" && node.name !== "E");
  for (const node of new Map(nodes.filter(isName).map((each) => [Reader.keyOf(each), each])).values())
    names.declare(node);
  const reader = new FieldReader(names);
  const isUndefined = (node: Expression): boolean =>
    unlessUnreadable(() => unlessUndefined(() => reader.functions.independent(reader.read(node))) === null) ?? false;
  const parts = nodes.filter(({ kind }) => kind === "call" || kind === "power").filter(isUndefined);
  const innermost = parts.find((part) => descendants(part).every((node) => node === part || !parts.includes(node)));
  if (innermost) throw new ParasolError("undefined", `${shown(innermost)} is not defined`);
}
