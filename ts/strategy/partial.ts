// Solves a partial differential equation factor by factor.
import type { Fraction } from "../algebra/fields/fraction.js";
import { solveSystem } from "../algebra/ideal/system.js";
import { combination } from "../algebra/linear/relations.js";
import { withDerivatives, type JetEquation } from "../differential/jets.js";
import type { Answers } from "../answer/answers.js";
import { isExplicit, substituted, termCountOf, withAtoms } from "../problem/candidate.js";
import type { Forms } from "../answer/forms/builder.js";
import { leadingFactors } from "../problem/components.js";
import { withinLimits } from "../problem/guard.js";
import { Search } from "./search.js";
import type { Candidate, Conclusion, Request } from "../problem/method.js";
import { gradientOf, isAutonomous, isFirstOrder, type PartialTask } from "../methods/partial/method.js";
import { PARTIAL_METHODS } from "./partial-methods.js";
import { characteristics, generalSolutions } from "../methods/partial/quasilinear.js";

const SHARE_OF_TIME = 0.4;
/** An explicit solution with at most this many terms for each variable ends the search. */
const SHORT = 16;

/**
 * Grasegger's chapter 4. For v = u − β·x the equation is autonomous exactly if ∂F/∂xᵢ + βᵢ·∂F/∂u = 0; the scale and the
 * shift of u that he also allows make no difference. Returns β·x, or null if there is no such β.
 */
function autonomousShift(equation: JetEquation): Fraction | null {
  const {
    polynomial,
    polynomial: { field },
    jets,
  } = equation;
  if (!polynomial.has(jets.unknown)) return null;
  const slopes = jets.variables.map((x) => polynomial.partial(x).div(polynomial.partial(jets.unknown)).neg());
  const isConstant = slopes.every((slope) => jets.in(slope).length === 0 && jets.variables.every((x) => !slope.has(x)));
  return isConstant
    ? combination(
        field,
        slopes,
        jets.variables.map((x) => field.variable(x)),
      )
    : null;
}

/** The envelope of every complete solution: where F and its derivatives in the pᵢ vanish. */
function singularSolutions(equation: JetEquation): Candidate[] {
  const {
    polynomial,
    polynomial: { field },
    jets,
  } = equation;
  const gradient = gradientOf(equation);
  const conditions = [polynomial, ...gradient.map((p) => polynomial.partial(p))].filter((f) => !f.isZero);
  return solveSystem(field, conditions, [...gradient, jets.unknown]).flatMap(
    ({ values, free, field: { levels } }): Candidate[] => {
      const value = values.get(jets.unknown);
      const isPlain = levels.every((level) => [...free, ...jets.variables].every((v) => !level.dependsOn(v)));
      return value && isPlain && free.every((v) => !value.has(v)) ? [{ kind: "singular", value }] : [];
    },
  );
}

function solveFactor(given: JetEquation, { method: only, constants, steps }: Request, answers: Answers): string[] {
  const {
    polynomial: { field },
    jets,
  } = given;
  const search = new Search(steps);
  const taskFor = (equation: JetEquation): PartialTask => ({
    ...equation,
    constants,
    steps,
    solveOrdinary: (ordinary, remaining) => search.families(ordinary, remaining).flatMap(({ forms }) => forms),
  });
  const unknown = field.variable(jets.unknown);
  const shift = isAutonomous(given) ? null : autonomousShift(given);
  const moved = shift && withDerivatives(given.polynomial, jets, unknown.add(shift), (f, x) => jets.total(f, x));
  const task = taskFor(moved ? { polynomial: field.of(moved.num), jets } : given);
  if (moved) steps.add`With ${unknown.add(shift)} in place of ${unknown}, the equation is autonomous: ${moved} = 0.`;
  const back = (candidate: Candidate): Candidate => {
    if (shift === null) return candidate;
    const inside = substituted(withAtoms(candidate), jets.unknown, unknown.sub(shift));
    return candidate.implicit ? inside : { ...inside, value: inside.value.add(shift) };
  };

  const reasons: string[] = [];
  const pool: { form: readonly Candidate[]; name: string }[] = [];
  const settle = (entries: typeof pool): boolean =>
    answers.addBestOf(
      entries.map(({ form }) => form),
      field,
      (index) => entries[index].name,
    ) !== null;
  const isSolved =
    PARTIAL_METHODS.filter((method) => (only ?? method.name) === method.name && method.applies(task)).some(
      ({ name, run }) => {
        steps.startMethod(name);
        const found: Forms | string =
          withinLimits(field, only ? 1 : SHARE_OF_TIME, () => run(task)) ?? "it met a limit of time or size";
        if (typeof found === "string") steps.add`It stops, since ${found}.`;
        reasons.push(
          `${name}: ${typeof found === "string" ? found : "its solution could not be verified as complete"}`,
        );
        const entries = typeof found === "string" ? [] : found.map((form) => ({ form: form.map(back), name }));
        pool.push(...entries);
        return settle(
          entries.filter(({ form }) => isExplicit(form) && termCountOf(form) <= SHORT * jets.variables.length),
        );
      },
    ) ||
    settle(pool.filter(({ form }) => isExplicit(form))) ||
    settle(pool);

  const extras = (work: () => Forms): Forms => withinLimits(field, SHARE_OF_TIME, work) ?? [];
  const general =
    (only ?? characteristics.name) === characteristics.name &&
    answers.addBestOf(
      extras(() => generalSolutions(taskFor(given))),
      field,
      characteristics.name,
    );
  for (const form of isFirstOrder(given) ? extras(() => singularSolutions(given).map((candidate) => [candidate])) : [])
    answers.addBestOf([form], field, "envelope");
  return isSolved || general
    ? []
    : reasons.length > 0
      ? reasons
      : ["no method applies, and no linear transformation makes the equation autonomous"];
}

export function solvePartial(equation: JetEquation, request: Request, answers: Answers): Conclusion {
  if (request.find !== "general")
    return {
      status: "unsolved",
      message: `no method for find: ${request.find} applies to partial differential equations`,
    };
  gradientOf(equation);
  if (request.steps.wanted) request.steps.nameFunction(equation.jets, "u", "z");
  const reasons = leadingFactors(equation).flatMap((polynomial) =>
    solveFactor({ polynomial, jets: equation.jets }, request, answers),
  );
  return reasons.length === 0
    ? { status: "solved" }
    : { status: "unsolved", message: [...new Set(reasons)].join("; ") };
}
