// A solution at a point, in floating point.
import type { Fraction } from "../algebra/fields/fraction.js";
import { definitionOf } from "../differential/functions/table.js";
import { Reader } from "../expression/reader.js";
import { descendants, type Expression } from "../expression/tree.js";
import type { Variable } from "../kernel/polynomial.js";
import { Complex } from "../numeric/complex.js";
import { Evaluator } from "../numeric/evaluation/evaluate.js";
import { findZero } from "../numeric/newton.js";
import { fractionValue, polynomialValue } from "../numeric/polynomial.js";
import { DOUBLES } from "../numeric/reals.js";
import { polynomialRoots } from "../numeric/roots.js";
import type { Equation } from "../problem/equation.js";
import type { Reading } from "./reading.js";

/** An integral over an interval this short is zero, if its first-order value is not below the second bound. */
const [SHORT_INTERVAL, SMALL_INTEGRAL] = [1e-6, 1e-3];

/** A start from which Newton's method needs more steps is dropped for the next sample. */
const NEWTON_STEPS = 30;

/** A smaller one may be a rounding error. */
const LEAST_RADICAND = 1e-12;
/** Conjugates are numbered by their distance from here, which no symmetry makes equal. */
const CONJUGATE_ORIGIN = Complex.of(DOUBLES, 9.7, 3.1);

/** The number of the conjugate that each auxiliary root takes. One that has none takes the nearest to its free value. */
export type Conjugate = ReadonlyMap<Variable, number>;

export type Jet = (by: readonly Variable[]) => Fraction;

/** The values of all the variables of a reading, from those of the free ones. */
export class Point {
  private readonly values = new Map<Variable, Complex>();

  constructor(
    private readonly reading: Reading,
    private readonly free: (variable: Variable) => Complex,
    private readonly conjugate: Conjugate = new Map(),
  ) {}

  of(f: Fraction): Complex {
    return fractionValue(DOUBLES, f, (v) => this.valueOf(v));
  }

  private compute(variable: Variable): Complex {
    const {
      reader,
      reader: { field },
    } = this.reading;
    const radical = reader.radicals.find(({ root }) => root.equals(field.variable(variable)));
    if (radical !== undefined) return this.of(radical.radicand).pow(Complex.of(DOUBLES, 1 / radical.index));
    const generator = reader.functions.get(variable);
    const value = generator && definitionOf(generator)?.value;
    if (value) return value(...generator.args.map((arg) => this.of(arg)));
    // To the first order only. That moves the point to a neighbouring solution, which has the same branches.
    if (generator?.kind === "integral" && generator.partials?.[2]?.isZero) {
      const [upper, lower, integrand] = generator.args;
      const length = this.of(upper.sub(lower));
      const estimate = length.mul(this.of(integrand));
      // An integrand may be infinite at the lower limit.
      return length.size < SHORT_INTERVAL && !(estimate.size < SMALL_INTEGRAL) ? length.lift(0) : estimate;
    }
    const written = reader.names.get(variable);
    if (written?.kind === "symbol" && ["pi", "E"].includes(written.name))
      return Complex.of(DOUBLES, written.name === "E" ? Math.E : Math.PI);
    const level = field.levels.find((each) => each.generator === variable);
    // An antiderivative or an arbitrary function has any value at one point.
    if (level === undefined) return this.free(variable);
    const conjugates = polynomialRoots(
      Array.from({ length: level.minimal.degree(variable) + 1 }, (_, k) =>
        polynomialValue(DOUBLES, level.minimal.coefficient(variable, k), (v) => this.valueOf(v)),
      ),
    );
    const target = this.conjugate.has(variable) ? CONJUGATE_ORIGIN : this.free(variable);
    conjugates.sort((a, b) => a.sub(target).size - b.sub(target).size);
    return conjugates[this.conjugate.get(variable) ?? 0] ?? Complex.of(DOUBLES, NaN);
  }

  private valueOf(variable: Variable): Complex {
    const value = this.values.get(variable) ?? this.compute(variable);
    this.values.set(variable, value);
    return value;
  }
}

/** Moves some variables from their free values onto the constraints. Null if Newton's method fails. */
export function pointOn(
  reading: Reading,
  moving: readonly Variable[],
  free: (variable: Variable) => Complex,
  conjugate?: Conjugate,
): Point | null {
  if (reading.constraints.length === 0) return new Point(reading, free, conjugate);
  const at = (values: readonly Complex[]): Point =>
    new Point(reading, (v) => values[moving.indexOf(v)] ?? free(v), conjugate);
  const residuals = (values: readonly Complex[]): Complex[] => {
    const point = at(values);
    return reading.constraints.map((constraint) => point.of(constraint));
  };
  const zero = findZero(residuals, moving.map(free), NEWTON_STEPS);
  return zero && at(zero);
}

export interface Residual {
  /** That of the typed equation, as a share of what it is when the unknown and its derivatives are a little off. */
  readonly share: number;
  readonly leastDivisor: number;
  /** Whether a radical of the unknown has a negative radicand, where its principal value jumps. */
  readonly isOnCut: boolean;
  /** For each radical, the share that a small change of its value makes. A wrong branch makes a larger one. */
  readonly weights: () => number[];
}

/** Takes one radical a tenth too large. */
class SkewedEvaluator extends Evaluator {
  constructor(
    values: Map<string, Complex>,
    private readonly radical: Expression,
  ) {
    super(DOUBLES, values);
  }

  override value(node: Expression): Complex {
    return node === this.radical ? super.value(node).mul(1.1) : super.value(node);
  }
}

export function residualAt(
  { parsed, constantReader: { bindings }, unknown, derivatives }: Equation,
  point: Pick<Point, "of">,
  jet: Jet,
): Residual {
  const { left, right } = parsed.relation;
  const nodes = [left, right].flatMap((side) => descendants(side));
  const keys = new Set(nodes.filter(({ kind }) => kind === "symbol" || kind === "derivative").map(Reader.keyOf));
  const named = [...bindings]
    .filter(([key]) => keys.has(key))
    .map(([key, bound]) => {
      const found = [{ variable: unknown, by: [] }, ...derivatives].find(({ variable }) => bound.has(variable));
      const value = point.of(found ? jet(found.by) : bound);
      // A rounding error must not put a real value on the other side of a cut.
      return { key, value: value.imaginary.isNegligibleIn(value, 12) ? value.real : value, moves: found !== undefined };
    });
  const exact = new Evaluator(DOUBLES, new Map(named.map(({ key, value }) => [key, value])));
  const nudge = (value: Complex, k: number): Complex => value.add(0.1 * (value.size + 0.01) * Math.cos(2.3 * k + 0.4));
  const nudged = new Evaluator(
    DOUBLES,
    new Map(named.map(({ key, value, moves }, k) => [key, moves ? nudge(value, k) : value])),
  );
  const difference = (evaluator: Evaluator): Complex => evaluator.value(left).sub(evaluator.value(right));
  const [residual, { size: scale }] = [exact, nudged].map(difference);
  const isWhole = (value: Complex): boolean => value.sub(Math.round(value.parts[0])).isZero;
  const radicals = nodes.flatMap((node) => {
    const isRoot = node.kind === "power" && !isWhole(exact.value(node.exponent));
    const radicand = node.kind === "call" && node.name === "sqrt" ? node.args[0] : isRoot ? node.base : null;
    return radicand === null ? [] : [{ node, radicand, value: exact.value(radicand) }];
  });
  const isOnCut = radicals
    .filter(({ radicand }) => descendants(radicand).some((node) => "name" in node && node.name === parsed.unknown))
    .some(({ value }) => value.isReal && value.parts[0] < -1e-9);
  const weights = (): number[] =>
    radicals.map(({ node, value }) =>
      value.size < LEAST_RADICAND ? 0 : difference(new SkewedEvaluator(exact.values, node)).sub(residual).size / scale,
    );
  return { share: residual.size / scale, leastDivisor: exact.leastDivisor, isOnCut, weights };
}
