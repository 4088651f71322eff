// The one verifier. It substitutes a solution, as it will be printed, into the equation as typed, so it relies on nothing
// that a method computed.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Tower } from "../algebra/fields/tower.js";
import { coefficients } from "../algebra/polynomials/univariate.js";
import { ExactReader } from "../differential/text/exact-reader.js";
import { radicandOf } from "../expression/notation.js";
import type { Reader } from "../expression/reader.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import { asRadicalEquation, hasUnknown, type Equation } from "../problem/equation.js";
import { normOf } from "../problem/norm.js";
import type { Statement } from "../problem/statement.js";
import { constantCount, orderOfUnknown, varyingRadicals, type TypedProblem } from "../problem/typed.js";
import { holdsOnOpenSet } from "./branch.js";
import { IllDefined } from "./derivation.js";
import { holdsByLeibniz } from "./leibniz.js";
import { Reading, Split } from "./reading.js";
import { verdictBySubstitution } from "./substitution.js";

/**
 * - "holds-on-branch": it solves the equation's norm exactly, and has the principal values in floating point.
 * - "other-branch": it solves the norm only.
 * - "undefined": it makes a denominator of the typed equation vanish, so it is not a solution of that.
 */
export type Verdict = "holds" | "holds-on-branch" | "other-branch" | "undefined" | "fails";

/** Reads the statement once for each factor of its polynomial equations. Null if it defines no function. */
export function forEachReading<T>(
  typed: TypedProblem,
  reader: Reader,
  statement: Statement,
  work: (reading: Reading) => T,
  choices: readonly number[] = [],
): T[] | null {
  try {
    return [
      ExactReader.apart(reader, typed.parameters, (exact) => work(new Reading(typed, statement, exact, [...choices]))),
    ];
  } catch (error) {
    if (error instanceof IllDefined) return null;
    if (!(error instanceof Split)) throw error;
    const parts = Array.from({ length: error.count }, (_, k) =>
      forEachReading(typed, reader, statement, work, [...choices, k]),
    );
    return parts.includes(null) ? null : parts.flatMap((part) => part ?? []);
  }
}

/** The derivatives whose values at a point the constants of a general or complete solution must move. */
export function freeData(typed: TypedProblem, reading: Reading): Fraction[] {
  const { unknowns, variables } = typed;
  // Where the leading matrix of a system is singular, the orders do not tell which derivatives are free.
  const orders = unknowns.map(orderOfUnknown);
  const isSingular = constantCount(typed) < orders.reduce((a, b) => a + b);
  const counts = isSingular ? orders.map(() => Math.max(...orders)) : orders;
  return unknowns.flatMap((_unknown, j) => {
    const jet = reading.jetsOf(reading.values[j]);
    return variables.length > 1
      ? [[], ...variables.map((x) => [x])].map(jet)
      : Array.from({ length: counts[j] }, (_, k) => jet(Array<Variable>(k).fill(variables[0])));
  });
}

/** Whether the constants move as many of those independently as the order, or as there are variables. */
export function hasEnoughConstants(typed: TypedProblem, reading: Reading): boolean {
  const rank = typed.dimension ?? (typed.variables.length > 1 ? typed.variables.length : null);
  const data = freeData(typed, reading);
  if ((rank ?? data.length) === 1 && reading.constants.some((constant) => reading.plainlyMovesWith(data[0], constant)))
    return true;
  const rows = reading.constants.map((constant) => data.map((f) => reading.derivative(f, constant)));
  return reading.hasRank(rows, rank ?? data.length);
}

/** If the equation is free of x and the solution is a rational function of x + C, then C = 0 is as good as any C. */
function withoutTranslation(
  { polynomial, reader: { divisors }, variables }: Equation,
  { value, constants: [constant, ...others], constraints, reader }: Reading,
): Fraction {
  const [x] = variables;
  if (constant === undefined || others.length > 0 || [polynomial, ...divisors].some((f) => f.dependsOn(x)))
    return value;
  const isRational =
    reader.functions.transcendentals.length === 0 &&
    constraints.length === 0 &&
    [value.num, value.den].every((p) => !reader.field.isAlgebraic(p));
  return isRational && [value.num, value.den].every((p) => p.derivative(x).equals(p.derivative(constant)))
    ? value.substitute(constant, 0)
    : value;
}

/** The equation with the other sign of its radical, if it has only one and that is a square root. */
function withOtherSigns(equation: Equation): Polynomial[] {
  const [level, ...more] = varyingRadicals(equation);
  if (level === undefined || more.length > 0 || radicandOf(level) === null) return [];
  const { num, field } = equation.polynomial;
  return [num.substitute(level.generator, field.ring.variable(level.generator).neg())];
}

/** Up to a factor of the value's denominator. High powers of an algebraic value are reduced as they are formed. */
function numeratorAt(field: Tower, polynomial: Polynomial, variable: Variable, { num, den }: Fraction): Polynomial {
  if (polynomial.degree(variable) < 3 || !field.isAlgebraic(num) || field.isAlgebraic(den))
    return field.reduce(polynomial.substitute(variable, num, den));
  const value = field.ratio(num, den);
  return coefficients(field.of(polynomial), variable).reduceRight((sum, c) => sum.mul(value).add(c)).num;
}

function verdictOn(equation: Equation, reading: Reading, byNorm: boolean): Verdict {
  const {
    unknown,
    variables,
    derivatives,
    reader,
    reader: { divisors },
  } = equation;
  const jet = reading.jetsOf(withoutTranslation(equation, reading));
  const wanted = [{ variable: unknown, by: [] }, ...derivatives].reverse();
  if (wanted.some(({ by }) => reading.vanishes(jet(by).den))) return "fails";
  const point = wanted.map(({ variable, by }) => [variable, reading.onConstraints(jet(by))] as const);
  const { field } = reading.reader;
  const vanishes = (p: Polynomial): boolean =>
    reading.vanishes(point.reduce((rest, [variable, value]) => numeratorAt(field, rest, variable, value), p));
  const isPlain = ({ num }: Fraction): boolean =>
    !byNorm || varyingRadicals(equation).every(({ generator }) => !num.has(generator));
  if (divisors.some((divisor) => isPlain(divisor) && vanishes(divisor.num))) return "undefined";
  if (!byNorm && vanishes(equation.polynomial.num)) return "holds";
  // The norm has the conjugates as factors, and one of those is much smaller.
  const others = byNorm ? [normOf(equation).num] : withOtherSigns(equation);
  if (!others.some(vanishes)) return "fails";
  // At the branch point of a radical of derivatives, the least error in those swamps any numerical check.
  const moves = variables.some((x) => !jet([x]).isZero);
  const isRamified =
    moves &&
    reader.radicals.some(
      ({ radicand: { num } }) => derivatives.some(({ variable }) => num.has(variable)) && vanishes(num),
    );
  return !isRamified && holdsOnOpenSet(equation, reading, jet) ? "holds-on-branch" : "other-branch";
}

const WORST_FIRST: readonly Verdict[] = ["fails", "undefined", "other-branch", "holds-on-branch", "holds"];

export function verify(typed: TypedProblem, statement: Statement): Verdict {
  if (holdsByLeibniz(typed, statement)) return "holds";
  // The general solution of a partial equation has an arbitrary function in place of constants.
  const needsConstants =
    statement.kind === "complete" || (statement.kind === "general" && typed.variables.length === 1);
  const attempt = (reader: Reader, judge: (reading: Reading) => Verdict): Verdict => {
    const verdicts = forEachReading(typed, reader, statement, (reading) =>
      needsConstants && !hasEnoughConstants(typed, reading) ? "fails" : judge(reading),
    );
    return WORST_FIRST.find((verdict) => verdicts?.includes(verdict)) ?? "fails";
  };
  const equation = asRadicalEquation(typed);
  if (equation === null) return attempt(typed.constantReader, (reading) => verdictBySubstitution(typed, reading));
  const radicals = varyingRadicals(equation);
  const exact = radicals.some((level) => hasUnknown(equation, level))
    ? "fails"
    : attempt(equation.reader, (reading) => verdictOn(equation, reading, false));
  return exact === "fails" && radicals.length > 0
    ? attempt(equation.constantReader, (reading) => verdictOn(equation, reading, true))
    : exact;
}
