// The function table's rules of differentiation, applied to a call.
import type { Call } from "./formula.js";
import { replaced } from "./replace.js";
import type { Expression } from "./tree.js";
import { derivativeRuleOf, type DerivativeRule } from "./vocabulary.js";

export interface RuleAtCall extends DerivativeRule {
  /** The one that the rule differentiates by. */
  readonly argument: Expression;
  /** A formula of the rule with the call put in for f, and its arguments for their names. */
  filled(formula: Expression, further?: Readonly<Record<string, Expression>>): Expression;
}

export function ruleAt(node: Call): RuleAtCall | undefined {
  const { name, args, position } = node;
  const lists = args.flatMap((arg) => (arg.kind === "list" ? [arg.items.length] : []));
  const flat = args.flatMap((arg) => (arg.kind === "list" ? arg.items : [arg]));
  const rule = derivativeRuleOf(name, args.length, lists);
  if (rule === undefined) return undefined;
  const values = Object.fromEntries(rule.slots.map((slot, k) => [slot, flat[k]]));
  return {
    ...rule,
    argument: values.z,
    filled(formula, further) {
      const named = new Map(Object.entries({ ...values, f: node, ...further }));
      return replaced(formula, (part) =>
        part.kind === "symbol" ? (named.get(part.name) ?? part) : { ...part, position },
      );
    },
  };
}
