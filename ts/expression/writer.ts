// From polynomials and their ratios to the expression that a person would write: the shortest of a few forms.
import { irreducibleFactors } from "../algebra/factor/factor.js";
import { exponentOf, type Polynomial, type Term, type Variable } from "../kernel/polynomial.js";
import { shortest } from "./print.js";
import { descendants, integer, negation, power, product, quotient, sum, type Expression } from "./tree.js";

/** A longer polynomial is written expanded or collected, without a search for factors. */
const MAX_TERMS_TO_FACTOR = 150;
const MAX_DEGREE_TO_FACTOR = 60;
/** Coefficients are collected in turn only to this depth, since the search doubles with each. */
const MAX_NESTING = 2;

export class Writer {
  private depth = 0;

  /**
   * `main` lists the variables by which terms are ordered and collected, the most important first.
   * They stand last in a product, the most important at the end, but for those that stand for functions.
   */
  constructor(
    private readonly powerOf: (variable: Variable, exponent: number) => Expression,
    private readonly main: readonly Variable[],
    private readonly isFunction: (variable: Variable) => boolean = () => false,
  ) {}

  private significance(polynomial: Polynomial): Variable[] {
    const order = this.main.filter((v) => polynomial.has(v));
    for (const v of polynomial.variables) if (!this.main.includes(v)) order.push(v);
    return order;
  }

  /** Where a factor stands in a product: monomials before sums, and in each group the more important the later. */
  private placeInProduct(factor: Polynomial): number {
    const importance = this.main.length - [...this.main.map((v) => factor.has(v)), true].indexOf(true);
    return factor.termCount > 1
      ? this.main.length + 1 + importance
      : this.isFunction(factor.variables[0])
        ? this.main.length + 0.5
        : importance;
  }

  private sortedTerms(polynomial: Polynomial, order = this.significance(polynomial)): Term[] {
    return polynomial.terms().toSorted((a, b) => {
      for (const v of order) {
        const difference = exponentOf(b, v) - exponentOf(a, v);
        if (difference !== 0) return difference;
      }
      return 0;
    });
  }

  private startsNegative(polynomial: Polynomial): boolean {
    return (
      (polynomial.termCount === 1 ? polynomial.leadingCoefficient : this.sortedTerms(polynomial)[0].coefficient) < 0n
    );
  }

  expanded(polynomial: Polynomial): Expression {
    if (polynomial.isConstant) return integer(polynomial.leadingCoefficient);
    const order = this.significance(polynomial);
    const place = (v: Variable): number =>
      (this.isFunction(v) ? this.main.length + 1 : 0) -
      this.main.indexOf(v) +
      (this.main.includes(v) ? this.main.length : -1);
    const inProduct = order.length === 1 ? order : order.toSorted((a, b) => place(a) - place(b));
    return sum(
      this.sortedTerms(polynomial, order).map((term) => {
        polynomial.ring.kernels.deadline.tick();
        const factors = [integer(term.coefficient)];
        for (const v of inProduct) if (exponentOf(term, v) > 0) factors.push(this.powerOf(v, term.exponents[v]));
        return product(factors);
      }),
    );
  }

  /** Expanded, or collected in one of the two most important variables. */
  private unfactored(polynomial: Polynomial): Expression {
    const candidates = [this.expanded(polynomial)];
    if (polynomial.termCount <= 2 || this.depth >= MAX_NESTING || polynomial.variables.length === 1)
      return candidates[0];
    for (const v of this.significance(polynomial).slice(0, 2)) {
      if (polynomial.collect(v).length < polynomial.termCount) candidates.push(this.inPowersOf(polynomial, v));
    }
    return shortest(candidates);
  }

  inPowersOf(polynomial: Polynomial, variable: Variable): Expression {
    this.depth++;
    try {
      return sum(
        polynomial.collect(variable).map(([exponent, c]) => this.timesPower(this.polynomial(c), variable, exponent)),
      );
    } finally {
      this.depth--;
    }
  }

  /** Writes C1*x and (a + 1)*x, but C1*(x + 1). */
  private timesPower(coefficient: Expression, variable: Variable, exponent: number): Expression {
    const factor = exponent === 0 ? integer(1) : this.powerOf(variable, exponent);
    const magnitude = coefficient.kind === "negation" ? coefficient.operand : coefficient;
    const hasFunction =
      this.main.indexOf(variable) > 0 &&
      descendants(magnitude).some((node) => node.kind === "call" && node.name !== "sqrt");
    return product(
      hasFunction || (magnitude.kind === "sum" && variable !== this.main[0])
        ? [factor, coefficient]
        : [coefficient, factor],
    );
  }

  private factored(polynomial: Polynomial): Expression | null {
    if (polynomial.termCount > MAX_TERMS_TO_FACTOR || Math.max(...polynomial.degrees) > MAX_DEGREE_TO_FACTOR)
      return null;
    const factors = irreducibleFactors(polynomial);
    let { unit } = polynomial;
    if (factors.length === 1 && factors[0].exponent === 1 && unit * unit === 1n) return null;
    const written = factors
      .sort((a, b) => this.placeInProduct(a.base) - this.placeInProduct(b.base))
      .map(({ base, exponent }) => {
        const flip = this.startsNegative(base);
        if (flip && exponent % 2 === 1) unit = -unit;
        if (base.termCount === 1) return this.powerOf(base.variables[0], exponent);
        return power(this.unfactored(flip ? base.neg() : base), exponent);
      });
    return product([integer(unit), ...written]);
  }

  polynomial(polynomial: Polynomial): Expression {
    if (polynomial.termCount <= 1) return this.expanded(polynomial);
    const factored = this.factored(polynomial);
    const unfactored = this.unfactored(polynomial);
    return factored === null ? unfactored : shortest([unfactored, factored]);
  }

  private fraction(num: Polynomial, den: Polynomial): Expression {
    if (this.startsNegative(den)) return this.fraction(num.neg(), den.neg());
    const [above, below] = [this.polynomial(num), this.polynomial(den)];
    if (den.isOne || num.termCount === 1 || !this.startsNegative(num)) return quotient(above, below);
    const negated = negation(quotient(this.polynomial(num.neg()), below));
    return num.terms().every(({ coefficient }) => coefficient < 0n)
      ? negated
      : shortest([quotient(above, below), negated]);
  }

  private reducedFraction(num: Polynomial, den: Polynomial, splits: boolean): Expression {
    const common = num.gcd(den);
    const [above, below] = [num, den].map((p) => p.divExact(common));
    return splits ? this.ratio(above, below) : this.fraction(above, below);
  }

  /** For coprime polynomials: one fraction, or one for each power of the main variable if the denominator allows. */
  ratio(num: Polynomial, den: Polynomial): Expression {
    const whole = this.fraction(num, den);
    if (den.isOne || num.termCount <= 1) return whole;
    const [v] = this.significance(num);
    const parts = num.collect(v);
    if (den.collect(v).length > 1 || parts.length === 1) return whole;
    return shortest([
      sum(parts.map(([exponent, c]) => this.reducedFraction(c.mul(c.ring.variable(v, exponent)), den, exponent === 0))),
      whole,
    ]);
  }
}
