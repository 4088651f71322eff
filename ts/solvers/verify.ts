// The one verifier. It reads a solution from the expressions that will be printed, and substitutes it into the
// equation as typed, so it relies on nothing that a method computed.
import { vanishesAt, type Assignment } from "../algebra/evaluate.js";
import { factorOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fraction.js";
import { Reader } from "../expression/reader.js";
import { descendants, symbol, type Relation } from "../expression/tree.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Equation } from "./equation.js";
import type { Statement } from "./present.js";

/** "undefined": the solution makes a denominator of the typed equation vanish, so it is not a solution of that. */
export type Verdict = "holds" | "undefined" | "fails";

/** The value that a relation gives a symbol, standing for all its conjugates; null unless those are all that it allows. */
function define(reader: Reader, name: string, { left, right }: Relation): Fraction | null {
  const isSymbol = (node: Relation["left"]): boolean => node.kind === "symbol" && node.name === name;
  if (isSymbol(left) && !descendants(right).some(isSymbol)) return reader.read(right).in(reader.field);
  const variable = reader.declare(symbol(name));
  const polynomial = reader.read(left).sub(reader.read(right)).num;
  const factors = factorOver(reader.field.of(polynomial), variable);
  if (factors.length !== 1) return null;
  const [{ base }] = factors;
  if (base.degree(variable) === 1) return base.coefficient(variable, 0).neg();
  reader.field = reader.field.extend(base, variable);
  return reader.field.variable(variable);
}

/** If the equation is free of x and the solution is a function of x + C, then C = 0 is as good as any C. */
function withoutTranslation(equation: Equation, value: Fraction, constant: Variable): Fraction {
  const [x] = equation.variables;
  if (value.field.isAlgebraic(value.num) || [equation.polynomial, ...equation.reader.divisors].some((f) => f.has(x))) return value;
  const translates = [value.num, value.den].every((p) => p.derivative(x).equals(p.derivative(constant)));
  return translates ? value.substitute(constant, 0) : value;
}

function judge(equation: Equation, unknownName: string, statement: Statement): Verdict {
  const reader = new Reader(equation.reader.field, equation.reader);
  const constants = statement.constants.map((name) => reader.declare(symbol(name)));
  let value: Fraction | null = null;
  for (const [k, name] of [...[unknownName, ...statement.auxiliary].entries()].reverse()) {
    value = define(reader, name, statement.equations[k]);
    if (value === null) return "fails";
    reader.bindings.set(name, value);
  }
  if (value === null || (statement.kind === "general" && !constants.some((constant) => value?.dependsOn(constant)))) return "fails";

  const solution = constants.length === 1 ? withoutTranslation(equation, value, constants[0]) : value;
  const point: Assignment = [
    ...equation.derivatives.map(({ variable, by }) => [variable, by.reduce((f, v) => f.derivative(v), solution)] as const).reverse(),
    [equation.unknown, solution],
  ];
  if (equation.reader.divisors.some((divisor) => vanishesAt(divisor.num, point))) return "undefined";
  return vanishesAt(equation.polynomial.num, point) ? "holds" : "fails";
}

export function verify(equation: Equation, unknownName: string, statement: Statement): Verdict {
  return equation.reader.field.pool.withScratch(() => judge(equation, unknownName, statement));
}
