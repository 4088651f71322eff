// Clears an equation's radicals by multiplying its conjugates. The norm's solutions are those of all its branches.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Tower } from "../algebra/fields/tower.js";
import { attachment } from "../kernel/attachment.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import type { Equation } from "./equation.js";
import { varyingRadicals } from "./typed.js";

/** Eliminates each generator by its minimal polynomial, the last first. */
export function eliminateRadicals(
  field: Tower,
  polynomial: Polynomial,
  levels: readonly { generator: Variable; minimal: Polynomial }[],
): Fraction {
  return field.of(
    levels.reduceRight(
      (rest, { generator, minimal }) => (rest.has(generator) ? field.reduce(minimal.resultant(rest, generator)) : rest),
      polynomial,
    ),
  );
}

const known = attachment<Equation, Fraction>();

/** A polynomial over the field of constants. */
export function normOf(equation: Equation): Fraction {
  const norm =
    known.get(equation) ??
    eliminateRadicals(equation.constantReader.field, equation.polynomial.num, varyingRadicals(equation));
  known.set(equation, norm);
  return norm;
}
