// With the symmetry ξ(x)·∂x + (a(x)·y + b(x))·∂y, the substitution t = ∫ dx/ξ, y = m(x)·u + n(x) makes an ordinary equation
// autonomous. Here y = n is an orbit, and m′/m = a/ξ.
import { assign, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { primitivePart } from "../../algebra/factor/primitive.js";
import type { AffineSymmetry } from "../../calculus/symmetries/affine.js";
import { Atoms } from "../../differential/atoms.js";
import { constantFactor } from "../../differential/constant-parts.js";
import { asPrimitive, integrate } from "../../calculus/integrate/closed-form.js";
import { expOf } from "../../calculus/integrate/exponential.js";
import { valueOf } from "../../calculus/integrate/primitive.js";
import { Jets, type JetEquation } from "../../differential/jets.js";
import { rationalSolutions } from "../../calculus/linear-ode.js";
import type { Variable } from "../../kernel/polynomial.js";
import { partsOf, substituted, withAtoms } from "../../problem/candidate.js";
import type { Candidate, Steps } from "../../problem/method.js";
import { withUnknown, type Route } from "../../problem/change.js";

/** The new equation is the same at each x, and is read off at the first of these that will do. */
const POINTS = [0, 1, -1, 2, 3];

/** The integral of a longer 1/ξ is left as it stands. */
const MAX_TERMS = 6;

interface Coordinates {
  readonly xi: Fraction;
  readonly t: Fraction;
  readonly m: Fraction;
  readonly n: Fraction;
}

/** With a power for each exponent, so that two of these tend to have their bases in common. */
function exponentialOfIntegral(atoms: Atoms, f: Fraction, x: Variable): Fraction {
  const { rest, terms } = integrate(atoms, f, x);
  const { field } = atoms;
  const roots = terms.filter(({ name, coefficient }) => name === "log" && coefficient.isNumber);
  const exponents = roots
    .map(({ coefficient }) => coefficient)
    .filter((c, k, all) => all.findIndex((d) => d.equals(c)) === k);
  const powers = exponents.map((c) =>
    atoms.power(
      field.product(roots.filter(({ coefficient }) => coefficient.equals(c)).map(({ argument }) => argument)),
      c,
    ),
  );
  return atoms
    .reduce(field.product(powers))
    .mul(expOf(atoms, { rest, terms: terms.filter((term) => !roots.includes(term)) }));
}

function coordinatesIn(atoms: Atoms, { growth, stretch, shift }: AffineSymmetry, x: Variable): Coordinates {
  const { field } = atoms;
  const [rate, m] = [growth.neg(), stretch].map((f) => exponentialOfIntegral(atoms, f, x));
  const n =
    rationalSolutions({ field, x, operator: [stretch.neg(), field.one], rightSide: shift }).particular ??
    atoms.reduce(valueOf(atoms, integrate(atoms, shift.div(m), x)).mul(m));
  const t = rate.termCount > MAX_TERMS ? atoms.integral(rate, x) : valueOf(atoms, integrate(atoms, rate, x));
  const unit = constantFactor(t, [x, ...atoms.hiding(t, x).map(([atom]) => atom)]);
  const scale = unit.field.isAlgebraic(unit.num) || atoms.within(unit).length > 0 ? field.one : unit;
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
  const atoms = new Atoms(field);
  const { xi, m, n } = coordinatesIn(atoms, { growth, stretch, shift }, x);
  // A transcendental factor is independent of x, so it may be 1 at any point.
  const plain = [xi, m, n].map((f) =>
    atoms
      .within(f)
      .filter(([, atom]) => atom.name === "exp" || (atom.name === "^" && Atoms.rootIndex(atom) === null))
      .reduce((g, [factor]) => g.at(factor, 1) ?? g, f),
  );
  const parts = [...plain, growth, stretch, shift].flatMap((f) => atoms.parts(f));
  const isRegular = plain
    .slice(0, 2)
    .flatMap((f) => atoms.parts(f))
    .every((part) => part.at(x, point)?.isZero === false);
  if (!isRegular || parts.some((part) => part.at(x, point) === null)) return null;
  const values = plain.map((f) => atoms.substitute(f, x, field.integer(point)));
  const symbols = values.map(() => field.pool.fresh());
  const [XI, M, N] = symbols.map((v) => field.variable(v));
  const rates = [XI.mul(growth), M.mul(stretch), N.mul(stretch).add(shift)];
  const derivatives = [M.mul(field.variable(next.unknown)).add(N)];
  for (let k = 0; k < jets.order(polynomial); k++) {
    const f = derivatives[k];
    derivatives.push(
      field.sum([f.partial(x), next.total(f).div(XI), ...symbols.map((v, j) => f.partial(v).mul(rates[j]))]),
    );
  }
  const image = derivatives.reduce(
    (f, value, k) =>
      atoms.reduce(f.substitute(jets.nth(k), valueAt(value.substitute(x, point), assign(symbols, values)))),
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
    atoms.within(result).length === 0 &&
    result.variables.every(
      (v) => !atoms.field.levels.slice(field.levels.length).some(({ generator }) => generator === v),
    );
  return isPlain ? result.in(field) : null;
}

/** With powers in place of the exponentials of logarithms. */
function withPowers(candidate: Candidate, atoms: Atoms, x: Variable): Candidate {
  return partsOf(candidate)
    .flatMap((part) => atoms.hiding(part, x))
    .reduce((result, [atom, { name, args }]) => {
      const exponent = name === "exp" ? asPrimitive(atoms, args[0], [x]) : null;
      return exponent?.terms.length ? substituted(result, atom, expOf(atoms, exponent)) : result;
    }, candidate);
}

/** Null if the new coefficients would be transcendental. */
export function autonomousRoute(equation: JetEquation, symmetry: AffineSymmetry, steps: Steps): Route | null {
  const {
    polynomial: { field },
    jets: {
      variables: [x],
      unknown: y,
    },
  } = equation;
  const [t, u] = [field.pool.fresh(), field.pool.fresh()];
  const jets = new Jets(field.pool, u, [t]);
  const polynomial = POINTS.reduce<Fraction | null>(
    (found, point) => found ?? equationAt(equation, symmetry, jets, point),
    null,
  );
  if (polynomial === null) return null;
  if (steps.wanted) {
    const atoms = new Atoms(field);
    const change = coordinatesIn(atoms, symmetry, x);
    steps.nameFunction(jets, "u", "t");
    steps.addClosedForm(`By a symmetry, put ${steps.show(field.variable(t))} =`, change.t, atoms);
    steps.addClosedForm(`Put ${steps.show(field.variable(y))} =`, change.m.mul(field.variable(u)).add(change.n), atoms);
  }
  return {
    polynomial,
    jets,
    back(given): Candidate {
      const candidate = withAtoms(given);
      candidate.atoms.include(field.one);
      const { t: time, m, n } = coordinatesIn(candidate.atoms, symmetry, x);
      const moved = withPowers(substituted(candidate, t, time), candidate.atoms, x);
      // As a parameter, u keeps the functions of x out of its own.
      return moved.implicit &&
        (candidate.atoms.hiding(moved.value, u).length === 0 || (m.isOne && n.isZero)) &&
        candidate.atoms.within(m).length === 0
        ? substituted(moved, u, field.variable(y).sub(n).div(m))
        : withUnknown(moved, u, m.mul(field.variable(u)).add(n));
    },
  };
}
