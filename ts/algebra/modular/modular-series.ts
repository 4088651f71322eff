// Power series over a prime field, cut off at a fixed order. Missing coefficients are zero.
import type { Residues } from "../../kernel/kernels.js";
import type { PrimeField } from "../fields/prime-field.js";
import type { ModularTerm } from "./specialize.js";

/** Up to here, a recurrence for one term at a time is quicker than Newton's method in the kernels. */
export const MAX_TERMWISE_ORDER = 64;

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
    const { field, order } = this;
    if (order > MAX_TERMWISE_ORDER) return this.mul(a, field.kernels.invertSeries(b, order, field.prime));
    const unit = field.inv(b[0]);
    const quotient: number[] = [];
    for (let n = 0; n < order; n++)
      quotient.push(field.mul(unit, field.sub(n < a.length ? a[n] : 0, field.convolution(quotient, b, n))));
    return quotient;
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
    return this.build((k) => (k === 0 || k > a.length ? 0 : this.field.mul(a[k - 1], this.field.reciprocalOf(k))));
  }

  /** exp ∫ a, term by term from w′ = a·w, then by Newton's iteration w ← w·(1 + ∫(a − w′/w)). */
  expIntegral(a: Residues): Residues {
    const { field, order } = this;
    if (order <= MAX_TERMWISE_ORDER) {
      const w = [1];
      for (let n = 1; n < order; n++) w.push(field.mul(field.convolution(w, a, n - 1), field.reciprocalOf(n)));
      return w;
    }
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
      for (let done = 0; done < row.length; done++) {
        field.kernels.deadline.tick(row.length);
        for (let i = row.length - 2; i >= done; i--) row[i] = field.add(row[i], field.mul(origin, row[i + 1]));
      }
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
