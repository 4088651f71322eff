import { Block } from "../../memory/block";
import { addMod } from "../../modular/field";
import { addScaled } from "../../modular/vector";
import { Polynomial } from "../../sparse/polynomial";
import { Dense } from "../../univariate/dense";

/** A polynomial in x and y, or a series in y, over the current field. Row k holds the coefficient of yᵏ. */
export class Plane {
  cells: Block<u32>;

  /** All zeros. */
  constructor(public height: i32, public width: i32) {
    this.cells = Block.zeros<u32>(<i64>height * width);
  }

  /** From the values of p's terms at a point: the other variables are fixed there, and x and y are scaled. */
  static of(p: Polynomial, values: Block<u32>, x: i32, y: i32): Plane {
    const plane = new Plane(p.degree(y) + 1, p.degree(x) + 1);
    for (let i = 0; i < p.length; i++) {
      const cell = plane.row(p.exponent(i, y)).from(p.exponent(i, x));
      cell[0] = addMod(cell[0], values[i]);
    }
    return plane;
  }

  @inline
  row(k: i32): Block<u32> {
    return this.cells.from(k * this.width);
  }

  /** The coefficient of a power of x. */
  column(e: i32): Dense {
    const coefficients = Block.allocate<u32>(this.height);
    for (let k = 0; k < this.height; k++) coefficients[k] = this.row(k)[e];
    return Dense.of(coefficients, this.height);
  }

  get lead(): Dense {
    return this.column(this.width - 1);
  }

  /** Replaces y by y + c, by Horner's rule, and drops the rows from `height` on. */
  shift(c: u32, height: i32): Plane {
    for (let k = this.height - 2; k >= 0; k--) addScaled(this.row(k), this.row(k + 1), c, min(height, this.height - 1 - k) * this.width);
    this.height = min(height, this.height);
    return this;
  }

  /** The product with a series in y, modulo y^height. */
  times(series: Dense, height: i32): Plane {
    const product = new Plane(height, this.width);
    for (let k = min(series.length, height) - 1; k >= 0; k--) {
      const c = series.coefficients[k];
      if (c != 0) addScaled(product.row(k), this.cells, c, min(this.height, height - k) * this.width);
    }
    return product;
  }
}
