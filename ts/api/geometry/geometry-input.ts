// Reads the equation of a curve or hypersurface.
import type { Fraction } from "../../algebra/fields/fraction.js";
import { Tower } from "../../algebra/fields/tower.js";
import { VariablePool } from "../../algebra/fields/variables.js";
import { parseEquation, parseExpression, parseRelation } from "../../expression/input/parse.js";
import { print } from "../../expression/print.js";
import { Reader } from "../../expression/reader.js";
import { EQUATION_LIMITS } from "../../expression/size.js";
import { symbol, symbolNames, type Expression, type Relation } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import type { Variable } from "../../kernel/polynomial.js";
import { orderOf, readRadicalEquation } from "../../problem/equation.js";
import { varyingRadicals } from "../../problem/typed.js";
import { isName, isString, listOf, optional, recordOf } from "../core/validate.js";

const USUAL_COORDINATES = ["x", "y", "z", "w"];

/** Declares names as they are first needed. */
export class Scope {
  constructor(readonly reader: Reader) {}

  static empty(kernels: Kernels): Scope {
    return new Scope(new Reader(new Tower(kernels.ring(0), new VariablePool()), undefined, EQUATION_LIMITS));
  }

  variable(name: string): Variable {
    return this.reader.bindings.get(name)?.variables[0] ?? this.reader.declare(symbol(name));
  }

  read(expression: Expression): Fraction {
    for (const name of namesIn([expression])) this.variable(name);
    return this.reader.read(expression);
  }

  /** The polynomial whose zeros satisfy the relation. */
  numeratorOf(relation: Relation): Fraction {
    for (const name of namesIn([relation.left, relation.right])) this.variable(name);
    return this.reader.numeratorOf(relation);
  }

  parse(text: string, names: readonly string[]): Fraction {
    return this.read(parseExpression(text, names));
  }

  nameOf(variable: Variable): string {
    return print(this.reader.names.get(variable) ?? symbol("?"));
  }

  /** Radicals may hold constants and parameters only. */
  requireRationalIn(variables: readonly Variable[]): void {
    const under = variables.find((v) => this.reader.field.levels.some((level) => level.dependsOn(v)));
    if (under !== undefined)
      throw new ParasolError(
        "unsupported",
        `${this.nameOf(under)} is under a radical, where a rational function of it is needed`,
      );
  }
}

export interface GeometryInput {
  scope: Scope;
  polynomial: Fraction;
  coordinates: Variable[];
  rationalIn: Variable[];
}

function namesIn(expressions: readonly Expression[]): string[] {
  return [...new Set(symbolNames(...expressions))].filter((name) => name !== "I").sort();
}

function defaultCoordinates(names: readonly string[]): string[] {
  const usual = USUAL_COORDINATES.filter((name) => names.includes(name));
  if (usual.length >= 2) return usual;
  const free = names.filter((name) => name !== "pi" && name !== "E");
  return usual.length === 1 && usual[0] <= "y" && usual[0] >= "x" && free.length !== 2 ? ["x", "y"] : free;
}

/** A first-order differential equation stands for its curve in y and y′, over the rational functions of x. */
function readDifferential(kernels: Kernels, text: string): GeometryInput {
  const equation = readRadicalEquation(kernels, parseEquation(text, {}, kernels.deadline));
  if (equation.variables.length > 1 || orderOf(equation) > 1 || varyingRadicals(equation).length > 0) {
    throw new ParasolError(
      "unsupported",
      "only a first-order ordinary equation without radicals in its variables defines a plane curve",
    );
  }
  const { reader, polynomial, unknown, derivatives, variables } = equation;
  return {
    scope: new Scope(reader),
    polynomial,
    coordinates: [unknown, derivatives[0].variable],
    rationalIn: [...variables],
  };
}

export function optionalNames(record: Record<string, unknown>, key: string): string[] | undefined {
  const names = optional(record, key, listOf(isName, 1), 'a list of names such as ["x", "y"]');
  if (names !== undefined && new Set(names).size < names.length)
    throw new ParasolError("invalid-problem", `${key} has a name twice`);
  return names;
}

export function readGeometry(kernels: Kernels, input: unknown): GeometryInput {
  const record = recordOf(input);
  const text = optional(record, "equation", isString, "a string") ?? "";
  const stated = optionalNames(record, "coordinates");
  if (stated === undefined && /'|\bd\w+\/d\w/.test(text)) return readDifferential(kernels, text);

  const { left, right } = parseRelation(text, stated ?? USUAL_COORDINATES);
  const scope = Scope.empty(kernels);
  const coordinates = (stated ?? defaultCoordinates(namesIn([left, right]))).map((name) => scope.variable(name));
  const { num } = scope.numeratorOf({ left, right });
  scope.requireRationalIn(coordinates);
  if (coordinates.length < 2) throw new ParasolError("invalid-problem", "the equation needs at least two coordinates");
  if (!coordinates.some((v) => num.has(v)))
    throw new ParasolError("invalid-problem", "the equation does not depend on its coordinates");
  const rationalIn = (optionalNames(record, "rationalIn") ?? [])
    .map((name) => scope.variable(name))
    .filter((v) => !coordinates.includes(v));
  return { scope, polynomial: scope.reader.field.of(num), coordinates, rationalIn };
}
