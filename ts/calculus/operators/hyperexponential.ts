// Solutions whose logarithmic derivative is rational (Beke; van Hoeij). Such a solution has one generalized exponent at
// each place, Fuchs's relation among those gives the number of its other zeros, and a polynomial holds them.
//
// The constants are extended for the exponents at single points only. So a solution is missed if it treats conjugate
// points differently, though the factor that it makes with its conjugates can still be found.
import { factorOver } from "../../algebra/factor/extension.js";
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import type { Variable } from "../../kernel/polynomial.js";
import { LONGEST_SOLUTION, polynomialSolutions } from "../linear-ode.js";
import { LocalOperator, freeExponent, generalizedExponents, integerGap } from "./local.js";
import { Operator } from "./operator.js";
import { Place, polesOf } from "./places.js";

/** The solutions exp(∫ rate) times a combination of the polynomials. Over an extension, it stands for its conjugates. */
export interface HyperexponentialSpace {
  readonly rate: Fraction;
  readonly polynomials: readonly Fraction[];
}

/** A place's part of the rate, and the order of the zeros that this gives. */
interface Choice {
  readonly rate: Fraction;
  readonly share: Fraction;
}

export interface HyperexponentialSearch {
  /** The finite places outside which all solutions are analytic, if they are fewer than the poles. */
  readonly places?: readonly Place[];
  /** Asks only for square roots of rational functions. */
  readonly isRadical?: boolean;
}

function choicesAt(operator: Operator, place: Place, maxDegree: number, isRadical: boolean): Choice[] {
  const { field, x } = operator;
  const { polynomial, degree } = place;
  const whole = freeExponent(operator, place);
  if (polynomial && whole !== null) {
    const least = field.integer(whole < 0n ? whole : 0n);
    return [{ rate: polynomial.derivative(x).div(polynomial).mul(least), share: least.mul(degree) }];
  }
  const local = LocalOperator.at(operator, place);
  const exponents = isRadical
    ? generalizedExponents(local, 1, 0).filter(({ constant }) => constant.mul(2).integer !== null)
    : generalizedExponents(local, degree > 1 ? 1 : maxDegree);
  return exponents
    .filter((exponent) => exponents.every((other) => (integerGap(exponent, other) ?? 0n) <= 0n))
    .map(({ polar, constant }) => {
      const { root } = place;
      const t = field.variable(x);
      const rate = root
        ? place.trace(polar.add(constant).div(t).substitute(x, t.sub(root)))
        : polar.substitute(x, t.inv()).div(t).neg().in(constant.field);
      return { rate, share: place.trace(constant) };
    });
}

/** A basis of the hyperexponential solutions, by their types. */
export function hyperexponentialSolutions(
  operator: Operator,
  { places, isRadical = false }: HyperexponentialSearch = {},
): HyperexponentialSpace[] {
  const { field: constants, order, x } = operator;
  const known = new Map<Tower, { operator: Operator; choices: Map<Place, Choice[]> }>();
  const found: HyperexponentialSpace[] = [];
  const degreeOf = ({ levels }: Tower): number =>
    levels.slice(constants.levels.length).reduce((product, { degree }) => product * degree, 1);
  let dimension = 0;

  function search([place, ...others]: readonly Place[], rate: Fraction, zeros: Fraction): void {
    const field = commonField([rate, zeros]);
    const over = known.get(field) ?? { operator: operator.in(field), choices: new Map<Place, Choice[]>() };
    known.set(field, over);
    if (dimension >= order) return;
    if (place === undefined) {
      if ((zeros.integer ?? 1n) > 0n) return;
      const { equation } = over.operator.cleared.twisted(rate);
      const polynomials = polynomialSolutions({ ...equation, maxExponent: LONGEST_SOLUTION }).homogeneous;
      dimension += polynomials.length * degreeOf(field);
      if (polynomials.length > 0) found.push({ rate: rate.in(field), polynomials });
      return;
    }
    if (place.polynomial && place.polynomial.field !== field) {
      const parts = factorOver(place.polynomial.in(field), x).map(({ base }) => new Place(base, x));
      return search([...parts, ...others], rate, zeros);
    }
    const choices = over.choices.get(place) ?? choicesAt(over.operator, place, order / degreeOf(field), isRadical);
    over.choices.set(place, choices);
    for (const choice of choices) {
      constants.ring.kernels.deadline.tick();
      search(others, rate.add(choice.rate), zeros.add(choice.share));
    }
  }

  search([new Place(null, x), ...(places ?? polesOf(operator.monic.coefficients, x))], constants.zero, constants.zero);
  return found;
}

/** The operator of the solution polynomial·exp ∫ rate. */
export function firstOrderFactor(rate: Fraction, polynomial: Fraction, x: Variable): Operator {
  return Operator.withRate(rate.add(polynomial.derivative(x).div(polynomial)), x);
}
