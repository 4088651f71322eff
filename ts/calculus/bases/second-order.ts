// Fundamental systems of order two over K(x): Kovacic's first two cases, and then special functions.
import { squarefreeOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients, valueAtInfinity } from "../../algebra/polynomials/univariate.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import { plain, scaledPrimitive, valueOf, type LogTerm, type Primitive } from "../integrate/primitive.js";
import { isRationalIn } from "../linear-ode.js";
import type { Operator } from "../operators/operator.js";
import { solveRiccati } from "../operators/riccati.js";
import { invariantDegrees, invariantForm, rationalProducts } from "../operators/symmetric-power.js";
import { conjugatePair } from "./characteristic.js";
import type { Basis, Context } from "./context.js";
import { splitPower } from "./powers.js";
import { hugeGaps } from "./singularities.js";
import { specialBasis, type SpecialSearch } from "./special.js";

/** Of the poles of a conjugate pair. Beyond it, as for Bessel's order 19/2, the real form is long and its phase slow to integrate. */
const MAX_PAIR_DEGREE = 18;

/** Rational solutions of ω′ + ω² = a: two if there are two, or one of a conjugate pair. */
function riccatiSolutions(a: Fraction, x: Variable, z: Variable, withoutPairs = false): Fraction[] {
  const { field } = a;
  const { family, isolated } = solveRiccati([a, field.zero, field.integer(-1)], {
    x,
    constant: z,
    familyOnly: false,
    withoutPairs,
  });
  return family === null
    ? isolated
    : [valueAtInfinity(family, z), family.at(z, 0), family.at(z, 1), family.at(z, 2)].filter((each) => each !== null);
}

/** An antiderivative of ±speed as a multiple of acos of a linear function, which gives Chebyshev's polynomials; or null. */
function arccosine({ functions }: Context, speed: Fraction, x: Variable): Primitive | null {
  const quadratic = functions.reduce(speed.mul(speed)).inv();
  if (quadratic.den.has(x) || quadratic.degree(x) !== 2) return null;
  const [c, b, a] = coefficients(quadratic, x);
  const centre = b.div(a).div(-2);
  const square = centre.mul(centre).sub(c.div(a));
  if (!looksNegative(a) || square.isZero || looksNegative(square)) return null;
  const angle = functions.call("acos", a.field.variable(x).sub(centre).div(functions.sqrt(square)));
  return plain(angle.mul(functions.sqrt(a.inv().neg())));
}

/** Takes the terms ±atan(p/q) out of a phase. They are the argument of the product of the q ± i·p. */
function wholeTurns(phase: Primitive, oscillates: boolean, x: Variable): { turn: Fraction[]; rest: Primitive } {
  const { field } = phase.rest;
  const isWhole = ({ name, coefficient, argument }: LogTerm): boolean =>
    oscillates && name === "atan" && coefficient.mul(coefficient).isOne && isRationalIn(argument, x);
  const turn = phase.terms.filter(isWhole).reduce(
    ([real, imaginary], { coefficient, argument }) => {
      const [p, q] = [argument.field.of(argument.num).mul(coefficient), argument.field.of(argument.den)];
      return [real.mul(q).sub(imaginary.mul(p)), real.mul(p).add(imaginary.mul(q))];
    },
    [field.one, field.zero],
  );
  return { turn, rest: { rest: phase.rest, terms: phase.terms.filter((term) => !isWhole(term)) } };
}

/** exp ∫ ω for the two roots ω of a monic quadratic, each plus `rate`. They are real near 0, if that is not singular. */
function fromQuadratic(context: Context, quadratic: Fraction, v: Variable, rate: Fraction, x: Variable): Basis {
  const { functions } = context;
  const [c, b] = coefficients(quadratic, v);
  const { constant, root, rest } = splitPower(b.mul(b).div(4).sub(c), 2, x);
  const atOrigin = rest.coefficient(x, 0);
  const sign = rest.degree(x) % 2 === 0 && !atOrigin.isZero && looksNegative(atOrigin) ? -1 : 1;
  const oscillates = looksNegative(constant.mul(sign));
  const speed = root.mul(functions.power(rest.mul(sign), functions.field.rational(1, 2)));
  const primitive = arccosine(context, speed, x) ?? context.primitive(speed, x);
  const phase = scaledPrimitive(primitive, functions.sqrt(looksNegative(constant) ? constant.neg() : constant));
  const { turn, rest: angle } = wholeTurns(phase, oscillates, x);
  const [real, imaginary] = turn;
  const norm = real.mul(real).add(imaginary.mul(imaginary));
  const growth = context.primitive(b.div(-2).add(rate).sub(norm.derivative(x).div(norm).div(2)), x);
  const [cosine, sine] = conjugatePair(functions, growth, angle, oscillates);
  const way = oscillates && looksNegative(valueOf(functions, angle)) ? imaginary.neg() : imaginary;
  return [real.mul(cosine).sub(way.mul(sine)), real.mul(sine).add(way.mul(cosine))];
}

export function secondOrderBasis(context: Context, operator: Operator): Basis | null {
  const { functions, field } = context;
  const { x, meanRate: rate } = operator;
  const a = operator.normal.coefficient(0).neg().in(field);
  const inSpecialFunctions = (search: Omit<SpecialSearch, "rate">): Basis | null => {
    const special = specialBasis(context, a, x, { rate, ...search });
    return special && context.twisted(special.values, special.shift.add(rate), x);
  };
  const huge = hugeGaps(a, x);
  const short = huge && inSpecialFunctions({ mayChangeGauge: false, mayReduce: true });
  if (short) return short;
  const v = field.pool.fresh();
  const [first, second] = riccatiSolutions(a, x, v, huge?.isWhole);
  const level = first?.field.levels.at(field.levels.length);
  const isLong = level !== undefined && first.den.degree(x) > MAX_PAIR_DEGREE;
  const named = isLong && inSpecialFunctions({ mayChangeGauge: false, mayReduce: true });
  if (named) return named;
  const { steps } = context.request;
  if (steps && first !== undefined)
    steps.add`Kovacic's algorithm finds a solution with the logarithmic derivative ${first.add(rate)}.`;
  if (level !== undefined) return fromQuadratic(context, level.norm(field.variable(v).sub(first)), v, rate, x);
  if (second !== undefined) return [first, second].map((omega) => context.exponential(omega.add(rate), x));
  if (first !== undefined) {
    const solution = context.exponential(first.add(rate), x);
    return [solution, functions.reduce(solution.mul(context.antiderivative(context.exponential(first.mul(-2), x), x)))];
  }
  const product = !huge?.isWhole && invariantDegrees(a, x).includes(4) ? rationalProducts(a, x, 4).at(0) : undefined;
  const quadratic = product && squarefreeOver(invariantForm(a, x, 4, product, v), v)[0].base;
  if (quadratic?.degree(v) !== 2) return inSpecialFunctions({ mayChangeGauge: true });
  if (steps)
    steps.add`Kovacic's algorithm finds two solutions whose logarithmic derivatives are the roots of a quadratic equation.`;
  return fromQuadratic(context, quadratic, v, rate, x);
}
