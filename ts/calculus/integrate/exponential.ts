// The exponential of an antiderivative, as a rational function times as few functions as possible.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import { isHugeInteger } from "../../differential/functions/elementary.js";
import { abs, euclid, leastCommonMultiple } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import { plain, valueOf, type LogTerm, type Primitive } from "./primitive.js";

/** Logarithms whose coefficients are multiples of one by larger integers than this are not merged. */
const MAX_MERGED_EXPONENT = 24n;

/** Radicals seldom solve a product of higher degree, and it reads better as it is. */
const MAX_EXPANDED_DEGREE = 6;

/** exp(primitive) = rational · theta. */
export interface Exponential {
  readonly rational: Fraction;
  readonly theta: Fraction;
  /** The logarithm of theta. No logarithm in it has an integer coefficient, unless that is huge. */
  readonly logarithm: Primitive;
  /** If theta is just a root: theta^index = radicand. */
  readonly radical: { readonly radicand: Fraction; readonly index: number } | null;
}

/** The c for which the coefficients are coprime integers times c; null if they are not, or if those are large. */
export function commonMeasure(coefficients: readonly Fraction[]): Fraction | null {
  if (coefficients.length === 1) return coefficients[0];
  const isNumeric = coefficients.every((c) => c.isNumber);
  const ratios = isNumeric ? coefficients : coefficients.map((c) => c.div(coefficients[0]));
  if (!isNumeric && !ratios.every((ratio) => ratio.isNumber)) return null;
  let [common, multiple] = [0n, 1n];
  for (const { num, den } of ratios) {
    common = euclid(common, num.leadingCoefficient);
    if (!den.isOne) multiple = leastCommonMultiple(multiple, den.leadingCoefficient);
  }
  for (const { num, den } of ratios)
    if (abs(num.leadingCoefficient) * multiple > MAX_MERGED_EXPONENT * common * den.leadingCoefficient) return null;
  const [first] = coefficients;
  return isNumeric
    ? first.field.rational(first.num.leadingCoefficient < 0n ? -common : common, multiple)
    : first.div(multiple);
}

/** The u with Σ terms = measure · log u. */
export function mergedArgument(terms: readonly LogTerm[], measure: Fraction): Fraction {
  return measure.field.product(
    terms.map(({ coefficient, argument }) => argument.pow(Number(coefficient.div(measure).integer))),
  );
}

/** Whether its exponential is a product of several powers in the variable that is too long to expand. */
export function isLongProduct({ terms }: Primitive, variable: Variable): boolean {
  if (terms.length < 2 || !terms.every(({ name, coefficient }) => name === "log" && coefficient.isNumber)) return false;
  const moving = terms.filter(({ argument }) => argument.has(variable));
  const measure = moving.length > 1 ? commonMeasure(terms.map(({ coefficient }) => coefficient)) : null;
  if (measure === null) return false;
  const degrees = [0, 0];
  for (const { coefficient, argument } of moving) {
    const exponent = Number(coefficient.div(measure).integer);
    degrees[Number(exponent < 0)] += Math.abs(exponent) * argument.rationalDegree(variable);
  }
  return Math.max(...degrees) > MAX_EXPANDED_DEGREE;
}

/** Sets of logarithms that merge into one. */
function mergeableGroups(terms: readonly LogTerm[]): LogTerm[][] {
  const groups: LogTerm[][] = [];
  for (const term of terms) {
    const group = groups.find(
      (others) => commonMeasure([...others, term].map(({ coefficient }) => coefficient)) !== null,
    );
    if (group?.push(term) === undefined) groups.push([term]);
  }
  return groups;
}

/** The integer to take out of an exponent: that in its constant term, rounded so that a square root has no denominator. */
function integerPart({ num, den }: Fraction): bigint {
  if (num.isConstant && den.isOne) return num.leadingCoefficient;
  const last = num.terms().at(-1);
  if (!den.isConstant || last?.exponents.length !== 0) return 0n;
  return num.isConstant && den.leadingCoefficient === 2n
    ? last.coefficient >> 1n
    : last.coefficient / den.leadingCoefficient;
}

/** exp(Σ terms) for logarithms, as few powers as possible. */
export function powersOf(terms: readonly LogTerm[]): { base: Fraction; exponent: Fraction }[] {
  return mergeableGroups(terms).map((group) => {
    const measure = commonMeasure(group.map(({ coefficient }) => coefficient)) ?? group[0].coefficient;
    const isSmall = measure.isNumber && abs(measure.num.leadingCoefficient) <= MAX_MERGED_EXPONENT;
    const exponent = isSmall ? measure.field.of(measure.den).inv() : measure;
    return { base: mergedArgument(group, exponent), exponent };
  });
}

export function exponentialOf(functions: DifferentialField, { rest, terms }: Primitive): Exponential {
  const { field } = functions;
  const logs = terms.filter(({ name }) => name === "log");
  const fractional: LogTerm[] = [];
  let rational = field.one;
  for (const term of logs) {
    const whole = isHugeInteger(term.coefficient) ? 0n : integerPart(term.coefficient);
    if (whole !== 0n) rational = rational.mul(term.argument.pow(Number(whole)));
    if (term.coefficient.integer !== whole) fractional.push({ ...term, coefficient: term.coefficient.sub(whole) });
  }
  if (fractional.length === 0 && logs.length === terms.length)
    return { rational, theta: functions.exp(rest).in(functions.field), logarithm: plain(rest), radical: null };
  const inside = { rest, terms: terms.filter(({ name }) => name !== "log") };
  const powers = powersOf(fractional);
  // A lone logarithm gives x^(2/3), and not a root of x².
  const [only] = fractional;
  const written = fractional.length === 1 ? [{ base: only.argument, exponent: only.coefficient }] : powers;
  const theta = field
    .product(written.map(({ base, exponent }) => functions.power(base, exponent)))
    .mul(functions.exp(valueOf(functions, inside)));
  const isRoot =
    powers.length === 1 &&
    powers[0].exponent.isNumber &&
    powers[0].exponent.num.isOne &&
    rest.isZero &&
    inside.terms.length === 0;
  return {
    rational,
    theta,
    logarithm: { rest, terms: [...fractional, ...inside.terms] },
    radical: isRoot ? { radicand: powers[0].base, index: Number(powers[0].exponent.den.leadingCoefficient) } : null,
  };
}

/** Whether its exponential has only small integer powers, which are expanded. */
export function hasSmallExponents({ terms }: Primitive): boolean {
  return terms.every(({ name, coefficient }) => name !== "log" || abs(integerPart(coefficient)) <= MAX_MERGED_EXPONENT);
}

/** exp(primitive). */
export function expOf(functions: DifferentialField, primitive: Primitive): Fraction {
  const { rational, theta } = exponentialOf(functions, primitive);
  return rational.mul(theta);
}
