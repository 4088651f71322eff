// Complex values for numbers that are defined one by another. It stands in for an image modulo a prime where the numbers
// generate a field so large that no prime with such an image can be found.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Extension } from "../algebra/fields/tower.js";
import type { Deadline } from "../kernel/deadline.js";
import { exponentOf, type Polynomial, type Variable } from "../kernel/polynomial.js";
import { Random } from "../kernel/random.js";
import { Complex } from "../numeric/complex.js";
import { DOUBLES } from "../numeric/reals.js";
import { polynomialRoots } from "../numeric/roots.js";
import { SeriesFloats } from "../numeric/series-floats.js";

/** Half of them may be lost to cancellation before a value is taken for zero. */
const BITS = 1024;
const MAX_NEWTON_STEPS = 200;
/** Of the integers whose ratios are the values of transcendental variables. */
const RANDOM_SIZE = 2 ** 24;

export class Embedding {
  private readonly zero: Complex;
  private readonly random: Random;
  private readonly values = new Map<Variable, Complex>();

  /** Different seeds choose different roots. */
  constructor(deadline: Deadline, seed: number) {
    this.zero = Complex.of(new SeriesFloats(BITS, deadline), 0);
    this.random = new Random(seed);
  }

  assign(variable: Variable, value: Complex): void {
    this.values.set(variable, value);
  }

  /** Gives the variable a new random value. */
  draw(variable: Variable): Complex {
    const value = this.zero.lift(this.random.around(RANDOM_SIZE), this.random.around(RANDOM_SIZE)).div(RANDOM_SIZE);
    this.assign(variable, value);
    return value;
  }

  /** Exactly zero if its terms cancel. */
  private evaluate(polynomial: Polynomial): Complex {
    let [sum, largest] = [this.zero, this.zero];
    for (const term of polynomial.terms()) {
      const product = polynomial.variables.reduce((rest, v) => {
        const exponent = exponentOf(term, v);
        return exponent === 0 ? rest : rest.mul((this.values.get(v) ?? this.draw(v)).pow(exponent));
      }, this.zero.lift(term.coefficient));
      sum = sum.add(product);
      if (product.magnitude > largest.magnitude) largest = product;
    }
    return sum.isNegligibleIn(largest, BITS / 2) ? this.zero : sum;
  }

  vanishes(polynomial: Polynomial): boolean {
    return this.evaluate(polynomial).isZero;
  }

  /** Null where the denominator vanishes. */
  apply({ num, den }: Fraction): Complex | null {
    const below = this.evaluate(den);
    return below.isZero ? null : this.evaluate(num).div(below);
  }

  /** Gives the generator one of the roots. False if the leading coefficient vanishes, or that root is multiple. */
  adjoin({ generator, minimal }: Pick<Extension, "generator" | "minimal">): boolean {
    const given = Array.from({ length: minimal.degree(generator) + 1 }, (_, k) =>
      this.evaluate(minimal.coefficient(generator, k)),
    );
    const lead = given[given.length - 1];
    if (lead.isZero) return false;
    const monic = given.map((c) => c.div(lead));
    if (monic.length === 2) {
      this.assign(generator, monic[0].neg());
      return true;
    }
    const rough = polynomialRoots(monic.map(({ parts }) => Complex.of(DOUBLES, ...parts)));
    let root = this.zero.lift(...rough[this.random.below(rough.length)].parts);
    // A start on the real line would never leave it.
    root = root.mul(root.lift(1, 1 / RANDOM_SIZE));
    for (let count = 0; count < MAX_NEWTON_STEPS; count++) {
      let [value, slope] = [this.zero, this.zero];
      for (const c of monic.toReversed()) [value, slope] = [value.mul(root).add(c), slope.mul(root).add(value)];
      const step = value.div(slope);
      root = root.sub(step);
      this.assign(generator, root);
      if (step.isNegligibleIn(root, BITS / 2)) return true;
    }
    return false;
  }
}
