// Integration of rational functions: Hermite's reduction, then the logarithms of Lazard, Rioboo and Trager.
import { factorOver, squarefreeOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fraction.js";
import { partialFractions } from "../../algebra/partial-fractions.js";
import { primitivePart } from "../../algebra/primitive.js";
import { rootsInField } from "../../algebra/roots.js";
import { coefficients, divide, fromCoefficients, gcd, inverseModulo, lowestTerms, quotient, remainder } from "../../algebra/univariate.js";
import type { Variable } from "../../kernel/polynomial.js";
import { looksNegative, type Atoms } from "../atoms.js";
import { derivativeOf, plain, sumOfPrimitives, type LogTerm, type Primitive } from "./primitive.js";

/** The syntax has no sum over roots, so residues of a higher degree would need a splitting field too large to read. */
const MAX_RESIDUE_DEGREE = 4;

/** f = rational′ + simple, where `simple` is proper and has a squarefree denominator. */
export function hermiteReduce(f: Fraction, x: Variable): { rational: Fraction; simple: Fraction } {
  const { field } = f;
  const [whole, denominator] = lowestTerms(f, x);
  const [polynomial, proper] = divide(whole, denominator, x);
  let rational = fromCoefficients(field, [field.zero, ...coefficients(polynomial, x).map((c, k) => c.div(k + 1))], x);
  let [num, den] = [proper, denominator];
  for (const { base, exponent } of squarefreeOver(denominator, x).filter((part) => part.exponent > 1)) {
    const others = quotient(den, base.pow(exponent), x);
    const slope = others.mul(base.partial(x));
    const inverse = inverseModulo(slope, base, x);
    for (let k = exponent - 1; k > 0; k--) {
      const top = remainder(num.mul(inverse), base, x).div(-k);
      rational = rational.add(top.div(base.pow(k)));
      num = quotient(num.add(top.mul(slope).mul(k)), base, x).sub(others.mul(top.partial(x)));
    }
    den = others.mul(base);
  }
  return { rational, simple: num.div(den) };
}

/** Rioboo: atan(a/b) as a sum of arctangents of polynomials, which have no jumps. */
function continuousArctangents(a: Fraction, b: Fraction, x: Variable): Fraction[] {
  if (b.degree(x) === 0) return [a.div(b)];
  if (a.degree(x) < b.degree(x)) return continuousArctangents(b.neg(), a, x);
  const d = inverseModulo(b, a, x);
  const c = quotient(b.mul(d).sub(1), a, x);
  return [a.mul(d).add(b.mul(c)), ...(c.isZero ? [] : continuousArctangents(d, c, x))];
}

class LogarithmicPart {
  readonly terms: LogTerm[] = [];
  /** The part whose residues have too high a degree. */
  left: Fraction;

  /** `others` are further variables that the residues do not depend on. */
  constructor(private readonly atoms: Atoms, private readonly x: Variable, private readonly others: readonly Variable[]) {
    this.left = atoms.field.zero;
  }

  add(simple: Fraction): void {
    for (const { base, numerators: [numerator] } of partialFractions(simple.in(this.atoms.field), this.x).poles) {
      // The constants may have grown since the factorization.
      if (base.field !== this.atoms.field) this.add(numerator.div(base));
      else this.addPole(numerator, base);
    }
  }

  private addLogarithm(coefficient: Fraction, argument: Fraction): void {
    this.terms.push({ name: "log", coefficient, argument: primitivePart(argument, this.x, this.others) });
  }

  /** For the residues a ± √d, with logarithms of A ± √d·B. */
  private addConjugatePair(residue: Fraction, base: Fraction, a: Fraction, d: Fraction): void {
    const { atoms, x } = this;
    const { field } = base;
    const [A, B] = field.pool.withScratch((root) => {
      const extension = field.extend(field.variable(root, 2).sub(d), root);
      return coefficients(gcd(base.in(extension), residue.sub(a).sub(extension.root), x), root, 2).map((part) => part.in(field));
    });
    this.addLogarithm(a, base);
    const name = looksNegative(d) ? "atan" : "atanh";
    const root = atoms.sqrt(name === "atan" ? d.neg() : d);
    const ratios = name === "atan" && this.others.length === 0 ? continuousArctangents(A, B.mul(root), x) : [A.div(B.mul(root))];
    for (const ratio of ratios) {
      const sign = looksNegative(ratio.field.ratio(ratio.num.lead(x), ratio.den)) ? -1 : 1;
      this.terms.push({ name, coefficient: root.mul(2 * sign), argument: ratio.mul(sign) });
    }
  }

  /** Extends the constants so that the residues' polynomial splits further: by a real square root where a quartic allows. */
  private splitResidues(minimal: Fraction, z: Variable): void {
    const { atoms } = this;
    const { field } = atoms;
    if (minimal.degree(z) === 4) {
      const [r, q, p] = coefficients(minimal.substitute(z, field.variable(z).sub(minimal.coefficient(z, 3).div(4))), z);
      const squares = rootsInField(fromCoefficients(field, [q.mul(q).neg(), p.mul(p).sub(r.mul(4)), p.mul(2), field.one], z), z);
      const usable = squares.map((square) => (square.isZero ? p.mul(p).sub(r.mul(4)) : square));
      if (usable.length > 0) atoms.sqrt(usable.find((square) => !looksNegative(square)) ?? usable[0]);
    }
    if (atoms.field === field) atoms.root(minimal, z);
  }

  private addPole(numerator: Fraction, base: Fraction): void {
    const { atoms, x } = this;
    const residue = remainder(numerator.mul(inverseModulo(base.partial(x), base, x)), base, x);
    if (!residue.has(x)) return this.addLogarithm(residue, base);
    const z = atoms.field.pool.fresh();
    const [{ base: minimal }] = factorOver(atoms.field.of(base.num.resultant(residue.sub(atoms.field.variable(z)).num, x)), z);
    if (minimal.degree(z) === 2) {
      const a = minimal.coefficient(z, 1).div(-2);
      this.addConjugatePair(residue, base, a, a.mul(a).sub(minimal.coefficient(z, 0)));
    } else if (minimal.degree(z) <= MAX_RESIDUE_DEGREE) {
      this.splitResidues(minimal, z);
      this.add(numerator.div(base));
    } else {
      this.left = this.left.add(numerator.div(base));
    }
  }
}

function integrateApart(atoms: Atoms, f: Fraction, x: Variable, others: readonly Variable[]): { primitive: Primitive; left: Fraction } {
  const { rational, simple } = hermiteReduce(atoms.include(f), x);
  const logarithms = new LogarithmicPart(atoms, x, others);
  logarithms.add(simple);
  return { primitive: sumOfPrimitives({ rest: rational, terms: logarithms.terms }), left: logarithms.left };
}

export function integrateRational(atoms: Atoms, f: Fraction, x: Variable): Primitive {
  const { primitive, left } = integrateApart(atoms, f, x, []);
  return left.isZero ? primitive : sumOfPrimitives(primitive, plain(atoms.integral(left, x)));
}

/** Of the closed form Σ components[k]·d(variables[k]). Null if an integral in several variables would remain. */
export function integrateClosedForm(atoms: Atoms, components: readonly Fraction[], variables: readonly Variable[]): Primitive | null {
  const [x, ...others] = variables;
  if (x === undefined) return plain(atoms.field.zero);
  const { primitive, left } = integrateApart(atoms, components[0], x, others.filter((v) => components[0].has(v)));
  if (others.some((v) => left.has(v))) return null;
  const remaining = integrateClosedForm(atoms, others.map((v, k) => components[k + 1].sub(derivativeOf(primitive, v))), others);
  return remaining && sumOfPrimitives(primitive, remaining, plain(left.isZero ? left : atoms.integral(left, x)));
}
