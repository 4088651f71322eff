// General solutions of equations of higher order, in as many arbitrary functions as the order.
//
// With constant coefficients, a factor (X + b)ᵐ of the operator contributes w·(F₁ + τ·F₂ + … + τᵐ⁻¹·Fₘ), where w and τ
// satisfy X·w = −b·w and X·τ = 1, and the Fᵢ are functions of the invariants of X. A right side is integrated along one
// factor after another.
import { absoluteFactor } from "../../algebra/factor/absolute.js";
import { factorOver } from "../../algebra/factor/extension.js";
import { primitivePart } from "../../algebra/factor/primitive.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination } from "../../algebra/linear/relations.js";
import { DifferentialField } from "../../differential/field.js";
import { Jets, type JetEquation } from "../../differential/jets.js";
import { degreeOf } from "../../geometry/hypersurface.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { DirectMethod } from "../../problem/method.js";
import { closed, gaveUp } from "../../problem/outcome.js";
import { byDuhamel, type LinearFactor, type Start } from "./duhamel.js";
import { byLaplace } from "./laplace.js";
import { namedProfiles, withFunctionsForConstants, type Superposition } from "./profiles.js";
import { anyPartial, freeTerm, gradientOf, isFirstOrder, isLinearPde, type PartialTask } from "./shape.js";
import { Transport } from "./transport.js";

/** The factors of a polynomial in the symbols of the derivatives, if they all have degree one. */
function linearFactors(
  functions: DifferentialField,
  polynomial: Fraction,
  symbols: readonly Variable[],
): LinearFactor[] | null {
  const present = symbols.filter((v) => polynomial.has(v));
  if (present.length === 0) return [];
  const [{ base, exponent }] = factorOver(polynomial.in(functions.field), present[0]);
  const factor = absoluteFactor(
    primitivePart(base, present[0], symbols),
    symbols.filter((v) => base.has(v)),
  );
  if (degreeOf({ polynomial: factor, coordinates: symbols }) > 1) return null;
  const rest = linearFactors(functions, polynomial.div(functions.include(factor).pow(exponent)), symbols);
  const direction = symbols.map((v) => factor.partial(v));
  const potential = symbols.reduce((f, v) => f.coefficient(v, 0), factor);
  return rest && [{ direction, potential, multiplicity: exponent }, ...rest];
}

/** For an operator whose coefficients have constant ratios. */
function byConstantFactors(
  task: PartialTask,
  functions: DifferentialField,
  lead: Fraction,
  start?: Start,
): Superposition | null {
  const { polynomial, jets, steps } = task;
  const { field } = functions;
  const symbols = jets.variables.map(() => field.pool.fresh());
  const operator = field.sum(
    jets
      .in(polynomial)
      .map(({ variable, by }) =>
        field.product([
          polynomial.partial(variable).div(lead),
          ...by.map((x) => field.variable(symbols[jets.variables.indexOf(x)])),
        ]),
      ),
  );
  const factors = linearFactors(functions, operator, symbols);
  if (factors === null) return null;
  const product = field.product(
    factors.map(({ direction, potential, multiplicity }) =>
      combination(
        field,
        direction,
        symbols.map((v) => field.variable(v)),
      )
        .add(potential)
        .pow(multiplicity),
    ),
  );
  const rightSide = freeTerm(task).neg().div(lead).mul(product.div(operator));
  let forced: Fraction | null = rightSide;
  const terms: { weight: Fraction; phases: readonly Fraction[] }[] = [];
  for (const { direction, potential, multiplicity } of factors) {
    const transport = Transport.of(task, functions, jets.variables, direction);
    const kernel = transport?.kernel(potential);
    if (!transport || !kernel) return null;
    steps.add`The operator has a factor of the first order, whose characteristics keep ${transport.invariants} constant.`;
    const moving = jets.variables[direction.findLastIndex((component) => !component.isZero)];
    for (let k = 0; k < multiplicity; k++) {
      terms.push({ weight: kernel.mul(field.variable(moving, k)), phases: transport.invariants });
      forced &&= transport.solve(potential, forced);
    }
  }
  forced ??= byDuhamel(functions, jets.variables, factors, rightSide, start);
  if (forced === null) return null;
  const profiles = namedProfiles(
    task,
    terms.map(({ phases }) => phases),
  );
  const waves = profiles.map(({ name, phases }, k) => terms[k].weight.mul(functions.call(name, ...phases)));
  return { value: field.sum([...waves, forced]), profiles };
}

/** For a linear equation of the first order. */
function byTransport(task: PartialTask, functions: DifferentialField, start?: Start): Superposition | null {
  const { polynomial, jets, steps } = task;
  const direction = gradientOf(task).map((p) => polynomial.partial(p));
  const [potential, rightSide] = [polynomial.partial(jets.unknown), freeTerm(task).neg()];
  const transport = Transport.of(task, functions, jets.variables, direction);
  const kernel = transport?.kernel(potential) ?? transport?.kernelAsIntegral(potential, start);
  const forced = transport?.solve(potential, rightSide) ?? transport?.integral(potential, rightSide, start);
  if (!transport || !kernel || !forced) return null;
  steps.add`The characteristics keep ${transport.invariants} constant, and the right side is integrated along them.`;
  const profiles = namedProfiles(task, [transport.invariants]);
  return { value: kernel.mul(functions.call(profiles[0].name, ...transport.invariants)).add(forced), profiles };
}

/** The variable of the equation's derivatives, if they have only one. */
function soleVariable({ polynomial, jets }: JetEquation): Variable | undefined {
  const [x, ...others] = new Set(jets.in(polynomial).flatMap(({ by }) => by));
  return others.length === 0 ? x : undefined;
}

/** A right side may be integrated from the `start`. */
export function superposition(task: PartialTask, functions: DifferentialField, start?: Start): Superposition | null {
  const { polynomial, jets } = task;
  const { field } = functions;
  const x = soleVariable(task);
  if (x !== undefined) {
    const ordinary = new Jets(
      field.pool,
      jets.unknown,
      [x],
      jets.in(polynomial).filter(({ by }) => by.length > 0),
    );
    const others = jets.variables.filter((v) => v !== x).map((v) => field.variable(v));
    return withFunctionsForConstants(task, functions, { polynomial, jets: ordinary }, others);
  }
  if (!isLinearPde(task)) return null;
  const [lead, ...rest] = jets
    .in(polynomial)
    .reverse()
    .map(({ variable }) => polynomial.partial(variable));
  if (rest.every((c) => jets.variables.every((v) => !functions.dependsOn(c.div(lead), v))))
    return byConstantFactors(task, functions, lead, start);
  if (isFirstOrder(task)) return byTransport(task, functions, start);
  return jets.order(polynomial) === 2 && jets.variables.length === 2 ? byLaplace(task, functions, start) : null;
}

/** The characteristics of a first-order equation have no closed form if an arbitrary function of several variables drives it. */
function hasArbitrarySource(task: PartialTask): boolean {
  const { functions } = task.problem;
  const isArbitrary = (f: Fraction): boolean =>
    functions.within(f).some(([, { kind, args }]) => kind === "arbitrary" && args.length > 1);
  return isLinearPde(task) && [freeTerm(task), task.polynomial.partial(task.jets.unknown)].some(isArbitrary);
}

export const NOT_FACTORED =
  "the operator does not split into factors of order one, or the right side cannot be integrated along them";

export const factoredOperator: DirectMethod<JetEquation> = {
  name: "factored-operator",
  shape: anyPartial,
  finds: ["general"],
  applies: (task) =>
    isFirstOrder(task) ? hasArbitrarySource(task) : isLinearPde(task) || soleVariable(task) !== undefined,
  run(task) {
    const functions = new DifferentialField(task.polynomial.field);
    const found = superposition(task, functions);
    return found ? closed([[{ kind: "general", functions, value: found.value }]]) : gaveUp(NOT_FACTORED);
  },
};

/** For a right side whose integral along the characteristics has no closed form, though it is not arbitrary. */
export const lateFactoredOperator: DirectMethod<JetEquation> = {
  ...factoredOperator,
  isFallback: true,
  applies: (task) => isFirstOrder(task) && isLinearPde(task) && !hasArbitrarySource(task),
};
