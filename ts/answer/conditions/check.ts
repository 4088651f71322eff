// Whether a solution meets conditions with its principal values, and whether the equation allows them at all.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { DifferentialField } from "../../differential/field.js";
import { FieldReader } from "../../differential/text/reader.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Complex } from "../../numeric/complex.js";
import type { Condition } from "../../problem/condition.js";
import type { Equation } from "../../problem/equation.js";
import { normOf } from "../../problem/norm.js";
import type { Statement } from "../../problem/statement.js";
import { varyingRadicals } from "../../problem/typed.js";
import { BRANCH_TOLERANCE, randomValues } from "../../verify/branch.js";
import { Point, pointOn, residualAt, type Residual } from "../../verify/point.js";
import type { Reading } from "../../verify/reading.js";
import { forEachReading } from "../../verify/verify.js";

/** The relative miss of a condition that rounding explains: at its place, and `step` beside a place where the form is 0/0. */
const MISS = { atPlace: 1e-7, beside: 1e-3, step: 1e-9 };

/** How far to the right the signs of the equation's radicals are checked. */
const OFFSETS = [1e-4, 1e-3, 0.01, 0.03, 0.1];
/** A radical of less weight may be lost among the rounding errors, which are large beside a singular point. */
const LEAST_WEIGHT = 1e-9;
const STARTS = 12;

/** Whether it has a radical of the variable or the unknown. That includes one such as √(x²), which was read with one sign. */
function hasBranches(equation: Equation): boolean {
  if (equation.isRadical) return varyingRadicals(equation).length > 0 || equation.reader.hasPlacedRadical;
  const functions = new DifferentialField(equation.polynomial.field);
  const entries = functions.parts(equation.polynomial).flatMap((part) => functions.within(part));
  return entries.some(([, { kind }]) => ["root", "power", "logarithm", "angle"].includes(kind));
}

/** A radical whose term vanishes at the place shows its sign only some way off, so each is checked where it first does. */
function hasPrincipalValues(residualBeside: (offset: number) => Residual | null): boolean {
  let unseen: number[] | undefined;
  for (const offset of OFFSETS) {
    const residual = residualBeside(offset);
    if (residual === null || (unseen === undefined && !(residual.share <= BRANCH_TOLERANCE)))
      return unseen !== undefined;
    const weights = residual.weights();
    unseen ??= weights.map((_, k) => k);
    if (unseen.some((k) => weights[k] > LEAST_WEIGHT && residual.share >= weights[k])) return false;
    unseen = unseen.filter((k) => weights[k] <= LEAST_WEIGHT);
    if (unseen.length === 0) break;
  }
  return true;
}

function meets(
  equation: Equation,
  reading: Reading,
  { order, at, value }: Condition,
  start: Fraction | undefined,
): boolean {
  const {
    variables: [x],
  } = equation;
  const { reader, dependents } = reading;
  const jet = reading.jetsOf(reading.value);
  const [place, target] = [at, value].map((side) => reader.read(side));
  const derivative = jet(Array<Variable>(order).fill(x));
  return Array.from({ length: dependents.length > 0 ? STARTS : 1 }).some((_, attempt) => {
    // Parameters and free constants are positive, and the auxiliary symbols start anywhere.
    const [fixed, wandering] = [randomValues(0), randomValues(attempt)];
    const constants = new Point(reading, (v) => fixed(v).real);
    const near = (offset: number): Point | null =>
      pointOn(reading, dependents, (v): Complex => {
        if (v === x) return constants.of(place).add(offset);
        if (!dependents.includes(v)) return fixed(v).real;
        return start && reading.value.equals(reader.field.variable(v)) ? constants.of(start).add(offset) : wandering(v);
      });
    const goal = constants.of(target);
    const miss = (offset: number): number => (near(offset)?.of(derivative).sub(goal).size ?? NaN) / (1 + goal.size);
    // Where it is not defined at the place itself, it is taken just to the right.
    const exact = miss(0);
    const isMet = Number.isFinite(exact) ? exact < MISS.atPlace : miss(MISS.step) < MISS.beside;
    if (!isMet || !hasBranches(equation)) return isMet;
    // The closed form may be 0/0 at the place, where the condition still tells the value.
    const [point, given] = [near(0), (by: readonly Variable[]): Fraction => (by.length === 0 && start) || jet(by)];
    const here = point && residualAt(equation, point, given);
    if (here && (here.isOnCut || here.share > BRANCH_TOLERANCE)) return false;
    return hasPrincipalValues((offset) => {
      const beside = near(offset);
      return beside && residualAt(equation, beside, jet);
    });
  });
}

export function meetsConditions(equation: Equation, statement: Statement, conditions: readonly Condition[]): boolean {
  const verdicts = forEachReading(equation, equation.constantReader, statement, (reading) =>
    conditions.every((condition) => {
      const { reader } = reading;
      const start = conditions.find(
        ({ order, at }) => order === 0 && reader.read(at).equals(reader.read(condition.at)),
      );
      return meets(equation, reading, condition, start && reader.read(start.value));
    }),
  );
  return verdicts?.includes(true) ?? false;
}

/** Why no function that is differentiable at their places meets the conditions; null if there is no such reason in sight. */
export function contradictionIn(equation: Equation, conditions: readonly Condition[]): string | null {
  const reader = new FieldReader(equation.constantReader);
  const data = conditions.map(({ order, at, value }) => ({ order, at: reader.read(at), value: reader.read(value) }));
  const jets = [{ variable: equation.unknown, by: [] }, ...equation.derivatives];
  const isNonZero = (f: Fraction): boolean => !f.isZero && reader.functions.within(f).length === 0;
  for (const { at, order, value } of data) {
    const here = data.filter((other) => other.at.equals(at));
    if (here.some((other) => other.order === order && isNonZero(other.value.sub(value))))
      return "the conditions contradict each other";
    const known = jets.flatMap(({ variable, by }) =>
      here
        .filter((datum) => datum.order === by.length)
        .slice(0, 1)
        .map((datum) => [variable, datum.value] as const),
    );
    if (!equation.isRadical) continue;
    const residual = known.reduce(
      (f, [variable, each]) => f.substitute(variable, each),
      normOf(equation).substitute(equation.variables[0], at),
    );
    if (isNonZero(residual) && jets.every(({ variable }) => !residual.has(variable)))
      return "the conditions contradict the equation, which cannot hold at their point";
  }
  return null;
}

/** Whether Cauchy's theorem leaves one solution: the highest derivative is a rational function, defined where the lower ones are all given. */
export function isWellPosed(equation: Equation, conditions: readonly Condition[]): boolean {
  const {
    polynomial,
    derivatives,
    unknown,
    variables: [x],
  } = equation;
  const {
    variable: top,
    by: { length: order },
  } = derivatives[derivatives.length - 1];
  const reader = new FieldReader(equation.constantReader);
  const given = Array.from({ length: order }, (_, k) =>
    conditions.find((each) => each.order === k && reader.read(each.at).equals(reader.read(conditions[0].at))),
  );
  if (!equation.isRadical || hasBranches(equation) || polynomial.degree(top) > 1 || given.includes(undefined))
    return false;
  const lead = [{ variable: unknown, by: [] }, ...derivatives.slice(0, -1)].reduce(
    (f, { variable, by }) => f.substitute(variable, reader.read(given[by.length]?.value ?? conditions[0].value)),
    polynomial.lead(top).substitute(x, reader.read(conditions[0].at)),
  );
  return !lead.isZero && reader.functions.within(lead).length === 0;
}
