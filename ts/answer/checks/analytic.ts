// Tells from its form that a function has no pole and no cut on an interval, so that it need not be followed along that.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import { definitionOf } from "../../differential/functions/table.js";
import type { FunctionGenerator } from "../../differential/generators.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";

const ENTIRE = /^(exp|sinh?|cosh?|erf[ci]?|airy\w+|hyper[01]f1|hermite|pcfd|fresnel.|Sh?i)$/;
const SINGULAR_AT_ZERO = /^(\^|log|bessel.|struve.|whit.|hyperu|Ei|Ch?i|expint|uppergamma)$/;

/** `avoidsZero` tells that x = 0 is not inside the interval. An arbitrary function is taken to be analytic. */
export function isAnalytic(functions: DifferentialField, f: Fraction, x: Variable, avoidsZero: boolean): boolean {
  const hasNoZero = (p: Polynomial): boolean =>
    irreducibleFactors(p).every(({ base }) => {
      const factor = f.field.of(base);
      const inner = functions.asApplication(factor);
      if (!functions.dependsOn(factor, x) || inner?.name === "exp") return true;
      return inner?.name === "^" ? hasNoZero(inner.args[0].num) : avoidsZero && factor.equals(f.field.variable(x));
    });
  const isRegular = (generator: FunctionGenerator): boolean => {
    const { name, kind, args } = generator;
    if (kind === "integral")
      return isAnalytic(functions, args[0], args[1].variables[0], avoidsZero && args[2].equals(f.field.variable(x)));
    const z = args[definitionOf(generator)?.argument ?? 0];
    return kind === "arbitrary" || ENTIRE.test(name) || (SINGULAR_AT_ZERO.test(name) && hasNoZero(z.num));
  };
  return (
    hasNoZero(f.den) &&
    functions
      .hiding(f, x)
      .every(
        ([, generator]) =>
          isRegular(generator) && generator.args.every((arg) => isAnalytic(functions, arg, x, avoidsZero)),
      )
  );
}
