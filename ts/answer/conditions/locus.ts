// A solution as the values of its unknowns, in the variable and in symbols that move with it along some relations.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { solveLinear } from "../../algebra/linear/matrix.js";
import { refuseZeroDivisor } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Candidate } from "../../problem/candidate.js";
import type { FitTask } from "./task.js";

export class Locus {
  /** The unknowns that are not explicit, and the parameters of a parametric solution. */
  readonly moving: Variable[] = [];
  /** Each is zero. There are as many as symbols that move. */
  readonly relations: Fraction[];
  private readonly jets: Fraction[][];
  private rates: readonly Fraction[] | undefined;

  constructor(
    private readonly task: FitTask,
    { value, right, implicit, further = [], auxiliary = [] }: Candidate,
  ) {
    const { functions, unknowns } = task;
    const { field } = functions;
    const first = implicit
      ? { left: value, right: right ?? field.zero }
      : { left: field.variable(unknowns[0]), right: value };
    const parameters = auxiliary.filter(({ isRoot }) => !isRoot);
    let values = unknowns.map((v) => field.variable(v));
    let levels = [first, ...further, ...parameters];
    const bound = unknowns.map((v, k) => {
      const { left, right: side } = levels[k];
      if (!left.equals(field.variable(v)) || functions.dependsOn(side, v)) return false;
      const put = (f: Fraction): Fraction =>
        f.equals(left) ? side : functions.dependsOn(f, v) ? functions.substitute(f, v, side) : f;
      values = values.map(put);
      levels = levels.map((level) => ({ left: put(level.left), right: put(level.right) }));
      return true;
    });
    this.moving.push(...unknowns.filter((_, k) => !bound[k]), ...parameters.map(({ variable }) => variable));
    this.relations = levels.filter((_, k) => !bound[k]).map((level) => level.left.sub(level.right));
    this.jets = values.map((each) => [each]);
  }

  private gradient(f: Fraction): Fraction[] {
    const { functions, x } = this.task;
    return [x, ...this.moving].map((v) => functions.reduce(f.derivative(v)));
  }

  /** By the implicit function theorem. */
  private solveForRates(): readonly Fraction[] {
    const rows = this.relations.map((f) => this.gradient(f));
    const [matrix, rightSide] = [rows.map((row) => row.slice(1)), rows.map(([byX]) => byX.neg())];
    return (
      solveLinear(this.task.functions.field, matrix, rightSide, this.moving.length).particular ?? refuseZeroDivisor()
    );
  }

  /** The derivative along the relations. */
  derivative(f: Fraction): Fraction {
    const [own, ...partials] = this.gradient(f);
    this.rates ??= this.moving.length === 0 ? [] : this.solveForRates();
    return this.rates.reduce((sum, rate, k) => sum.add(rate.mul(partials[k])), own);
  }

  jet(unknown: number, order: number): Fraction {
    return (this.jets[unknown][order] ??= this.derivative(this.jet(unknown, order - 1)));
  }
}
