// Takes exponentials and repeated factors out of roots and logarithms, with the signs that they have at a sample.
import { factorOver } from "../../algebra/factor/extension.js";
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import { squareRoot } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Valuation } from "../../calculus/limits/valuation.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Application } from "../../differential/functions/definition.js";
import { rootIndex, type Entry } from "../../differential/generators.js";
import { gcdOfNumbers } from "../../kernel/integers.js";

/** Larger primes stay together under a root. */
const SMALL_PRIMES = [2n, 3n, 5n, 7n, 11n, 13n];

/** As a product of roots of primes, so that √6·√3 becomes 3·√2. */
export function rootByPrimes(
  functions: DifferentialField,
  { name, args: [number, exponent] }: Application,
): Fraction | null {
  if (name !== "^" || !number.isNumber || !exponent.isNumber) return null;
  let [root, rest] = [number.field.one, number];
  for (const prime of SMALL_PRIMES)
    for (const side of [1, -1])
      while (!rest.isZero && (side > 0 ? rest.num : rest.den).leadingCoefficient % prime === 0n) {
        const factor = number.field.integer(prime);
        [root, rest] = [root.mul(functions.power(factor, exponent).pow(side)), rest.div(factor.pow(side))];
      }
  return functions.reduce(root.mul(functions.power(rest, exponent)));
}

/** The irreducible factors. The square root of a constant counts as algebraic, so that 2x² + 2√2·x + 1 is a square. */
function factorsOf(functions: DifferentialField, u: Fraction): { base: Fraction; times: number }[] {
  const isSurd = ([v, generator]: Entry): boolean =>
    rootIndex(generator) === 2 &&
    functions.generators.isConstant(v, u.field) &&
    functions.within(generator.args[0]).length === 0 &&
    squareRoot(generator.args[0]) === null;
  const surd = functions.within(u).find(isSurd);
  return (
    [
      [u.num, 1],
      [u.den, -1],
    ] as const
  ).flatMap(([p, side]) => {
    const v = p.variables.find((each) => p.degree(each) > 1 && !functions.generators.isConstant(each, u.field));
    const extension =
      surd &&
      v !== undefined &&
      p.has(surd[0]) &&
      u.field.levels.length === 0 &&
      u.field.extend(u.field.of(functions.relation(...surd)), surd[0]);
    const factors = extension
      ? factorOver(extension.of(p), v).map(({ base, exponent }) => ({ base: base.num, exponent }))
      : p.isConstant
        ? []
        : irreducibleFactors(p);
    return factors.map(({ base, exponent }) => ({ base: u.field.of(base), times: side * exponent }));
  });
}

/** Null unless it is a root, a power or a logarithm that can be written more plainly. */
export function plainRoot({ name, args: [u, exponent] }: Application, sample: Valuation): Fraction | null {
  const { functions } = sample;
  if (name !== "log" && name !== "^") return null;
  if (u.isNumber) return null;
  const joined = (own: Fraction, other: Fraction): Fraction => {
    const args = name === "log" ? [other] : [other, exponent];
    const rest = plainRoot({ name, args }, sample) ?? functions.call(name, ...args);
    return name === "log" ? own.add(rest) : own.mul(rest);
  };
  const factors = factorsOf(functions, u).filter(({ base }) => sample.of(base).isReal);
  for (const { base, times } of factors) {
    const inner = functions.asApplication(base);
    if (inner?.name !== "exp") continue;
    const logarithm = inner.args[0].mul(times);
    return joined(name === "log" ? logarithm : functions.exp(logarithm.mul(exponent)), u.div(base.pow(times)));
  }
  const common = gcdOfNumbers(factors.map(({ times }) => Math.abs(times)));
  const step =
    common > 1 || factors.length === 1 ? common : (name === "^" && rootIndex({ name, args: [u, exponent] })) || 1;
  const taken = factors.filter(({ times }) => times % step === 0);
  const times = taken.every((factor) => factor.times < 0) ? -step : step;
  if (taken.length === 0 || times === 1) return null;
  const product = u.field.product(taken.map((factor) => factor.base.pow(factor.times / times)));
  const positive = sample.of(product).parts[0] < 0 ? product.neg() : product;
  const rest = functions.reduce(functions.rationalized(u.div(positive.pow(times))));
  // A number that is a power too stays with the other factors.
  const number = rest.isNumber && step > 1 ? functions.power(rest, u.field.rational(1, step)).pow(Math.sign(times)) : u;
  const [base, other] = number.isNumber ? [positive.mul(number), u.field.one] : [positive, rest];
  const own = name === "log" ? functions.call(name, base).mul(times) : functions.power(base, exponent.mul(times));
  return functions.termCount(other) < functions.termCount(u) || other.isNumber ? joined(own, other) : null;
}
