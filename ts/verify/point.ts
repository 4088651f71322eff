// A solution at a point, in floating point.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Application } from "../differential/contiguous.js";
import { argumentIndex } from "../differential/function-rules.js";
import { Reader } from "../expression/reader.js";
import { descendants, type Expression } from "../expression/tree.js";
import type { Variable } from "../kernel/polynomial.js";
import { Complex } from "../numeric/complex.js";
import { Evaluator } from "../numeric/evaluate.js";
import { FUNCTIONS } from "../numeric/functions.js";
import { findZero } from "../numeric/newton.js";
import { fractionValue, polynomialValue } from "../numeric/polynomial.js";
import { DOUBLES } from "../numeric/reals.js";
import { polynomialRoots } from "../numeric/roots.js";
import type { Equation } from "../problem/equation.js";
import type { Reading } from "./reading.js";

const STEP = 1e-6;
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

  private apply({ name, args }: Application, shift = 0): Complex {
    const values = args.map((arg) => this.of(arg));
    const [parameters, z] = [values.slice(0, -1), values[values.length - 1].add(shift)];
    return FUNCTIONS.get(name)?.(...parameters.toSpliced(argumentIndex(name, values.length), 0, z)) ?? z.lift(NaN);
  }

  private compute(variable: Variable): Complex {
    const {
      tower,
      tower: { field },
    } = this.reading;
    const radical = tower.radicals.find(({ root }) => root.equals(field.variable(variable)));
    if (radical !== undefined) return this.of(radical.radicand).pow(Complex.of(DOUBLES, 1 / radical.index));
    const { name = "", args = [], value = field.zero } = tower.origins.get(variable) ?? {};
    if (FUNCTIONS.has(name)) {
      const offset = this.of(value.coefficient(variable, 0));
      return this.apply({ name, args })
        .sub(offset)
        .div(this.of(value.lead(variable)));
    }
    // To the first order only. That moves the point to a neighbouring solution, which has the same branches.
    if (name === "Integral" && args.length === 3) {
      const length = this.of(args[1].sub(args[2]));
      const value = length.mul(this.of(args[0]));
      // An integrand may be infinite at the lower limit.
      return length.size < 1e-6 && !(value.size < 1e-3) ? length.lift(0) : value;
    }
    const written = tower.names.get(variable);
    if (written?.kind === "symbol" && ["pi", "E"].includes(written.name))
      return Complex.of(DOUBLES, written.name === "E" ? Math.E : Math.PI);
    const level = field.levels.find(({ generator }) => generator === variable);
    const paired = tower.slopes.get(variable);
    const slope =
      paired &&
      this.apply(paired, STEP)
        .sub(this.apply(paired, -STEP))
        .div(2 * STEP);
    // An antiderivative or an arbitrary function has any value at one point.
    if (level === undefined) return slope ?? this.free(variable);
    const conjugates = polynomialRoots(
      Array.from({ length: level.minimal.degree(variable) + 1 }, (_, k) =>
        polynomialValue(DOUBLES, level.minimal.coefficient(variable, k), (v) => this.valueOf(v)),
      ),
    );
    // The sign of a derivative whose square is known comes from a difference.
    const target = slope ?? (this.conjugate.has(variable) ? CONJUGATE_ORIGIN : this.free(variable));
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
  const zero = findZero(residuals, moving.map(free), 30);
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
  point: Point,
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
    const radicand = node.kind === "call" ? node.args[0] : isRoot ? node.base : null;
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
