// A rational solution of F(y, y′) = 0 from its Laurent series at x = ∞.
//
// With t = 1/x, write y = limit + tᵏ·U(t) and y′ = tᵏ⁺¹·V(t), where U(0) ≠ 0, V = −(kU + tU′), and k < 0 at a pole.
// The point x = ∞ is the only pole of dx on the curve, so it is defined over the field of F, and it gives the Newton
// polygon an edge of just two terms. They fix U(0). The coefficient of t is free, since x can be translated, and each
// later one follows from a linear equation. The solution has the degree of F in y′, so a Padé approximant finds it.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { padeApproximant } from "../../../algebra/linear/pade.js";
import { monomialsOf } from "../../../algebra/linear/relations.js";
import { SeriesRing } from "../../../algebra/polynomials/series.js";
import { coefficients, fromCoefficients } from "../../../algebra/polynomials/univariate.js";
import type { Steps } from "../../../problem/steps.js";
import type { FirstOrderOde } from "../../shapes.js";
import { satisfies } from "../../substitute.js";

/** Terms beyond those that determine the approximant. They refute a wrong one before it is substituted. */
const SPARE_TERMS = 2;

interface Edge {
  k: number;
  /** U(0). */
  start: Fraction;
  /** F(limit + tᵏU, tᵏ⁺¹V) over its lowest power of t, written with x, y and p for t, U and V. */
  balanced: Fraction;
}

function findEdge({ field, polynomial, x, y, p }: FirstOrderOde, limit: Fraction | null): Edge | null {
  const moved = limit === null ? polynomial : polynomial.substitute(y, field.variable(y).add(limit));
  const support = monomialsOf(moved, [y, p]);
  for (let order = 1; order <= polynomial.degree(p); order++) {
    field.ring.kernels.deadline.tick();
    const k = limit === null ? -order : order;
    const weights = support.map(({ exponents: [i, j] }) => i * k + j * (k + 1));
    const lowest = Math.min(...weights);
    const edge = support
      .filter((_, index) => weights[index] === lowest)
      .sort((a, b) => a.exponents[1] - b.exponents[1]);
    if (edge.length !== 2 || edge[1].exponents[1] - edge[0].exponents[1] !== order) continue;
    const ratio = edge[1].coefficient.div(edge[0].coefficient).mul(field.integer(-k).pow(order)).neg();
    const balanced = field.sum(
      support.map(({ exponents: [i, j], coefficient }, index) =>
        coefficient
          .mul(field.variable(y, i))
          .mul(field.variable(p, j))
          .mul(field.variable(x, weights[index] - lowest)),
      ),
    );
    return { k, start: limit === null ? ratio.inv() : ratio, balanced };
  }
  return null;
}

/** U to the given number of terms, by Newton's method; null if the free coefficient meets an obstruction. */
function expand(
  { field, x: t, y, p }: FirstOrderOde,
  { k, start, balanced }: Edge,
  termCount: number,
): Fraction | null {
  let u = start;
  for (let known = 1; known < termCount; known *= 2) {
    const added = Math.min(known, termCount - known);
    const point = [
      [
        p,
        u
          .mul(k)
          .add(u.partial(t).mul(field.variable(t)))
          .neg(),
      ],
      [y, u],
    ] as const;
    const errors = coefficients(
      new SeriesRing(field, t, known + added).evaluate(balanced.num, point).slice(t, known, Infinity),
      t,
      added,
    );
    const [byU, byV] = [y, p].map((v) =>
      coefficients(new SeriesRing(field, t, added).evaluate(balanced.num.derivative(v), point), t, added),
    );
    const response = (m: number, lag: number): Fraction => byU[lag].sub(byV[lag].mul(k + known + m));
    const changes: Fraction[] = [];
    for (let m = 0; m < added; m++) {
      const error = errors[m].add(field.sum(changes.map((change, j) => change.mul(response(j, m - j)))));
      if (known + m === 1 && !error.isZero) return null;
      changes.push(error.isZero ? error : error.div(response(m, 0)).neg());
    }
    u = u.add(fromCoefficients(field, changes, t).mul(field.variable(t, known)));
  }
  return u;
}

/** A rational solution that is not constant and has this limit at infinity, or a pole there for null. Null if there is none. */
export function solutionByPade(ode: FirstOrderOde, limit: Fraction | null, steps: Steps): Fraction | null {
  const { field, polynomial, x, p } = ode;
  const edge = findEdge(ode, limit);
  if (edge === null) return null;
  const degree = polynomial.degree(p);
  const [above, below] = [degree - Math.max(0, edge.k), degree - Math.max(0, -edge.k)];
  const termCount = above + below + 1 + SPARE_TERMS;
  const series = expand(ode, edge, termCount);
  const approximant = series && padeApproximant(field, coefficients(series, x, termCount), above, below);
  if (approximant === null) return null;
  const u = fromCoefficients(field, approximant.numerator, x).div(fromCoefficients(field, approximant.denominator, x));
  const solution = u
    .mul(field.variable(x, edge.k))
    .substitute(x, field.variable(x, -1))
    .add(limit ?? 0);
  if (!satisfies(ode, solution)) return null;
  if (steps.wanted) {
    steps.add`A solution has a Laurent series at infinity that starts ${edge.start.mul(field.variable(x, -edge.k)).add(limit ?? 0)}. Its Padé approximant ${solution} solves the equation exactly.`;
    steps.add`The equation is free of ${field.variable(x)}, so a constant may be added to ${field.variable(x)}.`;
  }
  return solution;
}
