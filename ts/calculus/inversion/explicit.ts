// Solves an equation between closed forms for one variable, by radicals, inverse functions and Lambert's W.
//
// The atoms of an equation are the variable itself and the generators that hide it. Each step leaves fewer or shallower ones.
import { irreducibleFactors } from "../../algebra/factor/factor.js";
import { lowestExponent } from "../../algebra/factor/squarefree.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { monomialsOf } from "../../algebra/linear/relations.js";
import { coefficients, deflated } from "../../algebra/polynomials/univariate.js";
import { constantFactor } from "../../differential/constant-parts.js";
import type { DifferentialField } from "../../differential/field.js";
import { rootIndex, type Entry, type FunctionGenerator } from "../../differential/generators.js";
import { solveByRadicals } from "../../differential/radicals.js";
import { preimages, undoFunctions } from "../../differential/undo.js";
import { unlessUndefined } from "../../kernel/errors.js";
import { gcdOfNumbers } from "../../kernel/integers.js";
import type { Variable } from "../../kernel/polynomial.js";
import { commonMeasure, expOf, mergedArgument } from "../integrate/exponential.js";
import { plain, scaledPrimitive, sumOfPrimitives, type LogTerm, type Primitive } from "../integrate/primitive.js";
import {
  CIRCLE_COORDINATES,
  angleOf,
  anglesOf,
  inCircleCoordinate,
  type Angle,
  type CircleCoordinate,
} from "./circle.js";
import { logarithmOf, powerOf, withLogarithmsApart } from "./logarithms.js";

/** Radicals of a longer polynomial, or of one of higher degree with more than two terms, read worse than the equation. */
const MAX_TERMS_FOR_RADICALS = 40;
const MAX_DEGREE_FOR_RADICALS = 4;

/** A longer equation is what exponentiating another has swollen to, and has no short solution. */
const MAX_TERMS_TO_TRANSFORM = 400;

/** The powers k for which log u + a·uᵏ is recognised. */
const LAMBERT_POWERS = [1, -1, 2, -2, 3, -3];

export function atomsOf(functions: DifferentialField, f: Fraction, v: Variable): Variable[] {
  return [...(f.has(v) ? [v] : []), ...functions.hiding(f, v).map(([generator]) => generator)];
}

/** An equation as a rational function of a coordinate on the circle, which is the generator's value. */
interface CircleImage {
  readonly coordinate: CircleCoordinate;
  readonly image: Fraction;
  readonly generator: FunctionGenerator;
}

class Isolator {
  constructor(
    private readonly functions: DifferentialField,
    private readonly y: Variable,
  ) {}

  private isFixed(f: Fraction): boolean {
    return !this.functions.dependsOn(f, this.y);
  }

  private roots(f: Fraction, v: Variable): Fraction[] {
    const polynomial = f.field.of(f.num.primitiveIn(v));
    const [degree, count] = [polynomial.degree(v), polynomial.num.collect(v).length];
    if (degree === 1) return [polynomial.coefficient(v, 0).div(polynomial.lead(v)).neg()];
    const isReadable =
      count <= 2 || (polynomial.termCount <= MAX_TERMS_FOR_RADICALS && degree <= 2 * MAX_DEGREE_FOR_RADICALS);
    const roots = degree > 1 && isReadable ? solveByRadicals(this.functions, polynomial, v) : null;
    return roots ?? [];
  }

  /** Where the generator's k-th power has this value. */
  private undone(generator: FunctionGenerator, k: number, value: Fraction): Fraction[] {
    const { functions } = this;
    const { name, args } = generator;
    if (name !== "exp" && name !== "^") {
      const moving = args.filter((arg) => !this.isFixed(arg));
      const targets = moving.length === 1 ? preimages(functions, generator, value) : [];
      // At an extreme value the two angles differ by a period.
      const isExtreme = (name === "sin" || name === "cos") && value.pow(2).isOne;
      return targets.slice(0, isExtreme ? 1 : undefined).flatMap((target) => this.solve(moving[0].sub(target)));
    }
    if (value.isZero) return rootIndex(generator) === null ? [] : this.solve(args[0]);
    if (name === "exp") return this.solve(args[0].mul(k).sub(logarithmOf(functions, value)));
    const [base, exponent] = args;
    if (this.isFixed(exponent)) return this.solve(base.sub(powerOf(functions, value, exponent.mul(k).inv())));
    return this.isFixed(base)
      ? this.solve(exponent.mul(k).mul(functions.call("log", base)).sub(logarithmOf(functions, value)))
      : [];
  }

  private hyperbolic(name: "sinh" | "cosh", u: Fraction, value: Fraction): Fraction[] {
    const at = (each: string, argument: Fraction, target: Fraction): Fraction[] =>
      this.undone({ name: each, args: [argument], kind: "special" }, 1, target);
    // cosh u = 1 + 2·sinh²(u/2).
    const square = value.sub(1).div(2);
    if (name === "sinh" || square.num.termCount > 1 || square.isZero) return at(name, u, value);
    const root = this.functions.power(square, square.field.rational(1, 2));
    return [root, root.neg()].flatMap((target) => at("sinh", u.div(2), target));
  }

  /** For a polynomial in one generator. */
  private underOne(f: Fraction, [v, generator]: Entry): Fraction[] {
    const isPower = generator.name === "exp" || generator.name === "^";
    const lowest = isPower && f.num.collect(v).length > 1 ? lowestExponent(f.num, v) : 0;
    const k = isPower ? gcdOfNumbers(f.num.collect(v).map(([e]) => e - lowest)) : 1;
    const polynomial = deflated(f.div(f.field.variable(v, lowest)), v, k);
    const [c, b, a] = generator.name === "exp" && polynomial.degree(v) === 2 ? coefficients(polynomial, v) : [];
    // exp u ∓ exp(−u) is twice a hyperbolic function.
    const name = a === undefined ? null : c.equals(a) ? "cosh" : c.equals(a.neg()) ? "sinh" : null;
    if (name !== null) return this.hyperbolic(name, generator.args[0].mul(k), b.div(a).div(-2));
    return this.roots(polynomial, v).flatMap((value) => this.undone(generator, k, value));
  }

  /** In the coordinate on the circle that gives the lowest degree, of this angle or of its double. */
  private onCircle(f: Fraction, angle: Angle): Fraction[] {
    const t = f.field.pool.fresh();
    const imagesOf = (g: Fraction, at: Angle, coordinates: readonly CircleCoordinate[]): CircleImage[] =>
      coordinates.flatMap((coordinate) => {
        const image = inCircleCoordinate(g, at, coordinate, t);
        const [name, argument] = coordinate === "half" ? ["tan", at.angle.div(2)] : [coordinate, at.angle];
        return image?.num.has(t) ? [{ coordinate, image, generator: { name, args: [argument], kind: "special" } }] : [];
      });
    // The zeros of an odd function are those of its ratio to the cosine.
    const images = [
      ...imagesOf(f, angle, CIRCLE_COORDINATES),
      ...imagesOf(f.div(f.field.variable(angle.cosine)), angle, ["tan"]),
    ];
    const inTangent = images.find(({ coordinate }) => coordinate === "tan")?.image;
    if (inTangent && inTangent.degree(t) > 1) {
      const double = angleOf(this.functions, angle.angle.mul(2));
      const tangent = f.field.variable(double.sine).div(f.field.variable(double.cosine).add(1));
      images.push(...imagesOf(inTangent.substitute(t, tangent), double, ["sin", "cos"]));
    }
    const best = images.toSorted((a, b) => a.image.degree(t) - b.image.degree(t)).at(0);
    return best ? this.roots(best.image, t).flatMap((value) => this.undone(best.generator, 1, value)) : [];
  }

  /** Σ terms + rest = log(value), where the terms are logarithms whose coefficients are free of y. */
  private byLogarithms(given: Primitive, value: Fraction, atomCount: number): Fraction[] {
    const { functions, y } = this;
    // Arguments that differ by a factor without y are one.
    const { rest, terms } = sumOfPrimitives(
      plain(given.rest),
      ...given.terms.map((term): Primitive => {
        const factor = constantFactor(term.argument, atomsOf(functions, term.argument, y));
        const isShared = given.terms.some((other) => other !== term && this.isFixed(other.argument.div(term.argument)));
        return isShared
          ? {
              rest: functions.call("log", factor).mul(term.coefficient),
              terms: [{ ...term, argument: term.argument.div(factor) }],
            }
          : { rest: factor.field.zero, terms: [term] };
      }),
    );
    const measure = terms.length === 0 ? null : commonMeasure(terms.map(({ coefficient }) => coefficient));
    if (terms.length === 0) return this.isFixed(rest) ? [] : this.solve(rest.sub(logarithmOf(functions, value)));
    if (measure === null) return [];
    const u = mergedArgument(terms, measure);
    if (this.isFixed(u) || atomsOf(functions, u, y).length >= atomCount) return [];
    const growth = (b: Fraction, c: Fraction): Fraction =>
      powerOf(functions, value, c).mul(
        expOf(functions, withLogarithmsApart(functions, functions.withOwnBasis().independent(b.mul(c).neg()))),
      );
    if (this.isFixed(rest)) return this.solve(u.sub(growth(rest, measure.inv())));
    for (const k of LAMBERT_POWERS) {
      const power = u.pow(k);
      const a = rest.derivative(y).div(power.derivative(y));
      const b = rest.sub(a.mul(power));
      if (!this.isFixed(a) || !this.isFixed(b)) continue;
      const c = measure.inv().mul(k);
      return this.solve(power.sub(functions.call("LambertW", growth(b, c).mul(a).mul(c)).div(a.mul(c))));
    }
    return [];
  }

  /** For A·E + B = 0, where E is a product of exponentials and powers, and A and B are free of those. */
  private byTakingLogarithms(f: Fraction, hidden: readonly Entry[], atomCount: number): Fraction[] {
    const { functions, y } = this;
    const { field } = f;
    const powers = hidden.filter(([, { name, args }]) => name === "exp" || (name === "^" && this.isFixed(args[1])));
    const parts = monomialsOf(
      f,
      powers.map(([v]) => v),
    );
    if (parts.length !== 2) return [];
    const ratio = parts[1].coefficient.div(parts[0].coefficient).neg();
    const value = constantFactor(ratio, atomsOf(functions, ratio, y));
    const factors = [ratio.div(value).num, ratio.div(value).den].flatMap((p, side) =>
      irreducibleFactors(p).map(({ base, exponent }): LogTerm => ({
        name: "log",
        coefficient: field.integer(side === 0 ? -exponent : exponent),
        argument: field.of(base),
      })),
    );
    const logarithms = powers.map(([, { name, args }], k) =>
      scaledPrimitive(
        name === "exp"
          ? plain(args[0])
          : { rest: field.zero, terms: [{ name: "log", coefficient: args[1], argument: args[0] }] },
        field.integer(parts[0].exponents[k] - parts[1].exponents[k]),
      ),
    );
    const constant = ratio.mul(mergedArgument(factors, field.one));
    return this.byLogarithms(sumOfPrimitives({ rest: field.zero, terms: factors }, ...logarithms), constant, atomCount);
  }

  /** For an equation that is linear in its logarithms. */
  private byExponentiating(f: Fraction, hidden: readonly Entry[], atomCount: number): Fraction[] {
    const logs = hidden.filter(([v, { name }]) => name === "log" && f.degree(v) === 1);
    // The outermost alone may do, as in log(log y) + log y.
    for (const chosen of logs.length > 1 ? [logs, logs.slice(-1)] : logs.length === 1 ? [logs] : []) {
      const scaled = f.div(f.lead(chosen[0][0]));
      const terms = chosen.map(([v, { args }]): LogTerm => ({
        name: "log",
        coefficient: scaled.partial(v),
        argument: args[0],
      }));
      if (!terms.every(({ coefficient }) => this.isFixed(coefficient))) continue;
      const rest = chosen.reduce((g, [v]) => g.substitute(v, 0), scaled);
      const found = this.byLogarithms({ rest, terms }, f.field.one, atomCount);
      if (found.length > 0) return found;
    }
    return [];
  }

  solve(given: Fraction): Fraction[] {
    const { functions, y } = this;
    if (given.isZero) return [];
    const whole = given.field.of(given.num);
    const atoms = atomsOf(functions, whole, y);
    if (atoms.length === 0) return [];
    const f = whole.div(constantFactor(whole, atoms));
    const hidden = functions.hiding(f, y);
    if (hidden.length === 0) return this.roots(f, y);
    if (atoms.length === 1 && (hidden[0][1].kind !== "trigonometric" || f.degree(atoms[0]) === 1))
      return this.underOne(f, hidden[0]);
    const [angle, ...others] = anglesOf(functions, hidden);
    if (angle !== undefined && others.length === 0 && atoms.every((v) => v === angle.sine || v === angle.cosine))
      return this.onCircle(given, angle);
    if (f.termCount > MAX_TERMS_TO_TRANSFORM) return [];
    for (const found of [this.byTakingLogarithms, this.byExponentiating]) {
      const values = found.call(this, f, hidden, atoms.length);
      if (values.length > 0) return values;
    }
    const isRoot = hidden.length === 1 && rootIndex(hidden[0][1]) !== null;
    return isRoot
      ? undoFunctions(functions, y, { left: f, right: f.field.zero }).flatMap(({ left, right }) =>
          this.solve(left.sub(right)),
        )
      : [];
  }
}

/** The branches of y on f = 0, up to periods and odd roots of unity. None if they have no short closed form. */
export function solveFor(functions: DifferentialField, f: Fraction, y: Variable): Fraction[] {
  const isolator = new Isolator(functions, y);
  const solved = (g: Fraction): Fraction[] => isolator.solve(g).map((value) => functions.reduce(value));
  // Two powers or exponentials of y may be one in independent generators.
  const mayBeRelated =
    functions.hiding(f, y).filter(([, { kind }]) => kind === "power" || kind === "exponential").length > 1;
  const values =
    unlessUndefined(() => {
      const found = solved(f);
      return found.length === 0 && mayBeRelated ? solved(functions.withOwnBasis().independent(f)) : found;
    }) ?? [];
  return values.filter((value, k) => values.findIndex((other) => other.equals(value)) === k);
}
