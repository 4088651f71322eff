// A polynomial u on the equation's surface that obeys u′ = a(x)·u + b(x), whose first integral need not be elementary.
//
// That integral has G = u_yy/u_y for the logarithmic derivative of its factor. Along a solution G·w + L is constant, for
// the variations w and L, so u_yy·w + u_y·L is a multiple of u_y. With another unknown for that multiple, this is linear.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { monomial } from "../../../algebra/linear/relations.js";
import type { Support } from "../../../algebra/linear/sampled-variety.js";
import type { Specialization } from "../../../algebra/modular/specialize.js";
import { integrate } from "../../../calculus/integrate/closed-form.js";
import { expOf } from "../../../calculus/integrate/exponential.js";
import { plain, valueOf, type Primitive } from "../../../calculus/integrate/primitive.js";
import type { DifferentialField } from "../../../differential/field.js";
import type { Residues } from "../../../kernel/kernels.js";
import { independentMonomials, polynomialWith } from "./curves.js";
import { supportOf, type Samples } from "./samples.js";

/** Of u, and of the polynomials in x that its equation has. */
const MAX_DEGREE = { ofFunction: 4, ofCoefficients: 12 };

function linearFunction(samples: Samples): Fraction | null {
  const { model } = samples;
  const { field } = model.polynomial;
  const relationOn = (own: Support, other: Support, map?: Specialization): Residues | undefined => {
    const sample = samples.draw(own.length + other.length, map);
    const { series, variation, secondVariation } = sample;
    const ratesOf = (exponents: readonly number[]): Residues[] =>
      sample.across(monomial(field, model.coordinates, exponents));
    return sample
      .relations([
        ...other.map((exponents) => ratesOf(exponents)[0]),
        ...own
          .map(ratesOf)
          .map(([first, second]) =>
            series.plusMultiple(series.mul(second, variation), series.mul(first, secondVariation), 1),
          ),
      ])
      .at(0);
  };
  const all = independentMonomials(model, MAX_DEGREE.ofFunction).filter(([, j, k]) => j + k > 0);
  const first = relationOn(all, all);
  const support = first ? supportOf(all, first.slice(all.length)) : [];
  const weights =
    support.length === 0
      ? null
      : samples.lift((map) => relationOn(support, support, map)?.slice(support.length) ?? null);
  return weights && polynomialWith(model, support, weights);
}

/** The polynomials in x that multiply 1, u and u′ in a relation. */
function equationOf(samples: Samples, u: Fraction): Fraction[] | null {
  const { field, x } = samples.ode;
  const blocks = [0, 1, 2];
  const all = Array.from({ length: MAX_DEGREE.ofCoefficients + 1 }, (_, e) =>
    blocks.map((block) => ({ e, block })),
  ).flat();
  const relationOn = (columns: typeof all, map?: Specialization): Residues | undefined => {
    const sample = samples.draw(columns.length, map);
    const { series } = sample;
    const parts = [[1], sample.of(u), series.derivative(sample.of(u))];
    return sample.relations(columns.map(({ e, block }) => series.mul(parts[block], sample.monomial([e, 0, 0])))).at(0);
  };
  const first = relationOn(all);
  const support = first ? supportOf(all, first) : [];
  const weights = first && samples.lift((map) => relationOn(support, map) ?? null);
  return weights
    ? blocks.map((block) =>
        field.sum(
          support.flatMap((each, k) => (each.block === block ? field.variable(x, each.e).mul(weights[k]) : [])),
        ),
      )
    : null;
}

export function linearIntegral(samples: Samples, functions: DifferentialField): Primitive | null {
  const { x } = samples.ode;
  const u = linearFunction(samples);
  const equation = u && equationOf(samples, u);
  if (!u || !equation || equation[2].isZero) return null;
  const [forcing, rate] = equation.map((c) => c.div(equation[2]));
  const factor = expOf(functions, integrate(functions, rate, x));
  return plain(factor.mul(u).add(valueOf(functions, integrate(functions, functions.reduce(forcing.mul(factor)), x))));
}
