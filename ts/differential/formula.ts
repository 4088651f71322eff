// The formulas of the function table, as elements of a differential field.
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Call } from "../expression/formula.js";
import { parseExpression } from "../expression/input/parse.js";
import { integer, type Expression } from "../expression/tree.js";
import { ParasolError } from "../kernel/errors.js";
import type { DifferentialField } from "./field.js";
import type { Application, Calls } from "./functions/definition.js";
import { definitionOf, generatorName, type KnownFunction } from "./functions/table.js";

const parsed = new Map<string, Expression>();

/** With the arguments of a known function under the names of its signature, and any further values. */
export function formulaValue(
  functions: DifferentialField,
  text: string,
  application: Application,
  further: Readonly<Record<string, Fraction>> = {},
): Fraction {
  const slots = definitionOf(application)?.slots ?? [];
  const valueOf = (node: Expression): Fraction => {
    switch (node.kind) {
      case "integer":
        return functions.field.integer(node.value);
      case "symbol":
        return further[node.name] ?? application.args[slots.indexOf(node.name)] ?? functions.call(node.name);
      case "negation":
        return valueOf(node.operand).neg();
      case "sum":
        return node.terms.map(valueOf).reduce((a, b) => a.add(b));
      case "product":
        return node.factors.map(valueOf).reduce((a, b) => a.mul(b));
      case "quotient":
        return valueOf(node.numerator).div(valueOf(node.denominator));
      case "power":
        return functions.power(valueOf(node.base), valueOf(node.exponent));
      case "call": {
        const { name, args } = flatCall(node);
        return functions.call(name, ...args.map(valueOf));
      }
      default:
        throw new ParasolError("internal", `the formula ${text} has no value`);
    }
  };
  if (!parsed.has(text)) parsed.set(text, parseExpression(text, []));
  return valueOf(parsed.get(text) ?? integer(0));
}

/** The name of a call's generator, and its arguments without their lists. */
export function flatCall({ name, args }: Call): { name: string; args: Expression[] } {
  const lists = args.flatMap((arg) => (arg.kind === "list" ? [arg.items.length] : []));
  return { name: generatorName(name, lists), args: args.flatMap((arg) => (arg.kind === "list" ? arg.items : [arg])) };
}

/** The value that the table has for a function at these arguments, or null. */
export function specialValue(functions: DifferentialField, application: Application): Fraction | null {
  const { name, args } = application;
  if (name === "Integral") return args[3]?.equals(args[2]) ? functions.field.zero : null;
  if (name === "sqrt") return functions.power(args[0], functions.field.rational(1, 2));
  const definition = definitionOf(application);
  const z = definition && args[definition.argument];
  if (z?.isNumber) {
    const [above, below] = [z.num.leadingCoefficient, z.den.leadingCoefficient];
    const text = definition?.values?.[below === 1n ? `${above}` : `${above}/${below}`];
    if (text !== undefined) return formulaValue(functions, text, application);
    if (above < 0n && definition?.parity) return reflected(functions, definition, args);
  }
  return definition?.simplified?.(functions, args) ?? null;
}

/** An odd or even function, by its value at −z. */
export function reflected(functions: Pick<Calls, "call">, known: KnownFunction, args: readonly Fraction[]): Fraction {
  const value = functions.call(known.name, ...args.with(known.argument, args[known.argument].neg()));
  return known.parity === "odd" ? value.neg() : value;
}
