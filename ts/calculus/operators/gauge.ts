// Removes the apparent singular points that a Möbius change of y leaves in a Riccati equation, so that its special
// functions can be read off. Elementary transformations clear the finite places (Moser), Gauss's reduction of binary
// forms lowers the degree, and a constant section through a singular point takes the last tangency there.
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import {
  coefficients,
  extractPower,
  lowestTerms,
  quotient,
  remainder,
  valueModulo,
} from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import type { SlopeField } from "../first-integrals/first-integral.js";

/** Each step lowers a pole's order or an integer gap between exponents by one. */
const MAX_STEPS_AT_A_PLACE = 24;

/** The equation of a new unknown, which has the same name, and the old unknown in terms of it. */
export interface Gauge extends SlopeField {
  readonly original: Fraction;
}

function changed({ slope, x, y, original }: Gauge, old: Fraction): Gauge {
  const next = slope.substitute(y, old).sub(old.derivative(x)).div(old.partial(y));
  return { slope: next, x, y, original: original.substitute(y, old) };
}

/** Moves the constant to infinity. */
function invertedAt(gauge: Gauge, constant: Fraction | number): Gauge {
  return changed(gauge, gauge.slope.field.variable(gauge.y, -1).add(constant));
}

/** The order of the pole at the place, the leading form there, and the integer gap between the exponents, if any. */
function localData({ slope, x, y }: Gauge, place: Fraction): { order: number; form: Fraction[]; gap: number | null } {
  const order = extractPower(lowestTerms(slope, x)[1], place, x).exponent;
  const scaled = slope.mul(place.pow(order)).div(place.derivative(x));
  const form = coefficients(valueModulo(scaled, place, x) ?? slope.field.zero, y, 3);
  const square = remainder(form[1].pow(2).sub(form[0].mul(form[2]).mul(4)), place, x).integer;
  const gap = square === null ? NaN : Math.sqrt(Number(square));
  return { order, form, gap: Number.isInteger(gap) && gap <= MAX_STEPS_AT_A_PLACE ? gap : null };
}

/** One elementary transformation, at a zero of the leading form, if that makes the place simpler. */
function simplerAt(gauge: Gauge, place: Fraction): Gauge | null {
  const { x, y } = gauge;
  const { order, form, gap } = localData(gauge, place);
  if (order === 0 || gap === null || (order === 1) === (gap === 0)) return null;
  const [c, b, a] = form;
  if (a.isZero) return simplerAt(invertedAt(gauge, c.isZero ? 1 : 0), place);
  for (const signed of new Set([gap, -gap])) {
    const zero = valueModulo(b.neg().add(signed).div(a.mul(2)), place, x) ?? b;
    const next = changed(gauge, place.mul(place.field.variable(y)).add(zero));
    const after = localData(next, place);
    if (after.order < order || (order === 1 && after.order === 1 && (after.gap ?? gap) < gap)) return next;
  }
  return null;
}

function placesOf({ slope, x }: Gauge): Fraction[] {
  return factorOver(lowestTerms(slope, x)[1], x).map(({ base }) => base);
}

function numerators({ slope, x, y }: Gauge): Fraction[] {
  return coefficients(lowestTerms(slope, x)[0], y, 3);
}

function ofLeastDegree(gauge: Gauge): Gauge {
  const { x, y } = gauge;
  const [, b, a] = numerators(gauge);
  if (a.isZero) return gauge;
  const shifted = changed(gauge, a.field.variable(y).sub(quotient(b, a.mul(2), x)));
  return numerators(shifted)[0].degree(x) < a.degree(x) ? ofLeastDegree(invertedAt(shifted, 0)) : shifted;
}

/** Equivalent equations whose normal forms may have no apparent singular point. The best come first. */
export function* reducedGauges(functions: DifferentialField, flow: SlopeField): Generator<Gauge> {
  const { x, y } = flow;
  let gauge: Gauge = { ...flow, original: flow.slope.field.variable(y) };
  for (const place of placesOf(gauge))
    for (let next = simplerAt(gauge, place); next !== null; next = simplerAt(gauge, place)) gauge = next;
  gauge = ofLeastDegree(gauge);
  yield gauge;
  const numerator = lowestTerms(gauge.slope, x)[0];
  const rational = placesOf(gauge).filter((place) => place.degree(x) === 1);
  if (rational.length > 3) return;
  for (const form of [numerator.lead(x), ...rational.map((place) => remainder(numerator, place, x))]) {
    const [factor] = factorOver(form.in(functions.field), y);
    if (factor !== undefined) yield invertedAt(gauge, functions.root(factor.base, y));
  }
}

/** The finite rational singular points that are not apparent. */
export function truePoles(flow: SlopeField): Fraction[] {
  const gauge = { ...flow, original: flow.slope };
  return placesOf(gauge)
    .filter((place) => place.degree(flow.x) === 1 && localData(gauge, place).gap === null)
    .map((place) => place.coefficient(flow.x, 0).neg());
}
