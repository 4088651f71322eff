// y″ = f(y)·y′² + g(y) has the energy integral μ·y′² − 2∫ μ·g dy, with μ = exp(−2∫ f dy). If μ has a root of y − c, that
// root is a better unknown, in which the integral is rational.
import { partialFractions } from "../../algebra/factor/partial-fractions.js";
import { Jets } from "../../differential/jets.js";
import { changeOfUnknown, solveBy } from "../../problem/change.js";
import { outcomeOf } from "../../problem/outcome.js";
import { algebraicHigherOrder } from "../shapes.js";
import { transformation } from "../transforms/transformation.js";

/** The new equation has this many times the degree. */
const MAX_INDEX = 6n;

export const ramifiedEnergy = transformation("ramified-energy", algebraicHigherOrder, function* (task) {
  const { polynomial, jets, order, steps } = task;
  const { field } = polynomial;
  const [x, y, p, q] = [jets.variables[0], jets.unknown, jets.nth(1), jets.nth(2)];
  if (order !== 2 || polynomial.has(x) || polynomial.degree(q) !== 1 || polynomial.lead(q).has(p)) return;
  if (polynomial.degree(p) !== 2 || !polynomial.coefficient(p, 1).isZero) return;
  const [pole, ...others] = partialFractions(polynomial.lead(p).div(polynomial.lead(q)).mul(2), y).poles.filter(
    ({ numerators: [residue] }) => residue.integer === null,
  );
  const residue = pole?.base.degree(y) === 1 && others.length === 0 ? pole.numerators[0] : null;
  if (!residue?.isNumber || residue.den.leadingCoefficient > MAX_INDEX) return;
  yield () => {
    const next = new Jets(field.pool, field.pool.fresh(), [x]);
    const value = field.variable(next.unknown, Number(residue.den.leadingCoefficient)).sub(pole.base.coefficient(y, 0));
    if (steps.wanted) steps.nameFunction(next, "u", "x");
    steps.add`Put ${field.variable(y)} = ${value}.`;
    return outcomeOf(solveBy(task, changeOfUnknown(task, next, value)));
  };
});
