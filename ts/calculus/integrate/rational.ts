// Integration of rational functions and of closed rational one-forms: Hermite's reduction, then the logarithmic part.
import { squarefreeOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import {
  coefficients,
  divide,
  fromCoefficients,
  inverseModulo,
  lowestTerms,
  quotient,
  remainder,
} from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Variable } from "../../kernel/polynomial.js";
import { LogarithmicPart } from "./logarithmic.js";
import { derivativeOf, plain, sumOfPrimitives, type Primitive } from "./primitive.js";

/** f = rational′ + simple, where `simple` is proper and has a squarefree denominator. */
export function hermiteReduce(f: Fraction, x: Variable): { rational: Fraction; simple: Fraction } {
  const { field } = f;
  const [whole, denominator] = lowestTerms(f, x);
  const [polynomial, proper] = divide(whole, denominator, x);
  let rational = fromCoefficients(field, [field.zero, ...coefficients(polynomial, x).map((c, k) => c.div(k + 1))], x);
  let [num, den] = [proper, denominator];
  for (const { base, exponent } of squarefreeOver(denominator, x).filter((part) => part.exponent > 1)) {
    const others = quotient(den, base.pow(exponent), x);
    const slope = others.mul(base.derivative(x));
    const inverse = inverseModulo(slope, base, x);
    for (let k = exponent - 1; k > 0; k--) {
      const top = remainder(num.mul(inverse), base, x).div(-k);
      rational = rational.add(top.div(base.pow(k)));
      num = quotient(num.add(top.mul(slope).mul(k)), base, x).sub(others.mul(top.derivative(x)));
    }
    den = others.mul(base);
  }
  return { rational, simple: num.div(den) };
}

/** Of the closed form Σ components[k]·d(variables[k]). Null if an integral in several variables would remain. */
export function integrateClosedForm(
  functions: DifferentialField,
  components: readonly Fraction[],
  variables: readonly Variable[],
): Primitive | null {
  const [x, ...others] = variables;
  if (x === undefined) return plain(functions.field.zero);
  const { rational, simple } = hermiteReduce(functions.include(components[0]), x);
  const part = new LogarithmicPart(
    functions,
    x,
    others.filter((v) => components[0].has(v)),
  );
  if (!part.add(simple)) return null;
  const primitive = sumOfPrimitives({ rest: rational, terms: part.terms });
  const rest = others.map((v, k) =>
    components[k + 1].sub(derivativeOf(primitive, v)).sub(part.derivativeOfIntegrals(v)),
  );
  const remaining = integrateClosedForm(functions, rest, others);
  return remaining && sumOfPrimitives(primitive, remaining, plain(part.sumOfIntegrals()));
}

export function integrateRational(functions: DifferentialField, f: Fraction, x: Variable): Primitive {
  return integrateClosedForm(functions, [f], [x]) ?? plain(functions.integral(f, x));
}
