// The polynomial rings that the library hands out, with their ideals.
import { eliminate, groebnerBasis, independentVariables, saturate } from "../../algebra/ideal/basis.js";
import { ParasolError } from "../../kernel/errors.js";
import { isPrime } from "../../kernel/integers.js";
import type { Kernels } from "../../kernel/kernels.js";
import { leadingTerm, type MonomialOrder } from "../../kernel/order.js";
import type { Polynomial as KernelPolynomial } from "../../kernel/polynomial.js";
import { RingElement, type Polynomial } from "./polynomial.js";
import { RingContext } from "./ring-context.js";
import { solveInRing, type SystemSolution } from "./system.js";
import { isName } from "../core/validate.js";

/** A list of lists of variables is a block order: grevlex within each, and earlier blocks first. */
export type Order = "grevlex" | "lex" | readonly (readonly string[])[];

export interface RingOptions {
  /** A prime below 2^31. Without it the coefficients are rational. */
  modulus?: number;
  /** The default is grevlex. */
  order?: Order;
}

export interface IdealOptions {
  /** Overrides the ring's order. */
  order?: Order;
  /** Over Q, proves the basis, where the default checks it modulo an independent prime. */
  certify?: boolean;
}

/** An ideal is given by any generators. A basis is reduced and monic, by rising leading monomial. */
export interface PolynomialRing {
  readonly variables: readonly string[];
  /** 0 over Q. */
  readonly modulus: number;
  parse(text: string): Polynomial;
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
  solve(equations: readonly Polynomial[], unknowns?: readonly string[]): SystemSolution[];
}

function invalid(message: string): never {
  throw new ParasolError("invalid-argument", message);
}

/** Null stands for absent, as it does in a record. */
function optionsOf<Options extends object>(options: Options | undefined): Partial<Options> {
  if (typeof (options ?? {}) !== "object" || Array.isArray(options)) invalid("the options must be a record");
  return Object.fromEntries(Object.entries(options ?? {}).filter(([, value]) => value !== null)) as Partial<Options>;
}

function blocksOf(order: Order, variables: readonly string[]): MonomialOrder {
  if (order === "grevlex" || order === "lex")
    return order === "lex" ? variables.map((_, v) => [v]) : [[...variables.keys()]];
  const isPartition =
    Array.isArray(order) && order.every(Array.isArray) && order.flat().sort().join() === variables.toSorted().join();
  if (!isPartition) invalid('order must be "grevlex", "lex", or lists that have each variable once');
  return order.filter((block) => block.length > 0).map((block) => block.map((name: string) => variables.indexOf(name)));
}

export function createRing(kernels: Kernels, names: readonly string[], ringOptions?: RingOptions): PolynomialRing {
  const { modulus = 0, order: ringOrder = "grevlex" } = optionsOf(ringOptions);
  if (!Array.isArray(names) || names.length === 0 || !names.every(isName) || new Set(names).size < names.length) {
    invalid('a ring needs a list of distinct variable names, such as ["x", "y"]');
  }
  if (modulus !== 0 && !(Number.isInteger(modulus) && modulus < 2 ** 31 && isPrime(modulus)))
    invalid("modulus must be a prime below 2^31");
  const variables = Object.freeze([...names]);
  const context = new RingContext(kernels, variables, modulus, blocksOf(ringOrder, variables));
  const { ring } = context.field;

  const numerator = (p: Polynomial): KernelPolynomial => RingElement.valueIn(context, p).num;
  const generators = (ideal: readonly Polynomial[]): KernelPolynomial[] =>
    Array.isArray(ideal) ? ideal.map(numerator) : invalid("an ideal is a list of polynomials");
  const indices = (list: readonly string[]): number[] =>
    Array.isArray(list)
      ? [...new Set(list)].map((name) => context.indexOf(name))
      : invalid("expected a list of variables");
  const orderOf = (options?: IdealOptions): MonomialOrder => blocksOf(optionsOf(options).order ?? ringOrder, variables);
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

  return {
    variables,
    modulus,
    parse: (text) => new RingElement(context, context.parse(text)),
    groebner: (ideal, options) => monic(basisOf(ideal, options), options),
    normalForm(polynomial, ideal, options) {
      const { num, den } = RingElement.valueIn(context, polynomial);
      const [{ remainder, scale }] = kernels.normalForms([num], basisOf(ideal, options), orderOf(options));
      return new RingElement(context, context.ratio(remainder, den.scale(scale)));
    },
    eliminate: (ideal, eliminated, options) =>
      monic(
        eliminate(ring, generators(ideal), indices(eliminated), orderOf(options), optionsOf(options).certify ?? false),
        options,
      ),
    saturate: (ideal, polynomial, options) =>
      monic(
        saturate(ring, generators(ideal), numerator(polynomial), orderOf(options), optionsOf(options).certify ?? false),
        options,
      ),
    dimension(ideal, options) {
      const { certify } = optionsOf(options);
      const all = [...variables.keys()];
      return independentVariables(ring, basisOf(ideal, { order: "grevlex", certify }), [all], all)?.length ?? -1;
    },
    solve: (equations, unknowns = variables) =>
      modulus === 0
        ? solveInRing(context, generators(equations), indices(unknowns))
        : invalid("systems are solved over Q only"),
  };
}
