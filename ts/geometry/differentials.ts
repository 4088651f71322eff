// Riemann–Roch spaces, as spaces of differentials A·dx/F_y with a polynomial A and prescribed orders at the places.
import type { Fraction } from "../algebra/fields/fraction.js";
import { nullSpace } from "../algebra/linear/matrix.js";
import { coefficientRows, combination } from "../algebra/linear/relations.js";
import { smallBasis } from "../algebra/polynomials/small-basis.js";
import { coefficients } from "../algebra/polynomials/univariate.js";
import type { Variable } from "../kernel/polynomial.js";
import type { FunctionField } from "./function-field.js";
import { dxOrder, xOrder, type Place } from "./places.js";

export interface Orders {
  /** The least order allowed at one of the function field's places. It is negative only at infinity. */
  at(place: Place): number;
  /** Asks for order 2, instead of 0, at the ramified places over the double roots. */
  doubleOnRamification?: boolean;
}

/** xⁱ·yʲ, times the leading coefficient of F if j is one below its degree. */
interface Unknown {
  i: number;
  j: number;
}

/** With f = A/F_y, the coefficient of yʲ in A is the trace of f·Σ_{k>j} aₖyᵏ⁻ʲ⁻¹, which also equals that of −f·Σ_{k≤j} aₖyᵏ⁻ʲ⁻¹. */
function unknownsFor({ polynomial, x, y, degree, places }: FunctionField, orders: Orders): Unknown[] {
  const degrees = coefficients(polynomial, y).map((a) => (a.isZero ? -Infinity : a.degree(x)));
  return Array.from({ length: degree }, (_, j) => {
    const bounds = places
      .filter((place) => place.isInfinite)
      .map((place) => {
        const poles = degrees.map((d, k) => d * place.ramification - (k - j - 1) * place.yOrder);
        return (
          (Math.min(Math.max(...poles.slice(j + 1)), Math.max(...poles.slice(0, j + 1))) +
            dxOrder(place) -
            orders.at(place)) /
          place.ramification
        );
      });
    const top = Math.floor(Math.max(...bounds)) - (j === degree - 1 ? degrees[degree] : 0);
    return Array.from({ length: Math.max(0, top + 1) }, (_unused, i) => ({ i, j }));
  }).flat();
}

/** The linear conditions for A to have at least this order at the place. */
function placeConditions(
  curve: FunctionField,
  unknowns: readonly Unknown[],
  place: Place,
  order: number,
): Fraction[][] {
  const { field, polynomial, x, y, degree } = curve;
  const lead = polynomial.lead(y);
  const orderOf = ({ i, j }: Unknown): number =>
    (i + (j === degree - 1 ? lead.degree(x) : 0)) * xOrder(place) + j * place.yOrder;
  const lowest = Math.min(...unknowns.map(orderOf));
  if (lowest >= order) return [];
  const { series, x: xUnit, y: yUnit } = place.expand(order - lowest);
  const powersOf = (unit: Fraction, top: number): Fraction[] => {
    const powers = [series.field.one];
    while (powers.length <= top) powers.push(series.mul(powers[powers.length - 1], unit));
    return powers;
  };
  const [xPowers, yPowers] = [
    powersOf(xUnit, Math.max(lead.degree(x), ...unknowns.map(({ i }) => i))),
    powersOf(yUnit, degree - 1),
  ];
  const leadUnit = series.field.sum(
    coefficients(lead, x).map((c, i) => xPowers[i].mul(c).mul(field.variable(x, (i - lead.degree(x)) * xOrder(place)))),
  );
  yPowers[degree - 1] = series.mul(yPowers[degree - 1], leadUnit);
  const values = unknowns.map((unknown) =>
    series.mul(xPowers[unknown.i].mul(field.variable(x, orderOf(unknown) - lowest)), yPowers[unknown.j]),
  );
  return coefficientRows(field, values, [
    x,
    ...series.field.levels.slice(field.levels.length).map(({ generator }) => generator),
  ]);
}

/** Polynomials in x proportional to 1, y, y², … at the double root: the traces of yʲ·u/F_y. */
function powersAtDoubleRoots({ field, polynomial, y, degree, separantCofactor }: FunctionField): Fraction[] {
  const lead = polynomial.lead(y);
  let multiple = separantCofactor;
  return Array.from({ length: degree }, (_, j) => {
    const top = multiple.coefficient(y, degree - 1);
    multiple = multiple.mul(lead).mul(field.variable(y)).sub(top.mul(polynomial));
    return top.mul(lead.pow(degree - 1 - j));
  });
}

interface Congruence {
  /** One for each unknown. Their combination must be a multiple of the modulus. */
  values: Fraction[];
  modulus: Fraction;
}

/** Where the curve is y² = xᵛ, order 0 asks A to vanish modulo x^⌊v/2⌋, and order 2 for odd v asks one more of A and of A_y. */
function doubleRootConditions(curve: FunctionField, unknowns: readonly Unknown[], doubled: boolean): Congruence[] {
  const { field, polynomial, x, y, degree, doubleRoots } = curve;
  const modulusWith = (power: (order: number) => number): Fraction =>
    field.product(doubleRoots.map(({ base, exponent }) => field.of(base.num).pow(power(exponent))));
  const moduli = [
    modulusWith(doubled ? (v) => Math.ceil(v / 2) : (v) => v >> 1),
    modulusWith((v) => (doubled ? v % 2 : 0)),
  ];
  const powers = moduli[0].has(x) ? powersAtDoubleRoots(curve) : [];
  return moduli.flatMap((modulus, derivative) => {
    if (!modulus.has(x)) return [];
    const ofPower = powers.map((_, j) => (derivative === 0 ? powers[j] : j === 0 ? field.zero : powers[j - 1].mul(j)));
    ofPower[degree - 1] = ofPower[degree - 1].mul(polynomial.lead(y));
    return [{ values: unknowns.map(({ i, j }) => ofPower[j].mul(field.variable(x, i))), modulus }];
  });
}

/** A basis of the numerators A, with small coefficients; most of all in `mainParameter`. */
export function differentials(curve: FunctionField, orders: Orders, mainParameter?: Variable): Fraction[] {
  const { field, polynomial, x, y, degree, places } = curve;
  const unknowns = unknownsFor(curve, orders);
  if (unknowns.length === 0) return [];
  const zeros = (count: number): Fraction[] => new Array<Fraction>(count).fill(field.zero);
  let rows = places.flatMap((place) =>
    placeConditions(curve, unknowns, place, orders.at(place) - dxOrder(place) + place.separantOrder),
  );

  // The quotient by each modulus gets unknowns of its own, in front. Remainders would have far larger coefficients.
  let extra = 0;
  for (const { values, modulus } of doubleRootConditions(curve, unknowns, orders.doubleOnRamification ?? false)) {
    const count = Math.max(0, ...values.map((value) => value.degree(x) - modulus.degree(x) + 1));
    const multiples = Array.from({ length: count }, (_, k) => modulus.mul(field.variable(x, k)));
    rows = [
      ...rows.map((row) => [...zeros(count), ...row]),
      ...coefficientRows(field, [...multiples, ...zeros(extra), ...values], [x]),
    ];
    extra += count;
  }
  const basis = nullSpace(field, rows, extra + unknowns.length).map((vector) => vector.slice(extra));
  const monomials = unknowns.map(({ i, j }) =>
    field
      .variable(x, i)
      .mul(field.variable(y, j))
      .mul(j === degree - 1 ? polynomial.lead(y) : 1),
  );
  return (basis.length === 0 ? [] : smallBasis(field, basis, mainParameter)).map((weights) =>
    combination(field, weights, monomials),
  );
}

/**
 * Orders whose negatives make a divisor of this degree: a multiple of the poles of x and a multiple of one place.
 * Null if the places' degrees do not allow it.
 */
export function polesOfDegree(curve: FunctionField, degree: number): Orders | null {
  const options = curve.places.flatMap((chosen) =>
    Array.from({ length: chosen.degree + degree }, (_, ofX) => {
      const ofPlace = (degree - ofX * curve.degree) / chosen.degree;
      return Number.isInteger(ofPlace) && (chosen.isInfinite || ofPlace <= 0)
        ? [{ chosen, ofX, ofPlace, cost: ofX * curve.degree + Math.abs(ofPlace) * chosen.degree ** 2 }]
        : [];
    }).flat(),
  );
  const best = options.sort((a, b) => a.cost - b.cost).at(0);
  return best === undefined
    ? null
    : { at: (place) => best.ofX * xOrder(place) - (place === best.chosen ? best.ofPlace : 0) };
}
