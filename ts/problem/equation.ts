// A differential equation as a polynomial in the unknown, its derivatives, the variables and the parameters.
import type { Fraction } from "../algebra/fields/fraction.js";
import { Tower, type Extension } from "../algebra/fields/tower.js";
import { VariablePool } from "../algebra/fields/variables.js";
import type { Derivative } from "../differential/jets.js";
import type { ParsedEquation } from "../expression/input/parse.js";
import { Reader } from "../expression/reader.js";
import { EQUATION_LIMITS } from "../expression/size.js";
import { descendants, symbol, symbolNames, type Expression } from "../expression/tree.js";
import { ParasolError } from "../kernel/errors.js";
import type { Kernels } from "../kernel/kernels.js";
import type { Variable } from "../kernel/polynomial.js";
import { EquationReader } from "./equation-reader.js";

export interface Equation {
  /** Knows every name in the equation. Its field has the equation's radicals. */
  readonly reader: EquationReader;
  /** The same, but its field has only the radicals that are constants. They are the first levels of the other. */
  readonly constantReader: Reader;
  readonly parsed: ParsedEquation;
  readonly unknown: Variable;
  readonly variables: readonly Variable[];
  readonly parameters: readonly Variable[];
  /** Those that do not cancel, by rising order. */
  readonly derivatives: readonly Derivative[];
  /** The numerator of the left side minus the right side. */
  readonly polynomial: Fraction;
}

/** The names other than the unknown, the variables and I, in alphabetical order. pi and E act as parameters. */
export function parameterNames(
  { relation, unknown, variables }: ParsedEquation,
  others: readonly Expression[] = [],
): string[] {
  const names = [
    ...symbolNames(relation.left, relation.right),
    ...symbolNames(...others).filter((name) => name !== "pi" && name !== "E"),
  ];
  return [...new Set(names)].filter((name) => name !== unknown && name !== "I" && !variables.includes(name)).sort();
}

/** `others` are formulas, such as those of conditions, whose names are parameters too. */
export function readEquation(kernels: Kernels, parsed: ParsedEquation, others: readonly Expression[] = []): Equation {
  const { left, right } = parsed.relation;
  const reader = new EquationReader(new Tower(kernels.ring(0), new VariablePool()), undefined, EQUATION_LIMITS);
  const written = new Map<string, Expression & { kind: "derivative" }>();
  for (const node of [left, right].flatMap((side) => descendants(side)))
    if (node.kind === "derivative") written.set(Reader.keyOf(node), node);
  const nodes = [...written.values()].sort((a, b) => a.by.length - b.by.length);
  const declared = nodes.map((node) => reader.declare(node));
  const unknown = reader.declare(symbol(parsed.unknown));
  const variables = parsed.variables.map((name) => reader.declare(symbol(name)));
  const parameters = parameterNames(parsed, others).map((name) => reader.declare(symbol(name)));

  kernels.deadline.check();
  const constantReader = reader.adjoinRadicals([left, right], [parsed.unknown, ...parsed.variables]);
  const { num } = reader.numeratorOf(parsed.relation);
  const polynomial = reader.field.of(num.normalized());
  const derivatives = nodes
    .map((node, k) => ({ variable: declared[k], by: node.by.map((name) => variables[parsed.variables.indexOf(name)]) }))
    .filter(({ variable }) => polynomial.dependsOn(variable));
  if (derivatives.length === 0) {
    const cause =
      nodes.length === 0
        ? `has no derivative of ${parsed.unknown}`
        : "is not a differential equation, since its derivatives cancel";
    throw new ParasolError("invalid-problem", `the equation ${cause}`);
  }
  return { reader, constantReader, parsed, unknown, variables, parameters, derivatives, polynomial };
}

export function orderOf({ derivatives }: Equation): number {
  return derivatives[derivatives.length - 1].by.length;
}

/** The radicals with a variable, the unknown or a derivative under them. */
export function varyingRadicals({ reader, constantReader }: Equation): readonly Extension[] {
  return reader.field.levels.slice(constantReader.field.levels.length);
}

/** Whether a radical has the unknown or a derivative under it. */
export function hasUnknown({ unknown, derivatives }: Equation, level: Extension): boolean {
  return [unknown, ...derivatives.map(({ variable }) => variable)].some((v) => level.dependsOn(v));
}
