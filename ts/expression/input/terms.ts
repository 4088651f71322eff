// The nodes of numbers and products, in the form in which a person would write them back.
import { euclid } from "../../kernel/integers.js";
import type { Token } from "./tokens/tokens.js";
import { integer, isInteger, type Expression } from "../tree.js";

export function decimal({ digits, decimalExponent, position }: Token & { kind: "number" }): Expression {
  const scale = 10n ** BigInt(Math.abs(decimalExponent));
  if (decimalExponent >= 0) return { kind: "integer", position, value: digits * scale };
  const common = euclid(digits, scale);
  const numerator: Expression = { kind: "integer", position, value: digits / common };
  return common === scale ? numerator : { kind: "quotient", position, numerator, denominator: integer(scale / common) };
}

function isNumericFraction(node: Expression): node is Expression & { kind: "quotient" } {
  return node.kind === "quotient" && node.numerator.kind === "integer" && node.denominator.kind === "integer";
}

/** One fraction for the whole term and no factor 1, so that 0.5y and 1/2y are both y/2. */
export function term(above: readonly Expression[], below: readonly Expression[], position: number): Expression {
  if (above.length === 1 && below.length === 0) return above[0];
  const joined = (all: readonly Expression[]): Expression => {
    const factors = all.filter((factor) => !isInteger(factor, 1n));
    return factors.length > 1 ? { kind: "product", position: factors[0].position, factors } : (factors[0] ?? all[0]);
  };
  const numerator = joined(above.map((factor) => (isNumericFraction(factor) ? factor.numerator : factor)));
  const divisors = [...above.filter(isNumericFraction).map(({ denominator }) => denominator), ...below];
  return divisors.length === 0 ? numerator : { kind: "quotient", position, numerator, denominator: joined(divisors) };
}
