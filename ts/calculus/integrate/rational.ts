// Integration of rational functions and of closed rational one-forms: Hermite's reduction, then the logarithmic part.
import { squarefreeOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { divide, inverseModulo, lowestTerms, quotient, remainder } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { leastCommonMultiple } from "../../kernel/integers.js";
import { sumOf, type Variable } from "../../kernel/polynomial.js";
import { LogarithmicPart } from "./logarithmic.js";
import { derivativeOf, plain, sumOfPrimitives, type Primitive } from "./primitive.js";
import { byRationalPoles } from "./rational-poles.js";

/** f = rational′ + simple, where `simple` is proper and has a squarefree denominator. */
interface HermiteForm {
  readonly rational: Fraction;
  readonly simple: Fraction;
}

/** For a polynomial in x and 1/x. */
function byPowers(f: Fraction, x: Variable): HermiteForm {
  const { field, num, den } = f;
  const { ring } = field;
  const shift = den.degree(x) - 1;
  const all = num.collect(x);
  if (all.length === 1) {
    const exponent = all[0][0] - shift;
    return exponent === 0
      ? { rational: field.zero, simple: f }
      : { rational: f.mul(field.variable(x)).div(exponent), simple: field.zero };
  }
  const parts = all.filter(([e]) => e !== shift);
  const multiple = parts.reduce((lcm, [e]) => leastCommonMultiple(lcm, BigInt(Math.abs(e - shift))), 1n);
  const terms = parts.map(([e, c]) => c.scale(multiple / BigInt(e - shift)).mul(ring.variable(x, e + 1)));
  return {
    rational: terms.length === 0 ? field.zero : field.ratio(sumOf(ring, terms), den.scale(multiple)),
    simple: shift < 0 ? field.zero : field.ratio(num.coefficient(x, shift), den.slice(x, shift, shift + 2)),
  };
}

export function hermiteReduce(f: Fraction, x: Variable): HermiteForm {
  const { field } = f;
  if (!f.den.has(x) || f.den.collect(x).length === 1) return byPowers(f, x);
  if (!f.den.gcd(f.den.derivative(x)).has(x)) {
    if (f.degree(x) < f.den.degree(x)) return { rational: field.zero, simple: f };
    const [polynomial] = divide(field.of(f.num), field.of(f.den), x);
    return { rational: byPowers(polynomial, x).rational, simple: f.sub(polynomial) };
  }
  const [whole, denominator] = lowestTerms(f, x);
  const [polynomial, proper] = divide(whole, denominator, x);
  let rational = byPowers(polynomial, x).rational;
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
  mayJump = false,
): Primitive | null {
  const [x, ...others] = variables;
  if (x === undefined) return plain(functions.field.zero);
  const direct =
    others.length === 0 && components[0].den.termCount > 1
      ? byRationalPoles(functions.include(components[0]).in(functions.field), x)
      : null;
  if (direct) return direct;
  const { rational, simple } = hermiteReduce(functions.include(components[0]), x);
  if (simple.isZero && others.length === 0) return plain(rational);
  if (others.length === 0 && simple.den.degree(x) === 1 && simple.den.coefficient(x, 0).isZero) {
    const argument = functions.field.variable(x);
    return { rest: rational, terms: [{ name: "log", coefficient: simple.mul(argument), argument }] };
  }
  const part = new LogarithmicPart(
    functions,
    x,
    others.filter((v) => components[0].has(v)),
    mayJump,
  );
  if (!part.add(simple)) return null;
  const primitive = { rest: rational, terms: part.terms.filter(({ coefficient }) => !coefficient.isZero) };
  const rest = others.map((v, k) =>
    components[k + 1].sub(derivativeOf(primitive, v)).sub(part.derivativeOfIntegrals(v)),
  );
  const remaining = integrateClosedForm(functions, rest, others);
  return remaining && sumOfPrimitives(primitive, { ...remaining, rest: remaining.rest.add(part.sumOfIntegrals()) });
}

export function integrateRational(functions: DifferentialField, f: Fraction, x: Variable, mayJump = false): Primitive {
  return integrateClosedForm(functions, [f], [x], mayJump) ?? plain(functions.integral(f, x));
}
