import { mark, release } from "../memory/arena";
import { Block } from "../memory/block";
import { addMod, inverseMod, isExtension, mulMod, negMod, nthElement, subMod } from "../modular/field";
import { addScaled, scale } from "../modular/vector";

/** The j-th point of an interpolation. */
@inline
export function nodeAt(start: u32, j: i32): u32 {
  return addMod(start, nthElement(j));
}

/** Newton's divided differences, for points that are not evenly spaced. */
function interpolateInExtension(rows: Block<u32>, count: i32, width: i32, start: u32): void {
  for (let j = 1; j < count; j++) {
    const known = rows.from((j - 1) * width);
    for (let i = j; i < count; i++) {
      addScaled(rows.from(i * width), known, negMod(1), width);
      scale(rows.from(i * width), inverseMod(subMod(nthElement(i), nthElement(j - 1))), width);
    }
  }
  for (let j = count - 1; j >= 0; j--) {
    addScaled(rows.from(j * width), rows.from((j + 1) * width), negMod(nodeAt(start, j)), (count - 1 - j) * width);
  }
}

/**
 * Interpolates `width` polynomials at once. Row j holds their values at nodeAt(start, j), and afterwards their
 * coefficients of x^j. The field has at least `count` elements, the number of rows.
 */
export function interpolateRows(rows: Block<u32>, count: i32, width: i32, start: u32): void {
  if (isExtension()) return interpolateInExtension(rows, count, width, start);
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
