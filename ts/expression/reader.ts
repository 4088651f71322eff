// From expressions to elements of a tower. Each radical extends the tower.
import { factorOver } from "../algebra/factor/extension.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import { extractSquare } from "../algebra/factor/roots.js";
import type { Tower } from "../algebra/fields/tower.js";
import { MAX_EXPONENT, ParasolError, unless } from "../kernel/errors.js";
import { abs, integerRoot } from "../kernel/integers.js";
import type { Variable } from "../kernel/polynomial.js";
import { print } from "./print.js";
import { checkPowerSize, checkSize, EQUATION_LIMITS, FORMULA_LIMITS, type SizeLimits } from "./size.js";
import { call, integer, power, quotient, symbol, type Expression, type Relation } from "./tree.js";

const MAX_ROOT_INDEX = 1000n;

/** A radical that the earlier ones determine up to a root of unity, so that only its value could place it in the field. */
export class DependentRadical extends Error {}

export interface Radical {
  radicand: Fraction;
  index: number;
  root: Fraction;
}

export function shown(node: Expression): string {
  const text = print(node);
  return text.length <= 60 ? text : `${text.slice(0, 57)}...`;
}

export class Reader {
  /** What each symbol and derivative stands for, by the key of `keyOf`. */
  readonly bindings: Map<string, Fraction>;
  /** How each variable is written. */
  readonly names: Map<Variable, Expression>;
  /** Everything that was divided by. */
  readonly divisors: Fraction[] = [];
  readonly radicals: Radical[];
  private isFormal = false;
  /** What keeps the tower, which grows. */
  protected holder: { field: Tower };

  /** A reader that continues from `parent` leaves it unchanged. */
  constructor(
    field: Tower,
    parent?: Reader,
    protected readonly limits: SizeLimits = FORMULA_LIMITS,
  ) {
    this.holder = { field };
    this.bindings = new Map(parent?.bindings);
    this.names = new Map(parent?.names);
    this.radicals = [...(parent?.radicals ?? [])];
  }

  get field(): Tower {
    return this.holder.field;
  }

  set field(field: Tower) {
    this.holder.field = field;
  }

  static keyOf(node: Expression): string {
    if (node.kind === "symbol") return node.name;
    return node.kind === "derivative" ? `${node.name}/${node.by.join()}` : print(node);
  }

  /** Gives a symbol or a derivative a variable of its own. */
  declare(node: Expression): Variable {
    if (this.bindings.size >= this.limits.names)
      throw new ParasolError("limit", `the text has more than ${this.limits.names} names`, node.position);
    const variable = this.field.pool.fresh();
    this.bindings.set(Reader.keyOf(node), this.field.variable(variable));
    this.names.set(variable, node);
    return variable;
  }

  /**
   * The numerator of left − right. The radicals stay formal meanwhile: to take one out of a denominator would multiply
   * the numerator by a conjugate, whose zeros do not satisfy the equation.
   */
  numeratorOf({ left, right }: Relation): Fraction {
    this.isFormal = true;
    try {
      const { num } = this.checked(this.read(left).sub(this.read(right)), left);
      return this.field.of(num);
    } finally {
      this.isFormal = false;
    }
  }

  read(node: Expression): Fraction {
    return this.isFormal ? this.valueOf(node).formal : this.valueOf(node);
  }

  /** This looks at every term, so outside an equation, where speed matters more, it is kept to numbers. */
  private checked(value: Fraction, { position }: Expression): Fraction {
    if (this.limits === EQUATION_LIMITS || (this.limits === FORMULA_LIMITS && value.isNumber))
      for (const part of [value.num, value.den]) checkSize(part, this.limits, position);
    return value;
  }

  private valueOf(node: Expression): Fraction {
    this.field.ring.kernels.deadline.tick();
    switch (node.kind) {
      case "integer":
        return this.checked(this.field.integer(node.value), node);
      case "symbol":
      case "derivative":
        return this.bindings.get(Reader.keyOf(node)) ?? this.unbound(node);
      case "negation":
        return this.read(node.operand).neg();
      case "sum":
        return this.checked(this.field.sum(node.terms.map((term) => this.read(term))), node);
      case "product":
        return node.factors
          .map((factor) => this.read(factor))
          .reduce((a, b) => this.checked(a.mul(b), node), this.field.one);
      case "quotient":
        return this.checked(
          this.read(node.numerator).mul(this.reciprocal(this.read(node.denominator), node.denominator)),
          node,
        );
      case "power":
        return this.power(node, node.base, this.read(node.exponent));
      case "call":
        return this.call(node);
      case "list":
      case "tuple":
        throw new ParasolError("syntax", "a list cannot be a term; group terms with round brackets", node.position);
    }
  }

  protected unbound(node: Expression): Fraction {
    if (node.kind === "symbol" && node.name === "I") return this.root(this.field.integer(-1), 2, node);
    throw new ParasolError("invalid-argument", `${shown(node)} is not one of the variables`, node.position);
  }

  protected call(node: Expression & { kind: "call" }): Fraction {
    if (node.name !== "sqrt") {
      throw new ParasolError(
        "unsupported",
        `${shown(node)} is not algebraic; only rational functions and radicals are in scope`,
        node.position,
      );
    }
    if (node.args.length !== 1) throw new ParasolError("syntax", "sqrt takes one argument", node.position);
    return this.power(node, node.args[0], this.field.rational(1, 2));
  }

  protected reciprocal(value: Fraction, node: Expression): Fraction {
    if (this.field.vanishes(value.num))
      throw new ParasolError("undefined", `division by ${shown(node)}, which is zero`, node.position);
    if (!value.isNumber) this.divisors.push(value);
    return (this.isFormal ? value.formal : value).inv();
  }

  protected checkExponent(node: Expression, { num, den }: Fraction): void {
    if (abs(num.leadingCoefficient) > MAX_EXPONENT || den.leadingCoefficient > MAX_ROOT_INDEX)
      throw new ParasolError("limit", `the exponent of ${shown(node)} is too large`, node.position);
  }

  protected power(node: Expression, baseNode: Expression, exponent: Fraction): Fraction {
    if (!exponent.isNumber) {
      throw new ParasolError(
        "unsupported",
        `${shown(node)} is not algebraic; an exponent must be a rational number`,
        node.position,
      );
    }
    const [times, index] = [exponent.num.leadingCoefficient, exponent.den.leadingCoefficient];
    this.checkExponent(node, exponent);
    const radicand = this.read(baseNode);
    const base =
      index === 1n ? radicand : this.root(this.field.ratio(radicand.num, radicand.den), Number(index), baseNode);
    const check = ({ num, den }: Fraction, divisor: number): void =>
      [num, den].forEach((part) =>
        checkPowerSize(part, Math.ceil(Number(abs(times)) / divisor), this.limits, node.position),
      );
    check(radicand, Number(index));
    for (const inner of this.radicals.filter(({ root }) => root.variables.some((v) => radicand.has(v))))
      check(inner.radicand, Number(index) * inner.index);
    return (times < 0n ? this.reciprocal(base, baseNode) : base).pow(Number(abs(times)));
  }

  /** The principal root. Only positive numbers leave a radical, since other factors would change its branch. */
  protected root(radicand: Fraction, index: number, written: Expression): Fraction {
    if (radicand.isZero) return radicand;
    if (!radicand.isNumber) return this.adjoin(radicand, index, written);
    const [num, den] = [radicand.num.leadingCoefficient, radicand.den.leadingCoefficient];
    const [numRoot, denRoot] = [integerRoot(abs(num), index), integerRoot(den, index)];
    if (numRoot ** BigInt(index) === num && denRoot ** BigInt(index) === den)
      return this.field.rational(numRoot, denRoot);
    if (index > 2) return this.adjoin(radicand, index, written);
    const { outside, inside } = extractSquare(radicand);
    return this.adjoin(inside, 2, integer(inside.num.leadingCoefficient)).mul(outside);
  }

  /** Which of the monic factors of its binomial a radical is a root of. */
  protected factorOf(radical: Expression, _factors: readonly Fraction[], _generator: Variable): Fraction {
    throw new DependentRadical(shown(radical));
  }

  private adjoin(radicand: Fraction, index: number, written: Expression): Fraction {
    const known = this.radicals.find((radical) => radical.index % index === 0 && radical.radicand.equals(radicand));
    if (known !== undefined) return known.root.pow(known.index / index);
    const name =
      index > 2
        ? power(written, quotient(integer(1), integer(index)))
        : radicand.equals(-1)
          ? symbol("I")
          : call("sqrt", written);
    const generator = this.field.pool.fresh();
    const binomial = this.field.variable(generator, index).sub(radicand);
    const factors = factorOver(binomial, generator).map(({ base }) => base);
    const minimal = factors.length > 1 ? this.factorOf(name, factors, generator) : binomial;
    if (minimal.degree(generator) === 1) return minimal.coefficient(generator, 0).neg();
    const extension = this.field.extend(minimal, generator);
    this.field = extension;
    this.names.set(generator, name);
    this.radicals.push({ radicand, index, root: extension.root });
    return extension.root;
  }
}

/** Null if the work meets a formula that it cannot read. */
export function unlessUnreadable<T>(work: () => T): T | null {
  return unless((error) => error instanceof ParasolError || error instanceof DependentRadical, work);
}
