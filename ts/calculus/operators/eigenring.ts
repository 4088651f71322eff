// The eigenring of L is made of the operators E of lower order that take solutions to solutions, so that L·E ≡ 0 modulo L
// (Singer; van Hoeij). The eigenspaces of one are the solutions of right factors of L.
//
// The coefficients of E are found by linear algebra, within bounds on their poles. Those are sharp at regular singular
// places with exponents in the field, and estimates elsewhere.
import { factorOver } from "../../algebra/factor/extension.js";
import { adjoinRoot } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { nullSpace } from "../../algebra/linear/matrix.js";
import { coefficientRows, combination, withoutDenominators } from "../../algebra/linear/relations.js";
import { coefficients, fromCoefficients } from "../../algebra/polynomials/univariate.js";
import { LocalOperator, freeExponent, generalizedExponents, integerGap } from "./local.js";
import { Operator } from "./operator.js";
import { Place, polesOf } from "./places.js";

/** A larger system is out of reach, and comes from exponents that differ by a large integer. */
const MAX_UNKNOWNS = 400;

/** E lowers the order of a solution at the place by at most this. */
function largestDrop(operator: Operator, place: Place): number {
  const local = LocalOperator.at(operator, place);
  const exponents = generalizedExponents(local, 1);
  const gaps = exponents.flatMap((first) => exponents.map((second) => Number(integerGap(first, second) ?? 0n)));
  const [rise, run] = local.slopes.at(-1) ?? [0, 1];
  return Math.max(0, ...gaps) + Math.ceil(((operator.order - 1) * rise) / run);
}

/** For each coefficient of E, a denominator and the largest degree of its numerator. */
function boundsOf(operator: Operator): { denominator: Fraction; degree: number }[] {
  const { field, order, x } = operator;
  const poles = polesOf(operator.coefficients, x).map((place) => {
    const exponent = Number(freeExponent(operator, place) ?? 0n);
    // At an apparent singular place, the pole is that of the reciprocal of the Wronskian.
    const drop = exponent >= order ? null : largestDrop(operator, place);
    return (k: number): Fraction =>
      (place.polynomial ?? field.one).pow(drop === null ? exponent - order + 1 : Math.max(0, drop - k));
  });
  const growth = largestDrop(operator, new Place(null, x));
  return Array.from({ length: order }, (_, k) => {
    const denominator = field.product(poles.map((pole) => pole(k)));
    return { denominator, degree: denominator.degree(x) + growth + k };
  });
}

/** A basis over the constants, of those elements that are within the bounds. */
export function eigenring(given: Operator): Operator[] {
  const operator = given.monic;
  const { field, order, x } = operator;
  const bounds = boundsOf(operator);
  if (bounds.reduce((count, { degree }) => count + degree + 1, 0) > MAX_UNKNOWNS) return [];
  const powers = [operator.scalar(field.one)];
  while (powers.length < 2 * order) powers.push(powers[powers.length - 1].derived.modulo(operator));

  // L·f = Σ f⁽ʲ⁾·Lⱼ, where Lⱼ is the j-th derivative of L in D over j!. So each coordinate of L·f·Dᵏ is an operator in f.
  const parts = [operator];
  for (let j = 1; j <= order; j++)
    parts.push(new Operator(parts[j - 1].coefficients.map((c, i) => c.mul(i).div(j)).slice(1), x));
  const rows = bounds.flatMap((_, coordinate) => {
    const actions = bounds.map(({ denominator }, k) => {
      const column = powers.slice(k).map((power) => power.coefficient(coordinate));
      const weights = parts.map(({ coefficients }) => combination(field, column, coefficients));
      return new Operator(weights, x).mul(operator.scalar(denominator.inv())).coefficients;
    });
    const cleared = withoutDenominators(field, actions.flat());
    const images = bounds.flatMap(({ degree }, k) => {
      const action = new Operator(cleared.splice(0, actions[k].length), x);
      return Array.from({ length: degree + 1 }, (_, m) => action.apply(field.variable(x, m)));
    });
    return coefficientRows(field, images, [x]);
  });
  return nullSpace(field, rows, rows[0]?.length ?? 0).map((vector) => {
    const rest = [...vector];
    return new Operator(
      bounds.map(({ denominator, degree }) => fromCoefficients(field, rest.splice(0, degree + 1), x).div(denominator)),
      x,
    );
  });
}

/** 1, E, E², …, modulo the operator, and the minimal polynomial of E, written in x. */
function minimalPolynomial(element: Operator, operator: Operator): { powers: Operator[]; minimal: Fraction } {
  const { field, order, x } = operator;
  for (const powers = [operator.scalar(field.one), element]; ;) {
    powers.push(element.mul(powers[powers.length - 1]).modulo(operator));
    const rows = Array.from({ length: order }, (_, k) => powers.map((power) => power.coefficient(k))).flatMap((row) =>
      coefficientRows(field, withoutDenominators(field, row), [x]),
    );
    const [relation] = nullSpace(field, rows, powers.length);
    if (relation) return { powers, minimal: fromCoefficients(field, relation, x) };
  }
}

/**
 * Proper right factors with independent solutions, perhaps over an extension: several whose lclm is the operator, or
 * else one, or none.
 */
export function eigenspaces(given: Operator): Operator[] {
  const operator = given.monic;
  const { x } = operator;
  const options = eigenring(operator)
    .filter(({ order }) => order > 0)
    .map((element) => minimalPolynomial(element, operator))
    .map((each) => ({ ...each, factors: factorOver(each.minimal, x) }));
  const chosen =
    options.find(({ factors }) => factors.length > 1) ??
    options.find(({ factors }) => factors[0].base.degree(x) > 1) ??
    options.at(0);
  if (chosen === undefined) return [];
  const { powers, minimal } = chosen;
  const factors =
    chosen.factors.length > 1 ? chosen.factors : factorOver(minimal.in(adjoinRoot(chosen.factors[0].base, x).field), x);
  return factors.map(({ base, exponent }) => {
    const terms = coefficients(base.pow(factors.length > 1 ? exponent : 1), x).map((c, k) => powers[k].scaled(c));
    return operator.gcrd(terms.reduce((sum, term) => sum.add(term)));
  });
}
