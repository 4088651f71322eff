// A problem as it was typed. Answers are written in its names, and verified against its text.
import type { Fraction } from "../algebra/fields/fraction.js";
import { Tower, type Extension } from "../algebra/fields/tower.js";
import { VariablePool } from "../algebra/fields/variables.js";
import { DifferentialField } from "../differential/field.js";
import { Jets, type Derivative } from "../differential/jets.js";
import { FieldReader } from "../differential/text/reader.js";
import type { ParsedProblem } from "../expression/input/system.js";
import { Reader } from "../expression/reader.js";
import { EQUATION_LIMITS } from "../expression/size.js";
import { children, descendants, freeSymbols, symbol, symbolNames, type Expression } from "../expression/tree.js";
import { CONSTANTS } from "../expression/vocabulary.js";
import { ParasolError } from "../kernel/errors.js";
import type { Kernels } from "../kernel/kernels.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Condition } from "./condition.js";
import { dimensionOf } from "./dimension.js";
import { EquationReader } from "./equation-reader.js";
import type { Problem } from "./problem.js";

export interface TypedUnknown {
  readonly name: string;
  readonly variable: Variable;
  /** Those that do not cancel, by rising order. */
  readonly derivatives: readonly Derivative[];
}

export interface TypedProblem {
  /** Knows every name. If the problem is algebraic, its field has the radicals. */
  readonly reader: EquationReader;
  /** The same, but its field has only the radicals that are constants. They are the first levels of the other. */
  readonly constantReader: Reader;
  readonly text: ParsedProblem;
  readonly unknowns: readonly TypedUnknown[];
  readonly variables: readonly Variable[];
  readonly parameters: readonly Variable[];
  /** For each equation, the numerator of the left side minus the right side. */
  readonly polynomials: readonly Fraction[];
  /**
   * Whether it is one equation with no function but roots. Otherwise its varying roots are generators of the
   * differential field like any other function, and `constantRoots` has the values of the others.
   */
  readonly isRadical: boolean;
  readonly constantRoots: ReadonlyMap<Expression, Fraction>;
  /** For an ordinary system: how many constants make a solution general. */
  readonly dimension?: number;
}

/** The names other than the unknowns, the variables and I, in alphabetical order. */
export function parameterNames(
  { relations, unknowns, variables }: ParsedProblem,
  others: readonly Expression[] = [],
): string[] {
  const names = [
    ...relations.flatMap(({ left, right }) => [left, right].flatMap(freeSymbols)),
    ...symbolNames(...others).filter((name) => name !== "pi" && name !== "E"),
  ];
  return [...new Set(names)].filter((name) => !["I", ...unknowns, ...variables].includes(name)).sort();
}

function isRationalNumber(root: Expression): boolean {
  const isWhole = (node: Expression): boolean => (node.kind === "negation" ? node.operand : node).kind === "integer";
  return descendants(root).every((node) => !("name" in node) && (node.kind !== "power" || isWhole(node.exponent)));
}

/** Whether it is built from rational operations and roots. */
export function isRadicalExpression(root: Expression): boolean {
  return descendants(root).every((node) =>
    node.kind === "call" ? node.name === "sqrt" : node.kind !== "power" || isRationalNumber(node.exponent),
  );
}

/** The largest parts that are roots of numbers and parameters. */
function constantRootsIn(node: Expression, fixed: readonly string[]): Expression[] {
  const isRoot = node.kind === "call" || (node.kind === "power" && node.exponent.kind !== "integer");
  const isFixed = (each: Expression): boolean =>
    each.kind !== "derivative" && (each.kind !== "symbol" || each.name === "I" || fixed.includes(each.name));
  return isRoot && isRadicalExpression(node) && descendants(node).every(isFixed)
    ? [node]
    : children(node).flatMap((child) => constantRootsIn(child, fixed));
}

/** The numerators in independent generators. */
function readWithFunctions(
  reader: Reader,
  { relations }: ParsedProblem,
  known: ReadonlyMap<Expression, Fraction>,
  moving: readonly Variable[],
): Fraction[] {
  const inField = new FieldReader(reader, undefined, EQUATION_LIMITS);
  const { functions } = inField;
  inField.known = known;
  const differences = relations.map(({ left, right }) => inField.read(left).sub(inField.read(right)).in(inField.field));
  if (inField.divisors.some((divisor) => functions.isZero(divisor)))
    throw new ParasolError("undefined", "the equation divides by a function that is zero");
  const polynomials = functions.allIndependent(differences).map(({ field, num }) => field.of(num.normalized()));
  const entries = polynomials.flatMap((f) => functions.parts(f)).flatMap((part) => functions.within(part));
  const unknown = functions.generators.movingParameter(entries, moving);
  if (unknown) throw unknown;
  return polynomials;
}

/** `others` are formulas, such as those of conditions, whose names are parameters too. */
export function readProblem(kernels: Kernels, text: ParsedProblem, others: readonly Expression[] = []): TypedProblem {
  const sides = text.relations.flatMap(({ left, right }) => [left, right]);
  const isRadical = text.unknowns.length === 1 && sides.length === 2 && sides.every(isRadicalExpression);
  const reader = new EquationReader(new Tower(kernels.ring(0), new VariablePool()), undefined, EQUATION_LIMITS);

  const written = new Map<string, Expression & { kind: "derivative" }>();
  for (const node of sides.flatMap((side) => descendants(side)))
    if (node.kind === "derivative") written.set(Reader.keyOf(node), node);
  const nodes = [...written.values()].sort((a, b) => a.by.length - b.by.length);
  const declared = nodes.map((node) => reader.declare(node));
  const [functions, variables] = [text.unknowns, text.variables].map((names) =>
    names.map((name) => reader.declare(symbol(name))),
  );
  // Where no function can have them as its argument, pi and E serve as parameters.
  const fixed = parameterNames(text, others).filter((name) => isRadical || !CONSTANTS.has(name));
  const parameters = fixed.map((name) => reader.declare(symbol(name)));
  for (const parameter of parameters) new DifferentialField(reader.field).generators.parameters.add(parameter);
  kernels.deadline.check();

  const roots = isRadical ? sides : sides.flatMap((side) => constantRootsIn(side, fixed));
  const hasI = symbolNames(...sides).includes("I");
  const constantReader = reader.adjoinRadicals(hasI ? [...roots, symbol("I")] : roots, [
    ...text.unknowns,
    ...text.variables,
  ]);
  const constantRoots = new Map(isRadical ? [] : roots.map((root) => [root, reader.read(root)]));
  const polynomials = isRadical
    ? [reader.numeratorOf(text.relations[0])].map(({ field, num }) => field.of(num.normalized()))
    : readWithFunctions(reader, text, constantRoots, [...declared, ...functions, ...variables]);

  const unknowns = text.unknowns.map((name, j) => ({
    name,
    variable: functions[j],
    derivatives: nodes
      .map((node, k) => ({ variable: declared[k], by: node.by.map((each) => variables[text.variables.indexOf(each)]) }))
      .filter(
        ({ variable }, k) =>
          nodes[k].name === name && polynomials.some((f) => f.dependsOn(variable) || f.involves(variable)),
      ),
  }));
  if (unknowns.every(({ derivatives }) => derivatives.length === 0)) {
    const cause =
      nodes.length === 0
        ? `has no derivative of ${text.unknowns.join(" or ")}`
        : "is not a differential equation, since its derivatives cancel";
    throw new ParasolError("invalid-problem", `the equation ${cause}`);
  }
  const typed = {
    reader,
    constantReader,
    text,
    unknowns,
    variables,
    parameters,
    polynomials,
    isRadical,
    constantRoots,
  };
  const isSystem = variables.length === 1 && (unknowns.length > 1 || polynomials.length > 1);
  return isSystem ? { ...typed, dimension: dimensionOf(asProblem(typed, [])) } : typed;
}

export function orderOfUnknown({ derivatives }: Pick<TypedUnknown, "derivatives">): number {
  return derivatives.at(-1)?.by.length ?? 0;
}

/** That of a general solution, or of a solution in separated variables. */
export function constantCount(typed: TypedProblem): number {
  const { length } = typed.variables;
  const orders = typed.unknowns.reduce((count, unknown) => count + length * orderOfUnknown(unknown), length - 1);
  return Math.min(orders, typed.dimension ?? orders);
}

/** The radicals with a variable, the unknown or a derivative under them, if they are in the reader's tower. */
export function varyingRadicals({ reader, constantReader }: TypedProblem): readonly Extension[] {
  return reader.field.levels.slice(constantReader.field.levels.length);
}

/** An equation with radicals, in which those that vary are generators like any other function. */
export function withRootsAsGenerators(typed: TypedProblem): Problem {
  const { constantReader, text } = typed;
  const sides = text.relations.flatMap(({ left, right }) => [left, right]);
  const roots = sides.flatMap((side) => constantRootsIn(side, parameterNames(text)));
  const equations = readWithFunctions(
    constantReader,
    text,
    new Map(roots.map((root) => [root, constantReader.read(root)])),
    [],
  );
  return {
    functions: new DifferentialField(constantReader.field),
    equations,
    unknowns: asProblem(typed, []).unknowns,
    conditions: [],
  };
}

export function asProblem(typed: TypedProblem, conditions: readonly Condition[]): Problem {
  const { reader, unknowns, variables, polynomials } = typed;
  return {
    functions: new DifferentialField(reader.field),
    equations: polynomials,
    unknowns: unknowns.map(
      ({ variable, derivatives }) => new Jets(reader.field.pool, variable, variables, derivatives),
    ),
    conditions,
    typed,
  };
}
