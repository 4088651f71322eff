// The requests and results of the geometry functions, which docs/geometry.md describes. Formulas are in the plain syntax.
import type { Report } from "../core/records.js";

/** A curve, surface or hypersurface, given by its equation. */
export interface GeometryProblem {
  equation: string;
  /** Every other name is a generic parameter. */
  coordinates?: readonly string[];
}

/** What `parametrize` takes. */
export interface ParametrizeProblem extends GeometryProblem {
  /** Parameters of the equation that must not end up under a radical. */
  rationalIn?: readonly string[];
  /** Allows radicals where no rational parametrization is found. */
  radicals?: boolean;
  /** A parametrization to check, one formula for each coordinate, in place of a search. */
  point?: readonly string[];
  /** The parametrization's own variables. The default is t for a curve, and s, t or t1, t2, … otherwise. */
  parameters?: readonly string[];
}

/** A plane curve given by a parametrization. */
export interface TraceProblem {
  point: readonly string[];
  /** The default is t. */
  parameter?: string;
  /** The default is x and y. */
  coordinates?: readonly string[];
}

/** Symbols that formulas use, each with an equation that may use those before it. */
export interface Auxiliaries {
  auxiliary: string[];
  equations: string[];
}

/** It stands for all its conjugates, which the roots of its auxiliaries' equations give. */
export interface AbsoluteFactor extends Auxiliaries {
  polynomial: string;
  exponent: number;
  conjugates: number;
  genus?: number;
}

/** What `factorAbsolutely` returns. */
export interface FactorsResult extends Report {
  coordinates?: string[];
  factors?: AbsoluteFactor[];
  absolutelyIrreducible?: boolean;
}

/** What `genus` returns. */
export interface GenusResult extends FactorsResult {
  /** If the curve is absolutely irreducible. Each factor has its own in any case. */
  genus?: number;
}

/** Formulas for the coordinates of a curve or hypersurface, in new parameters. */
export interface Parametrization extends Auxiliaries {
  kind: "rational" | "radical";
  method: string;
  parameters: string[];
  point: string[];
  /** The parameters in terms of the coordinates. For the model w^2 = p(t), t and then w. Absent if there is none. */
  inverse?: string[];
  /** For a rational one: how many values of the parameters give a general point. */
  tracingIndex?: number;
  /** For a rational one of a curve: the affine points that no finite parameter gives. */
  missedPoints?: string[][];
}

/** What `parametrize` returns. The status `none` is a proof that there is no rational parametrization. */
export interface ParametrizeResult extends Report {
  coordinates?: string[];
  /** For a curve. */
  genus?: number;
  parametrization?: Parametrization;
}

/** What `trace` returns. */
export interface TraceResult extends Report {
  /** The implicit equation. */
  equation?: string;
  tracingIndex?: number;
  /** A proper parametrization of the same curve, and what to put for its parameter to get the given one. */
  proper?: { point: string[]; substitution: string };
  missedPoints?: string[][];
}
