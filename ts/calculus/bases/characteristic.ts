// Fundamental systems of linear equations with constant coefficients, or of Euler's type.
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { hasSmallRationalCoefficients } from "../../algebra/polynomials/dense.js";
import { rationalRoots } from "../../algebra/polynomials/rational-roots.js";
import { coefficients, fromCoefficients, lowestTerms, monic } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { splitByRadicals } from "../../differential/radicals.js";
import { looksNegative } from "../../differential/signs.js";
import { denseCoefficients, type Variable } from "../../kernel/polynomial.js";
import { expOf } from "../integrate/exponential.js";
import { plain, scaledPrimitive, valueOf, type Primitive } from "../integrate/primitive.js";

/** Up to this degree, rational roots are tried before a characteristic polynomial is factored. */
const MAX_DEGREE_FOR_TRIALS = 8;

/** exp(growth ± √sign·phase), in real form. */
export function conjugatePair(
  functions: DifferentialField,
  growth: Primitive,
  phase: Primitive,
  oscillates: boolean,
): Fraction[] {
  const angle = oscillates ? valueOf(functions, phase) : null;
  const waves = angle
    ? ["cos", "sin"].map((name) => functions.call(name, looksNegative(angle) ? angle.neg() : angle))
    : [1, -1].map((sign) => expOf(functions, scaledPrimitive(phase, functions.field.integer(sign))));
  const amplitude = expOf(functions, growth);
  return waves.map((wave) => wave.mul(amplitude));
}

/** For a monic operator in which t = x, or t = log(x − c), gives constant coefficients: t, and the characteristic polynomial in z. */
export function characteristic(
  operator: readonly Fraction[],
  x: Variable,
  z: Variable,
): { t: Primitive; polynomial: Fraction } | null {
  const [{ field }] = operator;
  if (operator.every((c) => !c.has(x)))
    return { t: plain(field.variable(x)), polynomial: fromCoefficients(field, operator, z) };
  // Euler's coefficients are cₖ/(x − c)ⁿ⁻ᵏ.
  const order = operator.length - 1;
  if (operator.some((c, k) => !c.isZero && c.den.degree(x) - c.num.degree(x) !== order - k)) return null;
  const [first] = operator.filter((c) => c.has(x));
  const line = factorOver(lowestTerms(first, x)[1], x).at(0)?.base;
  const scaled = line?.degree(x) === 1 ? operator.map((c, k) => c.mul(line.pow(operator.length - 1 - k))) : null;
  if (!line || !scaled || scaled.some((c) => c.has(x))) return null;
  const polynomial = scaled.reduceRight((sum, c, k) => sum.mul(field.variable(z).sub(k)).add(c), field.zero);
  return {
    t: { rest: field.zero, terms: [{ name: "log", coefficient: field.one, argument: field.of(line.num) }] },
    polynomial,
  };
}

/** Whether it is zⁿ + c, whose roots are those of zⁿ ± 1 times a real root. */
function isScaledBinomial(polynomial: Fraction, z: Variable): boolean {
  const c = polynomial.coefficient(z, 0);
  return polynomial.num.collect(z).length === 2 && !c.mul(c).isOne && !c.field.isAlgebraic(c.num);
}

/** Whether a monic polynomial factors, once the constants have the radicals for it. Real ones are preferred. */
function splits(functions: DifferentialField, polynomial: Fraction, z: Variable): boolean {
  const isReducible = (): boolean => factorOver(polynomial.in(functions.field), z).length > 1;
  if (isReducible()) return true;
  // z⁴ + p·z² + r = (z² + √r)² − (2√r − p)·z².
  const [r, q, p, cubic] = coefficients(polynomial, z);
  const discriminant = p.mul(p).sub(r.mul(4));
  if (polynomial.degree(z) !== 4 || !q.isZero || !cubic.isZero || !looksNegative(discriminant))
    return splitByRadicals(functions, polynomial, z);
  const root = functions.sqrt(r);
  functions.sqrt((looksNegative(root) ? root.neg() : root).mul(2).sub(p));
  return isReducible();
}

/** The functions tᵏ·exp(λ·t). `rootsOf` names the roots of an irreducible factor that radicals do not split. */
export function characteristicBasis(
  functions: DifferentialField,
  t: Primitive,
  polynomial: Fraction,
  z: Variable,
  rootsOf: (factor: Fraction) => Fraction[],
): Fraction[] {
  const repeated = (simple: Fraction[], count: number): Fraction[] =>
    count === 1
      ? simple
      : simple.flatMap((f) => Array.from({ length: count }, (_, k) => f.mul(valueOf(functions, t).pow(k))));
  const { field } = functions;
  const isSmall = polynomial.degree(z) <= MAX_DEGREE_FOR_TRIALS && hasSmallRationalCoefficients(polynomial, z);
  const roots = isSmall ? rationalRoots(denseCoefficients(polynomial.num, z)) : null;
  if (roots)
    return roots.flatMap(({ root, multiplicity }) =>
      repeated([expOf(functions, scaledPrimitive(t, field.rational(root.num, root.den)))], multiplicity),
    );
  const isIrreducible = isSmall && polynomial.degree(z) === 2 && field.levels.length === 0;
  const factors = isIrreducible ? [{ base: monic(polynomial, z), exponent: 1 }] : factorOver(polynomial.in(field), z);
  return factors.flatMap(({ base, exponent }) => {
    const [c, b] = coefficients(base, z);
    let simple: Fraction[];
    if (base.degree(z) === 2) {
      const discriminant = b.mul(b).div(4).sub(c);
      const oscillates = looksNegative(discriminant);
      const [centre, gap] = [b.div(-2), functions.sqrt(oscillates ? discriminant.neg() : discriminant)];
      simple = oscillates
        ? conjugatePair(functions, scaledPrimitive(t, centre), scaledPrimitive(t, gap), true)
        : [gap, gap.neg()].map((each) => expOf(functions, scaledPrimitive(t, centre.add(each))));
    } else if (base.degree(z) > 2 && isScaledBinomial(base, z)) {
      const scale = functions.power(looksNegative(c) ? c.neg() : c, c.field.rational(1, base.degree(z)));
      const unit = c.field.variable(z, base.degree(z)).add(looksNegative(c) ? -1 : 1);
      simple = characteristicBasis(functions, scaledPrimitive(t, scale), unit, z, rootsOf);
    } else if (base.degree(z) > 2 && splits(functions, base, z)) {
      simple = characteristicBasis(functions, t, base, z, rootsOf);
    } else {
      simple = (base.degree(z) === 1 ? [c.neg()] : rootsOf(base)).map((root) =>
        expOf(functions, scaledPrimitive(t, root)),
      );
    }
    return repeated(simple, exponent);
  });
}
