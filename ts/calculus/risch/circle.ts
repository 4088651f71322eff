// Rational functions of sin u and cos u. The relation between the two hides common factors, which a tangent shows.
import { factorOver } from "../../algebra/factor/extension.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coefficients, extractPower } from "../../algebra/polynomials/univariate.js";
import type { DifferentialField } from "../../differential/field.js";
import { refuseZeroDivisor } from "../../kernel/errors.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";

/** g with v² replaced, so that v is at most linear above and below. */
export function withSquare(g: Fraction, v: Variable, square: Fraction): Fraction {
  if (g.rationalDegree(v) < 2) return g;
  const { field } = g;
  const lowered = (p: Polynomial): Fraction =>
    field.sum(p.collect(v).map(([e, c]) => field.product([field.of(c), square.pow(e >> 1), field.variable(v, e & 1)])));
  return lowered(g.num).div(lowered(g.den));
}

/** The same without v, if g is even in it. */
export function withoutRoot(g: Fraction, v: Variable, square: Fraction): Fraction | null {
  const { field, num, den } = withSquare(g, v, square);
  const [n0, n1, d0, d1] = [num, den].flatMap((p) => [p.coefficient(v, 0), p.coefficient(v, 1)]);
  if (n1.isZero && d1.isZero) return field.ratio(num, den);
  return d1.isZero || !field.vanishes(n0.mul(d1).sub(n1.mul(d0))) ? null : field.ratio(n1, d1);
}

/** The first of the shortest. Degrees break ties. */
export function shortestOf(forms: readonly Fraction[]): Fraction {
  const size = ({ num, den }: Fraction): number =>
    num.termCount + 1.5 * den.termCount + [...num.degrees, ...den.degrees].reduce((sum, d) => sum + d, 0) / 64;
  return forms.reduce((best, form) => (size(form) < size(best) ? form : best));
}

export class Circle {
  readonly sine: Fraction;
  readonly cosine: Fraction;
  readonly s: Variable;
  readonly c: Variable;

  constructor(
    private readonly functions: DifferentialField,
    readonly angle: Fraction,
  ) {
    [this.sine, this.cosine] = ["sin", "cos"].map((name) => functions.generator({ name, args: [angle] }));
    [[this.s], [this.c]] = [this.sine.variables, this.cosine.variables];
  }

  isIn(g: Pick<Fraction, "has">): boolean {
    return g.has(this.s) || g.has(this.c);
  }

  linearInCosine(g: Fraction): Fraction {
    return withSquare(g, this.c, this.sine.pow(2).neg().add(1));
  }

  linearInSine(g: Fraction): Fraction {
    return withSquare(g, this.s, this.cosine.pow(2).neg().add(1));
  }

  /** g as a function of t = tan u if it is one, or else of t = tan(u/2). `tangent` names t, given its angle. */
  byTangent(g: Fraction, tangent: (angle: Fraction) => Fraction): { image: Fraction; t: Variable; isHalf: boolean } {
    const { s, c, sine, cosine } = this;
    const isHalf = !this.linearInCosine(g.substitute(s, sine.neg()).substitute(c, cosine.neg()).sub(g)).isZero;
    const T = tangent(isHalf ? this.angle.div(2) : this.angle);
    const squared = T.pow(2).add(1).inv();
    const image = isHalf
      ? g.substitute(s, T.mul(2).mul(squared)).substitute(c, squared.mul(2).sub(1))
      : withoutRoot(g.substitute(s, T.mul(cosine)), c, squared);
    return { image: image ?? refuseZeroDivisor(), t: T.variables[0], isHalf };
  }

  /** A polynomial in the tangent times a power of the cosine of the same angle. The power of a half angle's is even. */
  homogeneous(p: Fraction, t: Variable, power: number, isHalf: boolean): Fraction {
    const { sine, cosine } = this;
    const [below, above] = isHalf ? [cosine.neg().add(1).div(2), cosine.add(1).div(2)] : [sine, cosine];
    const term = (j: number): Fraction =>
      isHalf
        ? below
            .pow(j >> 1)
            .mul(above.pow((power - j) >> 1))
            .mul(j % 2 === 1 ? sine.div(2) : 1)
        : below.pow(j).mul(above.pow(power - j));
    return this.shortest(p.field.sum(coefficients(p, t).map((coefficient, j) => coefficient.mul(term(j)))));
  }

  /** The way back from `byTangent`. */
  fromTangent(g: Fraction, t: Variable, isHalf: boolean): Fraction {
    if (!g.has(t)) return g;
    const { field } = g;
    const degree = g.rationalDegree(t);
    const T = field.variable(t);
    const { cofactor, exponent } = extractPower(field.of(g.den), T.pow(2).add(1), t);
    const odd = isHalf && degree % 2 === 1 ? factorOver(cofactor, t).filter(({ base }) => base.degree(t) === 1) : [];
    const multipliers = isHalf && degree % 2 === 1 ? [field.one, ...odd.map(({ base }) => base)] : [field.one];
    const power = isHalf ? degree + (degree % 2) : degree;
    return shortestOf(
      multipliers.map((m) =>
        this.homogeneous(field.of(g.num).mul(m), t, power, isHalf).div(
          this.homogeneous(cofactor.mul(m), t, power - 2 * exponent, isHalf),
        ),
      ),
    );
  }

  /** Of a polynomial. */
  shortest(p: Fraction): Fraction {
    return shortestOf([p, this.linearInCosine(p), this.linearInSine(p)]);
  }

  /** In lowest terms. */
  cancelled(g: Fraction): Fraction {
    if (!this.isIn(g.den)) return this.shortest(g);
    const other = g.field.pool.withScratch((scratch) => {
      const { image, t, isHalf } = this.byTangent(g, () => this.functions.field.variable(scratch));
      return this.fromTangent(image, t, isHalf);
    });
    return shortestOf([other, g]);
  }
}

/** Of the sines and cosines among these generators. */
export function circlesOf(functions: DifferentialField, variables: readonly Variable[]): Circle[] {
  const circles: Circle[] = [];
  for (const variable of variables) {
    const generator = functions.get(variable);
    if (generator?.kind === "trigonometric" && !circles.some(({ s, c }) => variable === s || variable === c))
      circles.push(new Circle(functions, generator.args[0]));
  }
  return circles;
}

/** With the common factors that cos² + sin² = 1 hides taken out, in a short form. */
export function cancelledOnCircles(functions: DifferentialField, g: Fraction): Fraction {
  return circlesOf(functions, g.variables).reduce((rest, circle) => circle.cancelled(rest), g);
}

/** Angles that differ by a constant are independent if that has another variable. This writes them in the first. */
export function withCommonAngles(functions: DifferentialField, g: Fraction, x: Variable): Fraction {
  const circles = circlesOf(
    functions,
    functions.hiding(g, x).map(([v]) => v),
  );
  return circles.reduce((rest, { s, c, angle }, k) => {
    const ratios = circles.slice(0, k).map((other) => angle.derivative(x).div(other.angle.derivative(x)));
    const place = ratios.findIndex(({ isNumber }) => isNumber);
    const shift = place < 0 ? null : angle.sub(circles[place].angle.mul(ratios[place]));
    if (shift === null || shift.isZero || functions.dependsOn(shift, x)) return rest;
    const [sine, cosine] = ["sin", "cos"].map((name) => functions.call(name, angle.sub(shift)));
    const [across, along] = ["sin", "cos"].map((name) => functions.call(name, shift));
    const moved = functions.substitute(rest, s, sine.mul(along).add(cosine.mul(across)));
    return functions.substitute(moved, c, cosine.mul(along).sub(sine.mul(across)));
  }, g);
}
