// The series solution of y′ = f(x, y) through a random point, modulo a prime, with the field's generators as further
// coordinates. Each is the series that solves its own differential equation, and an arbitrary function is a random one.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { ModularSeries } from "../../algebra/modular/modular-series.js";
import type { Specialization } from "../../algebra/modular/specialize.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Residues } from "../../kernel/kernels.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import { anglesOf } from "../inversion/circle.js";
import type { SlopeField } from "./first-integral.js";

/** A radicand has a q-th root modulo the prime about once in q tries. */
const POINTS_TO_TRY = 200;

/** A coordinate with its derivatives in x and in y. An arbitrary function whose derivative is not needed has none. */
interface Motion {
  readonly variable: Variable;
  readonly rates: readonly [Fraction, Fraction] | null;
}

/** The coordinates that the elements need, so many that the derivative of each is rational in them. */
export function motionsOf(functions: DifferentialField, { x, y }: SlopeField, elements: readonly Fraction[]): Motion[] {
  const { field } = functions;
  const moving = (f: Fraction): Variable[] => [x, y].flatMap((v) => functions.hiding(f, v).map(([g]) => g));
  // Each derivative of an arbitrary function or of an impulse is a new one.
  const isEndless = (v: Variable): boolean =>
    functions.get(v)?.kind === "arbitrary" || functions.get(v)?.name === "DiracDelta";
  const present = new Set([x, y, ...elements.flatMap(moving)]);
  for (;;) {
    const size = present.size;
    const motions = [...present].map((variable): Motion => {
      const rates = [field.variable(variable).derivative(x), field.variable(variable).derivative(y)] as const;
      const needed = rates.flatMap(moving).filter((v) => !present.has(v));
      if (isEndless(variable) && needed.some(isEndless)) return { variable, rates: null };
      for (const v of needed) present.add(v);
      return { variable, rates };
    });
    if (present.size === size) return motions.sort((a, b) => a.variable - b.variable);
  }
}

/** Gives the coordinates values that obey their algebraic relations. Tells whether it could. */
function placeAtRandom(functions: DifferentialField, map: Specialization, motions: readonly Motion[]): boolean {
  const { target, random } = map;
  const entries = motions.flatMap(({ variable }) => functions.within(functions.field.variable(variable)));
  for (const { variable } of motions) map.assign(variable, 1 + random.below(target.prime - 1));
  for (const { sine, cosine } of anglesOf(functions, entries)) {
    const t = random.below(target.prime);
    const sum = target.add(1, target.mul(t, t));
    if (sum === 0) return false;
    map.assign(sine, target.mul(target.add(t, t), target.inv(sum)));
    map.assign(cosine, target.mul(target.sub(2, sum), target.inv(sum)));
  }
  return entries.every(([variable, generator]) => {
    if (generator.kind !== "root") return true;
    const root = target.simpleRoots(map.coefficientsOf(functions.relation(variable, generator), variable))?.at(0);
    if (root !== undefined) map.assign(variable, root);
    return root !== undefined;
  });
}

/** Series whose terms are computed together, one order at a time. */
class Recurrences {
  private readonly steps: ((n: number) => void)[] = [];
  private readonly products = new Map<string, Residues>();

  constructor(
    private readonly map: Specialization,
    private readonly variables: readonly Variable[],
    private readonly coordinates: readonly Residues[],
  ) {}

  private define(term: (n: number, known: Residues) => number): Residues {
    const series: number[] = [];
    this.steps.push((n) => series.push(term(n, series)));
    return series;
  }

  private monomial(exponents: readonly number[]): Residues {
    const k = exponents.findIndex((e) => e > 0);
    const known = k < 0 ? [1] : this.products.get(exponents.join());
    if (known !== undefined) return known;
    const isPower = exponents.every((e, j) => j === k || e === 0);
    if (isPower && exponents[k] === 1) return this.coordinates[k];
    const taken = isPower ? exponents[k] >> 1 : exponents[k];
    const [a, b] = [exponents.map((_, j) => (j === k ? taken : 0)), exponents.with(k, exponents[k] - taken)].map(
      (each) => this.monomial(each),
    );
    const product = this.define((n) => this.map.target.convolution(a, b, n));
    this.products.set(exponents.join(), product);
    return product;
  }

  private polynomial(p: Polynomial): Residues {
    const { target } = this.map;
    const terms = this.map
      .termsOf(p, this.variables)
      .map(({ exponents, coefficient }) => [coefficient, this.monomial(exponents)] as const);
    return this.define((n) =>
      terms.reduce((sum, [c, series]) => (n < series.length ? target.add(sum, target.mul(c, series[n])) : sum), 0),
    );
  }

  /** Its denominator does not vanish at the start. */
  of({ num, den }: Fraction): Residues {
    const { target } = this.map;
    if (den.isOne) return this.polynomial(num);
    const [above, below] = [this.polynomial(num), this.polynomial(den)];
    let unit = 0;
    return this.define((n, known) =>
      target.mul((unit ||= target.inv(below[0])), target.sub(above[n], target.convolution(known, below, n))),
    );
  }

  advance(n: number): void {
    for (const step of this.steps) step(n);
  }
}

export interface FieldTrajectory {
  readonly series: ModularSeries;
  readonly coordinates: ReadonlyMap<Variable, Residues>;
  /** Of the slope, and then of the elements that were asked for. */
  readonly values: readonly Residues[];
}

/** Null if no point is found at which everything is defined. */
export function randomTrajectory(
  functions: DifferentialField,
  map: Specialization,
  motions: readonly Motion[],
  elements: readonly Fraction[],
  order: number,
): FieldTrajectory | null {
  const { target, random } = map;
  const all = [...elements, ...motions.flatMap(({ rates }) => rates ?? [])];
  const isPlaced = (): boolean => placeAtRandom(functions, map, motions) && all.every((f) => map.apply(f) !== null);
  for (let attempt = 0; !isPlaced(); attempt++) if (attempt === POINTS_TO_TRY) return null;

  const variables = motions.map(({ variable }) => variable);
  const coordinates = variables.map((v) => [map.valueOf(v)]);
  const recurrences = new Recurrences(map, variables, coordinates);
  const values = elements.map((f) => recurrences.of(f));
  const rates = motions.map((motion) => motion.rates?.map((f) => (f.isZero ? null : recurrences.of(f))));
  for (let n = 0; n < order; n++) {
    target.kernels.deadline.tick(n);
    recurrences.advance(n);
    rates.forEach((rate, k) => {
      const [byX, byY] = rate ?? [];
      const speed = rate
        ? target.add(byX?.[n] ?? 0, byY ? target.convolution(byY, values[0], n) : 0)
        : random.below(target.prime);
      coordinates[k].push(target.mul(speed, target.reciprocalOf(n + 1)));
    });
  }
  return {
    series: new ModularSeries(target, order),
    coordinates: new Map(variables.map((v, k) => [v, coordinates[k].slice(0, order)])),
    values,
  };
}
