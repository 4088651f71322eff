// The ring methods of the protocol: polynomials in and out as text.
import { endingOf, millisecondsSince } from "../../api/core/guard.js";
import {
  ParasolError,
  type Engine,
  type Factorization,
  type Polynomial,
  type PolynomialRing,
  type Report,
} from "../../api/index.js";
import type { Factors, InRing, OfIdeal, RingMethods } from "./methods.js";

type Operations = {
  [M in keyof RingMethods]: (
    ring: PolynomialRing,
    params: RingMethods[M]["params"],
  ) => RingMethods[M]["result"]["value"];
};

function factorsOf({ unit, factors }: Factorization): Factors {
  return { unit: String(unit), factors: factors.map(({ base, exponent }) => ({ base: String(base), exponent })) };
}

function idealOf(ring: PolynomialRing, { ideal }: OfIdeal): Polynomial[] {
  if (!Array.isArray(ideal)) throw new ParasolError("invalid-argument", "ideal must be a list of polynomials");
  return ideal.map((text) => ring.parse(text));
}

export const RING_OPERATIONS: Operations = {
  "polynomial.expand": (ring, { f }) => String(ring.parse(f)),
  "polynomial.terms": (ring, { f }) =>
    ring
      .parse(f)
      .terms()
      .map((term) => ({ ...term, numerator: String(term.numerator), denominator: String(term.denominator) })),
  "polynomial.degree": (ring, { f, variable }) => ring.parse(f).degree(variable),
  "polynomial.derivative": (ring, { f, variable }) => String(ring.parse(f).derivative(variable)),
  "polynomial.factor": (ring, { f }) => factorsOf(ring.parse(f).factor()),
  "polynomial.squarefree": (ring, { f }) => factorsOf(ring.parse(f).squarefree()),
  "polynomial.divExact": (ring, { f, g }) => String(ring.parse(f).divExact(ring.parse(g))),
  "polynomial.gcd": (ring, { f, g }) => String(ring.parse(f).gcd(ring.parse(g))),
  "polynomial.pseudoRemainder": (ring, { f, g, variable }) =>
    String(ring.parse(f).pseudoRemainder(ring.parse(g), variable)),
  "polynomial.resultant": (ring, { f, g, variable }) => String(ring.parse(f).resultant(ring.parse(g), variable)),
  "polynomial.substitute": (ring, { f, g, variable }) => String(ring.parse(f).substitute(variable, ring.parse(g))),
  "ideal.groebner": (ring, params) => ring.groebner(idealOf(ring, params), params).map(String),
  "ideal.normalForm": (ring, params) => String(ring.normalForm(ring.parse(params.f), idealOf(ring, params), params)),
  "ideal.eliminate": (ring, params) => ring.eliminate(idealOf(ring, params), params.eliminate, params).map(String),
  "ideal.saturate": (ring, params) => ring.saturate(idealOf(ring, params), ring.parse(params.f), params).map(String),
  "ideal.dimension": (ring, params) => ring.dimension(idealOf(ring, params), params),
  "ideal.solve": (ring, params) => ring.solve(idealOf(ring, params), params.unknowns),
  "ideal.solveNumerically": (ring, params) => ring.solveNumerically(idealOf(ring, params), params),
};

/** A ring throws on bad input, where the protocol reports it as `solve` does. */
export function runInRing(engine: Engine, method: keyof RingMethods, params: InRing): Report & { value?: unknown } {
  const operation = RING_OPERATIONS[method] as (ring: PolynomialRing, params: InRing) => unknown;
  const start = performance.now();
  try {
    return {
      status: "solved",
      value: operation(engine.ring(params.variables, params), params),
      ms: millisecondsSince(start),
    };
  } catch (error) {
    return { ...endingOf(error), ms: millisecondsSince(start) };
  }
}
