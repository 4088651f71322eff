import { integerRoot } from "../../kernel/integers.js";
import { Operation } from "../../kernel/memo.js";
import { productOf, type Polynomial, type Variable } from "../../kernel/polynomial.js";

export interface Power<T> {
  base: T;
  exponent: number;
}

/** Every irreducible factor of the base has the variable, and a derivative in it that is not zero. */
export interface SeparablePart extends Power<Polynomial> {
  variable: Variable;
}

/** Degree one needs no factoring; after that, a constant leading coefficient makes lifting cheap. */
function separableVariable(f: Polynomial): Variable | undefined {
  const byDegree = f.variables
    .toSorted((a, b) => f.degree(a) - f.degree(b))
    .filter((v) => f.ring.modulus === 0 || !f.derivative(v).isZero);
  if (byDegree.length < 2 || f.degree(byDegree[0]) === 1) return byDegree[0];
  return byDegree.find((v) => f.lead(v).isConstant) ?? byDegree[0];
}

export function lowestExponent(f: Polynomial, variable: Variable): number {
  return f.coefficient(variable, 0).isZero ? (f.collect(variable).at(-1)?.[0] ?? 0) : 0;
}

/** Musser's algorithm, one variable after another, in any characteristic. The parts are normalized and coprime. */
export function separableParts(f: Polynomial): readonly SeparablePart[] {
  const { memo } = f.ring.kernels;
  return (
    memo.recall<SeparablePart[]>(Operation.SquarefreeParts, f) ?? memo.keep(byMusser(f), Operation.SquarefreeParts, f)
  );
}

function byMusser(polynomial: Polynomial): SeparablePart[] {
  const { ring } = polynomial;
  const parts: SeparablePart[] = [];
  if (polynomial.termCount === 1)
    return polynomial.variables.map((v) => ({ base: ring.variable(v), exponent: polynomial.degree(v), variable: v }));
  let f = polynomial.normalized();
  for (const variable of f.variables) {
    const exponent = lowestExponent(f, variable);
    if (exponent > 0) parts.push({ base: ring.variable(variable), exponent, variable });
    f = f.slice(variable, exponent, Infinity);
  }
  for (let scale = 1; !f.isConstant;) {
    const variable = separableVariable(f);
    if (variable === undefined) {
      // Every derivative vanishes, so f is a p-th power.
      f = ring.fromTerms(
        f
          .terms()
          .map(({ exponents, coefficient }) => ({ exponents: exponents.map((e) => e / ring.modulus), coefficient })),
      );
      scale *= ring.modulus;
      continue;
    }
    const repeated = f.gcd(f.derivative(variable));
    let radical = f.divExact(repeated);
    f = repeated;
    if (!f.has(variable)) {
      // The usual case: only the content in the variable was split off.
      parts.push({ base: radical, exponent: scale, variable });
      continue;
    }
    for (let exponent = scale; !radical.isConstant; exponent += scale) {
      const higher = radical.gcd(f);
      const base = radical.divExact(higher);
      if (!base.isConstant) parts.push({ base, exponent, variable });
      [radical, f] = [higher, f.divExact(higher)];
    }
  }
  return parts;
}

/** f ≠ 0 is its unit times these powers of coprime squarefree polynomials, by rising exponent. */
export function squarefreeFactors(f: Polynomial): Power<Polynomial>[] {
  const byExponent = new Map<number, Polynomial>();
  for (const { base, exponent } of separableParts(f))
    byExponent.set(exponent, byExponent.get(exponent)?.mul(base) ?? base);
  return [...byExponent].sort((a, b) => a[0] - b[0]).map(([exponent, base]) => ({ base, exponent }));
}

/** Over Z, or null if it is not a square. */
export function polynomialSquareRoot(f: Polynomial): Polynomial | null {
  if (f.isZero) return f;
  if (f.leadingCoefficient < 0n || f.degrees.some((degree) => degree % 2 === 1)) return null;
  const [lead, unit] = [f.leadingCoefficient, f.unit].map((n) => integerRoot(n, 2));
  const parts = lead * lead === f.leadingCoefficient && unit * unit === f.unit ? separableParts(f) : null;
  return parts?.every(({ exponent }) => exponent % 2 === 0)
    ? productOf(
        f.ring,
        parts.map(({ base, exponent }) => base.pow(exponent / 2)),
      ).scale(unit)
    : null;
}
