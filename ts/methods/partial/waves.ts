// Solutions that depend on fewer linear combinations of the variables (Grasegger's Procedures 8, 9 and 10).
import { assign, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { combination } from "../../algebra/linear/relations.js";
import { DifferentialField } from "../../differential/field.js";
import { Jets, withDerivatives, type JetEquation } from "../../differential/jets.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { parametrize } from "../../geometry/surface.js";
import type { Variable } from "../../kernel/polynomial.js";
import { substituted, type Forms } from "../../problem/candidate.js";
import type { DirectMethod } from "../../problem/method.js";
import { closed, gaveUp } from "../../problem/outcome.js";
import { procedure5 } from "./procedure-5.js";
import {
  algebraicPartial,
  gradientOf,
  isAutonomousPde,
  isFirstOrder,
  solveOrdinary,
  type PartialTask,
} from "./shape.js";

/** u = Σ aᵢ·xᵢ + C, for a point a of the hypersurface. */
export const planeWave: DirectMethod<JetEquation> = {
  name: "plane-wave",
  shape: algebraicPartial,
  finds: ["general"],
  applies: (equation) =>
    isAutonomousPde(equation) && isFirstOrder(equation) && !equation.polynomial.has(equation.jets.unknown),
  run(task) {
    const {
      polynomial,
      polynomial: { field },
      jets,
      constants,
    } = task;
    const gradient = gradientOf(task);
    const free = constants.slice(0, gradient.length - 1);
    const functions = new DifferentialField(field);
    const solved = gradient.findLastIndex((p) => polynomial.has(p));
    const others = free.map((c) => field.variable(c));
    const root = solveByRadicals(
      functions,
      valueAt(polynomial, assign(gradient.toSpliced(solved, 1), others)),
      gradient[solved],
    )?.[0];
    const points = [
      root && others.toSpliced(solved, 0, root),
      polynomial.degree(gradient[solved]) > 1 && parametrize({ polynomial, coordinates: gradient }, free)?.point,
    ];
    const variables = jets.variables.map((x) => field.variable(x));
    const forms = points.flatMap((point) =>
      point
        ? [
            [
              {
                kind: "complete" as const,
                functions,
                value: combination(field, point, variables).add(field.variable(constants[free.length])),
              },
            ],
          ]
        : [],
    );
    return forms.length > 0 ? closed(forms) : gaveUp("the hypersurface has no parametrization that was found");
  },
};

/** Puts ξ = x + Σ Cₖ·xₖ in place of the merged variables, where x is the first of them that the equation differentiates by. */
function inWaveVariable(
  task: PartialTask,
  merged: readonly Variable[],
  solve: (jets: Jets, polynomial: Fraction, constants: readonly Variable[]) => Forms,
): Forms {
  const {
    polynomial,
    polynomial: { field },
    jets,
    constants,
    steps,
  } = task;
  const leader = Math.max(
    0,
    merged.findIndex((x) => jets.in(polynomial).some(({ by }) => by.includes(x))),
  );
  const speeds = constants
    .slice(0, merged.length - 1)
    .map((c) => field.variable(c))
    .toSpliced(leader, 0, field.one);
  const xi = field.pool.fresh();
  const inner = new Jets(field.pool, jets.unknown, [xi, ...jets.variables.filter((x) => !merged.includes(x))]);
  // Step 1: the equation G of the wave. The thesis writes −cᵢ for these constants.
  const image = withDerivatives(polynomial, jets, field.variable(jets.unknown), (f, x) =>
    merged.includes(x) ? inner.total(f, xi).mul(speeds[merged.indexOf(x)]) : inner.total(f, x),
  );
  const phase = combination(
    field,
    speeds,
    merged.map((x) => field.variable(x)),
  );
  if (steps.wanted) steps.nameFunction(inner, "u", "z");
  steps.add`With ${field.variable(xi)} = ${phase} the equation is ${image} = 0.`;
  // Steps 2 to 4: factor G and solve, which the driver does. Step 5: put the phase back.
  return solve(inner, image, constants.slice(merged.length - 1)).map(([branch]) => [
    { ...substituted(branch, xi, phase), kind: "complete" },
  ]);
}

export const travellingWave: DirectMethod<JetEquation> = {
  name: "travelling-wave",
  shape: algebraicPartial,
  finds: ["general"],
  applies: isAutonomousPde,
  run(task) {
    const forms = inWaveVariable(task, task.jets.variables, (jets, polynomial, constants) =>
      solveOrdinary(task, { polynomial, jets }, constants.slice(0, jets.order(polynomial))),
    );
    return forms.length > 0
      ? closed(forms)
      : gaveUp("the ordinary equation of the wave has no closed form that was found");
  },
};

export const fewerVariables: DirectMethod<JetEquation> = {
  name: "fewer-variables",
  shape: algebraicPartial,
  finds: ["general"],
  applies: (equation) => procedure5.applies(equation) && equation.jets.variables.length > 2,
  run(task) {
    const forms = inWaveVariable(task, task.jets.variables.slice(0, 2), (jets, polynomial, constants) => {
      const found = procedure5.run({ ...task, jets, polynomial, constants });
      return found.status === "closed" ? found.forms : [];
    });
    return forms.length > 0 ? closed(forms) : gaveUp("Procedure 5 fails on the equation in fewer variables");
  },
};
