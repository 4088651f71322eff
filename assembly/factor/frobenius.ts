import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { fieldOrder, negMod } from "../modular/field";
import { addScaled, dot } from "../modular/vector";
import { Dense } from "../univariate/dense";
import { multiplyModulo, remainder } from "../univariate/euclid";

export function powerModulo(base: Dense, exponent: u32, modulus: Dense): Dense {
  let result = Dense.monomial(0);
  for (let bit = 31 - <i32>clz(exponent); bit >= 0; bit--) {
    result = multiplyModulo(result, result, modulus);
    if ((exponent >> bit) & 1) result = multiplyModulo(result, base, modulus);
  }
  return result;
}

/** A linear map on the polynomials of degree below `size`. */
export class LinearMap {
  private rows: Block<u32>;

  constructor(private size: i32) {
    this.rows = Block.zeros<u32>(<i64>size * size);
  }

  /** Says where x^column goes. */
  setColumn(column: i32, image: Block<u32>, length: i32): void {
    for (let row = 0; row < length; row++) this.rows[row * this.size + column] = image[row];
  }

  apply(p: Dense): Dense {
    const result = Block.allocate<u32>(this.size);
    for (let row = 0; row < this.size; row++) result[row] = dot(this.rows.from(row * this.size), p.coefficients, p.length);
    return Dense.of(result, this.size);
  }
}

function multiplicationMap(factor: Dense, modulus: Dense): LinearMap {
  const n = modulus.degree;
  const map = new LinearMap(n);
  // The window slides down by one for each multiplication by x.
  let window = Block.zeros<u32>(2 * n).from(n);
  window.assign(factor.coefficients, factor.length);
  for (let column = 0; column < n; column++) {
    map.setColumn(column, window, n);
    window = window.from(-1);
    addScaled(window, modulus.coefficients, negMod(window[n]), n);
  }
  return map;
}

/** a ↦ a^q modulo a monic polynomial, over the field of q elements. */
export function frobeniusMap(modulus: Dense): LinearMap {
  const map = new LinearMap(modulus.degree);
  const position = mark();
  const step = multiplicationMap(powerModulo(remainder(Dense.monomial(1), modulus), fieldOrder, modulus), modulus);
  for (let column = 0, image = Dense.monomial(0); column < modulus.degree; column++, image = step.apply(image)) {
    map.setColumn(column, image.coefficients, image.length);
  }
  release(position);
  return map;
}
