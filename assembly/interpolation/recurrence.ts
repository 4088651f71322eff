// Sparse interpolation in one variable (Prony; Ben-Or and Tiwari). The values of a polynomial with t terms at
// s, s·ω, s·ω², … satisfy a recurrence of order t, whose roots are the powers of ω by its exponents.
import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { inverseMod, mulAddMod, mulMod, negMod, powMod } from "../modular/field";
import { Multipliers, addScaled, dot, powers, reversed } from "../modular/vector";
import { Dense } from "../univariate/dense";

/** The monic polynomial of the shortest recurrence, by Berlekamp and Massey. */
function shortestRecurrence(values: Block<u32>, count: i32): Dense {
  const backwards = reversed(values, count);
  const current = Block.zeros<u32>(count + 1);
  let previous = Block.zeros<u32>(count + 1);
  current[0] = previous[0] = 1;
  let order = 0;
  let previousError: u32 = 1;
  for (let n = 0, shift = 1; n < count; n++, shift++) {
    const error = dot(current, backwards.from(count - 1 - n), order + 1);
    if (error == 0) continue;
    const before = current.copy(count + 1);
    addScaled(current.from(shift), previous, negMod(mulMod(error, inverseMod(previousError))), count + 1 - shift);
    if (2 * order > n) continue;
    order = n + 1 - order;
    previous = before;
    previousError = error;
    shift = 0;
  }
  return new Dense(reversed(current, order + 1), order + 1);
}

export class GeometricPoints {
  /** ωᵉ for each possible exponent. */
  private roots: Multipliers;

  constructor(private start: u32, private ratio: u32, private exponentCount: i32) {
    this.roots = new Multipliers(powers(ratio, exponentCount - 1), exponentCount);
  }

  at(j: i32): u32 {
    return mulMod(this.start, powMod(this.ratio, j));
  }

  /** Writes the coefficient of xᵉ at e·stride, over zeros. False unless a value to spare confirms the recurrence. */
  private fit(values: Block<u32>, count: i32, coefficients: Block<u32>, stride: i32): bool {
    const recurrence = shortestRecurrence(values, count);
    const order = recurrence.degree;
    if (2 * order >= count) return false;
    const atRoots = Block.zeros<u32>(this.exponentCount);
    for (let k = order; k >= 0; k--) this.roots.apply(atRoots, 0, this.exponentCount, recurrence.coefficients[k]);
    const others = Block.allocate<u32>(order);
    let found = 0;
    for (let e = 0; e < this.exponentCount; e++) {
      if (atRoots[e] != 0) continue;
      // The recurrence without this root annihilates the other terms.
      const root = this.roots.values[e];
      let slope: u32 = 0;
      for (let k = order - 1, c: u32 = 0; k >= 0; k--) {
        others[k] = c = mulAddMod(c, root, recurrence.coefficients[k + 1]);
        slope = mulAddMod(slope, root, c);
      }
      if (slope == 0) return false;
      coefficients[e * stride] = mulMod(dot(others, values, order), inverseMod(mulMod(slope, powMod(this.start, e))));
      found++;
    }
    return found == order;
  }

  /** Row j has the values of `width` polynomials at point j. Returns their coefficients by rows, or null if too few. */
  interpolate(rows: Block<u32>, count: i32, width: i32): Block<u32> | null {
    const before = mark();
    const coefficients = Block.zeros<u32>(<i64>this.exponentCount * width);
    const values = Block.allocate<u32>(count);
    for (let term = 0, position = mark(); term < width; term++, release(position)) {
      for (let j = 0; j < count; j++) values[j] = rows[j * width + term];
      if (this.fit(values, count, coefficients.from(term), width)) continue;
      release(before);
      return null;
    }
    return coefficients;
  }
}
