// With the symmetry ξ(x)·∂x + (a(x)·y + b(x))·∂y, the substitution t = ∫ dx/ξ, y = m(x)·u + n(x) makes an ordinary equation
// autonomous. Here y = n is an orbit, and m′/m = a/ξ.
import { primitivePart } from "../../algebra/factor/primitive.js";
import { assign, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { asPrimitive, integrate } from "../../calculus/integrate/closed-form.js";
import { expOf } from "../../calculus/integrate/exponential.js";
import { valueOf } from "../../calculus/integrate/primitive.js";
import { rationalSolutions } from "../../calculus/linear-ode.js";
import type { AffineSymmetry } from "../../calculus/symmetries/affine.js";
import { constantFactor } from "../../differential/constant-parts.js";
import { DifferentialField } from "../../differential/field.js";
import { rootIndex } from "../../differential/generators.js";
import { Jets, type JetEquation } from "../../differential/jets.js";
import type { Variable } from "../../kernel/polynomial.js";
import { partsOf, substituted, withFunctions, type Candidate } from "../../problem/candidate.js";
import { withUnknown, type Change } from "../../problem/change.js";
import type { Steps } from "../../problem/steps.js";

/** The new equation is the same at each x, and is read off at the first of these that will do. */
const POINTS = [0, 1, -1, 2, 3];

/** The integral of a longer 1/ξ is left as it stands. */
const MAX_TERMS = 6;

export interface AutonomousCoordinates {
  readonly xi: Fraction;
  readonly t: Fraction;
  readonly m: Fraction;
  readonly n: Fraction;
}

/** With a power for each exponent, so that two of these tend to have their bases in common. */
function exponentialOfIntegral(functions: DifferentialField, f: Fraction, x: Variable): Fraction {
  const { rest, terms } = integrate(functions, f, x);
  const { field } = functions;
  const roots = terms.filter(({ name, coefficient }) => name === "log" && coefficient.isNumber);
  const exponents = roots
    .map(({ coefficient }) => coefficient)
    .filter((c, k, all) => all.findIndex((d) => d.equals(c)) === k);
  const powers = exponents.map((c) =>
    functions.power(
      field.product(roots.filter(({ coefficient }) => coefficient.equals(c)).map(({ argument }) => argument)),
      c,
    ),
  );
  return functions
    .reduce(field.product(powers))
    .mul(expOf(functions, { rest, terms: terms.filter((term) => !roots.includes(term)) }));
}

export function coordinatesIn(
  functions: DifferentialField,
  { growth, stretch, shift }: AffineSymmetry,
  x: Variable,
): AutonomousCoordinates {
  const { field } = functions;
  const [rate, m] = [growth.neg(), stretch].map((f) => exponentialOfIntegral(functions, f, x));
  const isRational = [stretch, shift].every((f) => functions.hiding(f, x).length === 0);
  const n =
    (isRational
      ? rationalSolutions({ field, x, operator: [stretch.neg(), field.one], rightSide: shift }).particular
      : null) ?? functions.reduce(valueOf(functions, integrate(functions, shift.div(m), x)).mul(m));
  const t =
    rate.termCount > MAX_TERMS ? functions.integral(rate, x) : valueOf(functions, integrate(functions, rate, x));
  const unit = constantFactor(t, [x, ...functions.hiding(t, x).map(([generator]) => generator)]);
  const scale = unit.field.isAlgebraic(unit.num) || functions.within(unit).length > 0 ? field.one : unit;
  return { xi: scale.div(rate), t: t.div(scale), m, n };
}

/** The equation in u(t), from its coefficients at one x. Null if they are singular or transcendental there. */
function equationAt(
  { polynomial, jets }: JetEquation,
  { growth, stretch, shift }: AffineSymmetry,
  next: Jets,
  point: number,
): Fraction | null {
  const { field } = polynomial;
  const [x] = jets.variables;
  const functions = new DifferentialField(field);
  const { xi, m, n } = coordinatesIn(functions, { growth, stretch, shift }, x);
  // A transcendental factor is independent of x, so it may be 1 at any point.
  const plain = [xi, m, n].map((f) =>
    functions
      .within(f)
      .filter(([, generator]) => generator.name === "exp" || (generator.name === "^" && rootIndex(generator) === null))
      .reduce((g, [factor]) => g.at(factor, 1) ?? g, f),
  );
  const parts = [...plain, growth, stretch, shift].flatMap((f) => functions.parts(f));
  const isRegular = plain
    .slice(0, 2)
    .flatMap((f) => functions.parts(f))
    .every((part) => part.at(x, point)?.isZero === false);
  if (!isRegular || parts.some((part) => part.at(x, point) === null)) return null;
  const values = plain.map((f) => functions.substitute(f, x, field.integer(point)));
  const symbols = values.map(() => field.pool.fresh());
  const [XI, M, N] = symbols.map((v) => field.variable(v));
  const rates = [XI.mul(growth), M.mul(stretch), N.mul(stretch).add(shift)];
  const derivatives = [M.mul(field.variable(next.unknown)).add(N)];
  for (let k = 0; k < jets.order(polynomial); k++) {
    const f = derivatives[k];
    derivatives.push(
      field.sum([f.derivative(x), next.total(f).div(XI), ...symbols.map((v, j) => f.partial(v).mul(rates[j]))]),
    );
  }
  const image = derivatives.reduce(
    (f, value, k) =>
      functions.reduce(f.substitute(jets.nth(k), valueAt(value.substitute(x, point), assign(symbols, values)))),
    polynomial.substitute(x, point),
  );
  const top = next.nth(derivatives.length - 1);
  if (!image.has(top)) return null;
  const result = primitivePart(
    image.field.of(image.num),
    top,
    next.in(image).map(({ variable }) => variable),
  );
  const isPlain =
    functions.within(result).length === 0 &&
    result.variables.every(
      (v) => !functions.field.levels.slice(field.levels.length).some(({ generator }) => generator === v),
    );
  return isPlain ? result.in(field) : null;
}

/** With powers in place of the exponentials of logarithms. */
function withPowers(candidate: Candidate, functions: DifferentialField, x: Variable): Candidate {
  return partsOf(candidate)
    .flatMap((part) => functions.hiding(part, x))
    .reduce((result, [generator, { name, args }]) => {
      const exponent = name === "exp" ? asPrimitive(functions, args[0], [x]) : null;
      return exponent?.terms.length ? substituted(result, generator, expOf(functions, exponent)) : result;
    }, candidate);
}

export function describeChange(
  steps: Steps,
  functions: DifferentialField,
  { t, m, n }: AutonomousCoordinates,
  jets: Jets,
  next: Jets,
): void {
  if (!steps.wanted) return;
  const [time, u, y] = [next.variables[0], next.unknown, jets.unknown].map((v) => functions.field.variable(v));
  steps.nameFunction(next, "u", "t");
  steps.addClosedForm(`By a symmetry, put ${steps.show(time)} =`, t, functions);
  steps.addClosedForm(`Put ${steps.show(y)} =`, m.mul(u).add(n), functions);
}

/** Takes a solution u(t), in the jets `next`, back to y(x). */
export function fromAutonomous(given: Candidate, symmetry: AffineSymmetry, jets: Jets, next: Jets): Candidate {
  const candidate = withFunctions(given);
  const { functions } = candidate;
  const [x, u] = [jets.variables[0], next.unknown];
  functions.include(symmetry.growth);
  const { t, m, n } = coordinatesIn(functions, symmetry, x);
  const moved = withPowers(substituted(candidate, next.variables[0], t), functions, x);
  // As a parameter, u keeps the functions of x out of its own.
  return moved.implicit &&
    (functions.hiding(moved.value, u).length === 0 || (m.isOne && n.isZero)) &&
    functions.within(m).length === 0
    ? substituted(moved, u, functions.field.variable(jets.unknown).sub(n).div(m))
    : withUnknown(moved, u, m.mul(functions.field.variable(u)).add(n));
}

/** For an equation over K(x). Null if the new coefficients would be transcendental. */
export function autonomousChange(equation: JetEquation, symmetry: AffineSymmetry, steps: Steps): Change | null {
  const {
    polynomial: { field },
    jets,
  } = equation;
  const [t, u] = [field.pool.fresh(), field.pool.fresh()];
  const next = new Jets(field.pool, u, [t]);
  const polynomial = POINTS.reduce<Fraction | null>(
    (found, point) => found ?? equationAt(equation, symmetry, next, point),
    null,
  );
  if (polynomial === null) return null;
  const functions = new DifferentialField(field);
  if (steps.wanted) describeChange(steps, functions, coordinatesIn(functions, symmetry, jets.variables[0]), jets, next);
  return { polynomial, jets: next, back: (candidate) => fromAutonomous(candidate, symmetry, jets, next) };
}
