// The commands on polynomials, and `integrate`.
import { verdictLines } from "../../api/core/wording.js";
import type { AntiderivativeResult, NumericSolution, RootsResult, SystemSolution } from "../../api/index.js";
import { choice, nameList, positiveInteger, readArguments, readOperands, usageError } from "./io/arguments.js";
import { COMMON_OPTIONS, engineFor, finish, formatOf, timeLimitOf } from "./io/output.js";
import { section } from "./io/text.js";

const RING_OPTIONS = { ...COMMON_OPTIONS, variables: { type: "string" }, modulus: { type: "string" } } as const;

function ringOf(flags: { variables?: string; modulus?: string }): { variables?: string[]; modulus?: number } {
  return { variables: nameList(flags.variables), modulus: positiveInteger("modulus", flags.modulus) };
}

/** A position is given only where there is one text. */
function sourceOf(operands: readonly string[]): string | undefined {
  return operands.length === 1 ? operands[0] : undefined;
}

/** A polynomial may be pasted into the next command. */
function dataFormatOf(text: string | undefined): "data" | "json" {
  return formatOf(text) === "json" ? "json" : "data";
}

export async function factorCommand(args: readonly string[]): Promise<number> {
  const { flags, operand: polynomial } = readArguments(args, RING_OPTIONS, "POLYNOMIAL");
  const format = dataFormatOf(flags.format);
  const result = (await engineFor(flags)).factor({ polynomial, ...ringOf(flags) }, timeLimitOf(flags));
  return finish(result, format, polynomial, ({ product = "" }) => product);
}

export async function gcdCommand(args: readonly string[]): Promise<number> {
  const { flags, operands: polynomials } = readOperands(args, RING_OPTIONS, "POLYNOMIAL");
  const format = dataFormatOf(flags.format);
  const result = (await engineFor(flags)).gcd({ polynomials, ...ringOf(flags) }, timeLimitOf(flags));
  return finish(result, format, sourceOf(polynomials), ({ polynomial = "" }) => polynomial);
}

export async function resultantCommand(args: readonly string[]): Promise<number> {
  const options = { ...RING_OPTIONS, variable: { type: "string" } } as const;
  const { flags, operands: polynomials } = readOperands(args, options, "POLYNOMIAL");
  const format = dataFormatOf(flags.format);
  const problem = { polynomials, variable: flags.variable, ...ringOf(flags) };
  const result = (await engineFor(flags)).resultant(problem, timeLimitOf(flags));
  return finish(result, format, sourceOf(polynomials), ({ polynomial = "" }) => polynomial);
}

export async function groebnerCommand(args: readonly string[]): Promise<number> {
  const options = {
    ...RING_OPTIONS,
    order: { type: "string" },
    eliminate: { type: "string" },
    certify: { type: "boolean" },
  } as const;
  const { flags, operands: polynomials } = readOperands(args, options, "POLYNOMIAL");
  const format = dataFormatOf(flags.format);
  const order = choice("order", flags.order, ["grevlex", "lex"] as const);
  const problem = {
    polynomials,
    order,
    eliminate: nameList(flags.eliminate),
    certify: flags.certify,
    ...ringOf(flags),
  };
  const result = (await engineFor(flags)).groebner(problem, timeLimitOf(flags));
  // The basis of the zero ideal is empty.
  return finish(result, format, sourceOf(polynomials), ({ basis = [] }) => basis.join("\n") || "0");
}

function valuesText({ values }: SystemSolution | NumericSolution): string[] {
  return Object.entries(values).map(([name, value]) => `${name} = ${value}`);
}

function exactText(root: SystemSolution): string {
  const { free, equations } = root;
  return [
    ...valuesText(root),
    ...(free.length > 0 ? [`for any ${free.join(", ")}`] : []),
    ...(equations.length > 0 ? [`where ${equations.join(" and ")}`] : []),
  ].join(", ");
}

function rootsText(result: RootsResult): string {
  const { status, message, parameters = [], exact = [], numeric = [] } = result;
  if (status === "none") return `No roots: ${message}.`;
  const [formulas, numbers] = [exact.map(exactText), numeric.map((root) => valuesText(root).join(", "))];
  const generic = parameters.filter((name) => name !== "pi" && name !== "E");
  // Whole numbers would be printed twice.
  const isRepeated = numbers.length > 0 && numbers.every((line) => formulas.includes(line));
  const real = numeric.filter((root) => root.real).length;
  return [
    ...section(
      generic.length > 0 ? `Roots, for generic ${generic.join(", ")}:` : "Roots:",
      isRepeated ? numbers : formulas,
    ),
    ...section(`As numbers (${real} real, ${numeric.length - real} not real):`, isRepeated ? [] : numbers),
    ...verdictLines(result),
  ].join("\n");
}

export async function rootsCommand(args: readonly string[]): Promise<number> {
  const options = {
    ...COMMON_OPTIONS,
    unknown: { type: "string" },
    unknowns: { type: "string" },
    digits: { type: "string" },
  } as const;
  const { flags, operands: equations } = readOperands(args, options, "EQUATION");
  const format = formatOf(flags.format);
  const problem = {
    equations,
    unknowns: nameList(flags.unknowns ?? flags.unknown),
    digits: positiveInteger("digits", flags.digits),
  };
  return finish((await engineFor(flags)).roots(problem, timeLimitOf(flags)), format, sourceOf(equations), rootsText);
}

function antiderivativeText(result: AntiderivativeResult): string {
  const { antiderivative, equations = [], assumptions = [] } = result;
  return [
    ...(antiderivative === undefined ? [] : [antiderivative]),
    ...equations.map((equation) => `  where ${equation}`),
    ...(assumptions.length > 0 ? [`  if ${assumptions.join(" and ")}`] : []),
    ...verdictLines(result),
  ].join("\n");
}

export async function integrateCommand(args: readonly string[]): Promise<number> {
  const options = {
    ...COMMON_OPTIONS,
    variable: { type: "string" },
    functions: { type: "string" },
    parameters: { type: "string" },
  } as const;
  const { flags, operand: integrand } = readArguments(args, options, "INTEGRAND");
  if (integrand.includes("="))
    throw usageError("integrate takes a formula; for a differential equation use solve, or eval for its values");
  const format = formatOf(flags.format);
  const problem = {
    integrand,
    variable: flags.variable,
    functions: nameList(flags.functions),
    parameters: nameList(flags.parameters),
  };
  const result = (await engineFor(flags)).antiderivative(problem, timeLimitOf(flags));
  return finish(result, format, integrand, antiderivativeText);
}
