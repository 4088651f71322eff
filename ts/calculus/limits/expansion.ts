// The generalized series of an element of a differential field as t falls to 0. At a regular point of a function its
// derivative rule gives Taylor's series, and at a singular point the function table has an expansion.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { DifferentialField } from "../../differential/field.js";
import { formulaValue, reflected } from "../../differential/formula.js";
import type { Application } from "../../differential/functions/definition.js";
import { definitionOf, writtenName } from "../../differential/functions/table.js";
import type { FunctionGenerator } from "../../differential/generators.js";
import { unlessUndefined } from "../../kernel/errors.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import { GeneralizedSeries, type ScaledTerm, type Series } from "./series.js";
import { Undecided, type Suppositions } from "./suppositions.js";
import type { Valuation } from "./valuation.js";

/** A greater value is a pole that rounding has missed, as is tan(π/2). */
const LARGEST_VALUE = 1e14;

/** The table's formula for a function near z = place, if that is a singular point. */
function expansionAt(generator: Application, place: string): string | undefined {
  const expansion = definitionOf(generator)?.expansions?.[place];
  return typeof expansion === "function" ? expansion(generator.args) : expansion;
}

/** The value of a function at these arguments. Null unless it is analytic there, but for a cut. */
export function regularValue(sample: Valuation, { name, args }: Application): Fraction | null {
  const { functions } = sample;
  const known = definitionOf({ name, args });
  const z = known && args[known.argument];
  if (known?.pieces) return null;
  const place = z && (sample.vanishes(z) ? 0n : z.integer);
  if (place === 0n && (known?.isInfiniteAtZero || name === "^")) return null;
  if (place !== null && expansionAt({ name, args }, String(place)) !== undefined) return null;
  const rule =
    known?.kind === undefined && !known?.equals ? (known?.recurrence?.second ?? known?.derivative) : undefined;
  // A special function is singular where its own differential equation is.
  const { one } = functions.field;
  if (
    place !== null &&
    rule &&
    unlessUndefined(() => formulaValue(functions, rule, { name, args }, { f: one, g: one })) === null &&
    !known?.values?.[String(place)]
  )
    return null;
  const value = unlessUndefined(() => functions.call(name, ...args));
  return value && known?.equals && !/^(sinh|cosh)$/.test(name) && !(sample.of(value).size < LARGEST_VALUE)
    ? null
    : value;
}

export class Expansion {
  readonly ring: GeneralizedSeries;
  private readonly functions: DifferentialField;
  private remainders = 0;
  private readonly known = new Map<Variable, Series>();

  constructor(
    private readonly t: Variable,
    private readonly suppositions: Suppositions,
    length: number,
  ) {
    this.functions = suppositions.sample.functions;
    this.ring = new GeneralizedSeries(this.functions, t, suppositions, length);
    this.known.set(t, this.ring.term(this.functions.field.one, { power: this.functions.field.one }));
  }

  of(f: Fraction): Series {
    const { ring, functions, t } = this;
    if (!functions.dependsOn(f, t)) return ring.term(f);
    const moving = [t, ...functions.hiding(f, t).map(([variable]) => variable)];
    const polynomial = (p: Polynomial): Series => {
      const v = moving.findLast((each) => p.has(each));
      if (v === undefined) return ring.term(f.field.of(p));
      const base = this.ofVariable(v);
      return ring.add(
        ...p
          .collect(v)
          .map(([e, c]) => (e === 0 ? polynomial(c) : ring.mul(polynomial(c), ring.pow(base, f.field.integer(e))))),
      );
    };
    return ring.mul(polynomial(f.num), ring.pow(polynomial(f.den), f.field.integer(-1)));
  }

  private ofVariable(variable: Variable): Series {
    const series =
      this.known.get(variable) ?? this.application(variable, this.functions.get(variable) as FunctionGenerator);
    this.known.set(variable, series);
    return series;
  }

  private application(variable: Variable, generator: FunctionGenerator): Series {
    const { ring, functions, t } = this;
    const { name, args } = generator;
    switch (name) {
      case "O":
        return { terms: [], error: ring.unit };
      case "exp":
        return ring.exp(this.of(args[0]));
      case "log":
        return ring.log(this.of(args[0]));
      case "^":
        return functions.dependsOn(args[1], t)
          ? ring.exp(ring.mul(this.of(args[1]), ring.log(this.of(args[0]))))
          : ring.pow(this.of(args[0]), args[1]);
      case "Integral":
        return this.integral(variable, generator);
    }
    const [slot, ...others] = args.flatMap((arg, k) => (functions.dependsOn(arg, t) ? [k] : []));
    const known = definitionOf(generator);
    if (others.length > 0 || (known && slot !== known.argument)) throw new Undecided();
    const argument = this.of(args[slot]);
    if (known?.pieces) return this.formula(known.pieces[this.signOf(argument.terms.at(0)) < 0 ? 0 : 1], generator);
    const { large, constant, small } = ring.parts(argument);
    if (large.length > 0) return this.atInfinity(generator, large, ring.add(ring.term(constant), small));
    if (constant.isZero && writtenName(name).written === "hyper") return this.hypergeometric(generator, small);
    if (functions.dependsOn(constant, t)) throw new Undecided();
    const isRegular = regularValue(this.suppositions.sample, { name, args: args.with(slot, constant) }) !== null;
    const taylor = isRegular ? unlessUndefined(() => this.taylor(generator, slot, constant, small)) : null;
    return taylor ?? this.formula(expansionAt(generator, String(constant.integer)) ?? known?.equals, generator);
  }

  private formula(text: string | undefined, generator: Application): Series {
    if (text === undefined) throw new Undecided();
    const { functions, t } = this;
    // Each remainder is a function of its own, so that no two cancel.
    const O = functions.call("O", functions.field.variable(t), functions.field.integer(this.remainders++));
    return this.of(formulaValue(functions, text, generator, { O }));
  }

  /** Of a real term that does not oscillate. */
  private signOf(term: ScaledTerm | undefined): number {
    const { suppositions, functions, t } = this;
    if (!term || functions.dependsOn(term.coefficient, t) || !suppositions.sample.of(term.coefficient).isReal)
      throw new Undecided();
    return suppositions.sign(term.coefficient);
  }

  private taylor({ name, args }: Application, slot: number, centre: Fraction, small: Series): Series {
    const { functions, t } = this;
    const derivatives = [functions.call(name, ...args.with(slot, functions.field.variable(t)))];
    for (let k = 1; k < this.ring.length; k++) {
      const next = functions.derivative(derivatives[k - 1], t);
      if (next === null) throw new Undecided();
      derivatives.push(next.div(k));
    }
    return this.ring.compose((k) => functions.substitute(derivatives[k], t, centre), small);
  }

  /** ScaledTerm by term, so that it serves for the divergent series of asymptotic expansions too. */
  private hypergeometric({ name, args }: Application, small: Series): Series {
    const [above] = writtenName(name).lists;
    const coefficient = (k: number): Fraction =>
      k === 0
        ? this.functions.field.one
        : args
            .slice(0, -1)
            .reduce((c, a, j) => (j < above ? c.mul(a.add(k - 1)) : c.div(a.add(k - 1))), coefficient(k - 1).div(k));
    return this.ring.compose(coefficient, small);
  }

  private atInfinity(generator: FunctionGenerator, large: readonly ScaledTerm[], rest: Series): Series {
    const { ring, functions } = this;
    const known = definitionOf(generator);
    if (generator.kind === "trigonometric") {
      // The sine and the cosine of a large real angle stay in the coefficients.
      if (large.some(({ coefficient }) => !this.suppositions.sample.of(coefficient).isReal)) throw new Undecided();
      const { constant, small } = ring.parts(rest);
      const [[s, c], [ds, dc]] = [
        ["sin", "cos"].map((name) => ring.term(functions.call(name, ring.sumOf(large)))),
        ["sin", "cos"].map((name) => this.taylor({ name, args: [constant] }, 0, constant, small)),
      ];
      return generator.name === "sin"
        ? ring.add(ring.mul(s, dc), ring.mul(c, ds))
        : ring.add(ring.mul(c, dc), ring.mul(ring.term(functions.field.integer(-1)), ring.mul(s, ds)));
    }
    if (known?.equals) return this.formula(known.equals, generator);
    const sign = this.signOf(large[0]);
    const text = expansionAt(generator, sign > 0 ? "oo" : "-oo");
    return text === undefined && sign < 0 && known?.parity
      ? this.of(reflected(functions, known, generator.args))
      : this.formula(text, generator);
  }

  /** ScaledTerm by term if they are powers. Otherwise an integral that diverges has the first term that l'Hôpital's rule gives. */
  private integral(variable: Variable, { name, args }: Application): Series {
    const { ring, functions, t } = this;
    const { one } = functions.field;
    const rate = functions.derivative(functions.field.variable(variable), t);
    if (rate === null || functions.dependsOn(args[0], t)) throw new Undecided();
    const { terms, error } = ring.mul(this.of(rate), this.ofVariable(t));
    if (terms.some(({ coefficient }) => functions.dependsOn(coefficient, t))) throw new Undecided();
    const isPower = ({ scale }: ScaledTerm): boolean => scale.logs === 0 && scale.exponent.length === 0;
    const diverges = ring.growth(ring.orderOf({ terms, error }) ?? ring.unit) >= 0;
    if (diverges && terms.length > 0 && terms[0].scale.exponent.length > 0) {
      const slope = this.of(ring.sumOf(terms[0].scale.exponent).derivative(t).mul(functions.field.variable(t)));
      const first = ring.mul({ terms: terms.slice(0, 1), error: null }, ring.pow(slope, one.neg())).terms[0];
      return ring.series([first], { ...first.scale, logs: first.scale.logs - 1 });
    }
    if (!terms.every(isPower)) throw new Undecided();
    const integrated = terms.map(({ coefficient, scale }) =>
      scale.power.isZero
        ? { coefficient: coefficient.neg(), scale: { ...scale, logs: 1 } }
        : { coefficient: coefficient.div(scale.power), scale },
    );
    if (diverges) return ring.series(integrated, error, ring.unit);
    const atZero = args.map((arg) => {
      const { large, constant } = ring.parts(this.of(arg));
      if (large.length > 0) throw new Undecided();
      return constant;
    });
    return ring.add(ring.series(integrated, error), ring.term(functions.call(name, ...atZero)));
  }
}
