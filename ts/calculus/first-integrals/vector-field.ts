// Searches, by linear algebra, for the rational first integrals of a vector field and for its eigenfunctions.
import { commonField } from "../../algebra/fields/evaluate.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import {
  combination,
  linearRelations,
  monomial,
  monomialsOf,
  withoutDenominators,
} from "../../algebra/linear/relations.js";
import { rootsInField } from "../../algebra/factor/roots.js";
import { sampledRelations } from "../../algebra/modular/sampled-relations.js";
import { fromCoefficients } from "../../algebra/polynomials/univariate.js";
import { totalDegree } from "../../kernel/order.js";
import type { Variable } from "../../kernel/polynomial.js";
import { highestDerivative, type JetEquation } from "../../differential/jets.js";

/** The systems are dense. Those for eigenfunctions are solved exactly and repeatedly, so they must be smaller. */
const MAX_UNKNOWNS_FOR_INTEGRALS = 330;
const MAX_UNKNOWNS_FOR_EIGENFUNCTIONS = 60;

/** P with the derivative k·P. */
export interface Eigenfunction {
  readonly k: Fraction;
  readonly P: Fraction;
}

function exponentsUpTo(count: number, degree: number): number[][] {
  if (count === 0) return [[]];
  return Array.from({ length: degree + 1 }, (_, e) =>
    exponentsUpTo(count - 1, degree - e).map((rest) => [...rest, e]),
  ).flat();
}

/** Σ components[k]·∂/∂variables[k]. */
export class VectorField {
  constructor(
    readonly variables: readonly Variable[],
    readonly components: readonly Fraction[],
  ) {}

  /** The total derivative on an ordinary equation of degree one, in its variable and its lower derivatives. */
  static of(equation: JetEquation): VectorField {
    const {
      polynomial,
      polynomial: { field },
      jets,
    } = equation;
    const lower = Array.from({ length: jets.order(polynomial) }, (_, k) => jets.nth(k));
    return new VectorField(
      [jets.variables[0], ...lower],
      [field.one, ...lower.slice(1).map((v) => field.variable(v)), highestDerivative(equation)],
    );
  }

  derivative(f: Fraction): Fraction {
    return combination(
      commonField(this.components),
      this.components,
      this.variables.map((v) => f.partial(v)),
    );
  }

  /** A basis of the linear relations, over the constants, among rational functions of the variables. */
  relations(functions: readonly Fraction[]): (readonly Fraction[])[] {
    const field = commonField(this.components);
    return linearRelations(field, withoutDenominators(field, functions), this.variables);
  }

  /** Of the numerators whose degree exceeds the denominator's by at most `excess`; null if there are more than `limit`. */
  private exponentsOver(denominator: Fraction, excess: number, limit: number): number[][] | null {
    const { variables } = this;
    const degree =
      excess + Math.max(...monomialsOf(denominator, variables).map(({ exponents }) => totalDegree(exponents)));
    const count = variables.reduce((size, _, k) => (size * (degree + k + 1)) / (k + 1), 1);
    return count > limit ? null : exponentsUpTo(variables.length, degree);
  }

  /** The first integrals over this denominator that are not constant, the shortest first. The excess is lowered to fit. */
  integralsOver(denominator: Fraction, excess: number): Fraction[] {
    const { variables, components } = this;
    const field = commonField(components);
    const all = this.exponentsOver(denominator, excess, MAX_UNKNOWNS_FOR_INTEGRALS);
    if (all === null) return excess > 0 ? this.integralsOver(denominator, excess - 1) : [];
    const cofactor = this.derivative(denominator).div(denominator);
    const { support, nullity } = sampledRelations(field, variables, all, (map) => {
      const { target } = map;
      const values = [cofactor, ...components].map((f) => map.apply(f)).filter((value) => value !== null);
      if (values.length <= components.length) return null;
      const rates = variables.map((v, k) => target.mul(values[k + 1], target.inv(map.valueOf(v))));
      return all.map((exponents) =>
        exponents.reduce(
          (product, e, k) => target.mul(product, map.valueOf(variables[k], e)),
          exponents.reduce((sum, e, k) => target.add(sum, target.mul(e, rates[k])), target.neg(values[0])),
        ),
      );
    });
    // The denominator itself is one solution.
    if (nullity < 2) return [];
    const terms = support.map((exponents) => monomial(field, variables, exponents));
    return this.relations(terms.map((term) => this.derivative(term).sub(term.mul(cofactor))))
      .map((weights) => combination(field, weights, terms).div(denominator))
      .filter((f) => variables.some((v) => f.has(v)))
      .sort((a, b) => a.termCount - b.termCount);
  }

  /** The largest subspace of their span that the derivative maps into itself. */
  private invariantPart(basis: readonly Fraction[]): readonly Fraction[] {
    if (basis.length === 0) return basis;
    const kept = this.relations([...basis, ...basis.map((f) => this.derivative(f))]).map((weights) =>
      combination(basis[0].field, weights.slice(basis.length), basis),
    );
    return kept.length === basis.length ? basis : this.invariantPart(kept);
  }

  /** Those over this denominator, with k ≠ 0 in the field of constants; the shortest first. */
  eigenfunctionsOver(denominator: Fraction, excess: number): Eigenfunction[] {
    const field = commonField(this.components);
    const all = this.exponentsOver(denominator, excess, MAX_UNKNOWNS_FOR_EIGENFUNCTIONS) ?? [];
    const basis = this.invariantPart(
      all.map((exponents) => monomial(field, this.variables, exponents).div(denominator)),
    );
    if (basis.length < 2) return [];
    // The eigenvalues are the roots of the relation among the derivatives of a general element.
    const chain = [field.sum(basis.map((f, j) => f.mul(j * j + 1)))];
    while (chain.length <= basis.length) chain.push(this.derivative(chain[chain.length - 1]));
    return field.pool
      .withScratch((z) => rootsInField(fromCoefficients(field, this.relations(chain)[0], z), z))
      .filter((k) => !k.isZero)
      .flatMap((k) =>
        this.relations(basis.map((f) => this.derivative(f).sub(f.mul(k)))).map((weights) => ({
          k,
          P: combination(field, weights, basis),
        })),
      )
      .sort((a, b) => a.P.termCount - b.P.termCount);
  }
}
