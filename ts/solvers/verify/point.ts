// A solution at a point, in floating point.
import type { Fraction } from "../../algebra/fraction.js";
import { hasArgumentFirst } from "../../calculus/function-rules.js";
import { Reader } from "../../expression/reader.js";
import { descendants } from "../../expression/tree.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluate.js";
import { FUNCTIONS } from "../../numeric/functions.js";
import { findZero } from "../../numeric/newton.js";
import { fractionValue, polynomialValue } from "../../numeric/polynomial.js";
import { DOUBLES } from "../../numeric/reals.js";
import type { Equation } from "../equation.js";
import type { Reading } from "./reading.js";

export type Jet = (by: readonly Variable[]) => Fraction;

/** The values of all the variables of a reading, from those of the free ones. */
export class Point {
  private readonly values = new Map<Variable, Complex>();

  constructor(
    private readonly reading: Reading,
    private readonly free: (variable: Variable) => Complex,
  ) {}

  of(f: Fraction): Complex {
    return fractionValue(DOUBLES, f, (v) => this.valueOf(v));
  }

  private compute(variable: Variable): Complex {
    const {
      tower,
      tower: { field },
    } = this.reading;
    const radical = tower.radicals.find(({ root }) => root.equals(field.variable(variable)));
    if (radical !== undefined) return this.of(radical.radicand).pow(Complex.of(DOUBLES, 1 / radical.index));
    const { name = "", args = [], value = field.zero } = tower.originOf(variable) ?? {};
    const f = FUNCTIONS.get(name);
    if (f !== undefined) {
      const inOrder = hasArgumentFirst(name) ? [...args.slice(-1), ...args.slice(0, -1)] : args;
      return f(...inOrder.map((arg) => this.of(arg)))
        .sub(this.of(value.coefficient(variable, 0)))
        .div(this.of(value.lead(variable)));
    }
    if (name === "Integral" && args.length === 3 && this.of(args[1].sub(args[2])).size < 1e-6)
      return Complex.of(DOUBLES, 0);
    const written = tower.names.get(variable);
    if (written?.kind === "symbol" && ["pi", "E"].includes(written.name))
      return Complex.of(DOUBLES, written.name === "E" ? Math.E : Math.PI);
    const level = field.levels.find(({ generator }) => generator === variable);
    // An antiderivative or an arbitrary function has any value at one point.
    if (level === undefined) return this.free(variable);
    const minimal = ([z]: readonly Complex[]): Complex[] => [
      polynomialValue(DOUBLES, level.minimal, (v) => (v === variable ? z : this.valueOf(v))),
    ];
    return findZero(minimal, [this.free(variable)])?.[0] ?? Complex.of(DOUBLES, NaN);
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
): Point | null {
  if (reading.constraints.length === 0) return new Point(reading, free);
  const at = (values: readonly Complex[]): Point => new Point(reading, (v) => values[moving.indexOf(v)] ?? free(v));
  const residuals = (values: readonly Complex[]): Complex[] => {
    const point = at(values);
    return reading.constraints.map((constraint) => point.of(constraint));
  };
  const zero = findZero(residuals, moving.map(free), 30);
  return zero && at(zero);
}

/** The residual of the typed equation, as a share of what it is when the unknown and its derivatives are a little off. */
export function residualAt(
  { parsed, constantReader: { bindings }, unknown, derivatives }: Equation,
  point: Point,
  jet: Jet,
): { share: number; leastDivisor: number } {
  const { left, right } = parsed.relation;
  const keys = new Set(
    [left, right]
      .flatMap((side) => descendants(side))
      .filter(({ kind }) => kind === "symbol" || kind === "derivative")
      .map(Reader.keyOf),
  );
  const named = [...bindings]
    .filter(([key]) => keys.has(key))
    .map(([key, bound]) => {
      const found = [{ variable: unknown, by: [] }, ...derivatives].find(({ variable }) => bound.has(variable));
      const value = point.of(found ? jet(found.by) : bound);
      // A rounding error must not put a real value on the other side of a cut.
      return { key, value: value.imaginary.isNegligibleIn(value, 12) ? value.real : value, moves: found !== undefined };
    });
  const [exact, nudged] = [0, 0.1].map(
    (nudge) =>
      new Evaluator(
        DOUBLES,
        new Map(
          named.map(({ key, value, moves }, k) => [
            key,
            moves
              ? value.add(
                  value
                    .abs()
                    .add(0.01)
                    .mul(nudge * Math.cos(2.3 * k + 0.4)),
                )
              : value,
          ]),
        ),
      ),
  );
  const [residual, scale] = [exact, nudged].map((evaluator) => evaluator.value(left).sub(evaluator.value(right)).size);
  return { share: residual / scale, leastDivisor: exact.leastDivisor };
}
