// For y′ = f(x, y, radicals), the radicals themselves may be better coordinates: x and the radical if there is one, or
// else both of two. They need not determine y, so this works where the surface has no parametrization.
import { factorOver } from "../../algebra/factor/extension.js";
import { assign, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { alongFlow } from "../../calculus/first-integrals/first-integral.js";
import { Jets } from "../../differential/jets.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { substituted, withFunctions, type Candidate } from "../../problem/candidate.js";
import type { Change } from "../../problem/change.js";
import { orderOf, type Equation } from "../../problem/equation.js";
import type { Steps } from "../../problem/steps.js";
import { varyingRadicals } from "../../problem/typed.js";
import { branches } from "../singular.js";
import { withRootGenerators } from "./radical-coefficients.js";

/** Null unless the slope is a rational function of those coordinates. */
export function byRadicalCoordinates(equation: Equation, steps: Steps): Change | null {
  const {
    polynomial,
    unknown: y,
    variables,
    derivatives: [{ variable: p }],
    constantReader: { field },
  } = equation;
  const [x] = variables;
  const levels = varyingRadicals(equation);
  const applies =
    variables.length === 1 &&
    orderOf(equation) === 1 &&
    polynomial.degree(p) === 1 &&
    levels.length <= 2 &&
    levels.every(
      (level) =>
        level.minimal.has(y) &&
        !level.dependsOn(p) &&
        levels.every((other) => other === level || !level.minimal.has(other.generator)),
    );
  // With one root of a quadratic, the norm's curve is a conic, and the methods for that give explicit answers.
  if (!applies || levels.reduce((degree, { minimal }) => degree + minimal.degree(y), 0) <= 2) return null;
  const flow = { slope: polynomial.coefficient(p, 0).div(polynomial.lead(p)).neg(), x, y };
  const old = [x, ...levels.map(({ generator }) => generator)].slice(-2);
  const [across, along] = old.map((v) => alongFlow(flow, polynomial.field.variable(v)));
  if (across.isZero) return null;
  const rate = along.div(across);
  const [s, u] = old.map((v) => (v === x ? x : field.pool.fresh()));
  const jets = new Jets(field.pool, u, [s]);
  const q = jets.nth(1);
  const [first, second] = levels.map(({ minimal }) => minimal);
  const withoutY = rate.den.mul(field.ring.variable(q)).sub(rate.num).resultant(first, y);
  const eliminant = second && withoutY.has(x) ? withoutY.resultant(first.resultant(second, y), x) : withoutY;
  const factor = factorOver(field.of(eliminant), q).find(
    ({ base }) => base.degree(q) === 1 && !base.has(y) && polynomial.field.of(base.num).substitute(q, rate).isZero,
  );
  if (factor === undefined) return null;
  const renamed = (f: Fraction): Fraction =>
    valueAt(
      f,
      assign(
        old,
        [s, u].map((v) => field.variable(v)),
      ),
    );
  const image = renamed(field.of(factor.base.num));
  if (steps.wanted) steps.nameFunction(jets, "w", "z");
  steps.add`With the radicals as coordinates, the equation is ${image} = 0.`;
  return {
    polynomial: image,
    jets,
    back(given): Candidate {
      const candidate = withFunctions(given);
      const { functions, value, implicit, auxiliary } = candidate;
      functions.include(field.one);
      if (s === x && !implicit && !auxiliary) {
        const curve = functions.field.of(functions.reduce(renamed(field.of(first)).substitute(u, value)).num);
        const roots = solveByRadicals(functions, curve, y);
        return roots?.length === 1 ? { ...candidate, value: roots[0] } : { ...candidate, value: curve, implicit: true };
      }
      const relation = implicit ? candidate : { ...candidate, value: field.variable(u), right: value, implicit: true };
      return [s, u].reduce<Candidate>(
        (moved, v, k) =>
          v === x ? moved : substituted(moved, v, withRootGenerators(equation, functions, field.base.variable(old[k]))),
        relation,
      );
    },
  };
}

/** The curves on which a radical vanishes. They may be singular solutions, which those coordinates do not show. */
export function branchCurves(equation: Equation): Candidate[] {
  const {
    unknown,
    variables: [x],
    constantReader: { field },
  } = equation;
  return varyingRadicals(equation).flatMap(({ minimal, generator }) =>
    branches(field.of(minimal.coefficient(generator, 0)), x, unknown, "singular"),
  );
}
