// Checks an explicit solution of a partial equation whose integrands have the variables, as in Duhamel's formula. It is
// read in a field of its own, and differentiated under its integrals.
import type { Fraction } from "../algebra/fields/fraction.js";
import { Tower } from "../algebra/fields/tower.js";
import { VariablePool } from "../algebra/fields/variables.js";
import { combination } from "../algebra/linear/relations.js";
import type { DifferentialField } from "../differential/field.js";
import { FieldReader } from "../differential/text/reader.js";
import { withWronskians } from "../differential/wronskians.js";
import { integralParts, type Call, type IntegralParts } from "../expression/formula.js";
import { Reader, unlessUnreadable } from "../expression/reader.js";
import { descendants, freeSymbols, symbol, symbolNames, type Expression } from "../expression/tree.js";
import type { Variable } from "../kernel/polynomial.js";
import type { Statement } from "../problem/statement.js";
import { parameterNames, type TypedProblem } from "../problem/typed.js";

/**
 * Integrands in nothing but their own variable and constants share that variable, so that equal integrals cancel.
 * Nothing else is ever substituted in them, so it captures nothing.
 */
class SharedBoundReader extends FieldReader {
  /** By the number of integrals inside, so that nested ones differ. */
  private readonly shared: Variable[] = [];

  protected override boundOf(parts: IntegralParts): Variable {
    const { integrand, variable } = parts;
    const isConstant = (name: string): boolean =>
      this.read(symbol(name)).variables.every((v) => this.functions.generators.isConstant(v, this.field));
    const isClosed = freeSymbols(integrand).every((name) => name === variable.name || isConstant(name));
    return isClosed
      ? (this.shared[descendants(integrand).filter(isIntegral).length] ??= super.boundOf(parts))
      : super.boundOf(parts);
  }
}

function isIntegral(node: Expression): node is Call {
  return node.kind === "call" && node.name === "Integral";
}

/** Whether f has s other than as the variable of an integral. */
function hasFree(functions: DifferentialField, f: Fraction, s: Variable): boolean {
  return (
    f.dependsOn(s) ||
    functions.hiding(f, s).some(([, { name, args }]) => {
      const open = name === "Integral" && args[1].has(s) ? args.slice(2) : args;
      return open.some((arg) => hasFree(functions, arg, s));
    })
  );
}

/** Integrals between the same limits are added up, and must then have the integrand zero. */
function isZeroSum(functions: DifferentialField, f: Fraction): boolean {
  const integrals = functions.within(f).filter(([, { name, args }]) => name === "Integral" && args.length === 4);
  const numerator = functions.independent(f.field.of(f.num));
  if (numerator.isZero || functions.isZero(withWronskians(functions, numerator))) return true;
  if (integrals.length === 0) return false;
  const [, ...range] = integrals[0][1].args;
  const alike = integrals.filter(([, { args }]) => range.every((part, k) => part.equals(args[k + 1])));
  const weights = alike.map(([v]) => f.partial(v));
  if (weights.some((weight) => alike.some(([v]) => weight.has(v)) || hasFree(functions, weight, range[0].variables[0])))
    return false;
  const { field } = functions;
  const [values, integrands] = [alike.map(([v]) => field.variable(v)), alike.map(([, { args }]) => args[0])];
  return (
    isZeroSum(functions, combination(field, weights, integrands)) &&
    isZeroSum(functions, f.sub(combination(field, weights, values)))
  );
}

function hasMovingIntegrand(value: Expression, variables: readonly string[]): boolean {
  return descendants(value).some((node) => {
    if (!isIntegral(node)) return false;
    const { integrand, variable } = integralParts(node);
    return freeSymbols(integrand).some((name) => name !== variable.name && variables.includes(name));
  });
}

/** False says only that it is not shown in this way. */
export function holdsByLeibniz(typed: TypedProblem, { equations, auxiliary, constants }: Statement): boolean {
  const { text } = typed;
  const { unknowns, variables, relations } = text;
  if (variables.length < 2 || unknowns.length > 1 || auxiliary.length > 0 || constants.length > 0) return false;
  const [{ left, right }] = equations;
  const isExplicit = left.kind === "symbol" && left.name === unknowns[0] && !symbolNames(right).includes(left.name);
  if (!isExplicit || !hasMovingIntegrand(right, variables)) return false;
  const holds = (): boolean => {
    const reader = new SharedBoundReader(new Reader(new Tower(typed.reader.field.ring, new VariablePool())));
    const { functions } = reader;
    const moving = variables.map((name) => reader.declare(symbol(name)));
    const fixed = parameterNames(text, freeSymbols(right).map(symbol));
    for (const name of fixed.filter((each) => each !== "pi" && each !== "E"))
      functions.generators.parameters.add(reader.declare(symbol(name)));
    const value = reader.read(right);
    for (const node of relations.flatMap((relation) =>
      [relation.left, relation.right].flatMap((side) => descendants(side)),
    )) {
      if ((node.kind !== "symbol" && node.kind !== "derivative") || node.name !== unknowns[0]) continue;
      const by = node.kind === "symbol" ? [] : node.by.map((name) => moving[variables.indexOf(name)]);
      reader.bindings.set(
        Reader.keyOf(node),
        by.reduce((f, x) => f.derivative(x), value),
      );
    }
    const residuals = relations.map((relation) => reader.read(relation.left).sub(reader.read(relation.right)));
    return residuals.every((f) => isZeroSum(functions, f)) && !reader.divisors.some((f) => isZeroSum(functions, f));
  };
  return unlessUnreadable(holds) ?? false;
}
