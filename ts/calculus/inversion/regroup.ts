// Rewrites a first integral, up to an added constant, so that its logarithms can be merged and inverted.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Variable } from "../../kernel/polynomial.js";
import { sumOfPrimitives, valueOf, type Primitive } from "../integrate/primitive.js";
import { logarithmOf, withLogarithmsApart } from "./logarithms.js";

/** With the factors of the logarithms' arguments apart, if two have one in common. */
function withCoprimeArguments(functions: DifferentialField, integral: Primitive): Primitive {
  const { field } = functions;
  const logs = integral.terms.filter(({ name }) => name === "log");
  const sides = logs.flatMap(({ argument: { num, den } }) => [num, den]).filter((p) => !p.isConstant);
  if (sides.every((p, k) => sides.slice(0, k).every((q) => p.gcd(q).isConstant))) return integral;
  const parts = logs.flatMap(({ argument: { num, den }, coefficient }) =>
    [num, den].flatMap((p, side) =>
      irreducibleFactors(p).map(({ base, exponent }) =>
        withLogarithmsApart(
          functions,
          logarithmOf(functions, field.of(base))
            .mul(coefficient)
            .mul(side === 0 ? exponent : -exponent),
        ),
      ),
    ),
  );
  return sumOfPrimitives({ rest: integral.rest, terms: integral.terms.filter(({ name }) => name !== "log") }, ...parts);
}

/** Beside the logarithm of a function of θ = exp u or θ = uᵃ, the terms u and log u are best taken as multiples of log θ. */
function inLogarithmOfPower(
  functions: DifferentialField,
  { rest, terms }: Primitive,
  y: Variable,
  isConstant: (c: Fraction) => boolean,
): Primitive {
  for (const [v, { name, kind, args }] of terms.flatMap(({ argument }) => functions.hiding(argument, y))) {
    const theta = { name: "log", argument: rest.field.variable(v) } as const;
    const coefficient = name === "exp" ? rest.derivative(y).div(args[0].derivative(y)) : null;
    if (coefficient?.isNumber && !coefficient.isZero)
      return { rest: rest.sub(args[0].mul(coefficient)), terms: [...terms, { ...theta, coefficient }] };
    const k =
      kind === "power" && isConstant(args[1])
        ? terms.findIndex((term) => term.name === "log" && isConstant(term.argument.div(args[0])))
        : -1;
    if (k >= 0) return { rest, terms: terms.with(k, { ...theta, coefficient: terms[k].coefficient.div(args[1]) }) };
  }
  return { rest, terms };
}

/** Each logarithm is then a term, or else in the rest with a coefficient that varies. The second variable is to be solved for. */
export function regrouped(
  functions: DifferentialField,
  integral: Primitive,
  variables: readonly Variable[],
): Primitive {
  const isConstant = (c: Fraction): boolean => variables.every((v) => !functions.dependsOn(c, v));
  const { rest, terms } = withCoprimeArguments(
    functions,
    withLogarithmsApart(functions, valueOf(functions, integral), isConstant),
  );
  return inLogarithmOfPower(
    functions,
    { rest, terms: terms.filter(({ argument }) => !isConstant(argument)) },
    variables[1],
    isConstant,
  );
}
