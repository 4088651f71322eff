// An expression as a list of operations on power series, whose coefficients are computed one order at a time.
import { integralParts, type Call } from "../../expression/formula.js";
import { parseExpression } from "../../expression/input/parse.js";
import { print } from "../../expression/print.js";
import { Reader } from "../../expression/reader.js";
import { replaced } from "../../expression/replace.js";
import { ruleAt, type RuleAtCall } from "../../expression/rules.js";
import { call, descendants, symbol, type Expression } from "../../expression/tree.js";
import { FUNCTIONS } from "../../expression/vocabulary.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Complex } from "../complex.js";
import { isElementary } from "../functions.js";
import { integrateNumerically } from "../quadrature.js";
import { Evaluator, withoutFormula } from "./evaluate.js";
import { composition, seriesAtOrigin } from "./origin.js";

export type Series = Complex[];

export interface Root {
  readonly series: Series;
  /** Its value near the next centre, which selects the branch there. */
  expected?: Complex;
}

/** A function such as abs or Heaviside, which has one formula on each side of the zeros of its argument. */
export interface Switch {
  readonly argument: Series;
  /** Whether it is infinite at those zeros. */
  readonly isImpulse: boolean;
  /** The sign of the argument on the present piece. It is 0 until the first run. */
  side: number;
}

/** No name can be spelled so. */
const ARGUMENT = "z'";

function refuseFunction({ name, position }: Call): never {
  throw FUNCTIONS.has(name)
    ? new ParasolError("unsupported", `the derivative of ${name} is not known here`, position)
    : withoutFormula(name, position);
}

export class Tape {
  readonly roots: Root[];
  readonly switches: Switch[] = [];
  private readonly operations: ((k: number) => void)[] = [];
  /** By its text. Sharing is what closes the derivatives of sin and cos. */
  private readonly compiled: Map<string, Series>;

  /**
   * The inputs are by `Reader.keyOf`. Anything else is a constant. The tape for the derivative of a function has a
   * `parent`, and runs one order behind it.
   */
  constructor(
    private readonly inputs: ReadonlyMap<string, Series>,
    private readonly constants: Evaluator,
    private readonly zero: Complex,
    parent?: Tape,
  ) {
    this.roots = parent?.roots ?? [];
    this.compiled = new Map(parent?.compiled);
  }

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

  /** The coefficient of order k > 0 of w, where w′ = rate·u′. */
  private chained(u: Series, rate: Series, k: number): Complex {
    return this.convolution(u, rate, k, 1, (j) => this.zero.add(j)).div(k);
  }

  /**
   * Gives the series of a formula up to the order before k. It is compiled only when it is needed, since each
   * derivative may bring a new function.
   */
  private behind(formula: () => Expression, inputs = this.inputs): (k: number) => Series {
    let [tape, series, order]: [Tape | null, Series, number] = [null, [], -1];
    this.operations.push((k) => k === 0 && (order = -1));
    return (k) => {
      if (tape === null) series = (tape = new Tape(inputs, this.constants, this.zero, this)).compile(formula());
      while (order < k - 1) tape.run(++order);
      return series;
    };
  }

  private valueAt(node: Expression, z: Complex): Complex {
    return new Evaluator(z.reals, new Map(this.constants.values).set(ARGUMENT, z)).value(node);
  }

  private pieced(node: Call, rule: RuleAtCall, pieces: readonly string[]): Series {
    const own: Switch = { argument: this.compile(rule.argument), isImpulse: node.name === "DiracDelta", side: 0 };
    const [negative, positive] = pieces.map((piece) => this.compile(rule.filled(parseExpression(piece, []))));
    this.switches.push(own);
    return this.record((k) => ((own.side ||= Math.sign(own.argument[0].parts[0]) || 1) < 0 ? negative : positive)[k]);
  }

  /** From f(u)′ = f′(u)·u′. A function with an equation of the second order is carried along with its derivative. */
  private applied(node: Call): Series {
    const rule = ruleAt(node);
    if (rule === undefined) refuseFunction(node);
    const { argument, first, second, pieces } = rule;
    if (node.args.some((arg) => arg !== argument && this.varies(arg))) refuseFunction(node);
    if (pieces) return this.pieced(node, rule, pieces);
    const u = this.compile(argument);
    const own = { ...node, args: node.args.map((arg) => (arg === argument ? symbol(ARGUMENT) : arg)) };
    const [slope, slopeName]: [Series, string] = [[], `g'${this.inputs.size}`];
    const rate = this.behind(
      () => rule.filled(parseExpression(second ?? first, []), { g: symbol(slopeName) }),
      new Map(this.inputs).set(slopeName, slope),
    );
    // The rules for such as Si and besselj divide by z, though the functions are regular at 0.
    const dividesByArgument = !isElementary(node.name) && /\/.*z/.test(first + (second ?? ""));
    let atOrigin: ((k: number) => Complex) | null = null;
    return this.record((k) => {
      if (k === 0)
        atOrigin =
          dividesByArgument && u[0].isZero
            ? composition(
                seriesAtOrigin((z) => this.valueAt(own, z), this.zero),
                u,
              )
            : null;
      if (atOrigin !== null) return atOrigin(k);
      if (second === undefined) return k === 0 ? this.valueAt(own, u[0]) : this.chained(u, rate(k), k);
      const formula = (): Expression => rule.filled(parseExpression(first, []), { f: own, z: symbol(ARGUMENT) });
      slope[k] = k === 0 ? this.valueAt(formula(), u[0]) : this.chained(u, rate(k), k);
      return k === 0 ? this.valueAt(own, u[0]) : this.chained(u, slope, k);
    });
  }

  private integral(node: Call): Series {
    const { integrand, variable, lower, upper } = integralParts(node);
    const at = (point: Expression): Expression =>
      replaced(integrand, (part) => (part.kind === "symbol" && part.name === variable.name ? point : part));
    const inside = at(symbol(ARGUMENT));
    if (lower === null || this.varies(lower) || this.varies(inside))
      throw new ParasolError(
        "unsupported",
        "a numeric solution needs an integral to have a constant lower limit, and the variable in its upper limit only",
        node.position,
      );
    const [u, rate] = [this.compile(upper), this.behind(() => at(upper))];
    return this.record((k) =>
      k > 0
        ? this.chained(u, rate(k), k)
        : integrateNumerically((s) => this.valueAt(inside, s), this.constants.value(lower), u[0]),
    );
  }

  private varies(node: Expression): boolean {
    return descendants(node).some(
      (each) => (each.kind === "symbol" || each.kind === "derivative") && this.inputs.has(Reader.keyOf(each)),
    );
  }

  compile(node: Expression): Series {
    const key = print(node);
    const series =
      this.compiled.get(key) ?? (this.varies(node) ? this.operation(node) : this.constant(this.constants.value(node)));
    this.compiled.set(key, series);
    return series;
  }

  private operation(node: Expression): Series {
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
        if (!this.varies(node.exponent))
          return this.power(this.compile(node.base), this.constants.value(node.exponent));
        return this.compile(call("exp", { kind: "product", factors: [node.exponent, call("log", node.base)] }));
      case "call":
        if (node.name === "sqrt") return this.power(this.compile(node.args[0]), this.zero.add(0.5));
        return node.name === "Integral" ? this.integral(node) : this.applied(node);
      default:
        return this.inputs.get(Reader.keyOf(node)) ?? [];
    }
  }

  /** Computes every coefficient of order k, from the lower ones and the inputs. */
  run(k: number): void {
    for (const operation of this.operations) operation(k);
  }
}
