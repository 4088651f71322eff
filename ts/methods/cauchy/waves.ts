// Fits the arbitrary functions of a general solution in two variables to data, which for the wave equation gives
// d'Alembert's formula. Along a curve each F(φ) is a function G(s), and the data are ordinary equations for those.
import { assign } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { expOf } from "../../calculus/integrate/exponential.js";
import { valueOf } from "../../calculus/integrate/primitive.js";
import { DifferentialField } from "../../differential/field.js";
import { Jets, withDerivatives } from "../../differential/jets.js";
import type { Variable } from "../../kernel/polynomial.js";
import { vanishing } from "../../verify/data.js";
import { isLinearIn, linearValue, shortestForm, valuesOf, withValues } from "../branches.js";
import { NOT_FACTORED, factoredOperator, superposition } from "../partial/factored.js";
import { explicitSolutions, type Superposition } from "../partial/profiles.js";
import { freeTerm, isLinearPde } from "../partial/shape.js";
import { explicitly, isSamePlace, type CauchyMethod, type CauchyTask, type Datum } from "./data.js";

/** Ordinary equations in s. The data stay unknown functions for as long as that lets their derivatives be integrated. */
class CurveSystem {
  constructor(
    private readonly task: CauchyTask,
    private readonly functions: DifferentialField,
    private readonly unknowns: readonly Jets[],
    private readonly given: readonly (readonly [Jets, Fraction])[],
  ) {}

  private get s(): Variable {
    return this.task.parameters[0];
  }

  total(f: Fraction): Fraction {
    const plain = f.derivative(this.s);
    return [...this.unknowns, ...this.given.map(([jets]) => jets)].reduce(
      (sum, jets) => sum.add(jets.total(f).sub(plain)),
      plain,
    );
  }

  private put(f: Fraction, jets: Jets, value: Fraction): Fraction {
    return withDerivatives(f, jets, value, (g) => this.total(g));
  }

  private withData(f: Fraction): Fraction {
    return this.functions.reduce(this.given.reduce((g, [jets, value]) => this.put(g, jets, value), f));
  }

  private integral(f: Fraction): Fraction {
    const { functions } = this;
    const jets = this.given.map(([each]) => each).find((each) => each.order(f) > 0);
    if (jets === undefined) {
      const terms = this.given.map(([{ unknown }]) => f.partial(unknown).mul(f.field.variable(unknown)));
      const parts = [...terms, f.sub(f.field.sum(terms))].map((part) => this.withData(part));
      return f.field.sum(parts.map((part) => valueOf(functions, integrate(functions, part, this.s))));
    }
    const order = jets.order(f);
    const first = f.partial(jets.nth(order)).mul(f.field.variable(jets.nth(order - 1)));
    return first.add(this.integral(f.sub(this.total(first))));
  }

  /** One solution of an equation in one of the unknowns. */
  private solveOne(f: Fraction, jets: Jets): Fraction | null {
    const { functions, s } = this;
    const [low, high] = [jets.in(f)[0].by.length, jets.order(f)];
    const top = jets.nth(high);
    if (!isLinearPde({ polynomial: f.field.of(f.num), jets }))
      return high === 0 ? (valuesOf(functions, this.withData(f), top).at(0) ?? null) : null;
    const rightSide = freeTerm({ polynomial: f, jets }).div(f.partial(top)).neg();
    let value: Fraction | undefined = rightSide;
    if (high === low + 1) {
      const growth = expOf(functions, integrate(functions, f.partial(jets.nth(low)).div(f.partial(top)), s));
      value = this.integral(rightSide.mul(growth)).div(growth);
    } else if (high > low) {
      const constants = Array.from({ length: high }, () => functions.field.pool.fresh());
      const [family] = explicitSolutions(
        this.task,
        functions,
        { polynomial: f.field.of(this.withData(f).num), jets },
        constants,
      );
      return family
        ? withValues(
            functions,
            family,
            constants.map((c) => [c, f.field.zero]),
          )
        : null;
    }
    for (let k = 0; k < low; k++) value = this.integral(value);
    return value;
  }

  /** One solution, by Euclid's algorithm on the orders. An unknown that no equation fixes is null. */
  solve(equations: readonly Fraction[]): (Fraction | null)[] | null {
    let rest = [...equations];
    const pivots = this.unknowns.map((jets) => {
      for (;;) {
        this.functions.field.ring.kernels.deadline.tick();
        const [pivot, next] = rest.filter((f) => jets.in(f).length > 0).sort((a, b) => jets.order(a) - jets.order(b));
        if (next === undefined) {
          rest = rest.filter((f) => f !== pivot);
          return pivot;
        }
        const top = jets.nth(jets.order(next));
        let raised = pivot;
        while (!raised.involves(top)) raised = this.total(raised);
        if (!isLinearIn(this.functions, raised, top)) return undefined;
        rest = rest.map((f) => (f === next ? this.functions.substitute(next, top, linearValue(raised, top)) : f));
      }
    });
    const values: (Fraction | null)[] = [];
    for (const [k, pivot] of [...pivots.entries()].reverse()) {
      const known =
        pivot &&
        this.unknowns.reduce((f, jets, j) => (j > k ? this.put(f, jets, values[j] ?? f.field.zero) : f), pivot);
      values[k] = known ? this.solveOne(known, this.unknowns[k]) : null;
      if (known && values[k] === null) return null;
    }
    return values.map((value) => value && this.withData(value));
  }
}

/** f with a value for each F(argument), F′(argument), …, given the order of the derivative. */
function withProfile(
  functions: DifferentialField,
  f: Fraction,
  name: string,
  value: (order: number, argument: Fraction) => Fraction,
): Fraction {
  const calls = functions
    .parts(f)
    .flatMap((part) => functions.within(part))
    .filter(([, each]) => each.name.split("'")[0] === name);
  return withValues(
    functions,
    f,
    calls.map(([variable, each]) => [variable, value(each.name.length - name.length, each.args[0])]),
  );
}

function repeated(f: Fraction, count: number, derive: (g: Fraction) => Fraction): Fraction {
  return count === 0 ? f : repeated(derive(f), count - 1, derive);
}

/** Fixes the functions that the data on one curve determine. One whose argument is constant there is taken to vanish. */
function fittedOn(
  task: CauchyTask,
  functions: DifferentialField,
  { value, profiles }: Superposition,
  data: readonly Datum[],
): Superposition | null {
  const { field } = functions;
  const [s] = task.parameters;
  const restricted = (f: Fraction): Fraction => withValues(functions, f, assign(task.jets.variables, data[0].point));
  const newJets = (): Jets => new Jets(field.pool, field.pool.fresh(), [s]);
  const unknowns = profiles.map(newJets);
  const given = data.map((datum) => [newJets(), datum.value] as const);
  const system = new CurveSystem(task, functions, unknowns, given);
  const phases = profiles.map((profile) => restricted(profile.phases[0]));
  const equations = data.map(({ by }, j) =>
    profiles
      .reduce(
        (f, { name }, k) => {
          const speed = phases[k].derivative(s);
          const G = field.variable(unknowns[k].unknown);
          return withProfile(functions, f, name, (order) =>
            speed.isZero ? speed : repeated(G, order, (g) => system.total(g).div(speed)),
          );
        },
        by.reduce((f, x) => f.derivative(x), value),
      )
      .sub(field.variable(given[j][0].unknown)),
  );
  const found = system.solve(equations.map(restricted));
  if (found === null) return null;
  let result = value;
  for (const [k, G] of found.entries()) {
    if (G === null) continue;
    const z = field.pool.fresh();
    const inverse = valuesOf(functions, phases[k].sub(field.variable(z)), s).find((each) =>
      vanishing(functions, functions.substitute(each, z, phases[k]).sub(field.variable(s))),
    );
    if (inverse === undefined) return null;
    const F = functions.substitute(G, s, inverse);
    result = withProfile(functions, result, profiles[k].name, (order, argument) =>
      functions.substitute(
        repeated(F, order, (g) => g.derivative(z)),
        z,
        argument,
      ),
    );
  }
  return { value: result, profiles: profiles.filter((_, k) => found[k] === null) };
}

export const fittedWaves: CauchyMethod = {
  name: "factored-operator",
  applies: (task) =>
    task.parameters.length === 1 && (factoredOperator.applies(task) || (isLinearPde(task) && !freeTerm(task).isZero)),
  run(task) {
    const functions = new DifferentialField(task.polynomial.field);
    const { point } = task.data[0];
    const time = point.findIndex((coordinate) => !functions.dependsOn(coordinate, task.parameters[0]));
    let general = superposition(task, functions, time < 0 ? undefined : { time, value: point[time] });
    if (general === null) return NOT_FACTORED;
    task.steps.addClosedForm("The general solution is", general.value, functions);
    const curves = task.data
      .filter((datum, k) => task.data.findIndex((other) => isSamePlace(datum, other)) === k)
      .map((datum) => task.data.filter((other) => isSamePlace(datum, other)))
      .sort((a, b) => b.length - a.length);
    const isCharacteristic = general.profiles.some(
      ({ phases: [phase] }) =>
        withValues(functions, phase, assign(task.jets.variables, curves[0][0].point)).derivative(task.parameters[0])
          .isZero,
    );
    for (const data of curves) if (general?.profiles.length) general = fittedOn(task, functions, general, data);
    if (general === null) return "the arbitrary functions could not be fitted to the data";
    if (general.profiles.length > 0)
      return `the data ${isCharacteristic ? "lie on a characteristic" : "are too few"}, so they determine no one solution`;
    return [explicitly(functions, shortestForm(functions, general.value))];
  },
};
