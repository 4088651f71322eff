// Takes a variable out from under the functions that hide it, by their inverses.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Variable } from "../kernel/polynomial.js";
import { DifferentialField } from "./field.js";
import { formulaValue } from "./formula.js";
import { definitionOf } from "./functions/table.js";
import { rootIndex, type FunctionGenerator } from "./generators.js";

/** left = right. The constant is in the right side, and its form is free. */
export interface Level {
  readonly left: Fraction;
  readonly right: Fraction;
}

/** The arguments at which a function has this value, up to its period. */
export function preimages(functions: DifferentialField, generator: FunctionGenerator, value: Fraction): Fraction[] {
  return (definitionOf(generator)?.preimages ?? []).map((text) =>
    formulaValue(functions, text, generator, { f: value }),
  );
}

/** Solves for the one function that hides t, and undoes it, until none does. */
export function undoFunctions(functions: DifferentialField, t: Variable, level: Level): Level[] {
  const { left, right } = level;
  const [[variable, generator] = [], ...more] = functions.hiding(left, t);
  if (variable === undefined || generator === undefined) return [level];
  const difference = functions.field.of(left.sub(right).num);
  if (more.length > 0) return [];
  if (rootIndex(generator) !== null) {
    const norm = difference.num.resultant(functions.relation(variable, generator), variable);
    // A zero of the radicand that the norm has for every value of the constant is extraneous.
    const rest = functions.field.of(norm.isZero ? norm : norm.divExact(norm.gcd(generator.args[0].num)));
    return undoFunctions(functions, t, {
      left: rest.has(t) ? functions.field.of(rest.num.primitiveIn(t)) : rest,
      right: functions.field.zero,
    });
  }
  const [base, exponent] = generator.args;
  if (difference.degree(variable) !== 1) return [];
  const value = difference.coefficient(variable, 0).div(difference.lead(variable)).neg();
  if (generator.name !== "^")
    return value.has(t)
      ? []
      : preimages(functions, generator, value).flatMap((argument) =>
          undoFunctions(functions, t, { left: base, right: argument }),
        );
  if (exponent.has(t))
    return base.has(t) || value.has(t)
      ? []
      : undoFunctions(functions, t, {
          left: exponent,
          right: functions.call("log", value).div(functions.call("log", base)),
        });
  // An integer power of the base may stand beside the function.
  const shift = [0, 1, -1, 2, -2].find((k) => !value.mul(base.pow(k)).has(t));
  return shift === undefined
    ? []
    : undoFunctions(functions, t, {
        left: base,
        right: functions.power(value.mul(base.pow(shift)), exponent.add(shift).inv()),
      });
}
