// Rotations and scalings that leave a system as it is. In coordinates where they are translations, it splits.
import type { Assignment } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { nullSpace, type Matrix } from "../../../algebra/linear/matrix.js";
import { coefficientRows, withoutDenominators } from "../../../algebra/linear/relations.js";
import type { DifferentialField } from "../../../differential/field.js";
import type { Variable } from "../../../kernel/polynomial.js";
import {
  at,
  byCoordinates,
  extended,
  withoutSquares,
  type Dynamics,
  type Motion,
  type Reduction,
  type Solver,
} from "./dynamics.js";

/** The places of two variables that turn together, and of their derivatives if those are variables too. */
function turningPairs({ variables, rates }: Dynamics, first: readonly number[]): (readonly number[])[] {
  const pairs = [first];
  for (const pair of pairs) {
    const next = pair.map((k) => variables.findIndex((v) => rates[k].equals(rates[k].field.variable(v))));
    if (next.every((k) => k >= 0 && !pairs.flat().includes(k)) && next[0] !== next[1]) pairs.push(next);
  }
  return pairs;
}

function isRotation(
  functions: DifferentialField,
  { variables, rates }: Dynamics,
  pairs: (readonly number[])[],
): boolean {
  const { field } = functions;
  const turned = (vector: readonly Fraction[]): Fraction[] => {
    const image = vector.map(() => field.zero);
    for (const [i, j] of pairs) [image[i], image[j]] = [vector[j].neg(), vector[i]];
    return image;
  };
  const [generator, expected] = [variables.map((v) => field.variable(v)), rates].map(turned);
  return rates.every((f, k) =>
    functions.isZero(
      pairs.flat().reduce((sum, i) => sum.sub(f.derivative(variables[i]).mul(generator[i])), expected[k]),
    ),
  );
}

/** Polar coordinates for the first pair, and components in the frame that turns with it for the others. */
function inPolar(
  solver: Solver,
  dynamics: Dynamics,
  pairs: (readonly number[])[],
  constants: readonly Variable[],
): Motion[] {
  const { functions, task } = solver;
  const { field } = functions;
  const variables = dynamics.variables.map((v, k) => (pairs.flat().includes(k) ? field.pool.fresh() : v));
  const [[x, y], ...others] = pairs;
  const point = variables.map((v) => field.variable(v));
  const [radius, angle] = [point[x], point[y]];
  for (const k of pairs.flat()) task.steps.name(variables[k], k === x ? "r" : k === y ? "theta" : "w");
  task.steps.add`The system is invariant under rotation. Take the polar coordinates ${radius} and ${angle}.`;
  const onAxis = pairs.flat().map((k) => [dynamics.variables[k], k === y ? field.zero : point[k]] as const);
  const rates = dynamics.rates.map((rate) => withoutSquares(functions, at(functions, rate, onAxis)));
  rates[y] = rates[y].div(radius);
  for (const [i, j] of others)
    [rates[i], rates[j]] = [rates[i].add(rates[y].mul(point[j])), rates[j].sub(rates[y].mul(point[i]))];
  const [cos, sin] = ["cos", "sin"].map((name) => functions.call(name, angle));
  const back = pairs.flatMap(([i, j]): Assignment => {
    const across = j === y ? field.zero : point[j];
    return [
      [dynamics.variables[i], point[i].mul(cos).sub(across.mul(sin))],
      [dynamics.variables[j], point[i].mul(sin).add(across.mul(cos))],
    ];
  });
  const radiusOf = ({ values }: Motion): Fraction | undefined => values.find(([v]) => v === variables[x])?.[1];
  // Half a turn does the work of the other sign of the radius.
  return solver
    .solve({ time: dynamics.time, variables, rates }, constants)
    .filter(
      (motion, k, all) =>
        !all.slice(0, k).some((other) =>
          radiusOf(other)
            ?.neg()
            .equals(radiusOf(motion) ?? 0),
        ),
    )
    .map((motion) => extended(functions, motion, back));
}

export const byRotation: Reduction = function* (solver, dynamics, constants) {
  for (const j of dynamics.variables.keys())
    for (let i = 0; i < j; i++) {
      const pairs = turningPairs(dynamics, [i, j]);
      const isCoupled = [i, j].some((k) =>
        pairs.flat().some((other) => dynamics.rates[k].involves(dynamics.variables[other])),
      );
      if (isCoupled && isRotation(solver.functions, dynamics, pairs))
        return yield () => inPolar(solver, dynamics, pairs, constants);
    }
};

/** A basis of the weights of the variables, and last of the time, for which each t·v′/v has weight zero. */
function scalingWeights(functions: DifferentialField, { time, variables, rates }: Dynamics): Matrix<Fraction> {
  const { field } = functions;
  const all = [...variables, time];
  const rows = rates.flatMap((rate, k) => {
    const f = rate.mul(field.variable(time)).div(field.variable(variables[k]));
    const images = functions.allIndependent(
      withoutDenominators(
        field,
        all.map((v) => f.derivative(v).mul(field.variable(v))),
      ),
    );
    const moving = new Set(
      all.flatMap((v) => [v, ...images.flatMap((g) => functions.hiding(g, v).map(([each]) => each))]),
    );
    return coefficientRows(field, images, [...moving]);
  });
  return nullSpace(field, rows, all.length);
}

/** The other variables are divided by powers of one, or of the time, so that the scaling leaves them fixed. */
export const byScaling: Reduction = function* (solver, dynamics, constants) {
  const { functions } = solver;
  const { field } = functions;
  const { time, variables, rates } = dynamics;
  const all = [...variables, time];
  for (const weights of scalingWeights(functions, dynamics)) {
    const movesTime = !weights[variables.length].isZero;
    // Where the time is scaled, the gain is a system without it.
    if (movesTime && rates.every((f) => !f.involves(time))) continue;
    const pivot = [...all.keys()].find(
      (k) =>
        (all[k] === time) === movesTime &&
        !weights[k].isZero &&
        weights.every((w) => w.div(weights[k]).integer !== null),
    );
    if (pivot === undefined) continue;
    const moved = [...variables.keys()].filter((k) => k !== pivot && !weights[k].isZero);
    const scales = moved.map((k) => field.variable(all[pivot], Number(weights[k].div(weights[pivot]).integer)));
    const fresh = moved.map((k, i) => [field.pool.fresh(), field.variable(variables[k]).div(scales[i])] as const);
    const old = moved.map((k, i) => [variables[k], field.variable(fresh[i][0]).mul(scales[i])] as const);
    if (moved.length > 0) return yield () => byCoordinates(solver, dynamics, { fresh, old }, constants);
  }
};
