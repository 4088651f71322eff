// Follows one branch of a solution along the real axis, in floating point. It ends at a pole, a fold or a cut.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Valuation } from "../../calculus/limits/valuation.js";
import type { Complex } from "../../numeric/complex.js";
import { findZero } from "../../numeric/newton.js";
import { orderOfUnknown } from "../../problem/typed.js";
import type { Locus } from "../conditions/locus.js";
import type { FitTask } from "../conditions/task.js";

const STEPS = { least: 24, most: 1500 };
/** A step that has to be a shorter share of the way has met a singular point. */
const SHORTEST_STEP = 1e-9;
/** Of the change over a step, the share by which it may miss the trapezoidal rule; of the values, the bend that it may have. */
const TOLERANCE = { trapezoid: 0.05, bend: 0.2, ofLargest: 1e-6, absolute: 1e-10 };
const NEWTON_STEPS = 30;
/** After a step this short, Newton's method has all the digits. */
const CONVERGED = 1e-8;

export class Branch {
  private readonly jacobians = new Map<readonly Fraction[], Fraction[][]>();
  /** Functions that have to be continuous, each with its derivative. */
  private pairs: (readonly [Fraction, Fraction])[] | undefined;

  constructor(
    private readonly task: FitTask,
    private readonly locus: Locus,
  ) {}

  /** The point of the solution above x, with the moving symbols near the guess. Null if Newton's method fails. */
  pointAt(
    sample: Valuation,
    x: Complex,
    guess: readonly Complex[],
    equations = this.locus.relations,
  ): Valuation | null {
    const { moving } = this.locus;
    const at = (values: readonly Complex[]): Valuation => sample.with([this.task.x, ...moving], [x, ...values]);
    if (moving.length === 0) return at([]);
    // An integral is not accurate enough for differences, so the Jacobian is exact.
    const jacobian = this.jacobians.get(equations) ?? equations.map((f) => moving.map((v) => f.derivative(v)));
    this.jacobians.set(equations, jacobian);
    let values = guess;
    for (let count = 0; count < NEWTON_STEPS; count++) {
      this.task.functions.field.ring.kernels.deadline.tick();
      const point = at(values);
      if (equations.every((f) => point.vanishes(f) || point.of(f).isZero)) return point;
      const [residuals, ...rows] = [equations, ...jacobian].map((row) => row.map((f) => point.of(f)));
      const linear = (step: readonly Complex[]): Complex[] =>
        rows.map((row, k) => row.reduce((sum, entry, j) => sum.add(entry.mul(step[j])), residuals[k]));
      const step =
        moving.length === 1
          ? [residuals[0].div(rows[0][0]).neg()]
          : findZero(
              linear,
              values.map((value) => value.lift(0)),
              NEWTON_STEPS,
            );
      if (!step?.every((entry) => entry.isFinite)) return null;
      const [length, scale] = [step, values].map((vector) => Math.max(...vector.map(({ size }) => size)));
      values = values.map((value, k) => value.add(step[k].mul(Math.min(1, (1 + scale) / length))));
      if (length <= CONVERGED * (1 + scale)) return at(values);
    }
    return null;
  }

  position(point: Valuation): Complex {
    return point.of(this.task.functions.field.variable(this.task.x));
  }

  state(point: Valuation): Complex[] {
    return this.locus.moving.map((v) => point.of(this.task.functions.field.variable(v)));
  }

  private continuous(): (readonly [Fraction, Fraction])[] {
    const { locus, task } = this;
    const symbols = locus.moving.map((v) => task.functions.field.variable(v));
    return (this.pairs ??= [
      ...symbols.map((f) => [f, locus.derivative(f)] as const),
      ...task.typed.unknowns.flatMap((unknown, k) =>
        [0, 1]
          .slice(0, orderOfUnknown(unknown))
          .map((order) => [locus.jet(k, order), locus.jet(k, order + 1)] as const),
      ),
    ]);
  }

  /** The last point that it reaches on the way from one point to a value of x. Each point on the way has to be `isAllowed`. */
  follow(sample: Valuation, from: Valuation, to: Complex, isAllowed: (point: Valuation) => boolean): Valuation {
    const valuesAt = (point: Valuation): Complex[][] => this.continuous().map((pair) => pair.map((f) => point.of(f)));
    const origin = this.position(from);
    const way = to.sub(origin);
    let [point, values, done, share] = [from, valuesAt(from), 0, Math.SQRT1_2 / STEPS.least];
    let largest = values.map(() => 0);
    for (let count = 0; done < 1 && share > SHORTEST_STEP && count < STEPS.most; count++) {
      this.task.functions.field.ring.kernels.deadline.check();
      const reached = Math.min(1, done + share);
      const h = way.mul(reached - done);
      const guess = this.state(point).map((value, k) => value.add(values[k][1].mul(h)));
      const next = this.pointAt(sample, origin.add(way.mul(reached)), guess);
      const nextValues = next ? valuesAt(next) : [];
      const isSmooth = ([after, endSlope]: Complex[], k: number): boolean => {
        const [before, slope] = values[k];
        const floor = TOLERANCE.absolute + TOLERANCE.ofLargest * Math.max(largest[k], Math.min(1, after.size));
        const [change, estimate] = [after.sub(before), slope.add(endSlope).mul(h).div(2)];
        return (
          change.sub(estimate).size <= TOLERANCE.trapezoid * (change.size + estimate.size) + floor &&
          endSlope.sub(slope).mul(h).size <= TOLERANCE.bend * (before.size + after.size) + floor
        );
      };
      if (next === null || !nextValues.every(isSmooth)) {
        share /= 2;
        continue;
      }
      if (reached < 1 && !isAllowed(next)) break;
      largest = largest.map((size, k) => Math.max(size, nextValues[k][0].size));
      [point, values, done, share] = [next, nextValues, reached, Math.min(2 * share, 1 / STEPS.least)];
    }
    return point;
  }
}
