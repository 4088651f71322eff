import { spend } from "../deadline";
import { residue } from "../integer/integer";
import { Block } from "../memory/block";
import { addMod, embed, mulMod, prime } from "../modular/field";
import { powers } from "../modular/vector";
import { Dense } from "../univariate/dense";
import { Polynomial } from "./polynomial";

/** The value of each term at a point of the current field. */
export function termValues(p: Polynomial, degrees: Block<i32>, point: Block<u32>): Block<u32> {
  const values = Block.allocate<u32>(p.length);
  for (let i = 0; i < p.length; i++) values[i] = embed(residue(p.coefficients[i], prime));
  for (let v = 0; v < p.variableCount; v++) {
    if (degrees[v] == 0) continue;
    const table = powers(point[v], degrees[v]);
    spend(p.length);
    for (let i = 0; i < p.length; i++) values[i] = mulMod(values[i], table[p.exponent(i, v)]);
  }
  return values;
}

/** The other variables take their values at the point, and this one is scaled by its value. */
export function imageIn(p: Polynomial, values: Block<u32>, variable: i32, degree: i32): Dense {
  const coefficients = Block.zeros<u32>(<i64>degree + 1);
  for (let i = 0; i < p.length; i++) {
    const exponent = p.exponent(i, variable);
    coefficients[exponent] = addMod(coefficients[exponent], values[i]);
  }
  return Dense.of(coefficients, degree + 1);
}
