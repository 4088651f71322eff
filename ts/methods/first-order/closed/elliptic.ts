// Inverts an elliptic integral of the first kind: x = ∫ c·dt/w on w² = p(t), with p a cubic or a quartic.
import { squareRoot } from "../../../algebra/factor/roots.js";
import type { Assignment } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import type { Tower } from "../../../algebra/fields/tower.js";
import { coefficients } from "../../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../../differential/field.js";
import { looksNegative } from "../../../differential/signs.js";
import type { Variable } from "../../../kernel/polynomial.js";
import type { RadicalModel } from "./symmetry.js";

/** t′ = w/scale, so t′² = square(t). */
export interface EllipticMotion {
  readonly w: Variable;
  readonly t: Variable;
  readonly scale: Fraction;
  readonly square: Fraction;
}

/** From dx/dt; null if that is not the invariant differential of an elliptic curve. */
export function ellipticMotion(
  field: Tower,
  { w, index, radicand }: RadicalModel,
  rate: Fraction,
  t: Variable,
): EllipticMotion | null {
  const degree = radicand.degree(t);
  const scale = rate.mul(rate.field.variable(w)).in(field);
  return index !== 2 || radicand.den.has(t) || degree < 3 || degree > 4 || scale.has(t) || scale.has(w)
    ? null
    : { w, t, scale, square: radicand.div(scale.mul(scale)) };
}

/**
 * If the square is A·(1 − α·t²)·(1 − β·t²), then t = sn(√(A·α)·x + C, β/α)/√α. Where the signs would make that imaginary
 * or its parameter negative, the same motion is cn or dn. Null if it has no such factors.
 */
export function jacobiSolution(
  functions: DifferentialField,
  { t, square }: EllipticMotion,
  x: Variable,
  constant: Variable,
): Fraction | null {
  const [A, odd, B, cubic, C] = coefficients(square, t, 5);
  const gap = odd.isZero && cubic.isZero ? squareRoot(B.mul(B).sub(A.mul(C).mul(4))) : null;
  if (gap === null) return null;
  const roots = [gap, gap.neg()].map((root) => root.sub(B).div(A.mul(2)));
  const [alpha, beta] =
    roots.every(({ isNumber }) => isNumber) && looksNegative(roots[0].sub(roots[1])) ? roots.toReversed() : roots;
  const isKnown = [A, alpha, beta].every(({ isNumber }) => isNumber) && !looksNegative(alpha);
  const [name, rate, m, top] =
    isKnown && !looksNegative(A) && looksNegative(beta)
      ? ["jacobi_cn", A.mul(alpha.sub(beta)), beta.div(beta.sub(alpha)), alpha]
      : isKnown && looksNegative(A) && !looksNegative(beta)
        ? ["jacobi_dn", A.mul(alpha).neg(), alpha.sub(beta).div(alpha), beta]
        : ["jacobi_sn", A.mul(alpha), beta.div(alpha), alpha];
  const [X, shift] = [x, constant].map((v) => functions.field.variable(v));
  return functions.call(name, functions.sqrt(rate).mul(X).add(shift), m).div(functions.sqrt(top));
}

/** w and t as functions of x + C. The square is centred and scaled to a normal form. */
export function weierstrassSolution(
  functions: DifferentialField,
  { w, t, scale, square }: EllipticMotion,
  x: Variable,
  constant: Variable,
): Assignment {
  const { field } = functions;
  const degree = square.degree(t);
  const lead = square.lead(t);
  const centre = square.coefficient(t, degree - 1).div(lead.mul(-degree));
  const unit = degree === 3 ? lead.inv().mul(4) : functions.sqrt(lead).inv();
  const [c0, c1, c2] = coefficients(
    square.substitute(t, field.variable(t).mul(unit).add(centre)).div(unit.mul(unit)),
    t,
  );
  const [a2, a3] = [c2.div(6), c1.div(4)];
  const invariants =
    degree === 3 ? [c1.neg(), c0.neg()] : [c0.add(a2.mul(a2).mul(3)), a2.mul(c0).sub(a2.pow(3)).sub(a3.mul(a3))];
  const [p, slope] = ["weierstrass_p", "weierstrass_pprime"].map((name) =>
    functions.call(name, field.variable(x).add(field.variable(constant)), ...invariants),
  );
  const value = degree === 3 ? p : slope.sub(a3).div(p.add(a2).mul(2));
  const speed = degree === 3 ? slope : p.mul(2).sub(a2).sub(value.mul(value));
  return [
    [w, speed.mul(unit).mul(scale)],
    [t, value.mul(unit).add(centre)],
  ];
}
