// Faugère's F4 modulo the current prime. A run can keep its matrices, without the rows that came to nothing, as a
// trace. Replaying that at another prime is linear algebra alone.
import { residue } from "../integer/integer";
import { Block } from "../memory/block";
import { negMod, prime } from "../modular/field";
import { scale } from "../modular/vector";
import { Element } from "./element";
import { Matrix, MatrixBuilder } from "./matrix";
import { MonomialTable } from "./monomials";
import { Basis } from "./pairs";
import { BatchReducer, Echelon } from "./reduce";

/** The element with these coefficients on the matrix's free columns, from `first` on, after an optional leading term. */
function elementFrom(matrix: Matrix, first: i32, coefficients: Block<u32>, lead: i32 = -1): Element {
  let length = i32(lead >= 0);
  for (let k = first; k < matrix.freeCount; k++) length += i32(coefficients[k - first] != 0);
  const element = new Element(Block.allocate<i32>(length), length);
  element.monomials[0] = lead;
  element.residues[0] = 1;
  for (let k = first, i = i32(lead >= 0); k < matrix.freeCount; k++) {
    if (coefficients[k - first] == 0) continue;
    element.monomials[i] = matrix.monomials[matrix.freeColumns[k]];
    element.residues[i++] = coefficients[k - first];
  }
  return element;
}

/** Overwrites the element's residues from its term `term` on. False if a coefficient falls outside its monomials. */
function refill(element: Element, term: i32, matrix: Matrix, first: i32, coefficients: Block<u32>): bool {
  for (let k = first; k < matrix.freeCount; k++) {
    const expected = term < element.length && element.monomials[term] == matrix.monomials[matrix.freeColumns[k]];
    if (expected) element.residues[term++] = coefficients[k - first];
    else if (coefficients[k - first] != 0) return false;
  }
  return true;
}

/** A matrix and the elements that it gave. */
class Round {
  constructor(public matrix: Matrix, public results: Element[]) {}
}

export class F4 {
  /** The reduced basis, by rising leading monomial. */
  result: Element[] = [];
  private rounds: Round[] = [];
  private lastMatrix: Matrix | null = null;

  constructor(private table: MonomialTable, private generators: Element[], private tracing: bool) {}

  private reduceGenerators(): void {
    for (let k = 0; k < this.generators.length; k++) {
      const generator = this.generators[k];
      for (let i = 0; i < generator.length; i++) generator.residues[i] = residue(generator.integers[i], prime);
    }
  }

  run(): F4 {
    const basis = new Basis(this.table);
    const builder = new MatrixBuilder(this.table);
    this.reduceGenerators();
    for (let k = 0; k < this.generators.length; k++) builder.addTarget(this.generators[k]);
    while (this.extend(basis, builder.finish(basis.minimalElements()))) builder.addPairs(basis.takeLowestPairs(), basis);
    this.interreduce(basis.minimalElements(), builder);
    return this;
  }

  /** Adds the matrix's new elements to the basis, and returns whether there is more to do. */
  private extend(basis: Basis, matrix: Matrix): bool {
    const echelon = new Echelon(matrix);
    const results: Element[] = [];
    for (let lead = 0; lead < matrix.freeCount; lead++) {
      const row = echelon.rows[lead];
      if (row === null) continue;
      results.push(elementFrom(matrix, lead, row));
      basis.insert(results[results.length - 1]);
    }
    if (this.tracing && results.length > 0) {
      matrix.targets = echelon.useful;
      matrix.entries = matrix.entries.copy(matrix.entryCount);
      this.rounds.push(new Round(matrix, results));
    }
    const isUnitIdeal = results.length > 0 && this.table.totalDegrees[results[results.length - 1].lead] == 0;
    return !isUnitIdeal && basis.pairs.length > 0;
  }

  /** The reduced element with the leading monomial m is m minus the normal form of m. */
  private interreduce(minimal: Element[], builder: MatrixBuilder): void {
    const leads = Block.allocate<i32>(minimal.length);
    for (let k = 0; k < minimal.length; k++) leads[k] = minimal[k].lead;
    const order = this.table.order(leads, minimal.length);
    for (let k = minimal.length - 1; k >= 0; k--) {
      const monomial = new Element(leads.from(order[k]), 1);
      monomial.residues[0] = 1;
      builder.addTarget(monomial);
    }
    const matrix = builder.finish(minimal);
    const reducer = new BatchReducer(matrix);
    for (let k = 0; k < minimal.length; k++) {
      const tail = reducer.remainder(k);
      scale(tail, negMod(1), matrix.freeCount);
      this.result.push(elementFrom(matrix, 0, tail, matrix.targets[k].element.lead));
    }
    this.lastMatrix = matrix;
  }

  /** Recomputes the result's residues at the current prime. False if the computation takes another course there. */
  replay(): bool {
    this.reduceGenerators();
    for (let r = 0; r < this.rounds.length; r++) {
      const matrix = this.rounds[r].matrix;
      const results = this.rounds[r].results;
      const echelon = new Echelon(matrix);
      if (echelon.useful.length != results.length) return false;
      for (let lead = 0, k = 0; lead < matrix.freeCount; lead++) {
        const row = echelon.rows[lead];
        if (row !== null && !refill(results[k++], 0, matrix, lead, row)) return false;
      }
    }
    const matrix = this.lastMatrix!;
    const reducer = new BatchReducer(matrix);
    for (let k = 0; k < this.result.length; k++) {
      const tail = reducer.remainder(k);
      scale(tail, negMod(1), matrix.freeCount);
      if (!refill(this.result[k], 1, matrix, 0, tail)) return false;
    }
    return true;
  }
}
