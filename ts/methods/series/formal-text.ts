// Writes a sum of formal series. Each is its leading factor times a bracket for each power of the logarithm.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import { present } from "../../answer/forms/present.js";
import type { FormalSeries } from "../../calculus/operators/formal.js";
import { Place } from "../../calculus/operators/places.js";
import type { DifferentialField } from "../../differential/field.js";
import { call, integer, power, product, quotient, sum, symbol, type Expression } from "../../expression/tree.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Statement } from "../../problem/statement.js";
import type { TypedProblem } from "../../problem/typed.js";
import { asSummands } from "./terms.js";

export interface WeightedSeries {
  readonly weight: Fraction;
  readonly series: FormalSeries;
}

/** weight·exp(∫ polar dτ/τ)·τ^e, where τ is base^step. */
function leadingFactor(
  functions: DifferentialField,
  { weight, series: { polar, exponent } }: WeightedSeries,
  base: Fraction,
  step: Fraction,
  x: Variable,
): Fraction {
  const { field } = functions;
  const growth = coefficients(polar.substitute(x, field.variable(x, -1)), x).map((c, k) =>
    c.isZero ? c : c.div(-k).mul(functions.power(base, step.mul(-k))),
  );
  return weight.mul(functions.exp(field.sum(growth))).mul(functions.power(base, exponent.mul(step)));
}

export function seriesStatement(
  typed: TypedProblem,
  functions: DifferentialField,
  constants: readonly Variable[],
  { polynomial, x }: Place,
  all: readonly WeightedSeries[],
): Statement {
  const { field } = functions;
  const base = polynomial ?? field.variable(x);
  const sign = polynomial ? 1 : -1;
  const blocks = all.map((weighted) => {
    const { terms, ramification } = weighted.series;
    const step = field.rational(sign, ramification);
    const inLogarithm = terms.map((term) => term.substitute(x, field.variable(x).mul(step)));
    const scale = weighted.weight.isOne ? field.one : step.pow(-Math.max(0, terms[0].degree(x)));
    const height = Math.max(0, ...terms.map((term) => term.degree(x)));
    const brackets = Array.from({ length: height + 1 }, (_, k) =>
      inLogarithm.slice(0, -1).map((term) => term.coefficient(x, k).mul(scale)),
    );
    return { ...weighted.series, factor: leadingFactor(functions, weighted, base, step, x), brackets };
  });

  // Each formula is written as the side of an equation of its own, so that they share their names.
  const formulas = [base, ...blocks.flatMap(({ factor, brackets }) => [factor, ...brackets.flat()])];
  const written = formulas.filter((f, k) => !f.isZero && formulas.indexOf(f) === k);
  const further = written.map((right) => ({ left: field.zero, right }));
  const gaps = all.flatMap(({ series }, k) =>
    all
      .slice(0, k)
      .filter((other) => other.series.polar.equals(series.polar))
      .map((other) => other.series.exponent.sub(series.exponent)),
  );
  const nonZero = gaps.filter(({ isZero }) => !isZero);
  const [statement] = present(
    { kind: "general", value: field.zero, functions, further, nonZero },
    { typed, constants, factorField: typed.constantReader.field },
  );
  const textOf = (f: Fraction): Expression => statement.equations[1 + written.indexOf(f)].right;
  const raised = (k: number, ramification: number): Expression => {
    const common = gcdOfNumbers([k, ramification]);
    const [above, below] = [k / common, ramification / common];
    const positive = power(textOf(base), below === 1 ? above : quotient(integer(above), integer(below)));
    return polynomial ? positive : quotient(integer(1), positive);
  };
  const summands = blocks.map(({ factor, brackets, ramification, isFinite }) => {
    const parts = brackets.map((bracket, k) => {
      const terms = bracket.flatMap((c, j) => (c.isZero ? [] : asSummands(textOf(c), raised(j, ramification))));
      const error = isFinite ? [] : [call("O", raised(bracket.length, ramification))];
      return product([power(call("log", textOf(base)), k), inOrder([...terms, ...error])]);
    });
    return product([textOf(factor), inOrder(parts.toReversed())]);
  });
  const equation = { left: symbol(typed.text.unknowns[0]), right: inOrder(summands) };
  return { ...statement, equations: [equation, ...statement.equations.slice(1 + written.length)] };
}

/** A sum whose terms keep their order, whatever their signs. */
function inOrder(parts: readonly Expression[]): Expression {
  const terms = parts.flatMap((part) => (part.kind === "sum" ? part.terms : [part]));
  return terms.length > 1 ? { kind: "sum", terms } : sum(terms);
}
