/** What is written, not what it equals. `position` is where a parsed node starts in its text. */
export type Expression = { readonly position?: number } & (
  | { readonly kind: "integer"; readonly value: bigint }
  | { readonly kind: "symbol"; readonly name: string }
  | { readonly kind: "derivative"; readonly name: string; readonly by: readonly string[] }
  | { readonly kind: "negation"; readonly operand: Expression }
  | { readonly kind: "sum"; readonly terms: readonly Expression[] }
  | { readonly kind: "product"; readonly factors: readonly Expression[] }
  | { readonly kind: "quotient"; readonly numerator: Expression; readonly denominator: Expression }
  // `isReal` marks a root that was typed as the real one. Its value is the principal one all the same.
  | { readonly kind: "power"; readonly base: Expression; readonly exponent: Expression; readonly isReal?: boolean }
  | { readonly kind: "call"; readonly name: string; readonly args: readonly Expression[] }
  | { readonly kind: "list" | "tuple"; readonly items: readonly Expression[] }
);

export interface Relation {
  readonly left: Expression;
  readonly right: Expression;
}

export function children(node: Expression): readonly Expression[] {
  switch (node.kind) {
    case "integer":
    case "symbol":
    case "derivative":
      return [];
    case "negation":
      return [node.operand];
    case "sum":
      return node.terms;
    case "product":
      return node.factors;
    case "quotient":
      return [node.numerator, node.denominator];
    case "power":
      return [node.base, node.exponent];
    case "call":
      return node.args;
    case "list":
    case "tuple":
      return node.items;
  }
}

/** The node and everything under it, parents first. */
export function descendants(node: Expression, found: Expression[] = []): Expression[] {
  found.push(node);
  if (node.kind === "symbol" || node.kind === "integer") return found;
  for (const child of children(node)) descendants(child, found);
  return found;
}

/** Of the symbols in the expressions, in order and with repeats. */
export function symbolNames(...roots: readonly Expression[]): string[] {
  const names: string[] = [];
  for (const root of roots) for (const node of descendants(root)) if (node.kind === "symbol") names.push(node.name);
  return names;
}

/** The same without the variables of integration. */
export function freeSymbols(node: Expression): string[] {
  if (node.kind === "symbol") return [node.name];
  const range = node.kind === "call" && node.name === "Integral" ? node.args[1] : undefined;
  if (node.kind !== "call" || range?.kind !== "tuple") return children(node).flatMap(freeSymbols);
  const [bound, ...limits] = range.items;
  const inside = freeSymbols(node.args[0]).filter((name) => bound.kind !== "symbol" || name !== bound.name);
  return [...inside, ...limits.flatMap(freeSymbols)];
}

export function isInteger(node: Expression, value: bigint): boolean {
  return node.kind === "integer" && node.value === value;
}

function isQuotient(node: Expression): node is Expression & { kind: "quotient" } {
  return node.kind === "quotient";
}

// These constructors flatten, drop zeros and ones, and move signs to the front.

export function integer(value: bigint | number): Expression {
  return value < 0 ? negation(integer(-value)) : { kind: "integer", value: BigInt(value) };
}

export function symbol(name: string): Expression {
  return { kind: "symbol", name };
}

export function call(name: string, ...args: Expression[]): Expression {
  return { kind: "call", name, args };
}

export function negation(operand: Expression): Expression {
  return operand.kind === "negation"
    ? operand.operand
    : isInteger(operand, 0n)
      ? operand
      : { kind: "negation", operand };
}

/** A positive term goes first, if there is one. */
export function sum(summands: readonly Expression[]): Expression {
  const terms: Expression[] = [];
  for (const term of summands) {
    if (term.kind === "sum") for (const inner of term.terms) terms.push(inner);
    else if (term.kind === "negation" && term.operand.kind === "sum")
      for (const inner of term.operand.terms) terms.push(negation(inner));
    else if (!isInteger(term, 0n)) terms.push(term);
  }
  const positive =
    terms.length > 1 && terms[0].kind === "negation" ? terms.findIndex((term) => term.kind !== "negation") : 0;
  if (positive > 0) terms.unshift(...terms.splice(positive, 1));
  return terms.length === 0 ? integer(0) : terms.length === 1 ? terms[0] : { kind: "sum", terms };
}

export function product(multiplicands: readonly Expression[]): Expression {
  const factors: Expression[] = [];
  let [negative, hasQuotient] = [false, false];
  for (const signed of multiplicands) {
    const factor = signed.kind === "negation" ? signed.operand : signed;
    if (factor !== signed) negative = !negative;
    if (factor.kind === "product") for (const inner of factor.factors) factors.push(inner);
    else if (!isInteger(factor, 1n)) factors.push(factor);
  }
  for (const factor of factors) hasQuotient ||= factor.kind === "quotient";
  if (hasQuotient) {
    const above = product(factors.map((factor) => (isQuotient(factor) ? factor.numerator : factor)));
    const below = product(factors.filter(isQuotient).map((factor) => factor.denominator));
    return quotient(negative ? negation(above) : above, below);
  }
  const magnitude: Expression =
    factors.length === 0 ? integer(1) : factors.length === 1 ? factors[0] : { kind: "product", factors };
  return negative ? negation(magnitude) : magnitude;
}

export function quotient(numerator: Expression, denominator: Expression): Expression {
  if (numerator.kind === "negation") return negation(quotient(numerator.operand, denominator));
  if (denominator.kind === "negation") return negation(quotient(numerator, denominator.operand));
  if (numerator.kind === "quotient")
    return quotient(numerator.numerator, product([numerator.denominator, denominator]));
  return isInteger(denominator, 1n) ? numerator : { kind: "quotient", numerator, denominator };
}

export function power(base: Expression, exponent: number | Expression): Expression {
  if (typeof exponent !== "number") return { kind: "power", base, exponent };
  return exponent === 0 ? integer(1) : exponent === 1 ? base : power(base, integer(exponent));
}
