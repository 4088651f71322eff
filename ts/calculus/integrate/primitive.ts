import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Variable } from "../../kernel/polynomial.js";

/** coefficient · name(argument), with a constant coefficient. */
export interface LogTerm {
  readonly name: "log" | "atan" | "atanh";
  readonly coefficient: Fraction;
  readonly argument: Fraction;
}

/** An antiderivative, with its logarithms kept apart so that they can be merged or inverted. */
export interface Primitive {
  readonly rest: Fraction;
  readonly terms: readonly LogTerm[];
}

export function plain(rest: Fraction): Primitive {
  return { rest, terms: [] };
}

/** Terms with one argument are combined. */
export function sumOfPrimitives(first: Primitive, ...others: Primitive[]): Primitive {
  const terms: LogTerm[] = [];
  for (const primitive of [first, ...others])
    for (const term of primitive.terms) {
      const k = terms.findIndex(({ name, argument }) => name === term.name && argument.equals(term.argument));
      if (k < 0) terms.push(term);
      else terms[k] = { ...term, coefficient: term.coefficient.add(terms[k].coefficient) };
    }
  return {
    rest: others.reduce((sum, { rest }) => sum.add(rest), first.rest),
    terms: terms.filter(({ coefficient }) => !coefficient.isZero),
  };
}

export function scaledPrimitive({ rest, terms }: Primitive, factor: Fraction): Primitive {
  return {
    rest: rest.mul(factor),
    terms: terms.map((term) => ({ ...term, coefficient: term.coefficient.mul(factor) })),
  };
}

export function mapPrimitive({ rest, terms }: Primitive, map: (f: Fraction) => Fraction): Primitive {
  return { rest: map(rest), terms: terms.map((term) => ({ ...term, argument: map(term.argument) })) };
}

export function valueOf(functions: DifferentialField, { rest, terms }: Primitive): Fraction {
  return terms.reduce(
    (sum, { name, coefficient, argument }) => sum.add(functions.call(name, argument).mul(coefficient)),
    rest,
  );
}

/** For a primitive without functions. */
export function derivativeOf({ rest, terms }: Primitive, variable: Variable): Fraction {
  return terms.reduce((sum, { name, coefficient, argument: u }) => {
    const divisor =
      name === "log"
        ? u
        : u
            .mul(u)
            .mul(name === "atan" ? 1 : -1)
            .add(1);
    return sum.add(u.partial(variable).div(divisor).mul(coefficient));
  }, rest.partial(variable));
}
