// The logarithmic part of a rational integral (Lazard, Rioboo and Trager), in real form.
import { factorOver } from "../../algebra/factor/extension.js";
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import { partialFractions } from "../../algebra/factor/partial-fractions.js";
import { primitivePart } from "../../algebra/factor/primitive.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { monomial, monomialsOf } from "../../algebra/linear/relations.js";
import { coefficients, gcd, inverseModulo, monic, quotient, remainder } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { splitByRadicals } from "../../differential/radicals.js";
import { looksNegative } from "../../differential/signs.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { LogTerm } from "./primitive.js";

/** The integral of integrand(bound) up to `upper`: a sum of logarithms over the roots of an irreducible denominator. */
interface RootSum {
  readonly integrand: Fraction;
  readonly bound: Variable;
  readonly upper: Fraction;
}

/** Rioboo: atan(a/b) as a sum of arctangents of polynomials, which have no jumps. */
function continuousArctangents(a: Fraction, b: Fraction, x: Variable): Fraction[] {
  if (b.degree(x) === 0) return [a.div(b)];
  if (a.degree(x) < b.degree(x)) return continuousArctangents(b.neg(), a, x);
  const d = inverseModulo(b, a, x);
  const c = quotient(b.mul(d).sub(1), a, x);
  return [a.mul(d).add(b.mul(c)), ...(c.isZero ? [] : continuousArctangents(d, c, x))];
}

/** A monic polynomial in x and a polynomial, with the other variables at the first integers where both are defined. */
function onGeneralLine(base: Fraction, residue: Fraction, others: readonly Variable[]): Fraction[] {
  return others.reduce(
    (pair, variable) => {
      for (let value = 0; ; value++) {
        const images = pair.map((f) => f.at(variable, value)).filter((image) => image !== null);
        if (images.length === 2) return images;
      }
    },
    [base, residue],
  );
}

export class LogarithmicPart {
  readonly terms: LogTerm[] = [];
  private readonly rootSums: RootSum[] = [];

  /** `others` are further variables that the residues do not depend on. Arctangents that may jump are fewer. */
  constructor(
    private readonly functions: DifferentialField,
    private readonly x: Variable,
    private readonly others: readonly Variable[],
    private readonly mayJump = false,
  ) {}

  /** For a proper fraction with a squarefree denominator. False if its integral cannot be written. */
  add(simple: Fraction): boolean {
    if (simple.isZero) return true;
    const { functions, x } = this;
    const { num, den, field } = simple.in(functions.field);
    if (field.isAlgebraic(num)) return this.addByPartialFractions(simple);
    // The residues are the values of num/den′ at the roots. Most factors have a single one, and need no inverse.
    const slope = den.derivative(x);
    return irreducibleFactors(den.primitiveIn(x)).every(({ base }) => {
      const [above, below] = [num, slope].map((p) => remainder(field.of(p), field.of(base), x));
      const ratio = above.degree(x) === below.degree(x) ? above.div(below) : null;
      if (ratio !== null && !ratio.has(x)) {
        const isNegative = [x, ...this.others].reduce((c, v) => c.lead(v), base).leadingCoefficient < 0n;
        const argument = functions.field.of(isNegative ? base.neg() : base);
        this.terms.push({ name: "log", coefficient: ratio.in(functions.field), argument });
        return true;
      }
      const pole = monic(field.of(base), x);
      const residue = remainder(above.mul(inverseModulo(below, pole, x)), pole, x);
      const numerator = remainder(residue.mul(pole.derivative(x)), pole, x);
      return functions.field.levels.length === 0
        ? this.addPole(numerator, pole, residue)
        : this.addByPartialFractions(numerator.div(pole));
    });
  }

  private addByPartialFractions(simple: Fraction): boolean {
    // The constants may grow after the factorization.
    return partialFractions(simple.in(this.functions.field), this.x).poles.every(({ base, numerators: [numerator] }) =>
      base.field === this.functions.field ? this.addPole(numerator, base) : this.add(numerator.div(base)),
    );
  }

  sumOfIntegrals(): Fraction {
    const { functions } = this;
    return functions.field.sum(
      this.rootSums.map(({ integrand, bound, upper }) => {
        const primitive = integrand.field.ratio(
          integrand.num.has(bound) ? integrand.num.primitiveIn(bound) : integrand.field.ring.one,
          integrand.den.primitiveIn(bound),
        );
        return functions
          .call("Integral", primitive, functions.field.variable(bound), upper)
          .mul(integrand.div(primitive));
      }),
    );
  }

  derivativeOfIntegrals(variable: Variable): Fraction {
    return this.functions.field.sum(
      this.rootSums.map(({ integrand, bound, upper }) =>
        integrand.substitute(bound, upper).mul(upper.partial(variable)),
      ),
    );
  }

  private addLogarithm(coefficient: Fraction, argument: Fraction): void {
    this.terms.push({ name: "log", coefficient, argument: primitivePart(argument, this.x, this.others) });
  }

  /** For the residues a ± √d, with logarithms of A ± √d·B. */
  private addConjugatePair(residue: Fraction, base: Fraction, a: Fraction, d: Fraction): void {
    const { functions, x } = this;
    const { field } = base;
    const [A, B] =
      base.degree(x) === 2
        ? [base.derivative(x).div(2), residue.lead(x).inv().neg()]
        : field.pool.withScratch((root) => {
            const extension = field.extend(field.variable(root, 2).sub(d), root);
            return coefficients(gcd(base.in(extension), residue.sub(a).sub(extension.root), x), root, 2).map((part) =>
              part.in(field),
            );
          });
    this.addLogarithm(a, base);
    const name = looksNegative(d) ? "atan" : "atanh";
    const root = functions.sqrt(name === "atan" ? d.neg() : d);
    const ratios =
      name === "atan" && this.others.length === 0 && !this.mayJump
        ? continuousArctangents(A, B.mul(root), x)
        : [A.div(B.mul(root))];
    for (const ratio of ratios) {
      const sign = looksNegative(ratio.field.ratio(ratio.num.lead(x), ratio.den)) ? -1 : 1;
      this.terms.push({ name, coefficient: root.mul(2 * sign), argument: ratio.mul(sign) });
    }
  }

  /** If the conjugate logarithms are those of P + ρ·Q, their sum is a logarithm of Q and an integral in P/Q. */
  private addPencil(residue: Fraction, base: Fraction, minimal: Fraction, z: Variable): boolean {
    const { field } = base;
    const variables = [this.x, ...this.others];
    const extension = field.extend(minimal, z);
    const member = primitivePart(gcd(base.in(extension), residue.sub(extension.root), this.x), this.x, this.others);
    const monomials = monomialsOf(member, variables);
    const ratios = monomials.map(({ coefficient }) => coefficient.div(monomials[0].coefficient));
    const rho = ratios.findLast((ratio) => ratio.has(z)) ?? extension.root;
    const slopes = ratios.map((ratio) => ratio.in(field).coefficient(z, rho.degree(z)).div(rho.in(field).lead(z)));
    const offsets = ratios.map((ratio, k) => ratio.sub(rho.mul(slopes[k])));
    if (offsets.some((offset) => offset.has(z))) return false;
    const [P, Q] = [offsets, slopes].map((list) =>
      field.sum(list.map((c, k) => c.in(field).mul(monomial(field, variables, monomials[k].exponents)))),
    );
    const bound = field.pool.fresh();
    if (Q.has(this.x)) this.addLogarithm(extension.trace(extension.root), Q);
    this.rootSums.push({
      integrand: extension.trace(extension.root.div(rho.add(field.variable(bound)))),
      bound,
      upper: P.div(Q),
    });
    return true;
  }

  private addPole(
    numerator: Fraction,
    base: Fraction,
    residue = remainder(numerator.mul(inverseModulo(base.derivative(this.x), base, this.x)), base, this.x),
  ): boolean {
    const {
      functions: { field },
      x,
    } = this;

    if (!residue.has(x)) {
      this.addLogarithm(residue, base);
      return true;
    }
    if (base.degree(x) === 2) {
      const [c, b] = coefficients(base, x);
      const [centre, slope] = [b.div(-2), residue.lead(x)];
      this.addConjugatePair(residue, base, residue.substitute(x, centre), centre.pow(2).sub(c).mul(slope.pow(2)));
      return true;
    }
    const z = field.pool.fresh();
    // The residues are constants, so any line shows them.
    const [pole, value] = onGeneralLine(base, residue, this.others);
    const [{ base: minimal }] = factorOver(field.of(pole.num.resultant(value.sub(field.variable(z)).num, x)), z);
    if (minimal.degree(z) === 2) {
      const a = minimal.coefficient(z, 1).div(-2);
      this.addConjugatePair(residue, base, a, a.mul(a).sub(minimal.coefficient(z, 0)));
      return true;
    }
    const hasOthers = this.others.some((v) => base.has(v));
    if (
      splitByRadicals(
        this.functions,
        hasOthers || base.degree(x) > minimal.degree(z) ? minimal : base.substitute(x, field.variable(z)),
        z,
      )
    )
      return this.add(numerator.div(base));
    if (hasOthers) return this.addPencil(residue, base, minimal, z);
    this.rootSums.push({
      integrand: numerator.div(base).substitute(x, field.variable(z)),
      bound: z,
      upper: field.variable(x),
    });
    return true;
  }
}
