// First integrals that are a polynomial plus multiples of the logarithms of variables. One that can be solved for a
// variable lowers the dimension.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { modularRank } from "../../../algebra/linear/minors.js";
import { combination, linearRelations, withoutDenominators } from "../../../algebra/linear/relations.js";
import { expOf, hasSmallExponents } from "../../../calculus/integrate/exponential.js";
import { valueOf } from "../../../calculus/integrate/primitive.js";
import type { DifferentialField } from "../../../differential/field.js";
import { solveByRadicals } from "../../../differential/radicals.js";
import { attachment } from "../../../kernel/attachment.js";
import type { Variable } from "../../../kernel/polynomial.js";
import { primitiveVector } from "../linear/matrices.js";
import { along, continuedFrom, zeroIn, type Dynamics, type Reduction } from "./dynamics.js";

/** The search takes the highest degree, up to the first, at which there are no more monomials than the second. */
const [MAX_DEGREE, MAX_MONOMIALS] = [4, 130];

function logarithmicRates({ variables, rates }: Dynamics): { argument: Fraction; rate: Fraction }[] {
  return variables.flatMap((v, k) => {
    const argument = rates[k].field.variable(v);
    return !rates[k].isZero && rates[k].num.coefficient(v, 0).isZero
      ? [{ argument, rate: rates[k].div(argument) }]
      : [];
  });
}

/** Functionally independent ones, the simplest first. */
export function firstIntegralsOf(functions: DifferentialField, dynamics: Dynamics): Fraction[] {
  const { field } = functions;
  const { time, variables } = dynamics;
  const logarithms = logarithmicRates(dynamics);
  const monomials: Fraction[] = [];
  let layer = [{ value: field.one, last: 0 }];
  for (let degree = 1; degree <= MAX_DEGREE; degree++) {
    layer = layer.flatMap(({ value, last }) =>
      variables.slice(last).map((v, k) => ({ value: value.mul(field.variable(v)), last: last + k })),
    );
    if (degree > 1 && monomials.length + layer.length > MAX_MONOMIALS) break;
    monomials.push(...layer.map(({ value }) => value));
  }
  // The linear terms come before the logarithms, and those before the rest.
  const derivatives = monomials.map((m) => along(dynamics, m));
  derivatives.splice(variables.length, 0, ...logarithms.map(({ rate }) => rate));
  const cleared = functions.allIndependent(withoutDenominators(field, derivatives));
  const moving = new Set(
    [time, ...variables].flatMap((v) => [v, ...cleared.flatMap((f) => functions.hiding(f, v).map(([g]) => g))]),
  );
  const found: Fraction[] = [];
  const gradients: Fraction[][] = [];
  for (const relation of linearRelations(field, cleared, [...moving])) {
    const weights = primitiveVector(relation);
    const exponents = weights.splice(variables.length, logarithms.length);
    const rest = combination(field, weights, monomials);
    const terms = logarithms
      .map(({ argument }, k) => ({ name: "log" as const, coefficient: exponents[k], argument }))
      .filter(({ coefficient }) => !coefficient.isZero);
    const isProduct =
      rest.isZero && exponents.every(({ integer }) => integer !== null) && hasSmallExponents({ rest, terms });
    const integral = (isProduct ? expOf : valueOf)(functions, { rest, terms });
    const gradient = variables.map((v) => integral.derivative(v));
    if (modularRank(field, [...gradients, gradient]) === gradients.length) continue;
    found.push(integral);
    gradients.push(gradient);
  }
  return found;
}

const known = attachment<Dynamics, Fraction[]>();

/** `solved` gives the values of a variable on a level of an integral. */
function byLevels(solved: (functions: DifferentialField, level: Fraction, v: Variable) => Fraction[]): Reduction {
  return function* (solver, dynamics, [constant, ...others]) {
    const { functions, task } = solver;
    const integrals = known.get(dynamics) ?? firstIntegralsOf(functions, dynamics);
    known.set(dynamics, integrals);
    for (const integral of integrals) {
      const level = integral.sub(functions.field.variable(constant));
      const [choice] = dynamics.variables
        .toReversed()
        .map((v) => ({ v, values: solved(functions, level, v) }))
        .filter(({ values }) => values.length > 0)
        .sort((a, b) => functions.termCount(a.values[0]) - functions.termCount(b.values[0]));
      if (choice === undefined) continue;
      return yield () => {
        task.steps.add`A first integral is ${integral}, which gives ${functions.field.variable(choice.v)}.`;
        return choice.values.flatMap((value) =>
          continuedFrom(solver, dynamics, { values: [[choice.v, value]], relations: [], nonZero: [] }, others),
        );
      };
    }
  };
}

export const byRationalLevels = byLevels((functions, level, v) => [zeroIn(functions, level, v) ?? []].flat());

export const byQuadraticLevels = byLevels((functions, level, v) =>
  level.num.degree(v) === 2 && functions.hiding(level, v).length === 0
    ? (solveByRadicals(functions, level.field.of(level.num), v) ?? [])
    : [],
);
