// Fundamental systems of order two over K(x): Kovacic's first two cases, and then special functions.
import { squarefreeOver } from "../../algebra/factor/extension.js";
import { extractSquare } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients, valueAtInfinity } from "../../algebra/polynomials/univariate.js";
import { constantFactor } from "../../differential/constant-parts.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Primitive } from "../integrate/primitive.js";
import { conjugatePair } from "../operators/basis.js";
import type { Operator } from "../operators/operator.js";
import { solveRiccati } from "../operators/riccati.js";
import { invariantDegrees, invariantForm, rationalProducts } from "../operators/symmetric-power.js";
import type { Basis, Context } from "./context.js";
import { specialBasis } from "./special.js";

/** Rational solutions of ω′ + ω² = a: two if there are two, or one of a conjugate pair. */
function riccatiSolutions({ request: { steps } }: Context, a: Fraction, x: Variable, z: Variable): Fraction[] {
  const { field } = a;
  const { family, isolated } = solveRiccati([a, field.zero, field.integer(-1)], {
    x,
    constant: z,
    familyOnly: false,
    steps,
  });
  return family === null
    ? isolated
    : [valueAtInfinity(family, z), family.at(z, 0), family.at(z, 1), family.at(z, 2)].filter((each) => each !== null);
}

/** A phase c·asin u is as good as c·acos u, which gives Chebyshev's polynomials. */
function withArccosine({ functions }: Context, { rest, terms }: Primitive): Primitive {
  const [[variable, generator] = [], ...others] = functions.within(rest);
  return variable === undefined ||
    generator?.name !== "asin" ||
    others.length > 0 ||
    !rest.coefficient(variable, 0).isZero
    ? { rest, terms }
    : {
        rest: rest.substitute(variable, functions.call("acos", ...generator.args).mul(terms.length > 0 ? -1 : 1)),
        terms,
      };
}

/** exp ∫ ω for the two roots ω of a monic quadratic, each plus `rate`. They are real near 0, if that is not singular. */
function fromQuadratic(context: Context, quadratic: Fraction, v: Variable, rate: Fraction, x: Variable): Basis {
  const { functions } = context;
  const [c, b] = coefficients(quadratic, v);
  const { outside, inside } = extractSquare(b.mul(b).div(4).sub(c));
  const atOrigin = inside.coefficient(x, 0);
  const oscillates = looksNegative(atOrigin.isZero || inside.degree(x) % 2 === 1 ? inside : atOrigin);
  const radicand = oscillates ? inside.neg() : inside;
  const scale = radicand.has(x) ? constantFactor(radicand, [x]) : radicand;
  const size = looksNegative(scale) ? scale.neg() : scale;
  const root = functions.sqrt(size).mul(functions.power(radicand.div(size), functions.field.rational(1, 2)));
  const phase = context.primitive(outside.mul(root), x);
  const growth = context.primitive(b.div(-2).add(rate), x);
  return conjugatePair(functions, growth, oscillates ? withArccosine(context, phase) : phase, oscillates);
}

export function secondOrderBasis(context: Context, operator: Operator): Basis | null {
  const { functions, field } = context;
  const { x, meanRate: rate } = operator;
  const a = operator.normal.coefficient(0).neg().in(field);
  const v = field.pool.fresh();
  const [first, second] = riccatiSolutions(context, a, x, v);
  const level = first?.field.levels.at(field.levels.length);
  if (level !== undefined) return fromQuadratic(context, level.norm(field.variable(v).sub(first)), v, rate, x);
  if (second !== undefined) return [first, second].map((omega) => context.exponential(omega.add(rate), x));
  if (first !== undefined) {
    const solution = context.exponential(first.add(rate), x);
    return [solution, functions.reduce(solution.mul(context.antiderivative(context.exponential(first.mul(-2), x), x)))];
  }
  const product = invariantDegrees(a, x).includes(4) ? rationalProducts(a, x, 4).at(0) : undefined;
  const quadratic = product && squarefreeOver(invariantForm(a, x, 4, product, v), v)[0].base;
  if (quadratic?.degree(v) === 2) return fromQuadratic(context, quadratic, v, rate, x);
  const special = specialBasis(context, a, x, { rate, mayChangeGauge: true });
  return special && context.twisted(special.values, special.shift.add(rate), x);
}
