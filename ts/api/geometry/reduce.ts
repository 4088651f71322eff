// Ritt's reduction of a differential polynomial by an ordinary equation.
import { type Report } from "../core/records.js";
import { rittRemainder } from "../../calculus/ritt.js";
import { parseEquation } from "../../expression/input/parse.js";
import { Notation } from "../../expression/notation.js";
import { descendants, negation, sum, symbol } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { guarded } from "../core/guard.js";
import { statedRoles } from "../core/problem.js";
import type { TimeLimit } from "../core/records.js";
import { isString, optional, recordOf } from "../core/validate.js";
import { Scope } from "./geometry-input.js";

/** What `reduce` takes: a differential polynomial, and the equation to reduce it by. */
export interface ReduceProblem {
  /** In the unknown and its derivatives. */
  polynomial: string;
  equation: string;
  unknown?: string;
  variables?: readonly string[];
}

/** What `reduce` returns. */
export interface ReduceResult extends Report {
  /** It has no higher order than the equation, and a lower degree in the equation's highest derivative. */
  remainder?: string;
  /** A product of powers of the equation's separant and initial. Times the polynomial, it is the remainder modulo the equation and its derivatives. */
  multiplier?: string;
}

export function reduce(kernels: Kernels, problem: unknown, limit?: TimeLimit): ReduceResult {
  return guarded<Omit<ReduceResult, keyof Report>>(kernels, limit, {}, (fields) => {
    const record = recordOf(recordOf(problem), "polynomial");
    const [first, second] = ["equation", "polynomial"].map((key) => optional(record, key, isString, "a string") ?? "");
    const { relation, unknown, variables } = parseEquation(first, statedRoles(record), kernels.deadline);
    if (variables.length > 1) throw new ParasolError("unsupported", "Ritt's reduction takes an ordinary equation");
    const relations = [
      relation,
      parseEquation(second, { ...statedRoles(record), unknown, variables }, kernels.deadline).relation,
    ];
    const nodes = relations.flatMap(({ left, right }) => [left, right]).flatMap((side) => descendants(side));
    const order = nodes.reduce(
      (highest, node) => Math.max(highest, node.kind === "derivative" ? node.by.length : 0),
      0,
    );
    const scope = Scope.empty(kernels);
    const jets = Array.from({ length: order + 1 }, (_, k) =>
      scope.reader.declare(
        k === 0 ? symbol(unknown) : { kind: "derivative", name: unknown, by: new Array<string>(k).fill(variables[0]) },
      ),
    );
    const x = scope.variable(variables[0]);
    const [f, g] = [scope.numeratorOf(relation), scope.read(sum([relations[1].left, negation(relations[1].right)]))];
    scope.requireRationalIn([x, ...jets]);
    if (!jets.some((jet) => f.has(jet)))
      throw new ParasolError("invalid-problem", `the equation is free of ${unknown}`);
    if (jets.some((jet) => g.den.has(jet)))
      throw new ParasolError("invalid-problem", `the polynomial has ${unknown} in a denominator`);
    const { field, names } = scope.reader;
    const { remainder, multiplier } = rittRemainder(g.num, f.num, { x, jets });
    const notation = new Notation(names, [...jets.toReversed(), x]);
    fields.remainder = notation.format(field.ratio(remainder, g.den));
    fields.multiplier = notation.format(field.of(multiplier));
    return { status: "solved" };
  });
}
