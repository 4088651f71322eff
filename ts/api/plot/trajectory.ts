// One real solution, which a picture follows by Taylor's method or by its formula.
import type { Expression } from "../../expression/tree.js";
import type { Deadline } from "../../kernel/deadline.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { TaylorSolver, type NumericOde, type NumericSystem } from "../../numeric/evaluation/taylor.js";
import { FormulaValues } from "./formula-values.js";

const SAMPLES = 400;
/** Of a solution, and of the rougher one that checks it. More than a picture shows, since errors grow. */
const [BITS, ROUGH_BITS] = [44, 34];
/** As a share of the largest value so far. Where the two differ by more, the solution is lost. */
const MAX_DRIFT = 0.01;
/** As a share of the way so far. A shorter step means a singularity. */
const LEAST_STEP = 1e-7;
const MAX_STEPS = 4000;
/** An exploration only has to find the scale. */
const [EXPLORED_STEPS, ROWS_PER_STEP, MAX_ROWS_PER_STEP] = [400, 4, 200];
/** A formula is explored at these distances, each a fixed multiple of the last. */
const [NEAREST, FARTHEST, SPACING] = [1e-4, 1e3, 1.03];
/** Finding the scale of a formula is not worth more. */
const EXPLORED_BITS = 128;
/** A smaller share of a value is rounding error. */
const IMAGINARY_NOISE = 1e-9;

/** The variable, then the unknowns. */
export type Row = number[];

/** The variable and all the derivatives at the start of a solution. */
export interface Start {
  readonly place: Complex;
  readonly state: readonly Complex[];
}

export interface Trajectory {
  /** The finite places of its conditions, in rising order. There is at least one. */
  readonly places: readonly number[];
  /** Goes outwards from the first place until `isEnough`, or until it tires. True if the solution ends first. */
  explore(sign: number, isEnough: (row: Row) => boolean): boolean;
  /** The solution at those places, where it is finite. */
  marks(): Row[];
  /** Its unbroken pieces between two values of the variable. */
  pieces(span: readonly number[]): Row[][];
}

export function isNearlyReal({ isFinite, parts: [re, im] }: Complex): boolean {
  return isFinite && Math.abs(im) <= IMAGINARY_NOISE * Math.abs(re);
}

function rowOf(time: number, values: readonly Complex[]): Row | null {
  return values.every(isNearlyReal) ? [time, ...values.map(({ parts }) => parts[0])] : null;
}

function timesIn([t0, t1]: readonly number[]): number[] {
  return Array.from({ length: SAMPLES + 1 }, (_, k) => t0 + (k * (t1 - t0)) / SAMPLES);
}

export class IntegratedTrajectory implements Trajectory {
  readonly places: readonly number[];

  constructor(
    private readonly deadline: Deadline,
    private readonly ode: NumericOde | NumericSystem,
    private readonly constants: Evaluator,
    readonly start: Start,
    /** With `jets`, the rows hold this many of y, y′, … in place of the unknowns. */
    private readonly options: { places?: readonly number[]; jets?: number } = {},
  ) {
    this.places = options.places ?? [start.place.parts[0]];
  }

  private solver(sign: number, bits = BITS): TaylorSolver {
    const { place, state } = this.start;
    return new TaylorSolver(this.ode, this.constants, place, state, place.lift(sign), bits, LEAST_STEP);
  }

  /** The solver at each step, until it stops or its errors would show, as they do on a separatrix and in chaos. */
  private *steps(sign: number, most: number): Generator<TaylorSolver> {
    const [solver, rough] = [this.solver(sign), this.solver(sign, ROUGH_BITS)];
    for (let count = 0, roughCount = 0, size = 0; count < most; count++, solver.advance()) {
      this.deadline.check();
      yield solver;
      if (solver.stop !== null) return;
      const { end } = solver;
      const isBehind = (): boolean => sign * (rough.end.parts[0] - end.parts[0]) < 0;
      while (isBehind() && rough.stop === null && roughCount++ < 2 * most) rough.advance();
      if (isBehind()) continue;
      const [values, others] = [solver.valuesAt(end), rough.valuesAt(end)];
      size = Math.max(size, ...values.map((value) => value.size));
      if (values.some((value, j) => value.sub(others[j]).size > MAX_DRIFT * size)) return;
    }
  }

  private rowAt(solver: TaylorSolver, time: number): Row | null {
    const place = this.start.place.lift(time);
    const { jets } = this.options;
    return rowOf(time, jets === undefined ? solver.valuesAt(place) : solver.stateAt(place).slice(0, jets));
  }

  /** At the step that holds a time from the start on. */
  private solverAt(time: number): TaylorSolver | undefined {
    for (const solver of this.steps(1, EXPLORED_STEPS)) if (solver.end.parts[0] >= time) return solver;
    return undefined;
  }

  /** All the derivatives, at a time from the start on. */
  stateAt(time: number): Complex[] | undefined {
    return this.solverAt(time)?.stateAt(this.start.place.lift(time));
  }

  marks(): Row[] {
    return this.places.flatMap((time) => {
      const solver = this.solverAt(time);
      const row = solver && this.rowAt(solver, time);
      return row ? [row] : [];
    });
  }

  explore(sign: number, isEnough: (row: Row) => boolean): boolean {
    let [from] = this.places;
    for (const solver of this.steps(sign, EXPLORED_STEPS)) {
      const [to] = solver.end.parts;
      // The steps of a polynomial grow too fast to show its shape.
      const stride = (time: number): number => {
        const [length, way] = [Math.abs(to - from), Math.abs(time - this.places[0])];
        return Math.min(length / ROWS_PER_STEP, Math.max((SPACING - 1) * way, length / MAX_ROWS_PER_STEP));
      };
      for (let k = 0, time = from; k < MAX_ROWS_PER_STEP && sign * (to - time) > 0; k++, time += sign * stride(time)) {
        const row = this.rowAt(solver, time);
        if (row === null) return true;
        if (isEnough(row)) return false;
      }
      if (solver.stop !== null) return true;
      from = to;
    }
    return false;
  }

  /** The ends of the steps are among the rows, since the steps are short where the curve is sharp. */
  private half(sign: number, span: readonly number[]): Row[] {
    const [first] = this.places;
    const way = timesIn(span).filter((t) => sign * (t - first) > 0);
    if (sign < 0) way.reverse();
    const rows: Row[] = [];
    let next = 0;
    for (const solver of this.steps(sign, MAX_STEPS)) {
      const [end] = solver.end.parts;
      const times: number[] = [];
      while (next < way.length && sign * (end - way[next]) >= 0) times.push(way[next++]);
      if (end > span[0] && end < span[1]) times.push(end);
      for (const time of times) {
        const row = this.rowAt(solver, time);
        if (row === null) return rows;
        rows.push(row);
      }
      if (next === way.length) break;
    }
    return rows;
  }

  pieces(span: readonly number[]): Row[][] {
    const middle = this.marks().filter(([time], k) => k === 0 && time >= span[0] && time <= span[1]);
    const rows = [...this.half(-1, span).reverse(), ...middle, ...this.half(1, span)];
    return rows.length > 1 ? [rows] : [];
  }
}

export class FormulaTrajectory implements Trajectory {
  private readonly values: FormulaValues;

  /** `formulas` has one for each unknown. */
  constructor(
    deadline: Deadline,
    formulas: readonly Expression[],
    variable: string,
    constants: Evaluator,
    readonly places: readonly number[],
  ) {
    this.values = new FormulaValues(deadline, formulas, variable, constants, places[0]);
  }

  /** Null where it is not real, or its terms cancel beyond that many bits. */
  private rowAt(time: number, mostBits = Infinity): Row | null {
    const values = this.values.at(time, mostBits);
    return values && rowOf(time, values);
  }

  marks(): Row[] {
    return this.places.map((time) => this.rowAt(time)).filter((row) => row !== null);
  }

  explore(sign: number, isEnough: (row: Row) => boolean): boolean {
    for (let distance = NEAREST; distance < FARTHEST; distance *= SPACING) {
      const row = this.rowAt(this.places[0] + sign * distance, EXPLORED_BITS);
      if (row === null) return true;
      if (isEnough(row)) break;
    }
    return false;
  }

  pieces(span: readonly number[]): Row[][] {
    const rows = timesIn(span).map((time) => this.rowAt(time));
    const pieces: Row[][] = [[]];
    rows.forEach((row, k) => {
      if (row === null || passesPole(rows[k - 2], rows[k - 1], row, rows[k + 1])) pieces.push([]);
      if (row !== null) pieces[pieces.length - 1].push(row);
    });
    return pieces.filter(({ length }) => length > 1);
  }
}

/** Between the middle two of four rows, a value changes its sign against its trend on both sides. */
function passesPole(...rows: (Row | null | undefined)[]): boolean {
  const [a, b, c, d] = rows;
  if (!a || !b || !c || !d) return false;
  return b.some((_, j) => {
    const jump = c[j] - b[j];
    return j > 0 && b[j] * c[j] < 0 && jump * (b[j] - a[j]) < 0 && jump * (d[j] - c[j]) < 0;
  });
}
