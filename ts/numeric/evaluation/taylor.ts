// Taylor's method for F(x, y, …, y⁽ⁿ⁾) = 0. The k-th coefficient of F is linear in that of y⁽ⁿ⁾, with the separant as its
// slope, so the equation need not be solved for y⁽ⁿ⁾. The last coefficients estimate the radius of convergence, and a
// step of e⁻² of that, at the order −ln(tolerance)/2, keeps the error below the tolerance (Jorba and Zou).
// For a system the separant is the Jacobian in the highest derivatives.
import { Reader } from "../../expression/reader.js";
import { negation, symbol, type Relation } from "../../expression/tree.js";
import type { Complex } from "../complex.js";
import { solveSquareFor } from "../newton.js";
import type { Evaluator } from "./evaluate.js";
import { Tape, type Series, type Switch } from "./tape.js";

const STEP_SHARE = Math.exp(-2);
/** A first step that is a smaller share of the unit is taken again in a shorter unit, at most so many times. */
const [SHORT_REACH, MAX_RESCALINGS] = [0.01, 8];
const FADED_BITS = 17;
const FADED_STEP = 1e-5;
/** The argument of a switch is looked at in this many points of a step. */
const SWITCH_SAMPLES = 32;
/** A switch that turns within this share of a step has turned at once. */
const AT_ONCE = 1e-9;

export interface NumericOde {
  readonly relation: Relation;
  readonly unknown: string;
  readonly variable: string;
  readonly order: number;
}

export interface NumericSystem {
  readonly relations: readonly Relation[];
  readonly unknowns: readonly string[];
  readonly variable: string;
  readonly orders: readonly number[];
}

export interface Stop {
  readonly at: Complex;
  readonly reason: "pole" | "branch point" | "singular point";
}

/** The keys of y, y′, …, y⁽ⁿ⁾. */
export function jetKeys({ unknown, variable, order }: Omit<NumericOde, "relation">): string[] {
  return Array.from({ length: order + 1 }, (_, k) =>
    Reader.keyOf(
      k === 0 ? symbol(unknown) : { kind: "derivative", name: unknown, by: Array<string>(k).fill(variable) },
    ),
  );
}

/** The same for each unknown. */
export function systemKeys({ unknowns, variable, orders }: NumericSystem): string[][] {
  return unknowns.map((unknown, j) => jetKeys({ unknown, variable, order: orders[j] }));
}

function valueOf(series: Series, t: Complex): Complex {
  return series.reduceRight((sum, coefficient) => sum.mul(t).add(coefficient));
}

/** By bisection, for a test that fails at `low` and holds at `high`. */
function firstWhere(holds: (t: number) => boolean, low: number, high: number): number {
  for (let k = 0; k < 52; k++)
    [low, high] = holds((low + high) / 2) ? [low, (low + high) / 2] : [(low + high) / 2, high];
  return high;
}

export class TaylorSolver {
  stop: Stop | null = null;
  private readonly tape: Tape;
  private readonly residuals: Series[];
  /** Those of the jets that are the unknowns, and that are their highest derivatives. */
  private readonly unknowns: Series[];
  private readonly tops: Series[];
  private readonly abscissa: Series = [];
  /** Of y, …, y⁽ⁿ⁾ in t, where the variable is x + unit·t. */
  private readonly jets: Series[];
  private readonly terms: number;
  private unit: Complex;
  /** The series hold up to this t. */
  private reach = 0;
  private travelled = 0;
  private largest: number[] = [];
  /** Where the present step ends because a function changes its formula. */
  private turn: { t: Complex; switched: Switch } | null = null;
  /** How many steps in a row have ended at once. */
  private stalls = 0;

  /** `state` has y, …, y⁽ⁿ⁾ at x for each unknown, and `direction` the length 1. A step below `leastStep` times the way so far means a singularity. */
  constructor(
    given: NumericOde | NumericSystem,
    constants: Evaluator,
    private x: Complex,
    state: readonly Complex[],
    direction: Complex,
    bits: number,
    private readonly leastStep: number,
  ) {
    const ode =
      "relations" in given
        ? given
        : { relations: [given.relation], unknowns: [given.unknown], variable: given.variable, orders: [given.order] };
    const keys = systemKeys(ode);
    this.jets = state.map((value) => [value]);
    const inputs = new Map(keys.flat().map((key, k) => [key, this.jets[k]]));
    [this.unknowns, this.tops] = [0, -1].map((end) => keys.map((each) => inputs.get(each.at(end) ?? "") ?? []));
    this.terms = Math.ceil((bits * Math.LN2) / 2) + 3;
    this.unit = direction;
    this.tape = new Tape(inputs.set(ode.variable, this.abscissa), constants, x.lift(0));
    this.residuals = ode.relations.map(({ left, right }) =>
      this.tape.compile({ kind: "sum", terms: [left, negation(right)] }),
    );
    this.expand();
    // The radius is estimated well only if the unit is about as long, which `advance` sees to from then on.
    for (let count = 0; count < MAX_RESCALINGS && this.reach < SHORT_REACH && !this.stop && !this.turn; count++) {
      this.unit = this.unit.mul(this.reach / STEP_SHARE);
      this.expand();
    }
  }

  /** The separant's inverse, once the tape has its coefficients of order 0. */
  private inverseSeparant(): Complex[][] {
    const { tape, jets, abscissa, residuals, tops, unit } = this;
    const columns = tops.map((top) => {
      for (const series of [abscissa, ...jets]) series[1] = unit.lift(Number(series === top));
      tape.run(1);
      return residuals.map((residual) => residual[1]);
    });
    const rows = residuals.map((_, i) => columns.map((column) => column[i]));
    return solveSquareFor(
      rows,
      rows.map((row, i) => row.map((_, j) => unit.lift(Number(i === j)))),
    );
  }

  /** The highest derivatives may jump where a function changes its formula, so Newton's method finds them again. */
  private settleTops(): void {
    for (let count = 0; count < 10 + Math.log2(this.x.reals.bits); count++) {
      const errors = this.residuals.map(([value]) => value);
      const steps = this.inverseSeparant().map((row) => row.map((c, i) => c.mul(errors[i])).reduce((a, b) => a.add(b)));
      this.tops.forEach((top, j) => (top[0] = top[0].sub(steps[j])));
      this.tape.run(0);
      if (
        steps.every(
          (step, j) => step.isZero || step.isNegligibleIn(this.tops[j][0].abs().add(1), this.x.reals.bits / 4),
        )
      )
        return;
    }
    for (const top of this.tops) top[0] = top[0].lift(NaN);
  }

  private expand(): void {
    const { tape, jets, abscissa, residuals, tops, unit, terms } = this;
    const zero = unit.lift(0);
    abscissa[0] = this.x;
    tape.run(0);
    if (tape.switches.length > 0) this.settleTops();
    const inverse = this.inverseSeparant();
    for (let k = 1; k <= terms; k++) {
      abscissa[k] = k === 1 ? unit : zero;
      jets.forEach((series, j) => (series[k] = tops.includes(series) ? zero : jets[j + 1][k - 1].mul(unit).div(k)));
      tape.run(k);
      const errors = residuals.map((residual) => residual[k]);
      tops.forEach(
        (top, j) => (top[k] = inverse[j].reduce((sum, c, i) => (c.isZero ? sum : sum.sub(c.mul(errors[i]))), zero)),
      );
      tape.run(k);
    }
    const separant = inverse
      .flat()
      .reduce((a, b) => (b.size > a.size ? b : a))
      .inv();
    // A series may have gaps, so the whole upper half is looked at.
    const radii = [...jets, ...tape.switches.map(({ argument }) => argument)].flatMap((series) => {
      const scale = Math.max(...series.slice(0, 3).map(({ magnitude }) => magnitude), -this.x.reals.bits);
      return series.map((c, k) => (k > terms / 2 ? 2 ** ((scale - c.magnitude) / k) : Infinity));
    });
    this.reach = Math.min(...radii, 16) * STEP_SHARE;
    const isDefined = !Number.isNaN(this.reach) && jets.every((series) => series.every((c) => c.isFinite));
    // Where the separant or a root tends to 0, rounding errors hide the singularity long before the steps are that short.
    const divisors = [separant, ...tape.roots.map(({ series }) => series[0])].map(({ magnitude }) => magnitude);
    this.largest = divisors.map((magnitude, k) => Math.max(magnitude, this.largest[k] ?? -Infinity));
    const isFading = divisors.some((magnitude, k) => magnitude < this.largest[k] - FADED_BITS);
    const step = (this.reach * unit.size) / (this.travelled + this.x.size / 1e3);
    if (!isDefined) this.halt(0, "singular point");
    else if (step < this.leastStep || (isFading && step < FADED_STEP)) this.halt(0, this.kindOfSingularity());
    else this.findRamification();
    this.findTurn();
  }

  /** Ends the step where the argument of a switch first has the wrong sign. */
  private findTurn(): void {
    this.turn = null;
    for (const switched of this.reach > 0 ? this.tape.switches : []) {
      const { argument, side } = switched;
      const hasTurned = (t: number): boolean => valueOf(argument, this.x.lift(t)).parts[0] * side < 0;
      const samples = Array.from({ length: SWITCH_SAMPLES }, (_, k) => (this.reach * (k + 1)) / SWITCH_SAMPLES);
      const beyond = samples.find(hasTurned);
      if (beyond === undefined) continue;
      const rough = firstWhere(hasTurned, beyond - samples[0], beyond);
      const slope = argument.slice(1).map((c, k) => c.mul(k + 1));
      let t = this.x.lift(rough);
      // Newton's method adds the digits that doubles lack.
      for (let bits = 26; bits < t.reals.bits; bits *= 2) {
        const next = t.sub(valueOf(argument, t).real.div(valueOf(slope, t).real));
        if (next.sub(rough).size < AT_ONCE * rough) t = next;
      }
      [this.turn, this.reach, this.stop] = [{ t, switched }, rough, null];
    }
    this.stalls = this.turn !== null && this.reach < AT_ONCE ? this.stalls + 1 : 0;
    // Neither side holds where dry friction makes a body stick.
    const isStuck = this.stalls > 2 ** Math.min(this.tape.switches.length, 4) + 1;
    if (isStuck || this.turn?.switched.isImpulse) this.halt(this.reach, "singular point");
  }

  private halt(reach: number, reason: Stop["reason"]): void {
    this.reach = reach;
    this.stop = { at: this.x.add(this.unit.mul(reach)), reason };
  }

  /** Near a singularity y behaves as a power, whose exponent is 1/(1 − y·y″/y′²). */
  private kindOfSingularity(): Stop["reason"] {
    const [value, slope, curvature] = this.unknowns.reduce((a, b) => (b[1].size > a[1].size ? b : a));
    const [exponent] = value.mul(curvature).mul(-2).div(slope.mul(slope)).add(1).inv().parts;
    return exponent < -0.5 && Math.abs(exponent - Math.round(exponent)) < 0.01 ? "pole" : "branch point";
  }

  /** A real root that changes sign has passed a zero of its radicand, beyond which it is not the principal one. */
  private findRamification(): void {
    for (const { series } of this.tape.roots.filter((root) => root.series.every((c) => c.isReal))) {
      const hasTurned = (t: number): boolean => valueOf(series, this.x.lift(t)).parts[0] * series[0].parts[0] < 0;
      if (!hasTurned(this.reach)) continue;
      this.halt(firstWhere(hasTurned, 0, this.reach), "branch point");
    }
  }

  /** The point up to which the present series hold. */
  get end(): Complex {
    return this.x.add(this.unit.mul(this.reach));
  }

  /** y at a point of the present step. */
  valueAt(x: Complex): Complex {
    return valueOf(this.jets[0], x.sub(this.x).div(this.unit));
  }

  /** Every unknown there. */
  valuesAt(x: Complex): Complex[] {
    return this.unknowns.map((series) => valueOf(series, x.sub(this.x).div(this.unit)));
  }

  /** All the derivatives there, in the order of the initial state. */
  stateAt(x: Complex): Complex[] {
    return this.jets.map((series) => valueOf(series, x.sub(this.x).div(this.unit)));
  }

  covers(x: Complex): boolean {
    return x.sub(this.x).size <= this.reach * this.unit.size;
  }

  /** For a solver that has not stopped. */
  advance(): void {
    const { turn } = this;
    const t = turn?.t ?? this.x.lift(this.reach);
    for (const root of this.tape.roots) root.expected = valueOf(root.series, t);
    for (const series of this.jets) series[0] = valueOf(series, t);
    this.x = this.x.add(this.unit.mul(t));
    this.travelled += this.reach * this.unit.size;
    if (turn === null) this.unit = this.unit.mul(this.reach / STEP_SHARE);
    else turn.switched.side *= -1;
    this.expand();
  }
}
