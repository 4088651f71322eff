// For an autonomous equation, a function P of the derivatives with P′ = k·P gives the first integral P·exp(−k·x).
// With z = C·exp(k·x) as the variable, P = z is an algebraic equation of lower order.
import { squarefreeFactors } from "../../algebra/factor/squarefree.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { VectorField, type Eigenfunction } from "../../calculus/first-integrals/vector-field.js";
import { rootIndex } from "../../differential/generators.js";
import {
  Jets,
  highestDerivative,
  withDerivatives,
  withSampleParameters,
  type JetEquation,
} from "../../differential/jets.js";
import { productOf, type Variable } from "../../kernel/polynomial.js";
import {
  isExplicit,
  partsOf,
  substituted,
  withFunctions,
  type Candidate,
  type Family,
} from "../../problem/candidate.js";
import { solveBy } from "../../problem/change.js";
import type { Method } from "../../problem/method.js";
import { outcomeOf } from "../../problem/outcome.js";
import { algebraicHigherOrder, type OrdinaryTask, type OrdinaryView } from "../shapes.js";

/** The power of the denominator, and how far the numerator's degree may exceed that one's. */
const ANSATZES = [
  [0, 2],
  [1, 2],
  [0, 4],
  [2, 3],
];

/** With z = C·exp(exponent), or with a root of z in that form if the solution has one. */
function withGrowth(given: Candidate, z: Variable, exponent: Fraction, constant: Variable): Candidate {
  const candidate = withFunctions(given);
  const {
    functions,
    functions: { field },
  } = candidate;
  const roots = partsOf(candidate)
    .flatMap((part) => functions.hiding(part, z))
    .filter(([, each]) => rootIndex(each) !== null);
  const [[root, generator] = []] = roots.every(([, { args }]) => args[0].equals(field.variable(z))) ? roots : [];
  const index = (generator && rootIndex(generator)) ?? 1;
  const growth = functions.exp(exponent.div(index)).mul(field.variable(constant));
  return substituted(root === undefined ? candidate : substituted(candidate, root, growth), z, growth.pow(index));
}

function reduceBy(task: OrdinaryTask, { k, P }: Eigenfunction): Family | null {
  const {
    polynomial: { field },
    jets,
    constants: [constant, ...others],
    steps,
  } = task;
  const [x] = jets.variables;
  const z = field.pool.fresh();
  const next = new Jets(field.pool, field.pool.fresh(), [z]);
  const level = withDerivatives(P, jets, field.variable(next.unknown), (f) =>
    next.total(f).mul(k).mul(field.variable(z)),
  );
  if (steps.wanted) steps.nameFunction(next, "u", "z");
  steps.add`The derivative of ${P} is ${k} times itself. Take this exponential function as the variable ${field.variable(z)}.`;
  const family = solveBy(
    { ...task, constants: others },
    {
      polynomial: field.of(level.sub(field.variable(z)).num),
      jets: next,
      back: (candidate) =>
        substituted(
          withGrowth(candidate, z, k.mul(field.variable(x)), constant),
          next.unknown,
          field.variable(jets.unknown),
        ),
    },
  );
  if (family === null) return null;
  const atZero = task
    .solve({ polynomial: field.of(P.num), jets }, others)
    .flatMap(({ forms }) => forms.find(isExplicit) ?? []);
  return { forms: family.forms, missed: atZero };
}

/** The shortest that has the highest derivative but one. */
function eigenfunctionOf(equation: JetEquation, [power, excess]: readonly number[]): Eigenfunction | undefined {
  const {
    polynomial,
    polynomial: { field },
    jets,
  } = equation;
  const total = VectorField.of(equation);
  const flow = new VectorField(total.variables.slice(1), total.components.slice(1));
  const factors = squarefreeFactors(highestDerivative(equation).den).map(({ base }) => base);
  const poles = field.of(
    productOf(
      field.ring,
      factors.filter((base) => flow.variables.some((v) => base.has(v))),
    ),
  );
  return power > 0 && poles.isOne
    ? undefined
    : flow.eigenfunctionsOver(poles.pow(power), excess).find(({ P }) => jets.order(P) === jets.order(polynomial) - 1);
}

export const exponentialIntegral: Method<OrdinaryView> = {
  name: "exponential-integral",
  shape: algebraicHigherOrder,
  finds: ["general"],
  *run(task) {
    const { polynomial, jets, order } = task;
    if (polynomial.has(jets.variables[0]) || polynomial.degree(jets.nth(order)) !== 1) return;
    const sample = withSampleParameters(task);
    const ansatz = ANSATZES.find((each) => eigenfunctionOf(sample, each) !== undefined);
    const found = ansatz && eigenfunctionOf(task, ansatz);
    if (found) yield () => outcomeOf(reduceBy(task, found));
  },
};
