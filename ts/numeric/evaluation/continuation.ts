// Follows one branch of a solution along the segments between points. Roots, logarithms and arctangents take the value
// nearest to their last one, and the symbols that equations define are carried along by Newton's method.
import { descendants, type Expression, type Relation } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Complex } from "../complex.js";
import { Evaluator } from "./evaluate.js";
import { findZero } from "../newton.js";
import { integrateNumerically } from "../quadrature.js";

/** A step is refused if it changes the argument of a logarithm, or an implicit symbol, by more than this share. */
const MAX_CHANGE = 0.4;
const LEAST_STEP = 2 ** -26;
const STARTS = [1, -1, 0.5, 2, -0.5, -2, 0.1, 5, -5, 20];

interface Memory {
  /** A logarithm's argument and value, or an integral's upper limit and value. */
  readonly at: Complex;
  readonly value: Complex;
}

class ContinuingEvaluator extends Evaluator {
  private kept = new Map<Expression, Memory>();
  private latest = new Map<Expression, Memory>();
  /** Whether some argument has moved too far since `keep`. */
  hasJumped = false;

  keep(): void {
    this.kept = new Map(this.latest);
  }

  /** Takes principal values again. */
  forget(): void {
    this.kept = new Map([...this.kept].filter(([node]) => node.kind === "call" && node.name === "Integral"));
  }

  /** The logarithm of z, continued. */
  private logarithm(node: Expression, z: Complex): Complex {
    const last = this.kept.get(node);
    const principal = z.log();
    const isKnown = last?.value.isFinite === true;
    const turns = isKnown && principal.isFinite ? Math.round(last.value.sub(principal).parts[1] / (2 * Math.PI)) : 0;
    const value = turns === 0 ? principal : principal.add(z.pi.timesI().mul(2 * turns));
    this.hasJumped ||= isKnown && z.sub(last.at).size > MAX_CHANGE * last.at.size;
    this.latest.set(node, { at: z, value });
    return value;
  }

  protected override power(node: Expression, base: Complex, exponent: Complex): Complex {
    if (exponent.sub(Math.round(exponent.parts[0])).isZero) return base.pow(exponent);
    const logarithm = this.logarithm(node, base);
    return base.isZero || logarithm.sub(base.log()).isZero ? base.pow(exponent) : logarithm.mul(exponent).exp();
  }

  /** An antiderivative is 0 at the first point. */
  private integral(node: Expression, [integrand, limits]: readonly Expression[]): Complex {
    const [bound, ...ends] = limits?.kind === "tuple" ? limits.items : [];
    if (bound?.kind !== "symbol" || ends.length < 1 || ends.length > 2)
      throw new ParasolError(
        "syntax",
        "an integral is written Integral(f, (s, b)) or Integral(f, (s, a, b))",
        node.position,
      );
    const [lower, upper] = [ends[0], ends[ends.length - 1]].map((end) => this.value(end));
    const { at, value } = this.kept.get(node) ?? { at: lower, value: lower.lift(0) };
    const outer = this.values.get(bound.name);
    const f = (s: Complex): Complex => (this.values.set(bound.name, s), this.value(integrand));
    const total = value.add(integrateNumerically(f, at, upper));
    f(upper);
    if (outer) this.values.set(bound.name, outer);
    this.latest.set(node, { at: upper, value: total });
    return total;
  }

  protected override call(node: Expression & { kind: "call" }): Complex {
    const { name, args } = node;
    if (name === "Integral") return this.integral(node, args);
    if (args.length !== 1 || !["sqrt", "log", "atan", "atanh"].includes(name)) return super.call(node);
    const z = this.value(args[0]);
    if (name === "sqrt") return this.power(node, z, z.lift(0.5));
    if (name === "log") return this.logarithm(node, z);
    const w = name === "atan" ? z.timesI() : z;
    const half = this.logarithm(node, w.add(1).div(w.neg().add(1))).div(2);
    // On its cut the principal value is the conjugate of this one.
    const principal = this.kept.has(node) ? null : super.call(node);
    if (principal)
      this.latest.set(node, {
        at: w.add(1).div(w.neg().add(1)),
        value: (name === "atan" ? principal.timesI() : principal).mul(2),
      });
    return principal ?? (name === "atan" ? half.timesI().neg() : half);
  }
}

export class Branch {
  private readonly evaluator: ContinuingEvaluator;
  private readonly explicit: [string, Expression][] = [];
  private readonly implicit: [string, Relation][] = [];
  private x: Complex;
  private state: Complex[] = [];

  /** There is an equation for each name, the unknown first. `near`, a value of the unknown at the start, selects the branch. */
  constructor(
    private readonly variable: string,
    private readonly names: readonly string[],
    equations: readonly Relation[],
    values: Map<string, Complex>,
    start: Complex,
    near?: Complex,
  ) {
    this.evaluator = new ContinuingEvaluator(start.reals, new Map(values));
    for (const [k, { left, right }] of [...equations.entries()].reverse()) {
      const isSolved =
        left.kind === "symbol" &&
        left.name === names[k] &&
        descendants(right).every((node) => node.kind !== "symbol" || !names.slice(0, k + 1).includes(node.name));
      if (isSolved) this.explicit.push([names[k], right]);
      else this.implicit.push([names[k], equations[k]]);
    }
    this.x = start;
    if (this.implicit.length > 0) this.state = this.startingState(near);
    this.residuals(start, this.state);
    if (near && this.value.sub(near).size > 1e-6 * (1 + near.size))
      throw new ParasolError("invalid-problem", "the solution does not pass through the given point");
    this.evaluator.keep();
  }

  private residuals(x: Complex, state: readonly Complex[]): Complex[] {
    const {
      evaluator,
      evaluator: { values },
    } = this;
    values.set(this.variable, x);
    this.implicit.forEach(([name], k) => values.set(name, state[k]));
    for (const [name, formula] of this.explicit) values.set(name, evaluator.value(formula));
    return this.implicit.map(([, { left, right }]) => evaluator.value(left).sub(evaluator.value(right)));
  }

  private get value(): Complex {
    return this.evaluator.values.get(this.names[0]) ?? this.x.lift(NaN);
  }

  /** The first that passes through `near`; without that, the first real one, or else any. */
  private startingState(near: Complex | undefined): Complex[] {
    const { x } = this;
    let fallback: Complex[] | null = null;
    for (const [re, im] of [
      ...STARTS.map((each) => [each, 0]),
      ...STARTS.flatMap((each) => [
        [each, 0.7],
        [each, -0.7],
      ]),
    ]) {
      const guess = this.implicit.map(([name], k) =>
        near && name === this.names[0] ? near : x.lift(re * (1 + k / 3), im),
      );
      const state = findZero((point) => this.residuals(x, point), guess);
      if (state === null || !this.residuals(x, state).every((residual) => residual.isFinite)) continue;
      const miss = near ? this.value.sub(near).size : Math.abs(this.value.parts[1]);
      if (miss < 1e-6 * (1 + this.value.size)) return state;
      fallback ??= state;
    }
    if (fallback === null) throw new ParasolError("undefined", "no point of the solution was found at the start");
    return fallback;
  }

  private tryStep(x: Complex): boolean {
    const { evaluator, state } = this;
    const next =
      state.length === 0 ? state : findZero((point) => this.residuals(x, point), state, 8 + Math.log2(x.reals.bits));
    if (next === null || next.some((value, k) => value.sub(state[k]).size > (MAX_CHANGE / 2) * (0.3 + state[k].size)))
      return false;
    evaluator.hasJumped = false;
    this.residuals(x, next);
    if (evaluator.hasJumped) return false;
    evaluator.keep();
    [this.x, this.state] = [x, next];
    return true;
  }

  /** The unknown at x. An explicit solution goes on past a branch point with principal values; any other stops, and gives null. */
  moveTo(x: Complex, check: () => void): Complex | null {
    const least = LEAST_STEP * (x.sub(this.x).size + this.x.size);
    for (let step = this.implicit.length > 0 ? 0.05 * (1 + this.x.size) : Infinity; ; check()) {
      const gap = x.sub(this.x);
      step = Math.min(step, gap.size);
      if (this.tryStep(step >= gap.size ? x : this.x.add(gap.mul(step / gap.size)))) {
        if (this.x === x) return this.value;
        step *= 1.5;
      } else if ((step /= 2) <= least) {
        if (this.implicit.length > 0) return null;
        this.evaluator.forget();
        step = 64 * least;
      }
    }
  }

  /** Of the names, where it is. */
  get values(): Complex[] {
    return this.names.map((name) => this.evaluator.values.get(name) ?? this.x.lift(NaN));
  }

  /** Where it is. */
  get position(): Complex {
    return this.x;
  }
}
