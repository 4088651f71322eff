// Data at fixed times that lie in a space of finite dimension which the equation keeps, as polynomials, exponentials and
// sines do. Then u = Σ aₖ(t)·φₖ(x), and the aₖ satisfy ordinary equations with initial or boundary values.
import { assign } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination, monomial, monomialsOf } from "../../algebra/linear/relations.js";
import { DifferentialField } from "../../differential/field.js";
import { Jets, withDerivatives } from "../../differential/jets.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { isLinearIn, shortestForm, valuesOf, withFreeRoots, withValues } from "../branches.js";
import { explicitSystemSolution } from "../invariants.js";
import { explicitSolutions } from "../partial/profiles.js";
import { isLinearPde, isPolynomialInJets } from "../partial/shape.js";
import { explicitly, isSamePlace, type CauchyMethod, type CauchyTask } from "./data.js";

/** A space that is still growing at this dimension is taken to be infinite. A nonlinear system is seldom solved at all. */
const MAX_MODES = { linear: 24, nonlinear: 4 };

/** The span of some products of the space variables and their functions. */
class Modes {
  readonly basis: Fraction[] = [];

  constructor(
    private readonly functions: DifferentialField,
    private readonly space: readonly Variable[],
    private readonly time: Variable,
  ) {}

  /** The coordinates of f, for which the basis grows. Null if it is no such combination. */
  coordinates(f: Fraction): Fraction[] | null {
    const { functions, basis } = this;
    const { field } = f;
    const generators = [...new Set(this.space.flatMap((x) => functions.hiding(f, x)).map(([v]) => v))];
    const variables = [...this.space, ...generators];
    const [below, ...more] = monomialsOf(field.of(f.den), variables);
    if (more.length > 0 || generators.some((v) => functions.generators.hasInside(v, this.time))) return null;
    const found: (Fraction | undefined)[] = [];
    for (const { exponents, coefficient } of monomialsOf(field.of(f.num), variables)) {
      const mode = monomial(
        field,
        variables,
        exponents.map((e, k) => e - below.exponents[k]),
      );
      const k = basis.findIndex((other) => other.equals(mode));
      found[k < 0 ? basis.push(mode) - 1 : k] = coefficient.div(below.coefficient);
    }
    return basis.map((_, k) => found[k] ?? field.zero);
  }
}

/** An equation for each amplitude. */
function amplitudeSystem(
  task: CauchyTask,
  functions: DifferentialField,
  modes: Modes,
  t: Variable,
): { equations: Fraction[]; unknowns: Jets[] } | null {
  const { field } = functions;
  const unknowns: Jets[] = [];
  const derive = (f: Fraction, x: Variable): Fraction => {
    const plain = f.derivative(x);
    return x === t ? unknowns.reduce((sum, jets) => sum.add(jets.total(f).sub(plain)), plain) : plain;
  };
  while (modes.basis.length <= MAX_MODES[isLinearPde(task) ? "linear" : "nonlinear"]) {
    while (unknowns.length < modes.basis.length) unknowns.push(new Jets(field.pool, field.pool.fresh(), [t]));
    const value = combination(
      field,
      unknowns.map(({ unknown }) => field.variable(unknown)),
      modes.basis,
    );
    const equations = modes.coordinates(functions.reduce(withDerivatives(task.polynomial, task.jets, value, derive)));
    if (equations === null) return null;
    if (equations.length === unknowns.length) return { equations: equations.map(({ num }) => field.of(num)), unknowns };
  }
  return null;
}

/** The amplitudes' derivatives of one order at one time. */
interface Values {
  readonly order: number;
  readonly at: Fraction;
  readonly amplitudes: readonly Fraction[];
}

/** The one member of a family that has these values, or null. */
function member(
  functions: DifferentialField,
  family: readonly Fraction[],
  constants: readonly Variable[],
  t: Variable,
  given: readonly Values[],
): Fraction[] | null {
  const values: [Variable, Fraction][] = [];
  for (const { order, at, amplitudes } of given) {
    for (const [k, f] of family.entries()) {
      const derivative = new Array<Variable>(order).fill(t).reduce((g, v) => g.derivative(v), f);
      const equation = withValues(functions, derivative, [[t, at], ...values]).sub(amplitudes[k]);
      const present = constants.filter((c) => !functions.isZero(equation.derivative(c)));
      const constant = present.find((c) => isLinearIn(functions, equation, c)) ?? present.at(0);
      const value = constant === undefined ? undefined : valuesOf(functions, equation, constant).at(0);
      if (constant === undefined || value === undefined) return null;
      values.push([constant, value]);
    }
  }
  return family.map((f) => withValues(functions, f, values));
}

/** The equations that equation k depends on, itself among them. */
function blockOf(k: number, equations: readonly Fraction[], unknowns: readonly Jets[]): number[] {
  const block = new Set([k]);
  for (const i of block) for (const [j, jets] of unknowns.entries()) if (jets.in(equations[i]).length > 0) block.add(j);
  return [...block];
}

/** A general solution of one equation or several. */
function familyOf(
  task: CauchyTask,
  functions: DifferentialField,
  equations: readonly Fraction[],
  unknowns: readonly Jets[],
  constants: readonly Variable[],
): Fraction[] {
  if (equations.length === 1)
    return explicitSolutions(task, functions, { polynomial: equations[0], jets: unknowns[0] }, constants).slice(0, 1);
  return explicitSystemSolution(task, functions, equations, unknowns, constants);
}

/** The amplitudes, one smallest closed block after another. */
function amplitudes(
  task: CauchyTask,
  functions: DifferentialField,
  given: readonly Fraction[],
  unknowns: readonly Jets[],
  initial: readonly Values[],
): Fraction[] | null {
  const { field } = functions;
  const [t] = unknowns.at(0)?.variables ?? [];
  const values = new Map<number, Fraction>();
  let equations = given;
  while (values.size < unknowns.length) {
    const [block] = [...unknowns.keys()]
      .filter((k) => !values.has(k))
      .map((k) => blockOf(k, equations, unknowns))
      .sort((a, b) => a.length - b.length);
    if (block.some((k) => unknowns[k].order(equations[k]) !== initial.length)) return null;
    const constants = block.flatMap(() => initial.map(() => field.pool.fresh()));
    const family = familyOf(
      task,
      functions,
      block.map((k) => equations[k]),
      block.map((k) => unknowns[k]),
      constants,
    ).flatMap((f) => withFreeRoots(functions, f, constants) ?? []);
    const found =
      family.length === block.length &&
      member(
        functions,
        family,
        constants,
        t,
        initial.map((each) => ({ ...each, amplitudes: block.map((k) => each.amplitudes[k] ?? field.zero) })),
      );
    if (!found) return null;
    for (const [j, k] of block.entries()) {
      values.set(k, shortestForm(functions, found[j]));
      equations = equations.map((f) =>
        withDerivatives(f, unknowns[k], values.get(k) ?? found[j], (g) => g.derivative(t)),
      );
    }
    equations = equations.map((f) => f.field.of(functions.independent(f).num));
  }
  return unknowns.map((_, k) => values.get(k) ?? field.zero);
}

/** With variable k as the time. */
function evolved(task: CauchyTask, k: number): Fraction | null {
  const { polynomial, jets, parameters } = task;
  const functions = new DifferentialField(polynomial.field);
  const { field } = functions;
  const [t, space] = [jets.variables[k], jets.variables.toSpliced(k, 1)];
  const flat = task.data.filter(({ point }) =>
    parameters.every((s, j) => !functions.dependsOn(point[k], s) && point.toSpliced(k, 1)[j].equals(field.variable(s))),
  );
  const order = Math.max(...jets.in(polynomial).map(({ by }) => by.filter((x) => x === t).length));
  const data = flat
    .filter(({ by }) => by.length < order && by.every((x) => x === t))
    .sort((a, b) => a.by.length - b.by.length)
    .slice(0, order);
  if (order === 0 || data.length < order) return null;
  const modes = new Modes(functions, space, t);
  const initial = data.map(({ value }) =>
    modes.coordinates(
      withValues(
        functions,
        value,
        assign(
          parameters,
          space.map((x) => field.variable(x)),
        ),
      ),
    ),
  );
  if (!initial.every((row) => row !== null)) return null;
  const system = amplitudeSystem(task, functions, modes, t);
  // Zero values at two times seldom determine the solution.
  const isDetermined = modes.basis.length > 0 || data.every((datum) => isSamePlace(datum, data[0]));
  const found =
    system && isDetermined
      ? amplitudes(
          task,
          functions,
          system.equations,
          system.unknowns,
          data.map(({ by, point }, j) => ({ order: by.length, at: point[k], amplitudes: initial[j] })),
        )
      : null;
  if (found) task.steps.add`The data lie in a space of dimension ${found.length} that the equation keeps.`;
  return found && combination(functions.field, found, modes.basis);
}

export const finiteModes: CauchyMethod = {
  name: "separation",
  applies: isPolynomialInJets,
  run(task) {
    for (const k of [...task.jets.variables.keys()].reverse()) {
      const value = unlessUndefined(() => evolved(task, k));
      if (value !== null) return [explicitly(new DifferentialField(value.field), value)];
    }
    return "the data do not lie in finitely many modes";
  },
};
