// The records of the requests about polynomials and antiderivatives, which docs/library.md describes.
import type { Report } from "../core/records.js";
import type { NumericSolution } from "../rings/numeric.js";
import type { Order } from "../rings/ring.js";
import type { SystemSolution } from "../rings/system.js";

interface RingFields {
  /** All the names, greatest first. If absent, they are those of the text, in alphabetical order. */
  variables?: readonly string[];
  /** A prime below 2^31. Without it the coefficients are rational. */
  modulus?: number;
}

/** What `factor` takes. */
export interface FactorProblem extends RingFields {
  /** Over Q it may also be a quotient of polynomials. */
  polynomial: string;
}

/** What `factor` returns. */
export interface FactorResult extends Report {
  variables?: string[];
  /** The whole product, such as `2*(x - 1)^2*(x + 1)`. */
  product?: string;
  /** The constant factor. */
  unit?: string;
  /** The irreducible factors. Those of a denominator have negative exponents. */
  factors?: { base: string; exponent: number }[];
}

/** What `gcd` takes. */
export interface GcdProblem extends RingFields {
  /** A list, or one text with commas between them. An equation stands for the difference of its sides. */
  polynomials: string | readonly string[];
}

/** What `resultant` takes: two polynomials. */
export interface ResultantProblem extends GcdProblem {
  /** The one to eliminate. The default is x, or the only name that both polynomials have. */
  variable?: string;
}

/** What `gcd` and `resultant` return. */
export interface PolynomialResult extends Report {
  variables?: string[];
  /** For a resultant, the variable that was eliminated. */
  variable?: string;
  polynomial?: string;
}

/** What `groebner` takes: the generators of an ideal. */
export interface GroebnerProblem extends GcdProblem {
  /** The default is grevlex. */
  order?: Order;
  /** Keeps only the part of the ideal that is free of these variables. */
  eliminate?: readonly string[];
  /** Over Q, proves the basis, where the default checks it modulo an independent prime. */
  certify?: boolean;
}

/** What `groebner` returns. */
export interface GroebnerResult extends Report {
  variables?: string[];
  /** Reduced and monic, by rising leading monomial. */
  basis?: string[];
}

/** What `roots` takes. */
export interface RootsProblem {
  /** Between polynomials or their quotients: a list, or one text with commas. A bare formula is set to zero. */
  equations: string | readonly string[];
  /** They are inferred if absent. Every other name is a generic parameter. */
  unknowns?: readonly string[];
  /** The significant digits of the numeric values. The default is 15. */
  digits?: number;
}

/** What `roots` returns. The status is `none` if the equations have no common root. */
export interface RootsResult extends Report {
  unknowns?: string[];
  parameters?: string[];
  /** Every root, exactly. Square roots are written out, and other algebraic numbers are auxiliary symbols. */
  exact?: SystemSolution[];
  /** Every root once, the real ones first. Absent if there are parameters or infinitely many roots. */
  numeric?: NumericSolution[];
}

/** What `antiderivative` takes. */
export interface AntiderivativeProblem {
  /** A formula, which may end in its differential, as in `x*exp(x) dx`. */
  integrand: string;
  /** The default is x, or else the only name, or else t. */
  variable?: string;
  /** The names of arbitrary functions. */
  functions?: readonly string[];
  /** Names to be read whole and as parameters. */
  parameters?: readonly string[];
}

/** What `antiderivative` returns. The status is `unsolved` if an `Integral` is left. */
export interface AntiderivativeResult extends Report {
  /** As it was read. */
  integrand?: string;
  variable?: string;
  /** Without a constant of integration. Its derivative has been checked to be the integrand. */
  antiderivative?: string;
  /** Algebraic numbers in it. Any common root of `equations` may be taken for them. */
  auxiliary?: string[];
  equations?: string[];
  /** Conditions on the parameters, such as `n + 1 != 0`. */
  assumptions?: string[];
  verified?: "exact" | "numeric";
}
