// Exponentials, powers, roots and logarithms, in the independent ones of a basis.
import type { Fraction } from "../algebra/fields/fraction.js";
import { divide } from "../algebra/polynomials/univariate.js";
import { refuseZeroDivisor } from "../kernel/errors.js";
import { abs, leastCommonMultiple } from "../kernel/integers.js";
import type { Variable } from "../kernel/polynomial.js";
import { MAX_MULTIPLE, type Basis } from "./basis.js";
import type { DifferentialField } from "./field.js";
import { isHugePower } from "./functions/elementary.js";
import { rootIndex, type Entry } from "./generators.js";
import { looksNegative } from "./signs.js";

/** Of two huge exponents that are related. The base is raised to it. */
const MAX_GAP = 64n;

/** The terms of a sum, and the polynomial part of a fraction. Exponentials that differ by a factor then share the rest. */
function summandsOf(u: Fraction): Fraction[] {
  const { field, num, den } = u;
  if (den.termCount === 1 || den.variables.every((v) => !num.has(v)))
    return num.termCount === 1 ? [u] : num.terms().map((term) => field.ratio(field.ring.fromTerms([term]), den));
  const [whole] = divide(field.of(num), field.of(den), den.variables.find((v) => num.has(v)) ?? 0);
  return whole.isZero || whole.den.termCount > 1 ? [u] : [...summandsOf(whole), u.sub(whole)];
}

/** The logarithms that u is linear in, with their coefficients, and the rest. */
function logarithmsIn(functions: DifferentialField, u: Fraction): { terms: [Entry, Fraction][]; rest: Fraction } {
  const terms: [Entry, Fraction][] = [];
  let rest = u;
  for (const entry of functions.within(u)) {
    const [variable, { kind }] = entry;
    if (kind !== "logarithm" || rest.den.has(variable) || rest.degree(variable) !== 1) continue;
    terms.push([entry, rest.lead(variable)]);
    rest = rest.coefficient(variable, 0);
  }
  return { terms, rest };
}

export function exponentialIn(basis: Basis, functions: DifferentialField, u: Fraction): Fraction {
  const { field } = u;
  const inSpan = (part: Fraction, make: (argument: Fraction) => Fraction): Fraction => {
    const { exponentials } = basis;
    const found = basis.span(exponentials, part, MAX_MULTIPLE.exponential);
    const sign = found === null && looksNegative(part) ? -1 : 1;
    const multiples = found?.multiples ?? [basis.extend(exponentials, part.mul(sign), (each) => make(each).formal)];
    const rest = found && !found.constant.isZero ? exponentialIn(basis, functions, found.constant) : field.one;
    return multiples.reduce((product, [value, k]) => product.mul(value.pow(sign * Number(k))), rest);
  };
  const ofArgument = (argument: Fraction): Fraction => functions.generator({ name: "exp", args: [argument] });
  if (functions.within(u).length === 0)
    return field.product(u.isZero ? [] : summandsOf(u).map((part) => inSpan(part, ofArgument)));
  const { terms, rest } = logarithmsIn(functions, u);
  const powers = terms.flatMap(([[variable, { args }], exponent]) => {
    const logarithm = field.variable(variable);
    const make = (part: Fraction): Fraction => functions.generator({ name: "^", args: [args[0], part.div(logarithm)] });
    return summandsOf(exponent).map((part) =>
      part.isNumber ? rootIn(basis, functions, args[0], part) : inSpan(part.mul(logarithm), make),
    );
  });
  const others = (rest.isZero ? [] : summandsOf(rest)).map((part) =>
    logarithmsIn(functions, part).terms.length > 0
      ? exponentialIn(basis, functions, part)
      : (ofLambert(basis, functions, part) ?? inSpan(part, ofArgument)),
  );
  return field.product([...powers, ...others]);
}

/** exp(k·W(z)) = (z/W(z))ᵏ for a rational k. */
function ofLambert(basis: Basis, functions: DifferentialField, u: Fraction): Fraction | null {
  for (const [variable, { name, args }] of functions.within(u)) {
    const value = u.field.variable(variable);
    if (name === "LambertW" && args.length === 1 && u.div(value).isNumber)
      return rootIn(basis, functions, args[0].div(value), u.div(value));
  }
  return null;
}

/** Of a rational exponent. All the roots of one radicand are powers of one. */
export function rootIn(basis: Basis, functions: DifferentialField, base: Fraction, exponent: Fraction): Fraction {
  if (exponent.integer !== null) return base.pow(Number(exponent.integer));
  const needed = exponent.den.leadingCoefficient;
  const { roots } = basis;
  let element = roots.find(({ argument }) => argument.equals(base));
  if (element === undefined) {
    const place = basis.size++;
    const index = leastCommonMultiple(basis.divisors[place] ?? 1n, needed);
    basis.divisors[place] = index;
    roots.push((element = { argument: base, place, value: Number(index) }));
  }
  basis.refine(element.place, leastCommonMultiple(BigInt(element.value), needed) / BigInt(element.value));
  const [root, index] = functions.independentRoot(base, element.value, Number(needed));
  const times = Number(exponent.mul(index).integer);
  // A root that is not in the tower keeps out of the denominator.
  const whole = root.field.isAlgebraic(root.num) ? 0 : Math.floor(times / index);
  return root.pow(times - whole * index).mul(base.pow(whole));
}

/** Such powers of one base share a generator if their exponents, or the negatives of those, are close. */
function hugePower(functions: DifferentialField, base: Fraction, exponent: Fraction): Fraction {
  for (const [variable, { name, args }] of functions.generators.all) {
    if (name !== "^" || !isHugePower(args[0], args[1]) || !args[0].equals(base)) continue;
    for (const sign of [1, -1]) {
      const gap = exponent.sub(args[1].mul(sign)).num.leadingCoefficient;
      if (abs(gap) <= MAX_GAP) return base.field.variable(variable, sign).mul(base.pow(Number(gap)));
    }
  }
  return functions.generator({ name: "^", args: [base, exponent] });
}

export function powerIn(basis: Basis, functions: DifferentialField, base: Fraction, exponent: Fraction): Fraction {
  if (isHugePower(base, exponent)) return hugePower(functions, base, exponent);
  const isExponential = (v: Variable): boolean => basis.exponentials.some(({ value }) => value.has(v));
  const isMonomial = base.termCount === 2 && base.num.leadingCoefficient === 1n && base.den.leadingCoefficient === 1n;
  if (exponent.isNumber && !(isMonomial && base.variables.every(isExponential)))
    return rootIn(basis, functions, base, exponent);
  const number = summandsOf(exponent).find(({ isNumber }) => isNumber);
  const whole = number ? number.num.leadingCoefficient / number.den.leadingCoefficient : 0n;
  if (base.isZero) refuseZeroDivisor();
  return exponentialIn(basis, functions, exponent.sub(whole).mul(logarithmIn(basis, functions, base))).mul(
    base.pow(Number(whole)),
  );
}

export function logarithmIn(basis: Basis, functions: DifferentialField, u: Fraction): Fraction {
  const { field } = u;
  const orderIn = (v: Variable): number => (u.num.collect(v).at(-1)?.[0] ?? 0) - (u.den.collect(v).at(-1)?.[0] ?? 0);
  for (const variable of u.variables) {
    const generator = functions.get(variable);
    // log W(z) = log z − W(z).
    if (generator?.name === "LambertW" && generator.args.length === 1 && orderIn(variable) !== 0) {
      const [value, order] = [field.variable(variable), orderIn(variable)];
      return logarithmIn(basis, functions, u.mul(generator.args[0].div(value).pow(order))).sub(value.mul(order));
    }
    const level = field.levels.find((each) => each.generator === variable);
    const radicand =
      generator?.kind === "root" ? generator.args[0] : !generator && level && functions.radicandOf(level);
    const exponential = basis.exponentials.find(({ value }) => value.has(variable));
    const order = exponential || radicand ? orderIn(variable) : 0;
    if (order === 0) continue;
    const index = generator ? (rootIndex(generator) ?? 1) : (level?.degree ?? 1);
    const own = radicand ? logarithmIn(basis, functions, radicand).div(index) : (exponential?.argument ?? field.zero);
    const rest = u.formal.div(field.base.variable(variable, order));
    return own.mul(order).add(logarithmIn(basis, functions, field.ratio(rest.num, rest.den)));
  }
  return basis.logarithms.valueOf(functions, u);
}
