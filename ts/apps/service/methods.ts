// The methods of the protocol. `npm run schema` writes docs/protocol.schema.json from these types.
import type * as api from "../../api/index.js";

export interface Settings extends api.TimeLimit {
  backend?: api.Backend;
  /** On standard streams and of a worker, asks for `progress` notifications. */
  progress?: boolean;
}

export interface Description extends api.Report {
  /** The protocol's version. */
  protocol?: number;
  /** The protocol's methods. */
  methods?: string[];
  /** The names that a problem's `method` may have. */
  solvers?: string[];
}

/** Polynomials travel as text in the plain syntax. */
export interface InRing extends Settings, api.RingOptions {
  variables: readonly string[];
}

export interface Unary extends InRing {
  f: string;
}

export interface Binary extends Unary {
  g: string;
}

export interface OfIdeal extends InRing {
  ideal: readonly string[];
  certify?: boolean;
}

export interface Factors {
  unit: string;
  factors: { base: string; exponent: number }[];
}

/** The integers are decimal strings, since JSON numbers would round them. */
export interface TermRecord {
  exponents: number[];
  numerator: string;
  denominator: string;
}

export interface RingMethods {
  "polynomial.expand": { params: Unary; result: api.Report & { value?: string } };
  "polynomial.terms": { params: Unary; result: api.Report & { value?: TermRecord[] } };
  "polynomial.degree": { params: Unary & { variable?: string }; result: api.Report & { value?: number } };
  "polynomial.derivative": { params: Unary & { variable: string }; result: api.Report & { value?: string } };
  "polynomial.factor": { params: Unary; result: api.Report & { value?: Factors } };
  "polynomial.squarefree": { params: Unary; result: api.Report & { value?: Factors } };
  "polynomial.divExact": { params: Binary; result: api.Report & { value?: string } };
  "polynomial.gcd": { params: Binary; result: api.Report & { value?: string } };
  "polynomial.pseudoRemainder": { params: Binary & { variable: string }; result: api.Report & { value?: string } };
  "polynomial.resultant": { params: Binary & { variable: string }; result: api.Report & { value?: string } };
  "polynomial.substitute": { params: Binary & { variable: string }; result: api.Report & { value?: string } };
  "ideal.groebner": { params: OfIdeal; result: api.Report & { value?: string[] } };
  "ideal.normalForm": { params: OfIdeal & { f: string }; result: api.Report & { value?: string } };
  "ideal.eliminate": { params: OfIdeal & { eliminate: readonly string[] }; result: api.Report & { value?: string[] } };
  "ideal.saturate": { params: OfIdeal & { f: string }; result: api.Report & { value?: string[] } };
  "ideal.dimension": { params: OfIdeal; result: api.Report & { value?: number } };
  "ideal.solve": {
    params: OfIdeal & { unknowns?: readonly string[] };
    result: api.Report & { value?: api.SystemSolution[] };
  };
  "ideal.solveNumerically": {
    params: OfIdeal & { digits?: number };
    result: api.Report & { value?: api.NumericSolution[] };
  };
}

/** The `params` and the `result` of each method of the protocol. */
export interface Methods extends RingMethods {
  /** With `warmUp`, the worker solves small equations while it is idle, which makes later answers quicker. */
  describe: { params: Settings & { warmUp?: boolean }; result: Description };
  solve: { params: api.SystemProblem & Settings & { steps?: boolean; attempts?: boolean }; result: api.Result };
  rationalize: { params: api.RationalizeProblem & Settings; result: api.RationalizeResult };
  format: { params: api.FormatProblem & Settings; result: api.FormatResult };
  formatSolutions: { params: api.FormatSolutionsProblem & Settings; result: api.FormatResult };
  verify: { params: api.VerifyProblem & Settings; result: api.VerifyResult };
  evaluate: { params: api.EvaluateProblem & Settings; result: api.TableResult };
  /** A table by Taylor's method. With an `integrand` in place of the equation, it is `antiderivative`. */
  integrate: {
    params: (api.IntegrateProblem | api.AntiderivativeProblem) & Settings;
    result: api.TableResult & api.AntiderivativeResult;
  };
  plot: { params: api.PlotProblem & Settings; result: api.PlotResult };
  factorAbsolutely: { params: api.GeometryProblem & Settings; result: api.FactorsResult };
  genus: { params: api.GeometryProblem & Settings; result: api.GenusResult };
  parametrize: { params: api.ParametrizeProblem & Settings; result: api.ParametrizeResult };
  trace: { params: api.TraceProblem & Settings; result: api.TraceResult };
  reduce: { params: api.ReduceProblem & Settings; result: api.ReduceResult };
  planar: { params: api.PlanarProblem & Settings; result: api.PlanarResult };
  factor: { params: api.FactorProblem & Settings; result: api.FactorResult };
  gcd: { params: api.GcdProblem & Settings; result: api.PolynomialResult };
  resultant: { params: api.ResultantProblem & Settings; result: api.PolynomialResult };
  groebner: { params: api.GroebnerProblem & Settings; result: api.GroebnerResult };
  roots: { params: api.RootsProblem & Settings; result: api.RootsResult };
  antiderivative: { params: api.AntiderivativeProblem & Settings; result: api.AntiderivativeResult };
}

/** The name of a method of the protocol. */
export type Method = keyof Methods;
