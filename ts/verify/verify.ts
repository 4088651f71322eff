// The one verifier. It substitutes a solution, as it will be printed, into the equation as typed, so it relies on nothing
// that a method computed.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Tower } from "../algebra/fields/tower.js";
import { coefficients } from "../algebra/polynomials/univariate.js";
import { DifferentialTower, Refined } from "../differential/differential-tower.js";
import { radicandOf } from "../expression/notation.js";
import type { Reader } from "../expression/reader.js";
import type { Polynomial, Variable } from "../kernel/polynomial.js";
import { hasUnknown, orderOf, varyingRadicals, type Equation } from "../problem/equation.js";
import type { Statement } from "../answer/forms/present.js";
import { normOf } from "../problem/norm.js";
import { holdsOnOpenSet } from "./branch.js";
import { IllDefined, Reading, Split } from "./reading.js";

/**
 * - "holds-on-branch": it solves the equation's norm exactly, and has the principal values in floating point.
 * - "other-branch": it solves the norm only.
 * - "undefined": it makes a denominator of the typed equation vanish, so it is not a solution of that.
 */
export type Verdict = "holds" | "holds-on-branch" | "other-branch" | "undefined" | "fails";

/** Reads the statement once for each factor of its polynomial equations. Null if it defines no function. */
export function forEachReading<T>(
  equation: Equation,
  reader: Reader,
  statement: Statement,
  work: (reading: Reading) => T,
  choices: readonly number[] = [],
): T[] | null {
  for (const denominators: bigint[] = []; ;) {
    try {
      return [
        reader.field.pool.withScratch(() =>
          work(new Reading(equation, statement, new DifferentialTower(reader, denominators), [...choices])),
        ),
      ];
    } catch (error) {
      if (error instanceof IllDefined) return null;
      if (error instanceof Split) {
        const parts = Array.from({ length: error.count }, (_, k) =>
          forEachReading(equation, reader, statement, work, [...choices, k]),
        );
        return parts.includes(null) ? null : parts.flatMap((part) => part ?? []);
      }
      if (!(error instanceof Refined)) throw error;
    }
  }
}

/** The derivatives whose values at a point the constants of a general or complete solution must move. */
export function freeData(equation: Equation): Variable[][] {
  const { variables } = equation;
  return variables.length > 1
    ? [[], ...variables.map((x) => [x])]
    : Array.from({ length: orderOf(equation) }, (_, k) => Array<Variable>(k).fill(variables[0]));
}

/** Whether the constants move as many of those independently as the order, or as there are variables. */
export function hasEnoughConstants(equation: Equation, reading: Reading): boolean {
  const jet = reading.jetsOf(reading.value);
  const needed = equation.variables.length > 1 ? equation.variables.length : orderOf(equation);
  const rows = reading.constants.map((constant) =>
    freeData(equation).map((by) => reading.derivative(jet(by), constant)),
  );
  return reading.hasRank(rows, needed);
}

/** If the equation is free of x and the solution is a rational function of x + C, then C = 0 is as good as any C. */
function withoutTranslation(
  { polynomial, reader, variables }: Equation,
  { value, constants: [constant, ...others], constraints, tower }: Reading,
): Fraction {
  const [x] = variables;
  const isRational =
    tower.isAlgebraic && constraints.length === 0 && [value.num, value.den].every((p) => !tower.field.isAlgebraic(p));
  if (
    constant === undefined ||
    others.length > 0 ||
    !isRational ||
    [polynomial, ...reader.divisors].some((f) => f.dependsOn(x))
  )
    return value;
  return [value.num, value.den].every((p) => p.derivative(x).equals(p.derivative(constant)))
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

function verdictOn(equation: Equation, reading: Reading, kind: Statement["kind"], byNorm: boolean): Verdict {
  const {
    unknown,
    variables,
    derivatives,
    reader,
    reader: { divisors },
  } = equation;
  const hasArbitraryFunction = equation.variables.length > 1 && kind === "general";
  if ((kind === "general" || kind === "complete") && !hasArbitraryFunction && !hasEnoughConstants(equation, reading))
    return "fails";
  const jet = reading.jetsOf(withoutTranslation(equation, reading));
  const wanted = [{ variable: unknown, by: [] }, ...derivatives].reverse();
  if (wanted.some(({ by }) => reading.vanishes(jet(by).den))) return "fails";
  const point = wanted.map(({ variable, by }) => [variable, reading.onConstraints(jet(by))] as const);
  const { field } = reading.tower;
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

export function verify(equation: Equation, statement: Statement): Verdict {
  const radicals = varyingRadicals(equation);
  const attempt = (byNorm: boolean): Verdict => {
    const reader = byNorm ? equation.constantReader : equation.reader;
    const verdicts = forEachReading(equation, reader, statement, (reading) =>
      verdictOn(equation, reading, statement.kind, byNorm),
    );
    return WORST_FIRST.find((verdict) => verdicts?.includes(verdict)) ?? "fails";
  };
  const exact = radicals.some((level) => hasUnknown(equation, level)) ? "fails" : attempt(false);
  return exact === "fails" && radicals.length > 0 ? attempt(true) : exact;
}
