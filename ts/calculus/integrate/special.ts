// Integrands θ·b whose antiderivatives are special functions, for θ = exp(R) times powers. An integral is tried as a
// combination of these and an exact part.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { factorOver } from "../../algebra/factor/extension.js";
import { extractSquare, rootsInField } from "../../algebra/factor/roots.js";
import { lowestTerms, valueAtInfinity } from "../../algebra/polynomials/univariate.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Atoms } from "../../differential/atoms.js";
import { looksNegative } from "../../differential/signs.js";
import type { Exponential } from "./exponential.js";
import { plain, type Primitive } from "./primitive.js";
import type { KnownIntegral } from "./reduction.js";

/** The values of R at infinity, at its critical points, and at the integrand's rational singularities. */
function notableValues({ logarithm: { rest, terms } }: Exponential, f: Fraction, x: Variable): Fraction[] {
  const { field } = f;
  const singular = [field.of(f.den), field.of(rest.partial(x).num), ...terms.map(({ argument }) => argument.in(field))];
  const values = [
    valueAtInfinity(rest, x),
    ...singular.flatMap((p) => rootsInField(p, x)).map((point) => rest.at(x, point)),
  ].filter((value) => value !== null);
  return values.filter((value, k) => values.findIndex((other) => other.equals(value)) === k);
}

/** For R − c = k·v². */
function errorFunction(atoms: Atoms, exponent: Fraction, c: Fraction, x: Variable): KnownIntegral[] {
  const { outside, inside } = extractSquare(exponent.sub(c));
  if (inside.has(x)) return [];
  const primitive = (): Primitive => {
    const root = atoms.sqrt(looksNegative(inside) ? inside.neg() : inside);
    const rootOfPi = atoms.power(atoms.call("pi"), atoms.field.rational(1, 2));
    return plain(
      atoms
        .call(looksNegative(inside) ? "erf" : "erfi", outside.mul(root))
        .mul(rootOfPi)
        .mul(atoms.exp(c))
        .div(root.mul(2)),
    );
  };
  return [{ factor: outside.partial(x), primitive }];
}

/** For z = c − R: wherever θ/exp(R) is zᵃ times a rational function, up to a constant. */
function incompleteGammas(
  atoms: Atoms,
  { theta, logarithm: { rest, terms } }: Exponential,
  c: Fraction,
  x: Variable,
): KnownIntegral[] {
  const z = c.sub(rest).in(atoms.field);
  const orders = lowestTerms(z, x).flatMap((part, side) =>
    factorOver(part, x).map(({ base, exponent }) => ({ base, order: side === 0 ? exponent : -exponent })),
  );
  const exponentAt = (base: Fraction): Fraction | undefined =>
    terms.find(({ argument }) => !argument.div(base).has(x))?.coefficient;
  if (orders.filter(({ base }) => exponentAt(base) !== undefined).length < terms.length) return [];
  const [{ base: first, order: firstOrder }] = orders;
  return Array.from({ length: Math.abs(firstOrder) }, (_, k) =>
    (exponentAt(first) ?? atoms.field.zero).add(firstOrder > 0 ? k : -k).div(firstOrder),
  ).flatMap((a) => {
    const gaps = orders.map(({ base, order }) => a.mul(order).sub(exponentAt(base) ?? 0).integer);
    if (a.integer !== null || gaps.includes(null)) return [];
    const ratio = atoms.field.product(orders.map(({ base }, k) => base.pow(Number(gaps[k]))));
    const primitive = (): Primitive =>
      plain(
        theta
          .div(atoms.exp(rest))
          .mul(ratio)
          .div(atoms.power(z, a))
          .mul(atoms.exp(c))
          .mul(atoms.call("uppergamma", a, z))
          .neg(),
      );
    return [{ factor: ratio.mul(z.partial(x)).div(z), primitive }];
  });
}

/** Those that might help with θ·f, the plainest first. */
export function knownIntegrals(atoms: Atoms, exponential: Exponential, f: Fraction, x: Variable): KnownIntegral[] {
  const { rest, terms } = exponential.logarithm;
  if (!rest.has(x) || atoms.within(rest).length > 0 || terms.some(({ name }) => name !== "log")) return [];
  const values = notableValues(exponential, f.in(atoms.field), x);
  const exponentialIntegrals = values.map((c) => ({
    factor: rest.partial(x).div(rest.sub(c)),
    primitive: () => plain(atoms.call("Ei", rest.sub(c)).mul(atoms.exp(c))),
  }));
  const pure =
    terms.length > 0 ? [] : [...exponentialIntegrals, ...values.flatMap((c) => errorFunction(atoms, rest, c, x))];
  return [...pure, ...values.flatMap((c) => incompleteGammas(atoms, exponential, c, x))];
}
