// Right factors of an operator. The Wronskian of a factor of order k is a hyperexponential solution of the k-th exterior
// power (Beke), and a factor of more than half the order is found through the adjoint.
import { valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficientRows, withoutDenominators } from "../../algebra/linear/relations.js";
import type { DifferentialField } from "../../differential/field.js";
import { exteriorPower } from "./constructions.js";
import { firstOrderFactor, hyperexponentialSolutions } from "./hyperexponential.js";
import { Operator } from "./operator.js";
import { polesOf } from "./places.js";

/** Values with different prime denominators make no exponents differ by an integer. */
const SAMPLE_DENOMINATORS = [11, 13, 17, 19, 23, 29, 31, 37];

/** With numbers for its parameters, which keeps any factor and is much faster. Null if it has none. */
function withSampleValues(operator: Operator): Operator | null {
  const { coefficients, field, order, x } = operator.cleared;
  const parameters = field.freeVariablesOf(coefficients).filter((v) => v !== x);
  const values = SAMPLE_DENOMINATORS.slice(0, parameters.length).map(
    (prime, k) => [parameters[k], field.rational(k + 3, prime)] as const,
  );
  const sample = operator.cleared.map((c) => valueAt(c, values));
  return values.length > 0 && sample.order === order ? sample : null;
}

/** A monic right factor of this order, perhaps over an extension, or null. */
export function rightFactorOfOrder(operator: Operator, k: number): Operator | null {
  const { order, x } = operator;
  if (2 * k > order) {
    const left = rightFactorOfOrder(operator.monic.adjoint, order - k);
    return left && cofactorOf(operator, left);
  }
  const sample = k > 1 ? withSampleValues(operator) : null;
  if (sample && rightFactorOfOrder(sample, k) === null) return null;
  const { operator: power, operatorOf } =
    k === 1
      ? { operator, operatorOf: (rate: Fraction, p: Fraction): Operator => firstOrderFactor(rate, p, x) }
      : exteriorPower(operator, k);
  const spaces = hyperexponentialSolutions(power, { places: polesOf(operator.monic.coefficients, x) });
  for (const { rate, polynomials } of spaces.toSorted(
    (a, b) => a.rate.field.levels.length - b.rate.field.levels.length,
  ))
    for (const polynomial of polynomials) {
      const factor = operatorOf(rate, polynomial);
      if (factor && operator.modulo(factor).isZero) return factor;
    }
  return null;
}

/** The right factor that goes with a right factor of the monic operator's adjoint. */
function cofactorOf(operator: Operator, ofAdjoint: Operator): Operator {
  return operator.monic.adjoint.divideRight(ofAdjoint)[0].adjoint.monic;
}

/** The orders of factors that take exterior powers, the cheapest first. */
export function middleOrders(order: number): number[] {
  const cost = (k: number): number => Math.min(k, order - k);
  return Array.from({ length: Math.max(0, order - 3) }, (_, k) => k + 2).sort((a, b) => cost(a) - cost(b));
}

/**
 * For coefficients with functions, write the operator as Σ mⱼ·Lⱼ, with monomials mⱼ in those and Lⱼ over K(x). This is the
 * greatest common right divisor of the Lⱼ.
 */
export function rationalRightFactor(functions: DifferentialField, operator: Operator): Operator {
  const { field, x } = operator;
  const cleared = operator.cleared.coefficients.map((c) => functions.reduce(c, true));
  const varying = [...new Set(cleared.flatMap((c) => functions.hiding(c, x).map(([variable]) => variable)))];
  return coefficientRows(field, withoutDenominators(field, cleared), varying)
    .map((row) => new Operator(row, x))
    .sort((a, b) => a.order - b.order)
    .reduce((common, part) => (common.order === 0 ? common : part.gcrd(common))).monic;
}
