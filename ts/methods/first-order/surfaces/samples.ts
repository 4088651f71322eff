// Linear relations among series along a solution of F(x, y, y′) = 0, with the coordinates of a model of its surface.
import type { Fraction } from "../../../algebra/fields/fraction.js";
import { liftedVector } from "../../../algebra/modular/lift.js";
import { ModularSeries } from "../../../algebra/modular/modular-series.js";
import type { Probe } from "../../../algebra/modular/sampler.js";
import { Specialization } from "../../../algebra/modular/specialize.js";
import { refuseUnlucky } from "../../../calculus/first-integrals/first-integral.js";
import { Trajectory } from "../../../calculus/first-integrals/trajectory.js";
import type { Model } from "../../../geometry/surfaces/small-model.js";
import type { Residues } from "../../../kernel/kernels.js";
import type { Polynomial } from "../../../kernel/polynomial.js";
import type { FirstOrderOde } from "../../shapes.js";

/** Beyond the number of series, so that chance makes no relation. */
const SPARE_TERMS = 3;

/** One solution through a random point, modulo a prime. */
export class Sample {
  readonly series: ModularSeries;
  private readonly trajectory: Trajectory;
  private readonly slope: Residues;
  private readonly coordinates: Residues[];
  private readonly monomials = new Map<string, Residues>();

  /** It is long enough for a relation among this many series. */
  constructor(
    private readonly map: Specialization,
    private readonly ode: FirstOrderOde,
    private readonly model: Model,
    count: number,
  ) {
    // The slope has one term fewer than the solution, and its derivative another.
    this.series = new ModularSeries(map.target, count + SPARE_TERMS + 1);
    this.trajectory = Trajectory.random(map, ode.polynomial.num, ode, this.series.order + 1) ?? refuseUnlucky();
    const { origin, y } = this.trajectory;
    this.slope = this.series.derivative(y);
    const { num, den } = model.generator;
    this.coordinates = [[origin, 1], y, this.series.div(this.ofJet(num), this.ofJet(den))];
  }

  /** Of a polynomial in x, y and y′. */
  private ofJet(polynomial: Polynomial): Residues {
    const { p } = this.ode;
    const parts = Array.from({ length: polynomial.degree(p) + 1 }, (_, k) => polynomial.coefficient(p, k));
    return this.series.evaluate(
      parts.map((part) => this.trajectory.along(part)),
      this.slope,
    );
  }

  /** How a neighbouring solution moves away from this one: exp ∫ ∂y′/∂y. */
  get variation(): Residues {
    const { polynomial, y, p } = this.ode;
    const [byY, byP] = [y, p].map((v) => this.ofJet(polynomial.num.derivative(v)));
    return this.series.expIntegral(this.series.div(this.series.sub([], byY), byP));
  }

  monomial(exponents: readonly number[]): Residues {
    const k = exponents.findIndex((e) => e > 0);
    if (k < 0) return [1];
    const known =
      this.monomials.get(exponents.join()) ??
      this.series.mul(this.monomial(exponents.with(k, exponents[k] - 1)), this.coordinates[k]);
    this.monomials.set(exponents.join(), known);
    return known;
  }

  /** Of a polynomial in the model's coordinates. */
  of({ num, den }: Fraction): Residues {
    const [above, below] = [num, den].map((polynomial) =>
      this.map
        .termsOf(polynomial, this.model.coordinates)
        .reduce<Residues>(
          (sum, { exponents, coefficient }) => this.series.plusMultiple(sum, this.monomial(exponents), coefficient),
          [],
        ),
    );
    return den.isOne ? above : this.series.div(above, below);
  }

  /** A basis, by the place of the last entry, which is 1. */
  relations(columns: readonly Residues[]): Residues[] {
    const rows = Array.from({ length: columns.length + SPARE_TERMS }, (_, k) => columns.map((c) => c.at(k) ?? 0));
    return this.series.field.nullSpace(rows, columns.length);
  }
}

export class Samples {
  private readonly map: Specialization;

  constructor(
    readonly ode: FirstOrderOde,
    readonly model: Model,
  ) {
    this.map = Specialization.of(ode.field);
  }

  /** Another solution each time. */
  draw(count: number, map = this.map): Sample {
    return new Sample(map, this.ode, this.model, count);
  }

  /** The vector that has these images, if they do not depend on the solution. */
  lift(probe: Probe): Fraction[] | null {
    const { field, polynomial, x, y, p } = this.ode;
    const parameters = field.transcendentalsOf([polynomial]).filter((v) => v !== x && v !== y && v !== p);
    return liftedVector(field, parameters, probe);
  }
}
