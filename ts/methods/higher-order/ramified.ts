// y″ = f(y)·y′² + g(y) has the energy integral μ·y′² − 2∫ μ·g dy, with μ = exp(−2∫ f dy). If μ has a root of y − c, that
// root is a better unknown, in which the integral is rational.
import { partialFractions } from "../../algebra/factor/partial-fractions.js";
import { Jets, withDerivatives } from "../../differential/jets.js";
import { withUnknown } from "../../problem/change.js";
import { solveBy, type HigherMethod } from "../higher-method.js";

const MAX_INDEX = 6n;

export const ramifiedEnergy: HigherMethod = {
  name: "ramified-energy",
  isComplete: true,
  *attempts(task) {
    const {
      polynomial,
      polynomial: { field },
      jets,
      order,
      steps,
    } = task;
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
      const value = field
        .variable(next.unknown, Number(residue.den.leadingCoefficient))
        .sub(pole.base.coefficient(y, 0));
      const image = withDerivatives(polynomial, jets, value, (f) => next.total(f));
      if (steps.wanted) steps.nameFunction(next, "u", "x");
      steps.add`Put ${field.variable(y)} = ${value}.`;
      return solveBy(task, {
        polynomial: field.of(image.num),
        jets: next,
        back: (candidate) => withUnknown(candidate, next.unknown, value),
      });
    };
  },
};
