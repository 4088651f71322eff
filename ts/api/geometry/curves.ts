// The geometry functions that describe a curve: its absolute factors, its genus, and what a parametrization traces.
import { absoluteFactors } from "../../algebra/factor/absolute.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { Notation } from "../../expression/notation.js";
import { genusOf } from "../../geometry/function-field.js";
import { liesOn } from "../../geometry/hypersurface.js";
import { implicitEquation, missedPoints, properReparametrization, tracingIndex } from "../../geometry/tracing.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { Scope, optionalNames, readGeometry, type GeometryInput } from "./geometry-input.js";
import type { AbsoluteFactor, FactorsResult, GenusResult, TraceResult } from "./geometry-records.js";
import { guarded } from "../core/guard.js";
import type { Report, TimeLimit } from "../core/records.js";
import { isName, isString, listOf, optional, recordOf } from "../core/validate.js";

type Fields<T> = Omit<T, keyof Report>;

function describeFactors(
  { scope, polynomial, coordinates }: GeometryInput,
  fields: Fields<FactorsResult>,
  extra: (base: Fraction) => Partial<AbsoluteFactor>,
): void {
  fields.coordinates = coordinates.map((v) => scope.nameOf(v));
  fields.factors = absoluteFactors(polynomial, coordinates).map(({ base, exponent }) => {
    const notation = new Notation(scope.reader.names, coordinates);
    const levels = base.field.levels.slice(polynomial.field.levels.length);
    const auxiliaries = notation.introduceRoots(levels);
    return {
      polynomial: notation.format(base),
      exponent,
      conjugates: levels.at(0)?.degree ?? 1,
      ...auxiliaries,
      ...extra(base),
    };
  });
  fields.absolutelyIrreducible =
    fields.factors.length === 1 && fields.factors[0].conjugates * fields.factors[0].exponent === 1;
}

export function factorAbsolutely(kernels: Kernels, problem: unknown, limit?: TimeLimit): FactorsResult {
  return guarded<Fields<FactorsResult>>(kernels, limit, {}, (fields) => {
    describeFactors(readGeometry(kernels, problem), fields, () => ({}));
    return { status: "solved" };
  });
}

export function genus(kernels: Kernels, problem: unknown, limit?: TimeLimit): GenusResult {
  return guarded<Fields<GenusResult>>(kernels, limit, {}, (fields) => {
    const input = readGeometry(kernels, problem);
    const { coordinates } = input;
    if (coordinates.length !== 2)
      throw new ParasolError(
        "invalid-problem",
        `a plane curve has two coordinates, not ${coordinates.length}; say which they are`,
      );
    describeFactors(input, fields, (polynomial) => ({ genus: genusOf({ polynomial, coordinates }) }));
    if (fields.absolutelyIrreducible) fields.genus = fields.factors?.[0].genus;
    return { status: "solved" };
  });
}

export function trace(kernels: Kernels, problem: unknown, limit?: TimeLimit): TraceResult {
  return guarded<Fields<TraceResult>>(kernels, limit, {}, (fields) => {
    const record = recordOf(problem, "point");
    const formulas = optional(record, "point", listOf(isString, 2), "a list of two formulas") ?? [];
    const name = optional(record, "parameter", isName, "a name such as t") ?? "t";
    const names = optionalNames(record, "coordinates") ?? ["x", "y"];
    if (formulas.length !== 2 || names.length !== 2)
      throw new ParasolError("invalid-problem", "a plane curve has two coordinates, and a formula for each");
    const scope = Scope.empty(kernels);
    const [coordinates, t] = [names.map((each) => scope.variable(each)), scope.variable(name)];
    const point = formulas.map((text) => scope.parse(text, [name])).map((f) => f.in(scope.reader.field));
    scope.requireRationalIn([t]);
    if (coordinates.some((v) => v === t || point.some((f) => f.dependsOn(v))))
      throw new ParasolError("invalid-problem", "the formulas may not use the coordinates' names");
    if (!point.some((f) => f.has(t))) throw new ParasolError("invalid-problem", `the point does not depend on ${name}`);

    const notation = new Notation(scope.reader.names, [...coordinates, t]);
    const show = (f: Fraction): string => notation.format(f);
    const proper = properReparametrization(point, t);
    const polynomial = implicitEquation(proper.point, t, coordinates);
    if (
      !liesOn({ polynomial, coordinates }, point) ||
      !proper.point.every((f, k) => f.substitute(t, proper.substitution).equals(point[k]))
    ) {
      throw new ParasolError("internal", "an implicit equation failed its check");
    }
    fields.equation = `${show(polynomial)} = 0`;
    fields.tracingIndex = tracingIndex(point, t);
    fields.proper = { point: proper.point.map(show), substitution: show(proper.substitution) };
    fields.missedPoints = missedPoints(point, t).map((missed) => missed.map(show));
    return { status: "solved" };
  });
}
