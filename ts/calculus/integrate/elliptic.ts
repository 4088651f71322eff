// Integrals of f·θ for θ = √R on a curve of genus 1, by Legendre's integrals of the three kinds.
import { factorOver } from "../../algebra/factor/extension.js";
import { extractSquare, squareRoot } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { lowestTerms, valueAtInfinity, valueModulo } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Exponential } from "./exponential.js";
import { firstKind, legendreForm, type LegendreForm } from "./legendre.js";
import { plain, valueOf } from "./primitive.js";
import { combinationOf, type KnownIntegral } from "./reduction.js";
import { inverseTangentOfRoot } from "./torsion.js";

/** Of a constant times a square, or of a Möbius function. */
function rootOf(functions: DifferentialField, f: Fraction, x: Variable): Fraction {
  const { field } = functions;
  const half = field.rational(1, 2);
  const lead = lowestTerms(f, x)[0].lead(x);
  const rational = squareRoot(f.div(lead).in(field));
  if (rational === null) return functions.power(f, half);
  const { outside, inside } = extractSquare(lead);
  return rational.mul(field.levels.length > 0 ? functions.sqrt(lead) : functions.power(inside, half).mul(outside));
}

/** The finite values of z at the poles of f and at infinity, where they are in the field. */
function poleValues(z: Fraction, f: Fraction, x: Variable): Fraction[] {
  const places = factorOver(lowestTerms(f, x)[1], x);
  const values = [valueAtInfinity(z, x), ...places.map(({ base }) => valueModulo(z, base, x))].filter(
    (value) => value !== null,
  );
  return values.filter((value, k) => !value.has(x) && values.findIndex((other) => other.equals(value)) === k);
}

export class EllipticCurve {
  /** A square root of R in terms of Legendre's roots. */
  readonly root: Fraction;
  /** Whether that is ±θ with one sign everywhere: the imaginary parts of 1 − z and 1 − m·z have opposite signs. */
  readonly isPrincipal: boolean;
  private readonly phi: Fraction;
  /** θ·h·dx is a locally constant multiple of dF(φ, m), and `scale` is that multiple. */
  private readonly h: Fraction;
  private readonly scale: Fraction;

  private constructor(
    private readonly functions: DifferentialField,
    readonly exponential: Exponential,
    private readonly radicand: Fraction,
    private readonly form: LegendreForm,
    private readonly x: Variable,
  ) {
    const { z, m, amplitude, square } = form;
    const { c, h } = firstKind(form, radicand, x);
    const [cosineSquared, deltaSquared] = [z.neg().add(1), z.mul(m).neg().add(1)];
    const half = functions.field.rational(1, 2);
    const argument = rootOf(functions, square, x);
    const reciprocalRate = functions
      .power(deltaSquared, half)
      .mul(amplitude === "asin" ? functions.power(cosineSquared, half) : square.add(1))
      .mul(argument.mul(2).div(square.derivative(x)));
    this.phi = functions.call(amplitude, argument);
    this.h = h;
    this.scale = exponential.theta.mul(h).mul(reciprocalRate);
    this.root = functions.reduce(
      reciprocalRate
        .mul(h)
        .mul(radicand)
        .mul(rootOf(functions, c, x)),
    );
    this.isPrincipal = [m.neg(), radicand.div(cosineSquared.mul(deltaSquared))].every(
      (ratio) => ratio.isNumber && ratio.num.leadingCoefficient > 0n,
    );
  }

  /** Null if the genus is not 1, or if the branch points need more than a few roots. */
  static of(functions: DifferentialField, exponential: Exponential, x: Variable): EllipticCurve | null {
    const { radical } = exponential;
    const form = radical?.index === 2 ? legendreForm(functions, radical.radicand, x) : null;
    return radical && form && new EllipticCurve(functions, exponential, radical.radicand, form, x);
  }

  private legendre(weight: Fraction, name: string, ...args: Fraction[]): KnownIntegral {
    return { factor: this.h.mul(weight), primitive: () => plain(this.functions.call(name, ...args).mul(this.scale)) };
  }

  /**
   * Where the amplitude's square t has degree 2, the part of the integrand that is odd under its involution is elementary.
   * It lies on the conic W² = (1 − a·t)(1 − b·t), and ∫ dt/((t − p)·W) is an inverse tangent of W over the polar of p.
   */
  private oddParts(f: Fraction): KnownIntegral[] {
    const { functions, radicand, x, exponential } = this;
    const { square, amplitude, m } = this.form;
    const [a, b] = amplitude === "asin" ? [m.field.one, m] : [m.field.one.neg(), m.sub(1)];
    const [product, mean] = [a.mul(b), a.add(b).div(2)];
    const polar = (p: Fraction, q: Fraction): Fraction => p.mul(q).mul(product).sub(p.add(q).mul(mean)).add(1);
    const ratio = polar(square, square).div(radicand);
    const lead = lowestTerms(ratio, x)[0].lead(x);
    const rational = squareRoot(ratio.div(lead));
    if (rational === null) return [];
    const atInfinity = [square.mul(product).sub(mean), product];
    return [atInfinity, ...poleValues(square, f, x).map((p) => [polar(p, square), polar(p, p)])]
      .filter(([, value]) => !value.isZero)
      .map(([line, value]) =>
        inverseTangentOfRoot(functions, exponential.theta, radicand, rational.div(line), value.mul(lead), x),
      );
  }

  /** ∫ f·θ, for any signs of the roots. With `root` for θ, their ratio cancels. Null if a pole is not rational in z. */
  integral(given: Fraction): Fraction | null {
    const { functions, phi, x } = this;
    const { z, m } = this.form;
    const f = given.in(functions.field);
    const primitive = combinationOf(functions, this.exponential, f, x, [
      this.legendre(functions.field.one, "elliptic_f", phi, m),
      this.legendre(z.mul(m).neg().add(1), "elliptic_e", phi, m),
      ...poleValues(z, f, x)
        .filter((p) => !p.isZero && !p.isOne && !p.mul(m).isOne)
        .map((p) => this.legendre(p.div(p.sub(z)), "elliptic_pi", p.inv(), phi, m)),
      ...this.oddParts(f),
    ]);
    return primitive && valueOf(functions, primitive);
  }
}
