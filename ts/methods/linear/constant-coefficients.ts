// Linear equations with constant coefficients: the roots of the characteristic equation, and undetermined coefficients.
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients, fromCoefficients } from "../../algebra/polynomials/univariate.js";
import type { Primitive } from "../../calculus/integrate/primitive.js";
import type { LinearOde } from "../../calculus/linear-ode.js";
import type { Wave } from "../../calculus/risch/waves.js";
import { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Printed, Steps } from "../../problem/steps.js";

/** The real and the imaginary part. */
type Pair = readonly [Fraction, Fraction];

function times([a, b]: Pair, [c, d]: Pair): Pair {
  return b.isZero && d.isZero ? [a.mul(c), b] : [a.mul(c).sub(b.mul(d)), a.mul(d).add(b.mul(c))];
}

function plus([a, b]: Pair, [c, d]: Pair): Pair {
  return [a.add(c), b.add(d)];
}

/** The coefficients of p(z + shift), by Horner's rule. */
function shifted(operator: readonly Fraction[], shift: Pair): Pair[] {
  const result = operator.map((c): Pair => [c, c.field.zero]);
  for (let i = 0; i < result.length - 1; i++)
    for (let k = result.length - 2; k >= i; k--) result[k] = plus(result[k], times(shift, result[k + 1]));
  return result;
}

/**
 * The polynomial amplitudes of the solution for exp(growth·x)·wave, where those of the wave are polynomials and its phase is
 * linear. With μ = growth + i·phase′, the complex amplitude u obeys p(D + μ)·u = cosine − i·sine, which is triangular.
 */
export function responseAtConstantRate(
  functions: DifferentialField,
  { x, operator }: LinearOde,
  growth: Fraction,
  { phase, cosine, sine }: Wave,
): Wave | null {
  const { field } = functions;
  const symbol = shifted(operator, [growth, phase.derivative(x)]).map(([a, b]): Pair => [
    functions.reduce(a),
    functions.reduce(b),
  ]);
  const resonance = symbol.findIndex(([a, b]) => !a.isZero || !b.isZero);
  const [a, b] = symbol[resonance];
  const norm = b.isZero ? a : a.mul(a).add(b.mul(b));
  // The coefficients themselves may be complex.
  if (norm.isZero) return null;
  const inverse: Pair = [b.isZero ? a.inv() : a.div(norm), b.div(norm).neg()];
  const degree = Math.max(cosine.degree(x), sine.degree(x));
  const amplitude: Pair[] = [];
  for (let k = degree; k >= 0; k--) {
    let rest: Pair = [cosine.coefficient(x, k), sine.coefficient(x, k).neg()];
    let rising = field.one;
    let own = rising;
    for (let j = 0; j < symbol.length && k + j <= degree + resonance; rising = rising.mul(k + ++j)) {
      if (j === resonance) own = rising;
      if (j > resonance) rest = plus(rest, times(times(symbol[j], amplitude[k + j]), [rising.neg(), field.zero]));
    }
    amplitude[k + resonance] = times(times(rest, inverse), [own.inv(), field.zero]);
  }
  const [real, imaginary] = [0, 1].map((part) =>
    fromCoefficients(
      field,
      Array.from(amplitude, (pair: Pair | undefined) => pair?.[part] ?? field.zero),
      x,
    ),
  );
  return { phase, cosine: real, sine: imaginary.neg() };
}

const REPETITIONS = ["", "", " (double)", " (triple)"];

/** The roots of an irreducible monic factor, each with the words around it. Square roots go to a field of their own. */
function rootsInWords(steps: Steps, { base, exponent }: { base: Fraction; exponent: number }, z: Variable): Printed[] {
  const after = REPETITIONS.at(exponent) ?? ` (of multiplicity ${exponent})`;
  const [c, b] = coefficients(base, z);
  if (base.degree(z) === 1) return [{ formula: steps.show(c.neg()), after }];
  if (base.degree(z) > 2) return [{ before: "those of ", formula: steps.show(base), after }];
  const discriminant = b.mul(b).div(4).sub(c);
  const oscillates = looksNegative(discriminant);
  const root = new DifferentialField(base.field).sqrt(oscillates ? discriminant.neg() : discriminant);
  const gap = looksNegative(root) ? root.neg() : root;
  const size = gap.num.termCount > 1 && gap.den.isOne ? `(${steps.show(gap)})` : steps.show(gap);
  const offset = !oscillates
    ? size
    : gap.isOne
      ? "I"
      : size.startsWith("1/")
        ? `I${size.slice(1)}`
        : gap.integer
          ? `${size}*I`
          : `I*${size}`;
  const centre = steps.show(b.div(-2));
  return (b.isZero ? [offset, `-${offset}`] : [`${centre} + ${offset}`, `${centre} - ${offset}`]).map((formula) => ({
    formula,
    after,
  }));
}

/** For constant coefficients or Euler's, where `t` is x or the logarithm of a linear function. */
export function explainRoots(steps: Steps, t: Primitive, polynomial: Fraction, z: Variable): void {
  const { field } = polynomial;
  steps.name(z, "k");
  const k = field.variable(z);
  const functions = new DifferentialField(field);
  const trial = t.terms.length > 0 ? functions.power(t.terms[0].argument, k) : functions.exp(t.rest.mul(k));
  steps.add`Try ${trial} in the homogeneous equation. That gives the characteristic equation ${polynomial} = 0.`;
  listRoots(steps, polynomial, z);
}

export function listRoots(steps: Steps, polynomial: Fraction, z: Variable): void {
  const factors = factorOver(polynomial, z);
  const roots = factors.flatMap((factor) => rootsInWords(steps, factor, z));
  if (factors.some(({ base }) => base.degree(z) <= 2))
    steps.add`${roots.length > 1 ? "Its roots are" : "Its root is"} ${roots}.`;
}
