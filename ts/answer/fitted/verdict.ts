// Verifies a member of a family. Each root of a number would extend the verifier's tower, so where fitting has brought in
// several, they are first taken as free constants: an identity in those holds for their values too.
import { print } from "../../expression/print.js";
import { unlessUnreadable } from "../../expression/reader.js";
import { replaced } from "../../expression/replace.js";
import { descendants, symbol, symbolNames, type Expression } from "../../expression/tree.js";
import type { Statement } from "../../problem/statement.js";
import type { TypedProblem } from "../../problem/typed.js";
import { verify, type Verdict } from "../../verify/verify.js";

export function verdictOnMember(typed: TypedProblem, member: Statement, family: Statement): Verdict {
  const isRoot = (node: Expression): boolean =>
    (node.kind === "call" ? node.name === "sqrt" : node.kind === "power" && node.exponent.kind === "quotient") &&
    symbolNames(node).length === 0;
  const rootsIn = ({ equations }: Statement): string[] =>
    equations.flatMap(({ left, right }) =>
      [left, right]
        .flatMap((side) => descendants(side))
        .filter(isRoot)
        .map((node) => print(node)),
    );
  const own = rootsIn(family);
  const added = [...new Set(rootsIn(member))].filter((root) => !own.includes(root));
  if (added.length === 0 || added.length + new Set(own).size < MANY_ROOTS || member.kind === "general")
    return verify(typed, member);
  const names = added.map((_, k) => `root${k}`);
  const freed = (side: Expression): Expression =>
    replaced(side, (node) =>
      isRoot(node) && added.includes(print(node)) ? symbol(names[added.indexOf(print(node))]) : node,
    );
  const equations = member.equations.map(({ left, right }) => ({ left: freed(left), right: freed(right) }));
  const generic = { ...member, equations, constants: [...member.constants, ...names] };
  return unlessUnreadable(() => verify(typed, generic)) === "holds" ? "holds" : verify(typed, member);
}

/** Fewer make a small tower. */
const MANY_ROOTS = 3;
