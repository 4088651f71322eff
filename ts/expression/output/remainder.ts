// The term O((x - a)^n) that ends a series.
import { leastCommonMultiple } from "../../kernel/integers.js";
import { integer, negation, quotient, sum, symbol, symbolNames, type Expression } from "../tree.js";
import { nodesOf, type Call, type Formula } from "../formula.js";

export interface Remainder {
  argument: Expression;
  variable: Expression;
  /** Null for infinity, where the exponents are those of the reciprocal of the variable. */
  centre: Expression | null;
  exponent: Expression;
  /** The exponent of the last term that the series determines. */
  lastExponent: Expression;
}

export function isRemainder(node: Expression): boolean {
  return node.kind === "call" && node.name === "O" && node.args.length === 1;
}

function denominatorOf(exponent: Expression): bigint {
  if (exponent.kind === "negation") return denominatorOf(exponent.operand);
  return exponent.kind === "quotient" && exponent.denominator.kind === "integer"
    ? exponent.denominator.value || 1n
    : 1n;
}

function asPower(node: Expression): [base: Expression, exponent: Expression] {
  if (node.kind === "power") return [node.base, node.exponent];
  if (node.kind !== "quotient" || node.numerator.kind !== "integer") return [node, integer(1)];
  const [base, exponent] = asPower(node.denominator);
  return [base, negation(exponent)];
}

/** Unless the formula says which name is the variable, it is the first one in the argument. */
export function remainderOf({ args: [argument] }: Call, formula: Formula): Remainder {
  const names = symbolNames(argument);
  const name = formula.roles?.variables[0] ?? (names.includes("x") ? "x" : (names.at(0) ?? "x"));
  const variable = symbol(name);
  const [base, power] = names.includes(name) ? asPower(argument) : [variable, integer(0)];
  const terms = base.kind === "sum" ? base.terms : [base];
  const others = terms.filter((term) => term.kind !== "symbol" || term.name !== name);
  // Only a series at infinity ends in a negative power.
  const isAtInfinity = argument.kind === "quotient" && base.kind === "symbol";
  const finite = sum([...(others.length < terms.length ? [] : [variable]), ...others.map(negation)]);
  const [centre, exponent] = isAtInfinity ? [null, negation(power)] : [finite, power];
  const ramification = nodesOf(formula).reduce(
    (lcm, node) => (node.kind === "power" ? leastCommonMultiple(lcm, denominatorOf(node.exponent)) : lcm),
    1n,
  );
  const lastExponent =
    ramification === 1n && exponent.kind === "integer"
      ? integer(exponent.value - 1n)
      : sum([exponent, quotient(integer(-1), integer(ramification))]);
  return { argument, variable, centre, exponent, lastExponent };
}
