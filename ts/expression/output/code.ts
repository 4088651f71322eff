// Infix code for a computer algebra system. What differs between the systems is in their dialects.
import { checkWrittenLength } from "../size.js";
import {
  arbitraryParts,
  indefiniteVariable,
  integralParts,
  isUnknown,
  orders,
  renamed,
  type Call,
  type Formula,
} from "../formula.js";
import { Level, levelOf, sumText } from "../print.js";
import { symbol, type Expression } from "../tree.js";
import { isRemainder, remainderOf, type Remainder } from "./remainder.js";
import { filled, isTemplate, spellingOf, type Target } from "./spellings.js";

export interface Dialect {
  readonly target: Target;
  readonly constants: ReadonlyMap<string, string>;
  readonly power: string;
  readonly callBrackets: string;
  readonly listBrackets: string;
  /** Whether the unknown is written with its variables, as y(x). */
  readonly appliesUnknown: boolean;
  /** A user's name, changed if the system might give it a meaning. Distinct names stay distinct. */
  identifier(name: string): string;
  equation(left: string, right: string, isUnequal: boolean): string;
  derivative(applied: string, by: readonly [variable: string, order: number][]): string;
  /** The derivative of an arbitrary function, `counts` times by each argument, where those are not plain variables. */
  derivativeAt(name: string, counts: readonly number[], args: readonly string[]): string;
  indefiniteIntegral(integrand: string, variable: string): string;
  antiderivativeAt(integrand: string, variable: string, point: string): string;
  definiteIntegral(integrand: string, variable: string, lower: string, upper: string): string;
  /** `atom` puts a node in brackets unless it is an atom. */
  remainder(parts: Remainder, text: (node: Expression) => string, atom: (node: Expression) => string): string;
  /** A spelling for a node that the usual operators would get wrong. */
  special?(node: Expression, text: (node: Expression) => string): string | null;
}

export function code(formula: Formula, dialect: Dialect): string {
  const { sides, isUnequal, roles, shadowed } = formula;
  const { identifier, callBrackets, listBrackets } = dialect;
  const enclosed = ([open, close]: string, items: readonly Expression[]): string =>
    open + items.map(text).join(", ") + close;
  const atLeast = (level: Level, node: Expression): string =>
    dialect.special?.(node, text) ?? (levelOf(node) < level ? `(${text(node)})` : text(node));
  const isApplied = (name: string): boolean => dialect.appliesUnknown && isUnknown(roles, name);
  const nameText = (name: string): string =>
    identifier(name) + (isApplied(name) ? enclosed(callBrackets, roles?.variables.map(symbol) ?? []) : "");

  let growth = 0;

  function integral(node: Call): string {
    const parts = integralParts(node);
    const { integrand, variable, lower, upper } = parts;
    const name = indefiniteVariable(parts);
    if (name !== null && !isUnknown(roles, name))
      return dialect.indefiniteIntegral(text(renamed(integrand, variable.name, name)), identifier(name));
    if (lower === null) return dialect.antiderivativeAt(text(integrand), text(variable), text(upper));
    return dialect.definiteIntegral(
      text(integrand),
      text(variable),
      atLeast(Level.Product, lower),
      atLeast(Level.Product, upper),
    );
  }

  function givenDerivative(node: Call): string {
    const { stem, counts } = arbitraryParts(node);
    const [argument, ...others] = node.args;
    const isPlain =
      others.length === 0 &&
      argument.kind === "symbol" &&
      !isUnknown(roles, argument.name) &&
      !dialect.constants.has(argument.name);
    return isPlain
      ? dialect.derivative(call({ ...node, name: stem }), [[text(argument), counts[0]]])
      : dialect.derivativeAt(identifier(stem), counts, node.args.map(text));
  }

  function call(node: Call): string {
    if (node.name.includes("'")) return givenDerivative(node);
    if (node.name === "Integral") return integral(node);
    if (isRemainder(node))
      return dialect.remainder(remainderOf(node, formula), text, (each) =>
        levelOf(each) < Level.Atom ? `(${text(each)})` : text(each),
      );
    const spelling = spellingOf(node, dialect.target) ?? identifier(node.name);
    if (!isTemplate(spelling)) return spelling + enclosed(callBrackets, node.args);
    const args = node.args.map(text);
    const written = filled(spelling, (index, asAtom) =>
      asAtom && levelOf(node.args[index]) < Level.Atom ? `(${args[index]})` : args[index],
    );
    // Some templates repeat an argument, so nested calls grow exponentially.
    growth += written.length - args.reduce((length, arg) => length + arg.length, 0);
    checkWrittenLength(growth, node.position);
    return written;
  }

  function text(node: Expression): string {
    switch (node.kind) {
      case "integer":
        return node.value.toString();
      case "symbol":
        return (shadowed?.includes(node.name) ? undefined : dialect.constants.get(node.name)) ?? nameText(node.name);
      case "derivative":
        return dialect.derivative(nameText(node.name), orders(node.by.map(identifier)));
      case "negation":
        return `-${atLeast(Level.Product, node.operand)}`;
      case "sum":
        return sumText(node.terms, atLeast);
      case "product":
        return node.factors.map((factor) => atLeast(Level.Product, factor)).join("*");
      case "quotient":
        return (
          dialect.special?.(node, text) ??
          `${atLeast(Level.Negation, node.numerator)}/${atLeast(Level.Power, node.denominator)}`
        );
      case "power":
        return (
          dialect.special?.(node, text) ??
          atLeast(Level.Atom, node.base) + dialect.power + atLeast(Level.Atom, node.exponent)
        );
      case "call":
        return call(node);
      case "list":
      case "tuple":
        return enclosed(listBrackets, node.items);
    }
  }

  return sides.length === 1 ? text(sides[0]) : dialect.equation(text(sides[0]), text(sides[1]), isUnequal);
}
