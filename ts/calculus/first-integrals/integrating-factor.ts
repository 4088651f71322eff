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
import { isRationalIn } from "../linear-ode.js";
import {
  alongFlow,
  generalTrajectory,
  polynomialOn,
  smallFractions,
  withEquation,
  type SlopeField,
} from "./first-integral.js";
import { Trajectory, columnsUpTo, orderFor, type Column, type Jet } from "./trajectory.js";

type IntegralKind = "Darbouxian" | "Liouvillian" | "Riccati";

/** The check of G: D·G + f_y·G + f_yy = 0. */
function isIntegratingFactor(flow: SlopeField, logDerivative: Fraction): boolean {
  const byY = flow.slope.partial(flow.y);
  return alongFlow(flow, logDerivative).add(byY.mul(logDerivative)).add(byY.partial(flow.y)).isZero;
}

/** The G of a linear, separable, exact or Bernoulli equation, which need no search. */
export function obviousIntegratingFactor(flow: SlopeField): Fraction | null {
  const { slope, x, y } = flow;
  const { field, num, den } = slope;
  if (!slope.has(y)) return field.zero;
  const logDerivative = (f: Fraction): Fraction => f.partial(y).div(f);
  // Without generators, factors show in the polynomials themselves.
  const isPlain = !field.isAlgebraic(num) && isRationalIn(slope, x) && isRationalIn(slope, y);
  const rate = isPlain && (num.primitiveIn(y).has(x) || den.primitiveIn(y).has(x)) ? null : logDerivative(slope);
  if (rate !== null && !rate.has(x)) return rate.neg();
  if (!den.has(y) && num.degree(y) <= 1) return field.zero;
  const exponents = den.collect(y).length === 1 ? num.collect(y).map(([e]) => e - den.degree(y)) : [];
  if (exponents.length === 2 && exponents.includes(1))
    return field.variable(y, -1).mul(1 - exponents[0] - exponents[1]);
  // g(x)·den is a factor if g′/g = −(num_y + den_x)/den.
  const isExact = isPlain
    ? num.derivative(y).add(den.derivative(x)).divide(den.primitiveIn(y))?.has(y) === false
    : isIntegratingFactor(flow, logDerivative(field.of(den)));
  return isExact ? logDerivative(field.of(den)) : null;
}

class Search {
  constructor(
    private readonly flow: SlopeField,
    private readonly equation: Polynomial,
    private readonly jet: Jet,
    private readonly kind: IntegralKind,
  ) {}

  /** P and Q of the first relation, each with its last coefficient 1 if their ratio matters only up to a constant. */
  private relation(trajectory: Trajectory, columns: readonly Column[]): Residues | null {
    const {
      kind,
      flow: { slope, y },
    } = this;
    const { series } = trajectory;
    const byY = slope.partial(y);
    const w = trajectory.exponentialAlong(kind === "Riccati" ? byY.mul(2) : byY);
    if (kind === "Darbouxian") return trajectory.firstRelation(columns, [w, [1]]);
    const second = trajectory.ratioAlong(kind === "Riccati" ? byY.partial(y).partial(y) : byY.partial(y));
    return trajectory.firstRelation(columns, [w, series.integral(series.mul(second, w)), [1]]);
  }

  /** The parts of a relation that do not depend on the solution; null if it lacks Q. */
  private invariantPart(
    map: Specialization,
    columns: readonly Column[],
    trajectory = Trajectory.random(map, this.equation, this.jet, orderFor(columns)),
  ): Residues | null {
    const relation = trajectory && this.relation(trajectory, columns);
    if (relation === null) return null;
    const leads = [0, 1].map((block) => relation.findLast((c, k) => c !== 0 && columns[k].block === block));
    const scales = [this.kind === "Darbouxian" ? leads[0] : leads[1], leads[1]]
      .filter((lead) => lead !== undefined)
      .map((lead) => map.target.inv(lead));
    return scales.length === 2
      ? columns.map(({ block }, k) => (block < 2 ? map.target.mul(relation[k], scales[block]) : 0))
      : null;
  }

  /** Guesses at P/Q: from one solution if its coefficients are small, and then if two solutions agree on it at this degree. */
  *ratios(degree: number): Generator<Fraction> {
    const {
      slope,
      slope: { field },
      x,
      y,
    } = this.flow;
    const all = columnsUpTo(degree, this.kind === "Darbouxian" ? 2 : 3);
    const trajectory = generalTrajectory(this.flow, this.equation, this.jet, degree);
    const { map } = trajectory;
    const first = this.invariantPart(map, all, trajectory);
    if (first === null) return;
    const guess = smallFractions(field, first, map.target.prime);
    if (guess !== null) yield this.ratioOf(all, guess);
    // R is a constant multiple of Q, so it has the same monomials.
    const columns = all.filter(({ block }, k) => first[block === 2 ? k - 1 : k] !== 0);
    if (
      this.invariantPart(map, columns)
        ?.filter((c) => c !== 0)
        .join() !== first.filter((c) => c !== 0).join()
    )
      return;
    const parameters = field.transcendentalsOf([slope]).filter((v) => v !== x && v !== y);
    for (const entries of reconstructions(field, parameters, (each) => this.invariantPart(each, columns)))
      yield this.ratioOf(columns, entries);
  }

  private ratioOf(columns: readonly Column[], entries: readonly Fraction[]): Fraction {
    const {
      slope: { field },
      x,
      y,
    } = this.flow;
    const [above, below] = [0, 1].map((block) =>
      polynomialOn(
        columns,
        entries.map((entry, k) => (columns[k].block === block ? entry : field.zero)),
        x,
        y,
      ),
    );
    return above.div(below);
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

/** The Schwarzian G of a Riccati first integral, with D·G + 2·f_y·G + f_yyy = 0, or null if its degree is higher or it is of no use. */
export function schwarzianOfDegree(flow: SlopeField, degree: number): Fraction | null {
  // A Riccati equation is in the coordinates that G would lead to.
  if (!flow.slope.den.has(flow.y) && flow.slope.degree(flow.y) <= 2) return null;
  const byY = flow.slope.partial(flow.y);
  return withEquation(flow, (equation, jet) => {
    for (const G of new Search(flow, equation, jet, "Riccati").ratios(degree))
      if (alongFlow(flow, G).add(byY.mul(G).mul(2)).add(byY.partial(flow.y).partial(flow.y)).isZero) return G;
    return null;
  });
}
