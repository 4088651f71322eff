// Planar rational systems s′ = M(s, t), t′ = N(s, t): first integrals, invariant curves, and algebraic solutions.
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { coprimeParts } from "../../algebra/factor/primitive.js";
import type { Extension } from "../../algebra/fields/tower.js";
import { invariantCurves } from "../../calculus/first-integrals/invariant-curves.js";
import { Notation } from "../../expression/notation.js";
import { sum, symbol } from "../../expression/tree.js";
import { ParasolError } from "../../kernel/errors.js";
import type { Kernels } from "../../kernel/kernels.js";
import { solutionOnCurve, type PlanarSystem } from "../../methods/first-order/algebraic/planar.js";
import { MAX_DEGREE } from "../../methods/first-order/algebraic/series.js";
import { firstIntegralOfSystem } from "../../methods/first-order/algebraic/surface.js";
import { Scope, optionalNames } from "./geometry-input.js";
import type { Auxiliaries } from "./geometry-records.js";
import { guarded } from "../core/guard.js";
import type { Report, TimeLimit } from "../core/records.js";
import { isName, isPositiveInteger, isString, listOf, optional, recordOf } from "../core/validate.js";

const DEFAULT_DEGREE = 3;

/** What `planar` takes: a rational vector field in the plane. */
export interface PlanarProblem {
  /** The derivatives of the two coordinates, as rational functions of them. */
  system: readonly string[];
  /** The default is x and y. */
  coordinates?: readonly string[];
  /** The independent variable. The default is t. */
  time?: string;
  /** The bound on the first integral's degree and on the curves'. The default is 3. */
  degree?: number;
}

/** It stands for its conjugates too. */
export interface InvariantCurve extends Auxiliaries {
  polynomial: string;
}

/** A solution that is not constant. Without auxiliaries that depend on time, it is rational. */
export interface PlanarSolution extends Auxiliaries {
  kind: "general" | "particular";
  point: string[];
  constants: string[];
}

/** What `planar` returns. */
export interface PlanarResult extends Report {
  /** Null if it is proved that none has the degree. */
  firstIntegral?: string | null;
  /** Without a first integral, all the irreducible ones up to the degree. With one, they are the factors of its level curves. */
  invariantCurves?: InvariantCurve[];
  /** The algebraic solutions on those curves, or on a general level curve. */
  solutions?: PlanarSolution[];
}

function readSystem(scope: Scope, record: Record<string, unknown>): PlanarSystem {
  const formulas = optional(record, "system", listOf(isString, 2), "a list of two formulas") ?? [];
  const names = optionalNames(record, "coordinates") ?? ["x", "y"];
  if (formulas.length !== 2 || names.length !== 2)
    throw new ParasolError("invalid-problem", "a planar system has two coordinates, and a formula for each");
  const coordinates = names.map((name) => scope.variable(name));
  const time = scope.variable(
    optional(record, "time", isName, "a name such as t") ?? (names.includes("t") ? "x" : "t"),
  );
  const rates = formulas.map((text) => scope.parse(text, names)).map((rate) => rate.in(scope.reader.field));
  scope.requireRationalIn(coordinates);
  if (coordinates.includes(time) || rates.some((rate) => rate.dependsOn(time)))
    throw new ParasolError("invalid-problem", "the system may not depend on its time variable");
  if (rates.every((rate) => rate.isZero)) throw new ParasolError("invalid-problem", "both derivatives are zero");
  return { coordinates, rates, time };
}

export function planar(kernels: Kernels, problem: unknown, limit?: TimeLimit): PlanarResult {
  return guarded<Omit<PlanarResult, keyof Report>>(kernels, limit, {}, (fields) => {
    const record = recordOf(problem, "system");
    const scope = Scope.empty(kernels);
    const system = readSystem(scope, record);
    const { coordinates, rates, time } = system;
    const degree = optional(record, "degree", isPositiveInteger, "a positive integer") ?? DEFAULT_DEGREE;
    if (degree > MAX_DEGREE) throw new ParasolError("limit", `the degree is at most ${MAX_DEGREE}`);
    const { field, names } = scope.reader;
    const [level, shift] = [field.pool.fresh(), field.pool.fresh()];
    const newLevels = (values: readonly Fraction[]): Extension[] =>
      commonField(values).levels.slice(field.levels.length);

    const integral = firstIntegralOfSystem(rates, coordinates, degree);
    fields.firstIntegral = integral && new Notation(names, coordinates).format(integral[0].div(integral[1]));
    let curves = integral === null ? [] : [integral[0].sub(integral[1].mul(field.variable(level)))];
    if (integral === null) {
      curves = invariantCurves(
        { field, coordinates, components: coprimeParts(rates[0].div(rates[1]), coordinates) },
        degree,
      );
      fields.invariantCurves = curves.map((curve) => {
        const notation = new Notation(names, coordinates);
        const auxiliaries = notation.introduceRoots(newLevels([curve]));
        return { polynomial: notation.format(curve), ...auxiliaries };
      });
    }
    fields.solutions = [];
    for (const point of curves.map((curve) => solutionOnCurve(system, curve)).filter((found) => found !== null)) {
      const notation = new Notation(names, [time]);
      const constants = (integral === null ? [shift] : [level, shift]).map((constant) =>
        notation.introduce(constant, "C", 1),
      );
      notation.define(time, sum([symbol(scope.nameOf(time)), symbol(constants[constants.length - 1])]));
      const auxiliaries = notation.introduceRoots(newLevels(point));
      fields.solutions.push({
        kind: integral === null ? "particular" : "general",
        point: point.map((f) => notation.format(f)),
        constants,
        ...auxiliaries,
      });
    }
    return { status: "solved" };
  });
}
