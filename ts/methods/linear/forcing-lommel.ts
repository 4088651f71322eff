// Bessel's equation with a power on the right: z²·u″ + z·u′ + (z² − ν²)·u = z^(μ + 1) has Lommel's function for a
// solution, and Struve's where μ = ν. The equation is that of y = m·u(z) if its basis has m·Jᵥ(z).
import type { Fraction } from "../../algebra/fields/fraction.js";
import { monomial } from "../../algebra/linear/relations.js";
import type { LinearOde } from "../../calculus/linear-ode.js";
import { integrated, sumOfReductions, unreduced, type Reduction } from "../../calculus/risch/integrator.js";
import { laurentTerms } from "../../calculus/risch/risch.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Entry } from "../../differential/generators.js";

/** Null where Lommel's series is not defined. */
function responseToPower(
  functions: DifferentialField,
  name: string,
  mu: Fraction,
  nu: Fraction,
  z: Fraction,
): Fraction | null {
  const isPole = ({ integer }: Fraction): boolean => integer !== null && integer < 0n && integer % 2n !== 0n;
  if (isPole(mu.add(nu)) || isPole(mu.sub(nu))) return null;
  if (!mu.equals(nu) && !mu.equals(nu.neg())) return name === "besselj" ? functions.call("lommels1", mu, nu, z) : null;
  const { field } = functions;
  return field.product([
    functions.call(name === "besselj" ? "struveh" : "struvel", mu, z),
    functions.power(field.integer(2), mu.sub(1)),
    functions.call("sqrt", functions.call("pi")),
    functions.call("gamma", mu.add(field.rational(1, 2))),
  ]);
}

/** The value solves the equation for all of the right side but what is left. */
export function byLommelFunctions(
  functions: DifferentialField,
  { x, rightSide }: LinearOde,
  basis: readonly Fraction[],
): Reduction {
  const isBessel = ([, { name }]: Entry): boolean => name === "besselj" || name === "besseli";
  const y =
    basis.length === 2 ? basis.find((each) => functions.hiding(each, x).filter(isBessel).length === 1) : undefined;
  const [v, bessel] = (y && functions.hiding(y, x).find(isBessel)) ?? [];
  if (rightSide.isZero || !y || !bessel || v === undefined) return unreduced(rightSide);
  const { field } = functions;
  const [nu, z] = bessel.args;
  const m = y.div(field.variable(v));
  const pace = z.div(z.derivative(x));
  const varying = [x, ...functions.hiding(rightSide, x).map(([each]) => each)];
  const isSum = varying.every((each) => rightSide.den.collect(each).length === 1);
  const terms = isSum
    ? laurentTerms(rightSide, varying).map(({ coefficient, exponents }) =>
        coefficient.mul(monomial(field, varying, exponents)),
      )
    : [rightSide];
  const parts = terms.map((term) => {
    const g = term.mul(pace.pow(2)).div(m);
    const power = functions.independent(g.derivative(x).div(g).mul(pace));
    const response = power.involves(x) ? null : responseToPower(functions, bessel.name, power.sub(1), nu, z);
    return response
      ? integrated(functions.independent(g.mul(m).div(functions.power(z, power))).mul(functions.reduce(response)))
      : unreduced(term);
  });
  return sumOfReductions(parts);
}
