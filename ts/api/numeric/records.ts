// The records of the numeric half, which docs/numeric.md describes.
import type { Properties } from "../../verify/properties.js";
import type { EquationFields, Report } from "../core/records.js";

/** A number, or a formula such as "1/3" or "pi + I", which is read exactly. */
export type Value = number | string;

interface NumericProblem extends EquationFields {
  conditions?: readonly string[];
  /** Of the parameters and constants. Under a key such as "f(x)" it is the formula for an arbitrary function. */
  values?: Readonly<Record<string, Value>>;
}

/** What `integrate` takes: an initial value problem, and the points at which its solution is wanted. */
export interface IntegrateProblem extends NumericProblem {
  /** Values of the variable. */
  at: readonly Value[];
  /** Without it the work is in doubles. */
  digits?: number;
}

/** What `evaluate` takes: an equation, the points, and conditions or values that single out a solution. */
export interface EvaluateProblem extends IntegrateProblem {
  /** The equations of a solution. Without it the equation is solved first. */
  solution?: string | readonly string[];
  auxiliary?: readonly string[];
  /** The variable and the unknown at a point of an implicit solution, which selects its branch. */
  point?: readonly Value[];
}

/** The values of one solution, or of one branch of it. */
export interface Table {
  /** The solution, unless the table is from Taylor's method. */
  equations?: string[];
  /** The variable and the unknowns, as decimals, in the order asked for. The points beyond a stop are left out. */
  rows: [string, string, ...string[]][];
  stops: { at: string; reason: string }[];
}

/** What `evaluate` and `integrate` return. */
export interface TableResult extends Report {
  /** The names of the variable and the unknowns. */
  columns?: [string, string, ...string[]];
  /** One for each solution or branch. */
  tables: Table[];
}

/** What `plot` takes. */
export interface PlotProblem extends NumericProblem {
  /** The least and greatest values of the variable, then of the unknown. Without it they are chosen from the solutions. */
  window?: readonly number[];
  /** Two autonomous equations of the first order have a phase portrait by default, and one of the second on request. */
  view?: "phase" | "time";
  /** The solutions through these points stand out. */
  through?: readonly (readonly number[])[];
  /** Those of a result record, which saves solving the equation for its singular solutions. */
  solutions?: readonly { kind: string; equations: readonly string[]; assumptions?: readonly string[] }[];
}

/** One line of a plot, as points in the coordinates of its window. */
export interface Curve {
  role: "family" | "chosen" | "singular" | "component";
  /** Of a component: the unknown of a system whose graph it is. */
  unknown?: string;
  points: [number, number][];
}

export interface Equilibrium {
  point: [number, number];
  /** That of the linearized system. */
  kind: "saddle" | "centre" | "degenerate" | "stable node" | "unstable node" | "stable focus" | "unstable focus";
}

/** What `plot` returns: the picture, and the curves in it. */
export interface PlotResult extends Report {
  svg?: string;
  /** The window, and where it lies in the picture, in the picture's units. */
  frame?: { window: number[]; left: number; top: number; width: number; height: number };
  curves?: Curve[];
  /** The direction field: the two coordinates of each point, and the slope there. */
  directions?: number[][];
  /** The initial and boundary points. */
  marks?: [number, number][];
  /** Whether the frame holds the phase plane, or a system's unknowns against the variable. */
  view?: "phase" | "time";
  /** Both, if the problem has a phase portrait. */
  views?: ("phase" | "time")[];
  /** Those in the window of a phase portrait. */
  equilibria?: Equilibrium[];
}

/** What `verify` takes: an equation or a system, and a proposed solution. */
export interface VerifyProblem extends EquationFields {
  /** One equation for the unknown, and one for each auxiliary symbol. Every other new name is a constant. */
  solution: string | readonly string[];
  auxiliary?: readonly string[];
}

/** What `verify` returns. The status `solved` means that it decided; `holds` is the decision. */
export interface VerifyResult extends Report {
  holds?: boolean;
  /** Whether its constants are enough for a general solution, or for a complete one of a partial equation. Absent if that has a higher order. */
  general?: boolean;
  constants?: string[];
  verified?: "exact" | "numeric";
  properties?: Properties;
}
