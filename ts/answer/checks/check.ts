// Whether one branch of a solution, with its principal values, meets all the conditions, and for which signs of the parameters.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { Suppositions } from "../../calculus/limits/suppositions.js";
import type { Valuation } from "../../calculus/limits/valuation.js";
import { symbolNames } from "../../expression/tree.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Complex } from "../../numeric/complex.js";
import { findZero } from "../../numeric/newton.js";
import { DOUBLES } from "../../numeric/reals.js";
import { partsOf, type Candidate } from "../../problem/candidate.js";
import { randomValues } from "../../verify/branch.js";
import { isAnalytic } from "./analytic.js";
import { Branch } from "./branch.js";
import { equationsFor } from "../conditions/equations.js";
import { Locus } from "../conditions/locus.js";
import { hasBranches, hasPrincipalValues, residualOf } from "./principal.js";
import { neededSigns } from "./signs.js";
import type { FitTask } from "../conditions/task.js";

/** The relative miss of a condition that rounding explains: at its place, and `step` beside a place where the form is 0/0. */
const MISS = { atPlace: 1e-7, beside: 1e-3, step: 1e-9 };
/** Newton's method starts at this many points of an implicit or parametric solution. */
const STARTS = 12;
/** Of positive values of the parameters. They are enough to meet both signs of a difference. */
const SAMPLES = 8;
/** An explicit solution is followed to this share of the way from each place, where it may be singular, and this far towards infinity. */
const [MARGIN, FAR] = [1e-3, 12];
/** A branch that ends within this share of the way from a place has reached it. */
const ARRIVAL = 1e-6;
/** On the way, a larger residual is that of another branch of the equation's radicals. */
const STRAY_RESIDUAL = 1e-2;
/** The distance from the first place at which a branch has to exist. */
const FIRST_STEP = 0.02;

class Check {
  private readonly locus: Locus;
  private readonly branch: Branch;
  private readonly isBranched: boolean;

  constructor(
    private readonly task: FitTask,
    private readonly member: Candidate,
  ) {
    this.locus = new Locus(task, member);
    this.branch = new Branch(task, this.locus);
    this.isBranched = hasBranches(task.typed);
  }

  /** With a value for each constant root. */
  private withRoots(sample: Valuation, attempt = 0): Valuation | null {
    const roots = this.member.auxiliary?.filter(({ isRoot }) => isRoot) ?? [];
    if (roots.length === 0) return sample;
    const variables = roots.map(({ variable }) => variable);
    const zero = findZero(
      (values) => roots.map(({ left, right }) => sample.with(variables, values).of(left.sub(right))),
      // A real root is looked for first.
      variables.map(randomValues(attempt)).map((value) => (2 * attempt < STARTS ? value.real : value)),
    );
    return zero ? sample.with(variables, zero) : attempt < STARTS ? this.withRoots(sample, attempt + 1) : null;
  }

  private isAllowed = (point: Valuation): boolean =>
    !this.isBranched || !((residualOf(this.task, this.locus, point)?.share ?? 0) > STRAY_RESIDUAL);

  private near(sample: Valuation, guess: readonly Complex[], offset: number): Valuation | null {
    const [{ at, side }] = this.task.places;

    return this.branch.pointAt(
      sample,
      at ? sample.of(at).add(offset * side) : Complex.of(DOUBLES, side * (FAR / 4 + offset)),
      guess,
    );
  }

  /** A real problem at several places has complex solutions too, which go round a pole or a zero. Nobody means those. */
  private isRealAt(point: Valuation): boolean {
    const { task, member } = this;
    const given = task.requirements.flatMap(({ terms, value }) => [
      ...terms.map(({ weight }) => weight),
      ...(value ? [value] : []),
    ]);
    const sides = task.typed.text.relations.flatMap(({ left, right }) => [left, right]);
    if (
      symbolNames(...sides).includes("I") ||
      given.some((f) => !point.of(f).isReal) ||
      task.constantsOf(member).length > 0
    )
      return true;
    const value = point.of(this.locus.jet(0, 0));
    return !(value.imaginary.size > MISS.beside * value.size);
  }

  /** For an explicit solution: whether nothing breaks it between the places. Steps and impulses rightly do. */
  private isJoined(sample: Valuation): boolean {
    const { task } = this;
    const { functions, x, places } = task;
    const parts = partsOf(this.member);
    const inside = parts.flatMap((part) => functions.hiding(part, x)).map(([, { name }]) => name);
    if (places.length < 2 || inside.some((name) => /^(Heaviside|DiracDelta)/.test(name))) return true;
    const finite = places.flatMap(({ at }) => (at ? [sample.of(at).parts[0]] : []));
    const positions = places.map(({ at, side }) => (at ? sample.of(at).parts[0] : (finite.at(0) ?? 0) + side * FAR));
    const [left, right] = [Math.min(...positions), Math.max(...positions)];
    if (!this.isRealAt(sample.with([x], [Complex.of(DOUBLES, left + (right - left) / Math.E)]))) return false;
    const isPlain = (_: Variable, k: number): boolean =>
      isAnalytic(functions, this.locus.jet(k, 0), x, left * right >= 0);
    if (!this.isBranched && task.unknowns.every(isPlain)) return true;
    const [from, to] = [MARGIN, 1 - MARGIN].map((share) => Complex.of(DOUBLES, left + share * (right - left)));
    const end = this.branch.follow(sample, sample.with([x], [from]), to, this.isAllowed);
    return this.branch.position(end).sub(to).size <= ARRIVAL * (right - left);
  }

  /** A point just beside the first place that passes the test. The moving symbols may be at a branch point, so both sides of that are tried. */
  private beside(
    sample: Valuation,
    guess: readonly Complex[],
    isGood: (point: Valuation) => boolean,
  ): Valuation | null {
    for (const step of [MISS.step, Math.sqrt(MISS.step)])
      for (const shift of [MISS.step, -MISS.step]) {
        const point = this.near(
          sample,
          guess.map((value) => value.add(shift)),
          step,
        );
        if (point && isGood(point)) return point;
      }
    return null;
  }

  /** At a turning point, one sign of a root has the branch to the right and the other that to the left. */
  private goesOn(sample: Valuation, state: readonly Complex[]): boolean {
    const size = 1 + Math.max(...state.map((value) => value.size));
    return [FIRST_STEP, FIRST_STEP ** 2].some((step) =>
      [0, step ** 2, -(step ** 2), step, -step, Math.sqrt(step), -Math.sqrt(step)].some((shift) => {
        const next = this.near(
          sample,
          state.map((value) => value.add(shift)),
          step,
        );
        return next !== null && this.branch.state(next).every((value, k) => value.sub(state[k]).size < size);
      }),
    );
  }

  /** For the others: whether the conditions hold on the branch through this point near the first place. */
  private holdsFrom(sample: Valuation, guess: readonly Complex[]): boolean {
    const { task, locus, branch } = this;
    const meets = (points: readonly Valuation[], tolerance: number): boolean =>
      task.requirements.every(({ terms, value }) => {
        if (value === null || terms.some(({ place }) => task.places.indexOf(place) >= points.length)) return true;
        const goal = sample.of(value);
        const miss = terms.reduce(
          (rest, { weight, unknown, order, place }) =>
            rest.sub(points[task.places.indexOf(place)].of(weight.mul(locus.jet(unknown, order)))),
          goal,
        );
        return miss.size < tolerance * (1 + goal.size);
      });
    // Where it is not defined at the place itself, it is taken just beside it.
    const exact = this.near(sample, guess, 0);
    const isExact =
      exact !== null &&
      task.requirements.every(({ terms }) =>
        terms.every(({ unknown, order }) => exact.of(locus.jet(unknown, order)).isFinite),
      );
    const start = isExact
      ? meets([exact], MISS.atPlace)
        ? exact
        : null
      : this.beside(sample, guess, (point) => meets([point], MISS.beside));
    if (start === null) return false;
    const state = branch.state(start);
    if (!this.goesOn(sample, state)) return false;
    if (
      this.isBranched &&
      !hasPrincipalValues(task, locus, (offset) =>
        this.near(
          sample,
          state.map((value) => value.add(offset)),
          offset,
        ),
      )
    )
      return false;
    const goals = task.places.slice(1).map(({ at }) => sample.of(at as Fraction));
    const inside = (goal: Complex): Complex => goal.sub(branch.position(start)).div(Math.E).add(branch.position(start));
    if (goals.some((goal) => !this.isRealAt(branch.follow(sample, start, inside(goal), this.isAllowed)))) return false;
    const ends = goals.map((goal) => branch.follow(sample, start, goal, this.isAllowed));
    const gaps = ends.map(
      (end, k) => branch.position(end).sub(goals[k]).size / branch.position(start).sub(goals[k]).size,
    );
    return (
      gaps.every((gap) => gap <= ARRIVAL) &&
      meets([start, ...ends], isExact && gaps.every((gap) => gap < MISS.step) ? 10 * MISS.atPlace : MISS.beside)
    );
  }

  private holdsImplicitly(sample: Valuation): boolean {
    const { task, locus, branch } = this;
    const [place] = task.places;
    const given = task.unknowns.map((_, k) => task.valueAt(place, k));
    const misses = given
      .flatMap((value, k) => (value ? [locus.jet(k, 0).sub(value)] : []))
      .slice(0, locus.moving.length);
    const isKnown = locus.moving.every((v) => given[task.unknowns.indexOf(v)] !== undefined);
    return Array.from({ length: isKnown ? 1 : STARTS }).some((_, attempt) => {
      const guess = locus.moving.map((v) => {
        const value = given[task.unknowns.indexOf(v)];
        return value ? sample.of(value) : randomValues(attempt)(v);
      });
      // A parameter is found from the value of the unknown first, which keeps it off other sheets.
      const onValue =
        !isKnown &&
        misses.length > 0 &&
        attempt % 2 === 0 &&
        branch.pointAt(sample, sample.of(place.at as Fraction), guess, misses);
      return this.holdsFrom(sample, onValue ? branch.state(onValue) : guess);
    });
  }

  /** What has to be positive, or null if it fails. */
  run(): Fraction[] | null {
    const { task, locus, member } = this;
    const count = task.parameters.length === 0 ? 1 : SAMPLES;
    const samples = Array.from({ length: count }, (_, k) => this.withRoots(task.sample(k))).filter(
      (sample) => sample !== null,
    );
    if (locus.moving.length > 0)
      return task.places.every(({ at }) => at) &&
        samples.slice(0, SAMPLES / 2).some((sample) => this.holdsImplicitly(sample))
        ? []
        : null;
    let residuals: readonly Fraction[] | undefined;
    for (const sample of samples) {
      const suppositions = new Suppositions(sample);
      const system = residuals ? null : equationsFor(task, member, suppositions);
      const own =
        residuals ?? (system?.areObstacles === false ? system.equations.filter(({ isZero }) => !isZero) : undefined);
      // Limits that took no sign are the same for all samples.
      if (suppositions.positive.length === 0 && (residuals = own) === undefined) return null;
      const holds = (at: Valuation): boolean =>
        own !== undefined &&
        own.every((f) => at.share(f) < MISS.atPlace) &&
        (!this.isBranched || hasPrincipalValues(task, locus, (offset) => this.near(at, [], offset)));
      if (!holds(sample) || !this.isJoined(sample)) continue;
      if (own?.length === 0 && !this.isBranched) return suppositions.positive;
      const [{ at }] = task.places;
      const atStart = [0, 1].flatMap(
        (order) => (at && unlessUndefined(() => task.functions.substitute(locus.jet(0, order), task.x, at))) ?? [],
      );
      const needed = neededSigns(
        task,
        [...(own ?? []), ...atStart],
        [sample, ...samples],
        (other) => suppositions.positive.some((f) => other.of(f).parts[0] < 0) || holds(other),
      );
      return needed && [...suppositions.positive, ...needed];
    }
    return null;
  }
}

/** What has to be positive for it to meet the conditions. Null if it does not, even for positive parameters. */
export function meetsConditions(task: FitTask, member: Candidate): Fraction[] | null {
  return new Check(task, member).run();
}
