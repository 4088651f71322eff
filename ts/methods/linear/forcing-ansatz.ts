// Undetermined coefficients. For a right side θ·a·exp(i·φ), with a, θ′/θ and φ′ rational, y = θ·u·exp(i·φ) gives an
// equation with rational coefficients for u. With constant coefficients u is a polynomial, of a higher degree in resonance.
import { smallestField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { monomial } from "../../algebra/linear/relations.js";
import { LONGEST_SOLUTION, isRationalIn, rationalSolutions, type LinearOde } from "../../calculus/linear-ode.js";
import { Operator } from "../../calculus/operators/operator.js";
import { circlesOf } from "../../calculus/risch/circle.js";
import { integrated, sumOfReductions, unreduced, type Reduction } from "../../calculus/risch/integrator.js";
import { laurentTerms } from "../../calculus/risch/risch.js";
import { overComplexNumbers, valueOfWave, wavesOf, type Wave } from "../../calculus/risch/waves.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Entry } from "../../differential/generators.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { responseAtConstantRate } from "./constant-coefficients.js";

/** The solution θ·wave for the right side θ·wave, or null. */
function responseTo(functions: DifferentialField, ode: LinearOde, growth: Fraction, wave: Wave): Wave | null {
  const { x, operator } = ode;
  const { phase, cosine, sine } = wave;
  const isPlain =
    [...operator, growth, phase.derivative(x)].every((c) => !c.has(x)) &&
    [cosine, sine].every((c) => !c.den.has(x) && c.degree(x) <= LONGEST_SOLUTION);
  const direct = isPlain ? responseAtConstantRate(functions, ode, growth, wave) : null;
  if (direct !== null) return direct;
  const real = smallestField([functions.field.one, ...operator, growth, phase, cosine, sine]);
  const solutions = (i: Fraction): Fraction[] | null => {
    const { field } = i;
    const complex = (a: Fraction, b: Fraction): Fraction => a.in(field).add(b.in(field).mul(i));
    const twisted = new Operator(operator, x).in(field).twisted(complex(growth, phase.derivative(x)));
    const reduced = twisted.coefficients.map((c) => functions.reduce(c));
    const { particular } = rationalSolutions({
      field,
      x,
      operator: reduced,
      rightSide: complex(cosine, sine.neg()),
      maxExponent: LONGEST_SOLUTION,
    });
    return particular && [particular];
  };
  const [[a, b = real.zero] = []] =
    (phase.isZero ? [solutions(real.zero) ?? []] : overComplexNumbers(real, solutions)) ?? [];
  return a === undefined ? null : { phase, cosine: a, sine: b.neg() };
}

/** The value solves the equation for all of the right side but what is left. */
export function byUndeterminedCoefficients(functions: DifferentialField, ode: LinearOde): Reduction {
  const { x, operator, rightSide } = ode;
  if (rightSide.isZero || !operator.every((c) => isRationalIn(c, x))) return unreduced(rightSide);
  const { field } = functions;
  const present = functions.hiding(rightSide, x);
  const isSimple = ([v, { kind, args }]: Entry): boolean => {
    const g = field.variable(v);
    const hasRationalRate = (): boolean => isRationalIn(args[0], x) || isRationalIn(args[0].derivative(x), x);
    if (kind === "trigonometric") return !rightSide.den.has(v) && hasRationalRate();
    if (kind === "exponential") return rightSide.den.collect(v).length === 1 && hasRationalRate();
    return (
      (kind === "power" || kind === "root") &&
      rightSide.den.collect(v).length === 1 &&
      isRationalIn(g.derivative(x).div(g), x)
    );
  };
  const [simple, others]: Variable[][] = [[], []];
  for (const entry of present) (isSimple(entry) ? simple : others).push(entry[0]);
  if (others.some((v) => rightSide.den.has(v))) return unreduced(rightSide);
  const plain = others.reduce((rest, v) => rest.coefficient(v, 0), rightSide);
  const factors = simple.filter((v) => functions.get(v)?.kind !== "trigonometric");
  const circles = circlesOf(functions, simple);
  const parts = laurentTerms(plain, factors).flatMap(({ coefficient, exponents }) => {
    const theta = monomial(field, factors, exponents);
    return wavesOf(coefficient, circles).map((wave) => {
      const response = unlessUndefined(() => responseTo(functions, ode, theta.derivative(x).div(theta), wave));
      const value = valueOfWave(functions, response ?? wave).mul(theta);
      return response ? integrated(value) : unreduced(value);
    });
  });
  return sumOfReductions([unreduced(rightSide.sub(plain)), ...parts]);
}
