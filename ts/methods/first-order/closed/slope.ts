// Closed forms for an equation of degree one, in a chart of the original equation.
import { factorOver } from "../../../algebra/factor/extension.js";
import { invertMoebius } from "../../../algebra/factor/moebius.js";
import { coefficientsIn } from "../../../algebra/factor/roots.js";
import { commonField } from "../../../algebra/fields/evaluate.js";
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { remainder, valueAtInfinity } from "../../../algebra/polynomials/univariate.js";
import { FormBuilder, type SolutionChart } from "../../../answer/forms/builder.js";
import { separatedParts } from "../../../calculus/first-integrals/direct.js";
import { alongFlow, rationalFirstIntegral, type SlopeField } from "../../../calculus/first-integrals/first-integral.js";
import {
  integratingFactorOfDegree,
  obviousIntegratingFactor,
  schwarzianOfDegree,
} from "../../../calculus/first-integrals/integrating-factor.js";
import { firstIntegralFrom } from "../../../calculus/first-integrals/one-form.js";
import { riccatiCoordinates, type SchwarzianSolver } from "../../../calculus/first-integrals/riccati-coordinates.js";
import { plain, sumOfPrimitives, valueOf, type Primitive } from "../../../calculus/integrate/primitive.js";
import { integrateRational } from "../../../calculus/integrate/rational.js";
import { isRationalIn } from "../../../calculus/linear-ode.js";
import { asRiccati } from "../../../calculus/operators/riccati.js";
import { DifferentialField } from "../../../differential/field.js";
import { gcdOfAll, type Polynomial, type Variable } from "../../../kernel/polynomial.js";
import { particular, type Candidate, type Forms } from "../../../problem/candidate.js";
import type { Outcome } from "../../../problem/outcome.js";
import { tentatively } from "../../../problem/steps.js";
import type { FirstOrderTask } from "../../shapes.js";
import { solutionsOn } from "../../singular.js";
import { satisfies } from "../../substitute.js";
import { bySubstituting } from "../direct/substitution.js";
import { fromSpecialFunctions, functionWithSchwarzian, solveRiccatiInClosedForm, substitutionFor } from "./riccati.js";

/** The low degrees settle nearly every equation in milliseconds, so the high ones wait until the other methods have failed. */
export const LOW_DEGREES = [1, 2, 3, 4, 6];
export const HIGH_DEGREES = [9, 13, 18];
/** A Schwarzian has double poles where a logarithmic derivative has simple ones, so its search goes further. */
const SCHWARZIAN_EXCESS = 1.5;

class SlopeSolver {
  private readonly functions: DifferentialField;
  private readonly builder: FormBuilder;
  /** Functions whose zeros and poles may be solutions that the family misses. */
  private readonly landmarks: Fraction[] = [];
  /** In their place, a function whose zeros are known to be those solutions. */
  private invariantCurves: Fraction | null = null;

  constructor(
    private readonly task: FirstOrderTask,
    private readonly flow: SlopeField,
    private readonly chart: SolutionChart,
  ) {
    this.functions = new DifferentialField(commonField([flow.slope, chart.x, chart.y]));
    this.builder = new FormBuilder(task, this.functions);
  }

  private fromIntegral(integral: Primitive): Forms {
    const {
      functions,
      task: { steps, constant },
    } = this;
    if (steps.wanted)
      steps.add`That gives the first integral ${valueOf(functions, integral)} = ${functions.field.variable(constant)}.`;
    this.landmarks.push(
      ...[integral.rest.field.of(integral.rest.den), ...integral.terms.map(({ argument }) => argument)].filter(
        (f) => f.field === this.flow.slope.field || !f.field.isAlgebraic(f.num),
      ),
    );
    return this.builder.fromIntegral(this.chart, integral);
  }

  private explainFactor(logDerivative: Fraction, { y }: SlopeField): void {
    const { steps } = this.task;
    const Y = this.functions.field.variable(y);
    if (logDerivative.isZero)
      steps.add`The equation is linear in ${Y}, so it has an integrating factor that is free of ${Y}.`;
    else steps.add`It has an integrating factor whose logarithmic derivative in ${Y} is ${logDerivative}.`;
  }

  private fromFactor(logDerivative: Fraction | null, flow = this.flow): Forms | null {
    if (logDerivative === null) return null;

    this.landmarks.push(logDerivative.field.of(logDerivative.den));
    const integral = firstIntegralFrom(this.functions, flow, logDerivative);
    if (integral && this.task.steps.wanted) this.explainFactor(logDerivative, flow);
    return integral && this.fromIntegral(integral);
  }

  private bySeparation(): Forms | null {
    const {
      functions,
      flow: { slope, x, y },
      task: { steps },
    } = this;
    const parts = isRationalIn(slope, x) && isRationalIn(slope, y) ? separatedParts(functions, slope, x, y) : null;
    if (parts === null) return null;
    const [A, B] = parts;
    this.invariantCurves = B;
    if (steps.wanted)
      steps.add`The variables separate: integrate ${B.inv()} in ${B.field.variable(y)} and ${A} in ${B.field.variable(x)}.`;
    return this.fromIntegral(
      sumOfPrimitives(integrateRational(functions, B.inv(), y), integrateRational(functions, A.neg(), x)),
    );
  }

  /** As a linear equation for the first parameter in terms of the second, which d'Alembert's equations lead to. */
  private asInverseLinear(): Forms | null {
    const { slope, x, y } = this.flow;
    const isLinear = !slope.num.has(x) && slope.den.degree(x) === 1;
    return isLinear ? this.fromFactor(slope.field.zero, { slope: slope.inv(), x: y, y: x }) : null;
  }

  /** As a Riccati equation for either parameter in terms of the other. */
  private asRiccati(): Forms | null | undefined {
    const {
      functions,
      flow,
      task: { constant, steps },
    } = this;
    for (const each of [flow, { slope: flow.slope.inv(), x: flow.y, y: flow.x }]) {
      const equation = asRiccati(each.slope.in(functions.field), each.y);
      if (equation === null || equation[2].isZero) continue;
      if (each !== flow)
        steps.add`It is a Riccati equation for ${functions.field.variable(each.y)} as a function of ${functions.field.variable(each.x)}.`;
      const result = solveRiccatiInClosedForm(functions, equation, each, constant, steps);
      if (result === null) return null;
      if ("value" in result) return this.builder.fromValue(this.chart, each.y, result.value);
      if ("integral" in result) return this.fromIntegral(plain(result.integral));
      if (each !== flow) return undefined;
      if ("logDerivative" in result) return this.fromFactor(result.logDerivative);
      const { integral, poles } = bySubstituting(
        functions,
        flow,
        substitutionFor(equation, result.solutions, flow.y),
        this.task,
      );
      this.invariantCurves = poles;
      return this.builder.fromIntegral(this.chart, integral);
    }
    return undefined;
  }

  /** In coordinates where it is a Riccati equation, the constant of the general solution is a first integral. */
  private byRiccatiIntegral(degree: number): Forms | null {
    const { functions, flow, task } = this;
    const { constant, steps } = task;
    const G = schwarzianOfDegree(flow, degree);
    if (G === null) return null;
    steps.add`A first integral has the Schwarzian ${G} in ${functions.field.variable(flow.y)}.`;
    const solve: SchwarzianSolver = (schwarzian, variable) => functionWithSchwarzian(schwarzian, variable, constant);
    for (const { flow: riccati, u, v } of riccatiCoordinates(flow, G, solve)) {
      const equation = asRiccati(riccati.slope.in(functions.field), riccati.y);
      const value = equation && !equation[2].isZero ? fromSpecialFunctions(functions, riccati, constant) : null;
      if (value === null) continue;
      steps.add`It is a Riccati equation for ${v} as a function of ${u}.`;
      const integral = functions.substitute(invertMoebius(value, constant), riccati.x, u).substitute(constant, v);
      return this.fromIntegral(plain(integral));
    }
    return null;
  }

  private bySeries(degree: number): Forms | null {
    const { flow } = this;
    const pencil = rationalFirstIntegral(flow, degree, degree);
    if (pencil !== null) {
      this.task.steps
        .add`The series through a general point lies on an algebraic curve, and two such curves span all the others.`;
      return this.fromIntegral(plain(pencil[0].div(pencil[1])));
    }
    return (
      this.fromFactor(integratingFactorOfDegree(flow, "Darbouxian", degree)) ??
      this.fromFactor(integratingFactorOfDegree(flow, "Liouvillian", degree))
    );
  }

  forms(degrees: readonly number[]): Forms | null {
    const direct =
      degrees === LOW_DEGREES
        ? (this.bySeparation() ??
          this.fromFactor(obviousIntegratingFactor(this.flow)) ??
          this.asInverseLinear() ??
          tentatively(this.task.steps, () => this.asRiccati()))
        : undefined;
    if (direct !== undefined) return direct;
    for (const degree of degrees) {
      const found =
        this.bySeries(degree) ??
        (degree >= LOW_DEGREES[LOW_DEGREES.length - 1]
          ? tentatively(this.task.steps, () => this.byRiccatiIntegral(Math.ceil(SCHWARZIAN_EXCESS * degree)))
          : null);
      if (found !== null) return found;
    }
    return null;
  }

  private factorsOf(polynomial: Polynomial): Fraction[] {
    const {
      slope: { field },
      y,
    } = this.flow;
    return factorOver(field.of(polynomial), y).map(({ base }) => field.of(base.num));
  }

  private invariantLandmarks(): Fraction[] {
    const { flow } = this;
    const {
      slope: { field, num },
      x,
      y,
    } = flow;
    const polynomials = this.landmarks
      .filter((f) => this.functions.within(f).length === 0)
      .flatMap((f) => [f.num, f.den])
      .concat(gcdOfAll(field.ring, coefficientsIn(num, [x])));
    const curves = polynomials
      .filter((p, k) => p.has(y) && polynomials.findIndex((other) => other.equals(p)) === k)
      .flatMap((p) => this.factorsOf(p));
    return curves.filter(
      (curve, k) =>
        curves.findIndex((other) => other.equals(curve)) === k &&
        remainder(field.of(alongFlow(flow, curve).num), curve, y).isZero,
    );
  }

  /** The invariant curves, and the infinite value of a parameter, where they solve the equation. */
  missed(): Candidate[] {
    const {
      flow,
      chart,
      task: { ode },
    } = this;
    const { field } = flow.slope;
    const [first, second] = chart.parameters;
    const invariant = this.invariantCurves ? this.factorsOf(this.invariantCurves.num) : this.invariantLandmarks();
    const without = (v: Variable, a: Fraction, b: Fraction): Fraction =>
      v === ode.x || v === ode.y ? a : field.of(a.num.resultant(b.num, v));
    const [abscissa, ordinate] = [chart.x.sub(field.variable(ode.x)), chart.y.sub(field.variable(ode.y))];
    const images =
      first === ode.x
        ? invariant.map((curve) => without(second, curve, ordinate))
        : second === ode.y
          ? invariant.map((curve) => without(first, curve, abscissa))
          : [];
    const limit = first === ode.x ? valueAtInfinity(chart.y, second) : null;
    return [
      ...images.flatMap((image) => solutionsOn(ode, image, "particular", false)),
      ...(limit !== null && satisfies(ode, limit) ? [particular(limit)] : []),
    ];
  }
}

/** The flow is that of the chart's second parameter as a function of its first. */
export function solveInChart(
  task: FirstOrderTask,
  slope: Fraction,
  chart: SolutionChart,
  degrees: readonly number[],
): Outcome {
  const [x, y] = chart.parameters;
  const solver = new SlopeSolver(task, { slope, x, y }, chart);
  const forms = solver.forms(degrees);
  if (forms === null)
    return {
      status: "gave-up",
      reason: `no first integral of degree ${degrees[degrees.length - 1]} or less gives a closed form`,
    };
  return { status: "closed", forms, solutions: solver.missed() };
}
