import type { Backend } from "../kernel/kernels.js";
import { METHOD_NAMES } from "../strategy/methods.js";
import { antiderivative } from "./algebra/antiderivative.js";
import { factor, gcd, groebner, resultant } from "./algebra/polynomials.js";
import type {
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
import { roots } from "./algebra/roots.js";
import { format, type FormatProblem, type FormatResult, type FormatSolutionsProblem } from "./core/format.js";
import { withTextRead } from "./core/reading.js";
import type { Problem, Result, SolveOptions, SystemProblem, TimeLimit } from "./core/records.js";
import { factorAbsolutely, genus, trace } from "./geometry/curves.js";
import type {
  FactorsResult,
  GenusResult,
  GeometryProblem,
  ParametrizeProblem,
  ParametrizeResult,
  TraceProblem,
  TraceResult,
} from "./geometry/geometry-records.js";
import { parametrize } from "./geometry/parametrize.js";
import { planar, type PlanarProblem, type PlanarResult } from "./geometry/planar.js";
import { rationalize, type RationalizeProblem, type RationalizeResult } from "./geometry/rationalize.js";
import { reduce, type ReduceProblem, type ReduceResult } from "./geometry/reduce.js";
import type {
  EvaluateProblem,
  IntegrateProblem,
  PlotProblem,
  PlotResult,
  TableResult,
  VerifyProblem,
  VerifyResult,
} from "./numeric/records.js";
import { evaluate, integrate } from "./numeric/tables.js";
import { verify } from "./numeric/verify.js";
import { plot } from "./plot/plot.js";
import { contextOf, ringIn, type PolynomialRing, type RingOptions } from "./rings/ring.js";
import { toFunction, type FunctionOptions, type SolutionFunction } from "./solutions/function.js";
import { toTree, type SolutionChoice, type Tree } from "./solutions/tree.js";
import { loadKernels, solverOn } from "./solver.js";

/** What `load` takes. */
export interface LoadOptions {
  /** "wasm" is the default; "ts" is the pure TypeScript baseline. */
  backend?: Backend;
}

/** The solver and its algebra. Calls block the thread; `parasol/client` runs them on workers. */
export interface Engine {
  /** The kernels in use. */
  readonly backend: Backend;
  /** The names that a problem's `method` may have. */
  readonly methods: readonly string[];
  /** Never throws: bad input gives a result with the status `error`. */
  solve(problem: string | Problem | SystemProblem, options?: SolveOptions): Result;
  /** Whether a solution satisfies an equation, and whether it is general. */
  verify(problem: VerifyProblem, options?: TimeLimit): VerifyResult;
  /** Values of a solution along one branch. It is asynchronous because it may have to fetch MPFR. */
  evaluate(problem: EvaluateProblem, options?: TimeLimit): Promise<TableResult>;
  /** Values of the solution of an initial value problem, by Taylor's method. For the integral of a formula, see `antiderivative`. */
  integrate(problem: IntegrateProblem, options?: TimeLimit): Promise<TableResult>;
  /** An SVG of the solutions over the direction field, or of the components or the phase portrait of a system. */
  plot(problem: string | PlotProblem, options?: TimeLimit): PlotResult;
  /** A rational change of the variables that removes the radical coefficients, or a proof that there is none. */
  rationalize(problem: string | RationalizeProblem, options?: TimeLimit): RationalizeResult;
  /** An equation, or one of a solution, as text, LaTeX, MathJSON, or code for another system. */
  format(problem: string | FormatProblem, options?: TimeLimit): FormatResult;
  /** All solutions of a result as one text that pastes into another system, declarations included. */
  formatSolutions(problem: FormatSolutionsProblem, options?: TimeLimit): FormatResult;
  /** The equations of one solution of a result as trees, or the one tree of a text. Throws a ParasolError on bad input. */
  toTree(result: Result, options?: SolutionChoice): Tree[];
  toTree(text: string): Tree;
  /** One solution of a result as a function of numbers. Throws a ParasolError on bad input. */
  toFunction(result: Result, options?: FunctionOptions): SolutionFunction;
  /** The irreducible factors of a polynomial, over Q or modulo a prime. */
  factor(problem: string | FactorProblem, options?: TimeLimit): FactorResult;
  /** The greatest common divisor of two or more polynomials. */
  gcd(problem: string | readonly string[] | GcdProblem, options?: TimeLimit): PolynomialResult;
  /** The resultant of two polynomials in one of their variables. */
  resultant(problem: string | readonly string[] | ResultantProblem, options?: TimeLimit): PolynomialResult;
  /** The reduced Gröbner basis of an ideal. */
  groebner(problem: string | readonly string[] | GroebnerProblem, options?: TimeLimit): GroebnerResult;
  /** The roots of a system of polynomial equations, exactly and to any number of digits. */
  roots(problem: string | readonly string[] | RootsProblem, options?: TimeLimit): RootsResult;
  /** An indefinite integral, verified by differentiation. */
  antiderivative(problem: string | AntiderivativeProblem, options?: TimeLimit): AntiderivativeResult;
  /** The polynomials in these variables, over Q or modulo a prime. */
  ring(variables: readonly string[], options?: RingOptions): PolynomialRing;
  /** The factors of an equation over the algebraic closure. Like those below, it reports as `solve` does. */
  factorAbsolutely(problem: string | GeometryProblem, options?: TimeLimit): FactorsResult;
  /** The genus of a plane curve, or of each of its factors. */
  genus(problem: string | GeometryProblem, options?: TimeLimit): GenusResult;
  /** Finds a parametrization of a curve or hypersurface, or checks a supplied one. */
  parametrize(problem: string | ParametrizeProblem, options?: TimeLimit): ParametrizeResult;
  /** The implicit equation and the tracing index of a parametrized plane curve, and a proper parametrization of it. */
  trace(problem: TraceProblem, options?: TimeLimit): TraceResult;
  /** Ritt's remainder of a differential polynomial by an ordinary equation. */
  reduce(problem: ReduceProblem, options?: TimeLimit): ReduceResult;
  /** The rational first integral or the invariant curves of a planar rational system, and its algebraic solutions. */
  planar(problem: PlanarProblem, options?: TimeLimit): PlanarResult;
}

/** Starts an engine. One serves any number of problems. */
export async function load({ backend = "wasm" }: LoadOptions = {}): Promise<Engine> {
  const kernels = await loadKernels(backend);
  return {
    backend,
    methods: METHOD_NAMES,
    ...solverOn(kernels),
    verify: (problem, options) => withTextRead(kernels, problem, options, (record) => verify(kernels, record, options)),
    evaluate: (problem, options) =>
      withTextRead(kernels, problem, options, (record) => evaluate(kernels, record, options)),
    integrate: (problem, options) =>
      withTextRead(kernels, problem, options, (record) => integrate(kernels, record, options)),
    plot: (problem, options) => withTextRead(kernels, problem, options, (record) => plot(kernels, record, options)),
    rationalize: (problem, options) => rationalize(kernels, problem, options),
    format: (problem, options) => format(kernels, problem, options),
    ring: (variables, options) => ringIn(contextOf(kernels, variables, options)),
    factor: (problem, options) => factor(kernels, problem, options),
    gcd: (problem, options) => gcd(kernels, problem, options),
    resultant: (problem, options) => resultant(kernels, problem, options),
    groebner: (problem, options) => groebner(kernels, problem, options),
    roots: (problem, options) => roots(kernels, problem, options),
    antiderivative: (problem, options) => antiderivative(kernels, problem, options),
    toTree,
    toFunction: (result, options) => toFunction(kernels, result, options),
    factorAbsolutely: (problem, options) => factorAbsolutely(kernels, problem, options),
    genus: (problem, options) => genus(kernels, problem, options),
    parametrize: (problem, options) => parametrize(kernels, problem, options),
    trace: (problem, options) => trace(kernels, problem, options),
    reduce: (problem, options) => reduce(kernels, problem, options),
    planar: (problem, options) => planar(kernels, problem, options),
  };
}
