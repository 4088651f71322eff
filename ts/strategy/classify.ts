// Names the kind of a problem, for the first step and for the message of a dead end.
import type { Fraction } from "../algebra/fields/fraction.js";
import { characteristic } from "../calculus/bases/characteristic.js";
import { separatedParts, withVariablesApart } from "../calculus/first-integrals/direct.js";
import type { SlopeField } from "../calculus/first-integrals/first-integral.js";
import { isRationalIn, type LinearOde } from "../calculus/linear-ode.js";
import type { DifferentialField } from "../differential/field.js";
import { highestDerivative, type JetEquation, type Jets } from "../differential/jets.js";
import { unlessUnreadable } from "../expression/reader.js";
import type { Variable } from "../kernel/polynomial.js";
import { asBernoulli, asLinearSlope, curlOf, scalingWeight } from "../methods/first-order/direct/kinds.js";
import { asLinear } from "../methods/linear/operator.js";
import { withinLimits } from "../problem/guard.js";
import { linearForms } from "../problem/linear-system.js";
import { soleEquation, totalOrder, type Problem } from "../problem/problem.js";
import type { Steps } from "../problem/steps.js";
import { asProblem, varyingRadicals, withRootsAsGenerators, type TypedProblem } from "../problem/typed.js";

const ORDINALS = ["zeroth", "first", "second", "third", "fourth", "fifth", "sixth"];

function ofOrder(order: number): string {
  return order < ORDINALS.length ? `of the ${ORDINALS[order]} order` : `of order ${order}`;
}

/** In the order in which the direct methods are tried. */
function kindOfSlope(functions: DifferentialField, flow: SlopeField): string {
  const { slope, x, y } = flow;
  if (asLinearSlope(functions, flow)) return "a linear equation";
  if (separatedParts(functions, slope, x, y)) return "a separable equation";
  if (asBernoulli(functions, flow)) return "a Bernoulli equation";
  if (curlOf(functions, flow).isZero) return "an exact equation";
  if (scalingWeight(functions, flow)?.isOne) return "a homogeneous equation";
  if (functions.hiding(slope, y).length > 0) return "a nonlinear equation";
  const [above, below] = [slope.num.degree(y), slope.den.degree(y)];
  if (below === 0 && above === 2) return "a Riccati equation";
  return (below === 0 && above === 3) || (below === 1 && above <= 3) ? "an Abel equation" : "a nonlinear equation";
}

function kindOfFirstOrder({ functions }: Problem, equation: JetEquation): string {
  const { polynomial, jets } = equation;
  const [x, y, p] = [jets.variables[0], jets.unknown, jets.nth(1)];
  const isHidden = (v: Variable): boolean => functions.hiding(polynomial, v).length > 0;
  if (polynomial.degree(p) === 1 && !isHidden(p))
    return `${kindOfSlope(functions, withVariablesApart({ slope: highestDerivative(equation), x, y }))} ${ofOrder(1)}`;
  const along = polynomial.derivative(x).add(polynomial.derivative(y).mul(polynomial.field.variable(p)));
  if (polynomial.involves(y) && functions.isZero(along)) return `a Clairaut equation ${ofOrder(1)}`;
  const kind = polynomial.involves(x) ? "a nonlinear equation" : "an autonomous equation";
  return isHidden(p)
    ? `${kind} ${ofOrder(1)}`
    : `${kind} ${ofOrder(1)}, of degree ${polynomial.degree(p)} in the derivative`;
}

function kindOfLinear({ field, x, operator, rightSide }: LinearOde): string {
  const kind = `${rightSide.isZero ? "a homogeneous" : "an inhomogeneous"} linear equation ${ofOrder(operator.length - 1)}`;
  if (operator.every((c) => !c.involves(x))) return `${kind} with constant coefficients`;
  const isEuler =
    operator.every((c) => isRationalIn(c, x)) && field.pool.withScratch((z) => characteristic(operator, x, z) !== null);
  return isEuler ? `${kind}, of Euler's type` : kind;
}

/** Whether the coefficients of a linear equation are constant but for a common factor. */
function hasConstantRatios(f: Fraction, unknowns: readonly Jets[]): boolean {
  const coefficients = unknowns.flatMap((jets) => jets.in(f)).map(({ variable }) => f.partial(variable));
  return coefficients.every((c) => unknowns[0].variables.every((v) => !c.div(coefficients[0]).involves(v)));
}

function kindOfProblem(problem: Problem): string {
  const { equations, unknowns } = problem;
  const { variables } = unknowns[0];
  const equation = soleEquation(problem);
  if (equation && variables.length === 1) {
    const order = totalOrder(problem);
    if (order === 1) return kindOfFirstOrder(problem, equation);
    const linear = asLinear(equation);
    if (linear) return kindOfLinear(linear);
    return `${equation.polynomial.involves(variables[0]) ? "a" : "an autonomous"} nonlinear equation ${ofOrder(order)}`;
  }
  const forms = linearForms(problem);
  const isConstant = forms !== null && equations.every((f) => hasConstantRatios(f, unknowns));
  const kind = `a ${forms ? "linear" : "nonlinear"} ${
    equation
      ? `partial equation ${ofOrder(totalOrder(problem))}`
      : `system of ${equations.length} ${variables.length > 1 ? "partial " : ""}${equations.length > 1 ? "equations" : "equation"}`
  }`;
  return isConstant ? `${kind} with constant coefficients` : kind;
}

/** Of the time that is left. The name matters less than the answer. */
const SHARE = 0.2;

/** Such as "a Riccati equation of the first order". Null if it takes long to tell. */
export function kindOf(typed: TypedProblem): string | null {
  return withinLimits(typed.reader.field, SHARE, () =>
    unlessUnreadable(() =>
      kindOfProblem(varyingRadicals(typed).length > 0 ? withRootsAsGenerators(typed) : asProblem(typed, [])),
    ),
  );
}

/** The first step, which stays whatever comes of the search. */
export function explainKind(steps: Steps, typed: TypedProblem): void {
  const kind = kindOf(typed);
  if (kind !== null) steps.add`This is ${kind}.`;
  steps.publish();
}
