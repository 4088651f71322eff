// The members of a family that meet conditions: fitted, written out, and then checked as any other solution is.
import { unlessUnreadable } from "../../expression/reader.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { Condition } from "../../problem/condition.js";
import type { Equation } from "../../problem/equation.js";
import type { Statement } from "../../problem/statement.js";
import { verify } from "../../verify/verify.js";
import { present } from "../forms/present.js";
import { meetsConditions } from "./check.js";
import { fitStatement } from "./fit.js";

/** For a statement that holds. */
export function* membersOf(
  equation: Equation,
  family: Statement,
  conditions: readonly Condition[],
  constants: readonly Variable[],
): Generator<[member: Statement, verified: "exact" | "numeric"]> {
  const fits = unlessUnreadable(() => fitStatement(equation, family, conditions, constants)) ?? [];
  for (const { candidate, isCertain } of fits) {
    const conjugates = present(candidate, { typed: equation, constants, factorField: equation.constantReader.field });
    for (const member of conjugates) {
      const verdict = unlessUnreadable(() => verify(equation, member)) ?? "fails";
      if (verdict === "fails" || verdict === "undefined") continue;
      const isPlain = isCertain && conjugates.length === 1 && verdict === "holds" && !equation.reader.hasPlacedRadical;
      if (!isPlain && !unlessUnreadable(() => meetsConditions(equation, member, conditions))) continue;
      const assumptions = [...new Set([...family.assumptions, ...member.assumptions])];
      yield [{ ...member, assumptions }, verdict === "holds" ? "exact" : "numeric"];
    }
  }
}
