// Darbouxian, Liouvillian and Riccati first integrals H of y′ = f(x, y), by linear algebra on series (Chèze and Combot).
//
// Along a solution let w = exp ∫ f_y and L = ∫ f_yy·w, the first two variations. Since H is constant on each solution,
// H_y·w is constant, and so is G·w + L for G = H_yy/H_y. If H_y or G is rational, that is a linear relation among series.
// Likewise G·w² + ∫ f_yyy·w² is constant, where G is the Schwarzian of H in y.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { reconstructions } from "../../algebra/modular/reconstruct.js";
import { Specialization } from "../../algebra/modular/specialize.js";
import type { Residues } from "../../kernel/kernels.js";
import type { Polynomial } from "../../kernel/polynomial.js";
import { alongFlow, polynomialOn, withEquation, type SlopeField } from "./first-integral.js";
import { Trajectory, columnsUpTo, orderFor, type Column, type Jet } from "./trajectory.js";

type IntegralKind = "Darbouxian" | "Liouvillian" | "Riccati";

/** The check of G: D·G + f_y·G + f_yy = 0. */
function isIntegratingFactor(flow: SlopeField, logDerivative: Fraction): boolean {
  const byY = flow.slope.partial(flow.y);
  return alongFlow(flow, logDerivative).add(byY.mul(logDerivative)).add(byY.partial(flow.y)).isZero;
}

/** The G of a linear, separable, exact or Bernoulli equation, which need no search. */
export function obviousIntegratingFactor(flow: SlopeField): Fraction | null {
  const {
    slope,
    slope: { field },
    x,
    y,
  } = flow;
  const logDerivative = (f: Fraction): Fraction => (f.isZero ? f : f.partial(y).div(f));
  const exponents = slope.den.collect(y).length === 1 ? slope.num.collect(y).map(([e]) => e - slope.den.degree(y)) : [];
  const bernoulli =
    exponents.length === 2 && exponents.includes(1) ? [field.variable(y, -1).mul(1 - exponents[0] - exponents[1])] : [];
  const rate = logDerivative(slope);
  if (!rate.has(x)) return rate.neg();
  if (!slope.den.has(y) && slope.degree(y) <= 1) return field.zero;
  return (
    bernoulli.at(0) ?? [logDerivative(field.of(slope.den))].find((exact) => isIntegratingFactor(flow, exact)) ?? null
  );
}

class Search {
  private readonly variations: Fraction[];

  constructor(
    private readonly flow: SlopeField,
    private readonly equation: Polynomial,
    private readonly jet: Jet,
    private readonly kind: IntegralKind,
  ) {
    const first = flow.slope.partial(flow.y);
    const second = first.partial(flow.y);
    this.variations =
      kind === "Darbouxian"
        ? [first]
        : kind === "Liouvillian"
          ? [first, second]
          : [first.mul(2), second.partial(flow.y)];
  }

  /** P and Q of the first relation, each with its last coefficient 1 if their ratio matters only up to a constant. */
  private relation(map: Specialization, columns: readonly Column[]): Residues | null {
    const trajectory = Trajectory.random(map, this.equation, this.jet, orderFor(columns));
    if (trajectory === null) return null;
    const { series } = trajectory;
    const [first, second] = this.variations.map(({ num, den }) =>
      series.div(trajectory.along(num), trajectory.along(den)),
    );
    const w = series.expIntegral(first);
    return trajectory.firstRelation(
      columns,
      this.kind === "Darbouxian" ? [w, [1]] : [w, series.integral(series.mul(second, w)), [1]],
    );
  }

  /** The parts of a relation that do not depend on the solution; null if it lacks Q. */
  private invariantPart(map: Specialization, columns: readonly Column[]): Residues | null {
    const relation = this.relation(map, columns);
    const leads = [0, 1].map((block) => relation?.findLast((c, k) => c !== 0 && columns[k].block === block));
    const scales = [this.kind === "Darbouxian" ? leads[0] : leads[1], leads[1]]
      .filter((lead) => lead !== undefined)
      .map((lead) => map.target.inv(lead));
    return relation && scales.length === 2
      ? columns.map(({ block }, k) => (block < 2 ? map.target.mul(relation[k], scales[block]) : 0))
      : null;
  }

  /** P/Q, if two solutions agree on it at this degree. */
  *ratios(degree: number): Generator<Fraction> {
    const {
      slope,
      slope: { field },
      x,
      y,
    } = this.flow;
    const all = columnsUpTo(degree, this.kind === "Darbouxian" ? 2 : 3);
    const map = Specialization.of(field);
    const first = this.invariantPart(map, all);
    if (first === null) return;
    // R is a constant multiple of Q, so it has the same monomials.
    const columns = all.filter(({ block }, k) => first[block === 2 ? k - 1 : k] !== 0);
    if (
      this.invariantPart(map, columns)
        ?.filter((c) => c !== 0)
        .join() !== first.filter((c) => c !== 0).join()
    )
      return;
    const parameters = field.transcendentalsOf([slope]).filter((v) => v !== x && v !== y);
    for (const entries of reconstructions(field, parameters, (each) => this.invariantPart(each, columns))) {
      const [above, below] = [0, 1].map((block) =>
        polynomialOn(
          columns,
          entries.map((entry, k) => (columns[k].block === block ? entry : field.zero)),
          x,
          y,
        ),
      );
      yield above.div(below);
    }
  }
}

/** The G of a first integral of this kind whose relation has at most this degree, or null. */
export function integratingFactorOfDegree(
  flow: SlopeField,
  kind: "Darbouxian" | "Liouvillian",
  degree: number,
): Fraction | null {
  return withEquation(flow, (equation, jet) => {
    for (const ratio of new Search(flow, equation, jet, kind).ratios(degree)) {
      const logDerivative = kind === "Darbouxian" ? ratio.partial(flow.y).div(ratio) : ratio;
      if (isIntegratingFactor(flow, logDerivative)) return logDerivative;
    }
    return null;
  });
}

/** The Schwarzian G of a Riccati first integral, with D·G + 2·f_y·G + f_yyy = 0, or null if its degree is higher. */
export function schwarzianOfDegree(flow: SlopeField, degree: number): Fraction | null {
  const byY = flow.slope.partial(flow.y);
  return withEquation(flow, (equation, jet) => {
    for (const G of new Search(flow, equation, jet, "Riccati").ratios(degree))
      if (alongFlow(flow, G).add(byY.mul(G).mul(2)).add(byY.partial(flow.y).partial(flow.y)).isZero) return G;
    return null;
  });
}
