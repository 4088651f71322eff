// The value of an expression, with principal values.
import { checkCall, integralParts, type IntegralParts } from "../../expression/formula.js";
import { print } from "../../expression/print.js";
import { Reader } from "../../expression/reader.js";
import type { Expression } from "../../expression/tree.js";
import { FUNCTIONS } from "../../expression/vocabulary.js";
import { ParasolError } from "../../kernel/errors.js";
import { Complex } from "../complex.js";
import { numericFunction } from "../functions.js";
import { integrateNumerically } from "../quadrature.js";
import type { Reals } from "../reals.js";
import { hyper } from "../special/hypergeometric.js";

export function withoutFormula(name: string, position?: number): ParasolError {
  const [stem] = name.split("'");
  return new ParasolError(
    "invalid-argument",
    `the function ${stem} has no value; give it one, as in ${stem}(x) = x^2`,
    position,
  );
}

export class Evaluator {
  /** The size of the smallest value that was divided by. */
  leastDivisor = Infinity;

  /** The values are those of the symbols and derivatives, by `Reader.keyOf`. */
  constructor(
    readonly reals: Reals<unknown>,
    readonly values: Map<string, Complex>,
  ) {}

  private divisor(value: Complex): Complex {
    this.leastDivisor = Math.min(this.leastDivisor, value.size);
    return value;
  }

  private named(node: Expression): Complex {
    const name = Reader.keyOf(node);
    const one = Complex.of(this.reals, 1);
    const value =
      this.values.get(name) ??
      (name === "I" ? one.timesI() : name === "pi" ? one.pi : name === "E" ? one.exp() : undefined);
    if (value === undefined) throw new ParasolError("invalid-argument", `${print(node)} has no value; give it one`);
    return value;
  }

  protected power(_node: Expression, base: Complex, exponent: Complex): Complex {
    return exponent.parts[0] < 0 ? this.divisor(base.pow(exponent.neg())).inv() : base.pow(exponent);
  }

  private definiteIntegral({ integrand, variable, lower, upper }: IntegralParts): Complex {
    const inner = new Evaluator(this.reals, new Map(this.values));
    const f = (s: Complex): Complex => (inner.values.set(variable.name, s), inner.value(integrand));
    return integrateNumerically(f, this.value(lower ?? upper), this.value(upper));
  }

  protected call(node: Expression & { kind: "call" }): Complex {
    const { name, args, position } = node;
    const values = (list: readonly Expression[]): Complex[] => list.map((arg) => this.value(arg));
    const [upper, lower, z] = args;
    if (name === "hyper" && args.length === 3 && upper.kind === "list" && lower.kind === "list")
      return hyper(values(upper.items), values(lower.items), this.value(z));
    checkCall(node);
    if (!FUNCTIONS.has(name)) throw withoutFormula(name, position);
    if (name === "Integral" && integralParts(node).lower !== null) return this.definiteIntegral(integralParts(node));
    const f = numericFunction(name, args.length);
    if (f === undefined) throw new ParasolError("unsupported", `${name} cannot be evaluated`, position);
    return f(...values(args));
  }

  value(node: Expression): Complex {
    switch (node.kind) {
      case "integer":
        return Complex.of(this.reals, node.value);
      case "symbol":
      case "derivative":
        return this.named(node);
      case "negation":
        return this.value(node.operand).neg();
      case "sum":
        return node.terms.map((term) => this.value(term)).reduce((a, b) => a.add(b));
      case "product":
        return node.factors.map((factor) => this.value(factor)).reduce((a, b) => a.mul(b));
      case "quotient":
        return this.value(node.numerator).div(this.divisor(this.value(node.denominator)));
      case "power":
        return this.power(node, this.value(node.base), this.value(node.exponent));
      case "call":
        return this.call(node);
      case "list":
      case "tuple":
        throw new ParasolError("syntax", "a list has no value", node.position);
    }
  }
}
