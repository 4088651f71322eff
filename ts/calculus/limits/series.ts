// Generalized series as t falls to 0: sums of terms c·t^a·L^k·exp(P), where L = −log t and P is a finite sum of terms that
// grow. The exponent a may have parameters. A coefficient may have a bounded function of t, such as sin(1/t).
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import { isHugeInteger } from "../../differential/functions/elementary.js";
import type { Variable } from "../../kernel/polynomial.js";
import { Undecided, type Suppositions } from "./suppositions.js";

export interface Scale {
  readonly power: Fraction;
  readonly logs: number;
  readonly exponent: readonly ScaledTerm[];
}

export interface ScaledTerm {
  readonly coefficient: Fraction;
  readonly scale: Scale;
}

export interface Series {
  /** The largest first. */
  readonly terms: readonly ScaledTerm[];
  /** The order of what is left out. Null if it is exact. */
  readonly error: Scale | null;
}

function isSameScale(a: Scale, b: Scale): boolean {
  return (
    a.logs === b.logs &&
    a.power.equals(b.power) &&
    a.exponent.length === b.exponent.length &&
    a.exponent.every(
      (term, k) => term.coefficient.equals(b.exponent[k].coefficient) && isSameScale(term.scale, b.exponent[k].scale),
    )
  );
}

export class GeneralizedSeries {
  readonly unit: Scale;

  /** A product keeps `length` terms. */
  constructor(
    private readonly functions: DifferentialField,
    private readonly t: Variable,
    private readonly suppositions: Suppositions,
    readonly length: number,
  ) {
    this.unit = { power: functions.field.zero, logs: 0, exponent: [] };
  }

  term(coefficient: Fraction, scale: Partial<Scale> = {}): Series {
    return this.series([{ coefficient, scale: { ...this.unit, ...scale } }], null);
  }

  isUnit(scale: Scale): boolean {
    return isSameScale(scale, this.unit);
  }

  /** 1 if it grows, −1 if it decays, and 0 if it is bounded away from both. */
  growth({ power, logs, exponent }: Scale, relies = true): number {
    const { suppositions } = this;
    for (const { coefficient } of exponent) {
      const sign = suppositions.sign(coefficient, relies);
      if (sign !== 0) return sign;
    }
    return -suppositions.sign(power, relies) || Math.sign(logs);
  }

  private times(a: Scale, b: Scale): Scale {
    const exponent = b.exponent.length === 0 ? a.exponent : this.series([...a.exponent, ...b.exponent], null).terms;
    return { power: a.power.add(b.power), logs: a.logs + b.logs, exponent };
  }

  private raised({ power, logs, exponent }: Scale, by: Fraction): Scale {
    if (logs !== 0 && by.integer === null) throw new Undecided();
    return {
      power: power.mul(by),
      logs: logs === 0 ? 0 : logs * Number(by.integer),
      exponent: exponent.map(({ coefficient, scale }) => ({ coefficient: coefficient.mul(by), scale })),
    };
  }

  private over(a: Scale, b: Scale): Scale {
    return this.times(a, this.raised(b, b.power.field.integer(-1)));
  }

  private compare(a: Scale, b: Scale): number {
    return this.growth(this.over(a, b), false);
  }

  /** From terms in any order, and the orders of several errors. */
  series(given: readonly ScaledTerm[], ...errors: (Scale | null)[]): Series {
    this.functions.field.ring.kernels.deadline.tick();
    const error = errors.reduce((a, b) => (a === null || (b !== null && this.compare(b, a) > 0) ? b : a), null);
    const merged: ScaledTerm[] = [];
    for (const { coefficient, scale } of given) {
      const k = merged.findIndex((known) => isSameScale(known.scale, scale));
      if (k < 0) merged.push({ coefficient, scale });
      else merged[k] = { coefficient: merged[k].coefficient.add(coefficient), scale };
    }
    const terms = merged
      .filter(({ scale }) => error === null || this.compare(scale, error) > 0)
      .map(({ coefficient, scale }) => ({ coefficient: this.functions.reduce(coefficient), scale }))
      .filter(({ coefficient }) => !this.suppositions.sample.vanishes(coefficient))
      .sort((a, b) => this.compare(b.scale, a.scale));
    return { terms, error };
  }

  /** The scale of its first term or of its error. Null for zero. */
  orderOf({ terms, error }: Series): Scale | null {
    return terms.at(0)?.scale ?? error;
  }

  add(...summands: readonly Series[]): Series {
    return this.series(
      summands.flatMap(({ terms }) => terms),
      ...summands.map(({ error }) => error),
    );
  }

  mul(a: Series, b: Series): Series {
    const errorOf = ({ error }: Series, other: Series): Scale | null => {
      const order = this.orderOf(other);
      return error && order && this.times(error, order);
    };
    const products = a.terms.flatMap((p) =>
      b.terms.map((q) => ({ coefficient: p.coefficient.mul(q.coefficient), scale: this.times(p.scale, q.scale) })),
    );
    const { terms, error } = this.series(products, errorOf(a, b), errorOf(b, a));
    return terms.length > this.length ? this.series(terms, terms[this.length].scale) : { terms, error };
  }

  /** The terms that grow, the constant, and the terms that decay. */
  parts({ terms, error }: Series): { large: ScaledTerm[]; constant: Fraction; small: Series } {
    if (error && this.growth(error) >= 0) throw new Undecided();
    const others = terms.filter(({ scale }) => !this.isUnit(scale));
    return {
      large: others.filter(({ scale }) => this.growth(scale) >= 0),
      constant: terms.find(({ scale }) => this.isUnit(scale))?.coefficient ?? this.functions.field.zero,
      small: { terms: others.filter(({ scale }) => this.growth(scale) < 0), error },
    };
  }

  /** Σ cₖ·smallᵏ. */
  compose(coefficient: (k: number) => Fraction, small: Series): Series {
    const order = this.orderOf(small);
    const summands = [this.term(coefficient(0))];
    if (order === null) return summands[0];
    for (let k = 1, power = small; k < this.length; k++, power = this.mul(power, small))
      summands.push(this.mul(this.term(coefficient(k)), power));
    return this.add(...summands, { terms: [], error: this.raised(order, order.power.field.integer(this.length)) });
  }

  /** As its first term times 1 + small. */
  private factored({ terms: [first, ...others], error }: Series): { first: ScaledTerm; small: Series } {
    if (first === undefined || this.functions.dependsOn(first.coefficient, this.t)) throw new Undecided();
    this.suppositions.divideBy(first.coefficient);
    const terms = others.map(({ coefficient, scale }) => ({
      coefficient: coefficient.div(first.coefficient),
      scale: this.over(scale, first.scale),
    }));
    if (terms.some(({ scale }) => this.growth(scale) >= 0)) throw new Undecided();
    return { first, small: { terms, error: error && this.over(error, first.scale) } };
  }

  /** To a constant power, by the binomial series. */
  pow(base: Series, exponent: Fraction): Series {
    const whole = exponent.integer;
    if (whole === 1n) return base;
    if (whole !== null && whole > 1n && !isHugeInteger(exponent)) {
      const half = this.pow(base, exponent.field.integer(whole / 2n));
      return whole % 2n === 0n ? this.mul(half, half) : this.mul(this.mul(half, half), base);
    }
    if (base.terms.length === 0 && this.suppositions.sign(exponent) > 0)
      return { terms: [], error: base.error && this.raised(base.error, exponent) };
    const { first, small } = this.factored(base);
    const binomial = (k: number): Fraction =>
      k === 0
        ? exponent.field.one
        : binomial(k - 1)
            .mul(exponent.sub(k - 1))
            .div(k);
    const lead = this.term(this.functions.power(first.coefficient, exponent), this.raised(first.scale, exponent));
    return this.mul(lead, this.compose(binomial, small));
  }

  exp(argument: Series): Series {
    const { field } = this.functions;
    const { large, constant, small } = this.parts(argument);
    if (large.some(({ coefficient }) => this.functions.dependsOn(coefficient, this.t))) throw new Undecided();
    const logarithm = large.find(({ scale }) => isSameScale(scale, { ...this.unit, logs: 1 }));
    const scale = {
      power: logarithm?.coefficient.neg() ?? field.zero,
      exponent: large.filter((term) => term !== logarithm),
    };
    const reciprocalFactorial = (k: number): Fraction => (k === 0 ? field.one : reciprocalFactorial(k - 1).div(k));
    return this.mul(this.term(this.functions.exp(constant), scale), this.compose(reciprocalFactorial, small));
  }

  log(argument: Series): Series {
    const { field } = this.functions;
    const { first, small } = this.factored(argument);
    const { power, logs, exponent } = first.scale;
    if (logs !== 0) throw new Undecided();
    return this.add(
      { terms: exponent, error: null },
      this.term(power.neg(), { logs: 1 }),
      this.compose(
        (k) => (k === 0 ? this.functions.call("log", first.coefficient) : field.rational(k % 2 === 1 ? 1 : -1, k)),
        small,
      ),
    );
  }

  /** The function of t that the terms add up to. */
  sumOf(terms: readonly ScaledTerm[]): Fraction {
    const { functions } = this;
    const t = functions.field.variable(this.t);
    return functions.field.sum(
      terms.map(({ coefficient, scale: { power, logs, exponent } }) =>
        coefficient
          .mul(functions.power(t, power))
          .mul(functions.call("log", t).neg().pow(logs))
          .mul(functions.exp(this.sumOf(exponent))),
      ),
    );
  }
}
