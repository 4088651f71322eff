// Reads an equation's radicals in an order that suits the solvers, and places those that depend on the others.
import type { Fraction } from "../algebra/fields/fraction.js";
import { print } from "../expression/print.js";
import { Reader } from "../expression/reader.js";
import { descendants, integer, power, quotient, type Expression } from "../expression/tree.js";
import { leastCommonMultiple } from "../kernel/integers.js";
import type { Variable } from "../kernel/polynomial.js";
import { Complex } from "../numeric/complex.js";
import { Evaluator } from "../numeric/evaluation/evaluate.js";
import { fractionValue } from "../numeric/polynomial.js";
import { DOUBLES } from "../numeric/reals.js";

function namesIn(node: Expression): string[] {
  return descendants(node).flatMap((each) => (each.kind === "symbol" || each.kind === "derivative" ? [each.name] : []));
}

export class EquationReader extends Reader {
  /** The dependent radicals that were given the sign that they have near the positive axis, and need not have elsewhere. */
  readonly placedRadicals: Expression[] = [];
  private varying: readonly string[] = [];

  get hasPlacedRadical(): boolean {
    return this.placedRadicals.length > 0;
  }

  /** Each radicand, inner ones first, with the least common multiple of its indices. */
  private radicandsIn(sides: readonly Expression[]): [Expression, bigint][] {
    const found = new Map<string, [Expression, bigint]>();
    for (const node of sides.flatMap((side) => descendants(side)).reverse()) {
      const isSquareRoot = node.kind === "call" && node.name === "sqrt" && node.args.length === 1;
      const exponent =
        node.kind === "power" && node.exponent.kind !== "integer" && namesIn(node.exponent).length === 0
          ? this.read(node.exponent)
          : null;
      const index = isSquareRoot ? 2n : exponent?.isNumber ? exponent.den.leadingCoefficient : 1n;
      const base = isSquareRoot ? node.args[0] : node.kind === "power" ? node.base : null;
      if (base === null || index === 1n) continue;
      const [, known] = found.get(print(base)) ?? [base, 1n];
      found.set(print(base), [base, leastCommonMultiple(known, index)]);
    }
    return [...found.values()];
  }

  /** Adjoins the constant radicals, then the others. Returns a reader that has the constant ones only. */
  adjoinRadicals(sides: readonly Expression[], varying: readonly string[]): Reader {
    this.varying = varying;
    const radicands = this.radicandsIn(sides);
    const adjoin = (moving: boolean): void => {
      for (const [base, index] of radicands) {
        if (namesIn(base).some((name) => varying.includes(name)) === moving)
          this.numeratorOf({
            left: { ...power(base, quotient(integer(1), integer(index))), position: base.position },
            right: integer(0),
          });
      }
    };
    if (sides.flatMap(namesIn).includes("I")) this.read({ kind: "symbol", name: "I" });
    adjoin(false);
    const constants = new Reader(this.field, this);
    adjoin(true);
    return constants;
  }

  /** The sign of a radical of parameters is left open, since an answer has to hold for all their values. */
  protected override factorOf(radical: Expression, factors: readonly Fraction[], generator: Variable): Fraction {
    const names = namesIn(radical).filter((name) => name !== "I");
    if (names.length > 0 && !names.some((name) => this.varying.includes(name)))
      return super.factorOf(radical, factors, generator);
    if (names.length > 0 && !this.placedRadicals.some((known) => print(known) === print(radical)))
      this.placedRadicals.push(radical);
    const evaluator = new Evaluator(
      DOUBLES,
      new Map([...this.bindings.keys()].map((key, k) => [key, Complex.of(DOUBLES, 1 + 1 / (k + Math.SQRT2), 0.01)])),
    );
    const sizes = factors.map(
      (factor) =>
        fractionValue(DOUBLES, factor, (v) =>
          evaluator.value(v === generator ? radical : (this.names.get(v) ?? radical)),
        ).size,
    );
    const least = Math.min(...sizes);
    return sizes.filter((size) => size < 1e6 * least + 1e-300).length === 1
      ? factors[sizes.indexOf(least)]
      : super.factorOf(radical, factors, generator);
  }
}
