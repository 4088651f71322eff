// Faugère's F4 modulo a prime: all the pairs of the least degree are reduced together, as the rows of one matrix.
import { dividesMonomial, totalDegree, type MonomialOrder } from "../order.js";
import { compareExponents, type Polynomial } from "../polynomial.js";
import { Monomials, type Monomial } from "./monomials.js";
import { Pairs, type Pair } from "./pairs.js";
import { WordField } from "./residues.js";

/** From the greatest monomial down. */
interface Element {
  readonly monomials: readonly Monomial[];
  readonly residues: Int32Array;
}

/** The terms of an element, by column. */
interface Row {
  readonly columns: Int32Array;
  readonly residues: Int32Array;
}

class Matrix {
  /** By column, from the greatest down. */
  private readonly monomials: Monomial[] = [];
  /** By column, a monic row that leads there. */
  private readonly pivots: (Row | undefined)[];
  private readonly targets: Row[];

  /** Symbolic preprocessing: every monomial that a reducer's leading one divides gets a pivot, unless it is given one. */
  constructor(
    private readonly field: WordField,
    table: Monomials,
    targets: readonly Element[],
    pivots: Map<Monomial, Element>,
    reducers: readonly Element[],
  ) {
    const { monomials } = this;
    const meet = (element: Element): void => {
      field.deadline.tick(element.monomials.length);
      for (const monomial of element.monomials) if (monomial.column < 0) monomial.column = monomials.push(monomial);
    };
    for (const element of [...targets, ...pivots.values()]) meet(element);
    for (const monomial of monomials) {
      const reducer = pivots.has(monomial)
        ? undefined
        : reducers.findLast((g) => dividesMonomial(g.monomials[0].exponents, monomial.exponents));
      if (reducer === undefined) continue;
      const multiple = { monomials: table.multiple(reducer.monomials, monomial), residues: reducer.residues };
      pivots.set(monomial, multiple);
      meet(multiple);
    }
    monomials.sort((a, b) => compareExponents(b.key, a.key)).forEach((monomial, column) => (monomial.column = column));
    const rowOf = ({ monomials: own, residues }: Element): Row => ({
      columns: residues.map((_, i) => own[i].column),
      residues,
    });
    this.targets = targets.map(rowOf);
    this.pivots = monomials.map((monomial) => pivots.get(monomial)).map((pivot) => pivot && rowOf(pivot));
    for (const monomial of monomials) monomial.column = -1;
  }

  /** What the pivots leave of a row. */
  private remainder(row: Row): Row {
    const { field } = this;
    const sums = new Int32Array(this.monomials.length);
    row.columns.forEach((column, i) => (sums[column] = row.residues[i]));
    const left: number[] = [];
    for (let column = row.columns[0]; column < sums.length; column++) {
      if (sums[column] === 0) continue;
      const pivot = this.pivots[column];
      if (pivot === undefined) {
        left.push(column);
        continue;
      }
      const [{ columns, residues }, c] = [pivot, sums[column]];
      field.deadline.tick(columns.length);
      for (let i = 1; i < columns.length; i++)
        sums[columns[i]] = field.sub(sums[columns[i]], field.mul(c, residues[i]));
    }
    return { columns: new Int32Array(left), residues: new Int32Array(left.map((column) => sums[column])) };
  }

  private elementOf({ columns, residues }: Row): Element {
    return { monomials: Array.from(columns, (column) => this.monomials[column]), residues };
  }

  get remainders(): Element[] {
    return this.targets.map((row) => this.elementOf(this.remainder(row)));
  }

  /** The new rows of the reduced echelon form, by falling leading monomial. */
  echelon(): Element[] {
    const found: Row[] = [];
    for (const target of this.targets) {
      const { columns, residues } = this.remainder(target);
      if (columns.length === 0) continue;
      found.push(
        (this.pivots[columns[0]] = { columns, residues: this.field.scaled(residues, this.field.inverse(residues[0])) }),
      );
    }
    const reduced = found
      .sort((a, b) => b.columns[0] - a.columns[0])
      .map((row) => {
        this.pivots[row.columns[0]] = undefined;
        return (this.pivots[row.columns[0]] = this.remainder(row));
      });
    return reduced.reverse().map((row) => this.elementOf(row));
  }
}

/** Of the multiples that lead with one lcm, the first is the pivot and the others are targets. */
function rowsOfPairs(
  pairs: readonly Pair<Element>[],
  table: Monomials,
): [targets: Element[], pivots: Map<Monomial, Element>] {
  const byLcm = new Map<Monomial, Set<Element>>();
  for (const { first, second, lcm } of pairs)
    byLcm.set(lcm, (byLcm.get(lcm) ?? new Set<Element>()).add(first).add(second));
  const multiples = [...byLcm].map(([lcm, elements]) =>
    [...elements].map(({ monomials, residues }) => ({ monomials: table.multiple(monomials, lcm), residues })),
  );
  return [multiples.flatMap((rows) => rows.slice(1)), new Map(multiples.map(([pivot]) => [pivot.monomials[0], pivot]))];
}

export function f4(generators: readonly Polynomial[], order: MonomialOrder): Polynomial[] {
  const [{ ring }] = generators;
  const field = new WordField(ring.modulus, ring.kernels.deadline);
  const table = new Monomials(order);
  const basis = new Pairs<Element>(table);
  const extend = (targets: readonly Element[], pivots: Map<Monomial, Element>): void => {
    for (const element of new Matrix(field, table, targets, pivots, basis.minimal).echelon()) basis.insert(element);
  };
  const inputs = generators.filter((f) => !f.isZero).map((f) => table.read(f));
  extend(
    inputs.map(({ monomials, coefficients }) => ({ monomials, residues: new Int32Array(coefficients.map(Number)) })),
    new Map(),
  );
  while (basis.waiting.length > 0) {
    const degrees = basis.waiting.map(({ lcm }) => totalDegree(lcm.exponents));
    extend(...rowsOfPairs(basis.waiting.splice(degrees.indexOf(degrees[degrees.length - 1])), table));
  }

  // The reduced element with the leading monomial m is m minus the normal form of m.
  const { leads } = basis;
  const negated = leads.map((lead) => ({ monomials: [lead], residues: Int32Array.of(field.neg(1)) }));
  return new Matrix(field, table, negated, new Map(), basis.minimal).remainders.map(({ monomials, residues }, k) =>
    ring.fromTerms([
      { exponents: leads[k].exponents, coefficient: 1n },
      ...monomials.map(({ exponents }, i) => ({ exponents, coefficient: BigInt(residues[i]) })),
    ]),
  );
}
