// The public parametrization of curves and hypersurfaces. Each one is checked before it is returned.
import { absoluteFactors } from "../../algebra/factor/absolute.js";
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import type { Tower } from "../../algebra/fields/tower.js";
import { Notation } from "../../expression/notation.js";
import { analyseCurve } from "../../geometry/curve.js";
import { hyperellipticModel } from "../../geometry/hyperelliptic.js";
import { liesOn, type Definition, type Hypersurface } from "../../geometry/hypersurface.js";
import { radicalParametrization, satisfiesByRadicals, type RadicalParametrization } from "../../geometry/radical.js";
import { isParametrizationOf } from "../../geometry/surfaces/check.js";
import { parametrize as findRational } from "../../geometry/surfaces/parametrize.js";
import { hasFullRank, inverseOf, missedPoints } from "../../geometry/tracing.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import type { Variable } from "../../kernel/polynomial.js";
import { guarded, type Ending } from "../core/guard.js";
import type { Report, TimeLimit } from "../core/records.js";
import { isString, listOf, optional, recordOf } from "../core/validate.js";
import { optionalNames, readGeometry, type GeometryInput } from "./geometry-input.js";
import type { Parametrization, ParametrizeResult } from "./geometry-records.js";

type Fields = Omit<ParametrizeResult, keyof Report>;

interface Found extends Partial<RadicalParametrization> {
  point: readonly Fraction[];
  method: string;
  inverse?: readonly Fraction[] | null;
  tracingIndex?: number;
  formalOver?: Tower;
  definitions?: readonly Definition[];
}

function invalid(message: string): never {
  throw new ParasolError("invalid-problem", message);
}

function parametersFor({ scope, coordinates }: GeometryInput, stated: readonly string[] | undefined): Variable[] {
  const count = coordinates.length - 1;
  const isNew = (name: string): boolean => !scope.reader.bindings.has(name);
  if (stated !== undefined && (stated.length !== count || !stated.every(isNew)))
    invalid(`parameters must be ${count} names that the equation does not use`);
  const usual = ["s", "t"].slice(-count);
  const numbered = Array.from({ length: count + scope.reader.bindings.size }, (_, k) => `t${k + 1}`)
    .filter(isNew)
    .slice(0, count);
  return (stated ?? (usual.length === count && usual.every(isNew) ? usual : numbered)).map((name) =>
    scope.variable(name),
  );
}

function checkSupplied(input: GeometryInput, formulas: readonly string[], parameters: readonly Variable[]): Found {
  const { scope, coordinates } = input;
  if (formulas.length !== coordinates.length)
    invalid(`point must have ${coordinates.length} formulas, one for each coordinate`);
  const names = parameters.map((t) => scope.nameOf(t));
  const point = formulas.map((text) => scope.parse(text, names)).map((f) => f.in(scope.reader.field));
  scope.requireRationalIn(parameters);
  if (point.some((f) => coordinates.some((v) => f.dependsOn(v))))
    invalid("the point's formulas may not use the coordinates");
  if (!hasFullRank(point, parameters))
    invalid(
      `the point does not vary in ${parameters.length === 1 ? names[0] : `${names.length} independent directions with ${names.join(", ")}`}`,
    );
  if (!liesOn(input, point)) invalid("the point does not satisfy the equation");
  const { index, inverse } = inverseOf(input, point, parameters);
  return { point, method: "supplied", inverse, tracingIndex: index };
}

function byRadicals(surface: Hypersurface, parameters: readonly Variable[], genus: number | undefined): Found | null {
  const w = surface.polynomial.field.pool.fresh();
  const model = genus ? hyperellipticModel(surface, parameters[0], w) : null;
  const found =
    model === null
      ? radicalParametrization(surface, parameters)
      : {
          ...model,
          parameters,
          radicals: [{ variable: w, index: 2, radicand: model.radicand }],
          method: "hyperelliptic",
        };
  if (found !== null && !satisfiesByRadicals(surface, found))
    throw new ParasolError("internal", "a parametrization failed its check");
  return found;
}

function describe(
  { scope, coordinates }: GeometryInput,
  parameters: readonly Variable[],
  found: Found,
): Parametrization {
  const { point, method, inverse, radicals = [], tracingIndex } = found;
  const notation = new Notation(scope.reader.names, [
    ...radicals.map(({ variable }) => variable).reverse(),
    ...parameters,
    ...coordinates,
  ]);
  const show = (f: Fraction): string => notation.format(f);
  const { auxiliary, equations } = notation.nameGenerators(found.formalOver ?? commonField(point));
  const defined = notation.introduceRoots(found.definitions ?? []);
  auxiliary.push(...defined.auxiliary);
  equations.push(...defined.equations);
  for (const { variable, index, radicand } of radicals) {
    auxiliary.push(notation.introduce(variable, "w", radicals.length > 1 ? 1 : 0));
    equations.push(`${auxiliary[auxiliary.length - 1]}^${index} = ${show(radicand)}`);
  }
  return {
    kind: radicals.length > 0 ? "radical" : "rational",
    method,
    parameters: parameters.map((t) => scope.nameOf(t)),
    point: point.map(show),
    auxiliary,
    equations,
    ...(inverse ? { inverse: inverse.map(show) } : {}),
    ...(tracingIndex === undefined ? {} : { tracingIndex }),
    ...(radicals.length === 0 && parameters.length === 1
      ? { missedPoints: missedPoints(point, parameters[0]).map((missed) => missed.map(show)) }
      : {}),
  };
}

function search(
  surface: Hypersurface,
  parameters: readonly Variable[],
  allowRadicals: boolean,
  fields: Fields,
): Found | Ending {
  const curve = parameters.length === 1 ? analyseCurve(surface, parameters[0]) : null;
  if (curve !== null) fields.genus = curve.genus;
  const message = `none of the methods finds a ${allowRadicals ? "rational or radical" : "rational"} parametrization, though one may exist`;
  const rational = curve ? curve.parametrization : findRational({ ...surface, allowsFormal: true }, parameters);
  if (rational !== null && !isParametrizationOf(surface, rational))
    throw new ParasolError("internal", "a parametrization failed its check");
  if (rational !== null) return { ...rational, tracingIndex: 1 };
  if (!allowRadicals && curve?.genus) return { status: "none", message: `the curve has genus ${curve.genus}` };
  return (allowRadicals ? byRadicals(surface, parameters, curve?.genus) : null) ?? { status: "unsolved", message };
}

export function parametrize(kernels: Kernels, problem: unknown, limit?: TimeLimit): ParametrizeResult {
  return guarded<Fields>(kernels, limit, {}, (fields) => {
    const record = recordOf(problem);
    const given = readGeometry(kernels, record);
    const formulas = optional(record, "point", listOf(isString, 2), "a list of formulas, one for each coordinate");
    const allowRadicals = optional(record, "radicals", (value) => typeof value === "boolean", "true or false") ?? false;
    const parameters = parametersFor(given, optionalNames(record, "parameters"));
    fields.coordinates = given.coordinates.map((v) => given.scope.nameOf(v));
    const [{ base }, ...others] = absoluteFactors(given.polynomial, given.coordinates);
    if (others.length > 0 || base.field !== given.polynomial.field) {
      return {
        status: "none",
        message: "the equation has several factors over the algebraic numbers, and no one parametrization covers them",
      };
    }
    const input = { ...given, polynomial: base };
    const found =
      formulas === undefined
        ? search(input, parameters, allowRadicals, fields)
        : checkSupplied(input, formulas, parameters);
    if ("status" in found) return found;
    fields.parametrization = describe(input, parameters, found);
    return { status: "solved" };
  });
}
