// The values of explicit solutions, each with as many bits as the cancellation of its terms needs. That changes slowly
// with the distance from a start, so it is measured only at a few distances, by comparing two precisions.
import { descendants, type Expression } from "../../expression/tree.js";
import type { Deadline } from "../../kernel/deadline.js";
import { Complex } from "../../numeric/complex.js";
import { Evaluator } from "../../numeric/evaluation/evaluate.js";
import { DOUBLES } from "../../numeric/reals.js";
import { SeriesFloats } from "../../numeric/series-floats.js";

/** The first is that of doubles, and the last serves only to check the one before it. */
const PRECISIONS = [53, 128, 256, 512, 1024, 1100];
/** Of one distance at which the precision is measured to the last. */
const RATIO = 1.5;
/** A smaller share of a value does not show, nor one of this share of the first value. */
const [TOLERANCE, FLOOR] = [1e-5, 1e-3];
/** A formula is taken this share beside a time, since a step has a third value at its place. */
const BESIDE = 1e-12;

export class FormulaValues {
  private readonly evaluators: Evaluator[];
  /** By the time: the first precision that is enough, or the number of those that are known to be too low. */
  private readonly measured = new Map<number, { level: number; isEnough: boolean }>();
  private scale: number | undefined;
  /** Quadrature with more bits would take too long. */
  private readonly hasIntegral: boolean;

  constructor(
    private readonly deadline: Deadline,
    private readonly formulas: readonly Expression[],
    private readonly variable: string,
    constants: Evaluator,
    private readonly start: number,
  ) {
    this.evaluators = [constants];
    this.hasIntegral = formulas
      .flatMap((formula) => descendants(formula))
      .some((node) => node.kind === "call" && node.name === "Integral");
  }

  private evaluator(level: number): Evaluator {
    const reals = new SeriesFloats(PRECISIONS[level], this.deadline);
    const [{ values }] = this.evaluators;
    return new Evaluator(reals, new Map([...values].map(([name, { parts }]) => [name, Complex.of(reals, ...parts)])));
  }

  /** Rounded to doubles. */
  private computed(time: number, level: number): Complex[] {
    this.deadline.check();
    const evaluator = (this.evaluators[level] ??= this.evaluator(level));
    evaluator.values.set(this.variable, Complex.of(evaluator.reals, time * (1 + BESIDE)));
    return this.formulas.map((formula) => Complex.of(DOUBLES, ...evaluator.value(formula).parts));
  }

  /** Terms that cancel to exactly 0 do so by chance. */
  private agrees(value: Complex, better: Complex): boolean {
    if (!better.isFinite || value.isZero) return !better.isFinite || better.isZero;
    return value.sub(better).size <= TOLERANCE * (better.size + FLOOR * (this.scale ?? 0));
  }

  /** The place in PRECISIONS of the first that is enough, or Infinity if none of at most so many bits is. */
  private levelAt(time: number, mostBits: number): number {
    const known = this.measured.get(time) ?? { level: 0, isEnough: false };
    this.measured.set(time, known);
    const isAllowed = (): boolean => known.level < PRECISIONS.length - 1 && PRECISIONS[known.level] <= mostBits;
    for (let values: Complex[] | undefined; !known.isEnough && isAllowed();) {
      values ??= this.computed(time, known.level);
      // A series that overflows doubles has too many terms for more bits.
      const better = values.every(({ isFinite }) => isFinite) ? this.computed(time, known.level + 1) : values;
      known.isEnough = values.every((value, j) => this.agrees(value, better[j]));
      if (!known.isEnough) [values, known.level] = [better, known.level + 1];
      else if (better[0].isFinite) this.scale ??= better[0].size;
    }
    return isAllowed() ? known.level : Infinity;
  }

  /** In doubles. Rounding errors show as a difference at a neighbouring time. */
  private unlessNoisy(time: number): Complex[] | null {
    const [values, beside] = [time, time * (1 + BESIDE)].map((each) => this.computed(each, 0));
    if (!values.every((value, j) => this.agrees(value, beside[j]))) return null;
    if (values[0].isFinite) this.scale ??= values[0].size;
    return values;
  }

  /** Null if they need more bits than are allowed. */
  at(time: number, mostBits: number): Complex[] | null {
    const offset = time - this.start;
    if (offset === 0) return this.computed(time, 0);
    if (this.hasIntegral) return this.unlessNoisy(time);
    // Half steps keep the distances off the round numbers, at which a value may be exactly zero.
    const below = Math.floor(Math.log(Math.abs(offset)) / Math.log(RATIO) - 0.5) + 0.5;
    const around = [below, below + 1].map((k) => this.levelAt(this.start + Math.sign(offset) * RATIO ** k, mostBits));
    // Beyond the last distance that any precision reaches, each time is measured by itself.
    const level = around[1] === Infinity && around[0] < Infinity ? this.levelAt(time, mostBits) : Math.max(...around);
    if (level === Infinity) return null;
    // The bits that are lost may leave a small imaginary part too.
    return this.computed(time, level).map((value) =>
      value.isFinite && this.agrees(value.real, value) ? value.real : value,
    );
  }
}
