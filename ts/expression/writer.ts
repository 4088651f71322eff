// From polynomials and their ratios to the expression that a person would write: the shortest of a few forms.
import { irreducibleFactors } from "../algebra/factor/factor.js";
import { factorsOfHighPower } from "../algebra/factor/powers.js";
import { exponentOf, type Polynomial, type Term, type Variable } from "../kernel/polynomial.js";
import { shortest } from "./print.js";
import { descendants, integer, negation, power, product, quotient, sum, type Expression } from "./tree.js";

/** A longer polynomial is written expanded or collected, without a search for factors. */
const MAX_TERMS_TO_FACTOR = 150;
const MAX_DEGREE_TO_FACTOR = 60;
/** Between these numbers of terms it is still tested for being a high power. */
const [MIN_TERMS_OF_A_HIGH_POWER, MAX_TERMS_OF_A_HIGH_POWER] = [6, 2000];
/** Coefficients are collected in turn only to this depth, since the search doubles with each. */
const MAX_NESTING = 2;

/** Negative if a comes first, by falling exponents of the variables in turn. */
function compareTerms(order: readonly Variable[], a: Term, b: Term): number {
  for (const v of order) {
    const difference = exponentOf(b, v) - exponentOf(a, v);
    if (difference !== 0) return difference;
  }
  return 0;
}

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

  private significance(polynomial: Polynomial): readonly Variable[] {
    const { variables } = polynomial;
    if (variables.length <= 1) return variables;
    const order: Variable[] = [];
    for (const v of this.main) if (polynomial.has(v)) order.push(v);
    for (const v of variables) if (!this.main.includes(v)) order.push(v);
    return order;
  }

  /** Where a factor stands in a product: monomials before sums, and in each group the more important the later. */
  private placeInProduct(factor: Polynomial): number {
    let importance = this.main.length;
    while (importance > 0 && !factor.has(this.main[this.main.length - importance])) importance--;
    return factor.termCount > 1
      ? this.main.length + 1 + importance
      : this.isFunction(factor.variables[0])
        ? this.main.length + 0.5
        : importance;
  }

  /** The same for a variable in a term. */
  private placeInTerm(variable: Variable): number {
    const index = this.main.indexOf(variable);
    return (this.isFunction(variable) ? this.main.length + 1 : 0) + (index < 0 ? 0 : this.main.length - index);
  }

  private startsNegative(polynomial: Polynomial): boolean {
    if (polynomial.termCount <= 1) return polynomial.leadingCoefficient < 0n;
    const [order, terms] = [this.significance(polynomial), polynomial.terms()];
    let [first] = terms;
    for (const term of terms) if (compareTerms(order, term, first) < 0) first = term;
    return first.coefficient < 0n;
  }

  private term({ coefficient, exponents }: Term, variables: readonly Variable[]): Expression {
    const factors = coefficient === 1n ? [] : [integer(coefficient)];
    for (const v of variables)
      if (v < exponents.length && exponents[v] > 0) factors.push(this.powerOf(v, exponents[v]));
    return factors.length === 1 ? factors[0] : product(factors);
  }

  expanded(polynomial: Polynomial): Expression {
    if (polynomial.isConstant) return integer(polynomial.leadingCoefficient);
    const [order, terms] = [this.significance(polynomial), polynomial.terms()];
    const inTerm = order.length === 1 ? order : order.toSorted((a, b) => this.placeInTerm(a) - this.placeInTerm(b));
    const summands: Expression[] = [];
    for (const term of order.length === 1 || terms.length === 1
      ? terms
      : terms.toSorted((a, b) => compareTerms(order, a, b))) {
      polynomial.ring.kernels.deadline.tick();
      summands.push(this.term(term, inTerm));
    }
    return sum(summands);
  }

  /** Expanded, or collected in one of the two most important variables. */
  private unfactored(polynomial: Polynomial): Expression {
    const expanded = this.expanded(polynomial);
    if (polynomial.termCount <= 2 || this.depth >= MAX_NESTING || polynomial.variables.length === 1) return expanded;
    const candidates = [expanded];
    for (const v of this.significance(polynomial).slice(0, 2)) {
      if (polynomial.collect(v).length < polynomial.termCount) candidates.push(this.inPowersOf(polynomial, v));
    }
    return shortest(candidates);
  }

  inPowersOf(polynomial: Polynomial, variable: Variable): Expression {
    this.depth++;
    try {
      return sum(polynomial.collect(variable).map(([exponent, c]) => this.timesPower(c, variable, exponent)));
    } finally {
      this.depth--;
    }
  }

  /** Writes C1*x and (a + 1)*x, but C1*(x + 1). A number stays in front. */
  private timesPower(given: Polynomial, variable: Variable, exponent: number): Expression {
    const coefficient = this.polynomial(given);
    if (exponent === 0) return coefficient;
    const factor = this.powerOf(variable, exponent);
    const magnitude = coefficient.kind === "negation" ? coefficient.operand : coefficient;
    const rank = this.main.indexOf(variable);
    const goesFirst =
      (magnitude.kind === "sum" && rank !== 0) ||
      // The constants come after the unknown and its variable.
      (rank > 1 && this.main.some((v, k) => k < rank && given.has(v))) ||
      (rank > 0 && descendants(magnitude).some((node) => node.kind === "call" && node.name !== "sqrt"));
    if (!goesFirst) return product([coefficient, factor]);
    const factors = magnitude.kind === "product" ? magnitude.factors : [magnitude];
    const written = product(factors.toSpliced(Number(factors[0].kind === "integer"), 0, factor));
    return magnitude === coefficient ? written : negation(written);
  }

  private factored(polynomial: Polynomial): Expression | null {
    const { termCount, degrees } = polynomial;
    const isLarge = termCount > MAX_TERMS_TO_FACTOR || Math.max(...degrees) > MAX_DEGREE_TO_FACTOR;
    if (isLarge && (termCount <= MIN_TERMS_OF_A_HIGH_POWER || termCount > MAX_TERMS_OF_A_HIGH_POWER)) return null;
    const factors = isLarge ? factorsOfHighPower(polynomial) : irreducibleFactors(polynomial);
    if (factors === null) return null;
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
    if (den.isOne) return this.polynomial(num);
    if (this.startsNegative(den)) return this.fraction(num.neg(), den.neg());
    if (num.termCount === 1 || !this.startsNegative(num)) return quotient(this.polynomial(num), this.polynomial(den));
    const [opposite, below] = [this.polynomial(num.neg()), this.polynomial(den)];
    const negated = negation(quotient(opposite, below));
    return num.terms().every(({ coefficient }) => coefficient < 0n)
      ? negated
      : shortest([quotient(this.polynomial(num), below), negated]);
  }

  private reducedFraction(num: Polynomial, den: Polynomial, splits: boolean): Expression {
    const common = num.gcd(den);
    const [above, below] = [num.divExact(common), den.divExact(common)];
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
