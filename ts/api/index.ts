// Everything that the package exports. A name here stays for good.
export { ParasolError, TimeoutError, type ErrorCode } from "../kernel/errors.js";
export type { Backend } from "../kernel/kernels.js";
export type { Solution } from "../answer/listing.js";
export type { SolutionKind } from "../problem/candidate.js";
export type { SolutionClass } from "../problem/method.js";
export type { StepPart } from "../problem/step-parts.js";
export type { SolveProgress } from "../problem/steps.js";
export type { Properties } from "../verify/properties.js";
export { load, type Engine, type LoadOptions } from "./engine.js";
export type { Format, FormatProblem, FormatResult, FormatSolutionsProblem } from "./core/format.js";
export type {
  AbsoluteFactor,
  FactorsResult,
  GenusResult,
  GeometryProblem,
  Parametrization,
  ParametrizeProblem,
  ParametrizeResult,
  TraceProblem,
  TraceResult,
} from "./geometry/geometry-records.js";
export type {
  Curve,
  EvaluateProblem,
  IntegrateProblem,
  PlotProblem,
  PlotResult,
  Table,
  TableResult,
  Value,
  VerifyProblem,
  VerifyResult,
} from "./numeric/records.js";
export type {
  Case,
  Interpretation,
  Problem,
  Report,
  Result,
  SolveOptions,
  Status,
  SystemProblem,
  TimeLimit,
} from "./core/records.js";
export type { ReduceProblem, ReduceResult } from "./geometry/reduce.js";
export type { InvariantCurve, PlanarProblem, PlanarResult, PlanarSolution } from "./geometry/planar.js";
export type { Factorization, Polynomial, Term } from "./rings/polynomial.js";
export type { ChangeOfVariables, RationalizeProblem, RationalizeResult } from "./geometry/rationalize.js";
export type { OperationOptions } from "./rings/limits.js";
export type { NumericSolution } from "./rings/numeric.js";
export type { IdealOptions, NumericOptions, Order, PolynomialRing, RingOptions } from "./rings/ring.js";
export type { SystemSolution } from "./rings/system.js";
export type {
  AntiderivativeProblem,
  AntiderivativeResult,
  FactorProblem,
  FactorResult,
  GcdProblem,
  GroebnerProblem,
  GroebnerResult,
  PolynomialResult,
  ResultantProblem,
  RootsProblem,
  RootsResult,
} from "./algebra/records.js";
export type { FunctionOptions, SolutionFunction } from "./solutions/function.js";
export type { SolutionChoice, Tree } from "./solutions/tree.js";
