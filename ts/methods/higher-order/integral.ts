// A shorter way than Grasegger's Procedures 6 and 7: a parametrization turns the equation into a vector field, whose
// first integrals lower the order. Rational ones come from an ansatz over powers of the field's denominator, which is the
// same as an ansatz for an integrating factor.
import { assign, commonField, valueAt } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { solveLinear } from "../../algebra/linear/matrix.js";
import { withoutDenominators } from "../../algebra/linear/relations.js";
import { VectorField } from "../../calculus/first-integrals/vector-field.js";
import { parametrize } from "../../geometry/surfaces/parametrize.js";
import type { Family } from "../../problem/candidate.js";
import type { Method } from "../../problem/method.js";
import { outcomeOf } from "../../problem/outcome.js";
import { algebraicHigherOrder, type OrdinaryTask, type OrdinaryView } from "../shapes.js";

/** How far a numerator may exceed its denominator in degree. A denominator brings unknowns of its own, so it leaves less room. */
const EXCESS = { polynomial: 6, rational: 3 };

/** A longer hypersurface takes long to parametrize, and leaves a field too large to search. */
const MAX_TERMS_TO_PARAMETRIZE = 24;

/** The field on the hypersurface, and the way from its variables back to the derivatives. */
function characteristicField({
  polynomial,
  jets,
  order,
}: OrdinaryTask): { flow: VectorField; back(f: Fraction): Fraction } | null {
  const { field } = polynomial;
  const coordinates = [jets.variables[0], ...Array.from({ length: order + 1 }, (_, k) => jets.nth(k))];
  const top = coordinates[order + 1];
  if (polynomial.degree(top) === 1) {
    const { variables, components } = VectorField.of({ polynomial, jets });
    return { flow: new VectorField(variables, withoutDenominators(field, components)), back: (f) => f };
  }
  if (polynomial.termCount > MAX_TERMS_TO_PARAMETRIZE) return null;
  const found = parametrize(
    { polynomial, coordinates },
    coordinates.slice(1).map(() => field.pool.fresh()),
  );
  if (found === null) return null;
  const { parameters, point, inverse } = found;
  const constants = commonField(point);
  // The characteristic field of (3.22) and (3.24), by a linear system in place of the determinants.
  const jacobian = point.slice(0, -1).map((f) => parameters.map((s) => f.partial(s)));
  const { particular: rates } = solveLinear(constants, jacobian, [constants.one, ...point.slice(2)], parameters.length);
  const back = (f: Fraction): Fraction => valueAt(f.formal, assign(parameters, inverse));
  return rates && { flow: new VectorField(parameters, withoutDenominators(constants, rates)), back };
}

function reduceBy(task: OrdinaryTask, integral: Fraction, field: Fraction["field"]): Family | null {
  const {
    polynomial,
    jets,
    order,
    constants: [constant, ...others],
  } = task;
  const { num } = integral.sub(integral.field.variable(constant));
  const level = field.of(
    num.has(jets.nth(order)) ? polynomial.num.resultant(num, jets.nth(order)).primitiveIn(constant) : num,
  );
  if (jets.order(level) !== order - 1) return null;
  if (task.steps.wanted) task.steps.nameFunction(task.jets, "v", "t");
  task.steps.add`A first integral is ${integral}.`;
  task.reduced({ polynomial: level, jets }, []);
  const family = task.solve({ polynomial: level, jets }, others).at(0);
  // The level's own singular solutions rarely solve the equation.
  return family ? { forms: family.forms, missed: [] } : null;
}

export const jetIntegral: Method<OrdinaryView> = {
  name: "jet-integral",
  shape: algebraicHigherOrder,
  finds: ["general"],
  *run(task) {
    const found = characteristicField(task);
    if (found === null) return;
    const {
      flow,
      flow: {
        components: [denominator],
      },
    } = found;
    const isConstant = flow.variables.every((v) => !denominator.has(v));
    for (let power = 0; power <= (isConstant ? 0 : 3); power++) {
      // Step 1, for one integral only. The equation of lower order that it leaves replaces the other steps.
      const [integral] = flow.integralsOver(denominator.pow(power), power === 0 ? EXCESS.polynomial : EXCESS.rational);
      if (integral === undefined) continue;
      yield () => outcomeOf(reduceBy(task, found.back(integral), commonField(flow.components)));
      return;
    }
  },
};
