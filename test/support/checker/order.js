// How many constants a system needs. That is less than the sum of its unknowns' orders if its leading matrix is singular.
import { seededRandom } from "../random.js";
import { arbitraryFunctions } from "./arbitrary.js";
import { complex, ONE, PRECISION, sum } from "./complex.js";
import { evaluate, withValues } from "./evaluate.js";
import { readProblem } from "./statement.js";

const STEP = ONE.timesPowerOfTwo(-PRECISION / 4);

/** A polynomial's degree shows in its growth from 2^16 to 2^24. */
const [LOW_BITS, HIGH_BITS] = [16, 24];

/** About log2 of the determinant. */
function determinantBits(rows) {
  if (rows.length === 0) return 0;
  const [[pivot, ...top], ...rest] = rows.toSorted(([a], [b]) => (a.bits < b.bits ? 1 : -1));
  if (pivot.isZero) return -Infinity;
  return (
    pivot.bits +
    determinantBits(rest.map(([first, ...row]) => row.map((entry, k) => entry.sub(top[k].mul(first).div(pivot)))))
  );
}

/** The degree of the characteristic polynomial, with the system linearized and frozen at a random point. */
export function orderOfSystem(record) {
  const { equations, unknowns, variables, parameters, jets, functions } = readProblem(record);
  if (equations.length !== unknowns.length || variables.length > 1) return undefined;
  const random = seededRandom(0);
  const names = [...variables, ...parameters, ...jets.map(({ name }) => name)];
  const values = Object.fromEntries(names.map((name) => [name, complex(0.2 + random())]));
  const point = { values, functions: arbitraryFunctions(functions, random), anchors: new Map() };
  const slope = (tree, name) =>
    evaluate(tree, withValues(point, { [name]: values[name].add(STEP) }))
      .sub(evaluate(tree, point))
      .div(STEP);
  const entry = (tree, unknown, bits) =>
    sum(
      jets
        .filter((jet) => jet.unknown === unknown)
        .map(({ name, by }) => slope(tree, name).timesPowerOfTwo(bits * by.length)),
    );
  const [low, high] = [LOW_BITS, HIGH_BITS].map((bits) =>
    determinantBits(equations.map((tree) => unknowns.map((unknown) => entry(tree, unknown, bits)))),
  );
  return Number.isFinite(high - low) ? Math.round((high - low) / (HIGH_BITS - LOW_BITS)) : undefined;
}
