// A quadratic form in three variables over Z or K[x], made unimodular prime by prime and then reduced (D. Simon's method).
import type { EuclideanDomain } from "../algebra/factor/euclidean.js";
import type { Fraction } from "../algebra/fields/fraction.js";
import type { Matrix } from "../algebra/linear/matrix.js";
import type { Tower } from "../algebra/fields/tower.js";

const AXES = [0, 1, 2];

/** A square root that does not exist modulo a prime, which proves that the form has no zero. */
export interface Obstruction {
  prime: Fraction;
  nonSquare: Fraction;
}

export class TernaryForm {
  /** In the original coordinates. `gram` is proportional to the form on this basis. */
  readonly basis: Fraction[][];
  readonly gram: Fraction[][];

  constructor(
    private readonly field: Tower,
    gram: Matrix<Fraction>,
    private readonly domain: EuclideanDomain,
  ) {
    this.basis = AXES.map((i) => AXES.map((j) => (i === j ? field.one : field.zero)));
    this.gram = gram.map((row) => [...row]);
  }

  get determinant(): Fraction {
    const [[a, b, c], [, d, e], [, , f]] = this.gram;
    return a
      .mul(d.mul(f).sub(e.mul(e)))
      .sub(b.mul(b.mul(f).sub(c.mul(e).mul(2))))
      .sub(c.mul(c).mul(d));
  }

  private addMultiple(target: number, source: number, factor: Fraction): void {
    if (factor.isZero) return;
    for (const rows of [this.basis, this.gram])
      rows[target] = rows[target].map((entry, k) => entry.add(rows[source][k].mul(factor)));
    for (const row of this.gram) row[target] = row[target].add(row[source].mul(factor));
  }

  private scaleVector(target: number, factor: Fraction): void {
    for (const rows of [this.basis, this.gram]) rows[target] = rows[target].map((entry) => entry.mul(factor));
    for (const row of this.gram) row[target] = row[target].mul(factor);
  }

  private swap(i: number, j: number): void {
    for (const list of [this.basis, this.gram, ...this.gram] as unknown[][]) [list[i], list[j]] = [list[j], list[i]];
  }

  /** Changes the basis so that the vectors other than the returned ones are in the kernel modulo the prime. */
  private separateKernel(prime: Fraction): number[] {
    const { domain, gram } = this;
    const pivots: number[] = [];
    for (const i of AXES) {
      const pivot = AXES.find((j) => !pivots.includes(j) && !domain.remainder(gram[i][j], prime).isZero);
      if (pivot === undefined) continue;
      pivots.push(pivot);
      const inverse = domain.inverse(gram[i][pivot], prime);
      const factors = AXES.map((k) =>
        pivots.includes(k) ? this.field.zero : domain.remainder(gram[i][k].mul(inverse).neg(), prime),
      );
      factors.forEach((factor, k) => this.addMultiple(k, pivot, factor));
    }
    return pivots;
  }

  /** Takes at least one factor of the prime out of the determinant. */
  private minimizeOnce(prime: Fraction): Obstruction | null {
    const { domain, gram } = this;
    let scaled = this.separateKernel(prime);
    if (scaled.length === 2) {
      const [i, j] = scaled;
      const kernel = 3 - i - j;
      if (domain.remainder(gram[kernel][kernel], prime.mul(prime)).isZero) {
        this.scaleVector(kernel, prime.inv());
        return null;
      }
      // One of the two pivots must become isotropic, and the other is multiplied by the prime.
      scaled = [j];
      if (!domain.remainder(gram[i][i], prime).isZero) {
        const discriminant = domain.remainder(gram[i][j].mul(gram[i][j]).sub(gram[i][i].mul(gram[j][j])), prime);
        const root = domain.squareRoot(discriminant, prime);
        if (root === null) return { prime, nonSquare: discriminant };
        this.addMultiple(j, i, domain.remainder(root.sub(gram[i][j]).mul(domain.inverse(gram[i][i], prime)), prime));
        scaled = [i];
      }
    }
    for (const k of scaled) this.scaleVector(k, prime);
    for (const i of AXES) gram[i] = gram[i].map((entry) => entry.div(prime));
    return null;
  }

  minimizeAt(prime: Fraction): Obstruction | null {
    let obstruction: Obstruction | null = null;
    while (obstruction === null && this.domain.remainder(this.determinant, prime).isZero)
      obstruction = this.minimizeOnce(prime);
    return obstruction;
  }

  /**
   * LLL for a form of any signature. It returns a zero of the form if it meets one. Otherwise a unimodular form ends up
   * diagonal, with units as its entries.
   */
  reduce(): Fraction[] | null {
    const { domain, gram, basis } = this;
    for (;;) {
      const zero = AXES.find((i) => gram[i][i].isZero);
      if (zero !== undefined) return basis[zero];
      const coordinate = (k: number): Fraction => gram[0][k].div(gram[0][0]);
      // The form on the vectors' parts orthogonal to the first.
      const projected = (i: number, j: number): Fraction => gram[i][j].sub(coordinate(i).mul(gram[0][j]));
      this.addMultiple(1, 0, domain.round(coordinate(1)).neg());
      if (domain.isSmaller(gram[1][1], gram[0][0])) {
        this.swap(0, 1);
        continue;
      }
      if (projected(1, 1).isZero) return basis[1].map((entry, k) => entry.sub(basis[0][k].mul(coordinate(1))));
      this.addMultiple(2, 1, domain.round(projected(1, 2).div(projected(1, 1))).neg());
      this.addMultiple(2, 0, domain.round(coordinate(2)).neg());
      if (!domain.isSmaller(projected(2, 2), projected(1, 1))) return null;
      this.swap(1, 2);
    }
  }
}
