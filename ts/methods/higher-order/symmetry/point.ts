// Searches for point symmetries by a polynomial or rational ansatz, and lowers the order by each in turn.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { pointSymmetries, type Symmetry } from "../../../calculus/symmetries/point.js";
import { movingGenerators, type JetEquation } from "../../../differential/jets.js";
import type { Method } from "../../../problem/method.js";
import { outcomeOf } from "../../../problem/outcome.js";
import { higherOrder, type OrdinaryView } from "../../shapes.js";
import { isLinearWithFunctions } from "./linear.js";
import { reduceBySymmetry } from "./reduction.js";

/** No equation of the second order has more (Lie). */
const MAX_SYMMETRIES = 8;
const MAX_DENOMINATOR_TERMS = 12;

/** Degrees and denominators. The low degrees come first, since most equations need no others. */
function ansatzesFor({
  polynomial,
  polynomial: { field },
  jets,
}: JetEquation): [degree: number, denominator: Fraction][] {
  const order = jets.order(polynomial);
  const lead = Array.from({ length: order }, (_, k) => jets.nth(order - k)).reduce(
    (rest, v) => rest.lead(v),
    polynomial,
  );
  const ansatzes: [number, Fraction][] = [
    [1, field.one],
    [3, field.one],
    [4, field.variable(jets.variables[0]).mul(field.variable(jets.unknown))],
  ];
  return lead.termCount === 2 || movingGenerators(jets, [lead]).length > 0 || lead.termCount > MAX_DENOMINATOR_TERMS
    ? ansatzes
    : [...ansatzes, [4, lead]];
}

export function* symmetriesOf(equation: JetEquation): Generator<Symmetry> {
  const {
    variables: [x],
    unknown: y,
  } = equation.jets;
  const seen: Symmetry[] = [];
  const isSeen = ([xi, eta]: Symmetry): boolean =>
    seen.some(
      ([a, b]) => a.mul(eta).equals(b.mul(xi)) && [x, y].every((v) => !(xi.isZero ? eta.div(b) : xi.div(a)).has(v)),
    );
  for (const [degree, denominator] of ansatzesFor(equation)) {
    for (const symmetry of pointSymmetries(equation, degree, denominator)) {
      if (isSeen(symmetry)) continue;
      yield symmetry;
      if (seen.push(symmetry) === MAX_SYMMETRIES) return;
    }
  }
}

export const pointSymmetry: Method<OrdinaryView> = {
  name: "point-symmetry",
  shape: higherOrder,
  finds: ["general"],
  // At order two, the search for first integrals may still find a solution of the Riccati equation.
  applies: (task) => task.order === 2 || !isLinearWithFunctions(task),
  *run(task) {
    for (const symmetry of symmetriesOf(task)) yield () => outcomeOf(reduceBySymmetry(task, symmetry));
  },
};
