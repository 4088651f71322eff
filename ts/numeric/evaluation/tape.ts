// An expression as a list of operations on power series, whose coefficients are computed one order at a time.
import { Reader } from "../../expression/reader.js";
import { descendants, type Expression } from "../../expression/tree.js";
import type { Complex } from "../complex.js";
import type { Evaluator } from "./evaluate.js";

export type Series = Complex[];

export interface Root {
  readonly series: Series;
  /** Its value near the next centre, which selects the branch there. */
  expected?: Complex;
}

export class Tape {
  readonly roots: Root[] = [];
  private readonly operations: ((k: number) => void)[] = [];

  /** The inputs are by `Reader.keyOf`. Anything else is a constant. */
  constructor(
    private readonly inputs: ReadonlyMap<string, Series>,
    private readonly constants: Evaluator,
    private readonly zero: Complex,
  ) {}

  private record(coefficient: (k: number, own: Series) => Complex): Series {
    const series: Series = [];
    this.operations.push((k) => (series[k] = coefficient(k, series)));
    return series;
  }

  /** Σ a[j]·b[k − j]·weight(j) for j from `first` to k. */
  private convolution(a: Series, b: Series, k: number, first: number, weight?: (j: number) => Complex): Complex {
    let sum = this.zero;
    for (let j = first; j <= k; j++)
      if (!a[j].isZero && !b[k - j].isZero) sum = sum.add((weight ? a[j].mul(weight(j)) : a[j]).mul(b[k - j]));
    return sum;
  }

  private times(a: Series, b: Series): Series {
    return this.record((k) => this.convolution(a, b, k, 0));
  }

  private over(a: Series, b: Series): Series {
    return this.record((k, own) => a[k].sub(this.convolution(b, own, k, 1)).div(b[0]));
  }

  private constant(value: Complex): Series {
    return this.record((k) => (k === 0 ? value : this.zero));
  }

  private integerPower(a: Series, n: number): Series {
    if (n <= 1)
      return n === 1
        ? a
        : n === 0
          ? this.constant(this.zero.add(1))
          : this.over(this.integerPower(a, 0), this.integerPower(a, -n));
    const half = this.integerPower(a, n >> 1);
    return n % 2 === 0 ? this.times(half, half) : this.times(this.times(half, half), a);
  }

  /** From a·w′ = α·a′·w. */
  private power(a: Series, exponent: Complex): Series {
    const n = Math.round(exponent.parts[0]);
    if (exponent.sub(n).isZero) return this.integerPower(a, n);
    const root: Root = {
      series: this.record((k, own) => {
        if (k > 0) return this.convolution(a, own, k, 1, (j) => exponent.add(1).mul(j).sub(k)).div(a[0].mul(k));
        const [principal, { expected }] = [a[0].pow(exponent), root];
        const turned = [1, -1].map((sign) =>
          principal.mul(
            exponent
              .mul(exponent.pi)
              .timesI()
              .mul(2 * sign)
              .exp(),
          ),
        );
        return expected
          ? [principal, ...turned].reduce((best, each) =>
              each.sub(expected).size < best.sub(expected).size / 2 ? each : best,
            )
          : principal;
      }),
    };
    this.roots.push(root);
    return root.series;
  }

  compile(node: Expression): Series {
    const isInput = (each: Expression): boolean =>
      (each.kind === "symbol" || each.kind === "derivative") && this.inputs.has(Reader.keyOf(each));
    if (!descendants(node).some(isInput)) return this.constant(this.constants.value(node));
    const all = (nodes: readonly Expression[]): Series[] => nodes.map((each) => this.compile(each));
    switch (node.kind) {
      case "negation":
        return ((a) => this.record((k) => a[k].neg()))(this.compile(node.operand));
      case "sum":
        return ((terms) => this.record((k) => terms.reduce((sum, term) => sum.add(term[k]), this.zero)))(
          all(node.terms),
        );
      case "product":
        return all(node.factors).reduce((a, b) => this.times(a, b));
      case "quotient":
        return this.over(this.compile(node.numerator), this.compile(node.denominator));
      case "power":
        return this.power(this.compile(node.base), this.constants.value(node.exponent));
      // The only function of an algebraic equation is the square root.
      case "call":
        return this.power(this.compile(node.args[0]), this.zero.add(0.5));
      default:
        return this.inputs.get(Reader.keyOf(node)) ?? [];
    }
  }

  /** Computes every coefficient of order k, from the lower ones and the inputs. */
  run(k: number): void {
    for (const operation of this.operations) operation(k);
  }
}
