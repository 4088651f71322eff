// Solutions that depend on fewer linear combinations of the variables (Grasegger's Procedures 8, 9 and 10).
import { assign, commonField, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Extension } from "../../algebra/fields/tower.js";
import { combination } from "../../algebra/linear/relations.js";
import { constantFactor } from "../../differential/constant-parts.js";
import { DifferentialField } from "../../differential/field.js";
import { Jets, withDerivatives, type JetEquation } from "../../differential/jets.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { radicandOf } from "../../expression/notation.js";
import { parametrize } from "../../geometry/surfaces/parametrize.js";
import type { Variable } from "../../kernel/polynomial.js";
import {
  mapSides,
  partsOf,
  shortestFirst,
  substituted,
  withFunctions,
  type Candidate,
  type Family,
  type Forms,
} from "../../problem/candidate.js";
import { factorsOfProblem } from "../../problem/components.js";
import type { DirectMethod } from "../../problem/method.js";
import { closed, gaveUp } from "../../problem/outcome.js";
import { problemOf } from "../../problem/problem.js";
import { factorsWith } from "../branches.js";
import { procedure5 } from "./procedure-5.js";
import { namedProfiles } from "./profiles.js";
import {
  algebraicPartial,
  anyPartial,
  gradientOf,
  isAutonomousPde,
  isFirstOrder,
  isLinearPde,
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

interface Wave extends JetEquation {
  readonly phase: Fraction;
}

/** Step 1: the equation G in ξ = x + Σ Cₖ·xₖ, for the merged variables, of which x is the first that is differentiated by. The thesis has −cₖ. */
function inWaveVariable(task: PartialTask, merged: readonly Variable[]): Wave {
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
  return { polynomial: image, jets: inner, phase };
}

/** Its other sign for each square root that a factor needed. */
function conjugatesOf(given: Candidate, levels: readonly Extension[]): Candidate[] {
  const candidate = withFunctions(given);
  return levels
    .filter(
      (level) =>
        radicandOf(level) !== null &&
        commonField(partsOf(candidate)).levels.every((other) => other === level || !other.minimal.has(level.generator)),
    )
    .map(({ generator, root }) =>
      mapSides(candidate, (f) => candidate.functions.mapParts(f, (part) => part.substitute(generator, root.neg()))),
    );
}

/** The forms for the first factor that is solved, and one solution for each of the others. Null if none is. */
function byFactors(
  task: PartialTask,
  { polynomial, jets, phase }: Wave,
  solve: (factor: JetEquation, constants: readonly Variable[]) => Forms,
): Family | null {
  const constants = task.constants.slice(task.jets.variables.length - jets.variables.length);
  // Step 2: its irreducible factors.
  const families = (polynomial.isZero ? [] : factorsOfProblem(problemOf({ polynomial, jets }))).flatMap(
    ({ equations: [factor] }) => {
      // Steps 3 and 4: solve each. Step 5: put the phase back.
      const forms = solve({ polynomial: factor, jets }, constants).map(([branch]): Candidate[] => [
        { ...substituted(branch, jets.variables[0], phase), kind: "complete" },
      ]);
      return forms.length > 0 ? { forms, levels: factor.field.levels.slice(polynomial.field.levels.length) } : [];
    },
  );
  const missed = families.flatMap(({ forms, levels }, k) => {
    const [[best]] = shortestFirst(forms);
    return [...(k > 0 ? [best] : []), ...conjugatesOf(best, levels)];
  });
  return families.length > 0 ? { forms: families[0].forms, missed } : null;
}

/** A factor of G that has only the constants gives speeds at which any profile travels (Grasegger's Example 3.36). */
function freeWaves(task: PartialTask, { polynomial, jets, phase }: Wave): Candidate[] {
  const {
    jets: { variables },
    constants,
  } = task;

  const functions = new DifferentialField(polynomial.field);
  const content = constantFactor(
    polynomial,
    jets.in(polynomial).map(({ variable }) => variable),
  );
  const speed = constants.findLast((c) => content.has(c));
  const phases = polynomial.isZero
    ? [phase]
    : speed === undefined
      ? []
      : factorsWith(functions, content, [speed])
          .flatMap((factor) => solveByRadicals(functions, factor, speed) ?? [])
          .map((value) => phase.substitute(speed, value));
  if (!isLinearPde(task) || phases.length === 0)
    return phases.map((each) => ({
      kind: "particular",
      functions,
      value: functions.call(namedProfiles(task, [[each]])[0].name, each),
    }));
  const waves = namedProfiles(
    task,
    phases.map((each) => [each]),
  ).map(({ name, phases: [each] }) => functions.call(name, each));
  const isGeneral = variables.length === 2 && waves.length === task.jets.order(task.polynomial);
  return [{ kind: isGeneral ? "general" : "particular", functions, value: polynomial.field.sum(waves) }];
}

/** No derivative of a higher order moves in a family of planes, so it is no complete solution of an equation that has one. */
function isPlane({ value, implicit, auxiliary }: Candidate, variables: readonly Variable[]): boolean {
  return !implicit && !auxiliary && variables.every((x) => variables.every((y) => !value.derivative(x).involves(y)));
}

export const travellingWave: DirectMethod<JetEquation> = {
  name: "travelling-wave",
  shape: anyPartial,
  finds: ["general"],
  applies: (task) =>
    isAutonomousPde(task) &&
    task.jets
      .in(task.polynomial)
      .every(
        ({ variable, by }) => by.length === 0 || task.problem.functions.hiding(task.polynomial, variable).length === 0,
      ),
  run(task) {
    const { variables } = task.jets;
    const wave = inWaveVariable(task, variables);
    const family = byFactors(task, wave, (factor, constants) =>
      solveOrdinary(task, factor, constants.slice(0, factor.jets.order(factor.polynomial))),
    );
    const isFlat = !isFirstOrder(task) && family?.forms.some(([branch]) => isPlane(branch, variables));
    if (
      family &&
      !isFlat &&
      family.forms.some(([branch]) => partsOf(branch).some((part) => variables.some((x) => part.has(x))))
    )
      return closed(family.forms, family.missed);
    const planes = isFlat ? shortestFirst(family?.forms ?? [])[0] : [];
    const solutions = [
      ...freeWaves(task, wave),
      ...planes.map((plane): Candidate => ({ ...plane, kind: "particular" })),
    ];
    if (solutions.at(0)?.kind === "general") return closed([solutions.slice(0, 1)]);
    const reason =
      solutions.length > 0
        ? "its waves are no complete solution"
        : "the ordinary equation of the wave has no closed form that was found";
    return { status: "gave-up", reason, solutions };
  },
};

export const fewerVariables: DirectMethod<JetEquation> = {
  name: "fewer-variables",
  shape: algebraicPartial,
  finds: ["general"],
  applies: (equation) => procedure5.applies(equation) && equation.jets.variables.length > 2,
  run(task) {
    const family = byFactors(task, inWaveVariable(task, task.jets.variables.slice(0, 2)), (factor, constants) => {
      const found = procedure5.run({ ...task, ...factor, constants, parametrization: undefined });
      return found.status === "closed" ? found.forms : [];
    });
    return family
      ? closed(family.forms, family.missed)
      : gaveUp("Procedure 5 fails on the equation in fewer variables");
  },
};
