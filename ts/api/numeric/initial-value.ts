// An ordinary equation with numbers for its parameters, and the states from which it can be integrated.
import { coefficients, gcd, quotient } from "../../algebra/polynomials/univariate.js";
import { DifferentialField } from "../../differential/field.js";
import type { ParsedEquation } from "../../expression/input/parse.js";
import { print } from "../../expression/print.js";
import { freeSymbols, type Expression } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import type { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { jetKeys, type NumericOde } from "../../numeric/evaluation/taylor.js";
import { findZero } from "../../numeric/newton.js";
import { polynomialValue } from "../../numeric/polynomial.js";
import { polynomialRoots } from "../../numeric/roots.js";
import type { Condition } from "../../problem/condition.js";
import { orderOf, readEquation, type Equation } from "../../problem/equation.js";
import { normOf } from "../../problem/norm.js";
import { varyingRadicals } from "../../problem/typed.js";

/** Where Newton's method starts to look for the highest derivative. */
const STARTS = [0.3, -0.4, 1.1, -1.3, 4.7, -5.3];

/** By a secant, which also reaches a large zero. Null unless the function is linear, up to rounding. */
function zeroOfLine(f: (top: Complex) => Complex, like: Complex): Complex | null {
  const start = f(like.lift(0));
  const step = start.abs().add(1);
  const zero = start.mul(step).div(start.sub(f(step)));
  return zero.isFinite && (start.isZero || f(zero).isNegligibleIn(start, 8)) ? zero : null;
}

export class InitialValueProblem {
  readonly ode: NumericOde;
  readonly isAutonomous: boolean;
  private readonly equation: Equation;
  /** The norm without repeated factors, by powers of the highest derivative. Null for an equation with functions. */
  private readonly byTop: Polynomial[] | null = null;
  /** Whether the highest derivative has one value at most. */
  private readonly isQuasilinear: boolean;

  constructor(kernels: Kernels, parsed: ParsedEquation) {
    if (parsed.variables.length > 1)
      throw new ParasolError("unsupported", "this needs an ordinary differential equation");
    const equation = (this.equation = readEquation(kernels, parsed));
    this.ode = {
      relation: parsed.relation,
      unknown: parsed.unknown,
      variable: parsed.variables[0],
      order: orderOf(equation),
    };
    this.isAutonomous = ![parsed.relation.left, parsed.relation.right].flatMap(freeSymbols).includes(this.ode.variable);
    const top = equation.derivatives[equation.derivatives.length - 1].variable;
    const { polynomial } = equation;
    this.isQuasilinear =
      polynomial.degree(top) === 1 && new DifferentialField(polynomial.field).hiding(polynomial, top).length === 0;
    if (!equation.isRadical) return;
    const norm = normOf(equation);
    const squarefree = quotient(norm, gcd(norm, norm.partial(top), top), top);
    this.byTop = coefficients(squarefree.field.of(squarefree.num), top).map(({ num }) => num);
  }

  /** By Newton's method, so some may be missed. */
  private zerosOf(f: (top: Complex) => Complex, x: Complex, near: Complex | undefined): Complex[] {
    const linear = this.isQuasilinear ? zeroOfLine(f, x) : null;
    if (linear) return [linear];
    const zeros: Complex[] = [];
    for (const start of near ? [near] : STARTS.map((each) => x.lift(each))) {
      zeros.push(...(findZero(([top]) => [f(top)], [start]) ?? []));
      if (zeros.length > 0 && this.isQuasilinear) break;
    }
    return zeros;
  }

  /** The values of y⁽ⁿ⁾ that the equation allows, given the lower derivatives at x. */
  highestDerivatives(constants: Evaluator, x: Complex, lower: readonly Complex[], near?: Complex): Complex[] {
    const {
      equation,
      ode: { relation, variable },
    } = this;
    const keys = jetKeys(this.ode);
    const evaluator = new Evaluator(
      x.reals,
      new Map([...constants.values, [variable, x], ...lower.map((value, k) => [keys[k], value] as const)]),
    );
    const valueOf = (v: Variable): Complex => evaluator.value(equation.reader.names.get(v) ?? relation.left);
    const difference = (top: Complex): Complex => {
      evaluator.values.set(keys[lower.length], top);
      return evaluator.value(relation.left).sub(evaluator.value(relation.right));
    };
    const residual = (top: Complex): number => difference(top).size;
    const roots = this.byTop
      ? polynomialRoots(this.byTop.map((c) => polynomialValue(x.reals, c, valueOf)))
      : this.zerosOf(difference, x, near);
    const distinct = roots.filter((root, k) =>
      roots.slice(0, k).every((other) => other.sub(root).size > 1e-6 * (1 + root.size)),
    );
    return distinct.filter((root) =>
      this.byTop === null || varyingRadicals(equation).length === 0
        ? Number.isFinite(residual(root))
        : residual(root) <= 1e-5 * residual(root.add(root.abs().add(1).div(7))),
    );
  }

  /** The place, and y, …, y⁽ⁿ⁾ there on each branch. With real data the complex branches count only if there is no real one. */
  states(constants: Evaluator, conditions: readonly Condition[]): { place: Complex; states: Complex[][] } {
    const { order, unknown } = this.ode;
    const given = (k: number): Complex | undefined =>
      conditions
        .filter((condition) => condition.order === k)
        .map(({ value }) => constants.value(value))
        .at(0);
    const differ = (a: Expression, b: Expression): boolean => !constants.value(a).sub(constants.value(b)).isZero;
    if (
      conditions.some((a) =>
        conditions.some((b) => a.order === b.order && !differ(a.at, b.at) && differ(a.value, b.value)),
      )
    )
      throw new ParasolError("invalid-problem", "the conditions contradict each other");
    const lower = Array.from({ length: order }, (_, k) => given(k)).filter((value) => value !== undefined);
    if (lower.length < order || conditions.some(({ at }) => differ(at, conditions[0].at))) {
      const needed = Array.from(
        { length: order },
        (_, k) => `${unknown}${"'".repeat(k)}(${conditions[0] ? print(conditions[0].at) : 0})`,
      );
      throw new ParasolError(
        "invalid-problem",
        `a numeric solution needs its conditions at one point, and only there: ${needed.join(", ")}`,
      );
    }
    const place = constants.value(conditions[0].at);
    const chosen = given(order);
    const tops = this.highestDerivatives(constants, place, lower, chosen).filter(
      (top) => !chosen || top.sub(chosen).size < 1e-8 * (1 + top.size),
    );
    const real = tops.filter((top) => top.isReal);
    return {
      place,
      states: (real.length > 0 ? real : tops).sort((a, b) => b.parts[0] - a.parts[0]).map((top) => [...lower, top]),
    };
  }
}
