// What the output formats are given, and what they give back.
import { ParasolError } from "../kernel/errors.js";
import { replaced } from "./replace.js";
import { descendants, symbolNames, type Expression } from "./tree.js";
import { ARITIES, FUNCTIONS } from "./vocabulary.js";

export type Call = Expression & { kind: "call" };

export interface Roles {
  readonly unknown: string;
  readonly variables: readonly string[];
  /** In a system. */
  readonly otherUnknowns?: readonly string[];
  /** The names of the arbitrary functions, if they are stated. */
  readonly functions?: readonly string[];
  /** Names that are read whole, and are never functions or constants. */
  readonly parameters?: readonly string[];
}

export interface Formula {
  /** Two for an equation, one for a bare formula. */
  readonly sides: readonly Expression[];
  /** Whether the sides are joined by != instead of =. */
  readonly isUnequal: boolean;
  /** Null if no name is known to be a function of the others. */
  readonly roles: Roles | null;
  /** Those of E and I that are the user's names, and not the constants. */
  readonly shadowed?: readonly string[];
}

export interface Written {
  text: string;
  /** Statements that the other system must run first. */
  declarations: string[];
}

export interface IntegralParts {
  integrand: Expression;
  variable: Expression & { kind: "symbol" };
  /** Null for an antiderivative. */
  lower: Expression | null;
  upper: Expression;
}

export function isUnknown(roles: Roles | null, name: string): boolean {
  return roles !== null && (name === roles.unknown || roles.otherUnknowns?.includes(name) === true);
}

export function nodesOf({ sides }: Formula): Expression[] {
  return sides.flatMap((side) => descendants(side));
}

export function integralParts({ args: [integrand, range], position }: Call): IntegralParts {
  const [variable, ...limits] = range.kind === "tuple" ? range.items : [range, range];
  if (variable.kind !== "symbol" || limits.length > 2)
    throw new ParasolError("syntax", "an integral is Integral(f, (s, b)) or Integral(f, (s, a, b))", position);
  return { integrand, variable, lower: limits.length === 2 ? limits[0] : null, upper: limits[limits.length - 1] };
}

/** The name at which an antiderivative is taken, if it can stand for the variable of integration as well. */
export function indefiniteVariable({ integrand, variable, lower, upper }: IntegralParts): string | null {
  if (lower !== null || upper.kind !== "symbol" || /^(I|E|pi)$/.test(upper.name)) return null;
  return upper.name !== variable.name && symbolNames(integrand).includes(upper.name) ? null : upper.name;
}

export function renamed(root: Expression, from: string, to: string): Expression {
  return replaced(root, (node) => (node.kind === "symbol" && node.name === from ? { ...node, name: to } : node));
}

/** Each variable of a derivative with the number of times that it occurs. */
export function orders(by: readonly string[]): [variable: string, order: number][] {
  return [...new Set(by)].map((variable) => [variable, by.filter((other) => other === variable).length]);
}

/** The f of f, f'' and f'1'2, and how often it is differentiated by each argument. */
export function arbitraryParts({ name, args }: Call): { stem: string; counts: number[] } {
  const [stem, ...marks] = name.split("'");
  return {
    stem,
    counts: args.map((_, k) => marks.filter((mark) => args.length === 1 || Number(mark) === k + 1).length),
  };
}

export function arbitraryNames(nodes: readonly Expression[]): string[] {
  const calls = nodes
    .filter((node) => node.kind === "call")
    .flatMap((node) => (FUNCTIONS.has(node.name) ? [] : [arbitraryParts(node).stem]));
  return [...new Set(calls)].sort();
}

export function checkCall({ name, args, position }: Call): void {
  const counts = ARITIES.get(name);
  if (counts?.includes(args.length) === false)
    throw new ParasolError(
      "syntax",
      `${name} takes ${counts.join(" or ")} argument${counts.join() === "1" ? "" : "s"}`,
      position,
    );
  if (name === "hyper" && args.some(({ kind }, k) => (kind === "list") !== k < 2))
    throw new ParasolError("syntax", "hyper takes two lists and a value, as in hyper([a, b], [c], z)", position);
}

export function checkCalls(formula: Formula): void {
  for (const node of nodesOf(formula)) if (node.kind === "call") checkCall(node);
}
