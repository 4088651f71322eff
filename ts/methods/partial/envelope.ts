// Procedure 5 where its integral G is algebraic. It is then the phase ξ = x₁ + Σ bᵢ·xᵢ of an algebraic travelling wave
// R(ξ, u, b) = 0, which a series finds for a curve of any genus. With ξ + φ(b) in its place, for any φ, those planes envelop
// the level sets of a solution. R is their dual hypersurface, so the φ that makes it smallest gives the simplest solution.
import { absoluteFactor } from "../../algebra/factor/absolute.js";
import { factorOver } from "../../algebra/factor/extension.js";
import { rootsInField } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination, linearRelations } from "../../algebra/linear/relations.js";
import { SampledVariety, monomialsUpTo, timesCoordinate } from "../../algebra/linear/sampled-variety.js";
import { coefficients, extractPower, gcd, quotient, remainder } from "../../algebra/polynomials/univariate.js";
import { rationalSolutions } from "../../calculus/linear-ode.js";
import { constantFactor } from "../../differential/constant-parts.js";
import type { Variable } from "../../kernel/polynomial.js";
import { autonomousCurve } from "../first-order/algebraic/series.js";
import type { FirstOrderOde } from "../shapes.js";

/** The linear algebra has this many unknowns at most. */
const MAX_MONOMIALS = 400;
/** A solution of a higher degree in u is no explicit one. */
const MAX_DEGREE_IN_UNKNOWN = 3;

export function isAbsolutelyIrreducible(curve: Fraction, u: Variable, p: Variable): boolean {
  return absoluteFactor(curve, [u, p]).degree(u) === curve.degree(u);
}

function orderAt(f: Fraction, prime: Fraction, b: Variable): number {
  return extractPower(f, prime, b).exponent;
}

function shifted(R: Fraction, xi: Variable, phi: Fraction): Fraction {
  return R.field.of(R.substitute(xi, phi.add(R.field.variable(xi))).num.primitiveIn(xi));
}

/** The polar terms z/primeᵏ, free of u, with which some root ξ starts. */
function polarTerms(R: Fraction, { x: xi, y: u }: FirstOrderOde, prime: Fraction, b: Variable): Fraction[] {
  const { field } = R;
  const terms = R.num.collect(xi).map(([j, c]) => ({ j, ...extractPower(field.of(c), prime, b) }));
  const found: Fraction[] = [];
  for (let k = terms[0].exponent; k > 0; k--) {
    const least = Math.min(...terms.map(({ j, exponent }) => exponent - k * j));
    const edge = terms.filter(({ j, exponent }) => exponent - k * j === least);
    if (edge.length < 2) continue;
    const residues = prime.degree(b) > 1 ? field.extend(prime, b) : field;
    const polynomial = field
      .sum(
        edge.map(({ j, cofactor }) =>
          remainder(cofactor, prime, b).mul(field.variable(xi, j - edge[edge.length - 1].j)),
        ),
      )
      .in(residues);
    const common = coefficients(polynomial, u).reduce((f, g) => gcd(f, g, xi), residues.zero);
    found.push(...(common.has(xi) ? rootsInField(common, xi) : []).map((z) => z.in(field).div(prime.pow(k))));
  }
  return found;
}

/** With ξ shifted so that fewer of its roots have poles at the prime. */
function reducedAt(R: Fraction, ode: FirstOrderOde, prime: Fraction, b: Variable): Fraction {
  const poles = (f: Fraction): number => orderAt(f.lead(ode.x), prime, b);
  const best = polarTerms(R, ode, prime, b)
    .map((term) => shifted(R, ode.x, term))
    .reduce((f, g) => (poles(g) < poles(f) ? g : f), R);
  return best === R ? R : reducedAt(best, ode, prime, b);
}

/** One ratio after another: at the finite poles of φ, and then at infinity. */
function withLeastPoles(given: Fraction, ode: FirstOrderOde, ratios: readonly Variable[]): Fraction {
  const { field, x: xi, y: u } = ode;
  return ratios.reduce((R, b, k) => {
    const primes = factorOver(constantFactor(R.lead(xi), [u]), b).map(({ base }) => field.of(base.num));
    const finite = primes
      .filter((prime) => ratios.slice(0, k).every((v) => !prime.has(v)))
      .reduce((f, prime) => reducedAt(f, ode, prime, b), R);
    const B = field.variable(b);
    const flipped = (f: Fraction): Fraction =>
      field.of(
        [xi, ...ratios.slice(0, k)]
          .reduce((g, v) => g.substitute(v, field.variable(v).div(B)), f.substitute(b, B.inv()))
          .num.primitiveIn(xi),
      );
    return flipped(reducedAt(flipped(finite), ode, B, b));
  }, given);
}

/** The relation between u and the variables on the envelope, if it is short. */
function envelopeOf(
  R: Fraction,
  { field, x: xi, y: u }: FirstOrderOde,
  ratios: readonly Variable[],
  variables: readonly Variable[],
): Fraction | "degenerate" | null {
  const others = ratios.map((b) => R.partial(b).formal.div(R.partial(xi).formal).neg());
  const first = field.variable(xi).sub(
    combination(
      field.base,
      others,
      ratios.map((b) => field.base.variable(b)),
    ),
  );
  const variety = SampledVariety.imageOf(R, [xi, u, ...ratios], [first, ...others, field.variable(u)]);
  const { length } = variables;
  for (let degree = 1; ; degree++) {
    const inVariables = monomialsUpTo(length + 1, [...variables.keys()], degree);
    const count = Math.min(MAX_DEGREE_IN_UNKNOWN + 1, Math.floor(MAX_MONOMIALS / inVariables.length));
    if (count < 2) return null;
    const support = variety.firstRelation(
      Array.from({ length: count }, (_, e) => timesCoordinate(inVariables, length, e)).flat(),
    );
    if (support === null) continue;
    const [relation] = variety.lift([support], [...variables, u]);
    const isCylinder =
      linearRelations(
        field,
        variables.map((x) => relation.derivative(x)),
        [...variables, u],
      ).length > 0;
    return relation.has(u) && !isCylinder ? relation : "degenerate";
  }
}

/** If the planes envelop too little, a paraboloid's φ is put back, at a size that lowers the degree in u if one does. */
function properEnvelope(
  R: Fraction,
  ode: FirstOrderOde,
  ratios: readonly Variable[],
  variables: readonly Variable[],
): Fraction | null {
  const { field, x: xi, y: u } = ode;
  const direct = envelopeOf(R, ode, ratios, variables);
  if (direct !== "degenerate") return direct;
  const size = field.pool.fresh();
  const normal = [field.one, ...ratios.map((b) => field.variable(b))];
  const axis = normal.findLast((b) => R.num.lead(xi).divide(b.num) !== null) ?? field.one;
  for (const other of normal.filter((each) => each !== axis)) {
    const family = envelopeOf(
      shifted(R, xi, other.mul(other).mul(field.variable(size)).div(axis)),
      ode,
      ratios,
      variables,
    );
    if (family === null || family === "degenerate") continue;
    const [best = field.one] = rootsInField(constantFactor(family.lead(u), variables), size).filter(
      (root) => !root.isZero,
    );
    return field.of(family.substitute(size, best).num);
  }
  return null;
}

/** Where p is a function of u times one of the ratios, as for a homogeneous solution, ξ = g(u)/p. The curve may then split. */
function waveByScaling({ field, polynomial: F, x: xi, y: u, p }: FirstOrderOde): Fraction | null {
  const product = F.coefficient(p, 0).div(F.lead(p));
  const rate = product.partial(u).div(product).div(F.degree(p));
  if (
    F.partial(u)
      .add(rate.mul(field.variable(p)).mul(F.partial(p)))
      .div(F)
      .has(p)
  )
    return null;
  const g = rationalSolutions({ field, x: u, operator: [rate.neg(), field.one], rightSide: field.one }).particular;
  return g && field.of(F.substitute(p, g.div(field.variable(xi))).num.primitiveIn(xi));
}

function simplestOf(relations: readonly Fraction[], u: Variable): Fraction | null {
  return relations.toSorted((a, b) => a.degree(u) - b.degree(u) || a.termCount - b.termCount).at(0) ?? null;
}

/** The simplest that is found, given the equation of the waves in ξ. */
export function simplestEnvelope(
  ode: FirstOrderOde,
  ratios: readonly Variable[],
  variables: readonly Variable[],
): Fraction | null {
  const { field, x: xi, y: u } = ode;
  const wave =
    waveByScaling(ode) ?? (isAbsolutelyIrreducible(ode.polynomial, u, ode.p) ? autonomousCurve(ode, false) : null);
  if (wave === null) return null;
  // Where a pole stays, as it does for parabolas, its residue is best if it vanishes at a special value of u.
  const mean = wave
    .coefficient(xi, wave.degree(xi) - 1)
    .div(wave.lead(xi))
    .div(-wave.degree(xi));
  const special = [
    ...rootsInField(ode.polynomial.coefficient(ode.p, 0), u),
    ...rootsInField(field.of(mean.den), u),
  ].filter((value) => ratios.every((b) => !value.has(b)));
  const expansions = [mean, ...special.map((value) => mean.substitute(u, field.variable(u, -1).add(value)))];
  const shifts = expansions.map(({ num, den }) => quotient(field.of(num), field.of(den), u).coefficient(u, 0));
  const tried: Fraction[] = [];
  const found: Fraction[] = [];
  for (const shift of shifts.filter((each, k) => shifts.findIndex((other) => other.equals(each)) === k)) {
    const R = withLeastPoles(shifted(wave, xi, shift), ode, ratios);
    const relation = tried.some((other) => other.equals(R)) ? null : properEnvelope(R, ode, ratios, variables);
    tried.push(R);
    if (relation?.degree(u) === 1) return relation;
    if (relation) found.push(relation);
  }
  return simplestOf(found, u);
}
