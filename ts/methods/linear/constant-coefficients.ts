// Linear equations with constant coefficients: the roots of the characteristic equation, and undetermined coefficients.
import { factorOver } from "../../algebra/factor/extension.js";
import type { Field } from "../../algebra/fields/field.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import {
  Dense,
  RationalCoefficients,
  TowerCoefficients,
  hasSmallRationalCoefficients,
  type Coefficients,
} from "../../algebra/polynomials/dense.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import type { Primitive } from "../../calculus/integrate/primitive.js";
import type { LinearOde } from "../../calculus/linear-ode.js";
import type { Wave } from "../../calculus/risch/waves.js";
import { DifferentialField } from "../../differential/field.js";
import { looksNegative } from "../../differential/signs.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Printed, Steps } from "../../problem/steps.js";

/** The real and the imaginary part. */
type Pair<T> = readonly [T, T];

/** With an imaginary unit. It is no field if the coefficients are complex already, and `inv` may then throw. */
function complexOver<T>(real: Field<T>): Field<Pair<T>> {
  return {
    zero: [real.zero, real.zero],
    one: [real.one, real.zero],
    integer: (value) => [real.integer(value), real.zero],
    add: ([a, b], [c, d]) => [real.add(a, c), real.add(b, d)],
    sub: ([a, b], [c, d]) => [real.sub(a, c), real.sub(b, d)],
    neg: ([a, b]) => [real.neg(a), real.neg(b)],
    mul: ([a, b], [c, d]) => [real.sub(real.mul(a, c), real.mul(b, d)), real.add(real.mul(a, d), real.mul(b, c))],
    inv([a, b]): Pair<T> {
      const scale = real.inv(real.add(real.mul(a, a), real.mul(b, b)));
      return [real.mul(a, scale), real.neg(real.mul(b, scale))];
    },
    isZero: ([a, b]) => real.isZero(a) && real.isZero(b),
    equals: ([a, b], [c, d]) => real.equals(a, c) && real.equals(b, d),
    size: ([a, b]) => real.size(a) + real.size(b),
  };
}

/** The polynomial u with p(D + rate)·u = right. In resonance p(z + rate) has a factor z, which calls for an integral. */
function amplitude<T>(p: Dense<T>, rate: T, right: Dense<T>, reduce: (c: T) => T): Dense<T> {
  const { field } = p;
  const symbol = new Dense(field, p.expansionAt(rate).coefficients.map(reduce));
  const resonance = symbol.coefficients.findIndex((c) => !field.isZero(c));
  let u = symbol.lowered(resonance).solveAsOperator(right);
  for (let k = 0; k < resonance; k++) u = u.integral();
  return u;
}

/** With μ = growth + i·phase′, the complex amplitude u obeys p(D + μ)·u = cosine − i·sine. */
function responseOver<T>(
  numbers: Coefficients<T>,
  reduce: (c: T) => T,
  { x, operator }: LinearOde,
  [growth, frequency]: Pair<Fraction>,
  { phase, cosine, sine }: Wave,
): Wave {
  const { field } = numbers;
  const [p, inPhase] = [operator.map((c) => numbers.of(c)), numbers.read(cosine, x)];
  if (frequency.isZero && sine.isZero)
    return {
      phase,
      cosine: numbers.write(amplitude(new Dense(field, p), numbers.of(growth), inPhase, reduce), x),
      sine,
    };
  const complex = complexOver(field);
  const [first, second] = [inPhase.coefficients, numbers.read(sine.neg(), x).coefficients];
  const right = (first.length > second.length ? first : second).map((_, k): Pair<T> => [
    first.at(k) ?? field.zero,
    second.at(k) ?? field.zero,
  ]);
  const u = amplitude(
    new Dense(
      complex,
      p.map((c): Pair<T> => [c, field.zero]),
    ),
    [numbers.of(growth), numbers.of(frequency)],
    new Dense(complex, right),
    ([a, b]): Pair<T> => [reduce(a), reduce(b)],
  );
  const [real, imaginary] = [0, 1].map((part) =>
    numbers.write(
      new Dense(
        field,
        u.coefficients.map((c) => c[part]),
      ),
      x,
    ),
  );
  return { phase, cosine: real, sine: imaginary.neg() };
}

/** The amplitudes of a higher degree have long coefficients, which the kernels reduce faster. */
const MAX_DEGREE_IN_RATIONALS = 12;

/**
 * The polynomial amplitudes of the solution for exp(growth·x)·wave, where those of the wave are polynomials and its phase is
 * linear. Null if complex coefficients resonate with one half of the wave.
 */
export function responseAtConstantRate(
  functions: DifferentialField,
  ode: LinearOde,
  growth: Fraction,
  wave: Wave,
): Wave | null {
  const { x, operator } = ode;
  const { phase, cosine, sine } = wave;
  const rate = [growth, phase.derivative(x)] as const;
  const isSmall = (f: Fraction): boolean =>
    f.isZero || (f.degree(x) <= MAX_DEGREE_IN_RATIONALS && hasSmallRationalCoefficients(f, x));
  return [...operator, ...rate, cosine, sine].every(isSmall)
    ? responseOver(new RationalCoefficients(functions.field), (c) => c, ode, rate, wave)
    : unlessUndefined(() =>
        responseOver(new TowerCoefficients(functions.field), (c) => functions.reduce(c), ode, rate, wave),
      );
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
