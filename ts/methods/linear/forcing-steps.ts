// With constant coefficients, a step or an impulse at a starts a solution that is a function of x − a.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { solveLinear, transpose } from "../../algebra/linear/matrix.js";
import { combination } from "../../algebra/linear/relations.js";
import type { LinearOde } from "../../calculus/linear-ode.js";
import { unreduced, type Reduction } from "../../calculus/risch/integrator.js";
import { hasSteps, zeroOf } from "../../calculus/risch/piecewise.js";
import type { DifferentialField } from "../../differential/field.js";
import type { FunctionGenerator } from "../../differential/generators.js";
import { refuseZeroDivisor, unlessUndefined } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { byUndeterminedCoefficients } from "./forcing-ansatz.js";

/** The derivatives of y below this order. */
function jetOf(y: Fraction, x: Variable, order: number): Fraction[] {
  const jet = [y];
  while (jet.length < order) jet.push(jet[jet.length - 1].derivative(x));
  return jet;
}

export function hasConstantCoefficients({ operator, x }: LinearOde): boolean {
  return operator.every((c) => !c.involves(x));
}

/** The solutions of the homogeneous equation by their values at 0. */
export class InitialValues {
  private readonly matrix: Fraction[][];

  constructor(
    private readonly functions: DifferentialField,
    private readonly basis: readonly Fraction[],
    private readonly x: Variable,
  ) {
    this.matrix = transpose(
      basis.map((y) => this.of(y)),
      basis.length,
    );
  }

  of(y: Fraction, point = y.field.zero): Fraction[] {
    const { functions, x } = this;
    return jetOf(y, x, this.basis.length).map((f) => functions.substitute(f, x, point));
  }

  /** The weights of the basis that have these values. */
  weightsFor(values: readonly Fraction[]): readonly Fraction[] {
    return solveLinear(this.functions.field, this.matrix, values, values.length).particular ?? refuseZeroDivisor();
  }

  solutionWith(values: readonly Fraction[]): Fraction {
    return combination(this.functions.field, this.weightsFor(values), this.basis);
  }

  /** The response to δ(x). */
  get green(): Fraction {
    const { field } = this.functions;
    return this.solutionWith(this.basis.map((_, k) => (k === this.basis.length - 1 ? field.one : field.zero)));
  }

  /** The c with Σ cₖ(s)·yₖ(x) = green(x − s). */
  get kernel(): readonly Fraction[] {
    const { functions, x } = this;
    const reflected = jetOf(this.green, x, this.basis.length).map((f) =>
      functions.substitute(f, x, f.field.variable(x).neg()),
    );
    return this.weightsFor(functions.allIndependent([...this.basis, ...reflected]).slice(this.basis.length));
  }
}

/** The value solves the equation for all of the right side but what is left. */
export function responseToSteps(functions: DifferentialField, ode: LinearOde, basis: readonly Fraction[]): Reduction {
  const { x, rightSide } = ode;
  const switches = functions
    .hiding(rightSide, x)
    .filter(([, { name }]) => name === "Heaviside" || name === "DiracDelta");
  if (switches.length === 0 || !hasConstantCoefficients(ode)) return unreduced(rightSide);
  const initial = new InitialValues(functions, basis, x);
  const X = functions.field.variable(x);

  function responseTo(v: Variable, { name, args }: FunctionGenerator): Fraction | null {
    const [u, order = functions.field.zero] = args;
    const point = zeroOf(functions, u, x);
    const g = rightSide.partial(v);
    if (point === null || !order.isZero || rightSide.den.has(v) || hasSteps(functions, g, x)) return null;
    const started = (y: Fraction): Fraction =>
      functions.substitute(y, x, X.sub(point)).mul(functions.call("Heaviside", u));
    if (name === "DiracDelta") return started(initial.green).mul(functions.substitute(g, x, point).div(u.lead(x)));
    const shifted = functions.withOwnBasis().independent(functions.substitute(g, x, X.add(point)));
    const { value, left } = byUndeterminedCoefficients(functions, { ...ode, rightSide: shifted });
    return left.isZero ? started(value.sub(initial.solutionWith(initial.of(value)))) : null;
  }

  return switches.reduce((sum, [v, generator]) => {
    const value = unlessUndefined(() => responseTo(v, generator));
    return value ? { value: sum.value.add(value), left: sum.left.coefficient(v, 0) } : sum;
  }, unreduced(rightSide));
}
