// Expands the derivative of an expression, such as (x*y')', by the rules of differentiation.
import { ParasolError } from "../../kernel/errors.js";
import { integralParts, type Call } from "../formula.js";
import { print } from "../print.js";
import { replaced } from "../replace.js";
import { ruleAt } from "../rules.js";
import { checkedOrder } from "../size.js";
import {
  call,
  children,
  integer,
  isInteger,
  negation,
  power,
  product,
  quotient,
  sum,
  type Expression,
} from "../tree.js";
import { FUNCTIONS } from "../vocabulary.js";

/** The most nodes that expanding may give. Each derivative of a product doubles it. */
const MAX_NODES = 200_000;

/** The tree itself, unless it is too large with its shared parts written out. */
export function checkedTree(root: Expression, position?: number): Expression {
  const open = [root];
  for (let count = 0, node; (node = open.pop()); count++) {
    if (count > MAX_NODES)
      throw new ParasolError("limit", "the equation is too large when it is written out", position);
    for (const child of children(node)) open.push(child);
  }
  return root;
}

const isZero = (node: Expression): boolean => isInteger(node, 0n);

function times(...factors: Expression[]): Expression {
  return factors.some(isZero) ? integer(0) : product(factors);
}

/** The integer factor of a term, and the rest. */
function withCoefficient(node: Expression): [coefficient: bigint, rest: Expression[]] {
  if (node.kind === "integer") return [node.value, []];
  const parts = (node.kind === "product" ? node.factors : node.kind === "negation" ? [node.operand] : []).map(
    withCoefficient,
  );
  if (parts.length === 0) return [1n, [node]];
  return [
    parts.reduce((all, [each]) => all * each, node.kind === "negation" ? -1n : 1n),
    parts.flatMap(([, rest]) => rest),
  ];
}

/** With like terms added up, so that repeated derivatives of a product grow as in Leibniz's rule. */
export function collected(root: Expression): Expression {
  const terms = new Map<string, [bigint, Expression[]]>();
  for (const [coefficient, rest] of (root.kind === "sum" ? root.terms : [root]).map(withCoefficient)) {
    const key = rest
      .map((factor) => print(factor, true))
      .sort()
      .join(" ");
    terms.set(key, [coefficient + (terms.get(key)?.[0] ?? 0n), rest]);
  }
  return sum([...terms.values()].map(([coefficient, rest]) => times(integer(coefficient), ...rest)));
}

export interface Calculus {
  readonly unknowns: readonly string[];
  readonly variables: readonly string[];
  /** Reads a formula of the function table. */
  readonly parse: (formula: string) => Expression;
}

/** The derivative of a function by its argument at `slot`. */
function partialOf(node: Call, slot: number, { parse }: Calculus): Expression {
  const { name, args, position } = node;
  if (!FUNCTIONS.has(name)) {
    const [stem, ...slots] = name.split("'");
    return { ...node, name: args.length === 1 ? `${name}'` : [stem, ...[...slots, String(slot + 1)].sort()].join("'") };
  }
  if (name === "sqrt") return quotient(integer(1), product([integer(2), node]));

  const rule = ruleAt(node);
  if (rule?.argument !== args[slot] || name === "sign")
    throw new ParasolError("unsupported", `this derivative of ${name} is not known; expand it yourself`, position);
  return rule.filled(parse(rule.first));
}

export function differentiated(root: Expression, variable: string, calculus: Calculus, position?: number): Expression {
  const { unknowns, variables } = calculus;
  const raised = (name: string, by: readonly string[]): Expression => {
    checkedOrder(by.length + 1, position ?? 0);
    return {
      kind: "derivative",
      position,
      name,
      by: [...by, variable].sort((a, b) => variables.indexOf(a) - variables.indexOf(b)),
    };
  };
  let work = 0;

  function ofPower(node: Expression & { kind: "power" }): Expression {
    const { base, exponent } = node;
    const [inner, outer] = [base, exponent].map(of);
    const lowered =
      exponent.kind === "integer" ? power(base, Number(exponent.value) - 1) : power(base, sum([exponent, integer(-1)]));
    const isEuler = base.kind === "symbol" && base.name === "E";
    return sum([times(exponent, lowered, inner), times(outer, isEuler ? integer(1) : call("log", base), node)]);
  }

  function ofIntegral(node: Call): Expression {
    const { integrand, variable: bound, lower, upper } = integralParts(node);
    if (bound.name !== variable && !isZero(of(integrand)))
      throw new ParasolError(
        "unsupported",
        "an integral with the variable in its integrand cannot be differentiated here",
        node.position,
      );
    const at = (limit: Expression): Expression =>
      times(
        replaced(integrand, (part) => (part.kind === "symbol" && part.name === bound.name ? limit : part)),
        of(limit),
      );
    return sum([at(upper), ...(lower ? [negation(at(lower))] : [])]);
  }

  function of(node: Expression): Expression {
    // By an unknown, as in d(y^2)/dy, everything else is held fixed.
    const follows = variables.includes(variable);
    switch (node.kind) {
      case "integer":
        return integer(0);
      case "symbol":
        return node.name === variable
          ? integer(1)
          : follows && unknowns.includes(node.name)
            ? raised(node.name, [])
            : integer(0);
      case "derivative":
        return follows ? raised(node.name, node.by) : integer(0);
      case "negation":
        return negation(of(node.operand));
      case "sum":
        return sum(node.terms.map(of));
      case "product":
        work += node.factors.length ** 2;
        if (work > 10 * MAX_NODES)
          throw new ParasolError("limit", "the equation is too large when it is written out", position);
        return sum(node.factors.map((factor, k) => times(...node.factors.with(k, of(factor)))));
      case "quotient": {
        const [above, below] = [of(node.numerator), of(node.denominator)];
        const over = (top: Expression, bottom: Expression): Expression => (isZero(top) ? top : quotient(top, bottom));
        return sum([
          over(above, node.denominator),
          negation(over(times(node.numerator, below), power(node.denominator, 2))),
        ]);
      }
      case "power":
        return ofPower(node);
      case "call":
        if (node.name === "Integral") return ofIntegral(node);
        return sum(
          node.args
            .map(of)
            .map((inner, slot) => (isZero(inner) ? inner : times(partialOf(node, slot, calculus), inner))),
        );
      case "list":
      case "tuple":
        return node.items.map(of).every(isZero) ? integer(0) : node;
    }
  }

  return collected(checkedTree(of(root), position));
}
