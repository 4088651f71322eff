// Takes an equation with radicals to one without them, by the first change of variables that leads to a solution.
import { factorOver } from "../algebra/factor/extension.js";
import { primitivePart } from "../algebra/factor/primitive.js";
import { squarefreeFactors, type Power } from "../algebra/factor/squarefree.js";
import type { Answers } from "../answer/answers.js";
import type { JetEquation } from "../differential/jets.js";
import { degreeOf } from "../geometry/hypersurface.js";
import { unless } from "../kernel/errors.js";
import type { Polynomial } from "../kernel/polynomial.js";
import { isSeparable } from "../methods/first-order/closed/separable.js";
import {
  byChangeOfVariables,
  byNorm,
  hasLastingRadical,
  onTypedSheet,
} from "../methods/transforms/radical-coefficients.js";
import { branchCurves, byRadicalCoordinates } from "../methods/transforms/radical-coordinates.js";
import { partsOf, withFunctions, withoutRoots, type Candidate } from "../problem/candidate.js";
import type { Change } from "../problem/change.js";
import { hasUnknown, orderOf, type Equation } from "../problem/equation.js";
import { withinLimits } from "../problem/guard.js";
import type { Conclusion, Request } from "../problem/method.js";
import { soleEquation } from "../problem/problem.js";
import { tentatively } from "../problem/steps.js";
import { varyingRadicals, withRootsAsGenerators } from "../problem/typed.js";

/** Of the time that is left. What the last resort solves, it solves quickly. */
const SHARE_FOR_THE_NORM = 0.85;
/** Algebraic integrals are found quickly, or not at all. */
const SHARE_FOR_INTEGRALS = 0.3;

type Solver = (equation: JetEquation, degree?: number, find?: Request["find"]) => Conclusion;

/** A general solution has a higher degree than was asked for. */
class DegreeExceeded extends Error {}

/** A general solution has other functions than roots. */
class NotAlgebraic extends Error {}

function isSolvedBy(change: Change | null, answers: Answers, solve: Solver): boolean {
  if (change === null) return false;
  answers.back = change.back;
  const { status } = solve(change);
  // New coordinates may have invariant curves that are no functions in the old ones.
  const hasStrayCurve = answers.discredited.size > 0 && answers.solutions.some(({ kind }) => kind === "general");
  answers.discredited.clear();
  return status === "solved" || (hasStrayCurve && change.polynomial.degree(change.jets.nth(1)) === 1);
}

/** A curve of degree n has degree at most n times that of the change in the new variable. Only success is reported. */
function isAlgebraicByChange(equation: Equation, { degree, steps }: Request, answers: Answers, solve: Solver): boolean {
  const { unknown: y, variables } = equation;
  const change = variables.length === 1 && orderOf(equation) === 1 ? byChangeOfVariables(equation, steps) : null;
  if (change === null) return false;
  const back = (given: Candidate): Candidate => {
    const candidate = change.back(given);
    const curve = degree !== undefined && candidate.kind === "general" && withoutRoots(candidate, y, variables);
    const coordinates = [y, ...variables];
    if (
      curve &&
      degreeOf({ polynomial: primitivePart(factorOver(curve, y)[0].base, y, coordinates), coordinates }) > degree
    )
      throw new DegreeExceeded();
    return candidate;
  };
  const attempt = (): boolean =>
    isSolvedBy({ ...change, back }, answers, (image) => solve(image, degree && degree * change.stretch));
  return unless((error) => error instanceof DegreeExceeded, attempt) ?? false;
}

function byGenerators(equation: Equation, answers: Answers, solve: Solver): Conclusion | null {
  answers.back = (candidate) => candidate;
  answers.discredited.clear();
  const kept = soleEquation(withRootsAsGenerators(equation));
  return kept && solve(kept);
}

/**
 * Several radicals that cannot all be made rational have a large norm, and a linear equation needs only their integrals.
 * One of higher order would not be linear after any norm.
 */
function keepsRadicals(equation: Equation): boolean {
  const { polynomial, unknown, derivatives, variables } = equation;
  const jets = [unknown, ...derivatives.map(({ variable }) => variable)];
  const levels = varyingRadicals(equation);
  const isLinear =
    levels.every((level) => !hasUnknown(equation, level)) &&
    jets.every((v) => jets.every((w) => !polynomial.partial(v).has(w)));
  return (
    variables.length === 1 && isLinear && (orderOf(equation) > 1 || (levels.length > 1 && hasLastingRadical(equation)))
  );
}

/** As in √(x³), which is x·√x on one side of 0 and −x·√x on the other. The norm would give a family for each. */
function hasSquareUnderRoot(equation: Equation): boolean {
  const { reader, variables } = equation;
  const isRepeated = ({ base, exponent }: Power<Polynomial>): boolean => exponent > 1 && base.has(variables[0]);
  return (
    variables.length === 1 &&
    varyingRadicals(equation).every((level) => !hasUnknown(equation, level)) &&
    reader.radicals.some(({ radicand: { num, den } }) => squarefreeFactors(num.mul(den)).some(isRepeated))
  );
}

/** A linear equation whose integrals are algebraic gets them explicitly, where its norm gives a curve of high degree. */
function isAlgebraicByIntegrals(equation: Equation, request: Request, answers: Answers, solve: Solver): boolean {
  const isFree = request.degree === undefined && request.method === undefined;
  const kept =
    isFree && orderOf(equation) === 1 && keepsRadicals(equation) && soleEquation(withRootsAsGenerators(equation));
  if (!kept) return false;
  answers.back = (candidate) => {
    const { functions } = withFunctions(candidate);
    const generators = partsOf(candidate)
      .flatMap((part) => functions.parts(part))
      .flatMap((part) => functions.within(part));
    if (generators.some(([, { kind }]) => kind !== "root")) throw new NotAlgebraic();
    return candidate;
  };
  const attempt = (): Conclusion | null =>
    withinLimits(kept.polynomial.field, SHARE_FOR_INTEGRALS, () => solve(kept, undefined, "general"));
  return unless((error) => error instanceof NotAlgebraic, attempt)?.status === "solved";
}

/** The methods for equations with functions are the last resort. They keep the radicals, so that an integral may hold one. */
function byNormOrGenerators(
  equation: Equation,
  norm: Change,
  answers: Answers,
  solve: Solver,
  dropNorm: () => void,
): Conclusion {
  const conclusion = withinLimits(norm.polynomial.field, SHARE_FOR_THE_NORM, () => solve(norm));
  if (conclusion?.status === "solved" || answers.solutions.some(({ kind }) => kind === "general"))
    return conclusion ?? { status: "solved" };
  dropNorm();
  const last = byGenerators(equation, answers, solve);
  return (last?.status === "solved" ? last : (conclusion ?? last)) ?? { status: "unsolved" };
}

export function solveWithRadicals(equation: Equation, request: Request, answers: Answers, solve: Solver): Conclusion {
  const { find, steps } = request;
  const norm = byNorm(equation);
  // Separated variables keep their radicals in the form of the tables.
  const separates =
    equation.variables.length === 1 &&
    orderOf(equation) === 1 &&
    isSeparable(norm.polynomial, equation.variables[0], equation.unknown, norm.jets.nth(1));
  if (
    find === "general" &&
    (keepsRadicals(equation) || hasSquareUnderRoot(equation)) &&
    tentatively(steps, () => byGenerators(equation, answers, solve)?.status === "solved")
  )
    return { status: "solved" };
  if (
    find === "algebraic-general" &&
    [isAlgebraicByIntegrals, isAlgebraicByChange].some((isSolved) =>
      tentatively(steps, () => isSolved(equation, request, answers, solve)),
    )
  )
    return { status: "solved" };
  if (find === "general" && !separates) {
    if (tentatively(steps, () => isSolvedBy(byChangeOfVariables(equation, steps), answers, solve)))
      return { status: "solved" };
    if (tentatively(steps, () => isSolvedBy(byRadicalCoordinates(equation, steps), answers, solve))) {
      answers.back = norm.back;
      for (const candidate of branchCurves(equation))
        answers.addBestOf([[candidate]], norm.polynomial.field, "discriminant");
      return { status: "solved" };
    }
  }
  answers.back = find === "algebraic-general" ? (candidate) => onTypedSheet(equation, candidate) : norm.back;
  const mark = steps.mark();
  if (steps.wanted) steps.nameFunction(norm.jets, "y", "x");
  steps.add`Clearing the radicals gives ${norm.polynomial} = 0.`;
  const conclusion =
    find === "general" && equation.variables.length === 1
      ? byNormOrGenerators(equation, norm, answers, solve, () => steps.cut(mark))
      : solve(norm);
  const claimsAll = conclusion.status === "none" || find === "rational" || find === "polynomial";
  const isProved = find !== "general" && !answers.hasDroppedBranch && !equation.reader.hasPlacedRadical;
  return conclusion.status === "unsolved" || answers.hasConditions || !claimsAll || isProved
    ? conclusion
    : { status: "unsolved", message: "the signs of the radicals are known only numerically" };
}
