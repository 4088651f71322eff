// The point symmetries ξ·∂x + η·∂y of an ordinary equation that a rational ansatz finds, and coordinates that straighten one.
import { invertMoebius } from "../../algebra/factor/moebius.js";
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { dot } from "../../algebra/linear/matrix.js";
import { combination, linearRelations, monomial, withoutDenominators } from "../../algebra/linear/relations.js";
import { ModularSeries } from "../../algebra/modular/modular-series.js";
import { sampledRelations } from "../../algebra/modular/sampled-relations.js";
import { DifferentialField } from "../../differential/field.js";
import { movingGenerators, type JetEquation, type Jets } from "../../differential/jets.js";
import { extendedGcd } from "../../kernel/integers.js";
import type { Residues } from "../../kernel/kernels.js";
import type { Variable } from "../../kernel/polynomial.js";
import { rationalFirstIntegral } from "../first-integrals/first-integral.js";
import { columnsUpTo, type Column } from "../first-integrals/trajectory.js";

/** An invariant of higher degree is seldom of degree one in a variable, as the coordinates need. */
const MAX_INVARIANT_DEGREE = 6;

export type Symmetry = readonly [xi: Fraction, eta: Fraction];

/**
 * What the prolongation of f(x)·(ξ·∂x + η·∂y) does to the equation's polynomial, modulo that: the coefficient of the j-th
 * derivative of f. It moves the k-th derivative of y by Dᵏ(f·(η − ξ·y′)) + f·ξ·y⁽ᵏ⁺¹⁾.
 */
export function variationOf({ polynomial, jets }: JetEquation, [xi, eta]: Symmetry, j = 0): Fraction {
  const { field } = polynomial;
  const order = jets.order(polynomial);
  let image = j === 0 ? xi.mul(jets.total(polynomial)) : field.zero;
  let term = eta.sub(xi.mul(field.variable(jets.nth(1))));
  for (let k = j; k <= order; k++) {
    image = image.add(term.mul(polynomial.derivative(jets.nth(k))));
    if (k < order) term = jets.total(term).mul(field.rational(k + 1, k + 1 - j));
  }
  const top = jets.nth(order);
  return image.mul(polynomial.lead(top)).sub(polynomial.mul(image.coefficient(top, polynomial.degree(top))));
}

/** The variations over a common denominator, and the generators that are coordinates in them beside the jets. */
export function asPolynomials(
  jets: Jets,
  images: readonly Fraction[],
): { polynomials: readonly Fraction[]; generators: Variable[] } {
  const field = commonField(images);
  if (
    movingGenerators(jets, images).length === 0 &&
    images.every(({ den }) => jets.in(field.of(den)).length === 0 && !den.has(jets.variables[0]))
  )
    return { polynomials: images, generators: [] };
  const functions = new DifferentialField(field);
  const polynomials = withoutDenominators(field, functions.allIndependent(images)).map((f) =>
    functions.reduce(f, true),
  );
  return { polynomials, generators: movingGenerators(jets, polynomials) };
}

/** Of the monomials of ξ (block 1) and η (block 0), those that a symmetry has: by the same variation, on series modulo a prime. */
function supportOfSymmetries(
  { polynomial, jets }: JetEquation,
  columns: readonly Column[],
  denominator: Fraction,
): Column[] {
  const order = jets.order(polynomial);
  const variables = [jets.variables[0], ...Array.from({ length: order + 1 }, (_, k) => jets.nth(k))];
  const [x, y, top] = [variables[0], jets.unknown, jets.nth(order)];
  const gradient = variables.map((v) => polynomial.derivative(v));
  const generators = movingGenerators(jets, [polynomial, ...gradient]);
  return sampledRelations(polynomial.field, [...variables, ...generators], columns, (map) => {
    const { target } = map;
    const [root] = target.simpleRoots(map.coefficientsOf(polynomial.num, top)) ?? [];
    if (root === undefined) return null;
    map.assign(top, root);
    const series = new ModularSeries(target, order + 1);
    const [byX, ...byJets] = gradient.map((f) => map.apply(f) ?? 0);
    const values = variables.slice(1).map((v) => map.valueOf(v));
    const curve = values.reduceRight<Residues>((rest, value) => series.integral(rest).with(0, value), []);
    const below = series.evaluate(series.inPowersOfY(map.termsOf(denominator.num, [x, y]), map.valueOf(x)), curve);
    if (below[0] === 0) return null;
    const total = target.add(byX, dot(target, values.slice(1), byJets));
    // The k-th coefficient of a series is its k-th derivative over k!.
    const weights = byJets.map((c, k) => values.slice(0, k).reduce((product, _, j) => target.mul(product, j + 1), c));
    const slope = series.derivative(curve);
    const terms = [[series.div([1], below)]];
    return columns.map(({ block, i, j }) => {
      terms[j] ??= [series.mul(terms[j - 1][0], curve)];
      const term = (terms[j][i] ??= series.timesLinear(terms[j][i - 1], map.valueOf(x)));
      return block === 0
        ? dot(target, term, weights)
        : target.sub(target.mul(term[0], total), dot(target, series.mul(term, slope), weights));
    });
  }).support;
}

/** A basis of those with ξ and η polynomials of this degree over the denominator, the simplest first. */
export function pointSymmetries(equation: JetEquation, degree: number, denominator: Fraction): Symmetry[] {
  const { polynomial, jets } = equation;
  const { field } = polynomial;
  const {
    variables: [x],
    unknown: y,
  } = jets;
  const order = jets.order(polynomial);
  const derivatives = Array.from({ length: order + 1 }, (_, k) => jets.nth(k));
  const trials = supportOfSymmetries(equation, columnsUpTo(degree, 2), denominator).map(({ block, i, j }): Symmetry => {
    const term = monomial(field, [x, y], [i, j]).div(denominator);
    return block === 0 ? [field.zero, term] : [term, field.zero];
  });
  if (trials.length === 0) return [];
  const images = trials.map((trial) => variationOf(equation, trial).mul(denominator.pow(order + 1)));
  const { polynomials, generators } = asPolynomials(jets, images);
  return linearRelations(field, polynomials, [x, ...derivatives, ...generators]).map((weights): Symmetry => [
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
  const solved = invariant && [y, x].find((v) => invariant.rationalDegree(v) === 1);
  if (!invariant || solved === undefined) return null;
  const kept = solved === y ? x : y;
  const value = invertMoebius(invariant, solved).substitute(solved, R).substitute(kept, S);
  const rate = (kept === x ? xi : eta).substitute(solved, value).substitute(kept, S);
  return { point: solved === y ? [S, value] : [value, S], inverse: [invariant, field.variable(kept)], rate };
}
