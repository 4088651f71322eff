// The derivative along a field of directions, Σ aᵢ·∂/∂xᵢ, and the linear equations that are ordinary along it.
import { assign, type Assignment } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { integrate } from "../../calculus/integrate/closed-form.js";
import { expOf } from "../../calculus/integrate/exponential.js";
import { valueOf } from "../../calculus/integrate/primitive.js";
import { isolate } from "../../calculus/inversion/isolate.js";
import type { DifferentialField } from "../../differential/field.js";
import { rootIndex } from "../../differential/generators.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Task } from "../../problem/method.js";
import { isInIntegrand, linearValue, shortestForm, withFreeRoots, withValues } from "../branches.js";
import { invariantsOf } from "../invariants.js";
import { definite, writtenTime, type Start } from "./duhamel.js";

/** One variable, and the invariants in place of the others. */
export interface FlowChart {
  readonly along: Variable;
  /** The component of the direction in that variable. */
  readonly speed: Fraction;
  readonly levels: readonly Variable[];
  /** The roots that give the other variables, each with its value in the variables, which fixes its sign. */
  readonly roots: Assignment;
  into(f: Fraction): Fraction;
  /** Null if an invariant is in an integrand. */
  back(f: Fraction): Fraction | null;
}

export class Transport {
  private constructor(
    private readonly functions: DifferentialField,
    private readonly variables: readonly Variable[],
    readonly direction: readonly Fraction[],
    readonly invariants: readonly Fraction[],
  ) {}

  /** Null if its invariants are not found. */
  static of(
    task: Task,
    functions: DifferentialField,
    variables: readonly Variable[],
    direction: readonly Fraction[],
  ): Transport | null {
    const { field } = functions;
    const last = direction.findLastIndex((component) => !component.isZero);
    const slopes = direction.map((component) => component.div(direction[last]));
    const isStraight = slopes.every((slope) => variables.every((x) => !functions.dependsOn(slope, x)));
    const lines = variables.map((x, k) => field.variable(x).sub(slopes[k].mul(field.variable(variables[last]))));
    const invariants = isStraight
      ? lines.toSpliced(last, 1).map(({ num }) => field.of(num))
      : invariantsOf(task, functions, variables, direction);
    return invariants && new Transport(functions, variables, direction, invariants);
  }

  private chartAlong(k: number): FlowChart | null {
    const { functions, variables, invariants } = this;
    const { field } = functions;
    const levels = invariants.map(() => field.pool.fresh());
    const point: [Variable, Fraction][] = [];
    for (const [j, invariant] of invariants.entries()) {
      const equation = withValues(functions, invariant, point).sub(field.variable(levels[j]));
      const x = variables.find((v) => v !== variables[k] && functions.dependsOn(equation, v));
      const value = x === undefined ? null : isolate(functions, equation, x, variables);
      if (x === undefined || value === null) return null;
      point.push([x, value]);
    }
    const into = (f: Fraction): Fraction => withValues(functions, f, point);
    const roots = point.flatMap(([x, value]) => {
      const free = withFreeRoots(functions, value, levels) ?? value;
      return levels
        .flatMap((level) => functions.hiding(free, level))
        .filter(([root, { kind }]) => kind === "root" && free.rationalDegree(root) === 1)
        .slice(0, 1)
        .map(([root]) => [root, linearValue(free.sub(field.variable(x)), root)] as const);
    });
    const back = (f: Fraction): Fraction | null => {
      const free = isInIntegrand(functions, f, levels) ? null : withFreeRoots(functions, f, levels);
      return free && withValues(functions, free, [...roots, ...assign(levels, invariants)]);
    };
    return { along: variables[k], speed: into(this.direction[k]), levels, roots, into, back };
  }

  /** One for each variable that moves and that the others can be written in, from the last. */
  get charts(): FlowChart[] {
    return [...this.variables.keys()]
      .reverse()
      .flatMap((k) => (this.direction[k].isZero ? [] : (this.chartAlong(k) ?? [])));
  }

  private shortest(results: readonly (Fraction | null)[]): Fraction | null {
    const { functions } = this;
    const found = results.filter((f) => f !== null);
    return found.sort((a, b) => functions.termCount(a) - functions.termCount(b)).at(0) ?? null;
  }

  private inBestChart(work: (chart: FlowChart) => Fraction): Fraction | null {
    return this.shortest(this.charts.map((chart) => chart.back(work(chart))));
  }

  private decay({ along, speed, into }: FlowChart, potential: Fraction): Fraction {
    return expOf(this.functions, integrate(this.functions, into(potential).div(speed).neg(), along));
  }

  /** A w ≠ 0 with X·w + potential·w = 0, where X is this derivative. */
  kernel(potential: Fraction): Fraction | null {
    return potential.isZero ? potential.field.one : this.inBestChart((chart) => this.decay(chart, potential));
  }

  /** The same with the invariants in the integrand of its exponent. */
  kernelAsIntegral(potential: Fraction, start?: Start): Fraction | null {
    const exponent = this.integral(potential.field.zero, potential.neg(), start);
    return exponent && this.functions.exp(exponent);
  }

  /** A w with X·w + potential·w = rightSide. */
  solve(potential: Fraction, rightSide: Fraction): Fraction | null {
    const { functions } = this;
    if (rightSide.isZero) return rightSide;
    return this.inBestChart((chart) => {
      const decay = this.decay(chart, potential);
      const integrand = functions.reduce(chart.into(rightSide).div(chart.speed).div(decay));
      return shortestForm(functions, valueOf(functions, integrate(functions, integrand, chart.along)).mul(decay));
    });
  }

  /**
   * At another point of the same characteristic, where the chart's variable has the value given. A root r^(1/n) that
   * is ρ here is written ρ·(r/ρⁿ)^(1/n), which stays on this point's branch: x·√(r/x²) is x for r = x², as √r is not.
   */
  private movedTo({ along, levels, roots }: FlowChart, f: Fraction, place: Fraction): Fraction {
    const { functions, invariants } = this;
    const { field } = functions;
    const anchors = roots.map(() => field.pool.fresh());
    const anchored = roots.flatMap(([root], k) => {
      const generator = functions.get(root);
      if (generator === undefined) return [];
      const [radicand, exponent] = generator.args;
      const here = field.variable(anchors[k]);
      const ratio = radicand.div(here.pow(rootIndex(generator) ?? 1));
      return [[root, here.mul(functions.power(ratio, exponent))] as const];
    });
    return withValues(functions, f, [
      ...anchored,
      [along, place],
      ...assign(
        anchors,
        roots.map(([, value]) => value),
      ),
      ...assign(levels, invariants),
    ]);
  }

  /** The same as an integral along the characteristic, which has the invariants in its integrand (Duhamel). */
  integral(potential: Fraction, rightSide: Fraction, start?: Start): Fraction | null {
    const { functions, variables } = this;
    const { field } = functions;
    const inChart = (chart: FlowChart): Fraction | null => {
      const { along, speed, levels, into } = chart;
      const decay = this.decay(chart, potential);
      const weight = chart.back(decay);
      const rate = functions.reduce(into(rightSide).div(speed).div(decay));
      const integrand = withFreeRoots(functions, rate, [along, ...levels]);
      if (weight === null || integrand === null) return null;
      const isRegular = unlessUndefined(() => functions.substitute(integrand, along, field.zero)) !== null;
      const lower = start && along === variables[start.time] ? start.value : field.integer(isRegular ? 0 : 1);
      const bound = field.variable(field.pool.lasting());
      const moved = this.movedTo(chart, integrand, bound);
      return definite(functions, moved, bound, field.variable(along), lower).mul(weight);
    };
    const time = start?.time ?? writtenTime(functions, variables, rightSide);
    const chart = time < 0 || this.direction[time].isZero ? null : this.chartAlong(time);
    return (chart && inChart(chart)) ?? this.shortest(this.charts.map(inChart));
  }
}
