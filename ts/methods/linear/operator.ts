// Linear equations of any order: a fundamental system, and a particular solution by an ansatz or by varying the constants.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { solveLinear } from "../../algebra/linear/matrix.js";
import { valueAtInfinity } from "../../algebra/polynomials/univariate.js";
import { differentiate } from "../../differential/atom-derivative.js";
import { Atoms } from "../../differential/atoms.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { valueOf } from "../../calculus/integrate/primitive.js";
import type { JetEquation } from "../../differential/jets.js";
import { characteristic, characteristicBasis, secondOrderBasis } from "../../calculus/operators/basis.js";
import { rationalSolutions, type LinearOde } from "../../calculus/linear-ode.js";
import { allRoots } from "../../answer/forms/root-sums.js";
import type { Family } from "../../strategy/first-order.js";
import type { Auxiliary } from "../../problem/method.js";
import { solveRiccati } from "../../calculus/operators/riccati.js";
import type { HigherMethod, HigherTask } from "../higher-method.js";

/** With a monic operator; null if it is not linear. */
export function asLinear({ polynomial, jets }: JetEquation): LinearOde | null {
  const variables = Array.from({ length: jets.order(polynomial) + 1 }, (_, k) => jets.nth(k));
  const parts = variables.map((v) => polynomial.partial(v));
  if (parts.some((part) => variables.some((v) => part.has(v)))) return null;
  const lead = parts[parts.length - 1];
  const free = variables.reduce((rest, v) => rest.coefficient(v, 0), polynomial);
  return {
    field: polynomial.field,
    x: jets.variables[0],
    operator: parts.map((part) => part.div(lead)),
    rightSide: free.div(lead).neg(),
  };
}

/** Σ yₖ·∫ cₖ′, where the Wronskian matrix takes c′ to (0, …, 0, f). */
function byVariation(atoms: Atoms, { x, operator, rightSide }: LinearOde, basis: readonly Fraction[]): Fraction | null {
  const rows = [basis];
  while (rows.length < basis.length) rows.push(rows[rows.length - 1].flatMap((f) => differentiate(atoms, f, x) ?? []));
  if (rows.some((row) => row.length < basis.length)) return null;
  const { particular } = solveLinear(
    atoms.field,
    rows,
    rows.map((_, k) => (k === operator.length - 2 ? rightSide : atoms.field.zero)),
    basis.length,
  );
  return (
    particular &&
    atoms.reduce(
      atoms.field.sum(
        particular.map((rate, k) => valueOf(atoms, integrate(atoms, atoms.reduce(rate), x)).mul(basis[k])),
      ),
    )
  );
}

function solveLinearOde(ode: LinearOde, { constants, steps }: HigherTask): Family | null {
  const { field, x, operator } = ode;
  const atoms = new Atoms(field);
  const z = field.pool.fresh();
  const [auxiliary, nonZero]: [Auxiliary[], Fraction[]] = [[], []];
  const rootsOf = (factor: Fraction): Fraction[] => {
    const { roots, discriminant } = allRoots(factor, z);
    auxiliary.push(...roots);
    nonZero.push(discriminant);
    return roots.map(({ variable }) => field.variable(variable));
  };
  const riccatiSolutions = (a: Fraction): Fraction[] => {
    const { family, isolated } = solveRiccati([a, field.zero, field.integer(-1)], {
      x,
      constant: z,
      familyOnly: false,
      steps,
    });
    return family === null
      ? isolated
      : [valueAtInfinity(family, z), family.at(z, 0), family.at(z, 1), family.at(z, 2)].filter(
          (member) => member !== null,
        );
  };
  const found = characteristic(operator, x, z);
  steps.name(z, "k");
  if (found !== null) steps.add`The characteristic polynomial is ${found.polynomial}.`;
  const basis = found
    ? characteristicBasis(atoms, found.t, found.polynomial, z, rootsOf)
    : operator.length === 3
      ? secondOrderBasis(atoms, operator, x, riccatiSolutions)
      : null;
  const particular = basis && (rationalSolutions(ode).particular ?? byVariation(atoms, ode, basis));
  if (!basis || !particular) return null;
  const value = basis.reduce((sum, f, k) => sum.add(f.mul(field.variable(constants[k]))), particular);
  return {
    forms: [[{ kind: "general", value, atoms, nonZero, ...(auxiliary.length > 0 && { auxiliary }) }]],
    missed: [],
  };
}

export const linearOperator: HigherMethod = {
  name: "linear-operator",
  *attempts(task) {
    const ode = asLinear(task);
    if (ode !== null) yield () => solveLinearOde(ode, task);
  },
};
