// The public change of variables that removes radical coefficients, for an equation or a system.
import { squarefreeOver } from "../../algebra/factor/extension.js";
import { coefficientsIn } from "../../algebra/factor/roots.js";
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { Tower, type Extension } from "../../algebra/fields/tower.js";
import { VariablePool } from "../../algebra/fields/variables.js";
import { monomialsOf } from "../../algebra/linear/relations.js";
import { Jets, changeVariables } from "../../differential/jets.js";
import { parseEquation, type ParsedEquation } from "../../expression/input/parse.js";
import { Notation } from "../../expression/notation.js";
import { Reader } from "../../expression/reader.js";
import { descendants, symbol } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { gcdOfAll, type Polynomial, type Variable } from "../../kernel/polynomial.js";
import {
  inNewVariables,
  rationalize as changeFor,
  type Rationalization,
} from "../../methods/transforms/rationalize.js";
import { EquationReader } from "../../problem/equation-reader.js";
import { eliminateRadicals } from "../../problem/norm.js";
import { guarded, type Ending } from "../core/guard.js";
import type { Report, TimeLimit } from "../core/records.js";
import { isTexts, optional, recordOf } from "../core/validate.js";
import { optionalNames } from "./geometry-input.js";

const NEW_NAMES = [..."zstrwvpqmnkjh"];

/** What `rationalize` takes: an equation or a system with radical coefficients. */
export interface RationalizeProblem {
  /** One equation, or those of a system. */
  equation: string | readonly string[];
  /** A system needs them stated. */
  unknowns?: readonly string[];
  variables?: readonly string[];
}

/** A rational change of the variables, with its inverse and the equations after it. */
export interface ChangeOfVariables {
  /** The new ones. */
  variables: string[];
  /** Each old variable that changes, and each radical, in the new variables. */
  substitution: string[];
  /** Each new variable in the old ones. */
  inverse: string[];
  /** The given ones, with rational coefficients. */
  equations: string[];
  /** The minimal polynomials of any algebraic numbers in them. */
  where: string[];
}

/** What `rationalize` returns. The status `none` is a proof that there is no such change. */
export interface RationalizeResult extends Report {
  change?: ChangeOfVariables;
}

interface System {
  reader: EquationReader;
  constants: Tower;
  variables: Variable[];
  /** For each unknown. */
  jets: Jets[];
  polynomials: Fraction[];
}

function readSystem(kernels: Kernels, parsed: readonly ParsedEquation[]): System {
  const [{ unknown, otherUnknowns = [], variables: names }] = parsed;
  const reader = new EquationReader(new Tower(kernels.ring(0), new VariablePool()));
  const sides = parsed.flatMap(({ relation }) => [relation.left, relation.right]);
  const nodes = [...sides.flatMap((side) => descendants(side)), ...[unknown, ...otherUnknowns, ...names].map(symbol)];
  const leaves = new Map(
    nodes
      .filter((node) => node.kind === "derivative" || (node.kind === "symbol" && node.name !== "I"))
      .map((node) => [Reader.keyOf(node), node]),
  );
  const declared = new Map([...leaves].map(([key, node]) => [key, reader.declare(node)]));
  const variableOf = (name: string): Variable => declared.get(name) ?? -1;
  const variables = names.map(variableOf);
  const jets = [unknown, ...otherUnknowns].map(
    (name) =>
      new Jets(
        reader.field.pool,
        variableOf(name),
        variables,
        [...leaves].flatMap(([key, node]) =>
          node.kind === "derivative" && node.name === name
            ? [{ variable: variableOf(key), by: node.by.map(variableOf) }]
            : [],
        ),
      ),
  );
  const { field: constants } = reader.adjoinRadicals(sides, [unknown, ...otherUnknowns, ...names]);
  return {
    reader,
    constants,
    variables,
    jets,
    polynomials: parsed.map(({ relation }) => reader.numeratorOf(relation)),
  };
}

/** Whether the coefficients generate the whole tower, which is the paper's tracing index 1: some combination of them has all its conjugates distinct. */
function generatesTower(
  { reader: { field }, constants, jets, polynomials }: System,
  levels: readonly Extension[],
): boolean {
  const coefficients = polynomials.flatMap((f) => {
    const terms = monomialsOf(
      f,
      jets.flatMap((each) => each.in(f).map(({ variable }) => variable)),
    );
    return terms.map(({ coefficient }) => coefficient.div(terms[0].coefficient));
  });
  const z = field.pool.fresh();
  const element = field.variable(z).sub(field.sum(coefficients.map((c, k) => c.mul(k * k + 1))));
  const [{ base }] = squarefreeOver(eliminateRadicals(constants, element.num, levels), z);
  return base.degree(z) === levels.reduce((degree, level) => degree * level.degree, 1);
}

function describe({ reader, variables, jets, polynomials }: System, change: Rationalization): ChangeOfVariables {
  const field = commonField(change.point);
  const notation = new Notation(
    reader.names,
    jets.map(({ unknown }) => unknown),
  );
  const free = NEW_NAMES.filter((name) => !reader.bindings.has(name));
  const changed = change.variables.flatMap((s, k) => (s === variables[k] ? [] : [k]));
  changed.forEach((k, index) => notation.introduce(change.variables[k], free[index] ?? "z"));
  const where = notation.nameGenerators(field).equations;
  const derivatives: Variable[] = [];
  const equations = polynomials.map((f) =>
    jets.reduce(
      (g, each) => {
        const next = changeVariables(g, each, change.variables, change.point);
        notation.nameFunction(each.unknown, change.variables, next.jets.derivatives, "y", "z");
        derivatives.push(...next.jets.derivatives.map(({ variable }) => variable));
        return next.polynomial;
      },
      inNewVariables(change, variables, f),
    ),
  );
  const withoutContent = ({ num, variables: all }: Fraction): Polynomial => {
    const functions = all.filter((v) => jets.some(({ unknown }) => unknown === v) || derivatives.includes(v));
    return num.divExact(gcdOfAll(field.ring, coefficientsIn(num, functions))).normalized();
  };
  const definition = (v: Variable, value: Fraction): string =>
    `${notation.format(field.base.variable(v))} = ${notation.format(value)}`;
  return {
    variables: change.variables.map((s) => notation.format(field.variable(s))),
    substitution: [
      ...changed.map((k) => definition(variables[k], change.point[k])),
      ...change.radicals.map(([w, value]) => definition(w, value)),
    ],
    inverse: changed.map((k) => definition(change.variables[k], change.inverse[k])),
    equations: equations.map((f) => `${notation.format(field.of(withoutContent(f)))} = 0`),
    where,
  };
}

function run(kernels: Kernels, problem: unknown, fields: Pick<RationalizeResult, "change">): Ending {
  const record = recordOf(problem);
  const texts = [optional(record, "equation", isTexts, "a string or a list of strings") ?? []].flat();
  const [unknown, ...otherUnknowns] = optionalNames(record, "unknowns") ?? [];
  if (texts.length > 1 && unknown === undefined)
    throw new ParasolError("invalid-problem", "a system needs its unknowns stated");
  const first = parseEquation(
    texts[0],
    { unknown, otherUnknowns, variables: optionalNames(record, "variables") },
    kernels.deadline,
  );
  const system = readSystem(kernels, [
    first,
    ...texts.slice(1).map((text) => parseEquation(text, first, kernels.deadline)),
  ]);
  const { reader, constants, variables, jets } = system;
  const levels = reader.field.levels.slice(constants.levels.length);
  if (
    levels.some((level) =>
      jets.some((each) =>
        [each.unknown, ...each.derivatives.map(({ variable }) => variable)].some((v) => level.dependsOn(v)),
      ),
    )
  ) {
    return { status: "unsolved", message: "an unknown is under a radical, which no change of the variables removes" };
  }
  const change = changeFor(constants, variables, levels);
  if (change.radicals.length < levels.length) {
    const isProved = variables.length === 1 && !reader.hasPlacedRadical && generatesTower(system, levels);
    const cause =
      variables.length === 1
        ? "the curve of the radicals has positive genus, but the coefficients may lie in a smaller field"
        : "no parametrization of the radicals was found";
    return isProved
      ? { status: "none", message: "the curve of the coefficients has positive genus" }
      : { status: "unsolved", message: cause };
  }
  const holds =
    levels.every(({ minimal, base }) => inNewVariables(change, variables, base.of(minimal)).isZero) &&
    change.inverse.every((f, k) =>
      inNewVariables(change, variables, f).equals(constants.variable(change.variables[k])),
    );
  if (!holds) throw new ParasolError("internal", "a change of variables failed its check");
  fields.change = describe(system, change);
  return { status: "solved" };
}

export function rationalize(kernels: Kernels, problem: unknown, limit?: TimeLimit): RationalizeResult {
  return guarded(kernels, limit, {}, (fields) => run(kernels, problem, fields));
}
