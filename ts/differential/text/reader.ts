// From expressions to elements of a differential field.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { checkCall, integralParts, type Call, type IntegralParts } from "../../expression/formula.js";
import { Reader } from "../../expression/reader.js";
import { EQUATION_LIMITS, type SizeLimits } from "../../expression/size.js";
import type { Expression } from "../../expression/tree.js";
import { FUNCTIONS } from "../../expression/vocabulary.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Variable } from "../../kernel/polynomial.js";
import { DifferentialField } from "../field.js";
import { flatCall } from "../formula.js";
import { isHugePower, mayBeHuge } from "../functions/elementary.js";
import { definitionOf } from "../functions/table.js";

export class FieldReader extends Reader {
  /** Parts of the text whose values are known. */
  known: ReadonlyMap<Expression, Fraction> = new Map();

  constructor(
    parent: Reader,
    readonly functions = new DifferentialField(parent.field),
    limits?: SizeLimits,
  ) {
    super(parent.field, parent, limits);
    this.holder = functions;
  }

  override read(node: Expression): Fraction {
    return this.known.get(node) ?? super.read(node);
  }

  protected override unbound(node: Expression): Fraction {
    if (node.kind === "symbol" && node.name === "pi") return this.functions.call("pi");
    return node.kind === "symbol" && node.name === "E" ? this.functions.exp(this.field.one) : super.unbound(node);
  }

  protected override power(node: Expression, baseNode: Expression, exponent: Fraction): Fraction {
    // A solution may have a power that is too large to be typed in an equation.
    if (this.limits !== EQUATION_LIMITS && mayBeHuge(exponent) && isHugePower(this.read(baseNode), exponent))
      return this.functions.power(this.read(baseNode), exponent);
    if (exponent.integer !== null) return super.power(node, baseNode, exponent);
    if (baseNode.kind === "symbol" && baseNode.name === "E" && !this.bindings.has("E"))
      return this.functions.exp(exponent);
    if (exponent.isNumber) this.checkExponent(node, exponent);
    const base = this.read(baseNode);
    if (exponent.isNumber && exponent.num.leadingCoefficient < 0n) this.reciprocal(base, baseNode);
    return this.functions.power(base, exponent);
  }

  /** Runs `work` with a name bound to a value. */
  protected binding<T>(name: string, value: Fraction, work: () => T): T {
    const outer = this.bindings.get(name);
    this.bindings.set(name, value);
    try {
      return work();
    } finally {
      if (outer === undefined) this.bindings.delete(name);
      else this.bindings.set(name, outer);
    }
  }

  /** The variable of integration. */
  protected boundOf(_parts: IntegralParts): Variable {
    return this.field.pool.lasting();
  }

  protected integral(parts: IntegralParts): Fraction {
    const { integrand, variable, lower, upper } = parts;
    const limits = [upper, ...(lower ? [lower] : [])].map((limit) => this.read(limit));
    const bound = this.boundOf(parts);
    const s = this.field.variable(bound);
    this.names.set(bound, variable);
    const inside = this.binding(variable.name, s, () => this.read(integrand));
    return this.functions.call("Integral", inside, s, ...limits);
  }

  protected override call(node: Call): Fraction {
    if (node.name === "sqrt") return super.call(node);
    checkCall(node);
    if (node.name === "Integral") return this.integral(integralParts(node));
    const { name, args } = flatCall(node);
    if (FUNCTIONS.has(node.name) && definitionOf({ name, args }) === undefined)
      throw new ParasolError("unsupported", `${node.name} is not known with these arguments`, node.position);
    if (!FUNCTIONS.has(node.name) && name !== node.name)
      throw new ParasolError("syntax", "a list cannot be a term; group terms with round brackets", node.position);
    return this.functions.call(name, ...args.map((arg) => this.read(arg)));
  }
}
