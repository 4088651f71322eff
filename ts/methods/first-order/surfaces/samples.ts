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
import type { Polynomial, Variable } from "../../../kernel/polynomial.js";
import type { FirstOrderOde } from "../../shapes.js";

/** Beyond the number of series, so that chance makes no relation. */
const SPARE_TERMS = 3;

type Along = (polynomial: Polynomial) => Residues;

/** The columns that a relation has. */
export function supportOf<T>(columns: readonly T[], relation: Residues): T[] {
  return columns.filter((_, k) => relation[k] !== 0);
}

/** One solution through a random point, modulo a prime. */
export class Sample {
  readonly series: ModularSeries;
  private readonly trajectory: Trajectory;
  private readonly slope: Residues;
  private readonly coordinates: Residues[];
  private readonly monomials = new Map<string, Residues>();
  private knownSlopeRates?: Residues[];
  private heightRates?: Residues[];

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

  /** The first two derivatives in y of a polynomial in y and v, given those of v. `along` gives a polynomial's series. */
  private chainRule(f: Polynomial, v: Variable, [first, second]: readonly Residues[], along: Along): Residues[] {
    const { series, ode } = this;
    const [byY, byV] = [ode.y, v].map((each) => f.derivative(each));
    const sum = (...terms: [Polynomial, Residues][]): Residues =>
      terms.reduce<Residues>((rest, [g, weight]) => series.plusMultiple(rest, series.mul(along(g), weight), 1), []);
    return [
      sum([byY, [1]], [byV, first]),
      sum(
        [byY.derivative(ode.y), [1]],
        [byY.derivative(v).scale(2n), first],
        [byV.derivative(v), series.mul(first, first)],
        [byV, second],
      ),
    ];
  }

  /** Those of v itself, where the polynomial vanishes. */
  private implicitRates(f: Polynomial, v: Variable, along: Along): Residues[] {
    const solved = (rest: Residues): Residues => this.series.div(this.series.sub([], rest), along(f.derivative(v)));
    const first = solved(along(f.derivative(this.ode.y)));
    return [first, solved(this.chainRule(f, v, [first, []], along)[1])];
  }

  private get slopeRates(): Residues[] {
    return (this.knownSlopeRates ??= this.implicitRates(this.ode.polynomial.num, this.ode.p, (g) => this.ofJet(g)));
  }

  /** How a neighbouring solution moves away from this one: w = exp ∫ ∂y′/∂y. */
  get variation(): Residues {
    return this.series.expIntegral(this.slopeRates[0]);
  }

  /** ∫ w·∂²y′/∂y². */
  get secondVariation(): Residues {
    return this.series.integral(this.series.mul(this.slopeRates[1], this.variation));
  }

  /** The first two derivatives in y, at a fixed x, of a polynomial on the model. */
  across({ field, num }: Fraction): Residues[] {
    const { polynomial, coordinates } = this.model;
    const along: Along = (g) => this.of(field.of(g));
    this.heightRates ??= this.implicitRates(polynomial.num, coordinates[2], along);
    return this.chainRule(num, coordinates[2], this.heightRates, along);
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
