// Integrands θ·b whose antiderivatives are special functions, for θ = exp(R) times powers. An integral is tried as a
// combination of these and an exact part.
import { factorOver } from "../../algebra/factor/extension.js";
import { extractSquare, rootsInField } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { lowestTerms, valueAtInfinity } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Exponential } from "./exponential.js";
import { plain, type Primitive } from "./primitive.js";
import type { KnownIntegral } from "./reduction.js";

/** The values of R at infinity, at its critical points, and at the integrand's rational singularities. */
function notableValues({ logarithm: { rest, terms } }: Exponential, f: Fraction, x: Variable): Fraction[] {
  const { field } = f;
  const singular = [
    field.of(f.den),
    field.of(rest.derivative(x).num),
    ...terms.map(({ argument }) => argument.in(field)),
  ];
  const values = [
    valueAtInfinity(rest, x),
    ...singular.flatMap((p) => rootsInField(p, x)).map((point) => rest.at(x, point)),
  ].filter((value) => value !== null);
  return values.filter((value, k) => values.findIndex((other) => other.equals(value)) === k);
}

/** For R − c = k·v². */
function errorFunction(functions: DifferentialField, exponent: Fraction, c: Fraction, x: Variable): KnownIntegral[] {
  const { outside, inside } = extractSquare(exponent.sub(c));
  if (inside.has(x)) return [];
  const primitive = (): Primitive => {
    const root = functions.sqrt(looksNegative(inside) ? inside.neg() : inside);
    const rootOfPi = functions.power(functions.call("pi"), functions.field.rational(1, 2));
    return plain(
      functions
        .call(looksNegative(inside) ? "erf" : "erfi", outside.mul(root))
        .mul(rootOfPi)
        .mul(functions.exp(c))
        .div(root.mul(2)),
    );
  };
  return [{ factor: outside.derivative(x), primitive }];
}

/** For z = c − R: wherever θ/exp(R) is zᵃ times a rational function, up to a constant. */
function incompleteGammas(
  functions: DifferentialField,
  { theta, logarithm: { rest, terms } }: Exponential,
  c: Fraction,
  x: Variable,
): KnownIntegral[] {
  const z = c.sub(rest).in(functions.field);
  const orders = lowestTerms(z, x).flatMap((part, side) =>
    factorOver(part, x).map(({ base, exponent }) => ({ base, order: side === 0 ? exponent : -exponent })),
  );
  const exponentAt = (base: Fraction): Fraction | undefined =>
    terms.find(({ argument }) => !argument.div(base).has(x))?.coefficient;
  if (orders.filter(({ base }) => exponentAt(base) !== undefined).length < terms.length) return [];
  const [{ base: first, order: firstOrder }] = orders;
  return Array.from({ length: Math.abs(firstOrder) }, (_, k) =>
    (exponentAt(first) ?? functions.field.zero).add(firstOrder > 0 ? k : -k).div(firstOrder),
  ).flatMap((a) => {
    const gaps = orders.map(({ base, order }) => a.mul(order).sub(exponentAt(base) ?? 0).integer);
    if (a.integer !== null || gaps.includes(null)) return [];
    const ratio = functions.field.product(orders.map(({ base }, k) => base.pow(Number(gaps[k]))));
    const primitive = (): Primitive =>
      plain(
        theta
          .div(functions.exp(rest))
          .mul(ratio)
          .div(functions.power(z, a))
          .mul(functions.exp(c))
          .mul(functions.call("uppergamma", a, z))
          .neg(),
      );
    return [{ factor: ratio.mul(z.derivative(x)).div(z), primitive }];
  });
}

/** Those that might help with θ·f, the plainest first. */
export function knownIntegrals(
  functions: DifferentialField,
  exponential: Exponential,
  f: Fraction,
  x: Variable,
): KnownIntegral[] {
  const { rest, terms } = exponential.logarithm;
  if (!rest.has(x) || functions.within(rest).length > 0 || terms.some(({ name }) => name !== "log")) return [];
  const values = notableValues(exponential, f.in(functions.field), x);
  const exponentialIntegrals = values.map((c) => ({
    factor: rest.derivative(x).div(rest.sub(c)),
    primitive: () => plain(functions.call("Ei", rest.sub(c)).mul(functions.exp(c))),
  }));
  const pure =
    terms.length > 0 ? [] : [...exponentialIntegrals, ...values.flatMap((c) => errorFunction(functions, rest, c, x))];
  return [...pure, ...values.flatMap((c) => incompleteGammas(functions, exponential, c, x))];
}
