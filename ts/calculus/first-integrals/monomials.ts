// Exponentials and powers multiply, so an equation may depend on fewer products of them than there are generators.
// The exponents of its terms, less those of any one, span a lattice whose basis gives those products.
import { squarefreeFactors } from "../../algebra/factor/squarefree.js";
import type { Fraction } from "../../algebra/fields/fraction.js";
import { monomialsOf } from "../../algebra/linear/relations.js";
import { DifferentialField } from "../../differential/field.js";
import { rootIndex } from "../../differential/generators.js";
import type { Variable } from "../../kernel/polynomial.js";
import { commonMeasure, mergedArgument } from "../integrate/exponential.js";
import type { LogTerm } from "../integrate/primitive.js";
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

/** The same for powers with symbolic exponents, which become one power if those are multiples of one. */
function withMergedPowers(functions: DifferentialField, f: Fraction, variables: readonly Variable[]): Fraction {
  const entries = functions
    .within(f)
    .filter(([, { kind, args }]) => kind === "power" && variables.some((v) => functions.dependsOn(args[0], v)));
  if (entries.length < 2) return f;
  const lattice = new MonomialLattice(
    [f.field.of(f.num), f.field.of(f.den)],
    entries.map(([v]) => v),
  );
  if (lattice.basis.length !== 1) return f;
  const terms = entries.map(([, { args }], k): LogTerm => ({
    name: "log",
    argument: args[0],
    coefficient: args[1].mul(lattice.basis[0][k]),
  }));
  const measure = commonMeasure(terms.map(({ coefficient }) => coefficient));
  if (measure === null) return f;
  const [above, below] = lattice.images([functions.power(mergedArgument(terms, measure), measure)]);
  return above.div(below);
}

/** f with one logarithm in place of those that it has only in a sum with one of y. */
function withMergedLogarithms(functions: DifferentialField, f: Fraction, { x, y }: SlopeField): Fraction {
  const logs = functions
    .within(f)
    .filter(([, { name, args }]) => name === "log" && [x, y].some((v) => functions.dependsOn(args[0], v)));
  const [first] = logs.find(([v]) => functions.generators.hasInside(v, y)) ?? [];
  if (first === undefined || logs.length < 2) return f;
  const terms = logs
    .map(([v, { args }]) => ({
      v,
      name: "log" as const,
      argument: args[0],
      coefficient: f.partial(v).div(f.partial(first)),
    }))
    .filter(({ coefficient }) => coefficient.isNumber);
  const measure = terms.length > 1 ? commonMeasure(terms.map(({ coefficient }) => coefficient)) : null;
  if (measure === null) return f;
  const merged = functions.call("log", mergedArgument(terms, measure)).mul(measure);
  return terms.reduce((g, { v }) => (v === first ? g : g.substitute(v, 0)), f).substitute(first, merged);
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
  const merged = [withMergedExponentials, withMergedPowers].reduce(
    (f, merge) => merge(functions, f, [flow.x, flow.y]),
    withoutPerfectRoots(functions, flow.slope),
  );
  return { ...flow, slope: withMergedLogarithms(functions, merged, flow) };
}
