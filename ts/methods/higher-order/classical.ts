// y″ = f(y) for the forces whose motions have names: a cubic (Duffing), a sine (the pendulum), an exponential (Bratu)
// and an inverse square (Kepler).
import { extractSquare } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients } from "../../algebra/polynomials/univariate.js";
import { DifferentialField } from "../../differential/field.js";
import { highestDerivative, isSolvedForHighest } from "../../differential/jets.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Candidate } from "../../problem/candidate.js";
import type { Method } from "../../problem/method.js";
import { closed } from "../../problem/outcome.js";
import { isAlgebraic } from "../../problem/problem.js";
import { higherOrder, type OrdinaryView } from "../shapes.js";

interface Motion {
  readonly functions: DifferentialField;
  readonly force: Fraction;
  readonly y: Variable;
  readonly amplitude: Fraction;
  /** rate·x + C₂. */
  readonly phase: (rate: Fraction) => Fraction;
}

function rootOf(functions: DifferentialField, f: Fraction): Fraction {
  const { outside, inside } = extractSquare(f);
  return functions.power(inside, f.field.rational(1, 2)).mul(outside);
}

/** y″ = a·v + b·v³, where v is y less its centre. A hardening spring moves as cn, and a softening one as sn. */
function duffing({ functions, force, y, amplitude, phase }: Motion): Fraction | null {
  if (functions.hiding(force, y).length > 0 || force.den.has(y) || force.degree(y) !== 3) return null;
  const centre = force.coefficient(y, 2).div(force.lead(y).mul(-3));
  const [offset, a, , b] = coefficients(force.substitute(y, force.field.variable(y).add(centre)), y);
  if (!offset.isZero) return null;
  const isHardening = looksNegative(b);
  const cubic = b.mul(amplitude.pow(2));
  const square = a.add(isHardening ? cubic : cubic.div(2)).neg();
  // Where no real motion is bounded, Weierstrass's form serves better.
  if (!isHardening && !looksNegative(a)) return null;
  const m = cubic.div(square.mul(isHardening ? -2 : 2));
  return functions
    .call(isHardening ? "jacobi_cn" : "jacobi_sn", phase(rootOf(functions, square)), m)
    .mul(amplitude)
    .add(centre);
}

/** The k for which f″ = k·f, if that is a constant. */
function growthOf(functions: DifferentialField, f: Fraction, derivative: Fraction, y: Variable): Fraction | null {
  const k = functions.independent(derivative.div(f));
  return k.isZero || k.involves(y) ? null : k;
}

/** y″ = A·sin(k·y) or A·cos(k·y). About a lowest point, sin(k·v/2) = C₁·sn(ω·x + C₂, C₁²). */
function pendulum({ functions, force, y, amplitude, phase }: Motion): Fraction | null {
  const curvature = growthOf(functions, force, force.derivative(y).derivative(y), y);
  const { outside: k, inside } = extractSquare(curvature?.neg() ?? force.field.integer(-1));
  if (!inside.isOne) return null;
  for (const quarters of [0, 2, 1, -1]) {
    const rest = functions.call("pi").mul(quarters).div(k.mul(2));
    const [value, slope] = [force, force.derivative(y)].map((f) =>
      functions.independent(functions.substitute(f, y, rest)),
    );
    if (!value.isZero || !looksNegative(slope)) continue;
    const swing = functions.call("jacobi_sn", phase(rootOf(functions, slope.neg())), amplitude.pow(2));
    return functions.call("asin", swing.mul(amplitude)).mul(2).div(k).add(rest);
  }
  return null;
}

/** y″ = A·exp(k·y). Then w = exp(−k·y/2) has w·w″ − w′² = −k·A/2. */
function bratu({ functions, force, y, amplitude, phase }: Motion): Fraction | null {
  const k = growthOf(functions, force, force.derivative(y), y);
  if (k === null) return null;
  const level = functions.substitute(force, y, force.field.zero).mul(k).div(-2);
  const isBounded = !looksNegative(level);
  const w = functions.call(isBounded ? "cosh" : "cos", phase(amplitude)).div(amplitude);
  return functions
    .call("log", w.mul(rootOf(functions, isBounded ? level : level.neg())))
    .mul(-2)
    .div(k);
}

/** y″ = −k/y² is a cycloid in the eccentric anomaly t, and a repulsion its hyperbolic kin. */
function radialFall({ functions, force, y, amplitude }: Motion, x: Fraction, shift: Fraction): Candidate | null {
  const { field } = functions;
  const k = force.mul(field.variable(y, 2));
  if (k.involves(y)) return null;
  const variable = field.pool.fresh();
  const t = field.variable(variable);
  const attracts = looksNegative(k);
  const [sine, cosine] = ["sin", "cos"].map((name) =>
    attracts ? functions.call(name, t).neg() : functions.call(`${name}h`, t),
  );
  const right = t
    .add(sine)
    .mul(amplitude.pow(3))
    .div(rootOf(functions, attracts ? k.neg() : k))
    .add(shift);
  return {
    kind: "general",
    value: cosine.add(1).mul(amplitude.pow(2)),
    functions,
    auxiliary: [{ variable, left: x, right }],
  };
}

export const classicalMotion: Method<OrdinaryView> = {
  name: "classical-motion",
  shape: higherOrder,
  finds: ["general"],
  isComplete: true,
  applies: ({ polynomial, jets, order, problem }) =>
    order === 2 &&
    isSolvedForHighest({ polynomial, jets }) &&
    !polynomial.involves(jets.nth(1)) &&
    !polynomial.involves(jets.variables[0]) &&
    // Data that fix the energy may make the motion elementary.
    !(isAlgebraic(problem) && problem.conditions.length > 0),
  *run(task) {
    const { polynomial, jets, constants, steps } = task;
    const functions = new DifferentialField(polynomial.field);
    const [x, amplitude, shift] = [jets.variables[0], ...constants].map((v) => polynomial.field.variable(v));
    const phase = (rate: Fraction): Fraction => rate.mul(x).add(shift);
    const motion = { functions, force: highestDerivative(task), y: jets.unknown, amplitude, phase };
    if (motion.force.isZero) return;
    const value = isAlgebraic(task.problem) ? duffing(motion) : (bratu(motion) ?? pendulum(motion));
    const candidate: Candidate | null = value ? { kind: "general", value, functions } : radialFall(motion, x, shift);
    if (candidate === null) return;
    yield () => {
      steps.add`It is a motion under the force ${motion.force}. Its energy is constant, which leaves an integral whose inverse is a known function.`;
      return closed([[candidate]]);
    };
  },
};
