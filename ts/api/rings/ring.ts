// The polynomial rings that the library hands out, with their ideals.
import { eliminate, groebnerBasis, independentVariables, saturate } from "../../algebra/ideal/basis.js";
import { RING_LIMITS } from "../../expression/size.js";
import { ParasolError } from "../../kernel/errors.js";
import { isPrime } from "../../kernel/integers.js";
import type { Kernels } from "../../kernel/kernels.js";
import { leadingTerm, type MonomialOrder } from "../../kernel/order.js";
import type { Polynomial as KernelPolynomial } from "../../kernel/polynomial.js";
import { isName, timeoutInMilliseconds } from "../core/validate.js";
import type { OperationOptions } from "./limits.js";
import { checkedDigits, solveNumerically, type NumericSolution } from "./numeric.js";
import { RingElement, type Polynomial } from "./polynomial.js";
import { RingContext, optionsOf } from "./ring-context.js";
import { solveInRing, type SystemSolution } from "./system.js";

/** A list of lists of variables is a block order: grevlex within each, and earlier blocks first. */
export type Order = "grevlex" | "lex" | readonly (readonly string[])[];

/** The coefficients, the monomial order and the time limit of a ring. */
export interface RingOptions {
  /** A prime below 2^31. Without it the coefficients are rational. */
  modulus?: number;
  /** The default is grevlex. */
  order?: Order;
  /** In seconds, for each operation that gives no limit of its own. */
  timeout?: number;
}

/** The options of `solveNumerically`. */
export interface NumericOptions extends OperationOptions {
  /** Significant digits. The default is 15. */
  digits?: number;
}

/** The last argument of a ring's operations on ideals. */
export interface IdealOptions extends OperationOptions {
  /** Overrides the ring's order. */
  order?: Order;
  /** Over Q, proves the basis, where the default checks it modulo an independent prime. */
  certify?: boolean;
}

/** An ideal is given by any generators. A basis is reduced and monic, by rising leading monomial. */
export interface PolynomialRing {
  /** Greatest first. */
  readonly variables: readonly string[];
  /** 0 over Q. */
  readonly modulus: number;
  /** Reads and expands a polynomial in the ring's variables. */
  parse(text: string): Polynomial;
  /** The reduced Gröbner basis. */
  groebner(ideal: readonly Polynomial[], options?: IdealOptions): Polynomial[];
  /** The remainder by a Gröbner basis of the ideal. It is zero exactly for the ideal's members. */
  normalForm(polynomial: Polynomial, ideal: readonly Polynomial[], options?: IdealOptions): Polynomial;
  /** A basis of the ideal's polynomials that are free of these variables. */
  eliminate(ideal: readonly Polynomial[], variables: readonly string[], options?: IdealOptions): Polynomial[];
  /** A basis of ideal : polynomial^∞. */
  saturate(ideal: readonly Polynomial[], polynomial: Polynomial, options?: IdealOptions): Polynomial[];
  /** Of the set of zeros; −1 if that is empty. */
  dimension(ideal: readonly Polynomial[], options?: IdealOptions): number;
  /** The common zeros, over Q. Variables that are not among the unknowns are generic parameters. */
  solve(equations: readonly Polynomial[], unknowns?: readonly string[], options?: OperationOptions): SystemSolution[];
  /** Every complex zero, once, of a system over Q that has finitely many. The real ones come first. */
  solveNumerically(equations: readonly Polynomial[], options?: NumericOptions): NumericSolution[];
}

function invalid(message: string): never {
  throw new ParasolError("invalid-argument", message);
}

function blocksOf(order: Order, variables: readonly string[]): MonomialOrder {
  if (order === "grevlex" || order === "lex")
    return order === "lex" ? variables.map((_, v) => [v]) : [[...variables.keys()]];
  const isPartition =
    Array.isArray(order) && order.every(Array.isArray) && order.flat().sort().join() === variables.toSorted().join();
  if (!isPartition) invalid('order must be "grevlex", "lex", or lists that have each variable once');
  return order.filter((block) => block.length > 0).map((block) => block.map((name: string) => variables.indexOf(name)));
}

/** Checks the names and the options. */
export function contextOf(
  kernels: Kernels,
  names: readonly string[],
  ringOptions?: RingOptions,
  limits = RING_LIMITS,
): RingContext {
  const { modulus = 0, order: ringOrder = "grevlex", timeout } = optionsOf(ringOptions);
  if (!Array.isArray(names) || names.length === 0 || !names.every(isName) || new Set(names).size < names.length) {
    invalid('a ring needs a list of distinct variable names, such as ["x", "y"]');
  }
  if (modulus !== 0 && !(Number.isInteger(modulus) && modulus < 2 ** 31 && isPrime(modulus)))
    invalid("modulus must be a prime below 2^31");
  if (timeout !== undefined) timeoutInMilliseconds(timeout);
  const variables = Object.freeze([...names]);
  return new RingContext(kernels, variables, modulus, blocksOf(ringOrder, variables), timeout, limits);
}

export function ringIn(context: RingContext): PolynomialRing {
  const { variables, modulus } = context;
  const { ring } = context.field;
  const { kernels } = ring;

  const numerator = (p: Polynomial): KernelPolynomial => RingElement.valueIn(context, p).num;
  const generators = (ideal: readonly Polynomial[]): KernelPolynomial[] =>
    Array.isArray(ideal) ? ideal.map(numerator) : invalid("an ideal is a list of polynomials");
  const indices = (list: readonly string[]): number[] =>
    Array.isArray(list)
      ? [...new Set(list)].map((name) => context.indexOf(name))
      : invalid("expected a list of variables");
  const orderOf = (options?: IdealOptions): MonomialOrder => {
    const { order } = optionsOf(options);
    return order === undefined ? context.order : blocksOf(order, variables);
  };
  const basisOf = (ideal: readonly Polynomial[], options?: IdealOptions): KernelPolynomial[] =>
    groebnerBasis(ring, generators(ideal), orderOf(options), optionsOf(options).certify ?? false);
  const monic = (basis: readonly KernelPolynomial[], options?: IdealOptions): Polynomial[] =>
    basis.map(
      (p) =>
        new RingElement(
          context,
          context.ratio(p, modulus === 0 ? ring.constant(leadingTerm(p, orderOf(options)).coefficient) : ring.one),
        ),
    );

  const overQ = (equations: readonly Polynomial[]): KernelPolynomial[] =>
    modulus === 0 ? generators(equations) : invalid("systems are solved over Q only");
  const certifies = (options?: IdealOptions): boolean => optionsOf(options).certify ?? false;

  return {
    variables,
    modulus,
    parse: (text) => context.timed(undefined, () => new RingElement(context, context.parse(text))),
    groebner: (ideal, options) => context.timed(options, () => monic(basisOf(ideal, options), options)),
    normalForm: (polynomial, ideal, options) =>
      context.timed(options, () => {
        const { num, den } = RingElement.valueIn(context, polynomial);
        const [{ remainder, scale }] = kernels.normalForms([num], basisOf(ideal, options), orderOf(options));
        return new RingElement(context, context.ratio(remainder, den.scale(scale)));
      }),
    eliminate: (ideal, eliminated, options) =>
      context.timed(options, () =>
        monic(eliminate(ring, generators(ideal), indices(eliminated), orderOf(options), certifies(options)), options),
      ),
    saturate: (ideal, polynomial, options) =>
      context.timed(options, () =>
        monic(saturate(ring, generators(ideal), numerator(polynomial), orderOf(options), certifies(options)), options),
      ),
    dimension: (ideal, options) =>
      context.timed(options, () => {
        const all = [...variables.keys()];
        return (
          independentVariables(ring, basisOf(ideal, { order: "grevlex", certify: certifies(options) }), [all], all)
            ?.length ?? -1
        );
      }),
    solve: (equations, unknowns = variables, options) =>
      context.timed(options, () => solveInRing(context, overQ(equations), indices(unknowns))),
    solveNumerically(equations, options) {
      const digits = checkedDigits(optionsOf(options).digits);
      return context.timed(options, () => solveNumerically(context, overQ(equations), digits));
    },
  };
}
