// Linear equations of order two in two variables. With X and Y along the characteristics, the operator is
// (X + a)(Y + b) + h. If h = 0 it factors. Otherwise v = (Y + b)·u satisfies another such equation, which gives u back
// by a derivative, and Laplace's cascade repeats that until h vanishes.
import { extractSquare } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination } from "../../algebra/linear/relations.js";
import type { DifferentialField } from "../../differential/field.js";
import { Jets, withDerivatives, type JetEquation } from "../../differential/jets.js";
import type { Start } from "./duhamel.js";
import { namedProfiles, withFunctionsForConstants, type Superposition } from "./profiles.js";
import { freeTerm, type PartialTask } from "./shape.js";
import { Transport } from "./transport.js";

/** The equation of Euler, Poisson and Darboux needs one step for each two dimensions. */
const MAX_STEPS = 5;

/** The derivative of a form in the jets along a direction. */
function along(jets: Jets, direction: readonly Fraction[], f: Fraction): Fraction {
  return combination(
    f.field,
    direction,
    jets.variables.map((x) => jets.total(f, x)),
  );
}

/** The directions X and Y whose product has the principal part of the equation. */
function characteristicDirections(functions: DifferentialField, { polynomial, jets }: JetEquation): Fraction[][] {
  const { field } = functions;
  const [x, y] = jets.variables;
  const [A, B, C] = [
    [x, x],
    [x, y],
    [y, y],
  ].map((by) => polynomial.partial(jets.of(by)));
  if (A.isZero)
    return [
      [B, C],
      [field.zero, field.one],
    ];
  const discriminant = B.mul(B).sub(A.mul(C).mul(4));
  const { outside, inside } = discriminant.isZero
    ? { outside: discriminant, inside: field.one }
    : extractSquare(discriminant);
  const varies = jets.variables.some((v) => functions.dependsOn(inside, v));
  const root = (varies ? functions.power(inside, field.rational(1, 2)) : functions.sqrt(inside)).mul(outside);
  return [
    [A, B.add(root).div(2)],
    [field.one, B.sub(root).div(A.mul(2))],
  ];
}

interface Factored {
  readonly a: Fraction;
  readonly b: Fraction;
  /** The equation is (X + a)(Y + b)·u = rightSide. */
  readonly rightSide: Fraction;
  /** From its unknown to that of the given equation. */
  readonly back: (v: Fraction) => Fraction;
}

/** For an equation whose principal part is that of X·Y. */
function cascade(
  functions: DifferentialField,
  { polynomial, jets }: JetEquation,
  [X, Y]: readonly Fraction[][],
  steps: number,
): Factored | null {
  const { field } = functions;
  const u = field.variable(jets.unknown);
  const rest = functions.reduce(polynomial.sub(along(jets, X, along(jets, Y, u))));
  const [p, q] = jets.variables.map((x) => rest.partial(jets.of([x])));
  const determinant = Y[0].mul(X[1]).sub(Y[1].mul(X[0]));
  const a = functions.reduce(p.mul(X[1]).sub(q.mul(X[0])).div(determinant));
  const b = functions.reduce(Y[0].mul(q).sub(Y[1].mul(p)).div(determinant));
  const h = functions.reduce(
    rest
      .partial(jets.unknown)
      .sub(along(jets, X, b))
      .sub(a.mul(b)),
  );
  const rightSide = freeTerm({ polynomial, jets }).neg();
  if (functions.isZero(h)) return { a, b, rightSide, back: (v) => v };
  if (steps === MAX_STEPS) return null;
  const old = (v: Fraction): Fraction =>
    rightSide
      .sub(along(jets, X, v))
      .sub(a.mul(v))
      .div(h);
  const next = functions.reduce(
    u
      .sub(along(jets, Y, old(u)))
      .sub(b.mul(old(u)))
      .mul(h),
  );
  const found = cascade(functions, { polynomial: next, jets }, [X, Y], steps + 1);
  return found && { ...found, back: (v) => functions.reduce(old(found.back(v))) };
}

/** The equation along the one family of characteristics of a parabolic equation, if it is ordinary there. */
function parabolic(
  task: PartialTask,
  functions: DifferentialField,
  [X, Y]: readonly Fraction[][],
): Superposition | null {
  const { polynomial, jets } = task;
  const { field } = functions;
  const rest = polynomial.sub(along(jets, X, along(jets, Y, field.variable(jets.unknown))));
  const [p, q] = jets.variables.map((x) => rest.partial(jets.of([x])));
  const transport = p.mul(Y[1]).equals(q.mul(Y[0])) ? Transport.of(task, functions, jets.variables, Y) : null;
  for (const chart of transport?.charts ?? []) {
    const inner = new Jets(field.pool, jets.unknown, [chart.along]);
    // On a function of the one variable, every other derivative vanishes.
    const image = withDerivatives(polynomial, jets, field.variable(jets.unknown), (f, x) =>
      x === chart.along ? inner.total(f) : field.zero,
    );
    const found = withFunctionsForConstants(
      task,
      functions,
      { polynomial: field.of(chart.into(image).num), jets: inner },
      transport?.invariants ?? [],
    );
    const value = found && chart.back(found.value);
    if (found && value) return { ...found, value };
  }
  return null;
}

/** Null unless the cascade ends in both directions. */
export function byLaplace(task: PartialTask, functions: DifferentialField, start?: Start): Superposition | null {
  const { polynomial, jets, steps } = task;
  const directions = characteristicDirections(functions, task);
  const [first, second] = directions;
  if (first[0].mul(second[1]).equals(first[1].mul(second[0]))) return parabolic(task, functions, directions);
  const orders = [directions, directions.toReversed()];
  const homogeneous = { polynomial: polynomial.sub(freeTerm(task)), jets };
  const factored = orders.flatMap((order) => cascade(functions, homogeneous, order, 0) ?? []);
  if (factored.length < 2) return null;
  const transports = [second, first].flatMap(
    (direction) => Transport.of(task, functions, jets.variables, direction) ?? [],
  );
  const weights = transports.flatMap((transport, k) => transport.kernel(factored[k].b) ?? []);
  if (weights.length < 2) return null;
  const profiles = namedProfiles(
    task,
    transports.map(({ invariants }) => invariants),
  );
  for (const { phases } of profiles) steps.add`One family of characteristics has the invariant ${phases[0]}.`;
  const waves = profiles.map(({ name, phases }, k) =>
    factored[k].back(weights[k].mul(functions.call(name, ...phases))),
  );
  const forced = orders.map((order, k) => (freeTerm(task).isZero ? factored[k] : cascade(functions, task, order, 0)));
  // An integral stays only if neither order of the factors gives a closed form.
  for (const mayStay of [false, true]) {
    const solve = (transport: Transport, potential: Fraction, rightSide: Fraction | null): Fraction | null =>
      rightSide &&
      (transport.solve(potential, rightSide) ?? (mayStay ? transport.integral(potential, rightSide, start) : null));
    for (const [k, each] of forced.entries()) {
      const outer = each && solve(transports[k], each.b, solve(transports[1 - k], each.a, each.rightSide));
      if (outer) return { value: functions.field.sum([...waves, each.back(outer)]), profiles };
    }
  }
  return null;
}
