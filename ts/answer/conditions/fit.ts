// Fits a solution's constants to conditions, exactly. What it finds may be on another branch, so it is checked afterwards.
import type { Assignment } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { limitOf } from "../../calculus/limits/limit.js";
import { Suppositions } from "../../calculus/limits/suppositions.js";
import type { DifferentialField } from "../../differential/field.js";
import { rootIndex } from "../../differential/generators.js";
import { refuseZeroDivisor, unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { mapSides, partsOf, substituted, type Auxiliary, type Candidate } from "../../problem/candidate.js";
import { centred, withScaledPowers } from "./centred.js";
import { solveForConstants } from "./constants.js";
import { offTheCuts } from "./cuts.js";
import { equationsFor, type ConstantEquations } from "./equations.js";
import { inHyperbolicFunctions } from "./hyperbolic.js";
import { withConstantsOutside, withDefiniteIntegrals } from "./integrals.js";
import { Locus } from "./locus.js";
import { poleConditions } from "./poles.js";
import type { FitTask } from "./task.js";
import { fitElliptic } from "./weierstrass.js";

export interface Fitted {
  readonly candidate: Candidate;
  /** The values at the first place of the symbols that move, where they are known. */
  readonly start: Assignment;
  /** The family, the equations that the conditions gave for its constants, and their solution. */
  readonly working?: Working;
}

export interface Working {
  readonly family: Candidate;
  /** Only for an explicit family. */
  readonly equations: readonly Fraction[];
  readonly values: Assignment;
}

/** A lone root of a binomial is written as a radical. */
function withRadical(task: FitTask, candidate: Candidate): Candidate {
  const [root, ...others] = candidate.auxiliary?.filter(({ isRoot }) => isRoot) ?? [];
  if (root === undefined || others.length > 0) return candidate;
  const binomial = root.left.sub(root.right);
  if (binomial.num.collect(root.variable).length !== 2 || task.constants.some((v) => binomial.has(v))) return candidate;
  const [fit] = solveForConstants(task.functions, [binomial], [root.variable], task.sample());
  const auxiliary = candidate.auxiliary?.filter((each) => each !== root);
  return fit?.values.length === 1
    ? substituted({ ...candidate, auxiliary: auxiliary?.length ? auxiliary : undefined }, ...fit.values[0])
    : candidate;
}

/** The member at a value of a constant, or at infinity, as a limit if it has to be. */
function memberAt(task: FitTask, candidate: Candidate, constant: Variable, value: Fraction | null): Candidate | null {
  const direct = value && unlessUndefined(() => substituted(candidate, constant, value));
  if (direct || candidate.implicit || candidate.auxiliary) return direct;
  const limit = (f: Fraction): Fraction =>
    limitOf(f, constant, { at: value, side: 1 }, new Suppositions(task.sample()))?.value ?? refuseZeroDivisor();
  return unlessUndefined(() => mapSides(candidate, limit));
}

function withValues(task: FitTask, candidate: Candidate, values: Assignment): Candidate | null {
  return values.reduce<Candidate | null>((each, [v, value]) => each && memberAt(task, each, v, value), candidate);
}

/** By minors, which divides by nothing. */
export function determinantOf(rows: readonly (readonly Fraction[])[]): Fraction {
  const terms = rows.map(([lead], k) =>
    lead.isZero || rows.length === 1
      ? lead
      : lead.mul(determinantOf(rows.toSpliced(k, 1).map((row) => row.slice(1)))).mul(k % 2 === 0 ? 1 : -1),
  );
  return terms.reduce((sum, term) => sum.add(term));
}

function isLinearIn({ functions }: FitTask, equations: readonly Fraction[], constants: readonly Variable[]): boolean {
  const isOpen = (f: Fraction): boolean => constants.some((v) => functions.dependsOn(f, v));
  return equations.every((f) => constants.every((v) => functions.hiding(f, v).length === 0 && !isOpen(f.partial(v))));
}

/** What must not vanish for 0 to be the only solution of homogeneous linear equations. With a right side it shows as a denominator. */
function uniquenessConditions(task: FitTask, given: readonly Fraction[], constants: readonly Variable[]): Fraction[] {
  const { functions, parameters, places } = task;
  const equations = given.filter(({ isZero }) => !isZero);
  if (places.length < 2 || parameters.length === 0 || equations.length !== constants.length || constants.length === 0)
    return [];
  if (
    !isLinearIn(task, equations, constants) ||
    equations.some((f) => !constants.reduce((g, v) => g.substitute(v, 0), f).isZero)
  )
    return [];
  const determinant = functions.reduce(determinantOf(equations.map((f) => constants.map((v) => f.partial(v)))));
  return determinant.isZero
    ? []
    : [shortestOf(functions, determinant), ...poleConditions(task, determinant.field.of(determinant.den))];
}

/** The shortest way to write it, without a factor that is a square root. */
function shortestOf(functions: DifferentialField, given: Fraction): Fraction {
  const f = functions.within(given).reduce((g, [root, generator]) => {
    const divided =
      rootIndex(generator) === 2 ? functions.reduce(g.mul(g.field.variable(root))).div(generator.args[0]) : g;
    return divided.den.equals(g.den) ? divided : g;
  }, given);
  const independent = functions.independent(f);
  return [independent, inHyperbolicFunctions(functions, independent)].reduce(
    (a, b) => (b.num.termCount < a.num.termCount ? b : a),
    f,
  );
}

export interface LinearEquations {
  /** The members that have limits at the places. */
  readonly family: Candidate;
  readonly equations: readonly Fraction[];
  readonly constants: readonly Variable[];
}

/** Null unless the family is explicit, and the conditions are linear in its constants. */
export function linearEquations(task: FitTask, given: Candidate, sample = task.sample()): LinearEquations | null {
  const family = withDefiniteIntegrals(task, withConstantsOutside(task, given));
  const constants = task.constantsOf(family);
  const system = family.implicit || family.auxiliary ? null : equationsFor(task, family, new Suppositions(sample));
  if (system === null || !isLinearIn(task, system.equations, constants)) return null;
  if (!system.areObstacles) return { family, equations: system.equations, constants };
  const [first] = solveForConstants(task.functions, system.equations, constants, task.sample());
  const bounded = first?.values.length ? withValues(task, family, first.values) : null;
  return bounded && linearEquations(task, bounded, sample);
}

function solved(task: FitTask, candidate: Candidate, { equations, copies }: ConstantEquations): Fitted[] {
  const { functions } = task;
  const constants = task.constantsOf(candidate);
  const unknowns = [...copies.flat(), ...constants];
  const nonZero = copies.flat().length === 0 ? uniquenessConditions(task, equations, constants) : [];
  const { moving } = new Locus(task, candidate);
  return solveForConstants(functions, equations, unknowns, task.sample()).flatMap(({ values, left }): Fitted[] => {
    const fitted = withValues(task, candidate, values);
    if (fitted === null) return [];
    // What could not be solved for stays a constant with an equation.
    const open = unknowns.filter((v) => left.some((f) => functions.dependsOn(f, v)));
    const unsolved = left.filter((f) => open.some((v) => functions.dependsOn(f, v)));
    const isStray = (v: Variable): boolean =>
      partsOf(fitted).some((part) => part.has(v)) && !open.slice(0, unsolved.length).includes(v);
    if (unsolved.length > open.length || copies.flat().some(isStray)) return [];
    const roots = unsolved.map((f, k): Auxiliary => ({
      variable: open[k],
      left: f,
      right: functions.field.zero,
      isRoot: true,
    }));
    const auxiliary = [...(fitted.auxiliary ?? []), ...roots];
    const member = mapSides({ ...fitted, auxiliary: auxiliary.length > 0 ? auxiliary : undefined }, (f) =>
      functions.simplified(f),
    );
    const start = moving.flatMap((v, j) => {
      const value = unlessUndefined(() =>
        values.reduce((f, pair) => functions.substitute(f, ...pair), functions.field.variable(copies[0][j])),
      );
      return value === null || value.has(copies[0][j]) ? [] : [[v, value] as const];
    });
    const working = {
      family: candidate,
      equations: moving.length > 0 ? [] : equations,
      values: values.filter(([v]) => constants.includes(v)),
    };
    return [{ candidate: { ...member, nonZero }, start, working }];
  });
}

/** The members where these vanish, fitted in their turn. */
function fitWhere(task: FitTask, candidate: Candidate, equations: readonly Fraction[]): Fitted[] {
  return solveForConstants(task.functions, equations, task.constantsOf(candidate), task.sample()).flatMap(
    ({ values, left }) => {
      const member = values.length > 0 && left.length === 0 ? withValues(task, candidate, values) : null;
      return member ? fit(task, member) : [];
    },
  );
}

function fit(task: FitTask, candidate: Candidate): Fitted[] {
  const { functions } = task;
  const constants = task.constantsOf(candidate);
  const isOpen = (f: Fraction): boolean => constants.some((v) => functions.dependsOn(f, v));
  const at = (suppositions: Suppositions): Fitted[] => {
    const system = unlessUndefined(() => equationsFor(task, candidate, suppositions));
    if (system === null) return [];
    if (!system.areObstacles) return solved(task, candidate, system);
    // An obstacle that takes the last constant is an eigenvalue condition.
    const isLast = constants.length === 1 && task.places.length > 1 && system.equations.length === 1;
    const factors = isLast ? [system.equations[0].partial(constants[0]), ...poleConditions(task, system.divisor)] : [];
    const nonZero = factors.filter((f) => !f.isZero && !isOpen(f));
    return fitWhere(task, candidate, system.equations).map((fitted) => ({
      ...fitted,
      candidate: { ...fitted.candidate, nonZero: [...nonZero, ...(fitted.candidate.nonZero ?? [])] },
    }));
  };
  const sample = task.sample();
  const suppositions = new Suppositions(sample);
  const generic = at(suppositions);
  // A limit that took the sign of a constant is taken again with the other, and where a leading term vanishes.
  const signed = constants.filter((v) => suppositions.positive.some((f) => functions.dependsOn(f, v)));
  const mirrored = signed.flatMap((v) =>
    at(new Suppositions(sample.with([v], [sample.of(functions.field.variable(v)).mul(-3)]))),
  );
  const special = [...suppositions.positive, ...suppositions.nonZero].filter(isOpen);
  return [
    ...generic,
    ...mirrored,
    ...(generic.length > 0 && signed.length === 0 ? [] : special.flatMap((f) => fitWhere(task, candidate, [f]))),
  ];
}

/** An inverse trigonometric function has a bounded range, so a periodic equation's family is also moved towards the given value. */
function withHalfTurns(task: FitTask, family: Candidate): Candidate[] {
  const {
    functions,
    typed,
    x,
    unknowns: [y],
    places: [place],
  } = task;
  const value = task.valueAt(place, 0);
  const isPeriodic = typed.polynomials.some((f) =>
    functions.hiding(f, y).some(([, { kind }]) => kind === "trigonometric"),
  );
  if (
    !value ||
    !isPeriodic ||
    !functions.hiding(family.value, x).some(([, { name }]) => /^a(sin|cos|tan|cot)$/.test(name))
  )
    return [];
  const nearest = Math.round(task.sample().of(value).parts[0] / Math.PI);
  return [nearest, nearest - 1, nearest + 1]
    .filter((count) => count !== 0 && Number.isSafeInteger(count))
    .map((count) => ({ ...family, value: family.value.add(functions.call("pi").mul(count)) }));
}

/** The members of a family that may meet the conditions, in batches. A later batch matters only if the earlier ones fail. */
export function* fitsOf(task: FitTask, given: Candidate): Generator<Fitted[]> {
  const family = withRadical(task, given);
  const elliptic = fitElliptic(task, family);
  if (elliptic) return yield elliptic.map((candidate) => ({ candidate, start: [] }));
  const placed = withScaledPowers(task, centred(task, withConstantsOutside(task, family)));
  const prepared = withDefiniteIntegrals(task, offTheCuts(task, placed));
  yield fit(task, prepared);
  if (prepared.implicit || prepared.auxiliary) return;
  for (const turned of withHalfTurns(task, prepared)) yield fit(task, turned);
  for (const constant of task.constantsOf(prepared))
    for (const value of [null, task.functions.field.zero]) {
      const isLinear =
        partsOf(prepared).every((part) => !part.den.has(constant)) &&
        task.functions.hiding(prepared.value, constant).length === 0;
      const member = isLinear ? null : memberAt(task, prepared, constant, value);
      if (member) yield fit(task, member);
    }
}
