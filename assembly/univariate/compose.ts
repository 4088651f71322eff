import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { dot } from "../modular/vector";
import { Dense } from "./dense";
import { Modulus } from "./divide";

/** The table may have this many entries, which is 64 MiB. */
const MAX_TABLE_ENTRIES = 1 << 24;

/** g ↦ g(h) modulo a polynomial, by Brent and Kung: a table of powers of h takes g a block at a time. */
export class Composition {
  private blockLength: i32;
  /** Column k is hᵏ. */
  private table: Block<u32>;
  private stride: Dense;

  /** The table is as long as balances its cost with that of so many uses. */
  constructor(h: Dense, private modulus: Modulus, uses: i32) {
    const n = modulus.degree;
    const blockLength = max(1, min(min(n, MAX_TABLE_ENTRIES / n), <i32>ceil(sqrt(<f64>n * uses))));
    const table = Block.zeros<u32>(<i64>n * blockLength);
    const power = Dense.of(Block.zeros<u32>(n), 0);
    power.assign(Dense.monomial(0));
    for (let k = 0, position = mark(); k < blockLength; k++, release(position)) {
      for (let e = 0; e < power.length; e++) table[e * blockLength + k] = power.coefficients[e];
      power.assign(modulus.multiply(power, h));
    }
    this.blockLength = blockLength;
    this.table = table;
    this.stride = power;
  }

  apply(g: Dense): Dense {
    const n = this.modulus.degree;
    const size = this.blockLength;
    const result = new Dense(Block.allocate<u32>(n), 0);
    const block = Block.allocate<u32>(n);
    for (let start = (g.degree / size) * size, position = mark(); start >= 0 && g.length > 0; start -= size, release(position)) {
      for (let e = 0; e < n; e++) block[e] = dot(this.table.from(e * size), g.coefficients.from(start), min(size, g.length - start));
      result.assign(this.modulus.multiply(result, this.stride).plusMultiple(Dense.of(block, n), 1));
    }
    return result;
  }
}
