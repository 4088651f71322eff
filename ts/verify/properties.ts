// Grasegger's Definitions 1.4 and 1.5, for a solution u of a first-order partial equation and the map L = (u, ∇u).
import { inverseOf } from "../geometry/tracing.js";
import { orderOf, type Equation } from "../problem/equation.js";
import type { Statement } from "../problem/statement.js";
import { varyingRadicals } from "../problem/typed.js";
import { forEachReading, freeData, hasEnoughConstants } from "./verify.js";

/** Properness is an extra, which must not hold up the answer. */
const MILLISECONDS_FOR_PROPERNESS = 500;

/** What is known of a complete solution of a first-order partial equation. */
export interface Properties {
  /** L has rank n in the constants. */
  complete: boolean;
  /** It is complete, and L has rank n in the variables too. */
  suitableDimension: boolean;
  /** L has a rational inverse. It is given for a rational solution of an autonomous equation, unless it takes long to decide. */
  proper?: boolean;
}

/** For a statement that holds. Undefined for other kinds of equation. */
export function propertiesOf(equation: Equation, statement: Statement): Properties | undefined {
  const { variables, polynomial, unknown, derivatives, constantReader } = equation;
  if (variables.length === 1 || orderOf(equation) > 1) return undefined;
  return forEachReading(equation, constantReader, statement, (reading): Properties => {
    const { field } = reading.reader;
    const point = freeData(equation, reading);
    const hasFullRank = reading.hasRank(
      variables.map((x) => point.map((f) => reading.derivative(f, x))),
      variables.length,
    );
    const complete = hasEnoughConstants(equation, reading);
    const isRational =
      reading.reader.functions.transcendentals.length === 0 &&
      reading.constraints.length === 0 &&
      field.levels.every((level) => variables.every((x) => !level.dependsOn(x)));
    const isDefined =
      isRational &&
      equation.isRadical &&
      varyingRadicals(equation).length === 0 &&
      variables.every((x) => !polynomial.has(x));
    const coordinates = [
      unknown,
      ...variables.map((x) => derivatives.find(({ by }) => by[0] === x)?.variable ?? field.pool.fresh()),
    ];
    const decide = (): boolean =>
      hasFullRank &&
      inverseOf(
        { polynomial: polynomial.in(field), coordinates },
        point.map(({ num, den }) => field.ratio(num, den)),
        variables,
      ).index === 1;
    const proper = isDefined ? field.ring.kernels.deadline.withShare(0.2, decide, MILLISECONDS_FOR_PROPERNESS) : null;
    return { complete, suitableDimension: complete && hasFullRank, ...(proper === null ? {} : { proper }) };
  })?.[0];
}
