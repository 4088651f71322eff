// Logarithms and powers of elements of the differential field, in the form that reads best.
import { lowestExponent } from "../../algebra/factor/squarefree.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import type { LogTerm, Primitive } from "../integrate/primitive.js";

/** Whether 1/f reads better: f is a constant times exponentials, over something else. */
function isReciprocal(functions: DifferentialField, { field, num, den }: Fraction): boolean {
  const moving = (p: Polynomial): Variable[] => p.variables.filter((v) => !functions.generators.isConstant(v, field));
  const isExponential = (p: Polynomial): boolean =>
    moving(p).every((v) => functions.get(v)?.name === "exp" && p.collect(v).length === 1);
  return isExponential(num) && !isExponential(den);
}

export function powerOf(functions: DifferentialField, base: Fraction, exponent: Fraction): Fraction {
  return !exponent.isNumber && isReciprocal(functions, base)
    ? functions.power(base.inv(), exponent.neg())
    : functions.power(base, exponent);
}

/** log f, without the exponentials among its factors, and with no denominator that can go in front. */
export function logarithmOf(functions: DifferentialField, f: Fraction): Fraction {
  for (const [v, { name, args }] of functions.within(f)) {
    const order = name === "exp" ? lowestExponent(f.num, v) - lowestExponent(f.den, v) : 0;
    const rest = f.div(f.field.variable(v, order));
    if (order !== 0 && !rest.has(v)) return args[0].mul(order).add(logarithmOf(functions, rest));
  }
  return isReciprocal(functions, f) ? functions.call("log", f.inv()).neg() : functions.call("log", f);
}

/** f with the logarithms and arctangents that it is linear in as terms. Their coefficients must pass the test. */
export function withLogarithmsApart(
  functions: DifferentialField,
  f: Fraction,
  isCoefficient = (c: Fraction): boolean => c.variables.every((v) => functions.generators.isConstant(v, c.field)),
): Primitive {
  const terms: LogTerm[] = [];
  let rest = f;
  for (const [v, { name, args }] of functions.within(f)) {
    if ((name !== "log" && name !== "atan" && name !== "atanh") || rest.den.has(v) || rest.degree(v) !== 1) continue;
    const coefficient = rest.lead(v);
    if (!isCoefficient(coefficient)) continue;
    terms.push({ name, coefficient, argument: args[0] });
    rest = rest.coefficient(v, 0);
  }
  return { rest, terms };
}
