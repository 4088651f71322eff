import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { addMod, inverseMod, mulMod, negMod } from "../modular/field";
import { addScaled, scale } from "../modular/vector";

/**
 * Interpolates `width` polynomials at once. Row j holds their values at start + j, and afterwards their
 * coefficients of x^j. The prime is at least `count`, the number of rows.
 */
export function interpolateRows(rows: Block<u32>, count: i32, width: i32, start: u32): void {
  const position = mark();
  const differences = rows.copy(count * width);
  let factorial: u32 = 1;
  // Newton's coefficients are Δʲ/j!. Each pass leaves −Δ, and the factorial takes up the sign.
  for (let j = 1; j < count; j++) {
    addScaled(differences, differences.from(width), negMod(1), (count - j) * width);
    rows.from(j * width).assign(differences, width);
    factorial = mulMod(factorial, negMod(j));
  }
  let inverse = inverseMod(factorial);
  for (let j = count - 1; j >= 0; j--) {
    const row = rows.from(j * width);
    scale(row, inverse, width);
    addScaled(row, row.from(width), negMod(addMod(start, j)), (count - 1 - j) * width);
    inverse = mulMod(inverse, negMod(j));
  }
  release(position);
}
