// Writes one conjugate of a candidate.
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Extension } from "../../algebra/fields/tower.js";
import { combination } from "../../algebra/linear/relations.js";
import type { DifferentialField } from "../../differential/field.js";
import { ClosedFormWriter } from "../../differential/text/writer.js";
import { Notation, radicandOf } from "../../expression/notation.js";
import { shortest } from "../../expression/print.js";
import { integer, negation, product, sum, type Expression, type Relation } from "../../expression/tree.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import type { Auxiliary } from "../../problem/candidate.js";
import type { TypedProblem } from "../../problem/typed.js";
import { modesIn } from "./superposition.js";

/** A pole of higher order in x alone would take long to shift, and gain nothing. */
const MAX_SHIFTED_POLE = 16;

/** A polynomial with fewer terms is written term by term anyway. */
const MIN_TERMS_OF_A_POWER = 5;

export class Presentation {
  readonly notation: Notation;
  private readonly closed: ClosedFormWriter;

  constructor(
    private readonly setting: { readonly typed: TypedProblem; readonly constants: readonly Variable[] },
    private readonly functions: DifferentialField,
    main: readonly Variable[],
    private readonly conjugate: (p: Polynomial) => Polynomial,
  ) {
    this.notation = new Notation(setting.typed.constantReader.names, main);
    this.closed = new ClosedFormWriter(functions, this.notation, main, conjugate);
  }

  /** The terms with constants that have no denominator of their own stay out of a common one, if that is shorter. */
  private withAddedConstant(f: Fraction): Expression {
    const { closed, functions } = this;
    const whole = closed.write(f);
    if (
      f.den.isOne ||
      (functions.within(f).length === 0 && (!f.den.isConstant || f.num.termCount < MIN_TERMS_OF_A_POWER))
    )
      return whole;
    const [before, after]: Fraction[][] = [[], []];
    let rest = f;
    for (const c of this.setting.constants) {
      const weight = rest.degree(c) === 1 && !rest.den.has(c) ? rest.lead(c) : null;
      if (weight === null || !(f.den.isConstant ? weight.den.isOne : weight.isOne)) continue;
      (weight.isOne ? after : before).push(weight.mul(f.field.variable(c)));
      rest = rest.coefficient(c, 0);
    }
    return rest === f ? whole : shortest([whole, sum([...before, rest, ...after].map((part) => closed.write(part)))]);
  }

  /** Also tries it as a function of x + C, which is how the solutions of many equations read best. */
  write(f: Fraction): Expression {
    const {
      functions,
      notation,
      closed,
      setting: {
        typed: { variables },
        constants,
      },
    } = this;
    const { field } = f;
    if (f.num.termCount <= 1 && f.den.isOne && functions.within(f).length === 0) return closed.write(f);
    const pairs: [x: Variable, constant: Variable][] = [];
    let shifted = f;
    for (const x of variables.filter((v) => functions.dependsOn(f, v))) {
      for (const constant of constants) {
        const mayShift = functions
          .parts(shifted)
          .every(
            (part) =>
              part.degree(constant) >= part.degree(x) - Number(variables.length > 1) &&
              part.den.degree(x) - part.den.degree(constant) <= MAX_SHIFTED_POLE &&
              !part.field.levels.some((level) => level.dependsOn(constant)),
          );
        if (!mayShift || pairs.some(([v, c]) => v === x || c === constant)) continue;
        const next = functions.substitute(shifted, x, field.variable(x).sub(field.variable(constant)));
        if (functions.termCount(next) < functions.termCount(shifted))
          [shifted, pairs[pairs.length]] = [next, [x, constant]];
      }
    }
    if (pairs.length === 0) return this.withAddedConstant(f);
    // A linear function of the variables themselves may be added to the function of the sums.
    // With one variable, that is done only where the constant would stand beside its own negative.
    const slopes = pairs.map(([x, constant]) => {
      const slope = shifted.partial(constant);
      if ([...variables, ...constants].some((v) => functions.dependsOn(slope, v))) return field.zero;
      const isCancelled = (): boolean =>
        shifted.add(slope.mul(field.variable(x).sub(field.variable(constant)))).termCount < shifted.termCount - 1;
      return variables.length > 1 || (!slope.isZero && isCancelled()) ? slope : field.zero;
    });
    const linear = (side: number): Fraction =>
      combination(
        field,
        slopes,
        pairs.map((pair) => field.variable(pair[side])),
      );
    shifted = shifted.sub(linear(1)).add(linear(0));
    const added = closed.write(linear(0).neg());
    const plain =
      pairs.some(([, constant]) => functions.dependsOn(shifted, constant)) || !linear(0).isZero
        ? [closed.write(f)]
        : [];
    const names = pairs.map((pair) => pair.map((v) => notation.writer.expanded(field.ring.variable(v))));
    pairs.forEach(([x], k) => notation.define(x, sum(names[k])));
    closed.forget();
    const inSums = closed.write(shifted);
    pairs.forEach(([x], k) => notation.define(x, names[k][0]));
    closed.forget();
    return shortest([sum([inSums, added]), ...plain]);
  }

  condition(f: Fraction): Expression {
    return this.functions.within(f).length > 0
      ? this.closed.write(f)
      : this.notation.writer.polynomial(this.conjugate(f.num));
  }

  /** curve = 0. A pencil is written as a first integral. */
  implicit(curve: Fraction): Relation {
    const {
      functions,
      setting: {
        typed: {
          variables: [x],
        },
        constants,
        constants: [constant],
      },
    } = this;
    const isPencil =
      constants.length === 1 &&
      curve.degree(constant) === 1 &&
      functions.hiding(curve, constant).length === 0 &&
      !curve.partial(x).equals(curve.partial(constant));
    if (!isPencil) {
      const written = this.write(curve);
      const isNegative = written.kind === "sum" && written.terms.every(({ kind }) => kind === "negation");
      return { left: isNegative ? sum(written.terms.map(negation)) : written, right: integer(0) };
    }
    const left = this.closed.write(curve.coefficient(constant, 0).div(curve.lead(constant)).neg());
    return {
      // The constant absorbs a sign.
      left: left.kind === "negation" ? left.operand : left,
      right: this.write(curve.field.variable(constant)),
    };
  }

  /** The value of an unknown of a linear system. */
  superposed(f: Fraction): Expression {
    const terms = modesIn(this.functions, f, this.setting.constants)
      .map((mode) => this.closed.write(mode))
      .flatMap((node) => (node.kind === "sum" ? node.terms : [node]));
    return terms.length > 1 ? { kind: "sum", terms } : sum(terms);
  }

  /** p(r)/((r − r₁)·(r − r₂)·…) = 0. */
  deflated({ variable, left, apartFrom = [] }: Auxiliary): Relation {
    const { writer } = this.notation;
    const name = (v: Variable): Expression => writer.expanded(left.field.ring.variable(v));
    const differences = apartFrom.map((other) => sum([name(variable), negation(name(other))]));
    const isPlain = this.functions.within(left).length === 0;
    const numerator = isPlain ? writer.inPowersOf(this.conjugate(left.num), variable) : this.closed.write(left);
    return {
      left: differences.length === 0 ? numerator : { kind: "quotient", numerator, denominator: product(differences) },
      right: integer(0),
    };
  }

  /** Names the generators, and returns the equations of those that become auxiliaries. */
  defineRoots(levels: readonly Extension[]): [string, Relation][] {
    const { notation, conjugate } = this;
    return levels
      .flatMap((level): [string, Relation][] => {
        const radicand = radicandOf(level);
        // Writing a function gives its generator a name.
        for (const [variable] of this.functions.within(level.base.of(level.minimal)))
          this.closed.write(level.base.variable(variable));
        if (radicand !== null) notation.defineSquareRoot(level.generator, conjugate(radicand));
        if (radicand !== null) return [];
        return [
          [
            notation.introduce(level.generator, "r"),
            { left: notation.writer.inPowersOf(conjugate(level.minimal), level.generator), right: integer(0) },
          ],
        ];
      })
      .reverse();
  }
}
