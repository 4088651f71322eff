// Exponentials and powers multiply, so an equation may depend on fewer products of them than there are generators.
// The exponents of its terms, less those of any one, span a lattice whose basis gives those products.
import { squarefreeFactors } from "../../algebra/factor/squarefree.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { monomialsOf } from "../../algebra/linear/relations.js";
import { DifferentialField } from "../../differential/field.js";
import { rootIndex } from "../../differential/generators.js";
import type { Variable } from "../../kernel/polynomial.js";
import type { SlopeField } from "./first-integral.js";

type Exponents = readonly number[];

/** The terms of polynomials that matter only up to a common factor, in a basis of their lattice. */
export class MonomialLattice {
  /** In echelon form, with positive pivots and small entries above them. */
  readonly basis: number[][] = [];
  private readonly origin: Exponents;

  constructor(
    private readonly polynomials: readonly Fraction[],
    private readonly atoms: readonly Variable[],
  ) {
    const all = polynomials.flatMap((f) => monomialsOf(f, atoms)).map(({ exponents }) => exponents);
    this.origin = all[0];
    let rows = all.map((exponents) => lessMultiple(exponents, this.origin, 1));
    for (let k = 0; k < atoms.length; k++) {
      const live = (): number[][] => rows.filter((row) => row[k] !== 0).sort((a, b) => Math.abs(a[k]) - Math.abs(b[k]));
      while (live().length > 1) {
        const [pivot] = live();
        rows = rows.map((row) => (row === pivot ? row : lessMultiple(row, pivot, Math.trunc(row[k] / pivot[k]))));
      }
      const found = live().at(0);
      if (found === undefined) continue;
      rows = rows.filter((row) => row !== found);
      const pivot = found.map((e) => e * Math.sign(found[k]));
      this.basis.forEach((row, j) => (this.basis[j] = lessMultiple(row, pivot, Math.floor(row[k] / pivot[k]))));
      this.basis.push(pivot);
    }
  }

  /** The polynomials, up to a common factor, with these values for the products of the basis. */
  images(values: readonly Fraction[]): Fraction[] {
    return this.polynomials.map((f) =>
      f.field.sum(
        monomialsOf(f, this.atoms).map(({ exponents, coefficient }) => {
          let rest = lessMultiple(exponents, this.origin, 1);
          return this.basis.reduce((term, row, j) => {
            const k = row.findIndex((e) => e !== 0);
            const multiple = rest[k] / row[k];
            rest = lessMultiple(rest, row, multiple);
            return term.mul(values[j].pow(multiple));
          }, coefficient);
        }),
      ),
    );
  }
}

function lessMultiple(a: Exponents, b: Exponents, multiple: number): number[] {
  return a.map((e, k) => e - multiple * b[k]);
}

/** f with one exponential in place of several, if it has them in only one product. */
function withMergedExponentials(functions: DifferentialField, f: Fraction, variables: readonly Variable[]): Fraction {
  const entries = functions
    .within(f)
    .filter(([, { name, args }]) => name === "exp" && variables.some((v) => functions.dependsOn(args[0], v)));
  if (entries.length < 2) return f;
  const lattice = new MonomialLattice(
    [f.field.of(f.num), f.field.of(f.den)],
    entries.map(([v]) => v),
  );
  if (lattice.basis.length !== 1) return f;
  const exponent = f.field.sum(entries.map(([, { args }], k) => args[0].mul(lattice.basis[0][k])));
  const [above, below] = lattice.images([functions.exp(exponent)]);
  return above.div(below);
}

/** f on the branch where a root of a perfect power is its base, as y is for sqrt(y²). */
function withoutPerfectRoots(functions: DifferentialField, f: Fraction): Fraction {
  return functions.within(f).reduce((g, [v, generator]) => {
    const index = rootIndex(generator);
    const [radicand] = generator.args;
    if (index === null || radicand.isNumber || radicand.num.unit !== 1n || radicand.den.unit !== 1n) return g;
    const parts = [radicand.num, radicand.den].map((p) => squarefreeFactors(p));
    if (parts.flat().some(({ exponent }) => exponent % index !== 0)) return g;
    const [above, below] = parts.map((part) =>
      g.field.product(part.map(({ base, exponent }) => g.field.of(base).pow(exponent / index))),
    );
    return g.at(v, above.div(below)) ?? g;
  }, f);
}

/** The same equation in as few generators as its slope shows. */
export function withFewestGenerators(flow: SlopeField): SlopeField {
  const functions = new DifferentialField(flow.slope.field);
  return {
    ...flow,
    slope: withMergedExponentials(functions, withoutPerfectRoots(functions, flow.slope), [flow.x, flow.y]),
  };
}
