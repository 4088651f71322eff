// The function field of a plane curve F(x, y) = 0, as a cover of the x-line: where it is singular or ramified, and its genus.
//
// Over most roots of the discriminant F has a single double root in y. The curve is then locally y² = xᵛ, so the order v
// of the discriminant tells all, and those roots are handled in bulk without being factored. The other roots, and
// infinity, get Puiseux expansions.
import { factorOver, squarefreeOver } from "../algebra/factor/extension.js";
import type { Power } from "../algebra/factor/squarefree.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Tower } from "../algebra/fields/tower.js";
import { coefficients, gcd, quotient } from "../algebra/polynomials/univariate.js";
import type { Variable } from "../kernel/polynomial.js";
import { resultantWithCofactor } from "../kernel/subresultants.js";
import type { Hypersurface } from "./hypersurface.js";
import { placesOver, type Place } from "./places.js";

/** Its places use variables from the pool, so it is made and used within one scratch scope. */
export class FunctionField {
  readonly field: Tower;
  readonly polynomial: Fraction;
  readonly x: Variable;
  /** The coordinate in which F has the lower degree, which is at least 2. */
  readonly y: Variable;
  readonly degree: number;
  /** The roots of the discriminant with a single double root above them, by their order. */
  readonly doubleRoots: Power<Fraction>[] = [];
  readonly places: Place[];
  /** u with u·∂F/∂y ≡ the resultant of F and ∂F/∂y. */
  readonly separantCofactor: Fraction;

  constructor({ polynomial: given, coordinates }: Hypersurface) {
    const { field } = given;
    const polynomial = field.of(given.num);
    const [x, y] =
      polynomial.degree(coordinates[1]) <= polynomial.degree(coordinates[0]) ? coordinates : coordinates.toReversed();
    const { cofactor, resultant } = resultantWithCofactor(polynomial.num.derivative(y), polynomial.num, y);
    [this.field, this.polynomial, this.x, this.y, this.degree] = [field, polynomial, x, y, polynomial.degree(y)];
    this.separantCofactor = field.of(cofactor);
    this.places = placesOver(polynomial, x, y, null);

    const lead = polynomial.lead(y);
    for (const { base, exponent } of squarefreeOver(field.of(resultant.divExact(polynomial.num.lead(y))), x)) {
      // The cofactor vanishes where F and ∂F/∂y have two common roots.
      const shared = coefficients(this.separantCofactor, y).reduce(
        (common, c) => (common.isOne ? common : gcd(common, c, x)),
        base,
      );
      const hard = gcd(base, shared.mul(lead), x);
      if (hard.degree(x) < base.degree(x)) this.doubleRoots.push({ base: quotient(base, hard, x), exponent });
      for (const centre of factorOver(hard, x)) this.places.push(...placesOver(polynomial, x, y, centre.base));
    }
  }

  /** By the formula of Riemann and Hurwitz. */
  get genus(): number {
    const simple = this.doubleRoots.reduce((sum, { base, exponent }) => sum + (exponent % 2) * base.degree(this.x), 0);
    return (
      this.places.reduce((sum, { degree, ramification }) => sum + degree * (ramification - 1), simple) / 2 -
      this.degree +
      1
    );
  }

  /** Adds the rational places over a value of x that is not a root of the discriminant. */
  includeFibre(value: number): void {
    this.places.push(...placesOver(this.polynomial, this.x, this.y, this.field.variable(this.x).sub(value)));
  }
}

export function genusOf(curve: Hypersurface): number {
  const { polynomial, coordinates } = curve;
  return coordinates.some((v) => polynomial.degree(v) === 1)
    ? 0
    : polynomial.field.pool.withScratch(() => new FunctionField(curve).genus);
}
