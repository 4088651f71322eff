import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import type { Fraction } from "./fraction.js";

/** The element with one transcendental variable put for another, in a copy of its tower where generators depend on that. */
export function withVariableRenamed(element: Fraction, from: Variable, to: Variable): Fraction {
  const { ring, levels, base } = element.field;
  const rename = (p: Polynomial): Polynomial => p.substitute(from, ring.variable(to));
  const field = levels.reduce(
    (below, level) =>
      below === level.parent && !level.minimal.has(from)
        ? level
        : below.extend(below.of(rename(level.minimal)), level.generator),
    base,
  );
  return field.ratio(rename(element.num), rename(element.den));
}
