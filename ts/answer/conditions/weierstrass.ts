// Fits the constant of an elliptic solution.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { Suppositions } from "../../calculus/limits/suppositions.js";
import { unlessUndefined } from "../../kernel/errors.js";
import { substituted, type Candidate } from "../../problem/candidate.js";
import { solveForConstants } from "./constants.js";
import { equationsFor } from "./equations.js";
import type { FitTask } from "./task.js";

/**
 * For a function of ℘(x + C), whose inverse has no closed form. The values p and q of ℘ and ℘′ at the place are fitted
 * instead, and the addition theorem gives ℘(x + C) from them. Null if it is not of this kind.
 */
export function fitElliptic(task: FitTask, candidate: Candidate): Candidate[] | null {
  const {
    functions,
    functions: { field },
    x,
    places: [{ at }, ...otherPlaces],
  } = task;
  if (at === null || otherPlaces.length > 0 || candidate.further) return null;
  const [[, generator] = []] = functions.hiding(candidate.value, x);
  const shift = generator?.name.startsWith("weierstrass")
    ? task.constants.find((c) => generator.args[0].partial(c).isOne)
    : undefined;
  const system =
    shift === undefined || candidate.implicit || candidate.auxiliary
      ? null
      : equationsFor(task, candidate, new Suppositions(task.sample()));
  if (!generator || !system) return null;
  const [argument, g2, g3] = generator.args;
  const pair = (z: Fraction): Fraction[] =>
    ["weierstrass_p", "weierstrass_pprime"].map((name) => functions.call(name, z, g2, g3));
  const replaced = (f: Fraction, z: Fraction, values: readonly Fraction[]): Fraction =>
    pair(z).reduce((g, { variables: [v] }, k) => g.substitute(v, values[k]), f);
  const unknowns = [field.pool.fresh(), field.pool.fresh()];
  const [p, q] = unknowns.map((v) => field.variable(v));
  const equations = [
    ...system.equations.map((f) => replaced(f, argument.substitute(x, at), [p, q])),
    p.pow(3).mul(4).sub(g2.mul(p)).sub(g3).sub(q.mul(q)),
  ];
  const [P, Q] = pair(argument.sub(argument.substitute(x, at)));
  const chord = Q.sub(q).div(P.sub(p));
  const sum = chord.mul(chord).div(4).sub(P).sub(p);
  const onCurve = field.extend(Q.mul(Q).sub(P.pow(3).mul(4).sub(g2.mul(P)).sub(g3)), Q.variables[0]);
  const { num, den } = replaced(candidate.value, argument, [sum, chord.mul(p.sub(sum)).sub(q)]);
  const value = onCurve.of(num).div(onCurve.of(den)).in(field);
  return solveForConstants(
    functions,
    equations,
    [...unknowns, ...task.constants.filter((c) => c !== shift)],
    task.sample(),
  ).flatMap(({ values, left }) => {
    const fitted = unlessUndefined(() =>
      values.reduce((each, [v, root]) => substituted(each, v, root), { ...candidate, value }),
    );
    const free = unknowns.filter((v) => fitted && functions.dependsOn(fitted.value, v));
    // The equations are numerators, so they also hold where the denominator vanishes with them.
    const divisor = values.reduce(
      (g, [v, root]) => functions.substitute(g, v, root),
      replaced(field.of(candidate.value.den), argument, [p, q]),
    );
    const isMember = fitted && !divisor.isZero && left.length === 0 && free.length <= 1 && shift !== undefined;
    return isMember ? [free.reduce((each, v) => substituted(each, v, field.variable(shift)), fitted)] : [];
  });
}
