// A formula as nested closures on real doubles, which is many times faster than the complex evaluator.
import type { Expression } from "../../expression/tree.js";

export type Compiled = (args: readonly number[]) => number;

/** Where one of these is not NaN, it has the principal value. */
const REAL_FUNCTIONS = new Map<string, (x: number) => number>([
  ...(["sqrt", "exp", "log", "abs", "sign"] as const).map((name) => [name, Math[name]] as const),
  ...(["sin", "cos", "tan", "asin", "acos", "atan"] as const).map((name) => [name, Math[name]] as const),
  ...(["sinh", "cosh", "tanh", "asinh", "acosh", "atanh"] as const).map((name) => [name, Math[name]] as const),
  ["Heaviside", (x) => (x === 0 ? NaN : (1 + Math.sign(x)) / 2)],
]);
const REAL_CONSTANTS = new Map([
  ["pi", Math.PI],
  ["E", Math.E],
]);

/** `names` are the arguments. The result is NaN wherever a part of the formula is not real, or is no function above. */
export function compiled(node: Expression, names: readonly string[]): Compiled {
  const parts = (...nodes: readonly Expression[]): Compiled[] => nodes.map((each) => compiled(each, names));
  const constant =
    (value: number): Compiled =>
    () =>
      value;
  switch (node.kind) {
    case "integer":
      return constant(Number(node.value));
    case "symbol": {
      const index = names.indexOf(node.name);
      return index < 0 ? constant(REAL_CONSTANTS.get(node.name) ?? NaN) : (args) => args[index];
    }
    case "negation": {
      const [operand] = parts(node.operand);
      return (args) => -operand(args);
    }
    case "sum": {
      const terms = parts(...node.terms);
      return (args) => terms.reduce((sum, term) => sum + term(args), 0);
    }
    case "product": {
      const factors = parts(...node.factors);
      return (args) => factors.reduce((product, factor) => product * factor(args), 1);
    }
    case "quotient": {
      const [above, below] = parts(node.numerator, node.denominator);
      return (args) => above(args) / below(args);
    }
    case "power": {
      const [base, exponent] = parts(node.base, node.exponent);
      return (args) => base(args) ** exponent(args);
    }
    case "call": {
      const f = REAL_FUNCTIONS.get(node.name);
      if (f === undefined) return constant(NaN);
      const [argument] = parts(node.args[0]);
      return (args) => f(argument(args));
    }
    default:
      return constant(NaN);
  }
}
