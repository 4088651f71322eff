// Power series over a prime field, cut off at a fixed order. Missing coefficients are zero.
import type { Residues } from "../kernel/kernels.js";
import type { PrimeField } from "./prime-field.js";
import type { ModularTerm } from "./specialize.js";

export class ModularSeries {
  constructor(
    readonly field: PrimeField,
    readonly order: number,
  ) {}

  mul(a: Residues, b: Residues): Residues {
    return this.field.kernels.multiplySeries(a, b, this.order, this.field.prime);
  }

  /** For b(0) ≠ 0. */
  div(a: Residues, b: Residues): Residues {
    return this.mul(a, this.field.kernels.invertSeries(b, this.order, this.field.prime));
  }

  private build(coefficient: (k: number) => number): number[] {
    const result = new Array<number>(this.order);
    for (let k = 0; k < this.order; k++) result[k] = coefficient(k);
    return result;
  }

  /** a + c·b. */
  plusMultiple(a: Residues, b: Residues, c: number): Residues {
    const { field } = this;
    return this.build((k) => field.add(k < a.length ? a[k] : 0, k < b.length ? field.mul(c, b[k]) : 0));
  }

  sub(a: Residues, b: Residues): Residues {
    return this.plusMultiple(a, b, this.field.prime - 1);
  }

  /** a times (origin + s), where s is the series' variable. */
  timesLinear(a: Residues, origin: number): Residues {
    const { field } = this;
    return this.build((k) =>
      field.add(k < a.length ? field.mul(origin, a[k]) : 0, k > 0 && k <= a.length ? a[k - 1] : 0),
    );
  }

  derivative(a: Residues): Residues {
    return a.slice(1).map((c, k) => this.field.mul(c, k + 1));
  }

  integral(a: Residues): Residues {
    return this.build((k) => (k === 0 || k > a.length ? 0 : this.field.mul(a[k - 1], this.field.inv(k))));
  }

  /** exp ∫ a, by Newton's iteration w ← w·(1 + ∫(a − w′/w)). */
  expIntegral(a: Residues): Residues {
    if (this.order <= 1) return [1];
    const known = new ModularSeries(this.field, Math.ceil(this.order / 2)).expIntegral(a);
    return this.mul(known, this.integral(this.sub(a, this.div(this.derivative(known), known))).with(0, 1));
  }

  /** Σ c·(origin + s)ⁱ·yʲ over the terms, whose exponents are i and j, as coefficients in y. */
  inPowersOfY(terms: readonly ModularTerm[], origin: number): Residues[] {
    const { field } = this;
    const rows: number[][] = [];
    for (const {
      exponents: [i, j],
      coefficient,
    } of terms) {
      while (rows.length <= j) rows.push([]);
      while (rows[j].length <= i) rows[j].push(0);
      rows[j][i] = field.add(rows[j][i], coefficient);
    }
    for (const row of rows) {
      for (let done = 0; done < row.length; done++)
        for (let i = row.length - 2; i >= done; i--) row[i] = field.add(row[i], field.mul(origin, row[i + 1]));
    }
    return rows;
  }

  /** Σ coefficients[j]·yʲ, by Horner's rule. */
  evaluate(coefficients: readonly Residues[], y: Residues): Residues {
    return coefficients.reduceRight(
      (value, c) => (value.length === 0 ? c : this.plusMultiple(this.mul(value, y), c, 1)),
      [],
    );
  }
}
