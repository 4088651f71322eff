// The roots of a system of polynomial equations: exactly, and as numbers.
import { extractSquare } from "../../algebra/factor/roots.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { canonical } from "../../algebra/ideal/component.js";
import { irreducibleComponents, type Component } from "../../algebra/ideal/system.js";
import { print } from "../../expression/print.js";
import { Notation } from "../../expression/notation.js";
import { FORMULA_LIMITS } from "../../expression/size.js";
import { call, product, symbol, type Expression } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import type { Polynomial, Variable } from "../../kernel/polynomial.js";
import { guarded } from "../core/guard.js";
import type { TimeLimit } from "../core/records.js";
import { isPositiveInteger, optional, recordOf } from "../core/validate.js";
import { checkedDigits, numericZeros } from "../rings/numeric.js";
import { contextOf } from "../rings/ring.js";
import { solutionOf, type SystemSolution } from "../rings/system.js";
import { Formulas, USUAL_UNKNOWNS, namesAt, withKey } from "./input.js";
import type { RootsResult } from "./records.js";

/** Each square root doubles the number of roots that are written out. */
const MAX_SQUARE_ROOTS = 3;

/** Where there are more names than equations, those at the end of the alphabet are the unknowns. */
function inferredUnknowns(names: readonly string[], equationCount: number): string[] {
  const free = names.filter((name) => name !== "pi" && name !== "E");
  const among = (letters: readonly string[]): string[] =>
    free.filter((name) => letters.includes(name.replace(/_?\d+$/, "")));
  const choices = [among(USUAL_UNKNOWNS), among([..."stuvw", ...USUAL_UNKNOWNS])];
  return choices.find(({ length }) => length >= equationCount) ?? free;
}

/** Whether the polynomial vanishes on all of the component. */
function vanishesOn({ field, values }: Component, p: Polynomial): boolean {
  return [...values].reduce((rest, [v, value]) => rest.substitute(v, value), field.of(p)).isZero;
}

interface Conjugate {
  /** The square roots so far. */
  field: Tower;
  /** Each generator of the component, in those. */
  images: [Variable, Fraction][];
}

function imageOf({ num, den }: Fraction, { field, images }: Conjugate): Fraction {
  return images.reduce((rest, [v, image]) => rest.substitute(v, image), field.of(num)).div(field.of(den));
}

/** As in −1 + 2·I. */
function withRadicalsLast(node: Expression): Expression {
  if (node.kind !== "sum") return node;
  const rank = (term: Expression): number => ["sqrt(", "I"].findLastIndex((mark) => print(term).includes(mark));
  return { ...node, terms: node.terms.toSorted((a, b) => rank(a) - rank(b)) };
}

/** The conjugates of a component whose every extension is quadratic, by the quadratic formula. */
function bySquareRoots(
  base: Tower,
  names: ReadonlyMap<Variable, Expression>,
  unknowns: readonly Variable[],
  { field: own, free, values }: Component,
): SystemSolution[] {
  const notation = new Notation(names, unknowns);
  const conjugates = own.levels.reduce(
    (found: Conjugate[], { minimal, generator }) =>
      found.flatMap((conjugate) => {
        const [c, b, a] = [0, 1, 2].map((k) => imageOf(base.of(minimal.coefficient(generator, k)), conjugate));
        const { outside, inside } = extractSquare(b.mul(b).sub(a.mul(c).mul(4)));
        const root = conjugate.field.pool.fresh();
        const field = conjugate.field.extend(conjugate.field.variable(root, 2).sub(inside), root);
        const isImaginary = inside.isNumber && inside.num.leadingCoefficient < 0n;
        const radicand = isImaginary ? inside.neg() : inside;
        const radical = radicand.isOne ? [] : [call("sqrt", notation.writer.ratio(radicand.num, radicand.den))];
        notation.define(root, product([...radical, ...(isImaginary ? [symbol("I")] : [])]));
        return [-1, 1].map((sign) => ({
          field,
          images: [...conjugate.images, [generator, field.root.mul(outside).mul(sign).sub(b).div(a.mul(2))]],
        }));
      }),
    [{ field: base, images: [] }],
  );
  const textOf = ({ num, den }: Fraction): string => print(withRadicalsLast(notation.writer.ratio(num, den)));
  const nameOf = (v: Variable): string => notation.format(base.variable(v));
  return conjugates.map((conjugate) => ({
    free: free.map(nameOf),
    values: Object.fromEntries(
      unknowns
        .filter((v) => !free.includes(v))
        .map((v) => [nameOf(v), textOf(imageOf(values.get(v) ?? own.zero, conjugate))]),
    ),
    auxiliary: [],
    equations: [],
  }));
}

export function roots(kernels: Kernels, problem: unknown, limit?: TimeLimit): RootsResult {
  return guarded<Omit<RootsResult, "status" | "ms">>(kernels, limit, {}, (fields) => {
    const record = recordOf(withKey(problem, "equations"), "equations");
    const digits = checkedDigits(optional(record, "digits", isPositiveInteger, "a positive integer"));
    const stated = namesAt(record, "unknowns");
    const formulas = new Formulas(record, "equations", stated, fields, kernels.deadline);
    const unknownNames = stated ?? inferredUnknowns(formulas.names, formulas.trees.length);
    if (unknownNames.length === 0) throw new ParasolError("invalid-problem", "the equations have no unknown");
    const parameters = formulas.names.filter((name) => !unknownNames.includes(name));
    Object.assign(fields, { unknowns: [...unknownNames], parameters });

    const context = contextOf(kernels, [...unknownNames, ...parameters], undefined, FORMULA_LIMITS);
    const quotients = formulas.quotients(context);
    const divisors = quotients.flatMap((each) => each.divisors.map(({ num }) => num));
    const { field: base, names } = context.reader();
    const unknowns = [...unknownNames.keys()];
    const components = irreducibleComponents(
      base,
      quotients.map(({ value }) => value.num),
      unknowns,
    )
      .map(canonical)
      .filter((component) => !divisors.some((p) => vanishesOn(component, p)));

    fields.exact = components.flatMap((component) => {
      const { levels } = component.field;
      const isQuadratic = levels.length <= MAX_SQUARE_ROOTS && levels.every(({ degree }) => degree === 2);
      return isQuadratic && !context.variables.includes("I")
        ? bySquareRoots(base, names, unknowns, component)
        : [solutionOf(context, names, unknowns, component)];
    });
    if (components.length === 0)
      return {
        status: "none",
        message: `no complex numbers satisfy ${quotients.length > 1 ? "the equations" : "the equation"}${parameters.length > 0 ? " for generic values of the parameters" : ""}`,
      };
    if (parameters.length === 0 && components.every(({ free }) => free.length === 0))
      fields.numeric = numericZeros(context, components, digits);
    return { status: "solved" };
  });
}
