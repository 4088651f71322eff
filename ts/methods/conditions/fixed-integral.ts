// Fixes the value of a first integral, such as the energy, from the conditions before integrating further. The level that
// is left is often degenerate, so that its solutions are elementary where the general solution is not.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { FitTask } from "../../answer/conditions/task.js";
import { limitOf } from "../../calculus/limits/limit.js";
import { Suppositions } from "../../calculus/limits/suppositions.js";
import type { DifferentialField } from "../../differential/field.js";
import type { JetEquation } from "../../differential/jets.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { joinFamilies, withoutRoots, type Candidate, type Family } from "../../problem/candidate.js";
import type { Method, Shape, Task } from "../../problem/method.js";
import { gaveUp, outcomeOf } from "../../problem/outcome.js";
import { soleEquation, totalOrder } from "../../problem/problem.js";
import { varyingRadicals } from "../../problem/typed.js";
import { asLinear } from "../linear/operator.js";
import { firstIntegrals } from "../higher-order/integrating-factors.js";

interface PosedView extends JetEquation {
  readonly fit: FitTask;
}

/** Attempts, each with another first integral. */
const MAX_INTEGRALS = 3;

/** One nonlinear equation of higher order as it was typed, with all its conditions. Its radicals are generators. */
const posed: Shape<PosedView> = {
  share: 0.5,
  of({ problem, constants }) {
    const { typed, linearConditions } = problem;
    const equation = typed && linearConditions && soleEquation(problem);
    if (!equation || totalOrder(problem) < 2) return null;
    const fit = new FitTask(typed, linearConditions, constants);
    const [{ left, right }] = typed.text.relations;
    const { field, num } =
      varyingRadicals(typed).length === 0 ? equation.polynomial : fit.reader.read(left).sub(fit.reader.read(right));
    return { fit, polynomial: field.of(num), jets: equation.jets };
  },
};

/** The value of a first integral at a place where the conditions tell it. */
function levelOf({ fit, jets }: PosedView, integral: Fraction): Fraction | null {
  const { functions, x, places, requirements } = fit;
  const symbols = Array.from({ length: jets.order(integral) + 1 }, (_, k) => jets.nth(k));
  for (const place of places) {
    const given = symbols.map((_, order) => {
      const { terms = [], value } =
        requirements.find(
          ({ terms: [term, ...others], value: own }) =>
            own && others.length === 0 && term.place === place && term.order === order,
        ) ?? {};
      return value?.div(terms[0].weight);
    });
    // The derivatives of a solution that has a limit at infinity are taken to vanish there.
    const values = given.map(
      (value, k) => value ?? (place.at === null && given.slice(0, k).some(Boolean) ? integral.field.zero : null),
    );
    if (values.every((value) => value === null)) continue;
    const there = unlessUndefined(() =>
      symbols.reduceRight((f, v, k) => (values[k] ? functions.substitute(f, v, values[k]) : f), integral),
    );
    const level = there && limitOf(there, x, place, new Suppositions(fit.sample()))?.value;
    if (level && symbols.every((v) => !level.involves(v))) return functions.independent(level);
  }
  return null;
}

/** On a separatrix 1 ± cos y is a square, and the equation splits. Null if it does not. */
function inHalfAngles(functions: DifferentialField, f: Fraction, y: Variable): Fraction | null {
  const [entry, ...others] = functions.hiding(f, y);
  if (entry?.[1].name !== "cos" || others.length > 0) return null;
  const [variable, { args }] = entry;
  const [sine, cosine] = ["sin", "cos"].map((name) => functions.call(name, args[0].div(2)).pow(2).mul(2));
  const halved = [sine.neg().add(1), cosine.sub(1)].map((value) => f.substitute(variable, value));
  return halved.find(({ num }) => num.termCount === 2) ?? null;
}

/** The equation integral = level, without the roots of what varies. */
function levelSet({ fit: { functions, x }, jets }: PosedView, integral: Fraction, level: Fraction): JetEquation {
  const difference = functions.independent(integral.sub(level));
  const moving = [x, ...Array.from({ length: jets.order(integral) + 1 }, (_, k) => jets.nth(k))];
  const curve = withoutRoots(
    { kind: "particular", value: difference, implicit: true, functions },
    jets.unknown,
    moving,
  );
  const polynomial = difference.field.of(functions.reduce(curve ?? difference).num);
  return { polynomial: inHalfAngles(functions, polynomial, jets.unknown) ?? polynomial, jets };
}

function solveOnLevel(task: Task & PosedView, integral: Fraction, level: Fraction): Family | null {
  const { fit, jets, constants, steps } = task;
  if (steps.wanted) steps.nameFunction(task.problem.unknowns[0], "v", "t");
  steps.add`The conditions give the first integral ${integral} the value ${level}.`;
  const equation = levelSet(task, integral, level);
  const order = jets.order(equation.polynomial);
  for (const next of asLinear(equation) ? [] : firstIntegrals(fit.functions, equation)) {
    const value = levelOf(task, next);
    if (value) return solveOnLevel(task, next, value);
  }
  task.reduced(equation, []);
  return joinFamilies(task.solve(equation, constants.slice(0, order)));
}

export const fixedIntegral: Method<PosedView> = {
  name: "fixed-integral",
  shape: posed,
  finds: ["general"],
  applies: (task) => asLinear(task) === null,
  *run(task) {
    const integrals = firstIntegrals(task.fit.functions, task);
    let isExhausted = false;
    for (let count = 0; count < MAX_INTEGRALS && !isExhausted; count++)
      yield () => {
        isExhausted = true;
        const { done, value: integral } = integrals.next();
        const level = done ? null : levelOf(task, integral);
        isExhausted = done === true;
        if (level === null) return gaveUp("the conditions fix no first integral that was found");
        const family = solveOnLevel(task, integral, level);
        const inPart = (candidate: Candidate): Candidate => ({ ...candidate, kind: "particular" });
        return outcomeOf(
          family && { forms: family.forms.map((form) => form.map(inPart)), missed: family.missed.map(inPart) },
        );
      };
  },
};
