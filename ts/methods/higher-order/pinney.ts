// The Ermakov–Pinney equation L(y) = c(x)/y³, where L is linear of order two and c is a constant times the square of its
// Wronskian W. If L(φ) = L(ψ) = 0, then y² = ((C₁·φ + C₂·ψ)² + ψ²·c/W²)/C₁.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { withFunctions, type Family } from "../../problem/candidate.js";
import { outcomeOf } from "../../problem/outcome.js";
import { asLinear } from "../linear/operator.js";
import { higherOrder, type OrdinaryTask } from "../shapes.js";
import { transformation } from "../transforms/transformation.js";

function bySuperposition(task: OrdinaryTask, linear: Fraction, c: Fraction): Family | null {
  const { jets, constants, steps } = task;
  const [x] = jets.variables;
  steps.add`The square of the unknown is a quadratic form in two solutions of ${linear} = 0.`;
  const given = task.solve({ polynomial: linear, jets }, constants).at(0)?.forms[0][0];
  if (given === undefined || given.auxiliary) return null;
  const { functions, value } = withFunctions(given);
  const [phi, psi] = constants.map((constant) => value.partial(constant));
  const [phiSlope, psiSlope] = [phi, psi].map((f) => functions.derivative(f, x));
  if (phiSlope === null || psiSlope === null) return null;
  const wronskian = functions.reduce(phi.mul(psiSlope).sub(psi.mul(phiSlope)));
  const square = value
    .pow(2)
    .add(functions.reduce(c.div(wronskian.pow(2))).mul(psi.pow(2)))
    .div(functions.field.variable(constants[0]));
  const root = functions.power(functions.reduce(square), functions.field.rational(1, 2));
  return { forms: [[root, root.neg()].map((each) => ({ ...given, functions, value: each }))], missed: [] };
}

export const pinney = transformation("pinney", higherOrder, function* (task) {
  const { polynomial, jets, order } = task;
  const { field } = polynomial;
  const [x, y] = [jets.variables[0], jets.unknown];
  const pole = polynomial.coefficient(y, 0);
  if (order !== 2 || pole.isZero || jets.in(pole).length > 0) return;
  const linear = polynomial.sub(pole).div(field.variable(y, 3));
  const ode = linear.den.has(y) ? null : asLinear({ polynomial: linear, jets });
  if (ode === null || !ode.rightSide.isZero) return;
  const c = pole.div(linear.lead(jets.nth(2))).neg();
  if (c.derivative(x).add(c.mul(ode.operator[1]).mul(2)).isZero)
    yield () => outcomeOf(bySuperposition(task, linear, c));
});
