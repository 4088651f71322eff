// Writes rational functions of functions as closed forms.
import { coprimeParts } from "../../algebra/factor/primitive.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { radicandOf, type Notation } from "../../expression/notation.js";
import { print, shortest } from "../../expression/print.js";
import {
  call,
  children,
  integer,
  negation,
  power,
  product,
  quotient,
  sum,
  symbol,
  symbolNames,
  type Expression,
} from "../../expression/tree.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import type { DifferentialField } from "../field.js";
import { writtenName } from "../functions/table.js";
import type { FunctionGenerator } from "../generators.js";

/** Writes u·√d/d as u/√d, where d has a parameter. */
function withRootsBelow({ levels, ring }: Tower, num: Polynomial, den: Polynomial): [Polynomial, Polynomial] {
  for (const level of den.isConstant ? [] : levels) {
    const radicand = num.has(level.generator) ? radicandOf(level) : null;
    const root = ring.variable(level.generator);
    const below = radicand && !radicand.isConstant ? den.divide(radicand) : null;
    const above = below && num.divide(root);
    if (above && below) [num, den] = [above, below.mul(root)];
  }
  return [num, den];
}

/** Whether a term has a symbolic power beside its own base, as x·xⁿ has. */
function hasUnmergedPowers(root: Expression): boolean {
  const factorsOf = (node: Expression): readonly Expression[] =>
    node.kind === "product" || node.kind === "quotient" || node.kind === "negation"
      ? children(node).flatMap(factorsOf)
      : [node];
  return [root, ...(root.kind === "sum" ? root.terms : [])].map(factorsOf).some((factors) => {
    const bases = factors.map((factor) => (factor.kind === "power" ? factor.base : factor));
    const isSymbolic = (factor: Expression): boolean =>
      factor.kind === "power" && symbolNames(factor.exponent).length > 0;
    return factors.some(
      (factor, k) => isSymbolic(factor) && bases.some((base, j) => j !== k && print(base) === print(bases[k])),
    );
  });
}

export class ClosedFormWriter {
  private readonly written = new Map<FunctionGenerator, Map<number, Expression>>();

  /** `varying` are the variables and constants; `conjugate` is applied to every polynomial that is written. */
  constructor(
    private readonly functions: DifferentialField,
    private readonly notation: Notation,
    private readonly varying: readonly Variable[],
    private readonly conjugate: (p: Polynomial) => Polynomial,
  ) {
    // An algebraic constant may be a root of functions, as √(sin a) is.
    for (const { minimal, parent } of functions.field.levels)
      for (const [variable, generator] of functions.within(parent.of(minimal)))
        notation.definePowers(variable, (exponent) => this.generatorPower(generator, exponent));
  }

  private raised(base: Fraction, exponent: Fraction): Expression {
    if (exponent.isNumber && exponent.num.leadingCoefficient < 0n)
      return quotient(integer(1), this.raised(base, exponent.neg()));
    return exponent.mul(2).isOne
      ? call("sqrt", this.write(base))
      : exponent.isOne
        ? this.write(base)
        : power(this.write(base), this.write(exponent));
  }

  private application({ name, args }: FunctionGenerator): Expression {
    if (name === "pi") return symbol(name);
    if (name === "Integral" && !this.notation.knows(args[1].variables[0]))
      this.notation.introduce(args[1].variables[0], "s");
    const written = args.map((arg) => this.write(arg));
    if (name === "Integral")
      return call(name, written[0], { kind: "tuple", items: [written[1], ...written.slice(2).reverse()] });
    const {
      written: head,
      lists: [above, below],
    } = writtenName(name);
    if (above === undefined) return call(name, ...written);
    const lists = [written.slice(0, above), written.slice(above, above + below)];
    return call(head, ...lists.map((items) => ({ kind: "list" as const, items })), written[above + below]);
  }

  /** For any integer exponent. */
  private generatorPower(generator: FunctionGenerator, exponent: number): Expression {
    const powers = this.written.get(generator) ?? new Map<number, Expression>();
    const result = powers.get(exponent) ?? this.newGeneratorPower(generator, exponent);
    this.written.set(generator, powers.set(exponent, result));
    return result;
  }

  /** To be called when a variable is given another name. */
  forget(): void {
    this.written.clear();
  }

  private newGeneratorPower(generator: FunctionGenerator, exponent: number): Expression {
    if (generator.name === "exp") return call("exp", this.write(generator.args[0].mul(exponent)));
    if (generator.name === "^") return this.raised(generator.args[0], generator.args[1].mul(exponent));
    return exponent < 0
      ? quotient(integer(1), this.generatorPower(generator, -exponent))
      : power(exponent === 1 ? this.application(generator) : this.generatorPower(generator, 1), exponent);
  }

  /** coefficient · Π atomᵉ. Exponentials merge, and a power takes in the factors of the coefficient that are its base. */
  private term(coefficient: Fraction, powers: readonly (readonly [FunctionGenerator, number])[]): Expression {
    const growths = powers.filter(([{ name }, exponent]) => name === "exp" && exponent !== 0);
    const exponent =
      growths.length > 1 ? coefficient.field.sum(growths.map(([{ args }, times]) => args[0].mul(times))) : null;
    const merged = exponent === null ? [] : [exponent.isZero ? integer(1) : call("exp", this.write(exponent))];
    const factors = powers
      .filter((each) => each[1] !== 0 && (merged.length === 0 || !growths.includes(each)))
      .map(([generator, exponent]) => {
        const [base] = generator.args;
        if (generator.name !== "^" || !base.den.isOne || base.isNumber) return this.generatorPower(generator, exponent);
        let total = generator.args[1].mul(exponent);
        for (; coefficient.num.divide(base.num) !== null; total = total.add(1)) coefficient = coefficient.div(base);
        for (; coefficient.den.divide(base.num) !== null; total = total.sub(1)) coefficient = coefficient.mul(base);
        return this.raised(base, total);
      });
    return product([this.rational(coefficient), ...merged, ...factors]);
  }

  private rational(f: Fraction): Expression {
    const { writer } = this.notation;
    if (!f.field.isAlgebraic(f.num)) return writer.ratio(this.conjugate(f.num), this.conjugate(f.den));
    const [num, den] = coprimeParts(f, [
      ...this.varying,
      ...this.functions.within(f).map(([variable]) => variable),
    ]).map((part) => this.conjugate(part.num));
    return writer.ratio(...withRootsBelow(f.field, num, den));
  }

  /** One term for each product of functions, for a denominator that is such a product times something free of functions. */
  private byGenerators(
    { field, num, den }: Fraction,
    present: readonly [Variable, FunctionGenerator][],
    powers: (readonly [FunctionGenerator, number])[] = [],
  ): Expression[] {
    if (present.length === 0) return [this.term(field.ratio(num, den), powers)];
    const [[variable, generator], ...others] = present;
    const [[below, rest]] = den.collect(variable);
    return num
      .collect(variable)
      .flatMap(([above, part]) =>
        this.byGenerators(field.ratio(part, rest), others, [...powers, [generator, above - below]]),
      );
  }

  write(f: Fraction): Expression {
    const { field } = f;
    const present = this.functions.within(f);
    if (present.length === 0) return this.rational(f);
    for (const [variable, generator] of present)
      this.notation.definePowers(variable, (exponent) => this.generatorPower(generator, exponent));
    // A power of one function times a term has one form.
    if (present.length === 1 && f.num.termCount === 1 && f.den.termCount === 1 && !field.isAlgebraic(f.num))
      return sum(this.byGenerators(f, present));
    const asSum = (g: Fraction): Expression => sum(this.byGenerators(g, present));
    const isMonomial = present.every(([variable]) => f.den.collect(variable).length === 1);
    // An exponential that divides is written with a negative exponent.
    const [[variable, generator] = []] = present.filter(
      ([v, { name }]) => name === "exp" && f.den.has(v) && f.den.collect(v).length === 1,
    );
    const exponent = variable === undefined ? 0 : f.den.degree(variable);
    const whole =
      variable === undefined || !generator
        ? this.rational(f)
        : product([this.write(f.mul(field.variable(variable, exponent))), this.generatorPower(generator, -exponent)]);
    const signed = ({ num: p }: Fraction): Expression =>
      p.terms().every(({ coefficient }) => coefficient < 0n) ? negation(asSum(field.of(p.neg()))) : asSum(field.of(p));
    const asRatio = (): Expression => {
      const [num, den] = coprimeParts(f, [...this.varying, ...present.map(([variable]) => variable)]);
      return quotient(signed(num), signed(den));
    };
    const byTerms = isMonomial ? asSum(f) : asRatio();
    const hasPowers = present.some(([, { kind }]) => kind === "power");
    return hasPowers && hasUnmergedPowers(whole) && !hasUnmergedPowers(byTerms) ? byTerms : shortest([byTerms, whole]);
  }
}
