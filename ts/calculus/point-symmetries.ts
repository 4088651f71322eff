// The point symmetries ξ·∂x + η·∂y of an ordinary equation that a rational ansatz finds, and coordinates that straighten one.
import type { Fraction } from "../algebra/fraction.js";
import { invertMoebius } from "../algebra/moebius.js";
import { combination, linearRelations, monomial } from "../algebra/relations.js";
import { extendedGcd } from "../kernel/integers.js";
import type { Variable } from "../kernel/polynomial.js";
import { rationalFirstIntegral } from "./first-integral.js";
import type { JetEquation } from "./jets.js";
import { columnsUpTo } from "./trajectory.js";

const MAX_INVARIANT_DEGREE = 6;

export type Symmetry = readonly [xi: Fraction, eta: Fraction];

/** A basis of those with ξ and η polynomials of this degree over the denominator, the simplest first. */
export function pointSymmetries({ polynomial, jets }: JetEquation, degree: number, denominator: Fraction): Symmetry[] {
  const { field } = polynomial;
  const {
    variables: [x],
    unknown: y,
  } = jets;
  const order = jets.order(polynomial);
  const derivatives = Array.from({ length: order + 1 }, (_, k) => jets.nth(k));
  const trials = columnsUpTo(degree, 2).map(({ block, i, j }): Symmetry => {
    const term = monomial(field, [x, y], [i, j]).div(denominator);
    return block === 0 ? [field.zero, term] : [term, field.zero];
  });
  // The prolongation is ηₖ₊₁ = D ηₖ − yₖ₊₁·D ξ. It maps F to a multiple of F.
  const [top, gradient] = [derivatives[order], [x, ...derivatives].map((v) => polynomial.partial(v))];
  const images = trials.map(([xi, eta]) => {
    const components = [xi, eta];
    for (const v of derivatives.slice(1))
      components.push(jets.total(components[components.length - 1]).sub(jets.total(xi).mul(field.variable(v))));
    const image = combination(field, components, gradient).mul(denominator.pow(order + 1));
    return image.mul(polynomial.lead(top)).sub(polynomial.mul(image.coefficient(top, polynomial.degree(top))));
  });
  return linearRelations(field, images, [x, ...derivatives]).map((weights): Symmetry => [
    combination(
      field,
      weights,
      trials.map(([xi]) => xi),
    ),
    combination(
      field,
      weights,
      trials.map(([, eta]) => eta),
    ),
  ]);
}

/** Birational coordinates in which a symmetry is rate·∂σ, so that r is its invariant. */
export interface Straightening {
  /** x and y in r and σ. */
  readonly point: readonly [Fraction, Fraction];
  /** r and σ in x and y. */
  readonly inverse: readonly [Fraction, Fraction];
  readonly rate: Fraction;
}

/** Null unless the symmetry is a scaling or has a rational invariant of degree one in x or in y. */
export function straighten(
  [xi, eta]: Symmetry,
  [x, y]: readonly Variable[],
  [r, sigma]: readonly Variable[],
): Straightening | null {
  const { field } = xi;
  const [X, Y, R, S] = [x, y, r, sigma].map((v) => field.variable(v));
  const ratio = xi.isZero || eta.isZero ? null : eta.div(Y).div(xi.div(X));
  if (ratio?.isNumber && !ratio.den.isOne) {
    const [a, b] = [ratio.den.leadingCoefficient, ratio.num.leadingCoefficient];
    // x = σᵃ·rᶜ and y = σᵇ·rᵈ with a·d − b·c = 1.
    const [, d, c] = extendedGcd(a, -b).map(Number);
    const point = [monomial(field, [sigma, r], [Number(a), c]), monomial(field, [sigma, r], [Number(b), d])] as const;
    const inverse = [monomial(field, [x, y], [Number(-b), Number(a)]), monomial(field, [x, y], [d, -c])] as const;
    return { point, inverse, rate: xi.div(X).substitute(x, point[0]).substitute(y, point[1]).mul(S).div(a) };
  }
  const [above, below] = xi.isZero
    ? [X, field.one]
    : eta.isZero
      ? [Y, field.one]
      : (rationalFirstIntegral({ slope: eta.div(xi), x, y }, MAX_INVARIANT_DEGREE) ?? []);
  const invariant = above && below && above.div(below);
  const solved = invariant && [y, x].find((v) => Math.max(invariant.num.degree(v), invariant.den.degree(v)) === 1);
  if (!invariant || solved === undefined) return null;
  const kept = solved === y ? x : y;
  const value = invertMoebius(invariant, solved).substitute(solved, R).substitute(kept, S);
  const rate = (kept === x ? xi : eta).substitute(solved, value).substitute(kept, S);
  return { point: solved === y ? [S, value] : [value, S], inverse: [invariant, field.variable(kept)], rate };
}
