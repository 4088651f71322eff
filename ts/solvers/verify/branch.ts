// A solution of an equation's norm solves the equation for some signs of its radicals. This tells, in floating point,
// whether those are the principal values on an open set.
import type { Fraction } from "../../algebra/fraction.js";
import { ARBITRARY_FUNCTION } from "../../calculus/differential-tower.js";
import { hasArgumentFirst } from "../../calculus/function-rules.js";
import { Reader } from "../../expression/reader.js";
import { descendants } from "../../expression/tree.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Random } from "../../kernel/random.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluate.js";
import { FUNCTIONS } from "../../numeric/functions.js";
import { findZero } from "../../numeric/newton.js";
import { fractionValue, polynomialValue } from "../../numeric/polynomial.js";
import { DOUBLES } from "../../numeric/reals.js";
import type { Equation } from "../equation.js";
import type { Reading } from "./reading.js";

const SAMPLES = 36;
const PASSES_NEEDED = 4;
/** It only has to tell branches apart, and a cube root of a rounding error is this large. */
const TOLERANCE = 1e-4;

/** The values of all the variables of a reading, from those of the free ones. */
class Point {
  private readonly values = new Map<Variable, Complex>();

  constructor(private readonly reading: Reading, private readonly free: (variable: Variable) => Complex) {}

  of(f: Fraction): Complex {
    return fractionValue(DOUBLES, f, (v) => this.valueOf(v));
  }

  private compute(variable: Variable): Complex {
    const { tower, tower: { field } } = this.reading;
    const radical = tower.radicals.find(({ root }) => root.equals(field.variable(variable)));
    if (radical !== undefined) return this.of(radical.radicand).pow(Complex.of(DOUBLES, 1 / radical.index));
    const { name = "", args = [] } = tower.originOf(variable) ?? {};
    // An antiderivative has any value at one point.
    const f = ARBITRARY_FUNCTION.test(name) ? undefined : FUNCTIONS.get(name);
    if (f !== undefined) return f(...(hasArgumentFirst(name) ? [...args.slice(-1), ...args.slice(0, -1)] : args).map((arg) => this.of(arg)));
    const level = field.levels.find(({ generator }) => generator === variable);
    if (level === undefined) return this.free(variable);
    const minimal = ([z]: readonly Complex[]): Complex[] => [polynomialValue(DOUBLES, level.minimal, (v) => (v === variable ? z : this.valueOf(v)))];
    return findZero(minimal, [this.free(variable)])?.[0] ?? Complex.of(DOUBLES, NaN);
  }

  private valueOf(variable: Variable): Complex {
    const value = this.values.get(variable) ?? this.compute(variable);
    this.values.set(variable, value);
    return value;
  }
}

/** Near the positive axis for every third sample, and anywhere for the others. Null if no point on the constraints is found. */
function samplePoint(reading: Reading, random: Random, sample: number): Point | null {
  const between = (low: number, high: number): number => low + ((high - low) * random.below(2 ** 30)) / 2 ** 30;
  const drawn = new Map<Variable, Complex>();
  const draw = (variable: Variable): Complex => {
    const radius = sample % 3 === 1 ? 0.5 : 1.5;
    const value = drawn.get(variable) ?? (sample % 3 === 0 ? Complex.of(DOUBLES, between(0.3, 1.7), between(0.01, 0.05)) : Complex.of(DOUBLES, between(-2, 2), between(-1, 1)).mul(radius));
    drawn.set(variable, value);
    return value;
  };
  if (reading.constraints.length === 0) return new Point(reading, draw);
  const moving = [...reading.dependents, ...reading.constants];
  const at = (values: readonly Complex[]): Point => new Point(reading, (v) => values[moving.indexOf(v)] ?? draw(v));
  const residuals = (values: readonly Complex[]): Complex[] => {
    const point = at(values);
    return reading.constraints.map((constraint) => point.of(constraint));
  };
  const zero = findZero(residuals, moving.map(draw), 30);
  return zero && at(zero);
}

export function holdsOnOpenSet({ parsed, constantReader: { bindings }, unknown, derivatives }: Equation, reading: Reading, jet: (by: readonly Variable[]) => Fraction): boolean {
  const { left, right } = parsed.relation;
  const keys = new Set([left, right].flatMap((side) => descendants(side)).filter(({ kind }) => kind === "symbol" || kind === "derivative").map(Reader.keyOf));
  const named = [...bindings].filter(([key]) => keys.has(key)).map(([key, value]) => {
    const found = [{ variable: unknown, by: [] }, ...derivatives].find(({ variable }) => value.has(variable));
    return { key, value: found ? jet(found.by) : value, moves: found !== undefined };
  });
  const random = new Random(1);
  let passes = 0;
  for (let sample = 0; sample < SAMPLES && passes < PASSES_NEEDED; sample++) {
    const point = samplePoint(reading, random, sample);
    if (point === null) continue;
    const values = named.map(({ value }) => point.of(value));
    const [exact, nudged] = [0, 0.1].map((nudge) =>
      new Evaluator(DOUBLES, new Map(named.map(({ key, moves }, k) => [key, moves ? values[k].add(values[k].abs().add(0.01).mul(nudge * Math.cos(k + sample))) : values[k]]))));
    const [residual, scale] = [exact, nudged].map((evaluator) => evaluator.value(left).sub(evaluator.value(right)).size);
    if (residual <= TOLERANCE * scale && exact.leastDivisor > TOLERANCE) passes++;
  }
  return passes === PASSES_NEEDED;
}
